import { parseSync } from 'vite';
import { InputError } from '../report.js';

/** A node of a syntax tree, with the members that are looked at here. */
interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly name?: string;
  readonly value?: unknown;
  readonly shorthand?: boolean;
  readonly id?: Node;
  readonly key?: Node;
  readonly local?: Node;
  readonly source?: Node;
  readonly callee?: Node;
  readonly init?: Node;
  readonly expression?: Node;
  readonly declaration?: Node;
  readonly body?: readonly Node[];
  readonly declarations?: readonly Node[];
  readonly arguments?: readonly Node[];
  readonly properties?: readonly Node[];
  readonly elements?: readonly Node[];
  readonly specifiers?: readonly Node[];
}

/** Something of the draft as it was, of the draft as it is now, and of the author's file. */
type Three<Value> = readonly [base: Value, next: Value, own: Value];

const COMMENTS = /\/\/.*|\/\*[\s\S]*?\*\//g;

/** What a node means, whatever its layout and its quotes. */
const meaningOf = (node: Node): string =>
  JSON.stringify(node, (key, value) =>
    ['start', 'end', 'raw', 'range'].includes(key) || typeof value === 'bigint' ? undefined : value,
  );

/** What a member of a list is known by. A command is known by the state that it leads to. */
function keyOf(node: Node): string {
  const expression = node.type === 'ExpressionStatement' ? node.expression : undefined;
  const { declaration, declarations, callee, key, local, source, properties } = node;
  if (node.type === 'ExportDefaultDeclaration') return 'the default export';
  const inner = declaration ?? declarations?.[0].id ?? expression ?? key ?? local ?? source;
  if (inner) return keyOf(inner);
  const [first] = node.arguments ?? [];
  if (callee) return keyOf(callee) + (first?.type === 'Literal' ? ` ${first.value}` : '');
  const target = properties?.find((property) => keyOf(property) === 'to')?.value as Node | undefined;
  return target ? keyOf(target) : (node.name ?? (node.type === 'Literal' ? String(node.value) : meaningOf(node)));
}

/** The members of a node that is a list of things with names. */
function membersOf(node: Node): readonly Node[] | undefined {
  const members = node.type === 'Program' ? node.body : (node.properties ?? node.elements ?? node.specifiers);
  const hasNames = members?.every((member) => member && member.type !== 'Literal' && member.type !== 'UnaryExpression');
  return hasNames ? members : undefined;
}

/** The parts of a node that only wraps them. */
function partsOf(node: Node): readonly Node[] | undefined {
  // In `{ name }` the key is the value, so the one cannot change without the other.
  if (node.shorthand) return undefined;
  if (node.type === 'ExpressionStatement') return [node.expression as Node];
  const inner = node.declaration ?? node.init ?? (node.type === 'Property' ? (node.value as Node) : undefined);
  return inner ? [inner] : (node.declarations ?? (node.callee && [node.callee, ...(node.arguments ?? [])]));
}

class Merge {
  /** What the draft changed and its author had too. Everything of the same name then stays as well. */
  readonly kept = new Set<string>();
  private readonly staying = new Set<string>();
  private readonly trees: Three<Node>;

  constructor(
    file: string,
    private readonly texts: Three<string>,
  ) {
    const [base, next, own] = texts.map((text) => {
      const { program, errors } = parseSync(file, text);
      if (errors.length > 0) throw new InputError(`${file} is not valid: ${errors[0].message}`);
      return { ...(program as unknown as Node), start: 0, end: text.length };
    });
    this.trees = [base, next, own];
  }

  run(): string {
    return this.merge(this.trees, []);
  }

  private textOf(version: number, { start, end }: Node): string {
    return this.texts[version].slice(start, end);
  }

  private isUntouched(base: Node, own: Node): boolean {
    const comments = this.textOf(2, own).match(COMMENTS) ?? [];
    return meaningOf(base) === meaningOf(own) && comments.every((comment) => this.texts[0].includes(comment));
  }

  private mentions(version: number, name: string): number {
    return meaningOf(this.trees[version]).split(`"name":${JSON.stringify(name)}`).length - 1;
  }

  private merge(nodes: Three<Node>, path: readonly string[]): string {
    const [base, next, own] = nodes;
    if ([base, own].some((node) => meaningOf(node) === meaningOf(next))) return this.textOf(2, own);
    const isAlike = base.type === next.type && base.type === own.type;
    const [before, after, members] = nodes.map(membersOf);
    if (isAlike && before && after && members?.length) return this.mergeList(nodes, [before, after, members], path);
    const [old, fresh, parts] = nodes.map(partsOf);
    if (!isAlike || !old || !fresh || !parts || old.length !== fresh.length || old.length !== parts.length) {
      if (this.isUntouched(base, own)) return this.textOf(1, next);
      this.kept.add(path.join('.'));
      return this.textOf(2, own);
    }
    const pieces = parts.map(
      (part, i) =>
        this.texts[2].slice(parts[i - 1]?.end ?? own.start, part.start) + this.merge([old[i], fresh[i], part], path),
    );
    return pieces.join('') + this.texts[2].slice(parts[parts.length - 1].end, own.end);
  }

