import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { build } from 'vite';
import { PACKAGE_ALIASES } from '../../../src/lab/server/layout.js';
import { wav } from '../../sheets/mugen-files.js';
import { CAST } from './cast.js';

function png(width, height, colorAt) {
  const image = new PNG({ width, height });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) image.data.writeUInt32BE(colorAt(x, y) >>> 0, 4 * (y * width + x));
  }
  return PNG.sync.write(image);
}

/** Three squares: a figure standing, the same with its arm out, and a portrait. */
function pageOf({ height }, index) {
  const coat = ((0x406080 + index * 0x3b6d17) << 8) | 0xff;
  return png(3 * height, height, (column, row) => {
    const [cell, x, y] = [Math.floor(column / height), (column % height) / height - 0.5, row / height];
    if (cell === 2) return Math.hypot(x, y - 0.5) < 0.35 ? 0xe02020ff : 0xfff0d0ff;
    if (Math.hypot(x - 0.06, y - 0.13) < 0.035) return 0x202030ff;
    if (Math.hypot(x, y - 0.15) < 0.15) return 0xf0c090ff;
    if (y > 0.3 && y < 0.68 && Math.abs(x) < 0.2) return coat;
    if (cell === 1 && x > 0 && y > 0.35 && y < 0.45) return coat;
    return y >= 0.68 && Math.abs(Math.abs(x) - 0.11) < 0.07 ? 0x202030ff : 0;
  });
}

/** A tenth of a second of one tone, in 8 bits at 8000 Hz. */
const tone = (period) => wav(Array.from({ length: 800 }, (_, i) => (i % period < period / 2 ? 96 : 160)));

/** Builds the page of the games in `games.ts`, with their files beside it. */
export async function buildOwnGames(outDir) {
  const settings = { outDir, target: 'es2022', emptyOutDir: true };
  await build({
    configFile: false,
    root: import.meta.dirname,
    base: './',
    logLevel: 'error',
    resolve: { alias: PACKAGE_ALIASES },
    build: settings,
  });
  const write = (name, bytes) => writeFileSync(join(outDir, 'files', name), bytes);
  mkdirSync(join(outDir, 'files'));
  for (const [i, one] of CAST.entries()) {
    write(`${i}.png`, pageOf(one, i));
    write(`${i}.wav`, tone(10 + i));
  }
  write('music.wav', tone(80));
  write(
    'logo.png',
    png(60, 20, (x, y) => ((x + y) % 10 < 5 ? 0xff00ffff : 0x00ffffff)),
  );
  return outDir;
}
