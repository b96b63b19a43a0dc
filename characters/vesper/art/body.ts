import {
  type Arm,
  add,
  type Breeze,
  bump,
  type Canvas,
  drawBall,
  drawBone,
  drawFoot,
  drawHand,
  drawPortrait,
  drawStreamer,
  drawTrunk,
  type Limb,
  onHead,
  type Paint,
  type Skeleton,
  sin,
  spineAt,
} from '../../../tools/art/index.js';
import { head } from './head.js';

const TORSO = [
  [-0.2, 2, 2, 2],
  [-0.08, 8.6, 5.4, 7],
  [0.08, 9, 5.6, 7],
  [0.36, 6, 4.4, 4.2],
  [0.62, 7.6, 5.4, 5],
  [0.84, 9, 4.8, 5.2],
  [0.96, 5, 3.2, 3.8],
  [1.02, 3, 3, 3],
  [1.14, 3, 3, 3],
];

function drawTorso(canvas: Canvas, skeleton: Skeleton): void {
  drawTrunk(canvas, skeleton, TORSO, {
    paint(t, around) {
      const side = Math.abs(Math.abs(around) - 90);
      const fromArmhole = t > 0.95 ? 99 : side - 42 * bump(t, 0.88, 0.3);
      if (t > 0.62 && fromArmhole < 0) return 'skin';
      const fastening = t > 0.45 && Math.abs(around - (0.98 - t) * 110) < 6;
      if (fastening || t > 1.07) return 'trim';
      return t < 0.12 && side < 38 ? 'suit' : 'dress';
    },
    relief: (t, around) => 3 * bump(t, 0.68, 0.19) * bump(Math.abs(around), 24, 52),
  });
  drawTrunk(
    canvas,
    skeleton,
    [
      [0.22, 8, 5.8, 6.2],
      [0.34, 7, 5.4, 5.2],
      [0.46, 7.2, 5.6, 5.2],
    ],
    {
      paint: (t) => (Math.abs(t - 0.34) < 0.022 ? 'trim' : 'sash'),
    },
  );
}

function drawArm(canvas: Canvas, arm: Arm): void {
  const upper = [
    [-0.24, 0, 0],
    [-0.14, 3, 3],
    [0.1, 3.9, 3.9],
    [0.4, 3.1, 3.2],
    [0.65, 3.3, 3],
    [1, 2.5, 2.5],
  ];
  const part = drawBone(canvas, arm.root, arm.joint, upper, {
    paint: (t) => (t < 0.56 ? 'skin' : t < 0.68 ? 'trim' : 'suit'),
  });
  drawBall(canvas, arm.joint, 2.7, { paint: 'suit', part });
  drawBone(
    canvas,
    arm.joint,
    arm.end,
    [
      [0, 2.4, 2.4],
      [0.22, 3.5, 4],
      [0.6, 3, 3],
      [1.05, 2.2, 2.2],
    ],
    {
      paint: (t) => (t < 0.2 ? 'suit' : t < 0.32 || t > 0.88 ? 'trim' : 'dress'),
      part,
    },
  );
  drawHand(canvas, arm, { glove: 'suit', fingers: 'claws', size: 0.76, fingerLength: 8.5 });
}

function drawLeg(canvas: Canvas, leg: Limb): void {
  const part = drawBone(
    canvas,
    leg.root,
    leg.joint,
    [
      [-0.2, 1, 1],
      [-0.05, 5, 5.6],
      [0.25, 6.4, 6.2],
      [0.65, 5.4, 4.8],
      [1, 3.7, 3.6],
    ],
    { paint: 'suit' },
  );
  drawBall(canvas, leg.joint, 3.9, { paint: 'suit', part });
  const boot = drawBone(
    canvas,
    leg.joint,
    leg.end,
    [
      [-0.08, 3.4, 1],
      [0.04, 4.4, 3.6],
      [0.32, 3.7, 5.2],
      [0.75, 2.7, 2.9],
      [1.05, 2.6, 2.6],
    ],
    {
      paint(t, around) {
        const belowCuff = t - 0.22 * sin(Math.abs(around) / 2) + 0.06;
        return belowCuff < 0 ? 'suit' : belowCuff < 0.09 || (t > 0.84 && t < 0.91) ? 'trim' : 'dress';
      },
      part,
    },
  );
  drawFoot(canvas, leg, { shoe: 'dress', sole: 'suit', size: 0.72, part: boot });
}

function drawSkirt(canvas: Canvas, skeleton: Skeleton, breeze: Breeze): void {
  const waist = spineAt(skeleton, 0.2);
  const hemmed = (t: number, across: number): Paint => {
    const fromHem = 1 - t - 0.2 * Math.abs(across);
    if (fromHem < 0) return undefined;
    return fromHem < 0.06 || Math.abs(across) > 0.8 ? 'trim' : 'dress';
  };
  const panel = (way: number) => ({
    from: add(add(waist.at, waist.front, 4.5 * way), [0, 0, 2 * way]),
    start: add(add([0, 0, 0], waist.up, -1), waist.front, way > 0 ? 0.3 : -0.7),
    paint: hemmed,
  });
  drawStreamer(
    canvas,
    {
      ...panel(-1),
      length: 44,
      weight: 1.3,
      widths: [
        [0, 4],
        [0.4, 6.5],
        [1, 7.5],
      ],
    },
    breeze,
  );
  drawStreamer(
    canvas,
    {
      ...panel(1),
      length: 32,
      weight: 4,
      lag: 90,
      widths: [
        [0, 3.6],
        [0.4, 4.8],
        [1, 4.6],
      ],
    },
    breeze,
  );
}

function drawPonytail(canvas: Canvas, skeleton: Skeleton, breeze: Breeze): void {
  const from = onHead(skeleton, [-6, 15, -3]);
  const start = add(onHead(skeleton, [-1, 0.9, 0]), skeleton.head, -1);
  const strands = (t: number, across: number): Paint => ['hair', t > 0.15 && sin(across * 300 + t * 260) > 0.7 ? 1 : 0];
  drawStreamer(
    canvas,
    {
      from,
      start,
      length: 54,
      weight: 1.3,
      widths: [
        [0, 1.8],
        [0.25, 4.4],
        [0.6, 3.6],
        [1, 0.4],
      ],
      paint: strands,
    },
    breeze,
  );
  drawStreamer(
    canvas,
    {
      from: add(from, [0, 0, -2]),
      start,
      length: 42,
      weight: 0.8,
      lag: 80,
      widths: [
        [0, 1.5],
        [0.4, 2.6],
        [1, 0.4],
      ],
      paint: strands,
    },
    breeze,
  );
}

/** A slight assassin in a split dress, with clawed gauntlets and a long ponytail. */
export function drawVesper(canvas: Canvas, skeleton: Skeleton, breeze: Breeze): void {
  drawLeg(canvas, skeleton.leadLeg);
  drawLeg(canvas, skeleton.rearLeg);
  drawTorso(canvas, skeleton);
  drawSkirt(canvas, skeleton, breeze);
  drawPonytail(canvas, skeleton, breeze);
  drawPortrait(canvas, skeleton, head);
  drawArm(canvas, skeleton.leadArm);
  drawArm(canvas, skeleton.rearArm);
}
