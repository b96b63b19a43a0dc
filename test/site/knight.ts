import { PNG } from 'pngjs';

const [WIDTH, HEIGHT] = [48, 48];
export const ARMOUR = '3070d0';
const [SKIN, STEEL] = ['f0c090', 'e8e8f0'];

/** Rectangles as [x, y, width, height, colour]. He faces right, and his feet are on the frame's lower edge. */
function pose({ bob = 0, stride = 0, reach = 0 }) {
  return [
    [14 - stride, 36, 4, 12, ARMOUR],
    [20 + stride, 36, 4, 12, ARMOUR],
    [13, 20 + bob, 12, 17 - bob, ARMOUR],
    [15, 12 + bob, 9, 8, SKIN],
    [24, 23 + bob, 4 + reach, 3, STEEL],
  ];
}

function strip(poses) {
  const image = new PNG({ width: WIDTH * poses.length, height: HEIGHT });
  for (const [frame, one] of poses.entries()) {
    for (const [left, top, width, height, colour] of pose(one)) {
      for (let y = top; y < top + height; y++) {
        for (let x = left; x < left + width; x++) {
          image.data.write(`${colour}ff`, (y * image.width + frame * WIDTH + x) * 4, 'hex');
        }
      }
    }
  }
  return PNG.sync.write(image);
}

/** A pack of PNG strips, by file name. */
export const KNIGHT = {
  'Idle.png': strip([{}, { bob: 1 }, { bob: 2 }, { bob: 1 }]),
  'Run.png': strip([{ stride: 3 }, {}, { stride: -2 }, {}]),
  'Attack1.png': strip([{}, { reach: 4 }, { reach: 18 }, { reach: 6 }]),
};

/** A mono 16-bit WAV file of a square wave. */
export function beep(seconds) {
  const rate = 8000;
  const samples = Int16Array.from({ length: seconds * rate }, (_, i) => (i % 20 < 10 ? 8000 : -8000));
  const head = Buffer.from('RIFF....WAVEfmt ....................data....');
  const words = { 4: 36 + samples.byteLength, 16: 16, 20: 0x1_0001, 24: rate, 28: rate * 2, 32: 0x10_0002 };
  for (const [at, value] of Object.entries({ ...words, 40: samples.byteLength })) head.writeUInt32LE(value, Number(at));
  return Buffer.concat([head, Buffer.from(samples.buffer)]);
}
