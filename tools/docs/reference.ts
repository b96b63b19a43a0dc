import { Node } from 'ts-morph';
import { docsOf, isDeprecated, isValue, membersOf, mentionedBy, signatureOf } from './declarations.js';
import { type Item, type Items, readItems } from './items.js';
import { PURPOSES } from './purposes.js';
import { TOPICS, type Topic } from './topics.js';

const NOTICE = '<!-- Generated from the doc comments by `npm run docs`. Edit those, not this file. -->';
const INTRODUCTION = [
  'Every export, with its options and members. A `?` marks what may be left out, and `readonly` is not shown on members.',
  "The type parameter `P` stands for a state's payload, and is inferred.",
].join('\n');
const WIDTH = 110;

const unique = <T>(values: Iterable<T>): T[] => [...new Set(values)];
const byName = (a: Item, b: Item): number => a.name.localeCompare(b.name, 'en');
const blocks = (...parts: (string | false)[]): string => parts.filter(Boolean).join('\n\n');
const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** Breaks a long signature after its parameters or fields, or before its choices. */
function wrap(line: string): string {
  const cuts = [...line.matchAll(/(?<=[,;]) | (?=\|)/g)].map(({ index }) => index);
  const cut = cuts.findLast((index) => index > 4 && index <= WIDTH);
  return line.length <= WIDTH || !cut ? line : `${line.slice(0, cut)}\n${wrap(` ${line.slice(cut)}`)}`;
}

/** Writes the Markdown of the pages. */
class Writer {
  private readonly all: Item[];

  constructor(private readonly items: Items) {
    this.all = unique(items.values()).sort(byName);
  }

  index(): string {
    const rows = TOPICS.map(({ page, title, entry, about }) => `| [${title}](${page}.md) | \`${entry}\` | ${about} |`);
    const exported = this.all.filter(({ entries }) => entries.length > 0);
    const letters = unique(exported.map(({ name }) => name[0].toUpperCase())).map((letter) =>
      this.links(exported.filter(({ name }) => name[0].toUpperCase() === letter)),
    );
    const table = ['| Page | Import from | Covers |', '| --- | --- | --- |', ...rows].join('\n');
    return blocks(NOTICE, '# Reference', INTRODUCTION, table, '## Every export, A to Z', ...letters);
  }

  page(topic: Topic): string {
    const own = this.all.filter((item) => item.topic === topic);
    const values = own.filter(({ nodes }) => isValue(nodes[0]));
    const types = own.filter((item) => !values.includes(item) && item.entries.length > 0);
    const borrowed = this.all.filter((item) => item.topic.entry !== topic.entry && item.entries.includes(topic.entry));
    // A function is followed by the types that it takes and gives, so that its options are read with it.
    const ordered = new Set<Item>();
    const follow = (item: Item): void => {
      if (item.topic !== topic || ordered.has(item)) return;
      ordered.add(item);
      this.usedBy(item.nodes).forEach(follow);
    };
    [...values, ...types, ...own].forEach(follow);
    return blocks(
      NOTICE,
      `# ${topic.title}`,
      `${topic.about} Import from \`${topic.entry}\`. See also the [index](README.md).`,
      values.length > 0 &&
        `**Functions and values:** ${this.links(
          values.filter(({ entries }) => entries.length > 0),
          topic,
        )}`,
      types.length > 0 && `**Types:** ${this.links(types, topic)}`,
      borrowed.length > 0 && `**Also exported here:** ${this.links(borrowed, topic)}`,
      ...[...ordered].map((item) => this.section(item)),
    );
  }

  private section(item: Item): string {
    const parts = item.nodes.map((node) => {
      const signature = Node.isVariableDeclaration(node)
        ? signatureOf(node).replace(/^\w+/, `const ${item.name}`)
        : signatureOf(node);
      const members = membersOf(node);
      const inherits = Node.isInterfaceDeclaration(node) || Node.isClassDeclaration(node);
      const used = this.usedBy([node], item);
      return blocks(
        // The head of a plain interface would only repeat the heading.
        signature !== `interface ${item.name}` && `\`\`\`ts\n${wrap(signature)}\n\`\`\``,
        docsOf(node),
        used.length > 0 && `${inherits ? 'Also has the members of' : 'See'} ${this.links(used, item.topic)}.`,
        this.members(members, item),
      );
    });
    const note = item.entries.length === 0 && '_Not exported by name._';
    return blocks(`## ${this.heading(item)}`, note, ...parts);
  }

