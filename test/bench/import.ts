import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DEF, packRuns, rawPng, sffV2 } from '../sheets/mugen-files.js';

const SPRITES = 1500;
const [WIDTH, HEIGHT] = [200, 240];
const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The import runs in a process of its own, so that the peak memory is its own and the TypeScript loader's. */
const CHILD = `
  import { runnerImport } from 'vite';
  const { module } = await runnerImport('./src/sheets/index.ts');
  const [start, before] = [performance.now(), process.cpuUsage()];
  const { sheet, warnings } = module.importSheet(process.argv[1], process.argv[2]);
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(before);
  if (warnings.length > 0 || Object.keys(sheet.sprites).length !== ${SPRITES}) throw new Error(warnings.join());
  console.log(JSON.stringify({ seconds, cpu: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS / 1024 }));
`;

/** An oval of short, irregular runs in 64 colours, different for each seed. It packs worse than drawn art. */
function figure(seed) {
  let state = seed + 1;
  let index = 1;
  return Array.from({ length: HEIGHT }, (_, y) => {
    const row = new Uint8Array(WIDTH);
    const half = Math.round((WIDTH / 2) * Math.sqrt(1 - ((2 * y + 1) / HEIGHT - 1) ** 2));
    for (let x = WIDTH / 2 - half; x < WIDTH / 2 + half; x++) {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      if (state >>> 30 === 0) index = 1 + ((state >>> 20) & 63);
      row[x] = index;
    }
    return row;
  });
}

function writeCharacter(folder, encode) {
  const sprites = [];
  let air = '';
  for (let i = 0; i < SPRITES; i++) {
    const id = [Math.floor(i / 6), i % 6];
    sprites.push({ id, size: [WIDTH, HEIGHT], axis: [WIDTH / 2, HEIGHT], ...encode(figure(i)) });
    if (id[1] === 0) air += `[Begin Action ${id[0]}]\n`;
    air += `Clsn2: 2\nClsn2[0] = -20,0,20,-180\nClsn2[1] = -9,-180,9,-220\n${id}, 0,0, 3\n`;
  }
  const hex = (i) => `#${((i * 0x9e3779) & 0xffffff).toString(16).padStart(6, '0')}`;
  const palettes = Array.from({ length: 12 }, (_, n) => ({
    id: [1, n + 1],
    colors: Array.from({ length: 256 }, (_, i) => hex(n * 256 + i)),
  }));
  writeFileSync(join(folder, 'a.def'), DEF);
  writeFileSync(join(folder, 'a.air'), air);
  writeFileSync(join(folder, 'a.sff'), sffV2(sprites, palettes));
}

/** Times the import of a large M.U.G.E.N character. */
export async function benchImport() {
  const encoders = {
    RLE8: (rows) => ({ format: 2, data: packRuns(Buffer.concat(rows), 0x40) }),
    PNG: (rows) => ({ format: 10, data: rawPng(rows) }),
  };
  return Object.entries(encoders).map(([name, encode]) => {
    const folder = mkdtempSync(join(tmpdir(), 'statedef-bench-'));
    try {
      writeCharacter(folder, encode);
      const args = ['--input-type=module', '-e', CHILD, join(folder, 'a.def'), join(folder, 'out')];
      const { seconds, cpu, megabytes } = JSON.parse(
        execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }),
      );
      return {
        work: `Import ${SPRITES} ${name} sprites of ${WIDTH}×${HEIGHT} pixels`,
        measured: `${seconds.toFixed(1)} s (${cpu.toFixed(1)} s of CPU), ${Math.round(megabytes)} MB`,
        target: 'under 10 s and 1 GB',
        met: seconds < 10 && megabytes < 1000,
      };
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
}
