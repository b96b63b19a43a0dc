import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { RELEASES } from '../releases/releases.js';
import { inCheckout } from './checkout.js';

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'statedef-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function buildRelease(commit) {
  const folder = scratchFolder();
  const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: 'pipe' });
  try {
    run(inCheckout(''), 'git', 'archive', '--output', join(folder, 'release.tar'), commit);
    run(folder, 'tar', 'xf', 'release.tar');
    symlinkSync(inCheckout('node_modules'), join(folder, 'node_modules'), 'junction');
    run(folder, process.execPath, inCheckout('node_modules/vite/bin/vite.js'), 'build');
    return join(folder, 'dist');
  } catch (error) {
    console.error(`The release ${commit} could not be built. ${error.message}`);
    return undefined;
  }
}

export const WITHOUT_EARLIER = 'NOT MEASURED: there is no earlier build; set EARLIER_DIST to its dist folder';

let earlier = process.env.EARLIER_DIST && resolve(process.env.EARLIER_DIST);

/** The `dist` folder to compare with: `EARLIER_DIST`, or else the latest release, if the repository's history has it. */
export function earlierDist() {
  earlier ||= buildRelease(RELEASES.at(-1));
  return earlier;
}

/**
 * Bundles the core, the roster and the loop that plays a fight, as a game's production build would. Returns a function
 * that loads a fresh copy, so that no two share what V8 learns about them.
 */
export async function bundledGame(dist) {
  const root = scratchFolder();
  const input = join(root, 'game.js');
  const from = (path) => `from ${JSON.stringify(path)};`;
  writeFileSync(
    input,
    `export * as core ${from(join(dist, 'index.js'))}
    export * as roster ${from(join(dist, 'roster.js'))}
    export * ${from(inCheckout('test/bench/playback.ts'))}`,
  );
  const rolldownOptions = { input, preserveEntrySignatures: 'strict', output: { entryFileNames: 'game.mjs' } };
  await build({ root, configFile: false, logLevel: 'error', build: { modulePreload: false, rolldownOptions } });
  let copies = 0;
  return () => import(`${pathToFileURL(join(root, 'dist/game.mjs'))}?${copies++}`);
}
