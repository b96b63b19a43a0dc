import { namesOf } from '../../define/compile/compile.js';
import type { Entity } from '../entity.js';

/** A victim that runs another character's state may lack an animation that the state names. */
export function animationNamed(entity: Entity, name: string): number {
  const { program } = entity;
  const found = program.animationByName.get(name);
  if (found !== undefined) return found;
  if (entity.state.program !== program) return animationNamed(entity, 'held');
  throw new RangeError(namesOf(program).animation(name));
}

export function animationForEvent(entity: Entity, event: string): number {
  const { program } = entity;
  const outfit = entity.fighter ? entity.world.setup.members[entity.id].outfit : program.outfits[0];
  return program.animationByName.get(outfit.animationEvents.get(event) ?? event) ?? animationNamed(entity, 'held');
}

export function play(entity: Entity, animation: number): void {
  entity.animation = animation;
  entity.animationTime = entity.frameIndex = entity.shadow = entity.reflection = 0;
  entity.frameLeft = entity.clip.frames[0].ticks;
  entity.animationFresh = !entity.world.ticking;
}

export function advanceAnimation(entity: Entity): void {
  if (entity.animationFresh) {
    entity.animationFresh = false;
    return;
  }
  entity.animationTime++;
  if (entity.frameLeft > 1) {
    entity.frameLeft--;
    return;
  }
  const { frames, loopTo } = entity.clip;
  const following = entity.frameIndex + 1 < frames.length ? entity.frameIndex + 1 : loopTo;
  if (following < 0) return;
  entity.frameIndex = following;
  entity.frameLeft = frames[following].ticks;
}

export function animationLeft(entity: Entity): number {
  return Math.max(0, entity.clip.duration - entity.animationTime);
}
