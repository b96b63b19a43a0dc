import { type Match, worldOf } from '../../sim/match.js';
import { type Checkpoint, checkpointOf, REPLAY_LIMITS, type Replay, ReplayError } from './replay.js';

/** Collects the inputs of a match. */
export interface ReplayRecorder {
  /**
   * Call it after each `match.step`, with the same words. If the match was taken back with `load`, what had been
   * recorded from there on is replaced. Ticks after ten hours are left out.
   */
  record(inputs: ArrayLike<number>): void;
  /** The replay so far, or of its first `ticks` only. Recording can go on afterwards. */
  replay(ticks?: number): Replay;
}

/** One second with two fighters. More are checked less often, so that a file grows no faster. */
const CHECK_TICKS_PER_FIGHTER = 30;

function refuseNamesakes(match: Match): void {
  const programs = worldOf(match).setup.members.map(({ program }) => program);
  const twin = programs.find((one) => programs.some((other) => other !== one && other.name === one.name));
  if (twin) throw new ReplayError(`two different characters are named "${twin.name}": a replay cannot tell them apart`);
}

/** Starts recording a match that has not been stepped yet. Its fighters' health and meter may have been set. */
export function recordReplay(match: Match): ReplayRecorder {
  if (match.frame > 0) throw new ReplayError(`recording must begin before the first step, not at tick ${match.frame}`);
  const { setup, gameName, fingerprints, fighters, playerCount } = match;
  const starts = fighters.flatMap(({ health, maxHealth, meter }, fighter) => {
    // Where a hook may give a fighter another start, even the usual one has to be written down.
    const hasHook = worldOf(match).fighters[fighter].program.shared.onRoundStart.length > 0;
    return health === maxHealth && meter === 0 && !hasHook ? [] : { fighter, health, meter };
  });
  const interval = CHECK_TICKS_PER_FIGHTER * Math.max(2, fighters.length);
  const present = (): Checkpoint[] => fighters.map((_, fighter) => checkpointOf(match, fighter));
  const checkpoints: Checkpoint[] = [];
  let words = new Uint16Array(1024 * playerCount);
  let recorded = 0;

  return {
    record(inputs) {
      const tick = match.frame;
      if (tick > REPLAY_LIMITS.ticks) return;
      if (tick < 1 || tick > recorded + 1) throw new ReplayError('record must be called after every step');
      if (tick * playerCount > words.length) {
        const grown = new Uint16Array(words.length * 2);
        grown.set(words);
        words = grown;
      }
      for (let player = 0; player < playerCount; player++) words[(tick - 1) * playerCount + player] = inputs[player];
      while (checkpoints.length > 0 && checkpoints[checkpoints.length - 1].tick >= tick) checkpoints.pop();
      if (tick % interval === 0) checkpoints.push(...present());
      recorded = tick;
    },
    replay(limit = match.frame) {
      refuseNamesakes(match);
      const ticks = Math.max(0, Math.min(Math.floor(limit), recorded));
      const last = ticks === match.frame && ticks % interval > 0 ? present() : [];
      const inputs = Array.from({ length: playerCount }, (_, player) =>
        new Uint16Array(ticks).map((_, tick) => words[tick * playerCount + player]),
      );
      const kept = checkpoints.filter(({ tick }) => tick <= ticks);
      const game = gameName === undefined ? {} : { game: gameName };
      return { setup, ...game, fingerprints, starts, ticks, inputs, checkpoints: [...kept, ...last] };
    },
  };
}