  /** Whether a member that the draft has lost can go from the author's file too. */
  private canGo(key: string, base: Node, own: Node, path: readonly string[]): boolean {
    if (own.type === 'ImportSpecifier') return this.mentions(2, key) <= 2;
    if (this.staying.has(key)) return false;
    const isUsed = path.length === 0 && this.mentions(2, key) > this.mentions(0, key);
    if (this.isUntouched(base, own) && !isUsed) return true;
    this.kept.add([...path, key].join('.'));
    if (path.length === 0) this.staying.add(key);
    return false;
  }

  private mergeList([, next, own]: Three<Node>, lists: Three<readonly Node[]>, path: readonly string[]): string {
    const [before, after] = lists.map((list) => new Map(list.map((member) => [keyOf(member), member])));
    const [, fresh, members] = lists;
    const isFile = own.type === 'Program';
    const opening = (version: number, node: Node) =>
      isFile ? 0 : node.start + this.textOf(version, node).search(/[{[]/) + 1;
    const leadOf = (version: number, node: Node, list: readonly Node[], i: number) =>
      this.texts[version].slice(list[i - 1]?.end ?? opening(version, node), list[i].start).replace(/^\s*,/, '');
    const withComments = (lead: string, stays: (comment: string) => boolean) =>
      lead.replace(/(\/\/.*|\/\*[\s\S]*?\*\/)\s*/g, (all, comment) => (stays(comment) ? all : ''));

    const items: { key: string; lead: string; text: string }[] = [];
    let orphans = '';
    for (const [i, member] of members.entries()) {
      const [key, lead] = [keyOf(member), leadOf(2, own, members, i)];
      const [old, now] = [before.get(key), after.get(key)];
      if (old && !now && this.canGo(key, old, member, path)) {
        orphans += withComments(
          lead,
          (comment) => this.texts[1].includes(comment) || !this.texts[0].includes(comment),
        ).trimEnd();
        continue;
      }
      if (!old && now && meaningOf(now) !== meaningOf(member)) this.kept.add([...path, key].join('.'));
      const text = old && now ? this.merge([old, now, member], [...path, key]) : this.textOf(2, member);
      items.push({ key, lead: orphans + (orphans && !/^[ \t]*\r?\n/.test(lead) ? '\n' : '') + lead, text });
      orphans = '';
    }
    const spacing = /\s*$/.exec(leadOf(2, own, members, members.length - 1))?.[0] || ' ';
    for (const [i, member] of fresh.entries()) {
      const key = keyOf(member);
      if (before.has(key) || items.some((item) => item.key === key)) continue;
      const earlier = new Set(fresh.slice(0, i).map(keyOf));
      const at = items.findLastIndex((item) => earlier.has(item.key)) + 1;
      const drafted = withComments(leadOf(1, next, fresh, i), (comment) => !this.texts[2].includes(comment));
      // A comment at the end of a line is about what comes before it.
      const [remark = ''] = /^[ \t]*\/\/.*/.exec(items[at]?.lead ?? '') ?? [];
      if (remark) items[at].lead = items[at].lead.slice(remark.length);
      const lead = isFile || drafted.trim() ? drafted : spacing;
      items.splice(at, 0, {
        key,
        lead: remark + (remark && !/^\r?\n/.test(lead) ? '\n' : '') + lead,
        text: this.textOf(1, member),
      });
    }
    const head = this.texts[2].slice(own.start, opening(2, own));
    const tail = this.texts[2].slice(members[members.length - 1].end, own.end);
    const firstLead = /^\s*/.exec(leadOf(2, own, members, 0))?.[0] ?? '';
    const body = items.map(({ lead, text }, i) => (i === 0 ? firstLead + lead.trimStart() : lead || spacing) + text);
    return (
      head +
      body.join(isFile ? '' : ',') +
      (orphans && `${orphans}\n`) +
      (items.length > 0 ? tail : tail.replace(/^\s*,/, ''))
    );
  }
}

/**
 * Carries what changed between two drafts of a file over to its author's version, by declarations and members and not
 * by lines, so that a formatter does no harm. Where both changed the same thing, the author's stays and is named.
 */
export function mergeSource(file: string, base: string, next: string, own: string): { text: string; kept: string[] } {
  const merge = new Merge(file, [base, next, own]);
  // An import can go only once its last use has.
  const text = new Merge(file, [base, next, merge.run()]).run();
  return { text, kept: [...merge.kept] };
}
