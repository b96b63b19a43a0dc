import type { Entity } from '../entity.js';
import { covers } from './timing.js';

function reaches(attacker: Entity, boxes: readonly number[], left: number, right: number): boolean {
  const { x, facing } = attacker;
  for (let i = 0; i < boxes.length; i += 4) {
    const from = facing > 0 ? x + boxes[i] : x - boxes[i + 2];
    const to = facing > 0 ? x + boxes[i + 2] : x - boxes[i];
    if (from <= right && to >= left) return true;
  }
  return false;
}

function strikesAt({ state }: Entity, time: number, frame: number): boolean {
  for (let i = 0; i < state.attacks.length; i++) {
    if (state.attacks[i].type === 'attack' && covers(state.attacks[i], time, frame)) return true;
  }
  return false;
}

/** Looks ahead through the animation, as if the attacker stayed where it is. */
function threatens(attacker: Entity, left: number, right: number, ticks: number): boolean {
  const { frames } = attacker.clip;
  const isOut = attacker.isShaped && reaches(attacker, attacker.pose.hit, left, right);
  if (isOut && strikesAt(attacker, attacker.stateTime, attacker.frameIndex)) return true;
  let due = 0;
  for (let frame = attacker.frameIndex; frame < frames.length && due <= ticks; frame++) {
    const length = frame === attacker.frameIndex ? Math.max(1, attacker.frameLeft) : frames[frame].ticks;
    if (reaches(attacker, frames[frame].hit, left, right)) {
      const last = Math.min(due + length - 1, ticks);
      for (let tick = due; tick <= last; tick++) if (strikesAt(attacker, attacker.stateTime + tick, frame)) return true;
    }
    due += length;
  }
  return false;
}

/** Whether an enemy's attack that has yet to touch the entity comes within `distance` of its pushbox in `ticks`. */
export function isThreatened(entity: Entity, distance: number, ticks: number): boolean {
  const { actors, head, hidesPresent } = entity.world;
  const reach = entity.program.halfWidth + distance;
  for (let slot = 0; slot < head.slots; slot++) {
    if (!actors[slot].live || (hidesPresent && actors[slot].newborn)) continue;
    const other = actors[slot].seen;
    if (other.team === entity.team || !other.onStage || other.health === 0 || other.state.attacks.length === 0)
      continue;
    const hasStruck = (entity.fighter ? other.struckFighters : other.struckObjects) & entity.targetBit;
    const isSpent =
      hasStruck !== 0 &&
      other.attackNumber === other.state.attacks.length &&
      other.hitsDone >= other.state.attacks[other.attackNumber - 1].hits;
    if (!isSpent && threatens(other, entity.x - reach, entity.x + reach, ticks)) return true;
  }
  return false;
}
