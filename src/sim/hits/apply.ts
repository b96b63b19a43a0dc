import type { MatchEventType } from '../../define/events.js';
import { reverseMoves } from '../body/moves.js';
import { giveMeter, takeHealth } from '../body/vitals.js';
import type { Entity } from '../entity.js';
import { resetAttack } from '../machine/enter.js';
import { isJuggled } from './collect.js';
import { type Contact, MARK } from './contact.js';

const HEAVY_DAMAGE = 80;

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
}

function present(contact: Contact, spark: string | false, sound: string | false): void {
  if (spark) report(contact, 'spark', contact.attacker, contact.victim, spark, 0);
  if (sound) report(contact, 'sound', contact.attacker, contact.victim, sound, 0);
}

/** Spends the present hit on this victim. The first to be hit starts the delay until the next. */
function spendHit({ attacker, victim, attack }: Contact): void {
  if ((attacker.struckFighters | attacker.struckObjects) === 0) {
    attacker.hitsDone++;
    attacker.hitDelay = attack.delay;
  }
  if (victim.fighter) attacker.struckFighters |= victim.targetBit;
  else attacker.struckObjects |= victim.targetBit;
}

function freezeBoth({ attacker, victim }: Contact, ticks: number): void {
  attacker.hitstop = Math.max(attacker.hitstop, ticks);
  victim.hitstop = Math.max(victim.hitstop, ticks);
}

/** An owner who is still in the state that fired a projectile shares its contact, and so can cancel. */
function noteContact(attacker: Entity, blocked: boolean): void {
  const owner = attacker.world.at(attacker.owner);
  if (blocked) attacker.moveBlocked = true;
  else attacker.moveHit = true;
  if (owner && owner.visit === attacker.scope) noteContact(owner, blocked);
}

function addToCombo({ victim, attack, damage }: Contact): void {
  const { fighter } = victim;
  if (!fighter) return;
  if (isJuggled(victim)) fighter.juggle += attack.juggle;
  fighter.comboHits++;
  fighter.comboDamage += damage;
}

function applyBlow(contact: Contact, outcome: 'hit' | 'block' | 'armor'): void {
  const { attacker, victim, attack, damage } = contact;
  const root = attacker.world.at(attacker.root);
  freezeBoth(contact, attack.hitstop);
  noteContact(attacker, outcome === 'block');
  takeHealth(victim, damage, 0);
  if (outcome === 'hit') addToCombo(contact);
  if (outcome === 'armor') victim.armorUsed++;
  if (victim.fighter) {
    const gain =
      attack.meterGain ?? (outcome === 'block' && typeof attack.damage === 'number' ? attack.damage : damage);
    if (root) giveMeter(root, outcome === 'block' ? gain >> 1 : gain);
    giveMeter(victim, damage >> 1);
  }

  report(contact, outcome, attacker, victim, attack.id, damage);
  const weight = typeof attack.damage === 'number' ? attack.damage : damage;
  const usual = weight >= HEAVY_DAMAGE ? 'heavyHit' : 'hit';
  if (outcome !== 'hit') present(contact, 'block', 'block');
  else present(contact, attack.spark ?? usual, attack.sound ?? usual);
  if (outcome === 'hit' && attack.shake > 0) report(contact, 'shake', attacker, victim, '', attack.shake);
}

function reflect(projectile: Entity, defender: Entity): void {
  projectile.team = defender.team;
  projectile.owner = defender.ref;
  projectile.root = defender.root;
  projectile.scope = projectile.age = 0;
  projectile.tied = false;
  projectile.facing = -projectile.facing;
  defender.referenced = true;
  reverseMoves(projectile);
  resetAttack(projectile, projectile.attackNumber);
}

/** Changes the numbers that a contact changes. Each is a sum or a maximum, so the order of contacts does not matter. */
export function applyContact(contact: Contact): void {
  const { attacker, victim, outcome, reversal } = contact;
  spendHit(contact);
  if (outcome === 'hit' || outcome === 'block' || outcome === 'armor') applyBlow(contact, outcome);
  if (outcome === 'reversal' && reversal) {
    const reflects = reversal.reflect && attacker.program.kind === 'projectile';
    freezeBoth(contact, reversal.hitstop);
    report(contact, reflects ? 'reflect' : 'reversal', victim, attacker, '', 0);
    present(contact, 'parry', 'parry');
    if (reflects) {
      reflect(attacker, victim);
      return;
    }
  }
  attacker.marks |= MARK.connected;
}
