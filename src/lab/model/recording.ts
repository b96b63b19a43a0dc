import { inForm } from '../../define/compile/forms.js';
import type { Game } from '../../define/game.js';
import { type Arrangement, arrangeMatch } from '../../replay/arrange.js';
import { type GameContent, matchOf } from '../../replay/file/content.js';
import { recordReplay } from '../../replay/file/recorder.js';
import type { Replay } from '../../replay/file/replay.js';
import type { Controller } from '../../replay/script/controller.js';
import type { Dummy } from '../../replay/script/dummy.js';
import { parseScript } from '../../replay/script/parse.js';
import { MAX_WAIT_TICKS } from '../../replay/script/perform.js';
import { controllerOf } from '../../replay/script/side.js';
import { type Match, worldOf } from '../../sim/match.js';
import { keyOf } from '../content/content.js';
import { fullFunds } from './funds.js';
import { isAtRest } from './rest.js';
import { type Inputs, Take } from './take.js';

/** One hour. */
export const MAX_TICKS = 216_000;
/** The player that the dummy plays. */
export const DUMMY = 1;
/** A script is recorded until both sides have rested for `rest` after its end or `vain` in a wait, and at most for `most`. */
const PERFORMANCE_TICKS = { rest: 15, vain: 45, most: 1800 };

/** From this tick on, the second player was this dummy, or without one, somebody whose inputs are taken as they are. */
export interface Stint {
  readonly from: number;
  readonly dummy?: Dummy;
}

/** What happened, as plain data that names its content, so that any version of the content can play it. */
export interface Recording extends Pick<Replay, 'setup' | 'starts' | 'game'> {
  /** It was begun in the lab, so it follows changes to the game's name and settings. An opened replay keeps its own. */
  readonly followsGame?: boolean;
  /** What the first player performed at the start. Each version of the content performs it afresh. */
  readonly script?: string;
  /** How many ticks that took. Those after them were played by hand, and follow the performance wherever it ends. */
  readonly scriptTicks?: number;
  readonly inputs: Inputs;
  readonly stints: Stint[];
}

/** An empty recording. Its fighters start with all their health, however much a later version gives them. */
export function arrange(arrangement: Omit<Arrangement, 'health' | 'meter'>, fullMeter: boolean): Recording {
  const match = arrangeMatch(arrangement);
  const starts = worldOf(match).fighters.map(({ id, program }) => {
    const raised = fullMeter ? [...fullFunds(program)].filter(([{ initial }, full]) => full > initial) : [];
    return {
      fighter: id,
      health: Number.MAX_SAFE_INTEGER,
      meter: fullMeter ? program.maxMeter : 0,
      ...(raised.length > 0 && { variables: Object.fromEntries(raised.map(([{ name }, full]) => [name, full])) }),
    };
  });
  return { setup: match.setup, game: match.game?.name, followsGame: true, starts, inputs: [], stints: [] };
}

export function recordingOf({ setup, game, starts, ticks, inputs }: Replay): Recording {
  if (ticks > MAX_TICKS) throw new RangeError(`it lasts ${ticks} ticks, and the lab holds ${MAX_TICKS} (one hour)`);
  const rows = Array.from({ length: ticks }, (_, tick) => inputs.map((words) => words[tick]));
  return { setup, game, starts, inputs: rows, stints: [] };
}

/** Nobody has pressed anything in it. */
export const isUntouched = ({ inputs }: Recording): boolean =>
  inputs.every((words) => words.every((word) => word === 0));

type Opening = Pick<Recording, 'setup' | 'starts' | 'game' | 'followsGame'>;

/** The game of that name, or else the project's main one. */
export function gameAmong(content: GameContent, name: string | undefined): Game | undefined {
  const games = content.filter((item) => item.kind === 'game');
  return games.find((game) => game.name === name) ?? games.at(0);
}

/** The match of a recording, before its first tick. */
export function openingOf({ setup, starts, game, followsGame }: Opening, content: GameContent): Match {
  const replay = { setup, starts, game, fingerprints: {}, ticks: 0, inputs: [], checkpoints: [] };
  if (!followsGame) return matchOf(replay, content);
  const { input: _, combat: __, ...arranged } = setup;
  const system = gameAmong(content, game);
  // A form or a style that a save has taken away gives way to the first.
  const hasForm = (name: string, form = ''): boolean =>
    content.some((item) => item.kind === 'fighter' && item.name === name && Object.hasOwn(item.forms, form));
  const teams = setup.teams.map((team) =>
    team.map(({ form, style, ...one }) => ({
      ...one,
      ...(hasForm(one.character, form) && { form }),
      ...(Object.hasOwn(system?.styles ?? {}, style ?? '') && { style }),
    })),
  );
  return matchOf({ ...replay, setup: { ...(arranged as Replay['setup']), teams }, game: system?.name }, content);
}

