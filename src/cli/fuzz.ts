import { join } from 'node:path';
import type { Command } from 'commander';
import { DEFAULT_FUZZ_TICKS, type FuzzFailure, fuzzing } from '../analysis/index.js';
import { writeAtomically } from '../files/disk.js';
import { plainStage } from '../kit/plain-stage.js';
import { hashText } from '../math/hash.js';
import { formatReplay, labCommand } from '../replay/index.js';
import type { Content } from './content.js';
import { CHARACTER_HELP, examples, JSON_HELP, parseSeed, wholeNumber } from './options.js';
import { Progress } from './progress.js';
import { CHECK_FAILED, count, print } from './report.js';
import { contentFor, runCommand, type SituationFlags, situationOf, withSituationOptions } from './situation.js';
import { type RunShared, threadsOption, usualThreads, withThreads } from './threads/crew.js';
import { describeUnreached } from './unreached.js';

const MOST_TICKS = 100_000_000;
const SHORT_TICKS = 100_000;

interface Flags extends SituationFlags {
  readonly seed: number;
  readonly ticks: number;
  readonly out: string;
  readonly threads?: number;
  readonly json?: boolean;
}

/** Adds `statedef fuzz`. */
export function addFuzzCommand(program: Command): void {
  withSituationOptions(program.command('fuzz'), 'the opponent')
    .description('play at random to find errors, dead ends, desyncs and broken invariants, each as a short replay')
    .argument('<character>', CHARACTER_HELP)
    .option('--seed <number>', 'the same seed gives the same play', parseSeed, 1)
    .option('--ticks <number>', 'how much to play', wholeNumber(1, MOST_TICKS), DEFAULT_FUZZ_TICKS)
    .option('--out <folder>', 'where to write the replays of failures', 'fuzz-failures')
    .addOption(threadsOption())
    .option('--json', JSON_HELP)
    .addHelpText('after', examples('fuzz rook', 'fuzz rook --against vesper --stage harbor --seed 7 --ticks 200_000'))
    .action((name: string, flags: Flags) =>
      withThreads(flags.threads ?? usualThreads(flags.ticks < SHORT_TICKS), (runShared) => run(name, flags, runShared)),
    );
}

/** The options of `statedef run` that meet a failure again. A script of mere waiting is needed only if it is alone. */
function flagsOf({ seed, corner, meter, health, rounds, p1, p2 }: FuzzFailure['play']): string[] {
  const given = { seed, corner, meter, health, p1, p2: /^5(\*\d+)?$/.test(p2) ? undefined : p2 };
  const valued = Object.entries(given).flatMap(([flag, value]) => (value ? [`--${flag}`, String(value)] : []));
  return rounds ? ['--rounds', ...valued] : valued;
}

/** The play, as every thread sets it up. */
export async function fuzzRuns(content: Content, name: string, flags: Flags, progress?: Progress) {
  const { seed, ticks } = flags;
  const { character, situation } = await situationOf(content, name, flags);
  const onProgress = (done: number) => progress?.show('Playing', done, ticks);
  return { character, situation, analyses: [fuzzing(character, { ...situation, seed, ticks, onProgress })] };
}

async function run(name: string, flags: Flags, runShared: RunShared): Promise<void> {
  const { seed, out } = flags;
  const content = await contentFor(name, flags);
  const progress = new Progress();
  const { character, situation, analyses } = await fuzzRuns(content, name, flags, progress);
  const { opponent, stage = plainStage() } = situation;
  const briefing = { command: 'fuzz', name, flags, compiled: content.compiled } as const;
  const [report] = await runShared(analyses, briefing).finally(() => progress.clear());
  const { ticks, failures: found, unvisited, unreached } = report;

  const failures = found.map(({ kind, message, play, replay }) => {
    const text = formatReplay(replay);
    // Named by its content, so that it replaces no other failure's.
    const file = join(out, `${kind}-${(hashText(text) >>> 0).toString(16).padStart(8, '0')}.replay`);
    writeAtomically(file, text);
    const command = runCommand(name, flags, ...flagsOf(play));
    return { kind, message, file, ticks: replay.ticks, play, command };
  });
  if (failures.length > 0) process.exitCode = CHECK_FAILED;
  const about = { character: character.name, opponent: opponent.name, stage: stage.name, seed, ticks };
  print(flags.json, { ok: failures.length === 0, ...about, failures, unvisited, unreached }, () => [
    ...failures.flatMap(({ kind, message, file, ticks: last, command }) => [
      `${kind}: ${message}`,
      `  ${command}`,
      `  ${labCommand(file, last)}`,
      '',
    ]),
    `${count(failures.length, 'failure')} in ${count(ticks, 'tick')} with seed ${seed}.`,
    ...(unvisited.length > 0 ? [] : [`Every state of ${character.name}'s own was entered.`]),
    ...describeUnreached('Never entered', unreached),
  ]);
}
