import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';
import config from '../../tools/build/vite.config.js';

const TARGET_MILLISECONDS = 50;
const ANSWERS_MILLISECONDS = 300;
const RUNS = 21;

const CASES = {
  'Re-simulate a 99-second round in the lab': [],
  'The same, with a dummy that guards afresh': [{ from: 0, dummy: { guard: 'all' } }],
};

/** Bundled as the package is. The lab's own entry point starts a page, and exports nothing to measure. */
async function bundle(outDir, file) {
  const { output } = config.build.rolldownOptions;
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: config.resolve,
    build: {
      outDir,
      ssr: fileURLToPath(new URL(`../lab/${file}.ts`, import.meta.url)),
      rolldownOptions: { output: { ...output, entryFileNames: 'work.mjs' } },
    },
  });
  return import(pathToFileURL(join(outDir, 'work.mjs')).href);
}

/** One pass, as an author who has just opened the panel meets it: the first lists run before the code is warm. */
function answersRow({ timeAnswers }) {
  const all = timeAnswers();
  const times = all.toSorted((a, b) => a - b);
  const [first, median, worst] = [all[0], times[times.length >> 1], times.at(-1)].map((time) => time.toFixed(0));
  return {
    work: `"What beats this?" for both sides, on ${times.length} ticks of Rook's moves against Vesper`,
    measured: `${median} ms (median; ${first} for the first, ${worst} at worst)`,
    target: `under ${ANSWERS_MILLISECONDS} ms at worst`,
    met: times.at(-1) < ANSWERS_MILLISECONDS,
  };
}

export async function benchLab() {
  const folder = mkdtempSync(join(tmpdir(), 'statedef-lab-'));
  try {
    const { prepareReload } = await bundle(folder, 'resimulate');
    const reloads = Object.entries(CASES).map(([work, stints]) => {
      const times = Array.from({ length: RUNS }, prepareReload(stints)).sort((a, b) => a - b);
      const median = times[RUNS >> 1];
      const measured = `${median.toFixed(1)} ms (median; ${times[0].toFixed(1)} at best)`;
      // That dummy tries each tick before it plays it, so the round is simulated twice.
      if (stints.length > 0) return { work, measured, target: '', met: true };
      return { work, measured, target: `under ${TARGET_MILLISECONDS} ms`, met: median < TARGET_MILLISECONDS };
    });
    return [...reloads, answersRow(await bundle(join(folder, 'ask'), 'ask'))];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
