import type { CompiledAttack } from '../../define/compile/combat.js';
import { isReaction, STANCE_BIT } from '../../define/vocabulary.js';
import { BENCH, type Entity } from '../entity.js';
import type { World } from '../world.js';
import { locate, measureReach, overlappingPair } from './boxes.js';
import { findClashes, NO_REACH } from './clashes.js';
import { MARK } from './contact.js';
import { findDefence, mayDefend } from './defences.js';
import { answerMeetings } from './meetings.js';
import { trackAttack } from './timing.js';

/** A falling or lying victim of a combo counts against the juggle limit. */
export function isJuggled({ state, stanceBit }: Entity): boolean {
  return isReaction(state.type) && !state.guard && (stanceBit & (STANCE_BIT.air | STANCE_BIT.lying)) !== 0;
}

function isOpenTo(victim: Entity, attack: CompiledAttack): boolean {
  const { fighter, state, stanceBit } = victim;
  if (!fighter) return !attack.grab;
  if (attack.grab) return !isReaction(state.type) && (attack.grab.stances & stanceBit) !== 0;
  if (stanceBit === STANCE_BIT.lying && !attack.hitsLying) return false;
  if (isJuggled(victim) && fighter.juggle + attack.juggle > victim.world.setup.combat.juggleLimit) return false;
  if (attack.onlyAfter && !attack.onlyAfter.includes(fighter.lastAttack)) return false;
  return !attack.notAfter.includes(fighter.lastAttack);
}

/** Drafts the contact of the first pair of boxes that a reversal catches, or else of the first that is not invulnerable. */
function meets(attacker: Entity, attack: CompiledAttack, victim: Entity, catching: boolean): boolean {
  const { hit, source } = attacker.pose;
  const { pose } = victim;
  const boxes = catching ? pose.reversal : pose.hurt;
  const tags = catching && pose.source.reversal ? undefined : pose.source.hurtTags;
  let pair = overlappingPair(attacker, hit, victim, boxes, 0);
  if (pair < 0 || (!catching && !isOpenTo(victim, attack))) return false;
  while (pair >= 0) {
    const contact = attacker.world.contacts.draft(attacker, victim, attack);
    locate(contact, boxes, tags, pair);
    if (catching ? findDefence(contact, 'reversal') : !findDefence(contact, 'invulnerable')) return true;
    // Without tags, a defence treats all boxes alike.
    pair = tags || source.hitTags ? overlappingPair(attacker, hit, victim, boxes, pair + 1) : -1;
  }
  return false;
}

function touch(attacker: Entity, attack: CompiledAttack, victim: Entity): void {
  if (victim.targetBit & (victim.fighter !== undefined ? attacker.struckFighters : attacker.struckObjects)) return;
  if (attacker.frozen && victim.frozen) return;
  const { contacts } = attacker.world;
  if (mayDefend(victim) && meets(attacker, attack, victim, true)) contacts.keep('reversal');
  else if (meets(attacker, attack, victim, false)) contacts.keep(attack.grab !== undefined ? 'throw' : 'strike');
}

function strikeHeld(holder: Entity, attack: CompiledAttack): void {
  const victim = holder.fighter && holder.world.at(holder.fighter.held);
  if (!victim || holder.hitsDone > 0) return;
  const { contacts } = holder.world;
  const contact = contacts.draft(holder, victim, attack);
  contact.x = victim.x;
  contact.z = victim.z + (victim.program.height >> 1);
  contacts.keep('hit');
}

function listTargets({ cast, castCount, targets }: World): number {
  let count = 0;
  for (let i = 0; i < castCount; i++) {
    const entity = cast[i];
    if (entity.targetBit === 0 || entity.removed || entity.health === 0 || entity.fighter?.role === BENCH) continue;
    if (entity.state.type !== 'customHitReceive') targets[count++] = entity;
  }
  return count;
}

/** Finds every overlap of this tick, changing nothing that another would depend on. True if projectiles may have clashed. */
export function collectContacts(world: World): boolean {
  const { cast, castCount, attackers, targets } = world;
  let attackerCount = 0;
  let projectileTeams = 0;
  world.contacts.length = 0;
  for (let i = 0; i < castCount; i++) {
    const entity = cast[i];
    entity.exchange.reachLeft = NO_REACH;
    if (entity.state.attacks.length === 0 || entity.removed || entity.health === 0) continue;
    const attack = trackAttack(entity);
    if (attack?.type === 'impact' && !entity.frozen) strikeHeld(entity, attack);
    if (attack === undefined || attack.type === 'impact' || entity.pose.hit.length === 0) continue;
    if (entity.program.kind === 'projectile') {
      measureReach(entity, entity.pose.hit);
      projectileTeams |= 1 << entity.team;
    }
    // A box that was out before the freeze can hit whoever moves into it.
    if (entity.frozen && (entity.activeSince === 0 || attack.grab !== undefined)) continue;
    if (entity.activeSince === 0) entity.activeSince = entity.stateTime + 1;
    if (!attack.firstTargetOnly || (entity.struckFighters | entity.struckObjects) === 0)
      attackers[attackerCount++] = entity;
  }

  const mayClash = (projectileTeams & (projectileTeams - 1)) !== 0;
  if (mayClash) findClashes(world);
  if (world.hasMeetings && attackerCount > 1) answerMeetings(world, attackerCount);
  const targetCount = attackerCount > 0 ? listTargets(world) : 0;
  for (let i = 0; i < attackerCount; i++) {
    const attacker = attackers[i];
    if (attacker.exchange.clashedWith !== undefined || attacker.exchange.marks & MARK.met) continue;
    const attack = attacker.state.attacks[attacker.attackNumber - 1];
    for (let j = 0; j < targetCount; j++) if (targets[j].team !== attacker.team) touch(attacker, attack, targets[j]);
  }
  return mayClash;
}
