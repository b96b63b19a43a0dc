import type { CompiledResult } from '../../define/compile/results.js';
import type { Self } from '../../define/self.js';
import { STANCE_BIT } from '../../define/vocabulary.js';
import { checkedCount, MAX_VALUE, times, UNIT, wholeOf } from '../../math/fixed.js';
import type { Entity } from '../entity.js';
import { ask } from '../machine/run.js';
import type { Contact } from './contact.js';
import { ticksUntilFree } from './timing.js';

// Fills in a contact from its attack and the victim's usual rules.

const HEAVY_DAMAGE = 80;
/** Meter that the attack leaves to the usual rules. */
const NOT_GIVEN = -1;
const REVERSAL_HITSTOP = 12;

export const isBlow = ({ outcome }: Contact): boolean =>
  outcome === 'hit' || outcome === 'block' || outcome === 'armor';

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

const computeDamage = (self: Self, damage: (self: Self) => number): number => checkedCount(damage(self), 'damage');

/** A function is asked once, and only if somebody needs the answer. */
export function baseDamageOf(contact: Contact): number {
  const { damage } = contact.attack;
  if (contact.baseDamage < 0) {
    contact.baseDamage = typeof damage === 'number' ? damage : ask(contact.attacker, computeDamage, 0, damage);
  }
  return contact.baseDamage;
}

/** Advantage holds for a hit on the first active tick. A later one leaves the same stun, and so more advantage. */
function attackerBusyOf(contact: Contact): number {
  if (contact.attackerBusy >= 0) return contact.attackerBusy;
  const { hitsDone, activeSince, stateTime } = contact.attacker;
  const lateness = hitsDone === 0 && activeSince > 0 ? stateTime + 1 - activeSince : 0;
  contact.attackerBusy = ticksUntilFree(contact.attacker) + lateness;
  return contact.attackerBusy;
}

function clear(contact: Contact): void {
  contact.clear();
  contact.advantage = undefined;
  contact.extraStun = 0;
  contact.gravity = contact.victim.program.gravity;
  contact.juggle = contact.attack.juggle;
  contact.reactionBy = contact.attacker;
  contact.reactionAuthor = contact.attacker.state.program;
}

function layOver(contact: Contact, result: CompiledResult | undefined): void {
  if (!result) return;
  contact.lay(result);
  if (result.givesStun) contact.advantage = result.advantage;
  contact.extraStun = result.extraStun + (result.givesStun ? 0 : contact.extraStun);
  contact.damage += result.extraDamage;
}

function layBlock(contact: Contact): void {
  const { results } = contact.attack;
  contact.spark = contact.sound = 'block';
  layOver(contact, results.block);
  if (contact.stanceBit === STANCE_BIT.air) layOver(contact, results.airBlock);
}

function layHit(contact: Contact): void {
  const { attack, stanceBit } = contact;
  const { results } = attack;
  contact.spark = contact.sound = undefined;
  contact.damage = baseDamageOf(contact);
  layOver(contact, results.hit);
  if (stanceBit === STANCE_BIT.air) layOver(contact, results.air);
  else if (stanceBit !== STANCE_BIT.standing) {
    layOver(contact, stanceBit === STANCE_BIT.lying ? results.lying : results.crouching);
  }
  layOver(contact, results.boxes?.get(contact.hitBoxTag));
  layOver(contact, results.boxes?.get(contact.hurtBoxTag));
  if (contact.counter) layOver(contact, results.counter);
}

function settleStun(contact: Contact): void {
  const { advantage } = contact;
  const lead = contact.attackerHitstop - contact.victimHitstop;
  if (advantage !== undefined) contact.stun = Math.max(0, attackerBusyOf(contact) + lead + advantage - 1);
  contact.stun += contact.extraStun;
}

/** Lets the victim's usual rules change a contact, whoever's hook is running. */
export function applyRule(contact: Contact, rule: 'weigh' | 'react'): void {
  const { victim, editor } = contact;
  contact.editor = victim;
  victim.program.hitRules?.[rule](victim.self, contact.view);
  contact.editor = editor;
}

function describeBlow(contact: Contact): void {
  const { attack, outcome } = contact;
  contact.attackerMeter = contact.victimMeter = NOT_GIVEN;
  if (outcome === 'block') layBlock(contact);
  else layHit(contact);
  settleStun(contact);
  const damage = Math.min((contact.damage * contact.damageFactor) / UNIT, MAX_VALUE);
  const { attackerMeter, victimMeter } = contact;
  contact.attackerMeter = contact.victimMeter = 0;
  // It keeps its fraction until the usual rules have scaled it.
  contact.damage = damage;
  if (contact.victim.fighter) applyRule(contact, 'weigh');
  else contact.damage = damage > 0 ? Math.max(1, wholeOf(damage, 'damage')) : 0;
  if (attackerMeter !== NOT_GIVEN) contact.attackerMeter = attackerMeter;
  if (victimMeter !== NOT_GIVEN) contact.victimMeter = victimMeter;
  const usual =
    (typeof attack.damage === 'number' ? attack.damage : contact.damage) >= HEAVY_DAMAGE ? 'heavyHit' : 'hit';
  contact.spark = outcome === 'armor' ? 'block' : (contact.spark ?? usual);
  contact.sound = outcome === 'armor' ? 'block' : (contact.sound ?? usual);
  if (outcome === 'armor') contact.shake = 0;
}

function describeReversal(contact: Contact): void {
  const reversal = contact.defence?.type === 'reversal' ? contact.defence : undefined;
  contact.attackerHitstop = contact.victimHitstop = reversal?.hitstop ?? REVERSAL_HITSTOP;
  contact.reflect = reversal?.reflect ?? false;
  contact.reaction = reversal?.to;
  contact.reactionBy = (reversal && contact.defender) ?? contact.victim;
  contact.spark = contact.sound = 'parry';
}

/** Fills in everything that follows from the outcome and from `counter`. */
export function describe(contact: Contact): void {
  clear(contact);
  if (isBlow(contact)) describeBlow(contact);
  else if (contact.outcome === 'reversal') describeReversal(contact);
  else if (contact.outcome === 'throw') contact.sound = 'throw';
}

export function isCounterHit({ outcome, victim }: Contact): boolean {
  return outcome === 'hit' && (victim.program.hitRules?.isCounter(victim.self) ?? false);
}

/** Notes the facts of a contact and fills it in. All contacts are measured before any hook runs. */
export function measure(contact: Contact): void {
  const { attacker, victim } = contact;
  const { world } = victim;
  contact.stanceBit = victim.stanceBit;
  contact.damageFactor = times(factorOf(world.at(attacker.root), 'damageDealt'), factorOf(victim, 'damageTaken'));
  contact.baseDamage = contact.attackerBusy = -1;
  contact.counter = isCounterHit(contact);
  if (world.hasHitHooks) {
    baseDamageOf(contact);
    attackerBusyOf(contact);
  }
  describe(contact);
}
