import type { Command } from 'commander';
import { type AnswerOptions, type AnswerReport, answerSearch, compareAnswers } from '../analysis/index.js';
import { programOf } from '../define/compile/program.js';
import type { Character } from '../define/definitions.js';
import { didYouMean } from '../define/suggest.js';
import { isRecord } from '../define/validate/schema.js';
import { answerChangeTable, describeFindings } from './answer-lines.js';
import type { Content } from './content.js';
import { readEarlier } from './earlier.js';
import { CHARACTER_HELP, examples, JSON_HELP, parseMeter, placesOf } from './options.js';
import { Progress } from './progress.js';
import { CHECK_FAILED, count, InputError, print } from './report.js';
import { contentFor, runCommand, type SituationFlags, situationOf, withSituationOptions } from './situation.js';
import { toMarkdown } from './tables.js';
import { type RunShared, threadsOption, usualThreads, withThreads } from './threads/crew.js';
import { describeUnreached, listStates } from './unreached.js';

const VERSION = 1;
/** The work is over before more threads than this have warmed up. */
const USEFUL_THREADS = 4;
const LISTS = { traps: ['answers'], punishes: ['answers'], strings: ['answers'], knockdowns: ['meaty', 'safeJumps'] };

interface Flags extends SituationFlags {
  readonly corner?: boolean;
  readonly midscreen?: boolean;
  readonly meter?: number;
  readonly move?: string;
  readonly all?: boolean;
  readonly compare?: string;
  readonly threads?: number;
  readonly json?: boolean;
}

/** Adds `statedef answers`. */
export function addAnswersCommand(program: Command): void {
  withSituationOptions(program.command('answers'), 'who looks for the answers')
    .description('search for what beats each move, and fail if something has no answer')
    .argument('<character>', CHARACTER_HELP)
    .option('--move <name>', "only this move, by its state's name or id")
    .option('--midscreen', 'search only from the middle of the stage')
    .option('--corner', 'search only with the opponent in the corner')
    .option('--meter <amount>', 'the meter that both start with (default: full)', parseMeter)
    .option('--all', 'give each answer a line, and not only the best')
    .option('--compare <file>', 'show only what changed since this output of --json')
    .addOption(threadsOption())
    .option('--json', JSON_HELP)
    .addHelpText(
      'after',
      examples(
        'answers rook --against vesper',
        'answers rook --move sweep --meter 0 --all',
        'answers rook --json > before.json',
        'answers rook --compare before.json',
      ),
    )
    .action((name: string, flags: Flags) => {
      const usual = flags.move === undefined ? Math.min(usualThreads(false), USEFUL_THREADS) : 1;
      return withThreads(flags.threads ?? usual, (runShared) => run(name, flags, runShared));
    });
}

function flawOf(saved: Readonly<Record<string, unknown>>): string | undefined {
  const isReply = (reply: unknown): boolean => isRecord(reply) && Array.isArray(reply.after);
  for (const [key, lists] of Object.entries(LISTS)) {
    const scenes = saved[key];
    if (!Array.isArray(scenes)) return `it has no list of ${key}`;
    const isWhole = (scene: unknown): boolean =>
      isRecord(scene) &&
      isRecord(scene.place) &&
      Array.isArray(scene.moves) &&
      lists.every((list) => Array.isArray(scene[list]) && scene[list].every(isReply));
    const stray = scenes.findIndex((scene) => !isWhole(scene));
    if (stray >= 0) return `${key}[${stray}] lacks its moves, place or answers`;
  }
  return undefined;
}

function onlyMove(character: Character, move: string): AnswerOptions['only'] {
  const states = programOf(character).forms.flatMap((form) => form.states);
  const isMeant = ({ id, name }: (typeof states)[number]): boolean =>
    String(id) === move || name.toLowerCase() === move.toLowerCase();
  if (states.some(isMeant)) return isMeant;
  const names = states.map(({ name }) => name);
  throw new InputError(`${character.name} has no state "${move}".${didYouMean(move, names)}`);
}

/** The search, as every thread sets it up. */
export async function answerSearches(content: Content, name: string, flags: Flags, progress?: Progress) {
  const { character, situation } = await situationOf(content, name, flags);
  const only =
    flags.move === undefined ? undefined : onlyMove(situation.game?.equip(character) ?? character, flags.move);
  const onProgress = (done: number, total: number) => progress?.show('Searching', done, total);
  const options = { ...situation, meter: flags.meter, corners: placesOf(flags), only, onProgress };
  return { character, situation, analyses: [answerSearch(character, options)] };
}

async function run(name: string, flags: Flags, runShared: RunShared): Promise<void> {
  const { compare, all = false } = flags;
  const earlier = compare === undefined ? undefined : readEarlier<AnswerReport>(compare, 'answers', VERSION, flawOf);
  const content = await contentFor(name, flags);
  const progress = new Progress();
  const { character, situation, analyses } = await answerSearches(content, name, flags, progress);
  const briefing = { command: 'answers', name, flags, compiled: content.compiled } as const;
  const [report] = await runShared(analyses, briefing).finally(() => progress.clear());

  const { traps, errors, unreached, meter, ticks } = report;
  const ok = traps.length + errors.length === 0;
  if (!ok) process.exitCode = CHECK_FAILED;
  const { opponent } = situation;
  const set = report.variables.flatMap((values, player) =>
    Object.entries(values).map(([variable, value]) => `${player > 0 ? 'p2:' : ''}${variable}=${value}`),
  );
  const command = runCommand(name, { ...flags, set }, '--meter', String(meter));
  const about = { version: VERSION, ok, character: character.name, opponent: opponent.name, command };
  const ending = [
    ...errors.map((message) => `error: ${message}`),
    `Found ${count(traps.length, 'situation')} with no answer, in ${count(ticks, 'tick')}.`,
    ...describeUnreached('Never performed', unreached, listStates('Never came out as an answer', unreached.answers)),
  ];
  if (!earlier) {
    const opening = [
      `${character.name} against ${opponent.name}. Play a line by adding its scripts to: ${command}`,
      '',
    ];
    return print(flags.json, { ...about, ...report }, () => [...opening, ...describeFindings(report, all), ...ending]);
  }
  const changes = compareAnswers(earlier, report);
  print(flags.json, { ...about, changes, errors, unreached }, () => [
    ...(changes.length > 0 ? toMarkdown(answerChangeTable(changes)) : ['No answer has changed.']),
    '',
    ...ending,
  ]);
}
