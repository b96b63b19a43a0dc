/** The files of a new character. */
export interface Scaffold {
  /** By file name. */
  readonly sources: Readonly<Record<string, string>>;
  /** The tests of its moves, which have `teams` in scope. */
  readonly tests: string;
  /** Player 1's script for its first replay. */
  readonly replay: { readonly name: string; readonly script: string };
}

const IDENTIFIER = /^(?!__proto__$)[A-Za-z_]\w*$/;

/** An object's key as source text. */
export const keyOf = (name: string): string =>
  IDENTIFIER.test(name) ? name : name === '__proto__' ? `['${name}']` : literal(name);

/** `.name`, or `['a name']` */
export const memberOf = (name: string): string => (IDENTIFIER.test(name) ? `.${name}` : `[${literal(name)}]`);

/** Plain data as source text on one line. Names come from other people's files, and must stay strings. */
export function literal(value: unknown): string {
  if (typeof value === 'string') {
    const escaped = JSON.stringify(value).slice(1, -1);
    return `'${escaped.replace(/\\.|'/g, (part) => (part === "'" ? "\\'" : part === '\\"' ? '"' : part))}'`;
  }
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const members = Object.entries(value).map(([key, member]) => `${keyOf(key)}: ${literal(member)}`);
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

export function testFile(folder: string, { tests, replay }: Scaffold): string {
  return `import { play, testReplays } from 'statedef/vitest';
import { expect, test } from 'vitest';
import character from './index.js';

const teams = [[character], [character]];

${tests}
// When you change a move on purpose, record its replay again:
// npx statedef run ${folder} --p1 '${replay.script}' --record characters/${folder}/replays/${replay.name}.replay
testReplays('replays', [character]);
`;
}
