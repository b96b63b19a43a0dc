import type { Answer } from '../search/question.js';
import type { Unreached } from '../unreached.js';

/** Where the fighters stand as the scripts begin. */
export interface Place {
  /** The closest distance from which the first move connects, or the farthest. A miss is a pixel beyond that. */
  readonly range: 'close' | 'tip';
  /** Player 2 has its back to the wall. */
  readonly corner: boolean;
  /** Pixels between their centres. */
  readonly distance: number;
}

/** An answer, with the script that takes the place of its player's in the scene. */
export interface Reply extends Omit<Answer, 'presses' | 'state'> {
  readonly state: number | null;
  readonly script: string;
}

/** Something that the character does to an opponent. */
export interface Scene {
  /** The names of its moves, their states' ids, and their input, such as `2MK > 236LP`. */
  readonly moves: readonly string[];
  readonly states: readonly number[];
  readonly input: string;
  readonly place: Place;
  /** The scripts that play it. */
  readonly p1: string;
  readonly p2: string;
}

/** A move that was guarded or has missed. */
export interface Punish extends Scene {
  readonly on: 'block' | 'miss';
  /** On block: how many ticks sooner the attacker can act. */
  readonly advantage: number | null;
  /** What player 2 lands before player 1 can guard. It is safe if there is none. */
  readonly answers: readonly Reply[];
}

/** A chain or a cancel, as early as it comes out, on an opponent who guards. */
export interface Blockstring extends Scene {
  /** For how many ticks player 2 can act, the one on which the next attack arrives included. */
  readonly gap: number;
  /** What player 2 can do other than guard. */
  readonly answers: readonly Reply[];
}

/** What player 1 can do after a knockdown. */
export interface Knockdown extends Scene {
  /** What touches player 2 on the first tick on which it can guard. */
  readonly meaty: readonly Reply[];
  /** The jump attacks among those after which nothing hits player 1 before it can guard, as they are scripted. */
  readonly safeJumps: readonly Reply[];
}

/** A scene that player 2 has no free answer to. */
export interface Trap extends Scene {
  /** An attack that lands whatever it does, or attacks that it must guard for ever. */
  readonly kind: 'unblockable' | 'endless';
  /** Of an endless one: each further copy of this after `p1` goes round once more. */
  readonly loop?: string;
  /** The answers that cost something, such as a burst. */
  readonly answers: readonly Reply[];
}

/** What was found about some of a character's moves. */
export interface Findings {
  readonly traps: Trap[];
  readonly punishes: Punish[];
  readonly strings: Blockstring[];
  readonly knockdowns: Knockdown[];
}

/** What an opponent can do about each of a character's moves. */
export interface AnswerReport extends Findings {
  /** What both fighters start with. */
  readonly meter: number;
  /** The variables that each player starts with: those that were given, and enough of those that moves cost. */
  readonly variables: readonly Readonly<Record<string, number>>[];
  readonly ticks: number;
  /** The messages of hooks that threw. */
  readonly errors: readonly string[];
  /** `answers` are the opponent's attacks that never came out. */
  readonly unreached: Unreached & { readonly answers: Unreached['states'] };
}
