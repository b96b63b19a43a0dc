import type { CompiledAttack, CompiledDefence, Timing } from '../../define/compile/combat.js';
import { animationLeft } from '../body/animation.js';
import type { Entity } from '../entity.js';
import { resetAttack } from '../machine/enter.js';
import { ask } from '../machine/run.js';

export function inWindow(entity: Entity, { first, last }: Timing): boolean {
  return entity.stateTime >= first && entity.stateTime <= last;
}

function applies(entity: Entity, timing: Timing): boolean {
  return inWindow(entity, timing) && (!timing.when || ask(entity, timing.when, false));
}

/** The first defence of a type that works against an attribute now. */
export function defenceOf(
  entity: Entity,
  type: CompiledDefence['type'],
  attribute: number,
): CompiledDefence | undefined {
  const { defences } = entity.state;
  for (let i = 0; i < defences.length; i++) {
    const defence = defences[i];
    if (defence.type === type && defence.against & attribute && applies(entity, defence)) return defence;
  }
  return undefined;
}

/** Finds the state's attack for this tick, and lets its next hit begin when the delay is over. */
export function trackAttack(entity: Entity): CompiledAttack | undefined {
  const { attacks } = entity.state;
  let number = attacks.length;
  // The last that applies wins, so a narrow window or a condition can follow a general attack.
  while (number > 0 && !applies(entity, attacks[number - 1])) number--;
  if (number === 0) return undefined;
  const attack = attacks[number - 1];
  if (number !== entity.attackNumber) resetAttack(entity, number);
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
