import { Base } from '../../define/base-ids.js';
import { Input } from '../../input/bits.js';
import { UNIT } from '../../math/fixed.js';
import { addMove, adjustAxis, LEFTWARD, startGravity, UNTIL_LANDING, VERTICAL } from '../body/moves.js';
import { tieBreak } from '../body/relations.js';
import type { Entity, FighterEntity } from '../entity.js';
import { request, resolve } from '../machine/resolve.js';
import type { Contact } from './contact.js';

const PUSHBACK_TICKS = 8;
const USUAL_GRAVITY = { strength: UNIT, acceleration: undefined, curve: undefined };

/** How a victim flies where the attack gives no `launch`. */
const FLIGHT = {
  knockout: { x: 3 * UNIT, z: 6 * UNIT },
  wallBounce: { x: 10 * UNIT, z: 6 * UNIT },
  usual: { x: 2 * UNIT, z: 4 * UNIT },
};

/** Of several blows on one victim on one tick, the one whose reaction follows. */
export function outweighs(a: Contact, b: Contact): boolean {
  const order =
    Number(a.outcome === 'hit') - Number(b.outcome === 'hit') ||
    a.attack.priority - b.attack.priority ||
    Number(a.attack.knockdown) - Number(b.attack.knockdown) ||
    a.damage - b.damage ||
    a.stun - b.stun;
  return (order || tieBreak(a.attacker, b.attacker, a.victim)) > 0;
}

/** A reaction always restarts, whatever the state's `reenter` says. */
function sendTo(victim: Entity, id: number, label: string): void {
  const state = resolve(victim, id, false);
  if (state) request(victim, state, victim.foundPayload, 'hit', label, 'change');
}

export function halt(entity: FighterEntity): void {
  adjustAxis(entity, 0, 'stop');
  adjustAxis(entity, VERTICAL, 'stop');
  entity.fighter.pushLeft = entity.fighter.pushTicks = entity.fighter.pushedBy = 0;
}

function pushBack(victim: FighterEntity, { attack, attacker, direction }: Contact): void {
  const { fighter } = victim;
  fighter.pushLeft = attack.pushback * direction;
  fighter.pushTicks = PUSHBACK_TICKS;
  fighter.pushedBy = attacker.fighter && attack.type === 'attack' ? attacker.ref : 0;
}

function fly(victim: FighterEntity, { attack, direction }: Contact): void {
  const flight = victim.health === 0 ? FLIGHT.knockout : attack.wallBounce ? FLIGHT.wallBounce : FLIGHT.usual;
  const x = attack.launches ? attack.launchX : flight.x;
  addMove(victim, direction < 0 ? UNTIL_LANDING | LEFTWARD : UNTIL_LANDING, x, 0);
  addMove(victim, UNTIL_LANDING | VERTICAL, attack.launches ? attack.launchZ : flight.z, 0);
  startGravity(victim, USUAL_GRAVITY);
}

function guardReaction(victim: FighterEntity): number {
  if (victim.state.stance === 'air') return Base.guardAir;
  return victim.fighter.heldInput & Input.Down ? Base.guardCrouching : Base.guardStanding;
}

/** Chooses by stance, and starts the flight or the pushback. */
function hitReaction(victim: FighterEntity, contact: Contact): number {
  const { fighter, state } = victim;
  const { attack } = contact;
  fighter.lastAttack = attack.idWord;
  fighter.wallBounce = attack.wallBounce && !fighter.wallBounceSpent;
  fighter.groundBounce = attack.groundBounce && !fighter.groundBounceSpent;
  fighter.wallBounceSpent ||= attack.wallBounce;
  fighter.groundBounceSpent ||= attack.groundBounce;

  // A victim who was already on the way to a knockdown is not saved from it by a lighter hit.
  const wasFalling = state.type === 'hitReceive' && state.stance === 'air' && !state.guard && state.id !== Base.hitAir;
  const falls = attack.knockdown || wasFalling || victim.health === 0 || (contact.counter && attack.counterKnockdown);
  if (falls || attack.launches || state.stance === 'air' || !victim.grounded) {
    fly(victim, contact);
    return falls ? Base.launched : Base.hitAir;
  }
  pushBack(victim, contact);
  if (state.stance === 'lying') return Base.hitLying;
  return state.stance === 'crouching' ? Base.hitCrouching : Base.hitStanding;
}

/** Sends a fighter who was hit, or who guarded, to the base module's state for it. */
export function react(entity: Entity, contact: Contact): void {
  const victim = entity as FighterEntity;
  halt(victim);
  victim.facing = -contact.direction;
  victim.fighter.stun = contact.stun;
  victim.fighter.holder = 0;
  if (contact.outcome === 'hit') {
    sendTo(victim, hitReaction(victim, contact), 'hit');
    return;
  }
  pushBack(victim, contact);
  sendTo(victim, guardReaction(victim), 'block');
}
