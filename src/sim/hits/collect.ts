import type { CompiledAttack } from '../../define/compile/combat.js';
import { BENCH, type Entity } from '../entity.js';
import type { World } from '../world.js';
import { measureReach, overlap, spot } from './boxes.js';
import { findClashes, NO_REACH } from './clashes.js';
import type { Outcome } from './contact.js';
import { defenceOf, trackAttack } from './timing.js';

/** The actors whose attack can land on this tick. */
const attackers: Entity[] = [];

/** A falling or lying victim of a combo counts against the juggle limit. */
export function isJuggled({ state }: Entity): boolean {
  return state.type === 'hitReceive' && !state.guard && (state.stance === 'air' || state.stance === 'lying');
}

function isOpenTo(victim: Entity, attack: CompiledAttack): boolean {
  const { fighter, state } = victim;
  if (!fighter) return !attack.grab;
  if (attack.grab) return state.type !== 'hitReceive' && (attack.grab.stances & state.stanceBit) !== 0;
  if (state.stance === 'lying' && !attack.hitsLying) return false;
  if (isJuggled(victim) && fighter.juggle + attack.juggle > victim.world.setup.combat.juggleLimit) return false;
  if (attack.onlyAfter && !attack.onlyAfter.includes(fighter.lastAttack)) return false;
  return !attack.notAfter.includes(fighter.lastAttack);
}

function touch(attacker: Entity, attack: CompiledAttack, victim: Entity): void {
  if (victim.targetBit & (victim.fighter ? attacker.struckFighters : attacker.struckObjects)) return;
  const { hit } = attacker.pose;
  const { hurt, reversal: catching } = victim.pose;
  const hasDefences = victim.state.defences.length > 0;
  const caught = hasDefences && overlap(attacker, hit, victim, catching);
  const reversal = caught ? defenceOf(victim, 'reversal', attack.attribute) : undefined;
  if (!reversal) {
    if (!overlap(attacker, hit, victim, hurt) || !isOpenTo(victim, attack)) return;
    if (hasDefences && defenceOf(victim, 'invulnerable', attack.attribute)) return;
  }
  const outcome: Outcome = reversal ? 'reversal' : attack.grab ? 'grab' : 'strike';
  const contact = attacker.world.contacts.add(attacker, victim, attack, outcome);
  contact.reversal = reversal;
  contact.x = spot.x;
  contact.z = spot.z;
}

function strikeHeld(holder: Entity, attack: CompiledAttack): void {
  const victim = holder.fighter && holder.world.at(holder.fighter.held);
  if (!victim || holder.hitsDone > 0) return;
  const contact = holder.world.contacts.add(holder, victim, attack, 'hit');
  contact.x = victim.x;
  contact.z = victim.z + (victim.program.height >> 1);
}

function listTargets({ actors, head, targets }: World): number {
  let count = 0;
  for (let slot = 0; slot < head.slots; slot++) {
    const entity = actors[slot];
    if (entity.targetBit === 0 || !entity.active || entity.health === 0 || entity.fighter?.role === BENCH) continue;
    if (entity.state.type !== 'customHitReceive') targets[count++] = entity;
  }
  return count;
}

/** Finds every overlap of this tick, changing nothing that another would depend on. True if projectiles may have clashed. */
export function collectContacts(world: World): boolean {
  const { actors, head, targets } = world;
  let attackerCount = 0;
  let projectileTeams = 0;
  world.contacts.length = 0;
  for (let slot = 0; slot < head.slots; slot++) {
    const entity = actors[slot];
    entity.reachLeft = NO_REACH;
    if (!entity.active || entity.state.attacks.length === 0 || entity.health === 0) continue;
    const attack = trackAttack(entity);
    if (attack?.type === 'impact' && !entity.frozen) strikeHeld(entity, attack);
    if (!attack || attack.type === 'impact' || entity.pose.hit.length === 0) continue;
    if (entity.program.kind === 'projectile') {
      measureReach(entity, entity.pose.hit);
      projectileTeams |= 1 << entity.team;
    }
    if (entity.frozen) continue;
    if (entity.activeSince === 0) entity.activeSince = entity.stateTime + 1;
    if (!attack.firstTargetOnly || (entity.struckFighters | entity.struckObjects) === 0)
      attackers[attackerCount++] = entity;
  }

  const mayClash = (projectileTeams & (projectileTeams - 1)) !== 0;
  if (mayClash) findClashes(world);
  const targetCount = attackerCount > 0 ? listTargets(world) : 0;
  for (let i = 0; i < attackerCount; i++) {
    const attacker = attackers[i];
    if (attacker.clashedWith) continue;
    const attack = attacker.state.attacks[attacker.attackNumber - 1];
    for (let j = 0; j < targetCount; j++) if (targets[j].team !== attacker.team) touch(attacker, attack, targets[j]);
  }
  return mayClash;
}
