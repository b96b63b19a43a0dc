import type { CompiledAttack } from '../../define/compile/combat.js';
import type { Entity } from '../entity.js';
import type { World } from '../world.js';
import { locate, overlappingPair } from './boxes.js';
import { MARK } from './contact.js';
import { measure } from './describe.js';
import { runMeetingHooks } from './hooks.js';
import { directionOf } from './judge.js';

// Two hit boxes that touch are a contact for each side: a miss, unless that side's hook catches the other's attack.

/** Its attack, if that is a blow which has yet to land. */
function freshAttack(entity: Entity): CompiledAttack | undefined {
  const attack = entity.state.attacks[entity.attackNumber - 1];
  const isSpent = (entity.struckFighters | entity.struckObjects) !== 0 || entity.exchange.clashedWith !== undefined;
  return isSpent || attack.grab !== undefined ? undefined : attack;
}

function meet(attacker: Entity, defender: Entity): void {
  if (attacker.team === defender.team || (attacker.frozen && defender.frozen)) return;
  const attack = freshAttack(attacker);
  const met = freshAttack(defender);
  const { hit, source } = defender.pose;
  const pair = attack && met ? overlappingPair(attacker, attacker.pose.hit, defender, hit, 0) : -1;
  if (!attack || pair < 0) return;
  const { contacts } = attacker.world;
  const contact = contacts.draft(attacker, defender, attack);
  locate(contact, hit, source.hitTags, pair);
  contact.met = met;
  contact.direction = directionOf(contact);
  contacts.keep('miss');
}

/** Comes before the boxes touch any body, and adds to the list only the attacks that are caught. */
export function answerMeetings(world: World, attackerCount: number): void {
  const { attackers, contacts } = world;
  const impacts = contacts.length;
  for (let i = 0; i < attackerCount; i++) for (let j = 0; j < attackerCount; j++) meet(attackers[i], attackers[j]);
  if (contacts.length === impacts) return;
  for (let i = impacts; i < contacts.length; i++) measure(contacts.all[i]);
  world.peek();
  runMeetingHooks(world);
  world.endPeek();
  contacts.dropMisses();
  for (let i = impacts; i < contacts.length; i++) contacts.all[i].attacker.exchange.marks |= MARK.met;
}