  private members(members: readonly Node[], item: Item): string {
    if (item.name === 'Actor') return 'Its members are those of [Self](#self) that are not marked _only on `self`_.';
    if (item.name === 'Self') return this.byPurpose(members, item);
    const older = members.filter(isDeprecated);
    const current = members.filter((member) => !isDeprecated(member));
    return blocks(
      this.list(current, item),
      older.length > 0 && 'Deprecated, and still working:',
      this.list(older, item),
    );
  }

  private byPurpose(own: readonly Node[], item: Item): string {
    const shared = this.all.filter(({ name }) => name === 'Actor').flatMap(({ nodes }) => membersOf(nodes[0]));
    const nameOf = (member: Node): string => member.getSymbolOrThrow().getName();
    const all = [...shared, ...own];
    const listed = Object.values(PURPOSES).flatMap((names) => names.split(' '));
    const [lost] = all.map(nameOf).filter((name) => !listed.includes(name));
    if (lost) throw new Error(`self.${lost} has no purpose: add it to tools/docs/purposes.ts`);
    const entry = (member: Node): string =>
      this.list([member], item).replace(/\\$|$/m, (end) => (own.includes(member) ? ` _only on \`self\`_${end}` : end));
    const groups = Object.entries(PURPOSES).map(([purpose, names]) => {
      const members = names.split(' ').flatMap((name) => all.filter((member) => nameOf(member) === name));
      return blocks(`### ${purpose}`, members.map(entry).join('\n'));
    });
    return blocks(...groups);
  }

  private list(members: readonly Node[], item: Item, indent = ''): string {
    const lines = members.map((member) => {
      const inner = membersOf(member);
      const used = this.usedBy([member], item);
      const docs = docsOf(member);
      const head = `- ${code(signatureOf(member))}${used.length > 0 ? ` (${this.links(used, item.topic)})` : ''}`;
      const line = `${head}${docs && `\\\n${docs}`}`.replace(/\n(?!\n)/g, `\n${indent}  `);
      return [indent + line, ...(inner.length > 0 ? [this.list(inner, item, `${indent}  `)] : [])].join('\n');
    });
    return lines.join('\n');
  }

  private usedBy(nodes: readonly Node[], except?: Item): Item[] {
    const used = nodes.flatMap(mentionedBy).flatMap((node) => this.items.get(node) ?? []);
    return unique(used).filter((item) => item !== except);
  }

  /** Anchors ignore case, so where `variable` and `Variable` share a page, the function keeps the plain one. */
  private heading(item: Item): string {
    const alike = this.all.filter(
      ({ topic, name }) => topic === item.topic && name.toLowerCase() === item.name.toLowerCase(),
    );
    const rank = alike.sort((a, b) => Number(isValue(b.nodes[0])) - Number(isValue(a.nodes[0]))).indexOf(item);
    return rank === 0 ? item.name : `${item.name} (type${rank > 1 ? ` ${rank}` : ''})`;
  }

  private links(items: readonly Item[], from?: Topic): string {
    const anchor = (item: Item): string => this.heading(item).toLowerCase().replace(/[()]/g, '').replaceAll(' ', '-');
    return items
      .map((item) => `[${item.name}](${item.topic === from ? '' : `${item.topic.page}.md`}#${anchor(item)})`)
      .join(', ');
  }
}

/** The text of each file of docs/reference, and the members that have no comment, from built type declarations. */
export function writeReference(typesFolder: string): { files: Record<string, string>; uncommented: string[] } {
  const items = readItems(typesFolder);
  const writer = new Writer(items);
  const pages = [['README', writer.index()], ...TOPICS.map((topic) => [topic.page, writer.page(topic)])];
  const uncommented = [...items].flatMap(([node, { name, file }]) => {
    const bare = membersOf(node).filter((member) => Node.hasName(member) && !docsOf(member));
    return bare.length > 0
      ? [`src/${file}.ts ${name}: ${bare.map((member) => member.getSymbol()?.getName()).join(', ')}`]
      : [];
  });
  return {
    files: Object.fromEntries(pages.map(([page, text]) => [`${page}.md`, `${text}\n`])),
    uncommented: uncommented.sort(),
  };
}
