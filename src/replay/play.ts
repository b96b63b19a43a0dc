import { Base } from '../define/base-ids.js';
import { Place } from '../define/problems.js';
import { didYouMean } from '../define/suggest.js';
import { flag, shape, whole } from '../define/validate/schema.js';
import { type FighterEntity, POINT } from '../sim/entity.js';
import { StateError } from '../sim/machine/state-error.js';
import { type Match, worldOf } from '../sim/match.js';
import { type Arrangement, arrangeMatch, SHORTHANDS } from './arrange.js';
import { recordReplay } from './file/recorder.js';
import type { Replay } from './file/replay.js';
import type { Dummy } from './script/dummy.js';
import { MAX_SCRIPT_TICKS } from './script/parse.js';
import { MAX_WAIT_TICKS, WaitError } from './script/perform.js';
import { hasControl } from './script/seat.js';
import { controllerOf, isDummy, type Side } from './script/side.js';
import { SyncError, SyncTest } from './sync-test.js';
import { tableAround } from './trace/table.js';
import { Trace } from './trace/trace.js';
import { Tracer } from './trace/tracer.js';

interface RunOptions<Player> extends Arrangement {
  /** `p1`, `p2` and so on: a script or a dummy. A player who has neither stands still. */
  readonly [player: `p${number}`]: Player | undefined;
  /** How long to run. Default: until the scripts have ended and everything has come to rest. */
  readonly ticks?: number;
  /** Whether each tick is rolled back and run again, to catch hooks that are not pure. Default true. */
  readonly syncTest?: boolean;
}

/** A match, and who plays it. */
export type PlayOptions = RunOptions<string | Dummy>;

/** A run could not be finished. The message ends with a table of the ticks around the point. */
export class PlayError extends Error {
  override readonly name = 'PlayError';

  /** @internal */
  constructor(
    /** A hook threw, a tick failed the sync test, or a wait never ended. */
    override readonly cause: StateError | SyncError | WaitError,
    /** The run up to there. */
    readonly trace: Trace,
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

function seat(options: RunOptions<Side>): { match: Match; sides: Side[] } {
  const { ticks, syncTest, ...rest } = options;
  const place = new Place({ character: 'play' });
  shape(OWN_OPTIONS)({ ticks, syncTest }, place);
  const isSide = (key: string): key is `p${number}` => /^p[1-9]\d*$/.test(key);
  const arrangement = Object.fromEntries(Object.entries(rest).filter(([key]) => !isSide(key)));
  for (const key of Object.keys(arrangement)) {
    // `createMatch` refuses unknown keys, but cannot suggest the ones that are not its own.
    const hint = key in SHORTHANDS ? '' : didYouMean(key, Object.keys({ ...SHORTHANDS, ...OWN_OPTIONS }));
    if (hint) place.at(key).error(`unknown key.${hint}`);
  }
  place.throwIfInvalid();
  const match = arrangeMatch(arrangement as unknown as Arrangement);
  for (const key of Object.keys(rest).filter(isSide)) {
    if (options[key] === undefined || Number(key.slice(1)) <= match.playerCount) continue;
    place.at(key).error(`the match has no player after p${match.playerCount}`);
  }
  place.throwIfInvalid();
  return { match, sides: Array.from({ length: match.playerCount }, (_, i) => options[`p${i + 1}`] ?? '') };
}

/** Runs scripts and dummies in a new match, without a screen, and returns what happened. */
export function play(options: PlayOptions): Trace {
  return playParsed(options);
}

/** `play`, also for scripts that are parsed already, whose errors can name their file. */
export function playParsed(options: RunOptions<Side>): Trace {
  const { match, sides } = seat(options);
  const controllers = sides.map((side, player) => controllerOf(side, match, player));
  // Dummies choose last, as they answer what the scripts do on the same tick.
  const order = [...sides.keys()].sort((a, b) => Number(isDummy(sides[a])) - Number(isDummy(sides[b])));
  const recorder = recordReplay(match);
  const tracer = new Tracer(match, options.syncTest === false ? match : new SyncTest(match));
  const trace = new Trace(match, tracer.ticks, tracer.refusals, (): Replay => recorder.replay());
  const inputs = sides.map(() => 0);
  let scriptsEnd = 0;

  function isOver(): boolean {
    if (options.ticks !== undefined) return match.frame >= options.ticks;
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
    }
  } catch (error) {
    const isKnown = error instanceof StateError || error instanceof SyncError || error instanceof WaitError;
    throw isKnown ? new PlayError(error, trace) : error;
  }
  return trace;
}
