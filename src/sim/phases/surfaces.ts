import { SURFACES, type Surface } from '../../define/components.js';
import type { Target } from '../../define/target.js';
import { MAX_VALUE, negate, UNIT } from '../../math/fixed.js';
import { removeMoves, stopGravity, UNTIL_LANDING } from '../body/moves.js';
import { isCloser } from '../body/relations.js';
import { lift } from '../body/velocity.js';
import type { Entity } from '../entity.js';

const bitOf = (surface: Surface): number => 1 << SURFACES.indexOf(surface);
export const GROUND = bitOf('ground');
export const Z_OBJECT = bitOf('zObject');
const STAGE_WALL = bitOf('stageWall');
const CAMERA_WALL = bitOf('cameraWall');
const X_OBJECT = bitOf('xObject');

/** Keeps sums of two positions within a small integer. */
export const FAR = (MAX_VALUE * UNIT) / 4;

export function triggerFor(entity: Entity, surfaceBit: number): Target | undefined {
  const { contact } = entity.state.componentSets[entity.contactSet];
  const trigger = contact?.[31 - Math.clz32(surfaceBit)];
  // To a flight that rebounds from walls, the side of an object is one.
  if (trigger !== undefined || surfaceBit !== X_OBJECT) return trigger;
  const { offWall } = entity.program.fallbacks;
  return triggerFor(entity, STAGE_WALL) === offWall ? offWall : undefined;
}

function limitLeft(entity: Entity, x: number, surface: number): void {
  const { room } = entity;
  if (x < room.minX) return;
  room.leftSurfaces = x === room.minX ? room.leftSurfaces | surface : surface;
  room.minX = x;
}

function limitRight(entity: Entity, x: number, surface: number): void {
  const { room } = entity;
  if (x > room.maxX) return;
  room.rightSurfaces = x === room.maxX ? room.rightSurfaces | surface : surface;
  room.maxX = x;
}

function findWalls(entity: Entity, halfWidth: number): void {
  const { world, movesCamera, room } = entity;
  const { fromX } = entity.motion;
  const stage =
    entity.stageBound || triggerFor(entity, STAGE_WALL) !== undefined ? Math.max(0, world.stageHalf - halfWidth) : FAR;
  let left = -FAR;
  let right = FAR;
  if (entity.screenBound || triggerFor(entity, CAMERA_WALL) !== undefined) {
    const reach = Math.max(0, world.cameraHalf - halfWidth);
    const { cameraX } = world.head;
    // The camera comes to those whom it follows, so it stops them but never drags them.
    left = movesCamera ? Math.min(cameraX - reach, fromX) : cameraX - reach;
    right = movesCamera ? Math.max(cameraX + reach, fromX) : cameraX + reach;
  }
  room.minX = Math.max(left, negate(stage));
  room.maxX = Math.min(right, stage);
  room.leftSurfaces = (left + stage <= 0 ? STAGE_WALL : 0) | (left + stage >= 0 ? CAMERA_WALL : 0);
  room.rightSurfaces = (right >= stage ? STAGE_WALL : 0) | (right <= stage ? CAMERA_WALL : 0);
}

/** A solid blocks from the side that the actor was on before both moved. Walls come first where it leaves no room. */
function findSides(entity: Entity, halfWidth: number, height: number): void {
  const { motion, room } = entity;
  const { solids, solidCount } = entity.world;
  if (
    entity.fighter === undefined &&
    entity.program.kind === 'projectile' &&
    triggerFor(entity, X_OBJECT) === undefined
  )
    return;
  const { minX: leftWall, maxX: rightWall } = room;
  for (let i = 0; i < solidCount; i++) {
    const solid = solids[i];
    const { program } = solid;
    if (program.solid === 'top') continue;
    const wasClear = motion.fromZ >= solid.motion.fromZ + program.height || motion.fromZ + height <= solid.motion.fromZ;
    const isLevel = entity.z < solid.z + program.height && entity.z + height > solid.z;
    if (wasClear || !isLevel) continue;
    const gap = program.halfWidth + halfWidth;
    const side = motion.fromX - solid.motion.fromX || negate(entity.facing);
    if (side < 0) limitRight(entity, Math.max(solid.x - gap, leftWall), X_OBJECT);
    else limitLeft(entity, Math.min(solid.x + gap, rightWall), X_OBJECT);
  }
  // Two solids that leave no room between them give way alike.
  if (room.minX > room.maxX) room.minX = room.maxX = ((room.minX + room.maxX) / 2) | 0;
}

