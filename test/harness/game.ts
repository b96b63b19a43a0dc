import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { serveGame } from '../../src/server/index.js';
import { once } from './once.js';
import { run } from './shell.js';

const BASE = 'some/where/';

/** Builds the game once in a run, under a path that the build never heard of. */
const builtSite = () =>
  once('game', async (folder) => {
    await run(resolve(import.meta.dirname, '../..'), 'npm', 'run', 'build:game', '--', '--out', join(folder, BASE));
    writeFileSync(join(folder, 'index.html'), 'Another site');
    return folder;
  });

/** Serves the bundled game with rooms. Every caller has a server of its own. */
export async function serveSite() {
  const server = await serveGame({ folder: await builtSite(), port: 0 });
  return { url: new URL(BASE, server.url).href, close: () => server.close() };
}

export type Site = Awaited<ReturnType<typeof serveSite>>;
