import type { Program } from '../define/compile/program.js';
import { isIncoming } from './defence.js';
import type { Situation } from './eyes.js';
import { factsOf, isFree, isGrab, isInvulnerable, type Move, movesOf, strongest } from './moves.js';
import type { Options } from './options.js';

// Each of these picks the attack that a situation calls for, if it calls for one. Lengths are pixels.

/** A motion can be entered during hitstop, so a cancel may take this many ticks more than the enemy's stun. */
const CANCEL_SLACK = 4;
/** It strikes on the way down from this height, and counts on drifting this much closer meanwhile. */
const JUMP_ATTACK = { height: 85, drift: 20 };
/** It meets a jumper who is this low and close, with a move that is this quick and hits this high. */
const ANTI_AIR = { foeHeight: 100, gap: 65, delay: 12, top: 90 };

const startsCombo = (move: Move): boolean => !isFree(move) || move.state.addons.some((addon) => addon.cancelsInto);

/** What to turn a hit into: one of the state's own follow-ups, or a cancel that still combos. */
export function followUp({ me, foe }: Situation, { strikes }: Options, program: Program): Move | undefined {
  const state = factsOf(program, me.stateId)?.state;
  if (!state) return undefined;
  const targets = state.addons.flatMap((addon) => addon.cancelsInto ?? []);
  const cancels = strikes.filter(
    (move) =>
      move.delay < foe.stun + CANCEL_SLACK && targets.some((to) => to === move.entry.id || move.entry.hasTag(`${to}`)),
  );
  return strongest([...movesOf(program, state.commands), ...cancels]);
}

export function jumpAttack({ me, gap, isFalling }: Situation, { usable }: Options): Move | undefined {
  if (!isFalling || me.z >= JUMP_ATTACK.height) return undefined;
  return strongest(usable.filter((move) => move.reach + JUMP_ATTACK.drift >= gap));
}

export function antiAir({ foe, gap, seesJump }: Situation, { usable }: Options): Move | undefined {
  if (!seesJump || foe.z >= ANTI_AIR.foeHeight || gap >= ANTI_AIR.gap) return undefined;
  const answers = usable.filter((move) => move.top > ANTI_AIR.top && move.delay < ANTI_AIR.delay && isFree(move));
  return strongest(answers, isInvulnerable);
}

/** For how many more ticks the enemy can be seen to be helpless on the ground. */
function openingOf({ foe, foeFacts, seesFoeState, isAlert, threats }: Situation): number {
  if (!isAlert || foe.z > 0 || foe.stance === 'lying' || foe.control.ability) return 0;
  // Someone who is recovering behind their own fireball is not open.
  if (threats.some(isIncoming)) return 0;
  if (foe.comboHits > 0) return foe.stun / foe.timeScale;
  if (!foeFacts || foeFacts.state.guard || foe.type === 'hitReceive') return 0;
  const isStillToHit = foeFacts.shoots ? foe.stateTime < foeFacts.startup : foe.animationTime < foeFacts.lastActive;
  const isPlain = foe.type !== 'attack' || foe.moveBlocked || seesFoeState;
  return isPlain && !isStillToHit ? foe.animationLeft : 0;
}

export function punish(situation: Situation, { strikes }: Options): Move | undefined {
  const opening = openingOf(situation);
  const inTime = strikes.filter((move) => move.delay <= opening && !(move.shoots && isFree(move)));
  return strongest(inTime, startsCombo);
}

/** Guarding does nothing against a habit of throws, and little against one of projectiles: it strikes first. */
export function preempt({ foe, habit, threats }: Situation, { strikes }: Options): Move | undefined {
  if (!habit || !(isGrab(habit) || habit.shoots) || threats.some(isIncoming)) return undefined;
  if (!foe.grounded || foe.stance === 'lying') return undefined;
  const quick = strikes.filter((move) => !move.shoots && !isInvulnerable(move));
  return quick.sort((a, b) => a.delay - b.delay)[0];
}
