import type { Presses } from '../../replay/script/spelling.js';

/** What one player wants to know about the ticks that follow. Ticks are values of `match.frame` after a step. */
export interface Question {
  /** Who answers, from 0. */
  readonly player: number;
  /**
   * What each player presses from the next tick on, relative to facing. The last press stays held, and the entry of the
   * one who answers is not read. Once its presses are over, the enemy guards whatever it can. Default: nothing.
   */
  readonly others?: readonly Presses[];
  /** The player to beat. Default: the one with the nearest enemy. */
  readonly enemy?: number;
  /**
   * `hit` looks for what lands before the enemy can guard, `escape` also for what gets away without guarding, and `any`
   * (the default) for guards too. `meaty` looks for what touches the enemy on the very tick on which it can guard again.
   */
  readonly goal?: 'any' | 'escape' | 'hit' | 'meaty';
  /** The first and the last tick on which a move may begin. Its motion may be entered sooner. */
  readonly earliest?: number;
  readonly latest?: number;
  /** Once something hits, a walk, dash or jump before a move is tried only forward, and at its earliest. Default false. */
  readonly quick?: boolean;
}

/** From the best to the least. */
export const OUTCOMES = ['hits', 'meaty', 'trades', 'catches', 'breaks', 'evades', 'guards'] as const;

/**
 * An answer `hits` before the enemy can guard, `trades` hits with it, or is `meaty`. It `catches` the attack with a parry,
 * a reflection or armor, `breaks` a throw, `evades` without being touched, or `guards`.
 */
export type Outcome = (typeof OUTCOMES)[number];

/** Something that works. */
export interface Answer {
  readonly outcome: Outcome;
  /** The name of the state or the mechanic. */
  readonly name: string;
  /** The id of the state, if it is a move. */
  readonly state: number | undefined;
  /** Such as `623HP` or `j.MK`. */
  readonly input: string;
  /** What comes first, such as `Guard` and `Dash forward`. */
  readonly after: readonly string[];
  /** It works if it begins on this tick, or on any of the `window` ticks from there. Both are 0 for what is only held. */
  readonly tick: number;
  readonly window: number;
  /** Of the move alone, when it begins on `tick`. */
  readonly damage: number;
  /** It spends meter, or something else. */
  readonly paid: boolean;
  /** It is a throw that the enemy can break. */
  readonly breakable: boolean;
  /** From the tick after the question's, relative to facing. Nothing is held after them. */
  readonly presses: Presses;
}

/** Sorts the better answer first: by outcome, then the one with less before it, more damage, and a wider window. */
export const byMerit = (a: Answer, b: Answer): number =>
  OUTCOMES.indexOf(a.outcome) - OUTCOMES.indexOf(b.outcome) ||
  a.after.length - b.after.length ||
  b.damage - a.damage ||
  b.window - a.window;

/** Whether it lands a hit that cannot be guarded. */
export const lands = ({ outcome }: Pick<Answer, 'outcome'>): boolean => outcome === 'hits' || outcome === 'trades';
