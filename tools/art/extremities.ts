import type { Canvas } from './canvas.js';
import { drawBall, drawBone } from './shapes.js';
import type { Arm, Limb } from './skeleton.js';
import { add, angleOf, heading, subtract } from './vector.js';

export interface HandLook {
  readonly glove: string;
  readonly fingers: string;
  /** 1 is a heavy fist, 9 pixels across. */
  readonly size: number;
  readonly fingerLength: number;
}

export function drawHand(canvas: Canvas, arm: Arm, look: HandLook): void {
  const { size, glove, fingers } = look;
  const aim = angleOf(subtract(arm.tip, arm.end));
  const sized = (rows: number[][]): number[][] => rows.map(([t, a, b]) => [t, a * size, b * size]);
  const thin = (radius: number): number[][] =>
    sized([
      [-0.2, 0, 0],
      [0, radius, radius],
      [0.7, radius, radius],
      [1.1, 0.3, 0.3],
    ]);
  if (arm.grip === 'fist') {
    const knuckles = add(arm.end, heading(aim), 8 * size);
    const fist = sized([
      [-0.15, 2, 2],
      [0.1, 3.6, 3.6],
      [0.5, 4.5, 4.6],
      [0.88, 4.5, 4.2],
      [1.02, 3, 3],
      [1.06, 0, 0],
    ]);
    const gap = (around: number): boolean => Math.abs(around - 72) < 8 || Math.abs(around - 112) < 8;
    drawBone(canvas, arm.end, knuckles, fist, {
      paint: (t, around) => (t < 0.6 ? glove : [fingers, gap(around) ? 2 : 0]),
    });
    const thumb = add(add(arm.end, heading(aim + 40), 4 * size), [0, 0, 3.5 * size]);
    drawBone(canvas, thumb, add(thumb, heading(aim - 25), 3.5 * size), thin(1.5), { paint: fingers });
    return;
  }
  const palm = add(arm.end, heading(aim), 5 * size);
  const part = drawBone(
    canvas,
    arm.end,
    palm,
    sized([
      [-0.2, 2, 2],
      [0.5, 3.7, 3.7],
      [1, 3.6, 3.6],
      [1.2, 0, 0],
    ]),
    { paint: glove },
  );
  const spread = arm.grip === 'claw' ? 17 : 0;
  for (const finger of [-1, 0, 1]) {
    const base = add(add(palm, heading(aim + 90), finger * 2.2 * size), [0, 0, 1]);
    const end = add(base, heading(aim + finger * spread), look.fingerLength);
    drawBone(
      canvas,
      base,
      end,
      sized([
        [-0.2, 0, 0],
        [0, 1.4, 1.4],
        [0.6, 1.1, 1.1],
        [1.1, 0.6, 0.6],
      ]),
      { paint: () => [fingers, finger === 0 && arm.grip === 'open' ? 2 : 0], part },
    );
  }
  const thumb = add(arm.end, heading(aim + 50), 3 * size);
  drawBone(canvas, thumb, add(thumb, heading(aim + 35), 4.5 * size), thin(1.5), { paint: glove, part });
}

export interface FootLook {
  readonly shoe: string;
  readonly sole: string;
  readonly size: number;
  /** The shin's part, so that a boot is one piece. */
  readonly part?: number;
}

export function drawFoot(canvas: Canvas, leg: Limb, { shoe, sole, size, part }: FootLook): void {
  const down = heading(angleOf(subtract(leg.tip, leg.end)) - 90);
  const [heel, toe] = [add(leg.end, down, 2), add(leg.tip, down, 2)];
  const rows = [
    [-0.42, 0, 1],
    [-0.32, 2.4, 3],
    [0.1, 4.6, 3],
    [0.55, 2.4, 3],
    [0.95, 1.2, 3],
    [1.12, -1.5, 2.4],
  ];
  const joined = drawBone(
    canvas,
    heel,
    toe,
    rows.map(([t, top, under]) => [t, top * size, under]),
    {
      paint: (_, around) => (Math.abs(around) > 122 ? [sole, -1] : shoe),
      part,
    },
  );
  drawBall(canvas, leg.end, 3.5 * size, { paint: shoe, part: joined });
}
