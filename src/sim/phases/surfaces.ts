import { Base } from '../../define/base-ids.js';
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
const FAR = (MAX_VALUE * UNIT) / 4;

export function triggerFor(entity: Entity, surfaceBit: number): Target | undefined {
  const { contact } = entity.state.componentSets[entity.contactSet];
  const trigger = contact?.[31 - Math.clz32(surfaceBit)];
  // To a flight that rebounds from walls, the side of an object is one.
  if (trigger !== undefined || surfaceBit !== X_OBJECT) return trigger;
  return entity.fighter && triggerFor(entity, STAGE_WALL) === Base.wallBounce ? Base.wallBounce : undefined;
}

function limitLeft(entity: Entity, x: number, surface: number): void {
  if (x < entity.minX) return;
  entity.leftSurfaces = x === entity.minX ? entity.leftSurfaces | surface : surface;
  entity.minX = x;
}

function limitRight(entity: Entity, x: number, surface: number): void {
  if (x > entity.maxX) return;
  entity.rightSurfaces = x === entity.maxX ? entity.rightSurfaces | surface : surface;
  entity.maxX = x;
}

function findWalls(entity: Entity, halfWidth: number): void {
  const { world, fromX, movesCamera } = entity;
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
  entity.minX = Math.max(left, negate(stage));
  entity.maxX = Math.min(right, stage);
  entity.leftSurfaces = (left + stage <= 0 ? STAGE_WALL : 0) | (left + stage >= 0 ? CAMERA_WALL : 0);
  entity.rightSurfaces = (right >= stage ? STAGE_WALL : 0) | (right <= stage ? CAMERA_WALL : 0);
}

/** A solid blocks from the side that the actor was on before both moved. Walls come first where it leaves no room. */
function findSides(entity: Entity, halfWidth: number, height: number): void {
  const { solids, solidCount } = entity.world;
  if (entity.program.kind === 'projectile' && triggerFor(entity, X_OBJECT) === undefined) return;
  const { minX: leftWall, maxX: rightWall } = entity;
  for (let i = 0; i < solidCount; i++) {
    const solid = solids[i];
    const { program } = solid;
    const wasClear = entity.fromZ >= solid.fromZ + program.height || entity.fromZ + height <= solid.fromZ;
    const isLevel = entity.z < solid.z + program.height && entity.z + height > solid.z;
    if (program.solid === 'top' || wasClear || !isLevel) continue;
    const gap = program.halfWidth + halfWidth;
    const side = entity.fromX - solid.fromX || negate(entity.facing);
    if (side < 0) limitRight(entity, Math.max(solid.x - gap, leftWall), X_OBJECT);
    else limitLeft(entity, Math.min(solid.x + gap, rightWall), X_OBJECT);
  }
  // Two solids that leave no room between them give way alike.
  if (entity.minX > entity.maxX) entity.minX = entity.maxX = ((entity.minX + entity.maxX) / 2) | 0;
}

/** These last until the next round, and have no fall of their own for when a platform goes. An author's may hover. */
const isInFinalPose = ({ state }: Entity): boolean =>
  (state.id === Base.win || state.id === Base.lose) && state.module === 'base';

function meetFloor(entity: Entity, halfWidth: number, height: number, meetsSolids: boolean): void {
  const { solids, solidCount } = entity.world;
  let floor = 0;
  let support: Entity | undefined;
  for (let i = 0; meetsSolids && i < solidCount; i++) {
    const solid = solids[i];
    const { program } = solid;
    if (Math.abs(entity.x - solid.x) >= program.halfWidth + halfWidth) continue;
    const top = solid.z + program.height;
    if (entity.fromZ >= solid.fromZ + program.height) {
      if (top < floor || (top === floor && (!support || !isCloser(solid, support, entity)))) continue;
      floor = top;
      support = solid;
    } else if (program.solid === true && entity.fromZ + height <= solid.fromZ) {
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
  if (wasGrounded && entity.dz >= 0) return;
  entity.touched |= support ? Z_OBJECT : GROUND;
  stopGravity(entity);
  removeMoves(entity, UNTIL_LANDING, UNTIL_LANDING);
}

/** Stops an actor at the walls, the ground and solid objects, and notes which it moved into. Returns how far a wall kept it back. */
export function meetSurfaces(entity: Entity, meetsSolids: boolean): number {
  const { halfWidth, height } = entity.program;
  const carrier = entity.world.at(entity.support);
  if (carrier !== undefined && entity.dz <= 0) {
    entity.x += carrier.x - carrier.fromX;
    entity.z += carrier.z - carrier.fromZ;
  }
  findWalls(entity, halfWidth);
  const nearSolids = meetsSolids && entity.world.solidCount > 0;
  if (nearSolids) findSides(entity, halfWidth, height);
  const wantedX = entity.x;
  entity.x = Math.max(entity.minX, Math.min(entity.maxX, wantedX));
  const intoRight = entity.dx > 0 && wantedX >= entity.maxX;
  entity.touched = intoRight ? entity.rightSurfaces : entity.dx < 0 && wantedX <= entity.minX ? entity.leftSurfaces : 0;
  const rests = entity.z === 0 && entity.dz === 0 && entity.grounded && !nearSolids && carrier === undefined;
  if (!rests) meetFloor(entity, halfWidth, height, nearSolids);
  return wantedX - entity.x;
}
