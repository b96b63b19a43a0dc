import { isReaction } from '../../define/vocabulary.js';
import { animationForEvent, play } from '../body/animation.js';
import { addMove, adjustAxis, LEFTWARD, startGravity, UNTIL_LANDING, USUAL_GRAVITY, VERTICAL } from '../body/moves.js';
import { tieBreak } from '../body/relations.js';
import { lift, stopSliding } from '../body/velocity.js';
import type { Entity, FighterEntity } from '../entity.js';
import type { Resolution } from '../machine/resolution.js';
import { request } from '../machine/resolve.js';
import { resolve } from '../machine/targets.js';
import { type Contact, MARK } from './contact.js';
import { applyRule } from './describe.js';

/** Of several blows on one victim on one tick, the one whose reaction follows. */
export function outweighs(a: Contact, b: Contact): boolean {
  const order =
    Number(a.outcome === 'hit') - Number(b.outcome === 'hit') ||
    a.attack.priority - b.attack.priority ||
    Number(a.knockdown) - Number(b.knockdown) ||
    a.damage - b.damage ||
    a.stun - b.stun;
  return (order || tieBreak(a.attacker, b.attacker, a.victim)) > 0;
}

export function halt(entity: FighterEntity): void {
  adjustAxis(entity, 0, 'stop');
  adjustAxis(entity, VERTICAL, 'stop');
  stopSliding(entity);
}

export function takeHold(holder: FighterEntity, victim: FighterEntity): void {
  holder.fighter.held = victim.ref;
  victim.fighter.holder = holder.ref;
  holder.world.head.holding = true;
}

function pushBack({ fighter }: FighterEntity, contact: Contact): void {
  const { attack, attacker } = contact;
  fighter.pushLeft = contact.pushback * contact.direction;
  fighter.pushTicks = Math.max(1, contact.pushbackTicks);
  fighter.pushedBy = attacker.fighter && attack.type === 'attack' ? attacker.ref : 0;
  fighter.cornerPush = contact.cornerPush;
}

/** The state keeps the flight whatever its stance. */
function fly(victim: FighterEntity, { launchX, launchZ, direction }: Contact): void {
  addMove(victim, direction < 0 ? UNTIL_LANDING | LEFTWARD : UNTIL_LANDING, launchX, 0);
  addMove(victim, UNTIL_LANDING | VERTICAL, launchZ, 0);
  startGravity(victim, USUAL_GRAVITY);
  lift(victim);
}

function noteHit({ fighter }: FighterEntity, { attack, wallBounce, groundBounce }: Contact): void {
  fighter.lastAttack = attack.idWord;
  fighter.wallBounce = wallBounce && !fighter.wallBounceSpent;
  fighter.groundBounce = groundBounce && !fighter.groundBounceSpent;
  fighter.wallBounceSpent ||= wallBounce;
  fighter.groundBounceSpent ||= groundBounce;
}

/** Where a contact's `reaction` leads. */
export function reactionOf({ reaction, victim, reactionBy, reactionAuthor }: Contact): Resolution | undefined {
  return reaction === undefined ? undefined : resolve(victim, reaction, reactionBy, reactionAuthor);
}

/** Only a fighter who is still attacking, is neither hit nor blocking itself, and has its hands free can take hold. */
function canHold({ attacker, victim, outcome }: Contact): boolean {
  const { fighter, state, exchange } = attacker;
  if (!fighter || outcome !== 'hit' || state.type !== 'attack' || exchange.marks & MARK.interrupted) return false;
  return fighter.held === 0 || fighter.held === victim.ref;
}

/** The reaction that the attack or a hook has asked for, if it can be had. */
function customReaction(contact: Contact): Resolution | undefined {
  const { victim, reactionBy } = contact;
  const found = reactionOf(contact);
  const holds = found?.state.type === 'customHitReceive' && reactionBy !== victim;
  if (holds ? canHold(contact) : victim.health > 0) return found;
  contact.reaction = undefined;
  return undefined;
}

/** Sends a fighter who was hit, or who guarded, to its reaction. That always restarts, whatever `reenter` says. */
export function react(entity: Entity, contact: Contact): void {
  const victim = entity as FighterEntity;
  const { attacker, outcome } = contact;
  const { fighter } = victim;
  const custom = customReaction(contact);
  const holds = custom?.state.type === 'customHitReceive' && contact.reactionBy !== victim;
  const isLent = custom !== undefined && contact.reactionBy !== victim;
  applyRule(contact, 'react');
  const { state, payload } = custom ?? (reactionOf(contact) as Resolution);

  halt(victim);
  victim.facing = -contact.direction;
  fighter.stun = contact.stun;
  fighter.attacker = attacker.root;
  fighter.holder = fighter.heldTicks = fighter.breakTicks = 0;
  // The reaction may leave control alone, as a throw's state may.
  if (custom) victim.canMove = victim.canAct = false;
  if (outcome === 'hit') noteHit(victim, contact);
  if (holds) takeHold(attacker as FighterEntity, victim);
  else if (contact.launches) fly(victim, contact);
  else pushBack(victim, contact);
  request(victim, state, payload, 'hit', outcome, isLent ? 'lend' : 'change');
}

/** Lays the hit's own gravity and animation over what the reaction has started. */
export function dressReaction({ victim, gravity, victimAnimation }: Contact): void {
  if (!isReaction(victim.state.type)) return;
  if (victim.falling && victim.fallCurve === 0 && gravity !== victim.program.gravity) victim.gravity = gravity;
  const animation = victimAnimation === undefined ? undefined : animationForEvent(victim, victimAnimation);
  if (animation !== undefined) play(victim, animation);
}
