import type { MatchEventType } from '../../define/events.js';
import { reverseMoves } from '../body/moves.js';
import { giveMeter, takeHealth } from '../body/vitals.js';
import type { Entity } from '../entity.js';
import { resetAttack } from '../machine/enter.js';
import { isJuggled } from './collect.js';
import { type Contact, MARK } from './contact.js';
import { isBlow } from './describe.js';

const EVERYBODY = -1;

export function report(
  contact: Contact,
  type: MatchEventType,
  actor: Entity,
  other: Entity | undefined,
  name: string,
  value: number,
): void {
  const event = actor.world.events.add(type, actor, other, name, value);
  event.x = contact.x;
  event.z = contact.z;
  event.counter = contact.counter;
  event.hitBoxTag = contact.hitBoxTag;
}

export function present(contact: Contact): void {
  const { attacker, victim, spark, sound, shake } = contact;
  if (spark) report(contact, 'spark', attacker, victim, spark, 0);
  if (sound) report(contact, 'sound', attacker, victim, sound, 0);
  if (shake > 0) report(contact, 'shake', attacker, victim, '', shake);
}

/** Spends the present hit on this victim, or on everybody if it is caught. The first to be hit starts the delay until the next. */
function spendHit({ attacker, victim, attack, outcome }: Contact): void {
  if ((attacker.struckFighters | attacker.struckObjects) === 0) {
    attacker.hitsDone++;
    attacker.hitDelay = attack.delay;
    attacker.struckAt = attacker.stateTime;
    attacker.struckFrame = attacker.frameIndex;
  }
  if (outcome === 'reversal') attacker.struckFighters = attacker.struckObjects = EVERYBODY;
  else if (victim.fighter) attacker.struckFighters |= victim.targetBit;
  else attacker.struckObjects |= victim.targetBit;
}

function freezeBoth({ attacker, victim, attackerHitstop, victimHitstop }: Contact): void {
  attacker.hitstop = Math.max(attacker.hitstop, attackerHitstop);
  victim.hitstop = Math.max(victim.hitstop, victimHitstop);
}

/** Gains are given before any loss, as the meter's ends would otherwise make their order matter. */
function shareMeter({ attacker, victim, attackerMeter, victimMeter }: Contact, sign: number): void {
  const root = attacker.world.at(attacker.root);
  if (!victim.fighter) return;
  if (root && attackerMeter * sign > 0) giveMeter(root, attackerMeter);
  if (victimMeter * sign > 0) giveMeter(victim, victimMeter);
}

export const takeMeter = (contact: Contact): void => shareMeter(contact, -1);

/** An owner who is still in the state that fired a projectile shares its contact, and so can cancel. */
function noteContact(attacker: Entity, blocked: boolean): void {
  const owner = attacker.world.at(attacker.owner);
  if (blocked) attacker.moveBlocked = true;
  else attacker.moveHit = true;
  if (owner && owner.visit === attacker.scope) noteContact(owner, blocked);
}

function addToCombo({ victim, juggle, damage }: Contact): void {
  const { fighter } = victim;
  if (!fighter) return;
  if (isJuggled(victim)) fighter.juggle += juggle;
  fighter.comboHits++;
  fighter.comboDamage += damage;
}

function applyBlow(contact: Contact): void {
  const { attacker, victim, attack, damage, outcome, defender } = contact;
  noteContact(attacker, outcome === 'block');
  takeHealth(victim, damage, 0);
  if (outcome === 'hit') addToCombo(contact);
  if (outcome === 'armor' && defender && contact.defence?.type === 'armor') defender.armorUsed++;
  report(contact, outcome as MatchEventType, attacker, victim, attack.id, damage);
}

/** What the projectile has attached to itself changes sides with it. */
function changeSides(entity: Entity, defender: Entity): void {
  const { actors, head } = entity.world;
  entity.team = defender.team;
  entity.root = defender.root;
  for (let slot = 0; entity.referenced && slot < head.slots; slot++) {
    if (actors[slot].host === entity.ref && actors[slot].owner === entity.ref) changeSides(actors[slot], defender);
  }
}

function reflect(projectile: Entity, defender: Entity): void {
  changeSides(projectile, defender);
  projectile.owner = defender.ref;
  projectile.scope = projectile.age = 0;
  projectile.tied = false;
  projectile.reflected = defender.referenced = true;
  projectile.facing = -projectile.facing;
  reverseMoves(projectile);
  resetAttack(projectile, projectile.attackNumber);
}

/** Changes the numbers that a contact changes. Each is a sum or a maximum, so the order of contacts does not matter. */
export function applyContact(contact: Contact): void {
  const { attacker, victim, outcome } = contact;
  const reflects = outcome === 'reversal' && contact.reflect && attacker.program.kind === 'projectile';
  spendHit(contact);
  shareMeter(contact, 1);
  if (outcome === 'hit' || outcome === 'block' || outcome === 'throw') victim.exchange.marks |= MARK.interrupted;
  if (isBlow(contact)) applyBlow(contact);
  if (outcome === 'reversal')
    report(contact, reflects ? 'reflect' : contact.met ? 'clash' : 'reversal', victim, attacker, '', 0);
  if (outcome !== 'throw' && outcome !== 'break') {
    freezeBoth(contact);
    present(contact);
  }
  if (reflects) reflect(attacker, victim);
  else attacker.exchange.marks |= MARK.connected;
}
