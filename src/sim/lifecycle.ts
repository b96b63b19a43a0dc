import { type Program, programOf } from '../define/compile/program.js';
import { LIMITS } from '../define/limits.js';
import { didYouMean } from '../define/suggest.js';
import type { Payload } from '../define/target.js';
import { STANCE_BIT } from '../define/vocabulary.js';
import { countBits } from '../input/bits.js';
import { checkedFixed, toFixed } from '../math/fixed.js';
import { mix } from '../math/hash.js';
import { play } from './body/animation.js';
import { follow, unbind } from './body/binds.js';
import type { Effect } from './effect-queue.js';
import { type Entity, ID_STRIDE, RULES_ID, STAGE_ID } from './entity.js';
import { leaveEverything } from './machine/leave.js';
import { force, request } from './machine/resolve.js';
import { isVisiting, markRemoved } from './machine/resources.js';
import { drive } from './machine/run.js';
import { restore } from './machine/stack.js';
import { resolveOwn } from './machine/targets.js';
import type { World } from './world.js';

/** Refuses, at the call that asked, a definition that the match does not have or a parameter that it lacks. */
export function checkSpawn(world: World, program: Program, parameters: Payload | undefined): void {
  if (world.indexOf(program) < 0) {
    throw new RangeError(`"${program.name}" is not part of this match; list it in the uses of a state or module`);
  }
  for (const name in parameters) {
    checkedFixed(parameters[name] ?? 0, 'a parameter');
    let known = false;
    for (let i = 0; i < program.variables.length; i++) known ||= program.variables[i].name === name;
    if (known) continue;
    const names = program.variables.map((variable) => variable.name);
    throw new RangeError(`"${program.name}" has no parameter "${name}".${didYouMean(name, names)}`);
  }
}

/** The stored starting value of each variable. */
export function startingValues(program: Program, parameters?: Payload, values: number[] = []): number[] {
  for (let i = 0; i < program.variables.length; i++) {
    const { name, initial } = program.variables[i];
    values[i] = toFixed(parameters && Object.hasOwn(parameters, name) ? (parameters[name] ?? initial) : initial);
  }
  return values;
}

/** Fills a zeroed slot with a program's starting values. */
export function embody(entity: Entity, program: Program, id: number, values: readonly number[]): void {
  entity.live = true;
  entity.programIndex = entity.world.indexOf(program);
  entity.id = id;
  entity.health = program.health;
  entity.facing = 1;
  entity.stanceBit = STANCE_BIT.standing;
  entity.frozen = entity.pace.stalled = entity.pace.stopped = entity.pace.timeless = entity.pace.isExtra = false;
  entity.pace.extraTicks = 0;
  play(entity, entity.world.clips.idleOf(program));
  for (let i = 0; i < program.variables.length; i++) entity.variables[i] = values[i];
}

function enterFirstState(entity: Entity): void {
  const { state, payload } = resolveOwn(entity, entity.program.fallbacks.first(entity.self));
  request(entity, state, payload, 'start', '', 'change');
}

export function awaken(entity: Entity): void {
  drive(entity, enterFirstState, undefined);
}

function place(entity: Entity, x: number, z: number, facing: number): void {
  entity.motion.fromX = entity.x = x;
  entity.motion.fromZ = entity.z = Math.max(0, z);
  entity.facing = facing;
  entity.grounded = entity.z === 0;
}

function takeSlotFor(world: World, program: Program, id: number, values: readonly number[]): Entity {
  const { head } = world;
  const entity = world.takeSlot();
  embody(entity, program, id, values);
  entity.newborn = world.untidy = true;
  if (program.kind !== 'rules') head.population++;
  if (world.ticking) world.cast[world.castCount++] = entity;
  if (program.breakable) {
    entity.targetBit = ~head.takenTargetBits & (head.takenTargetBits + 1);
    head.takenTargetBits |= entity.targetBit;
  }
  return entity;
}

export function hasRoomFor(world: World, program: Program): boolean {
  return !program.breakable || countBits(world.head.takenTargetBits) < LIMITS.breakables;
}

