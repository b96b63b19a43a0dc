import type { AnimationFrame } from '../../define/animation.js';
import { type Dot, type Figure, median } from './figure.js';

/** Less evidence than this leaves the art as most art is, facing right. */
const CLEAR_EVIDENCE = 0.25;
/** Enough attacks, and frames of each, to outvote a backswing. */
const [MOST_ATTACKS, MOST_FRAMES] = [12, 40];

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const meanX = (dots: readonly Dot[]): number => sum(dots.map(({ x }) => x)) / dots.length;

/** From -1 to 1: the side of the body on which an attack's hit boxes lie, or its most outstretched frame. */
function sideOfAttack(figure: Figure, frames: readonly AnimationFrame[]): number {
  const [left, right] = figure.span(figure.dots, 'x', 0.25);
  const boxes = frames.flatMap(({ hit = [] }) => hit);
  if (boxes.length > 0) return Math.sign(sum(boxes.map(([x0, , x1]) => x0 + x1 - left - right)));
  const reaches = frames.slice(0, MOST_FRAMES).map((frame) => {
    const dots = figure.dotsOf(frame);
    // Halfway to the frame's own trunk: a kicker leans far back, and a lunge leaves a leg far behind.
    const trunk = dots.length > 0 ? (median(figure.bodyAmong(dots).map(({ x }) => x)) + (left + right) / 2) / 2 : 0;
    const beyond = (side: number) =>
      sum(dots.map(({ x }) => Math.max(0, side * (x - trunk) - (right - left) / 2) ** 2));
    return [beyond(-1), beyond(1)];
  });
  const [behind, ahead] = [0, 1].map((side) => Math.max(...reaches.map((reach) => reach[side])));
  return ahead + behind > 0 ? (ahead - behind) / (ahead + behind) : 0;
}

/** From -1 to 1: whoever runs carries the head in front of the body. */
function leanOf(figure: Figure, frames: readonly AnimationFrame[]): number {
  const leans = frames.slice(0, MOST_FRAMES).flatMap((frame) => {
    const dots = figure.dotsOf(frame);
    const [low, high] = figure.span(dots, 'z', 0.15);
    const head = dots.filter(({ z }) => z > high - (high - low) / 5);
    return head.length > 0 ? (meanX(head) - meanX(dots)) / (high - low) : [];
  });
  return leans.length > 0 ? Math.max(-1, Math.min(1, median(leans) * 5)) : 0;
}

/** The way a fighter faces, by its attacks and its gait. Undefined where they do not tell. */
export function facingOf(figure: Figure): 'left' | 'right' | undefined {
  const { attacks, standard } = figure.roles;
  // In the air the legs trail as far as a blow reaches.
  const grounded = attacks.filter(({ stance }) => stance !== 'air');
  const sides = (grounded.length > 0 ? grounded : attacks)
    .slice(0, MOST_ATTACKS)
    .map(({ animation }) => sideOfAttack(figure, figure.framesOf(animation)));
  const lean = leanOf(figure, figure.framesOf(standard.dashForward ?? standard.walkForward));
  const evidence = (sides.length > 0 ? sum(sides) / sides.length : 0) + lean / 2;
  return Math.abs(evidence) < CLEAR_EVIDENCE ? undefined : evidence > 0 ? 'right' : 'left';
}
