import { VERSION } from '../../math/version.js';
import type { Match } from '../../sim/match.js';
import type { Snapshot } from '../../sim/snapshot.js';
import { checkerOf, type Divergence } from './checker.js';
import { changedContent, type GameContent, matchOf, type ReplayContent } from './content.js';
import { lastCheckedOf, type Replay } from './replay.js';

export type { Divergence };

/** Plays a replay in a match of its own. */
export interface ReplayPlayer {
  /** Draw it and read it, but leave stepping to the player. `match.frame` is the position. */
  readonly match: Match;
  /** One line for each character, stage or rules that has changed since the recording. */
  readonly warnings: readonly string[];
  /** Another version of statedef recorded it, which may explain a divergence without warnings. */
  readonly isFromOtherVersion: boolean;
  /** The first tick that differed, among those played so far. Playback goes on regardless. */
  readonly divergence: Divergence | undefined;
  /** Plays one tick. At the end it does nothing and returns false. */
  step(): boolean;
  /** Goes to just after a tick, or to the nearer end. What has been played once is reached from a snapshot close by. */
  seek(tick: number): void;
}

/** Snapshots are two seconds apart, or further where that would make too many. */
const KEYFRAMES = { ticks: 120, most: 2048 };

/** Opens a replay at tick 0. Throws a `ReplayError` if content that it names is missing. */
export function playReplay(replay: Replay, content: ReplayContent): ReplayPlayer;
/** A replay that was recorded in a game needs that game among the content. */
export function playReplay(replay: Replay, content: GameContent): ReplayPlayer;
export function playReplay(replay: Replay, content: GameContent): ReplayPlayer {
  const { ticks, inputs } = replay;
  const match = matchOf(replay, content);
  const spacing = Math.max(KEYFRAMES.ticks, Math.ceil(ticks / KEYFRAMES.most));
  const keyframes: Snapshot[] = [match.save()];
  const words = inputs.map(() => 0);
  const check = checkerOf(replay, match);
  const lastChecked = lastCheckedOf(replay);
  let checked = 0;
  let divergence: Divergence | undefined;

  function step(): boolean {
    if (match.frame >= ticks) return false;
    for (let player = 0; player < words.length; player++) words[player] = inputs[player][match.frame];
    match.step(words);
    if (match.frame === keyframes.length * spacing) keyframes.push(match.save());
    if (match.frame > checked && checked < lastChecked) {
      checked = match.frame;
      divergence ??= check();
    }
    return true;
  }

  return {
    match,
    warnings: changedContent(replay, match),
    isFromOtherVersion: replay.recordedBy !== VERSION,
    get divergence() {
      return divergence;
    },
    step,
    seek(tick) {
      const goal = Math.max(0, Math.min(Math.floor(tick) || 0, ticks));
      const keyframe = keyframes[Math.min(Math.floor(goal / spacing), keyframes.length - 1)];
      if (goal < match.frame || keyframe.frame > match.frame) match.load(keyframe);
      while (match.frame < goal) step();
    },
  };
}
