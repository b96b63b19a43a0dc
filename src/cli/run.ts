import { type Command, Option } from 'commander';
import { programOf } from '../define/compile/program.js';
import { readText, writeAtomically } from '../files/disk.js';
import { type Button, USUAL_BUTTONS } from '../input/buttons.js';
import {
  type Dummy,
  formatReplay,
  PlayError,
  parseScript,
  playParsed,
  type Side,
  type Trace,
} from '../replay/index.js';
import { MAX_SCRIPT_TICKS } from '../replay/script/parse.js';
import { Content } from './content.js';
import { examples, JSON_HELP, parseDistance, parseMeter, parseSeed, STAGE_HELP, wholeNumber } from './options.js';
import { CHECK_FAILED, count, InputError, print, printable } from './report.js';
import { partnersOf, type StartFlags, situationOf, withStartOptions } from './situation.js';
import { type SystemFlags, withSystemOptions } from './system.js';

interface Flags extends Dummy, StartFlags, SystemFlags {
  readonly p1: string;
  readonly p2?: string;
  readonly stage?: string;
  readonly distance?: number;
  readonly corner?: 'p1' | 'p2';
  readonly meter?: number;
  readonly health?: number;
  readonly seed?: number;
  readonly rounds?: boolean;
  readonly ticks?: number;
  readonly syncTest: boolean;
  readonly exact?: boolean;
  readonly record?: string;
  readonly json?: boolean;
}

/** Adds `statedef run`. */
export function addRunCommand(program: Command): void {
  const dummy = (flags: string, help: string) => new Option(flags, `player 2 as a dummy: ${help}`).conflicts('p2');
  withSystemOptions(withStartOptions(program.command('run')))
    .description('play input scripts without a screen, and print what happened on each tick')
    .argument('[a]', "player 1's character (default: the project's first, or rook)")
    .argument('[b]', "player 2's character (default: the same)")
    .option('--p1 <script>', "player 1's script, or @FILE", '')
    .option('--p2 <script>', "player 2's script, or @FILE")
    .addOption(dummy('--stance <stance>', 'what it does').choices(['stand', 'crouch', 'jump']))
    .addOption(dummy('--guard <when>', 'when it guards').choices(['none', 'all', 'afterFirstHit']))
    .addOption(dummy('--reversal <script>', 'its answer on getting up'))
    .addOption(dummy('--punish <script>', 'its answer after guarding'))
    .addOption(dummy('--tech [name]', 'takes every free way out of a combo, or the one of this name'))
    .option('--stage <stage>', STAGE_HELP)
    .option('--distance <pixels>', 'between the fighters at the start (default: touching)', parseDistance)
    .addOption(new Option('--corner <player>', 'who starts with their back to the wall').choices(['p1', 'p2']))
    .option('--meter <amount>', 'the meter that both start with', parseMeter)
    .option('--health <amount>', 'the health that both start with (default: full)', wholeNumber(1, 1_000_000))
    .option('--seed <number>', "the match's seed (default: 0)", parseSeed)
    .option('--rounds', "play by the game's round rules, with an intro and a timer")
    .option('--ticks <number>', 'how long to run (default: until all is at rest)', wholeNumber(0, MAX_SCRIPT_TICKS))
    .option('--no-sync-test', 'do not roll each tick back and run it again')
    .option('--exact', 'print a row for each tick on which anyone moves')
    .option('--record <file>', 'save the run as a replay')
    .option('--json', JSON_HELP)
    .addHelpText(
      'after',
      examples(
        "run rook vesper --p1 '2MK until:contact 236HP'",
        'run rook --p1 @combo.txt --guard all --record combo.replay',
      ),
    )
    .action(run);
}

/** Reads a file at once, so that a bad name is refused before anything loads. The game's buttons come later. */
function scriptFrom(given: string, flag: string): (buttons: readonly Button[]) => Side {
  const [text, name] = given.startsWith('@') ? [readText(given.slice(1)), given.slice(1)] : [given, flag];
  return (buttons) => parseScript(text, name, buttons);
}

function describe(trace: Trace, { exact, record }: Flags): string[] {
  const summaries = trace.fighters.flatMap(({ combos, advantage }, index) => {
    const landed = combos.map(({ hits, damage }) => `${count(hits, 'hit')} for ${damage}`);
    const attacked = trace.events.findLast(({ type }) => type === 'hit' || type === 'block')?.other === 1 - index;
    const ahead = attacked && advantage !== undefined ? [`advantage ${advantage > 0 ? '+' : ''}${advantage}`] : [];
    return landed.length + ahead.length > 0 ? `p${index + 1}: ${[...landed, ...ahead].join('; ')}` : [];
  });
  const ending = [...summaries, ...(record === undefined ? [] : [`Recorded ${record}`])];
  return [trace.table({ exact }), ...(ending.length > 0 ? ['', ...ending] : [])];
}

function summarize({ match, fighters, ticks, refusals }: Trace) {
  const summaries = fighters.map(({ index, end, states, combos, advantage = null }) => {
    return { name: match.fighters[index].name, end, states, combos, advantage };
  });
  return { setup: match.setup, checksum: match.checksum(), fighters: summaries, refusals, ticks };
}

async function run(a: string | undefined, b: string | undefined, flags: Flags): Promise<void> {
  const { stance, guard, reversal, punish, tech, record, json } = flags;
  const { distance, corner, meter, health, seed, rounds, ticks, syncTest } = flags;
  const dummy = () => ({ stance, guard, reversal, punish, tech });
  const sides = [scriptFrom(flags.p1, '--p1'), flags.p2 === undefined ? dummy : scriptFrom(flags.p2, '--p2')];
  if (record === '') throw new InputError('--record needs the name of a file');
  const content = await (a === undefined ? Content.load() : Content.loadFor([a, b, ...partnersOf(flags)], flags.stage));
  const first = a ?? content.inGame.find(({ kind }) => kind === 'character')?.folder ?? 'rook';
  const { character, situation, lineUp } = await situationOf(content, first, { ...flags, against: b });
  const [{ game }, cast] = [situation, [character, situation.opponent]];
  const named = cast.map((one) => programOf(game?.equip(one) ?? one).buttons);
  const [p1, p2] = sides.map((side) => side(named.find((buttons) => buttons !== USUAL_BUTTONS) ?? USUAL_BUTTONS));
  const start = { ...lineUp, distance, corner, meter, health, seed };
  try {
    const trace = playParsed({ ...start, rounds, ticks, syncTest, p1, p2 });
    if (record !== undefined) writeAtomically(record, formatReplay(trace.replay()));
    print(json, { ok: true, ...summarize(trace) }, () => describe(trace, flags));
  } catch (error) {
    if (!(error instanceof PlayError)) throw error;
    process.exitCode = CHECK_FAILED;
    if (json) print(json, { ok: false, error: error.cause.message, ...summarize(error.trace) }, () => []);
    console.error(printable(`error: ${error.message}`));
  }
}
