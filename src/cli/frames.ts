import { type Command, Option } from 'commander';
import { compareFrameData, frameData, type MoveData } from '../analysis/index.js';
import { isRecord } from '../define/validate/schema.js';
import { readText } from '../files/disk.js';
import { Content } from './content.js';
import { changeTable, plainTable, readableTable } from './frame-tables.js';
import { CHARACTER_HELP, examples } from './options.js';
import { InputError, print } from './report.js';
import { chosenGame, type SystemFlags, withSystemOptions } from './system.js';
import { toCsv, toMarkdown } from './tables.js';

const VERSION = 1;

interface Flags extends SystemFlags {
  readonly format: 'markdown' | 'csv' | 'json';
  readonly against?: string;
  readonly compare?: string;
}

/** Adds `statedef frames`. */
export function addFramesCommand(program: Command): void {
  withSystemOptions(program.command('frames'))
    .description('measure the frame data of every move, by simulation')
    .argument('<character>', CHARACTER_HELP)
    .option('--against <character>', 'who takes the hits (default: the same character)')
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

function readEarlier(file: string): MoveData[] {
  const text = readText(file);
  const refusal = (cause: string) => new InputError(`${file}: ${cause}. Expected the output of statedef frames --json`);
  let saved: unknown;
  try {
    saved = JSON.parse(text);
  } catch (error) {
    throw refusal(`it is not JSON (${(error as Error).message})`);
  }
  if (!isRecord(saved) || !Array.isArray(saved.moves)) throw refusal('it has no list of moves');
  if (Number(saved.version) > VERSION) throw new InputError(`${file}: it is from a newer statedef; update this one`);
  const stray = saved.moves.findIndex((move) => typeof move?.state !== 'number' || typeof move.name !== 'string');
  if (stray >= 0) throw refusal(`moves[${stray}] has no state and name`);
  return saved.moves;
}

async function run(name: string, flags: Flags): Promise<void> {
  const { format, against = name, compare } = flags;
  const earlier = compare === undefined ? undefined : readEarlier(compare);
  const content = await Content.loadFor([name, against]);
  const character = await content.character(name);
  const opponent = await content.character(against);
  const moves = frameData(character, { game: chosenGame(content, flags), opponent });
  const about = { version: VERSION, character: character.name, opponent: opponent.name };
  if (!earlier) {
    const table = () => (format === 'csv' ? toCsv(plainTable(moves)) : toMarkdown(readableTable(moves)));
    return print(format === 'json', { ...about, moves }, table);
  }
  const changes = compareFrameData(earlier, moves);
  print(format === 'json', { ...about, changes }, () => {
    if (format === 'csv') return toCsv(changeTable(changes));
    return changes.length > 0 ? toMarkdown(changeTable(changes)) : ['No move has changed.'];
  });
}
