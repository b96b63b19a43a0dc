import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { row } from './measure.js';

/** Bundles every export of the built core entry point, as a user's production build would. */
export async function benchSize() {
  const input = fileURLToPath(new URL('../../dist/index.js', import.meta.url));
  const rolldownOptions = { input, preserveEntrySignatures: 'strict' };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, modulePreload: false, rolldownOptions },
  });
  const kilobytes = gzipSync(output.map((chunk) => chunk.code).join(''), { level: 9 }).length / 1000;
  const foreign = output.flatMap((chunk) => chunk.moduleIds).filter((id) => id.includes('node_modules'));
  return [
    row('`statedef`, minified and gzipped', `${kilobytes.toFixed(1)} KB`, '≤ 40 KB', kilobytes <= 40),
    row('Modules of other packages in it', String(foreign.length), '0', foreign.length === 0),
  ];
}
