import type { Canvas } from './canvas.js';
import type { Face } from './pose.js';
import type { Skeleton } from './skeleton.js';
import { add, turn, type Vector } from './vector.js';

/** A head is too small to model: it is placed pixel by pixel, one letter each. */
export interface Portrait {
  readonly rows: readonly string[];
  /** The column and row that sit on the neck. */
  readonly neck: readonly [number, number];
  readonly letters: Readonly<Record<string, readonly [material: string, tone: number]>>;
  /** The rows that each expression replaces, by index. */
  readonly faces: Readonly<Record<Exclude<Face, 'calm'>, Readonly<Record<number, string>>>>;
}

/** Smaller tilts would only scramble the features. */
const TILT_STEP = 22.5;
const RADIUS = 23;
const DEPTH = 8;
/** The centre comes first, so that it wins a tie. */
const SUBPIXELS = [0.5, 0.2, 0.8].flatMap((y) => [0.5, 0.2, 0.8].map((x) => [x, y]));

function commonest(letters: readonly string[]): string {
  if (letters.every((letter) => letter === letters[0])) return letters[0];
  const counts = letters.map((letter) => letters.filter((other) => other === letter).length);
  return letters[counts.indexOf(Math.max(...counts))];
}

const tiltOf = (skeleton: Skeleton): number => Math.round(skeleton.headAngle / TILT_STEP) * TILT_STEP;

/** A point of the head, given from the neck as if the head were upright. */
export const onHead = (skeleton: Skeleton, offset: Vector): Vector =>
  add(skeleton.head, turn(offset, tiltOf(skeleton)));

export function drawPortrait(canvas: Canvas, skeleton: Skeleton, portrait: Portrait): void {
  const { face } = skeleton.pose;
  const rows = portrait.rows.map((row, index) => (face === 'calm' ? row : (portrait.faces[face][index] ?? row)));
  const [left, bottom] = skeleton.head.map(Math.round);
  const tilt = tiltOf(skeleton);
  const letterAt = (x: number, y: number): string => {
    const [across, up] = turn([x, y, 0], -tilt);
    return rows[portrait.neck[1] - Math.floor(up)]?.[portrait.neck[0] + Math.floor(across)] ?? '.';
  };
  const part = canvas.newPart();
  for (let y = -RADIUS; y < RADIUS; y++) {
    for (let x = -RADIUS; x < RADIUS; x++) {
      if (Math.hypot(x, y) > RADIUS) continue;
      const letter = commonest(SUBPIXELS.map(([dx, dy]) => letterAt(x + dx, y + dy)));
      if (letter === '.') continue;
      if (!portrait.letters[letter]) throw new Error(`The portrait uses "${letter}", which is not among its letters`);
      const [material, tone] = portrait.letters[letter];
      canvas.plot(left + x, bottom + y, { material, tone, depth: DEPTH, part, finish: 'drawn' });
    }
  }
}
