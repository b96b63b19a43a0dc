import { isFighting } from '../body/vitals.js';
import type { Entity } from '../entity.js';
import { destroy } from '../lifecycle.js';
import { force } from '../machine/resolve.js';
import { drive } from '../machine/run.js';
import { raise } from '../machine/signals.js';
import { placeFollowers } from '../phases/contact.js';
import type { World } from '../world.js';
import { applyContact, report } from './apply.js';
import { settleClashes, wear } from './clashes.js';
import { collectContacts } from './collect.js';
import { type Contact, type ContactList, MARK } from './contact.js';
import { measure } from './damage.js';
import { judgeContacts } from './judge.js';
import { outweighs, react } from './reactions.js';
import { breakAway, startHold } from './throws.js';

/** Collects every overlap, then resolves them together. */
export function resolveHits(world: World): void {
  if (!isFighting(world)) return;
  const { contacts } = world;
  if (collectContacts(world)) settleClashes(world);
  if (contacts.length === 0) return;
  judgeContacts(contacts);
  forEach(contacts, measure);
  forEach(contacts, applyContact);
  forEach(contacts, tellAttacker);
  forEach(contacts, tellVictim);
  forEach(contacts, answerReversal);
  forEach(contacts, changeStates);
  forEach(contacts, wearProjectile);
  forEach(contacts, clearMarks);
  placeFollowers(world);
}

function forEach({ all, length }: ContactList, action: (contact: Contact) => void): void {
  for (let i = 0; i < length; i++) if (all[i].outcome !== 'void') action(all[i]);
}

/** Whether no other contact of its kind on the same victim weighs more. A victim hears and reacts only to that one. */
function isForemost(contact: Contact): boolean {
  const { all, length } = contact.victim.world.contacts;
  for (let i = 0; i < length; i++) {
    const other = all[i];
    if (other === contact || other.victim !== contact.victim) continue;
    const rivals = other.outcome === contact.outcome || (other.outcome === 'hit' && contact.outcome === 'block');
    if (rivals && outweighs(other, contact)) return false;
  }
  return true;
}

function tellAttacker({ attacker, victim, outcome }: Contact): void {
  if (outcome !== 'hit' && outcome !== 'armor' && outcome !== 'block') return;
  attacker.struck = victim;
  drive(attacker, raise, outcome === 'block' ? 'hitBlocked' : 'hitLanded');
  attacker.struck = undefined;
}

/** The state that was hit hears it, before any reaction. If it then changes state, that is its reaction. */
function tellVictim(contact: Contact): void {
  const { victim, outcome } = contact;
  if ((outcome !== 'hit' && outcome !== 'armor' && outcome !== 'block') || !isForemost(contact)) return;
  const { visit } = victim;
  drive(victim, raise, outcome === 'block' ? 'guarded' : 'hitTaken');
  if (victim.visit !== visit && victim.health > 0) victim.marks |= MARK.replaced;
}

function enterReversalState(defender: Entity, { reversal }: Contact): void {
  if (reversal?.to !== undefined) force(defender, reversal.to, 'addon', 'reversal');
}

/** Before the reactions, so that a hit which the reversal did not catch still wins. */
function answerReversal(contact: Contact): void {
  if (contact.outcome === 'reversal' && isForemost(contact)) drive(contact.victim, enterReversalState, contact);
}

function changeStates(contact: Contact): void {
  const { attacker, victim, attack, outcome } = contact;
  if (outcome === 'grab') startHold(contact);
  else if (outcome === 'break') {
    report(contact, 'throwBreak', attacker, victim, '', 0);
    drive(attacker, breakAway, attacker.facing);
  } else if (outcome === 'reversal' || victim.marks & MARK.replaced || !isForemost(contact)) return;
  else if (!victim.fighter) {
    if (victim.health === 0) drive(victim, destroy, undefined);
  } else if (outcome !== 'armor' && (attack.type !== 'impact' || attack.release)) drive(victim, react, contact);
}

function wearProjectile({ attacker }: Contact): void {
  if ((attacker.marks & MARK.connected) === 0 || attacker.program.kind !== 'projectile') return;
  attacker.marks = 0;
  wear(attacker);
}

function clearMarks({ attacker, victim }: Contact): void {
  attacker.marks = victim.marks = 0;
}
