import { HORIZONTAL, Input } from '../../input/bits.js';
import { inBlockstun, whyNot } from '../body/readiness.js';
import { isCloser } from '../body/relations.js';
import type { Entity } from '../entity.js';
import type { Contact, ContactList, Standing } from './contact.js';
import { findDefence } from './defences.js';

type Judge = (contact: Contact, contacts: ContactList) => Standing;

/** Judges all contacts by the same facts, and only then changes any, so their order does not matter. */
function judgeAll(contacts: ContactList, judge: Judge): void {
  const { all, length } = contacts;
  for (let i = 0; i < length; i++) all[i].verdict = all[i].outcome === 'miss' ? 'miss' : judge(all[i], contacts);
  for (let i = 0; i < length; i++) all[i].outcome = all[i].verdict;
}

/** A reversal catches the whole attack. Among reversals, the closest takes it. */
function byCatch(contact: Contact, { all, length }: ContactList): Standing {
  for (let i = 0; i < length; i++) {
    const other = all[i];
    if (other === contact || other.attacker !== contact.attacker || other.outcome !== 'reversal') continue;
    if (contact.outcome !== 'reversal' || isCloser(other.victim, contact.victim, contact.attacker)) return 'miss';
  }
  return contact.outcome;
}

function byFirstTarget(contact: Contact, { all, length }: ContactList): Standing {
  for (let i = 0; contact.attack.firstTargetOnly && i < length; i++) {
    const other = all[i];
    if (other === contact || other.attacker !== contact.attacker || other.outcome === 'miss') continue;
    if (isCloser(other.victim, contact.victim, contact.attacker)) return 'miss';
  }
  return contact.outcome;
}

/** For two attacks that hit each other's owner. */
function byPriority(contact: Contact, { all, length }: ContactList): Standing {
  if (contact.outcome !== 'strike' && contact.outcome !== 'throw') return contact.outcome;
  for (let i = 0; i < length; i++) {
    const { attacker, victim, attack, outcome } = all[i];
    if (attacker !== contact.victim || victim !== contact.attacker || (outcome !== 'strike' && outcome !== 'throw'))
      continue;
    if (outcome === 'throw' && contact.outcome === 'throw') return 'break';
    const lead = contact.attack.priority - attack.priority;
    if (lead < 0 || (lead === 0 && (attack.missesOnTie || contact.attack.missesOnTie))) return 'miss';
  }
  return contact.outcome;
}

/** Away from a striker's place, which is what makes a cross-up; along a projectile's facing. */
export function directionOf({ attacker, victim, attack }: Contact): number {
  const side = victim.x - attacker.x;
  if (side === 0 || attack.type === 'impact' || attacker.program.kind === 'projectile') return attacker.facing;
  return side > 0 ? 1 : -1;
}

/** The stick alone decides the height, so high and low guard become possible on the same tick. */
function isGuarded({ victim, attack, direction }: Contact): boolean {
  const { fighter } = victim;
  if (!fighter || attack.guard === 'unblockable') return false;
  const hindrance = whyNot(victim, 'guard');
  const holdsAway = (fighter.heldInput & HORIZONTAL) === (direction > 0 ? Input.Right : Input.Left);
  // A guard that was up when time stopped stays up, at its height.
  const staysUp = inBlockstun(victim) && (hindrance === undefined || hindrance === 'frozen');
  if (!staysUp && (hindrance !== undefined || !holdsAway)) return false;
  if (victim.stance === 'air') return attack.airGuard;
  const isLow = hindrance === 'frozen' ? victim.stance === 'crouching' : (fighter.heldInput & Input.Down) !== 0;
  return attack.guard !== (isLow ? 'high' : 'low');
}

function byDefence(contact: Contact): Standing {
  contact.direction = directionOf(contact);
  if (contact.outcome !== 'strike') return contact.outcome;
  if (isGuarded(contact)) return 'block';
  return findDefence(contact, 'armor') ? 'armor' : 'hit';
}

const isEither = (entity: Entity, { attacker, victim }: Contact): boolean => entity === attacker || entity === victim;

/** A grab fails if either side of it is hit or blocks, or its thrower is grabbed. Two on one victim break each other. */
function byInterference(contact: Contact, { all, length }: ContactList): Standing {
  if (contact.outcome !== 'throw' && contact.outcome !== 'break') return contact.outcome;
  let outcome: Standing = contact.outcome;
  for (let i = 0; i < length; i++) {
    const other = all[i];
    if ((other.outcome === 'hit' || other.outcome === 'block') && isEither(other.victim, contact)) return 'miss';
    if (other === contact || (other.outcome !== 'throw' && other.outcome !== 'break')) continue;
    if (other.outcome === 'throw' && contact.outcome === 'throw' && other.victim === contact.attacker) return 'miss';
    if (other.victim === contact.victim) outcome = 'break';
  }
  return outcome;
}

/** Decides how each contact turns out by the usual rules. */
export function judgeContacts(contacts: ContactList): void {
  if (contacts.length > 1) {
    judgeAll(contacts, byCatch);
    judgeAll(contacts, byFirstTarget);
    judgeAll(contacts, byPriority);
  }
  judgeAll(contacts, byDefence);
}

/** Once hooks have had their say, which may have made a reversal of a hit. */
export function judgeCatches(contacts: ContactList): void {
  if (contacts.length > 1) judgeAll(contacts, byCatch);
}

/** Once the blows are certain. */
export function judgeThrows(contacts: ContactList): void {
  if (contacts.length > 1) judgeAll(contacts, byInterference);
}
