import { crc32, deflateSync } from 'node:zlib';
import { PNG } from 'pngjs';

const COLORS = 256;
const SIGNATURE = Buffer.from([137, 80, 78, 71, 13, 10, 26, 10]);
const CHANNELS = [16, 8, 0];

const distance = (a: number, b: number): number =>
  CHANNELS.reduce((sum, shift) => sum + (((a >> shift) & 255) - ((b >> shift) & 255)) ** 2, 0);

/** Each colour's index in a palette, which grows by the colour that it serves worst. Common ones count for more. */
function paletteFor(counts: ReadonlyMap<number, number>): { palette: number[]; indices: Map<number, number> } {
  const all = [...counts].map(([color, count]) => ({ color, weight: Math.sqrt(count), error: 2 ** 20, index: 0 }));
  const palette: number[] = [];
  while (palette.length < COLORS) {
    const { color } = all.reduce((worst, one) => (one.error * one.weight > worst.error * worst.weight ? one : worst));
    for (const one of all) {
      const error = distance(one.color, color);
      if (error < one.error) Object.assign(one, { error, index: palette.length });
    }
    palette.push(color);
  }
  return { palette, indices: new Map(all.map(({ color, index }) => [color, index])) };
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([word(body.length - type.length), body, word(crc32(body))]);
}

/** An opaque PNG in 256 colours, which pngjs cannot write. */
export function smallPng(file: Buffer): Buffer {
  const { width, height, data } = PNG.sync.read(file);
  const pixels = Array.from({ length: width * height }, (_, i) => data.readUIntBE(i * 4, 3));
  const counts = new Map<number, number>();
  for (const color of pixels) counts.set(color, (counts.get(color) ?? 0) + 1);
  const { palette, indices } = paletteFor(counts);
  // Each row begins with its filter, which is none.
  const rows = Buffer.alloc((width + 1) * height);
  for (const [i, color] of pixels.entries()) rows[i + Math.floor(i / width) + 1] = indices.get(color) ?? 0;
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', word(width), word(height), Buffer.from([8, 3, 0, 0, 0])),
    chunk('PLTE', ...palette.map((color) => word(color).subarray(1))),
    chunk('IDAT', deflateSync(rows, { level: 9 })),
    chunk('IEND'),
  ]);
}