export function placeStageObjects(world: World): void {
  const placed = world.setup.stage.objects.flatMap(({ object, x, z = 0, facing = 1, parameters }) => {
    const program = programOf(object);
    if (!hasRoomFor(world, program)) throw new RangeError(`a stage can have ${LIMITS.breakables} objects with health`);
    const entity = takeSlotFor(
      world,
      program,
      STAGE_ID + ID_STRIDE * world.head.stageSpawns++,
      startingValues(program, parameters),
    );
    place(entity, toFixed(x), toFixed(z), facing);
    entity.random = mix(world.setup.seed, entity.id);
    return [entity];
  });
  for (const entity of placed) awaken(entity);
}

export function placeRules(world: World, program: Program): void {
  const entity = takeSlotFor(world, program, RULES_ID, startingValues(program));
  entity.random = mix(world.setup.seed, RULES_ID);
  awaken(entity);
}

/** The actors of a program that have this owner or host now, whatever hooks may see. */
export function countPresent(entity: Entity, program: Program, remove: boolean): number {
  const { actors, fighters, head } = entity.world;
  const index = entity.world.indexOf(program);
  let count = 0;
  for (let slot = fighters.length; entity.referenced && slot < head.slots; slot++) {
    const other = actors[slot];
    if (!other.active || other.programIndex !== index) continue;
    if ((program.kind === 'attachment' ? other.host : other.owner) !== entity.ref) continue;
    count++;
    if (remove) markRemoved(other);
  }
  return count;
}

/** Carries out a queued spawn. The target is the spawner, or the host of an attachment. */
export function create(effect: Effect): void {
  const { target, program } = effect;
  const { world } = target;
  const owner = effect.source ?? target;
  const root = world.at(owner.root);
  const id = root?.fighter
    ? root.id + ID_STRIDE * ++root.fighter.spawns
    : STAGE_ID + ID_STRIDE * world.head.stageSpawns++;
  const entity = takeSlotFor(world, program, id, effect.variables);
  entity.team = owner.team;
  entity.skin = effect.skin;
  entity.owner = entity.caster = owner.ref;
  entity.motionSpentAt = program.patterns.length > 0 ? world.head.frame : 0;
  entity.root = owner.root;
  entity.scope = effect.scope;
  entity.tied = effect.tied;
  entity.random = mix(owner.random, id >> 5);
  owner.referenced = target.referenced = true;
  place(entity, effect.x, effect.z, effect.facing);
  if (program.kind === 'attachment') {
    entity.host = target.ref;
    follow(entity);
  }
  world.events.add('spawn', entity, owner, program.name);
  awaken(entity);
}

/** Ends a projectile or object whose durability or health has run out, or that the ground stops. */
export function destroy(entity: Entity): void {
  const { destroyed } = entity.program;
  entity.health = 0;
  entity.spent = true;
  if (destroyed === undefined) markRemoved(entity);
  else force(entity, destroyed, 'hit', 'destroyed');
}

/** Marks what has lost its reason to exist: its host, or the state that it is tied to. */
export function removeOrphans(world: World): void {
  const { actors, fighters, head } = world;
  for (let slot = fighters.length; slot < head.slots; slot++) {
    const entity = actors[slot];
    if (!entity.active || (!entity.tied && entity.host === 0)) continue;
    const owner = world.at(entity.owner);
    const untied = entity.tied && (!owner?.active || !isVisiting(owner, entity.scope));
    if (untied || world.at(entity.host)?.removed) markRemoved(entity);
  }
}

/** Runs a removed actor's exit hooks, once. */
export function sayFarewell(entity: Entity): void {
  entity.departed = true;
  drive(entity, leaveEverything, undefined);
  while (entity.interrupted !== 0) restore(entity);
}

export function release(entity: Entity): void {
  const { world, ref, targetBit } = entity;
  const { actors, head } = world;
  world.events.add('remove', entity, world.at(entity.owner), entity.program.name);
  for (let slot = 0; (entity.referenced || entity.program.kind === 'object') && slot < head.slots; slot++) {
    const other = actors[slot];
    if (other.owner === ref) other.owner = entity.owner;
    if (other.caster === ref) other.caster = entity.caster;
    if (other.support === ref) other.support = 0;
    if (other.boundTo === ref) unbind(other);
    other.struckObjects &= ~targetBit;
  }
  const heir = world.at(entity.owner);
  if (heir && entity.referenced) heir.referenced = true;
  head.takenTargetBits &= ~targetBit;
  head.population--;
  world.freeSlot(entity);
}
