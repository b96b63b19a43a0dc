import { join } from 'node:path';
import type { Command } from 'commander';
import { DEFAULT_FUZZ_TICKS, type FuzzFailure, fuzz } from '../analysis/index.js';
import { writeAtomically } from '../files/disk.js';
import { hashText } from '../math/hash.js';
import { formatReplay } from '../replay/index.js';
import { Content } from './content.js';
import { CHARACTER_HELP, examples, JSON_HELP, parseSeed, STAGE_HELP, wholeNumber } from './options.js';
import { Progress } from './progress.js';
import { CHECK_FAILED, count, print, shellWord } from './report.js';

const MOST_TICKS = 100_000_000;

interface Flags {
  readonly against?: string;
  readonly stage?: string;
  readonly seed: number;
  readonly ticks: number;
  readonly out: string;
  readonly json?: boolean;
}

/** Adds `statedef fuzz`. */
export function addFuzzCommand(program: Command): void {
  program
    .command('fuzz')
    .description('play at random to find errors, stuck states and desyncs, and shrink each to a short replay')
    .argument('<character>', CHARACTER_HELP)
    .option('--against <character>', 'the opponent (default: the same character)')
    .option('--stage <stage>', STAGE_HELP)
    .option('--seed <number>', 'the same seed gives the same play', parseSeed, 1)
    .option('--ticks <number>', 'how much to play', wholeNumber(1, MOST_TICKS), DEFAULT_FUZZ_TICKS)
    .option('--out <folder>', 'where to write the replays of failures', 'fuzz-failures')
    .option('--json', JSON_HELP)
    .addHelpText('after', examples('fuzz rook', 'fuzz rook --against vesper --stage harbor --seed 7 --ticks 200_000'))
    .action(run);
}

/** The options of `statedef run` that meet a failure again. A script of mere waiting is needed only if it is alone. */
function flagsOf({ seed, corner, meter, p1, p2 }: FuzzFailure['play']): string[] {
  const given = { seed, corner, meter, p1, p2: /^5(\*\d+)?$/.test(p2) ? undefined : p2 };
  return Object.entries(given).flatMap(([flag, value]) => (value ? [`--${flag}`, String(value)] : []));
}

async function run(name: string, flags: Flags): Promise<void> {
  const { against = name, seed, ticks: budget, out } = flags;
  const content = await Content.load();
  const character = await content.character(name);
  const opponent = await content.character(against);
  const stage = await content.stage(flags.stage);
  const progress = new Progress();
  const onProgress = (done: number) => progress.show('Playing', done, budget);
  const { ticks, failures: found, unvisited } = fuzz(character, { opponent, stage, seed, ticks: budget, onProgress });
  progress.clear();

  const start = ['statedef', 'run', name, against, ...(flags.stage === undefined ? [] : ['--stage', flags.stage])];
  const failures = found.map(({ kind, message, play, replay }) => {
    const text = formatReplay(replay);
    // Named by its content, so that it replaces no other failure's.
    const file = join(out, `${kind}-${(hashText(text) >>> 0).toString(16).padStart(8, '0')}.replay`);
    writeAtomically(file, text);
    const command = [...start, ...flagsOf(play)].map(shellWord).join(' ');
    return { kind, message, file, ticks: replay.ticks, play, command };
  });
  if (failures.length > 0) process.exitCode = CHECK_FAILED;
  const about = { character: character.name, opponent: opponent.name, stage: stage.name, seed, ticks };
  const missed = unvisited.map(({ id, name: label }) => `${id} ${label}`.trim());
  print(flags.json, { ok: failures.length === 0, ...about, failures, unvisited }, () => [
    ...failures.flatMap(({ kind, message, file, command }) => [`${kind}: ${message}`, `  ${command}`, `  ${file}`, '']),
    `${count(failures.length, 'failure')} in ${count(ticks, 'tick')} with seed ${seed}.`,
    missed.length > 0 ? `Never entered: ${missed.join(', ')}.` : `Every state of ${character.name}'s own was entered.`,
  ]);
}
