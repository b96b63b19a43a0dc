import { hurtAt, meet } from './boxes.js';
import type { Situation } from './eyes.js';
import { gateFor } from './gate.js';
import type { Hands } from './hands.js';
import { isGrab, type Move, worksIn } from './moves.js';

/** The moves that it could begin now. */
export interface Options {
  readonly usable: readonly Move[];
  /** Those that would reach the enemy. */
  readonly inReach: readonly Move[];
  /** Those in reach that are not grabs. */
  readonly strikes: readonly Move[];
}

/** In pixels: a projectile thrown from this close arrives as good as at once. */
export const POINT_BLANK = 110;

function reaches(move: Move, { me, foe, foeFrames, gap }: Situation): boolean {
  if (move.shoots && gap < POINT_BLANK) return true;
  if (foe.type !== 'attack' || !foe.grounded || isGrab(move)) return move.reach >= gap;
  // A limb can be hit from further off, but only at its height and while it is still out.
  return meet(move.hits, hurtAt(foeFrames, foe.animationTime + move.delay + 1), Math.abs(foe.x - me.x));
}

export function optionsOf(moves: readonly Move[], situation: Situation, hands: Hands): Options {
  const { me } = situation;
  const isOpen = gateFor(me);
  const usable = moves.filter(
    (move) => worksIn(move, me.stance === 'air') && hands.hasCharge(move.command.pattern, me.facing) && isOpen(move),
  );
  const inReach = usable.filter((move) => reaches(move, situation));
  return { usable, inReach, strikes: inReach.filter((move) => !isGrab(move)) };
}
