import type { Canvas } from './canvas.js';
import type { Limb } from './skeleton.js';
import { add, angleOf, clamp, heading, length, sin, subtract, turn, type Vector } from './vector.js';

const BEHIND = -40;
const IN_FRONT = 40;

/** Asks for a tone at each pixel within `radius` of `centre`. Nothing is drawn under `floor`. */
function glow(
  canvas: Canvas,
  area: { centre: Vector; radius: number; material: string; depth: number },
  toneAt: (offset: Vector) => number | undefined,
): void {
  const { centre, radius, material, depth } = area;
  for (let y = Math.floor(centre[1] - radius); y <= centre[1] + radius; y++) {
    for (let x = Math.floor(centre[0] - radius); x <= centre[0] + radius; x++) {
      const tone = toneAt([x + 0.5 - centre[0], y + 0.5 - centre[1], 0]);
      if (tone !== undefined) canvas.plot(x, y, { material, tone, depth, part: 0, finish: 'glow' });
    }
  }
}

/** The crescent that a limb leaves after swinging through `sweep` degrees, anticlockwise if positive. */
export function drawSwing(canvas: Canvas, limb: Limb, sweep: number, material: string): void {
  const [x, y] = subtract(limb.tip, limb.root);
  const radius = Math.hypot(x, y) + 3;
  const now = angleOf([x, y, 0]);
  glow(canvas, { centre: limb.root, radius, material, depth: BEHIND }, (offset) => {
    const age = (((now - angleOf(offset)) * Math.sign(sweep) + 720) % 360) / Math.abs(sweep);
    const inward = radius - length(offset);
    if (age > 1 || inward < 0 || limb.root[1] + offset[1] < 0) return undefined;
    const thickness = radius * 0.42 * (1 - age) ** 1.5 * (1 + 0.3 * sin(inward * 85)) + 0.6;
    if (inward > thickness) return undefined;
    return Math.floor(clamp((inward / thickness) * 2.1 + age * 1.3, 0, 2));
  });
}

/** The speed lines beside a straight blow. */
export function drawThrust(canvas: Canvas, limb: Limb, material: string): void {
  const aim = angleOf(subtract(limb.end, limb.joint));
  glow(canvas, { centre: limb.end, radius: 34, material, depth: BEHIND }, (offset) => {
    const [along, across] = turn(offset, -aim);
    const behindTip = 13 - (across * across) / 9 - along;
    const lane = Math.abs(across);
    if (behindTip < 0 || lane > 10 || limb.end[1] + offset[1] < 0) return undefined;
    const trail = lane > 6.8 && lane < 8 ? 28 : lane > 9 ? 12 : 3;
    return behindTip < trail ? Math.floor((behindTip / trail) * 2.9) : undefined;
  });
}

export interface Flame {
  readonly centre: Vector;
  readonly radius: number;
  /** How far the tongues trail, and at what angle. */
  readonly tail: number;
  readonly toward: number;
  /** Degrees through one flicker. */
  readonly phase: number;
  readonly material: string;
  /** Puts it behind the figure. */
  readonly behind?: boolean;
}

/** A ball of energy, white at the core, with tongues that trail from it. */
export function drawFlame(canvas: Canvas, { centre, radius, tail, toward, phase, material, behind }: Flame): void {
  glow(canvas, { centre, radius: radius * 1.3 + tail * 1.2, material, depth: behind ? BEHIND : IN_FRONT }, (offset) => {
    const [along, side] = turn(offset, -toward);
    const back = clamp(along / (tail + radius));
    const across = (side + 2.2 * back * sin((along * 170) / radius - phase)) / radius;
    const tongues = 0.62 + 0.26 * sin(across * 560 + phase) + 0.16 * sin(across * 930 - 2 * phase);
    const reach = along > 0 ? radius + tail * tongues : radius;
    const distance = Math.hypot(along / reach, across) + 0.05 * sin(angleOf(offset) * 7 + phase * 2);
    return distance > 1 ? undefined : [0.42, 0.66, 0.87, 1].findIndex((edge) => distance <= edge);
  });
}

/** Shards flying apart: `age` runs from 0 to 1. */
export function drawBurst(canvas: Canvas, centre: Vector, radius: number, age: number, material: string): void {
  for (let shard = 0; shard < 9; shard++) {
    const toward = shard * 40 + 17 * sin(shard * 130);
    const at = add(centre, heading(toward), radius * (0.15 + 0.8 * age) * (0.8 + 0.25 * sin(shard * 200)));
    const size = radius * 0.2 * (1.1 - age) + 0.6;
    drawFlame(canvas, { centre: at, radius: size, tail: size * 4, toward, phase: shard * 50, material });
  }
}
