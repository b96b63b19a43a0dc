import { frameAt } from '../../define/compile/animations.js';
import { namesOf } from '../../define/compile/compile.js';
import { outfitIn } from '../../define/compile/forms.js';
import type { Program } from '../../define/compile/program.js';
import type { Amount } from '../../define/self.js';
import { checkedWithin, UNIT } from '../../math/fixed.js';
import type { Entity } from '../entity.js';

/** Whose animations the running hook means: the actor's own, unless a borrowed state brings its owner's. */
function wardrobeOf({ state, program, fighter, handlerModule }: Entity): Program {
  if (state.program === program || handlerModule !== '') return program;
  return fighter?.copying || (state.lendsAnimations && fighter?.captive) ? state.program : program;
}

/**
 * The key of an animation. A fighter may lack one that another's state names. An attack then brings its owner's, or it could
 * not hit, and so does a state of the form that the fighter has left. In any other it shows as held.
 */
export function animationNamed(entity: Entity, name: string): number {
  const { program, state, fighter } = entity;
  const { clips } = entity.world;
  const found = clips.find(wardrobeOf(entity), name);
  if (found !== undefined) return found;
  if (state.program === program) throw new RangeError(namesOf(program).animation(name));
  const brought = state.type === 'attack' || !fighter?.captive ? clips.find(state.program, name) : undefined;
  return brought ?? (clips.find(program, 'held') as number);
}

/** The key of the animation that a name or an event stands for in an actor's outfit, if it has one. */
export function animationForEvent(entity: Entity, event: string): number | undefined {
  const { program, world } = entity;
  const owner = wardrobeOf(entity);
  const isDressed = entity.fighter && owner.forms === program.forms;
  const outfit = isDressed ? outfitIn(owner, world.setup.members[entity.id].outfit) : owner.outfits[0];
  return world.clips.find(owner, outfit.animationEvents.get(event) ?? event);
}

/** Shows another animation at the time that the running one has reached. */
export function swapAnimation(entity: Entity, animation: number): void {
  entity.animation = animation;
  const { clip, animationTime } = entity;
  const { frames, duration, loopTo } = clip;
  const index = frameAt(clip, animationTime);
  const end = frames[index].start + frames[index].ticks;
  entity.frameIndex = index;
  if (animationTime < duration) entity.frameLeft = end - animationTime;
  else if (loopTo < 0) entity.frameLeft = 1;
  else entity.frameLeft = end - frames[loopTo].start - ((animationTime - duration) % (duration - frames[loopTo].start));
}

/** After a change of form, an animation that both forms have goes on in the new one. */
export function carryAnimationOver(entity: Entity): void {
  const { program, world, clip, shadow, reflection } = entity;
  const { clips } = world;
  if (clips.owners[entity.animation].forms !== program.forms || entity.fighter?.copying) return;
  // What shows may only stand in for the standard animation that the state has asked for.
  const asked = entity.state.componentSets[0].animation;
  const standsIn = asked !== undefined && clips.find(clips.owners[entity.animation], asked) === entity.animation;
  const own = clips.find(program, standsIn ? asked : clip.name);
  if (own === undefined) return;
  swapAnimation(entity, own);
  if (shadow > 0) entity.shadow = (clips.find(program, clips.all[shadow - 1].name) ?? -1) + 1;
  if (reflection > 0) entity.reflection = (clips.find(program, clips.all[reflection - 1].name) ?? -1) + 1;
}

/** A state that names no animation must not go on showing one that came with the state before. */
export function dropForeignAnimation(entity: Entity): void {
  const { program, state, world } = entity;
  const owner = world.clips.owners[entity.animation];
  if (owner !== program && owner !== state.program) play(entity, world.clips.idleOf(program));
}

/** A borrowed state may ask for a frame that the victim's animation lacks, and then gets its last. */
export function play(entity: Entity, animation: number, frame = 0): void {
  entity.animation = animation;
  entity.animationSpeed = 0;
  const { frames } = entity.clip;
  entity.frameIndex = Math.min(frame, frames.length - 1);
  entity.animationTime = frames[entity.frameIndex].start;
  entity.frameLeft = frames[entity.frameIndex].ticks;
  entity.shadow = entity.reflection = 0;
  entity.animationFresh = !entity.world.ticking;
}

/** The present frame keeps the share of it that has played, and one that has begun does not begin again. */
export function setAnimationSpeed(entity: Entity, speed: Amount): void {
  const wanted = checkedWithin(
    typeof speed === 'number' ? speed : speed(entity.self),
    0.05,
    20,
    "an animation's speed",
  );
  // In hundredths, as each speed is worked out once and kept.
  const stored = Math.round(wanted / 10) * 10;
  const { clip: before, frameIndex, animationTime } = entity;
  const played = frameTime(entity);
  entity.animationSpeed = stored === UNIT ? 0 : stored;
  if (entity.clip === before) return;
  const { frames, duration, loopTo } = entity.clip;
  const { start, ticks } = frames[frameIndex];
  const elapsed = played === 0 ? 0 : Math.max(1, Math.round((played * ticks) / before.frames[frameIndex].ticks));
  const time = start + Math.min(elapsed, ticks - 1);
  entity.frameLeft = ticks - Math.min(elapsed, ticks);
  if (animationTime < before.duration) entity.animationTime = time;
  else entity.animationTime = duration + (loopTo < 0 ? animationTime - before.duration : time - frames[loopTo].start);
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
export function frameTime({ clip, frameIndex, animationTime, frameLeft }: Entity): number {
  const { start, ticks } = clip.frames[frameIndex];
  return Math.max(clip.loopTo < 0 ? animationTime - start : 0, ticks - frameLeft);
}
