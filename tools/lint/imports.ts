import { posix } from 'node:path';
import { parseSync } from 'vite';
import { CONTENT, LAYERS, type Layer } from './layers.js';

const isOurs = (specifier: string): boolean => /^statedef(\/|$)/.test(specifier);

/** Every module that a source file names: in imports, type imports, re-exports and `import('…')`. */
function specifiersOf(path: string, source: string): string[] {
  const { staticImports, staticExports, dynamicImports } = parseSync(path, source).module;
  return [
    ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports.flatMap(({ entries }) => entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? [])),
    ...dynamicImports.flatMap(
      ({ moduleRequest: { start, end } }) => /^['"](.*)['"]$/.exec(source.slice(start, end))?.[1] ?? [],
    ),
  ];
}

function packageRefusal(specifier: string, layer: Layer): string | undefined {
  if (!isOurs(specifier)) return layer.portable ? 'this folder runs in every host, and imports no package' : undefined;
  if (!layer.entries) return 'inside the package, import the file itself';
  return layer.entries.test(specifier) ? undefined : 'this folder does without that entry point';
}

function folderRefusal(target: string, layer: Layer, row: number): string | undefined {
  if (layer.entries) return 'this folder uses the public entry points only';
  const targetRow = LAYERS.findIndex((each) => target in each);
  // The root entry points gather all the rest, so only the last row may use them.
  if (targetRow < 0) return row === LAYERS.length - 1 ? undefined : 'only the last row imports an entry point';
  if (targetRow >= row) return 'a folder imports only from the rows above its own';
  return layer.without?.includes(target) ? `this folder does without ${target}` : undefined;
}

/** What is wrong with the imports of a file, given by its path from the root of the checkout. */
export function importProblems(path: string, source: string): string[] {
  const [root, folder = '', ...rest] = path.split('/');
  const isSource = root === 'src';
  if (isSource ? rest.length === 0 : /\/art\/|\.test\.ts$/.test(path)) return [];
  const row = LAYERS.findIndex((each) => folder in each);
  const layer = isSource ? LAYERS[row]?.[folder] : CONTENT;
  if (!layer) return [`${path}: give src/${folder} a row in tools/lint/layers.ts.`];

  function refusal(specifier: string, rules: Layer): string | undefined {
    if (!specifier.startsWith('.')) return packageRefusal(specifier, rules);
    const file = posix.join(posix.dirname(path), specifier);
    if (rules.also?.includes(file)) return undefined;
    const [targetRoot, target = ''] = file.split('/');
    if (targetRoot !== 'src' || (isSource && target === folder)) return undefined;
    return folderRefusal(target, rules, row);
  }

  return specifiersOf(path, source).flatMap((specifier) => {
    const reason = refusal(specifier, layer);
    return reason ? `${path} imports ${specifier}, but ${reason} (tools/lint/layers.ts).` : [];
  });
}
