import { Base } from '../define/base-ids.js';
import { Place } from '../define/problems.js';
import { didYouMean } from '../define/suggest.js';
import { flag, shape, whole } from '../define/validate/schema.js';
import { type FighterEntity, POINT } from '../sim/entity.js';
import { StateError } from '../sim/machine/state-error.js';
import { type Match, worldOf } from '../sim/match.js';
import { type Arrangement, arrangeMatch, SHORTHANDS } from './arrange.js';
import { recordReplay } from './file/recorder.js';
import { type Replay, withTick } from './file/replay.js';
import { type Opening, type Resumption, resume } from './resume.js';
import type { Dummy } from './script/dummy.js';
import { MAX_SCRIPT_TICKS } from './script/parse.js';
import { MAX_WAIT_TICKS, WaitError } from './script/perform.js';
import { hasControl } from './script/seat.js';
import { controllerOf, isDummy, type Side } from './script/side.js';
import { SyncError, SyncTest } from './sync-test.js';
import { tableAround } from './trace/table.js';
import { Trace } from './trace/trace.js';
import { Tracer } from './trace/tracer.js';

interface Players<Player> {
  /** `p1`, `p2` and so on: a script or a dummy. A player who has neither stands still. */
  readonly [player: `p${number}`]: Player | undefined;
  /** How long to run. Default: until the scripts have ended and everything has come to rest. */
  readonly ticks?: number;
  /** Whether each tick is rolled back and run again, to catch hooks that are not pure. Default true. */
  readonly syncTest?: boolean;
}

interface RunOptions<Player> extends Arrangement, Players<Player> {}

/** A match, and who plays it. */
export type PlayOptions = RunOptions<string | Dummy>;

/** A moment of a replay, and who plays on from it. A player who is `'recorded'` goes on with the replay's inputs. */
export interface ResumeOptions<From = Replay> extends Resumption<From>, Players<string | Dummy> {}

/** A run could not be finished. The message ends with a table of the ticks around the point. */
export class PlayError extends Error {
  override readonly name = 'PlayError';

  /** @internal */
  constructor(
    /** A hook threw, a tick failed the sync test, or a wait never ended. */
    override readonly cause: StateError | SyncError | WaitError,
    /** The run up to there. */
    readonly trace: Trace,
    /** @internal The run as a replay that goes on to try the tick that failed. */
    readonly attempt: () => Replay,
  ) {
    const tick = cause instanceof WaitError ? cause.since : Math.min(cause.tick, trace.match.frame);
    super(`${cause.message}\n\n${tableAround(trace, tick)}`);
  }
}

function isAtRest(entity: FighterEntity, jumps: boolean): boolean {
  const { fighter, state, grounded, hitstop, moveCount, world } = entity;
  if (fighter.role !== POINT) return !entity.onStage;
  if (state.id === Base.dead || world.host.round.phase === 'over') return true;
  const isStill = grounded && moveCount === 0 && fighter.pushTicks === 0;
  return hasControl(entity) && hitstop === 0 && entity.buffered === 0 && (jumps || isStill);
}

function hasSettled(match: Match, sides: readonly Side[]): boolean {
  const { fighters, actors, setup, head } = worldOf(match);
  const jumps = (side: Side): boolean => isDummy(side) && side.stance === 'jump';
  return (
    head.superFreeze === 0 &&
    fighters.every((entity) => isAtRest(entity, jumps(sides[setup.members[entity.id].player]))) &&
    !actors.some((entity) => entity.live && entity.program.kind === 'projectile')
  );
}

const OWN_OPTIONS = { ticks: whole(0, MAX_SCRIPT_TICKS), syncTest: flag };

const isSide = (key: string): key is `p${number}` => /^p[1-9]\d*$/.test(key);

function arranged(arrangement: object, place: Place): Opening {
  for (const key of Object.keys(arrangement)) {
    // `createMatch` refuses unknown keys, but cannot suggest the ones that are not its own.
    const hint = key in SHORTHANDS ? '' : didYouMean(key, Object.keys({ ...SHORTHANDS, ...OWN_OPTIONS }));
    if (key === 'tick') place.at(key).error('is the tick of a replay, and needs from. Did you mean "ticks"?');
    else if (hint) place.at(key).error(`unknown key.${hint}`);
  }
  place.throwIfInvalid();
  const match = arrangeMatch(arrangement as Arrangement);
  return { match, recorder: recordReplay(match) };
}

function seat(options: RunOptions<Side> | ResumeOptions): Opening & { sides: Side[] } {
  const { ticks, syncTest, ...rest } = options;
  const place = new Place({ character: 'play' });
  shape(OWN_OPTIONS)({ ticks, syncTest }, place);
  const start: object = Object.fromEntries(Object.entries(rest).filter(([key]) => !isSide(key)));
  const opening = 'from' in start ? resume(start as Resumption, place) : arranged(start, place);
  const { playerCount } = opening.match;
  for (const key of Object.keys(rest).filter(isSide)) {
    if (options[key] === undefined || Number(key.slice(1)) <= playerCount) continue;
    place.at(key).error(`the match has no player after p${playerCount}`);
  }
  place.throwIfInvalid();
  return { ...opening, sides: Array.from({ length: playerCount }, (_, i) => options[`p${i + 1}`] ?? '') };
}

/** Runs scripts and dummies in a new match, or from a moment of a replay, without a screen, and returns what happened. */
export function play(options: PlayOptions | ResumeOptions): Trace {
  return playParsed(options);
}

/** `play`, also for scripts that are parsed already, whose errors can name their file. What `follow` returns runs after each step. */
export function playParsed(options: RunOptions<Side> | ResumeOptions, follow?: (match: Match) => () => void): Trace {
  const { match, recorder, recorded, sides } = seat(options);
  const controllers = sides.map(
    (side, player) => (side === 'recorded' && recorded?.(player)) || controllerOf(side, match, player),
  );
  // Dummies choose last, as they answer what the scripts do on the same tick.
  const order = [...sides.keys()].sort((a, b) => Number(isDummy(sides[a])) - Number(isDummy(sides[b])));
  const tracer = new Tracer(match, options.syncTest === false ? match : new SyncTest(match));
  const trace = new Trace(match, tracer.ticks, tracer.refusals, (): Replay => recorder.replay());
  const inputs = sides.map(() => 0);
  const afterStep = follow?.(match);
  const first = match.frame;
  let scriptsEnd = first;

  function isOver(): boolean {
    if (options.ticks !== undefined) return match.frame >= first + options.ticks;
    if (controllers.some(({ done }, player) => !done && !isDummy(sides[player]))) {
      scriptsEnd = match.frame + 1;
      return false;
    }
    const waited = match.frame - scriptsEnd;
    return (
      waited >= MAX_WAIT_TICKS || (waited > 0 && controllers.every(({ done }) => done) && hasSettled(match, sides))
    );
  }

  try {
    while (!isOver()) {
      for (const player of order) inputs[player] = controllers[player].next(inputs);
      tracer.step(inputs);
      recorder.record(inputs);
      afterStep?.();
    }
  } catch (error) {
    const isKnown = error instanceof StateError || error instanceof SyncError || error instanceof WaitError;
    if (!isKnown) throw error;
    throw new PlayError(error, trace, () =>
      error instanceof WaitError ? trace.replay() : withTick(trace.replay(), inputs),
    );
  }
  return trace;
}
