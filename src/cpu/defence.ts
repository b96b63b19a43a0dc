import { isJumping } from './double.js';
import type { Situation, Threat } from './eyes.js';
import { Stick } from './hands.js';
import { type Jump, TAKE_OFF_TICKS } from './jump.js';
import { type Facts, isGrab } from './moves.js';

// Lengths are pixels.

/** It guards an attack that would fall short by less than this: one that it sees, and one that it only expects. */
const MARGIN = { seen: 110, expected: 12 };
/** It guards a jumper within `gap`, but stands up only for one this low and close: crouching keeps a charge. */
const JUMPER = { gap: 110, standBelow: 95, standWithin: 60 };
/** From the middle of a projectile to the middle of a fighter whom it just touches, and a little more. */
const SHOT_CLEARANCE = 45;
/** From the middle of a usual fighter to its front. */
const BODY = 15;
/** It walks on until a projectile is this many ticks from touching. */
const SHOT_GUARD_TICKS = 8;
/** The height at which a jump attack lands on someone standing, and how far ahead. */
const JUMP_HIT = { height: 60, reach: 60 };

const guardFor = (facts: Facts | undefined): number =>
  facts?.state.attacks[0]?.guard === 'high' ? Stick.guardHigh : Stick.guardLow;

/** Whether it is a projectile that has not gone by. */
export const isIncoming = ({ actor, approach, distance }: Threat): boolean =>
  actor.kind === 'projectile' && (approach >= 0 || distance < SHOT_CLEARANCE);

/** In how many ticks an attack lands if both stay as they are, or `Infinity`. */
export function ticksToHit(threat: Threat, { foe, gap }: Situation): number {
  const { actor, facts, distance, approach } = threat;
  const never = Number.POSITIVE_INFINITY;
  if (!facts || isGrab(facts)) return never;
  if (actor.kind === 'projectile') return approach > 0 ? (distance - facts.reach - BODY) / approach : never;
  const isStillToHit = actor.animationTime < facts.lastActive && !actor.moveContact;
  const reaches = (actor === foe ? gap : distance - BODY) < facts.reach;
  return isStillToHit && reaches ? facts.startup - 1 - actor.animationTime : never;
}

/** Whether a forward jump begun now would be above the projectile for as long as they pass each other. */
function clears(jump: Jump, { actor, facts, distance, approach }: Threat): boolean {
  const span = jump.above(actor.z + (facts?.top ?? 0));
  if (!span || approach <= 0) return false;
  const ticksTo = (offset: number): number => (distance + offset - approach * TAKE_OFF_TICKS) / (approach + jump.speed);
  return ticksTo(-SHOT_CLEARANCE) > span[0] && ticksTo(SHOT_CLEARANCE) < span[1];
}

function againstShot(threat: Threat, { me }: Situation, jump: Jump): number | undefined {
  if (!isIncoming(threat)) return undefined;
  if (me.control.movement && clears(jump, threat)) return Stick.jumpIn;
  const isClose = threat.distance < SHOT_CLEARANCE + (threat.approach + jump.speed) * SHOT_GUARD_TICKS;
  return isClose ? guardFor(threat.facts) : undefined;
}

/** Jumps at someone who is winding up a projectile, from where the jump ends on them. */
function againstWindUp({ distance }: Threat, { me }: Situation, jump: Jump): number | undefined {
  const travel = (jump.above(JUMP_HIT.height)?.[1] ?? 0) * jump.speed;
  if (distance <= travel) return Stick.guardLow;
  return me.control.movement && distance < travel + JUMP_HIT.reach ? Stick.jumpIn : undefined;
}

function againstThreat(threat: Threat, situation: Situation, jump: Jump): number | undefined {
  const { actor, facts, distance } = threat;
  if (actor.kind === 'projectile') return againstShot(threat, situation, jump);
  if (facts?.shoots) return actor.stateTime <= facts.startup ? againstWindUp(threat, situation, jump) : undefined;
  const isSpent = actor === situation.foe && facts && actor.animationTime >= facts.lastActive;
  return !isSpent && distance < (facts?.reach ?? 0) + MARGIN.seen ? guardFor(facts) : undefined;
}

function againstJumper({ foe, gap, seesJump, habit, routine }: Situation): number | undefined {
  if (habit && isJumping(routine) && !foe.grounded && gap < habit.reach + MARGIN.expected) return guardFor(habit);
  if (!seesJump || gap >= JUMPER.gap) return undefined;
  return foe.z > JUMPER.standBelow || gap > JUMPER.standWithin ? Stick.guardLow : Stick.guardHigh;
}

/** This, not reaction, is what stops someone who mashes. */
function againstExpected({ me, gap, habit, routine, latest }: Situation): number | undefined {
  const attack = habit ?? latest;
  if (me.stun > 0) return guardFor(habit);
  if (!attack || attack.shoots || isGrab(attack) || isJumping(routine)) return undefined;
  return gap < attack.reach + MARGIN.expected ? guardFor(habit) : undefined;
}

/** Where to hold the stick against what it sees coming or expects, if there is any such thing. */
export function defend(situation: Situation, jump: Jump): number | undefined {
  const answers = situation.threats.map((threat) => againstThreat(threat, situation, jump));
  return againstJumper(situation) ?? answers.find((stick) => stick !== undefined) ?? againstExpected(situation);
}
