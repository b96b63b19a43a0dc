import type { Entity } from '../entity.js';

/** The middle of the overlap that `overlap` last found. */
export const spot = { x: 0, z: 0 };

/** Whether any box of one actor overlaps any of another. Boxes that only touch do not. */
export function overlap(a: Entity, boxesA: readonly number[], b: Entity, boxesB: readonly number[]): boolean {
  const { x: ax, z: az, facing: aFacing } = a;
  const { x: bx, z: bz, facing: bFacing } = b;
  for (let i = 0; i < boxesA.length; i += 4) {
    const aLeft = aFacing > 0 ? ax + boxesA[i] : ax - boxesA[i + 2];
    const aRight = aFacing > 0 ? ax + boxesA[i + 2] : ax - boxesA[i];
    for (let j = 0; j < boxesB.length; j += 4) {
      const left = Math.max(aLeft, bFacing > 0 ? bx + boxesB[j] : bx - boxesB[j + 2]);
      const right = Math.min(aRight, bFacing > 0 ? bx + boxesB[j + 2] : bx - boxesB[j]);
      if (left >= right) continue;
      const bottom = Math.max(az + boxesA[i + 1], bz + boxesB[j + 1]);
      const top = Math.min(az + boxesA[i + 3], bz + boxesB[j + 3]);
      if (bottom >= top) continue;
      spot.x = ((left + right) / 2) | 0;
      spot.z = ((bottom + top) / 2) | 0;
      return true;
    }
  }
  return false;
}

/** Sets `reachLeft` and `reachRight` to the ends of an actor's boxes. */
export function measureReach(entity: Entity, boxes: readonly number[]): void {
  let back = boxes[0];
  let front = boxes[2];
  for (let i = 4; i < boxes.length; i += 4) {
    back = Math.min(back, boxes[i]);
    front = Math.max(front, boxes[i + 2]);
  }
  entity.reachLeft = entity.facing > 0 ? entity.x + back : entity.x - front;
  entity.reachRight = entity.facing > 0 ? entity.x + front : entity.x - back;
}
