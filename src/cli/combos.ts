import type { Command } from 'commander';
import { type Combo, type ComboReport, comboSearch, DEFAULT_BUDGET } from '../analysis/index.js';
import { Content } from './content.js';
import { CHARACTER_HELP, examples, JSON_HELP, parseDistance, parseMeter, STAGE_HELP, wholeNumber } from './options.js';
import { Progress } from './progress.js';
import { CHECK_FAILED, count, print, shellWord } from './report.js';
import { chosenGame, type SystemFlags, systemWords, withSystemOptions } from './system.js';
import { type RunShared, threadsOption, usualThreads, withThreads } from './threads/crew.js';

/** The lines found are all kept, and this many ticks keeps them well under a gigabyte. */
const LARGEST_BUDGET = 50_000_000;
const SHORT_BUDGET = 1_000_000;

interface Flags extends SystemFlags {
  readonly against?: string;
  readonly stage?: string;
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
  withSystemOptions(program.command('combos'))
    .description('search for the most damaging combos, and fail if one can go on for ever')
    .argument('<character>', CHARACTER_HELP)
    .option('--against <character>', 'who takes the combos (default: the same character)')
    .option('--stage <stage>', STAGE_HELP)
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
  const ending = exhausted ? 'nothing left to try' : 'the budget ran out';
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
  const { against = name, distance, meter, budget, top } = flags;
  const game = chosenGame(content, flags);
  const character = await content.character(name);
  const opponent = await content.character(against);
  const stage = await content.stage(flags.stage);
  const places = !flags.corner === !flags.midscreen ? [false, true] : [flags.corner === true];
  const done = places.map(() => 0);
  const analyses = places.map((corner, place) => {
    const onProgress = (ticks: number): void => {
      done[place] = ticks;
      progress?.show('Searching', done[0] + (done[1] ?? 0), places.length * budget);
    };
    return comboSearch(character, { game, stage, opponent, corner, distance, meter, budget, top, onProgress });
  });
  return { character, opponent, stage, analyses };
}

async function run(name: string, flags: Flags, runShared: RunShared): Promise<void> {
  const { against = name, budget } = flags;
  const content = await Content.loadFor([name, against], flags.stage);
  const progress = new Progress();
  const { character, opponent, stage, analyses } = await comboSearches(content, name, flags, progress);
  const briefing = { command: 'combos', name, flags, compiled: content.compiled } as const;
  const searches = await runShared(analyses, briefing).finally(() => progress.clear());

  const infinites = searches.flatMap((search) => search.infinites).length;
  if (infinites > 0) process.exitCode = CHECK_FAILED;
  const onStage = flags.stage === undefined ? [] : ['--stage', flags.stage];
  const command = ['statedef', 'run', name, against, ...onStage, ...systemWords(flags)].map(shellWord).join(' ');
  const about = { ok: infinites === 0, character: character.name, opponent: opponent.name, stage: stage.name, budget };
  const [{ escapes }] = searches;
  print(flags.json, { ...about, searches }, () => [
    ...(escapes.length > 0 ? [`After the first hit, ${opponent.name} tries: ${escapes.join(', ')}.`, ''] : []),
    ...searches.flatMap((search) => describeSearch(search, command)),
    infinites > 0 ? `Found ${count(infinites, 'infinite loop')}.` : 'Found no infinite loop.',
  ]);
}
