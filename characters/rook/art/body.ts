import {
  type Arm,
  add,
  type Breeze,
  between,
  bump,
  type Canvas,
  drawBall,
  drawBone,
  drawFoot,
  drawHand,
  drawPortrait,
  drawStreamer,
  drawTrunk,
  folds,
  type Limb,
  type Paint,
  type Skeleton,
  sin,
  spineAt,
} from '../../../tools/art/index.js';
import { head } from './head.js';

const TORSO = [
  [0.1, 9, 6.5, 6],
  [0.3, 9.2, 6.6, 6],
  [0.55, 12, 8, 7.5],
  [0.78, 13.5, 8.6, 8.5],
  [0.93, 11, 5.5, 7],
  [1.05, 4, 3, 4],
];

function drawTorso(canvas: Canvas, skeleton: Skeleton): void {
  const muscles = (t: number, around: number): Paint => {
    const side = Math.abs(around);
    const underChest = Math.abs(t - 0.6 - (side * side) / 40000) < 0.028;
    const betweenAbs = t < 0.55 && side < 32 && (Math.abs(t - 0.46) < 0.018 || Math.abs(t - 0.34) < 0.018);
    return ['skin', side < 3.5 || underChest || betweenAbs ? 2 : 0];
  };
  drawTrunk(canvas, skeleton, TORSO, {
    paint: muscles,
    relief: (t, around) => 1.7 * bump(t, 0.72, 0.2) * bump(Math.abs(around), 28, 36),
  });
  drawTrunk(canvas, skeleton, TORSO, {
    paint(t, around) {
      const fromOpening = Math.abs(around) - 17 - 9 * bump(t, 0.6, 0.5);
      if (fromOpening < 0 || t < 0.2) return undefined;
      const towerOnBack = Math.abs(around) > (t > 0.7 ? 152 : 162) && t > 0.45 && t < 0.8;
      return fromOpening < 9 || towerOnBack ? 'trim' : 'vest';
    },
    relief: (t, around) => 1.6 + bump(t, 0.8, 0.4) + 0.45 * folds(t, around, 3) * bump(t, 0.3, 0.4),
  });
}

function drawArm(canvas: Canvas, arm: Arm): void {
  const upper = [
    [0, 4, 4],
    [0.3, 4.6, 5.2],
    [0.6, 5.8, 4.8],
    [0.95, 3.6, 3.6],
    [1.15, 0, 0],
  ];
  const deltoid = [
    [-0.34, 0, 0],
    [-0.24, 4, 4],
    [0.02, 6.4, 6.4],
    [0.3, 5.6, 5.6],
    [0.56, 2.5, 2.5],
  ];
  const part = drawBone(canvas, arm.root, arm.joint, upper, {
    paint: (t, around) => ['skin', t < 0.85 && Math.abs(around - 100) < 8 ? 1 : 0],
  });
  drawBone(canvas, arm.root, arm.joint, deltoid, { paint: (t) => ['skin', t > 0.33 ? 1 : 0], part });
  drawBall(canvas, arm.joint, 4.1, { paint: 'skin', part });
  drawBone(
    canvas,
    arm.joint,
    arm.end,
    [
      [-0.05, 3, 3],
      [0.28, 5, 4.6],
      [0.65, 3.9, 3.7],
      [1.05, 3.1, 3.1],
    ],
    {
      paint: (t, around) => (t < 0.48 ? 'skin' : ['wraps', sin(t * 1900 + around) > 0.55 ? 1 : 0]),
    },
  );
  drawHand(canvas, arm, { glove: 'scarf', fingers: 'skin', size: 1.05, fingerLength: 5 });
}

