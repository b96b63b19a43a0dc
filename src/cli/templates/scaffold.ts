import type { Game } from '../../define/game.js';
import { literal } from '../../files/source-text.js';
import type { Trace } from '../../replay/index.js';
import type { Dummy } from '../../replay/script/dummy.js';

/** The URLs of a sheet's pages, however many a later import makes. */
export const PAGES = `const pages = sheet.pages.map((_, index) => new URL(\`./page-\${index}.png\`, import.meta.url).href);`;

/** The project's game, as a new character's files refer to it. */
export interface Setting {
  readonly game?: Game;
  /** How a file in a character's folder imports the game, and its buttons if they have a file of their own. */
  readonly gameImport?: string;
  readonly buttonsImport?: string;
}

/** What a test gives `play`, beside the teams. */
export interface Run {
  readonly distance?: number;
  readonly corner?: 'p2';
  readonly p1: string;
  readonly p2?: Dummy;
}

/** A test that is written only once it has been seen to pass. */
export interface Trial {
  readonly title: string;
  /** The state that it is about. */
  readonly move: string;
  /** The first of these that passes is taken. */
  readonly runs: readonly Run[];
  /** The lines that check a `trace`, or undefined if it does not pass. */
  expectations(trace: Trace): string[] | undefined;
}

/** A trial with the run that passed. */
export interface Passed {
  readonly trial: Trial;
  readonly run: Run;
  readonly trace: Trace;
}

/** The files of a new character. */
export interface Scaffold {
  /** By file name. */
  readonly sources: Readonly<Record<string, string>>;
  /** The first that passes is also recorded, as a replay of the name `replay`. */
  readonly trials: readonly Trial[];
  readonly replay: string;
}

/** The import and the member that give a character the game's own names for its buttons. */
export function buttonsSource({ game, buttonsImport }: Setting): { imports: string[]; members: string[] } {
  const names = game?.options.buttons;
  if (!names) return { imports: [], members: [] };
  if (buttonsImport)
    return { imports: [`import { buttons } from ${literal(buttonsImport)};`], members: ['  buttons,'] };
  return { imports: [], members: ['  // The same as in game.ts.', `  buttons: ${literal(names)},`] };
}

/** The index.ts of a character that has an animations.ts and a moves.ts, and takes these members from a looks.ts. */
export function characterFile(name: string, setting: Setting, looks: readonly string[] = []): string {
  const buttons = buttonsSource(setting);
  return [
    "import { defineCharacter } from 'statedef';",
    ...buttons.imports,
    "import { animations } from './animations.js';",
    ...(looks.length > 0 ? [`import { ${looks.join(', ')} } from './looks.js';`] : []),
    "import { moves } from './moves.js';",
    '',
    '// Walking, jumping, guarding and taking hits come from the base module.',
    'export default defineCharacter({',
    `  name: ${literal(name)},`,
    ...buttons.members,
    ...looks.map((member) => `  ${member},`),
    '  animations,',
    '  modules: [moves],',
    '});',
    '',
  ].join('\n');
}

export function testFile(passed: readonly Passed[], { gameImport }: Setting): string {
  const given = gameImport ? 'game, teams' : 'teams';
  const tests = passed.flatMap(({ trial, run, trace }) => [
    `test(${literal(trial.title)}, () => {`,
    `  const trace = play(${literal(run).replace('{ ', `{ ${given}, `)});`,
    ...(trial.expectations(trace) ?? []).map((line) => `  ${line}`),
    '});',
    '',
  ]);
  return [
    "import { play, testReplays } from 'statedef/vitest';",
    "import { expect, test } from 'vitest';",
    ...(gameImport ? [`import game from ${literal(gameImport)};`] : []),
    "import character from './index.js';",
    '',
    'const teams = [[character], [character]];',
    '',
    ...tests,
    '// When you change a move on purpose, accept what it does to the replays: npx vitest run -u',
    `testReplays('replays', [${gameImport ? 'game, ' : ''}character]);`,
    '',
  ].join('\n');
}
