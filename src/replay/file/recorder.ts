import { characterOf } from '../../define/compile/forms.js';
import type { Program } from '../../define/compile/program.js';
import { VERSION } from '../../math/version.js';
import { hasWorld, type Match, worldOf } from '../../sim/match.js';
import { checkpointsOf } from './checkpoints.js';
import { changesOf, Log, type Sight } from './log.js';
import { REPLAY_LIMITS, type Replay, ReplayError } from './replay.js';
import { startsOf } from './starts.js';
import { inOrder, restOf } from './tracks.js';
import { Dial, Watcher } from './watcher.js';

/** Collects the inputs of a match, and what a player could see on each tick. */
export interface ReplayRecorder {
  /**
   * Call it after each `match.step`, with the same words. If the match was taken back with `load`, what had been
   * recorded from there on is replaced. Ticks after ten hours are left out.
   */
  record(inputs: ArrayLike<number>): void;
  /** The replay so far, or of its first `ticks` only. Recording can go on afterwards. */
  replay(ticks?: number): Replay;
}

class LoggedDial extends Dial {
  readonly log = new Log<Sight>();
  private readonly rest = restOf(this.field).value;
  private last: Sight = this.rest;

  note(tick: number): void {
    if (this.sight === this.last && !this.entered) return;
    this.last = this.sight;
    this.log.add(tick, this.sight);
  }

  rewind(tick: number): void {
    const { log } = this;
    log.rewind(tick);
    this.last = log.items.length > 0 ? log.items.at(-1) : this.rest;
  }
}

function refuseNamesakes(match: Match): void {
  const programs = worldOf(match).setup.members.map(({ program }) => program.forms[0]);
  // One character is compiled once for each style, from the same options.
  const differ = (a: Program, b: Program): boolean => characterOf(a).options !== characterOf(b).options;
  const twin = programs.find((one) => programs.some((other) => other.name === one.name && differ(one, other)));
  if (twin) throw new ReplayError(`two different characters are named "${twin.name}": a replay cannot tell them apart`);
}

/** Starts recording a match that has not been stepped yet. Its fighters' health, meter and variables may have been set. */
export function recordReplay(match: Match): ReplayRecorder {
  if (match.frame > 0) throw new ReplayError(`recording must begin before the first step, not at tick ${match.frame}`);
  const { setup, gameName, fingerprints, fighters, playerCount } = match;
  // A session takes anything that behaves as a match. Of a stand-in, only the inputs can be recorded.
  const watcher = hasWorld(match) ? new Watcher(match, LoggedDial) : undefined;
  const starts = watcher ? startsOf(match) : [];
  const dials = watcher?.dials ?? [];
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
      if (tick <= recorded) {
        watcher?.rewind(tick);
        for (let i = 0; i < dials.length; i++) dials[i].rewind(tick);
      }
      watcher?.look();
      for (let i = 0; i < dials.length; i++) dials[i].note(tick);
      recorded = tick;
    },
    replay(limit = match.frame) {
      if (watcher) refuseNamesakes(match);
      const ticks = Math.max(0, Math.min(Math.floor(limit), recorded));
      const inputs = Array.from({ length: playerCount }, (_, player) =>
        new Uint16Array(ticks).map((_, tick) => words[tick * playerCount + player]),
      );
      const all = dials.map(({ subject, field, log }) => ({ subject, field, changes: changesOf(log, field, ticks) }));
      const tracks = inOrder(all.filter(({ changes }) => changes.length > 0));
      const checks = watcher
        ? { checkpoints: checkpointsOf(tracks, fighters.length, ticks), tracks }
        : { checkpoints: [] };
      const game = gameName === undefined ? {} : { game: gameName };
      return { recordedBy: VERSION, setup, ...game, fingerprints, starts, ticks, inputs, ...checks };
    },
  };
}
