import { clamp, UNIT } from '../../math/fixed.js';
import type { Entity } from '../entity.js';
import type { World } from '../world.js';
import { placeFollowers } from './contact.js';

/** Beyond keeping up with the actors, the camera glides this fast, so that a tag or a teleport is no cut. */
const GLIDE = 8 * UNIT;
/** It hurries over whatever is farther than this, so that it always arrives within a second. */
const FAR = 42 * GLIDE;

const glideOver = (distance: number): number => GLIDE + (Math.max(0, Math.abs(distance) - FAR) >> 2);

const mustShow = (entity: Entity): boolean =>
  entity.movesCamera && entity.screenBound && entity.active && entity.boundTo === 0;

/** Where the actors do not all fit, those who are `screenBound` come first. */
function favourBound({ actors, head, cameraHalf }: World, middle: number): number {
  let least = Number.NEGATIVE_INFINITY;
  let most = Number.POSITIVE_INFINITY;
  for (let slot = 0; slot < head.slots; slot++) {
    const entity = actors[slot];
    if (!mustShow(entity)) continue;
    least = Math.max(least, entity.x + entity.program.halfWidth - cameraHalf);
    most = Math.min(most, entity.x - entity.program.halfWidth + cameraHalf);
  }
  return (least <= most ? clamp(middle, least, most) : (least + most) / 2) | 0;
}

/** Draws in those whom the picture cannot hold, as they are too far apart. */
function drawIn(world: World, goal: number): void {
  const { actors, head, cameraHalf } = world;
  for (let slot = 0; slot < head.slots; slot++) {
    const entity = actors[slot];
    if (!mustShow(entity)) continue;
    const reach = Math.max(0, cameraHalf - entity.program.halfWidth);
    const way = clamp(entity.x, goal - reach, goal + reach) - entity.x;
    entity.x += clamp(way, -glideOver(way), glideOver(way));
  }
  placeFollowers(world);
}

/** Aims at the middle of the actors that move the camera, as far as the stage allows. */
function aimCamera(world: World, glides: boolean): void {
  const { actors, head, stageHalf, cameraHalf } = world;
  let left = 0;
  let right = 0;
  let followed = 0;
  let pace = 0;
  for (let slot = 0; slot < head.slots; slot++) {
    const entity = actors[slot];
    if (!entity.movesCamera || !entity.active) continue;
    const { x, program } = entity;
    left = followed === 0 ? x - program.halfWidth : Math.min(left, x - program.halfWidth);
    right = followed === 0 ? x + program.halfWidth : Math.max(right, x + program.halfWidth);
    pace = Math.max(pace, Math.abs(x - entity.motion.fromX));
    followed++;
  }
  const fits = right - left <= 2 * cameraHalf;
  const middle = followed === 0 ? head.cameraX : ((left + right) / 2) | 0;
  const goal = clamp(fits ? middle : favourBound(world, middle), cameraHalf - stageHalf, stageHalf - cameraHalf);
  const step = pace + glideOver(goal - head.cameraX);
  head.cameraX = glides ? clamp(goal, head.cameraX - step, head.cameraX + step) : goal;
  if (glides && !fits) drawIn(world, goal);
}

export const placeCamera = (world: World): void => aimCamera(world, false);
export const moveCamera = (world: World): void => aimCamera(world, true);
