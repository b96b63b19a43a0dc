import { clamp, UNIT } from '../../math/fixed.js';
import type { World } from '../world.js';

/** Beyond keeping up with the actors, the camera glides this fast, so that a tag or a teleport is no cut. */
const GLIDE = 8 * UNIT;

/** How far the fastest followed actor moved, as `cameraGoal` last found. */
let pace = 0;

/** The middle of the actors that move the camera, as far as the stage allows. */
export function cameraGoal({ actors, head, stageHalf, cameraHalf }: World): number {
  let left = 0;
  let right = 0;
  let followed = 0;
  pace = 0;
  for (let slot = 0; slot < head.slots; slot++) {
    const entity = actors[slot];
    if (!entity.movesCamera || !entity.active) continue;
    const { x, program } = entity;
    left = followed === 0 ? x - program.halfWidth : Math.min(left, x - program.halfWidth);
    right = followed === 0 ? x + program.halfWidth : Math.max(right, x + program.halfWidth);
    pace = Math.max(pace, Math.abs(x - entity.fromX));
    followed++;
  }
  const middle = followed === 0 ? head.cameraX : ((left + right) / 2) | 0;
  return clamp(middle, cameraHalf - stageHalf, stageHalf - cameraHalf);
}

export function moveCamera(world: World): void {
  const { head } = world;
  const goal = cameraGoal(world);
  head.cameraX = clamp(goal, head.cameraX - GLIDE - pace, head.cameraX + GLIDE + pace);
}
