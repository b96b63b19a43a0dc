import type { Box } from '../../src/define/animation.js';
import { onHead } from './portrait.js';
import { type Limb, type LimbName, type Skeleton, spineAt } from './skeleton.js';
import { add, between, subtract, turn, type Vector } from './vector.js';

/** The whole-pixel box around some points, never below the feet. */
export function boxAround(points: readonly Vector[], margin: number): Box {
  const [xs, ys] = [points.map((point) => point[0]), points.map((point) => point[1])];
  const edges = [
    Math.min(...xs) - margin,
    Math.max(0, Math.min(...ys) - margin),
    Math.max(...xs) + margin,
    Math.max(...ys) + margin,
  ];
  return edges.map((edge) => Math.round(edge) + 0);
}

/** Head, trunk and legs, and the limb that is held out. */
export function hurtBoxes(skeleton: Skeleton, extended?: LimbName): Box[] {
  const legs = (['leadLeg', 'rearLeg'] as const).filter((name) => name !== extended).map((name) => skeleton[name]);
  const trunk = [spineAt(skeleton, 0.2).at, spineAt(skeleton, 0.75).at];
  const boxes = [
    boxAround([onHead(skeleton, [1, 6, 0])], 9),
    boxAround(trunk, 14),
    boxAround(
      legs.flatMap((leg) => [leg.root, leg.joint, leg.end]),
      5,
    ),
  ];
  if (extended) boxes.push(boxAround([skeleton[extended].root, skeleton[extended].joint, skeleton[extended].end], 5));
  return boxes;
}

/** The outer part of a limb, and the last of the arc through which it swung. */
export function hitBox(limb: Limb, sweep = 0): Box {
  const earlier = add(limb.root, turn(subtract(limb.tip, limb.root), -sweep * 0.4));
  return boxAround([between(limb.root, limb.joint, 0.6), limb.joint, limb.end, limb.tip, earlier], 6);
}
