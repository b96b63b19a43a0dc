import { isFighting } from '../body/vitals.js';
import type { Entity } from '../entity.js';
import { destroy } from '../lifecycle.js';
import type { Resolution } from '../machine/resolution.js';
import { force, request } from '../machine/resolve.js';
import { drive } from '../machine/run.js';
import { raise } from '../machine/signals.js';
import { placeFollowers } from '../phases/contact.js';
import type { World } from '../world.js';
import { applyContact, report, takeMeter } from './apply.js';
import { settleClashes, wear } from './clashes.js';
import { collectContacts } from './collect.js';
import { type Contact, type ContactList, MARK } from './contact.js';
import { isBlow, measure } from './describe.js';
import { runFinalHooks, runHitHooks, showBlows } from './hooks.js';
import { judgeCatches, judgeContacts, judgeThrows } from './judge.js';
import { dressReaction, outweighs, react, reactionOf } from './reactions.js';
import { shapeBoxes } from './shape-boxes.js';
import { breakAway, enterThrowState, holdCaught, startHold } from './throws.js';

/** Collects every overlap, lets hooks change the hits, then applies them together. */
export function resolveHits(world: World): void {
  if (world.hasShapes) shapeBoxes(world);
  if (!isFighting(world)) return;
  const { contacts } = world;
  if (collectContacts(world)) settleClashes(world);
  if (contacts.length === 0) return;
  judgeContacts(contacts);
  forEach(contacts, measureTouch);
  if (world.hasHitHooks) editHits(world);
  else judgeThrows(contacts);
  forEach(contacts, applyContact);
  forEach(contacts, takeMeter);
  showBlows(world);
  forEach(contacts, tellAttacker);
  forEach(contacts, tellVictim);
  forEach(contacts, answerReversal);
  forEach(contacts, changeStates);
  forEach(contacts, wearProjectile);
  forEach(contacts, clearMarks);
  placeFollowers(world);
}

/** A meeting of two hit boxes has been measured and answered already. */
function measureTouch(contact: Contact): void {
  if (!contact.met) measure(contact);
}

function editHits(world: World): void {
  world.peek();
  runHitHooks(world, false);
  judgeCatches(world.contacts);
  judgeThrows(world.contacts);
  runHitHooks(world, true);
  runFinalHooks(world);
  world.endPeek();
}

function forEach({ all, length }: ContactList, action: (contact: Contact) => void): void {
  for (let i = 0; i < length; i++) if (all[i].outcome !== 'miss') action(all[i]);
}

/** `drive`, with the hit there for the actor's hooks to read. */
function driveWith<Argument>(
  contact: Contact,
  entity: Entity,
  action: (entity: Entity, argument: Argument) => void,
  argument: Argument,
): void {
  entity.hit = contact;
  drive(entity, action, argument);
  entity.hit = undefined;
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

function tellAttacker(contact: Contact): void {
  const { attacker, victim, outcome } = contact;
  if (!isBlow(contact)) return;
  attacker.struck = victim;
  driveWith(contact, attacker, raise, outcome === 'block' ? 'hitBlocked' : 'hitLanded');
  attacker.struck = undefined;
}

/** The state that was hit hears it, before any reaction. If it then changes state, that is its reaction. */
function tellVictim(contact: Contact): void {
  const { attacker, victim, outcome } = contact;
  if (!isBlow(contact) || !isForemost(contact)) return;
  const { visit, fighter } = victim;
  if (fighter) fighter.attacker = attacker.root;
  driveWith(contact, victim, raise, outcome === 'block' ? 'guarded' : 'hitTaken');
  if (victim.visit !== visit && victim.health > 0) victim.exchange.marks |= MARK.replaced;
}

function enterAnswer(defender: Entity, contact: Contact): void {
  if (defender !== contact.victim) force(defender, contact.reaction ?? 0, 'addon', 'reversal');
  else {
    const { state, payload } = reactionOf(contact) as Resolution;
    if (!state.ignoresReentry || state !== defender.state)
      request(defender, state, payload, 'addon', 'reversal', 'change');
  }
}

/** Before the reactions, so that a hit which the reversal did not catch still wins. */
function answerReversal(contact: Contact): void {
  const { attacker, victim, reaction, defence, defender } = contact;
  if (contact.outcome !== 'reversal' || !isForemost(contact)) return;
  if (victim.fighter) victim.fighter.attacker = attacker.root;
  // The `to` of an attachment's reversal is the attachment's own next state.
  if (reaction !== undefined)
    driveWith(contact, defender && reaction === defence?.to ? defender : victim, enterAnswer, contact);
  if (defence?.victim !== undefined && reaction === defence.to) holdCaught(contact, defence.victim);
}

function startReaction(contact: Contact): void {
  const { attacker, victim, attack } = contact;
  if (attack.type !== 'impact' || attack.release) driveWith(contact, victim, react, contact);
  dressReaction(contact);
  const { to } = attack.options;
  if (attack.type === 'attack' && to !== undefined && victim.fighter?.holder === attacker.ref) {
    driveWith(contact, attacker, enterThrowState, to);
  }
}

/** A knockout fells a fighter through its armour, unless another blow already does. */
const breaksArmor = ({ health, exchange }: Entity): boolean =>
  health === 0 && (exchange.marks & MARK.interrupted) === 0;

function changeStates(contact: Contact): void {
  const { attacker, victim, outcome } = contact;
  if (outcome === 'throw') startHold(contact);
  else if (outcome === 'break') {
    report(contact, 'throwBreak', attacker, victim, '', 0);
    drive(attacker, breakAway, attacker.facing);
  } else if (outcome === 'reversal' || victim.exchange.marks & MARK.replaced || !isForemost(contact)) return;
  else if (!victim.fighter) {
    if (victim.health === 0) drive(victim, destroy, undefined);
  } else if (outcome !== 'armor' || breaksArmor(victim)) startReaction(contact);
}

function wearProjectile({ attacker }: Contact): void {
  if ((attacker.exchange.marks & MARK.connected) === 0 || attacker.program.kind !== 'projectile') return;
  attacker.exchange.marks = 0;
  wear(attacker);
}

function clearMarks({ attacker, victim }: Contact): void {
  attacker.exchange.marks = victim.exchange.marks = 0;
}
