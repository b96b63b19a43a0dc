import { type Command, Option } from 'commander';
import { compareFrameData, type FrameReport, frameReport } from '../analysis/index.js';
import { readEarlier } from './earlier.js';
import { changeTable, plainTable, readableTable } from './frame-tables.js';
import { CHARACTER_HELP, examples } from './options.js';
import { print, printable } from './report.js';
import { contentFor, type SituationFlags, situationOf, withSituationOptions } from './situation.js';
import { toCsv, toMarkdown } from './tables.js';
import { describeUnreached } from './unreached.js';

const VERSION = 1;

interface Flags extends SituationFlags {
  readonly format: 'markdown' | 'csv' | 'json';
  readonly compare?: string;
}

/** Adds `statedef frames`. */
export function addFramesCommand(program: Command): void {
  withSituationOptions(program.command('frames'), 'who takes the hits', "a stage's name or path (default: open ground)")
    .description('measure the frame data of every move, by simulation')
    .argument('<character>', CHARACTER_HELP)
    .option('--compare <file>', 'show only what changed since this output of --json')
    .addOption(
      new Option('--format <format>', 'how to print it').choices(['markdown', 'csv', 'json']).default('markdown'),
    )
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .addHelpText(
      'after',
      examples(
        'frames rook',
        'frames rook --without proration --json > before.json',
        'frames rook --compare before.json',
      ),
    )
    .action(run);
}

function flawOf({ moves }: Readonly<Record<string, unknown>>): string | undefined {
  if (!Array.isArray(moves)) return 'it has no list of moves';
  const stray = moves.findIndex((move) => typeof move?.state !== 'number' || typeof move.name !== 'string');
  return stray >= 0 ? `moves[${stray}] has no state and name` : undefined;
}

async function run(name: string, flags: Flags): Promise<void> {
  const { format, compare } = flags;
  const earlier = compare === undefined ? undefined : readEarlier<FrameReport>(compare, 'frames', VERSION, flawOf);
  const { character, situation } = await situationOf(await contentFor(name, flags), name, flags);
  const { moves, unreached } = frameReport(character, situation);
  const changes = earlier && compareFrameData(earlier.moves, moves);
  const about = { version: VERSION, character: character.name, opponent: situation.opponent.name };
  const ending = describeUnreached('Forced, as no input brought them out', unreached);
  print(format === 'json', { ...about, ...(changes ? { changes } : { moves }), unreached }, () => {
    if (format === 'csv') return toCsv(changes ? changeTable(changes) : plainTable(moves));
    const table = changes ? changeTable(changes) : readableTable(moves);
    return changes?.length === 0 ? ['No move has changed.'] : toMarkdown(table);
  });
  // Beside the table, which is often written to a file or read by a program.
  if (format !== 'json') console.error(printable(['', ...ending].join('\n')));
}
