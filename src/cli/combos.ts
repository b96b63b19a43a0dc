import type { Command } from 'commander';
import { type Combo, type ComboReport, comboSearch, DEFAULT_BUDGET, unreachedByAll } from '../analysis/index.js';
import { plainStage } from '../kit/plain-stage.js';
import type { Content } from './content.js';
import { CHARACTER_HELP, examples, JSON_HELP, parseDistance, parseMeter, placesOf, wholeNumber } from './options.js';
import { Progress } from './progress.js';
import { CHECK_FAILED, count, print } from './report.js';
import { contentFor, runCommand, type SituationFlags, situationOf, withSituationOptions } from './situation.js';
import { type RunShared, threadsOption, usualThreads, withThreads } from './threads/crew.js';
import { describeUnreached } from './unreached.js';

/** The lines found are all kept, and this many ticks keeps them well under a gigabyte. */
const LARGEST_BUDGET = 50_000_000;
const SHORT_BUDGET = 1_000_000;

interface Flags extends SituationFlags {
  readonly corner?: boolean;
  readonly midscreen?: boolean;
  readonly distance?: number;
  readonly meter: number;
  readonly budget: number;
  readonly top: number;
  readonly threads?: number;
  readonly json?: boolean;
}

/** Adds `statedef combos`. */
export function addCombosCommand(program: Command): void {
  withSituationOptions(program.command('combos'), 'who takes the combos')
    .description('search for the most damaging combos, and fail if one can go on for ever')
    .argument('<character>', CHARACTER_HELP)
    .option('--midscreen', 'search only from the middle of the stage')
    .option('--corner', 'search only with the opponent in the corner')
    .option('--distance <pixels>', 'between the fighters at the start (default: touching)', parseDistance)
    .option('--meter <amount>', 'the meter to start with', parseMeter, 0)
    .option('--budget <ticks>', 'ticks to simulate from each place', wholeNumber(1, LARGEST_BUDGET), DEFAULT_BUDGET)
    .option('--top <number>', 'combos to show for each place', wholeNumber(1, 100), 5)
    .addOption(threadsOption())
    .option('--json', JSON_HELP)
    .addHelpText('after', examples('combos rook', 'combos rook --corner --meter 1000 --budget 10_000_000'))
    .action((name: string, flags: Flags) =>
      withThreads(flags.threads ?? usualThreads(flags.budget < SHORT_BUDGET), (runShared) =>
        run(name, flags, runShared),
      ),
    );
}

const note = ({ name, afterHit }: Combo['paidEscapes'][number]): string =>
  `    ${name} gets out after hit ${afterHit}, at a cost.`;

function describeSearch(search: ComboReport, command: string): string[] {
  const { corner, distance, meter, ticks, exhausted, combos, infinites } = search;
  const placing = `${corner ? ' --corner p2' : ''} --distance ${distance}${meter > 0 ? ` --meter ${meter}` : ''}`;
  const summary = ({ damage, hits, moves }: Combo) => `${damage} damage, ${count(hits, 'hit')}: ${moves.join(', ')}`;
  const ending = exhausted ? 'it tried all that it could reach' : 'the budget ran out';
  return [
    `${corner ? 'In the corner' : 'Midscreen'} (${count(ticks, 'tick')} simulated; ${ending})`,
    ...infinites.flatMap(({ loop, script, paidEscapes }) => [
      `  INFINITE: ${loop.moves.join(', ')}, by repeating ${loop.script}`,
      `    ${script}`,
      ...paidEscapes.map(note),
    ]),
    ...combos.flatMap((combo) => [`  ${summary(combo)}`, `    ${combo.script}`, ...combo.paidEscapes.map(note)]),
    combos.length > 0 ? `  Play one with: ${command}${placing} --p1 'SCRIPT'` : '  No combo of two or more hits.',
    '',
  ];
}

/** One search for each place. Every thread sets them up alike. */
export async function comboSearches(content: Content, name: string, flags: Flags, progress?: Progress) {
  const { distance, meter, budget, top } = flags;
  const { character, situation } = await situationOf(content, name, flags);
  const places = placesOf(flags);
  const done = places.map(() => 0);
  const analyses = places.map((corner, place) => {
    const onProgress = (ticks: number): void => {
      done[place] = ticks;
      progress?.show('Searching', done[0] + (done[1] ?? 0), places.length * budget);
    };
    return comboSearch(character, { ...situation, corner, distance, meter, budget, top, onProgress });
  });
  return { character, situation, analyses };
}

async function run(name: string, flags: Flags, runShared: RunShared): Promise<void> {
  const { budget } = flags;
  const content = await contentFor(name, flags);
  const progress = new Progress();
  const { character, situation, analyses } = await comboSearches(content, name, flags, progress);
  const { opponent, stage = plainStage() } = situation;
  const briefing = { command: 'combos', name, flags, compiled: content.compiled } as const;
  const searches = await runShared(analyses, briefing).finally(() => progress.clear());

  const infinites = searches.flatMap((search) => search.infinites).length;
  if (infinites > 0) process.exitCode = CHECK_FAILED;
  const command = runCommand(name, flags);
  const unreached = unreachedByAll(searches.map((search) => search.unreached));
  const about = { ok: infinites === 0, character: character.name, opponent: opponent.name, stage: stage.name, budget };
  const [{ escapes }] = searches;
  print(flags.json, { ...about, searches, unreached }, () => [
    ...(escapes.length > 0 ? [`After the first hit, ${opponent.name} tries: ${escapes.join(', ')}.`, ''] : []),
    ...searches.flatMap((search) => describeSearch(search, command)),
    infinites > 0 ? `Found ${count(infinites, 'infinite loop')}.` : 'Found no infinite loop in what it reached.',
    ...describeUnreached('Never came out', unreached),
  ]);
}
