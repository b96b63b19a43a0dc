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

/** The animation that a name or an event stands for in an actor's outfit, if it has one. */
export function animationForEvent(entity: Entity, event: string): number | undefined {
  const { program } = entity;
  const outfit = entity.fighter ? entity.world.setup.members[entity.id].outfit : program.outfits[0];
  return program.animationByName.get(outfit.animationEvents.get(event) ?? event);
}

/** A borrowed state may ask for a frame that the victim's animation lacks, and then gets its last. */
export function play(entity: Entity, animation: number, frame = 0): void {
  entity.animation = animation;
  const { frames } = entity.clip;
  entity.frameIndex = Math.min(frame, frames.length - 1);
  entity.animationTime = frames[entity.frameIndex].start;
  entity.frameLeft = frames[entity.frameIndex].ticks;
  entity.shadow = entity.reflection = 0;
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

/** The last frame of an animation that does not loop holds, and its time goes on. */
export function frameTime({ clip, pose, animationTime, frameLeft }: Entity): number {
  return clip.loopTo < 0 ? animationTime - pose.start : pose.ticks - frameLeft;
}
