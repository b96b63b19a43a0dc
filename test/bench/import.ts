import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HEIGHT, mugenCharacter, REFUSED, SOURCES, WIDTH, writeFiles } from './art.js';
import { row } from './measure.js';

const SPRITES = 1500;
/** Ten times the art may take this many times the time and memory. A square law would take 100. */
const LINEAR = 13;
const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The import runs in a process of its own, so that the peak memory is its own and the TypeScript loader's. */
const CHILD = `
  import { existsSync, readFileSync } from 'node:fs';
  import { draftFighter, ImportError, importFitted, importSheet } from './src/sheets/index.ts';
  const { path, out, options = {}, fitted } = JSON.parse(process.argv[1]);
  const [start, before, resident] = [performance.now(), process.cpuUsage(), process.memoryUsage.rss()];
  const result = {};
  try {
    const report = (fitted ? importFitted : importSheet)(path, out, options);
    if (fitted && !options.stage) draftFighter(report);
    Object.assign(result, { sprites: Object.keys(report.sheet.sprites).length, warnings: report.warnings });
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    result.refusal = error.message;
  }
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(before);
  // On Linux, maxRSS starts from the size of the parent.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  const megabytes = (/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
  console.log(JSON.stringify({ ...result, seconds, cpu: (user + system) / 1e6, megabytes, taken: megabytes - resident / 2 ** 20 }));
`;

/** Without `sprites`, the import must be refused. */
function measure({ files, entry = '', sprites, ...request }) {
  const folder = mkdtempSync(join(tmpdir(), 'statedef-bench-'));
  try {
    writeFiles(join(folder, 'art'), files);
    const job = JSON.stringify({ path: join(folder, 'art', entry), out: join(folder, 'out'), ...request });
    const args = ['--import=tsx', '--input-type=module', '-e', CHILD, job];
    const result = JSON.parse(execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }));
    if (result.sprites !== sprites || result.warnings?.length > 0) throw new Error(JSON.stringify(result));
    return result;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function largeCharacter(format) {
  const files = mugenCharacter(SPRITES, format);
  const { seconds, cpu, megabytes } = measure({ files, entry: 'a.def', sprites: SPRITES });
  return row(
    `Import ${SPRITES} ${format} sprites of ${WIDTH}×${HEIGHT} pixels`,
    `${seconds.toFixed(1)} s (${cpu.toFixed(1)} s of CPU), ${Math.round(megabytes)} MB`,
    'under 10 s and 1 GB',
    seconds < 10 && megabytes < 1000,
  );
}

/** As `statedef new --from` does it: the import, the fitting and the draft. Memory counts from the start of the import. */
function growth([name, source]) {
  const [usual, large] = [1, 10].map((times) => measure({ ...source(times), fitted: true }));
  const [time, memory] = ['cpu', 'taken'].map((measured) => large[measured] / usual[measured]);
  const figures = ({ cpu, taken }) => `${cpu.toFixed(1)} s of CPU and ${Math.round(taken)} MB`;
  return row(
    `Import ${name}, and ten times that`,
    `${figures(usual)}; ${figures(large)} (${time.toFixed(1)}× and ${memory.toFixed(1)}×)`,
    `at most ${LINEAR}× each`,
    Math.max(time, memory) <= LINEAR,
  );
}

function refusal([name, make]) {
  const files = make();
  const { seconds, taken } = measure({ files, entry: Object.keys(files)[0] });
  const measured = `${Math.round(seconds * 1000)} ms, ${Math.round(taken)} MB`;
  return row(`Refuse ${name}`, measured, 'under 1 s and 100 MB', seconds < 1 && taken < 100);
}

/** Times imports of large art, their growth with its size, and refusals. */
export function benchImport() {
  return [
    ...['RLE8', 'PNG'].map(largeCharacter),
    ...Object.entries(SOURCES).map(growth),
    ...Object.entries(REFUSED).map(refusal),
  ];
}
