import { PNG } from 'pngjs';
import { wav } from '../sheets/mugen-files.js';

const CELL = 96;
export const [BLUE, GREEN] = [
  [40, 90, 255],
  [0, 255, 0],
];

/**
 * A PNG strip of a figure that is 24 wide and 72 tall, with its feet at each frame's bottom centre. There is a frame for
 * each length of its arm, which starts at the body's front and is from 48 to 56 above the feet.
 */
export function strip(arms, color = BLUE) {
  const png = new PNG({ width: CELL * arms.length, height: CELL });
  const fill = (frame, [x0, z0, x1, z1]) => {
    const rowStart = (z) => (CELL - 1 - z) * png.width + frame * CELL + CELL / 2;
    for (let z = z0; z < z1; z++)
      png.data.fill(Buffer.from([...color, 255]), (rowStart(z) + x0) * 4, (rowStart(z) + x1) * 4);
  };
  for (const [frame, arm] of arms.entries()) {
    fill(frame, [-12, 0, 12, 72]);
    fill(frame, [12, 48, 12 + arm, 56]);
  }
  return PNG.sync.write(png);
}

/** A WAV file of a hum. */
export const hum = (seconds) => wav(Buffer.alloc(8000 * seconds, Buffer.from([100, 100, 156, 156])));