/** The definitions that a match is running. */
export function castOf(match: Match): GameContent {
  const { members, stage, rules, game } = worldOf(match).setup;
  const characters = new Map(
    members.map(({ character }) => inForm(character, undefined)).map((one) => [one.options, one]),
  );
  return [...characters.values(), stage, ...[rules ?? [], game ?? []].flat()];
}

/** A second match in the same position. */
export function copyOf(match: Match): Match {
  const copy = openingOf({ setup: match.setup, game: match.game?.name, starts: [] }, castOf(match));
  copy.load(match.save());
  return copy;
}

/** How long a script can let both sides rest, unless it is waiting for what will not come, as after a miss. */
function patienceFor(script: string, { buttons }: Match): number {
  const tokens = parseScript(script, 'script', buttons);
  if (tokens.some(({ until }) => until === 'struck')) return MAX_WAIT_TICKS;
  const pauses = tokens.filter(({ buttons, directions }) => buttons === 0 && directions.every((way) => way === 5));
  return pauses.reduce((sum, { directions, repeats }) => sum + directions.length * repeats, PERFORMANCE_TICKS.vain);
}

/** The first player's words for a script, until both sides have rested. `onStuck` is called if it is not over by then. */
export function* performance(script: string, take: Take, onStuck?: () => void): Generator<number> {
  const performer = controllerOf(script, take.match, 0);
  const patience = patienceFor(script, take.match);
  let [rest, idle] = [0, 0];
  while (rest < PERFORMANCE_TICKS.rest && idle < patience && take.tick < PERFORMANCE_TICKS.most && !take.fault) {
    const word = answerOf(performer, [], 0);
    yield word;
    const rests = isAtRest(take.match);
    rest = rests && performer.done ? rest + 1 : 0;
    idle = rests && word === 0 && !performer.done ? idle + 1 : 0;
  }
  if (!performer.done && !take.fault) onStuck?.();
}

function* rowsOf({ script, inputs, scriptTicks = inputs.length }: Recording, take: Take): Generator<readonly number[]> {
  if (script === undefined) return yield* inputs;
  for (const word of performance(script, take))
    yield (inputs[Math.min(take.tick, scriptTicks - 1)] ?? [0]).with(0, word);
  take.scriptTicks = take.inputs.length;
  yield* inputs.slice(scriptTicks);
}

/**
 * Plays a whole recording with some content. A dummy that reacts does so afresh: it holds back only on the tick of a
 * hit, so its old inputs would not guard a move whose startup has changed.
 */
export function perform(recording: Recording, content: GameContent): Take {
  const take = new Take(openingOf(recording, content), []);
  let dummy: Controller | undefined;
  let stint = 0;
  for (const row of rowsOf(recording, take)) {
    for (; recording.stints[stint]?.from === take.tick; stint++) {
      const settings = recording.stints[stint].dummy;
      const reacts =
        settings && (settings.guard !== 'none' || settings.reversal || settings.punish || 'tech' in settings);
      dummy = reacts ? controllerOf(settings, take.match, DUMMY) : undefined;
    }
    if (take.fault === undefined) take.record(dummy ? row.with(DUMMY, answerOf(dummy, row, row[DUMMY])) : row);
    else take.inputs.push(row);
  }
  return take;
}

/** A script can wait for what no longer happens. */
function answerOf(controller: Controller, words: readonly number[], otherwise: number): number {
  try {
    return controller.next(words);
  } catch {
    return otherwise;
  }
}

/** The first ticks of a take as a replay, with the checkpoints of the definitions that it runs now. */
export function replayOf(recording: Recording, take: Take, ticks: number): Replay {
  const match = openingOf(recording, castOf(take.match));
  const recorder = recordReplay(match);
  for (const words of take.inputs.slice(0, ticks)) {
    match.step(words);
    recorder.record(words);
  }
  return recorder.replay();
}

/** Follows characters and stages that have been given other names. */
export function renamed(recording: Recording, names: ReadonlyMap<string, string>): Recording {
  const now = (kind: 'fighter' | 'stage', name: string): string => names.get(keyOf({ kind, name })) ?? name;
  const { stage, teams } = recording.setup;
  const cast = teams.map((team) => team.map((one) => ({ ...one, character: now('fighter', one.character) })));
  return { ...recording, setup: { ...recording.setup, stage: now('stage', stage), teams: cast } };
}
