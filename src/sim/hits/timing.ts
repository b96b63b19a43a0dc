import type { CompiledAttack, Timing } from '../../define/compile/combat.js';
import { animationLeft } from '../body/animation.js';
import type { Entity } from '../entity.js';
import { resetAttack } from '../machine/enter.js';
import { ask } from '../machine/run.js';

export function covers({ first, last, firstFrame, lastFrame }: Timing, time: number, frame: number): boolean {
  return time >= first && time <= last && frame >= firstFrame && frame <= lastFrame;
}

export const inWindow = (entity: Entity, timing: Timing): boolean =>
  covers(timing, entity.stateTime, entity.frameIndex);

export function applies(entity: Entity, timing: Timing): boolean {
  return inWindow(entity, timing) && (timing.when === undefined || ask(entity, timing.when, false));
}

/** Another attack is the same swing if it could have been the one that has landed, or if it says so. */
function continuesSwing(entity: Entity, attack: CompiledAttack): boolean {
  if (entity.hitsDone === 0 || attack.type !== 'attack') return false;
  if (attack.sameHit) return true;
  const previous = entity.attackNumber > 0 ? entity.state.attacks[entity.attackNumber - 1] : undefined;
  // A projectile of several hits counts them by its durability, so it may end on another attack.
  if (previous?.type !== 'attack' || (previous.hits > 1 && entity.program.kind === 'projectile')) return false;
  return covers(attack, entity.struckAt, entity.struckFrame);
}

/** Finds the state's attack for this tick, and lets its next hit begin when the delay is over. */
export function trackAttack(entity: Entity): CompiledAttack | undefined {
  const { attacks } = entity.state;
  let number = attacks.length;
  // The last that applies wins, so a narrow window or a condition can follow a general attack.
  while (number > 0 && !applies(entity, attacks[number - 1])) number--;
  if (number === 0) return undefined;
  const attack = attacks[number - 1];
  if (number !== entity.attackNumber && !continuesSwing(entity, attack)) resetAttack(entity, number);
  entity.attackNumber = number;
  if (!entity.frozen && entity.hitDelay > 0 && --entity.hitDelay === 0 && entity.hitsDone < attack.hits) {
    entity.struckFighters = entity.struckObjects = 0;
  }
  return attack;
}

/** In how many ticks an attacker can act: what its addons say, or else when its animation ends. */
export function ticksUntilFree(entity: Entity): number {
  const { addons } = entity.state;
  let ticks = -1;
  for (let i = 0; i < addons.length; i++) {
    const { ticksLeft } = addons[i];
    const left = ticksLeft ? ask(entity, ticksLeft, -1) : -1;
    if (left >= 0 && (ticks < 0 || left < ticks)) ticks = left;
  }
  return ticks < 0 ? animationLeft(entity) : ticks;
}
