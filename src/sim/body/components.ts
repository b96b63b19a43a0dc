import { namesOf } from '../../define/compile/compile.js';
import { type CompiledComponents, compileComponents, outlivesApplying } from '../../define/compile/components.js';
import type { Program } from '../../define/compile/program.js';
import type { Components } from '../../define/components.js';
import { Place } from '../../define/problems.js';
import { components as validComponents } from '../../define/validate/components.js';
import type { Entity } from '../entity.js';
import { animationForEvent, animationNamed, play, setAnimationSpeed } from './animation.js';
import { applyExtras } from './extras.js';
import { adjustAxis, startGravity, startMove, VERTICAL } from './moves.js';

function followingAnimation(entity: Entity, name: string | false | undefined): number {
  return name === undefined ? 0 : name === false ? -1 : animationNamed(entity, name) + 1;
}

/** `position` is the set's place among the state's component sets, or -1 for an undeclared one. */
export function applyComponents(entity: Entity, set: CompiledComponents, position: number): void {
  if (set.movement !== undefined) entity.canMove = set.movement;
  if (set.ability !== undefined) entity.canAct = set.ability;
  if (set.extras) applyExtras(entity, set.extras);
  if (set.animation !== undefined) {
    play(entity, animationNamed(entity, set.animation), set.startFrame);
    entity.shadow = followingAnimation(entity, set.shadow);
    entity.reflection = followingAnimation(entity, set.reflection);
  }
  if (set.animationEvent !== undefined) {
    play(entity, animationForEvent(entity, set.animationEvent) ?? animationNamed(entity, set.eventFallback));
  }
  if (set.animationSpeed !== undefined) setAnimationSpeed(entity, set.animationSpeed);
  if (set.renderPosition !== undefined) entity.renderPosition = set.renderPosition;
  if (set.renderPriority !== undefined) entity.renderPriority = set.renderPriority;
  adjustAxis(entity, 0, set.x);
  adjustAxis(entity, VERTICAL, set.z);
  if (set.moveX) startMove(entity, set.moveX, position);
  if (set.moveZ) startMove(entity, set.moveZ, position);
  if (set.gravity) startGravity(entity, set.gravity);
  if (set.contact) entity.contactSet = position;
}

const compiled = new WeakMap<Components, CompiledComponents>();

function isDeeplyFrozen(value: unknown): boolean {
  return (
    typeof value !== 'object' ||
    value === null ||
    (Object.isFrozen(value) && Object.values(value).every(isDeeplyFrozen))
  );
}

function compileUndeclared(components: Components, author: Program, form: Program): CompiledComponents {
  const names = namesOf(author);
  // The hook may just have changed the fighter's form.
  const animation = (name: string) =>
    form.forms === author.forms && form.animationByName.has(name) ? undefined : names.animation(name);
  const place = new Place({ character: 'self.apply' }, { ...names, animation });
  validComponents(components, place);
  place.throwIfInvalid();
  const set = compileComponents(components);
  if (outlivesApplying(set)) {
    throw new Error(
      "components with onUpdate, onFinish or contact must be listed in the state's uses, or given to at()",
    );
  }
  if (isDeeplyFrozen(components)) compiled.set(components, set);
  return set;
}

/** Declared components were compiled with the character. Others are checked and compiled on each call, unless frozen. */
export function applyLater(entity: Entity, components: Components): void {
  const { componentSets, program } = entity.state;
  for (let i = 1; i < componentSets.length; i++) {
    if (componentSets[i].source !== components) continue;
    applyComponents(entity, componentSets[i], i);
    return;
  }
  // A module's hook names the fighter's own animations, also while the state is borrowed.
  const author = entity.handlerModule === '' ? program : entity.program;
  applyComponents(entity, compiled.get(components) ?? compileUndeclared(components, author, entity.program), -1);
}
