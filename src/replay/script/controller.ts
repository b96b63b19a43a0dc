/** Plays one player of a match. It keeps its own place, so make a new one after taking the match back. */
export interface Controller {
  /**
   * The `Input` word for the coming step; call it once before each. `inputs` has the other players' words for that step,
   * which lets a dummy guard a move of startup 1. Without it, they are taken to hold what they held.
   */
  next(inputs?: ArrayLike<number>): number;
  /** It has nothing left to do, or for a dummy, nothing under way. */
  readonly done: boolean;
}
