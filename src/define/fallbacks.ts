import type { Actor } from './actor.js';

/** The ids of the states to which the engine itself sends an actor. A fighter's come with the base module. */
export interface Fallbacks {
  /** When a reload has taken its state away. */
  readonly free: number;
  /** When a hold ends without a blow, or the last health goes without one. */
  readonly dropped: number;
  /** For an assist that has stayed too long. */
  readonly dismissed: number;
  /** For both sides of a broken throw. */
  readonly brokenAway: number;
  /** The rebounds, for which it is turned to the way that it will fly. */
  readonly offWall?: number;
  readonly offGround?: number;
  /** The poses that last until the next round. */
  readonly finalPoses: readonly number[];
  /** Where it starts. */
  first(self: Actor): number;
  /** Where it belongs if it cannot be in the state that it is about to enter. */
  instead(self: Actor, id: number, neutral: boolean): number | undefined;
  /** Where a borrowed state leaves it that has no way out of its own. */
  freed(self: Actor): number;
}

/** Any other actor starts in its first state, and is never held or sent elsewhere. */
export function startingIn(id: number): Fallbacks {
  return {
    free: id,
    dropped: id,
    dismissed: id,
    brokenAway: id,
    finalPoses: [],
    first: () => id,
    instead: () => undefined,
    freed: () => id,
  };
}
