import type { Self } from '../../define/self.js';
import { checkedCount, toFixed, UNIT } from '../../math/fixed.js';
import type { Entity } from '../entity.js';
import { ask } from '../machine/run.js';
import type { Contact } from './contact.js';
import { ticksUntilFree } from './timing.js';

/** The sum of the changes that a host's attachments make, as a factor in thousandths. A sum has no order. */
function factorOf(host: Entity | undefined, trait: 'damageDealt' | 'damageTaken'): number {
  if (!host?.referenced) return UNIT;
  const { actors, fighters, head } = host.world;
  let factor = UNIT;
  for (let slot = fighters.length; slot < head.slots; slot++) {
    if (actors[slot].active && actors[slot].host === host.ref) factor += actors[slot].program[trait] - UNIT;
  }
  return Math.max(0, factor);
}

let computeDamage: (self: Self) => number;
const checkedDamage = (self: Self): number => checkedCount(computeDamage(self), 'damage');

function baseDamage({ attack, attacker }: Contact): number {
  if (typeof attack.damage === 'number') return attack.damage;
  computeDamage = attack.damage;
  return ask(attacker, checkedDamage, 0);
}

function damageOf(contact: Contact): number {
  const { attack, attacker, victim, outcome } = contact;
  const { world } = victim;
  const { scaling } = world.setup.combat;
  const base = outcome === 'block' ? attack.chip : baseDamage(contact) + (contact.counter ? attack.counterDamage : 0);
  const share =
    outcome === 'hit' && victim.fighter
      ? toFixed(scaling[Math.min(victim.fighter.comboHits, scaling.length - 1)])
      : UNIT;
  const factor = ((factorOf(world.at(attacker.root), 'damageDealt') * factorOf(victim, 'damageTaken')) / UNIT) | 0;
  // Scaling never turns a hit into nothing.
  const least = base > 0 && factor > 0 && share > 0 ? 1 : 0;
  return Math.max(least, Math.min((base * share * factor) / (UNIT * UNIT), 1e9) | 0);
}

/** Advantage holds for a hit on the first active tick. A later one leaves the same stun, and so more advantage. */
function stunOf({ attack, attacker, outcome, counter }: Contact): number {
  const advantage = outcome === 'block' ? attack.onBlock : attack.onHit;
  const bonus = counter ? attack.counterStun : 0;
  if (advantage === undefined) return (outcome === 'block' ? attack.blockstun : attack.hitstun) + bonus;
  const lateness =
    attacker.hitsDone === 0 && attacker.activeSince > 0 ? attacker.stateTime + 1 - attacker.activeSince : 0;
  return Math.max(0, ticksUntilFree(attacker) + lateness + advantage - 1) + bonus;
}

/** Works out a contact's numbers. All contacts are measured before any is applied. */
export function measure(contact: Contact): void {
  const { outcome, victim } = contact;
  contact.counter = outcome === 'hit' && victim.fighter !== undefined && victim.state.type === 'attack';
  const hurts = outcome === 'hit' || outcome === 'block' || outcome === 'armor';
  contact.damage = hurts ? damageOf(contact) : 0;
  contact.stun = hurts ? stunOf(contact) : 0;
}
