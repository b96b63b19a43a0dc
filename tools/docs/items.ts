import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { type Node, Project, ts } from 'ts-morph';
import { mentionedBy, withMembers } from './declarations.js';
import { type Topic, topicOf } from './topics.js';

/** One name in the reference. */
export interface Item {
  readonly name: string;
  /** Several for a function with overloads. */
  readonly nodes: readonly Node[];
  readonly topic: Topic;
  /** Its file below `src/`, without the extension. */
  readonly file: string;
  /** The entry points that export it. None, if it is only a part of what they export. */
  readonly entries: string[];
}

/** The item of each declaration. */
export type Items = ReadonlyMap<Node, Item>;

/** Reads every export, and every type that one leads to, from the folder that `tsconfig.build.json` wrote. */
export function readItems(typesFolder: string): Items {
  const project = new Project({ compilerOptions: { module: ts.ModuleKind.NodeNext, strict: true, types: [] } });
  const root = project.addDirectoryAtPath(resolve(typesFolder)).getPath();
  const items = new Map<Node, Item>();

  function add(name: string, nodes: readonly Node[], entry: string): Item {
    const file = posix.relative(`${root}/src`, nodes[0].getSourceFile().getFilePath()).replace(/\.d\.ts$/, '');
    const item = items.get(nodes[0]) ?? { name, nodes, file, topic: topicOf(entry, file), entries: [] };
    for (const node of nodes) items.set(node, item);
    return item;
  }

  const { exports }: { exports: Record<string, { types?: string }> } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const [path, { types }] of Object.entries(exports)) {
    if (!types) continue;
    const entry = `statedef${path.slice(1)}`;
    const source = project.addSourceFileAtPathIfExists(types.replace('./dist/types', root));
    if (!source) continue;
    for (const [name, nodes] of source.getExportedDeclarations()) add(name, nodes, entry).entries.push(entry);
    // What an entry point adds to another package's types, as with Vitest's matchers.
    for (const added of source.getModules().flatMap((module) => module.getInterfaces()))
      add(added.getName(), [added], entry);
  }
  // The loop also visits what it adds.
  for (const [node, { topic }] of items) {
    for (const found of withMembers(node).flatMap(mentionedBy)) {
      if (found.getSourceFile().getFilePath().startsWith(root))
        add(found.getSymbolOrThrow().getName(), [found], topic.entry);
    }
  }
  return items;
}
