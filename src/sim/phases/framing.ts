import { cameraRequests } from '../../define/compile/components.js';
import { toFixed, UNIT } from '../../math/fixed.js';
import type { World } from '../world.js';

/** Covers a quarter of the way, and at least one thousandth, so that it arrives. */
function eased(value: number, goal: number): number {
  const way = goal - value;
  return value + (((way + 3 * Math.sign(way)) / 4) | 0);
}

/** Moves the picture's zoom and focus toward what states ask for. Equally strong requests meet in the middle. */
export function easeFraming({ actors, head }: World): void {
  if (!head.framed) return;
  let waiting = false;
  let strongest = -1;
  let count = 0;
  let zoom = 0;
  let weight = 0;
  let x = 0;
  let z = 0;
  for (let slot = 0; slot < head.slots; slot++) {
    const entity = actors[slot];
    if (entity.camera === 0) continue;
    // An interrupted state asks again when it resumes.
    waiting = true;
    const request = cameraRequests.get(entity.camera);
    const wanted = toFixed(request.zoom ?? 1) - UNIT;
    if (!entity.active || Math.abs(wanted) < strongest) continue;
    if (Math.abs(wanted) > strongest) count = zoom = weight = x = z = 0;
    strongest = Math.abs(wanted);
    count++;
    zoom += wanted;
    weight += toFixed(request.focus ?? 1);
    x += entity.x + toFixed(request.x ?? 0) * entity.facing;
    z += entity.z + (request.z === undefined ? entity.program.height >> 1 : toFixed(request.z));
  }
  if (count > 0) {
    const isNew = head.focusWeight === 0;
    head.focusX = isNew ? (x / count) | 0 : eased(head.focusX, (x / count) | 0);
    head.focusZ = isNew ? (z / count) | 0 : eased(head.focusZ, (z / count) | 0);
  }
  head.zoom = eased(head.zoom, count > 0 ? (zoom / count) | 0 : 0);
  head.focusWeight = eased(head.focusWeight, count > 0 ? (weight / count) | 0 : 0);
  if (waiting || head.zoom !== 0 || head.focusWeight !== 0) return;
  head.framed = false;
  head.focusX = head.focusZ = 0;
}
