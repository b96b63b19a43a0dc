/** The files of a new character. */
export interface Scaffold {
  /** By file name. */
  readonly sources: Readonly<Record<string, string>>;
  /** The tests of its moves, which have `teams` in scope. */
  readonly tests: string;
  /** Player 1's script for its first replay. */
  readonly replay: { readonly name: string; readonly script: string };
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
