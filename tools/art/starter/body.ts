import {
  type Arm,
  add,
  type Breeze,
  between,
  type Canvas,
  drawBall,
  drawBone,
  drawFoot,
  drawHand,
  drawStreamer,
  drawTrunk,
  type Limb,
  type Paint,
  type Skeleton,
  spineAt,
} from '../index.js';
import { turn, type Vector } from '../vector.js';

/** A turned piece of wood between two ball joints, by its radii at a third and at its far end. */
const spindle = (belly: number, end: number): number[][] => [
  [0.07, 0, 0],
  [0.11, belly * 0.8, belly * 0.8],
  [0.36, belly, belly],
  [0.86, end, end],
  [0.92, 0, 0],
];

/** The far limbs are a tone darker, which tells them from the near ones when they cross. */
const shaded = (material: string, isFar: boolean) => ({ paint: (): Paint => [material, isFar ? 1 : 0] });

function drawArm(canvas: Canvas, arm: Arm, isFar: boolean): void {
  drawBall(canvas, arm.root, 4.8, { paint: 'joint' });
  drawBone(canvas, arm.root, arm.joint, spindle(4.2, 3.2), shaded('wood', isFar));
  drawBall(canvas, arm.joint, 3.2, { paint: 'joint' });
  drawBone(canvas, arm.joint, arm.end, spindle(3.9, 2.9), shaded('wood', isFar));
  drawBall(canvas, arm.end, 2.6, { paint: 'joint' });
  drawHand(canvas, arm, { glove: 'team', fingers: 'team', size: 1.1, fingerLength: 5 });
}

function drawLeg(canvas: Canvas, leg: Limb, isFar: boolean, seat: number): void {
  const trunks = [
    [-0.24, 0, 0],
    [-0.1, 5.2, 5.2],
    [0.2, 6.8, 6.8],
    [0.58, 7.4, 7.4],
    [0.6, 0, 0],
  ];
  drawBone(canvas, leg.root, leg.joint, trunks, {
    paint: (t) => [t > 0.5 ? 'trim' : 'team', isFar ? 1 : 0],
    part: seat,
  });
  drawBone(canvas, leg.root, leg.joint, spindle(5.4, 4.2), shaded('wood', isFar));
  drawBall(canvas, leg.joint, 4, { paint: 'joint' });
  drawBone(canvas, leg.joint, leg.end, spindle(4.9, 3.1), shaded('wood', isFar));
  drawFoot(canvas, leg, { shoe: 'team', sole: 'trim', size: 0.95 });
}

const PELVIS = [
  [-0.2, 2, 2, 2],
  [-0.1, 7, 5.5, 6],
  [0.06, 9, 6.4, 6.8],
  [0.22, 8.2, 6, 6],
  [0.25, 0, 0, 0],
];
const CHEST = [
  [0.38, 0, 0, 0],
  [0.41, 6.8, 5.4, 5],
  [0.6, 9.6, 7.4, 6.4],
  [0.8, 11.4, 7.8, 7],
  [0.94, 9.6, 5.4, 5.8],
  [1.01, 0, 0, 0],
];
const HEAD = [
  [-0.04, 0, 0],
  [0.06, 4.8, 1.5],
  [0.3, 7, 5],
  [0.62, 7.4, 7.6],
  [0.88, 5.4, 6],
  [1.02, 0, 0],
];
const HEAD_HEIGHT = 18;

/** An egg with a headband and an eye, which is all that it takes to show where it looks. */
function drawHead(canvas: Canvas, { head, headAngle, pose }: Skeleton, breeze: Breeze): void {
  const at = (x: number, y: number, depth = 0): Vector => add(head, turn([x, y, depth + 2], headAngle));
  const [eyeTop, eyeWidth] = pose.face === 'shut' || pose.face === 'hurt' ? [0.43, 18] : [0.55, 10];
  // A bone's front leads anticlockwise, so the face is at its back.
  const profile = HEAD.map(([t, face, back]) => [t, back, face]);
  drawBone(canvas, at(1, -1), at(0, HEAD_HEIGHT - 1), profile, {
    paint(t, around) {
      if (t > 0.6 && t < 0.78) return 'team';
      const isEye = t > 0.35 && t < eyeTop && Math.abs(Math.abs(around) - 122) < eyeWidth;
      return isEye ? ['joint', 3] : 'wood';
    },
  });
  for (const [index, length] of [17, 12].entries()) {
    const widths = [
      [0, 1.2],
      [0.6, 1.9],
      [1, 1.4],
    ];
    const [from, start] = [at(-7, 11.5, -2 - 3 * index), turn([-1, 0.1, 0], headAngle)];
    drawStreamer(
      canvas,
      { from, start, length, weight: 0.7 + index, lag: 110 * index, widths, paint: () => 'team' },
      breeze,
    );
  }
}

/** An artist's wooden figure, with trunks, gloves, shoes and a headband in its player's colour. */
export function drawMannequin(canvas: Canvas, skeleton: Skeleton, breeze: Breeze): void {
  const seat = drawTrunk(canvas, skeleton, PELVIS, { paint: (t) => (t > 0.15 ? 'trim' : 'team') });
  drawLeg(canvas, skeleton.leadLeg, true, seat);
  drawLeg(canvas, skeleton.rearLeg, false, seat);
  drawBall(canvas, spineAt(skeleton, 0.31).at, 5.4, { paint: 'joint' });
  drawTrunk(canvas, skeleton, CHEST, { paint: 'wood' });
  drawBall(canvas, between(spineAt(skeleton, 1).at, skeleton.head, 0.4), 3.2, { paint: 'joint' });
  drawHead(canvas, skeleton, breeze);
  drawArm(canvas, skeleton.leadArm, true);
  drawArm(canvas, skeleton.rearArm, false);
}