/** These last until the next round, and have no fall of their own for when a platform goes. An author's may hover. */
const isInFinalPose = ({ state, program }: Entity): boolean =>
  state.module === 'base' && program.fallbacks.finalPoses.includes(state.id);

function meetFloor(entity: Entity, halfWidth: number, height: number, meetsSolids: boolean): void {
  const { motion } = entity;
  const { solids, solidCount } = entity.world;
  let floor = 0;
  let support: Entity | undefined;
  for (let i = 0; meetsSolids && i < solidCount; i++) {
    const solid = solids[i];
    const { program } = solid;
    if (Math.abs(entity.x - solid.x) >= program.halfWidth + halfWidth) continue;
    const top = solid.z + program.height;
    if (motion.fromZ >= solid.motion.fromZ + program.height) {
      if (top < floor || (top === floor && (!support || !isCloser(solid, support, entity)))) continue;
      floor = top;
      support = solid;
    } else if (program.solid === true && motion.fromZ + height <= solid.motion.fromZ) {
      entity.z = Math.min(entity.z, solid.z - height);
    }
  }
  if (entity.z > FAR) entity.z = FAR;
  const wasGrounded = entity.grounded;
  entity.grounded = entity.z <= floor;
  entity.support = entity.grounded && support ? support.ref : 0;
  if (!entity.grounded) {
    if (isInFinalPose(entity)) lift(entity);
    return;
  }
  entity.z = floor;
  if (wasGrounded && motion.dz >= 0) return;
  entity.room.touched |= support ? Z_OBJECT : GROUND;
  stopGravity(entity);
  removeMoves(entity, UNTIL_LANDING, UNTIL_LANDING);
}

/** Whether `meetSurfaces` would leave a solid as it is: it is clear of the walls, and lies on the ground or stays off it. */
export function meetsNothing(solid: Entity): boolean {
  const { z, state } = solid;
  if (solid.support !== 0 || solid.screenBound || state.componentSets[solid.contactSet].contact) return false;
  if (Math.abs(solid.x) + solid.program.halfWidth >= Math.min(solid.world.stageHalf, FAR)) return false;
  return solid.grounded ? z === 0 && solid.motion.dz === 0 : z > 0 && z <= FAR && !isInFinalPose(solid);
}

/** Stops an actor at the walls, the ground and solid objects, and notes which it moved into. Returns how far a wall kept it back. */
export function meetSurfaces(entity: Entity, meetsSolids: boolean): number {
  const { motion, room } = entity;
  const { halfWidth, height } = entity.program;
  const carrier = entity.world.at(entity.support);
  if (carrier !== undefined && motion.dz <= 0) {
    entity.x += carrier.x - carrier.motion.fromX;
    entity.z += carrier.z - carrier.motion.fromZ;
  }
  findWalls(entity, halfWidth);
  const nearSolids = meetsSolids && entity.world.solidCount > 0;
  if (nearSolids) findSides(entity, halfWidth, height);
  const wantedX = entity.x;
  entity.x = Math.max(room.minX, Math.min(room.maxX, wantedX));
  const intoRight = motion.dx > 0 && wantedX >= room.maxX;
  room.touched = intoRight ? room.rightSurfaces : motion.dx < 0 && wantedX <= room.minX ? room.leftSurfaces : 0;
  const rests = entity.z === 0 && motion.dz === 0 && entity.grounded && carrier === undefined;
  if (!rests || (nearSolids && motion.fromZ >= entity.world.lowestTop))
    meetFloor(entity, halfWidth, height, nearSolids);
  return wantedX - entity.x;
}