function drawLeg(canvas: Canvas, leg: Limb, part: number): void {
  const creased = (count: number, near: number) => ({
    paint: (t: number, around: number): Paint => [
      'trousers',
      folds(t, around, count) * bump(t, near, 0.75) < -0.62 ? 1 : 0,
    ],
    relief: (t: number, around: number) => 0.55 * folds(t, around, count) * bump(t, near, 0.9),
    part,
  });
  drawBone(
    canvas,
    leg.root,
    leg.joint,
    [
      [-0.25, 2, 2],
      [0, 7, 7],
      [0.4, 8.4, 7.8],
      [0.8, 7, 6.8],
      [1.05, 5.8, 5.8],
    ],
    creased(2, 0.75),
  );
  drawBall(canvas, leg.joint, 6.2, { paint: 'trousers', part });
  drawBone(
    canvas,
    leg.joint,
    leg.end,
    [
      [0, 6, 6],
      [0.3, 6, 7.4],
      [0.5, 6, 7],
      [0.62, 3.5, 3.5],
    ],
    creased(3, 0.45),
  );
  const boot = drawBone(
    canvas,
    leg.joint,
    leg.end,
    [
      [0.5, 4.6, 5],
      [0.8, 3.6, 3.8],
      [1.05, 3.6, 3.6],
    ],
    {
      paint: (t) => (t > 0.68 && t < 0.76 ? 'trim' : 'boots'),
    },
  );
  drawFoot(canvas, leg, { shoe: 'boots', sole: 'wraps', size: 1.05, part: boot });
}

function drawScarfAndSash(canvas: Canvas, skeleton: Skeleton, breeze: Breeze): void {
  const [neck, waist] = [spineAt(skeleton, 1), spineAt(skeleton, 0.17)];
  const wound =
    (material: string, turns: number) =>
    (t: number, around: number): Paint => [material, sin(t * turns + around) > 0.6 ? 1 : 0];
  drawTrunk(
    canvas,
    skeleton,
    [
      [0.88, 6, 8, 6],
      [0.96, 8.4, 8.4, 8.4],
      [1.06, 7, 6, 8],
      [1.12, 4, 3, 5],
    ],
    { paint: wound('scarf', 3000) },
  );
  drawTrunk(
    canvas,
    skeleton,
    [
      [0.08, 10.6, 8, 8],
      [0.17, 11.4, 9, 8.6],
      [0.26, 10.4, 8, 7.8],
    ],
    { paint: wound('scarf', 3600) },
  );
  const tails = [
    { length: 44, weight: 0.6, lag: 0 },
    { length: 32, weight: 1.2, lag: 110 },
  ];
  for (const [index, tail] of tails.entries()) {
    drawStreamer(
      canvas,
      {
        ...tail,
        from: add(add(neck.at, neck.front, -6), [0, 1, -6 - 4 * index]),
        start: add([0, 0.2, 0], neck.front, -1),
        widths: [
          [0, 2.5],
          [0.4, 3.4],
          [0.8, 4.2],
          [1, 3.6],
        ],
        paint: (t, across) =>
          t > 0.88 + 0.12 * Math.abs(across) ? undefined : t > 0.76 && t < 0.81 ? 'trim' : 'scarf',
      },
      breeze,
    );
    drawStreamer(
      canvas,
      {
        from: add(add(waist.at, waist.front, 8), [0, 0, (waist.front[2] > 0 ? 9 : -6) + index]),
        start: add([index - 0.3, 0, 0], waist.up, -1),
        length: 19 - 5 * index,
        weight: 3,
        lag: tail.lag,
        widths: [
          [0, 1.6],
          [0.7, 2.3],
          [1, 1.6],
        ],
        paint: () => 'scarf',
      },
      breeze,
    );
  }
}

/** A broad brawler in an open vest, loose trousers and a long scarf. */
export function drawRook(canvas: Canvas, skeleton: Skeleton, breeze: Breeze): void {
  const seat = drawTrunk(
    canvas,
    skeleton,
    [
      [-0.22, 3, 2, 2],
      [-0.1, 10, 7, 8],
      [0.05, 10.8, 7.4, 8],
      [0.18, 9.5, 7, 7],
    ],
    { paint: 'trousers' },
  );
  drawLeg(canvas, skeleton.leadLeg, seat);
  drawLeg(canvas, skeleton.rearLeg, seat);
  drawTorso(canvas, skeleton);
  drawBall(canvas, between(spineAt(skeleton, 1).at, skeleton.head, 0.8), 4.5, { paint: 'skin' });
  drawScarfAndSash(canvas, skeleton, breeze);
  drawPortrait(canvas, skeleton, head);
  drawArm(canvas, skeleton.leadArm);
  drawArm(canvas, skeleton.rearArm);
}
