import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** The built package marks where each of its source files begins. */
const sourcesIn = (file) => [...readFileSync(file, 'utf8').matchAll(/^\/\/ (\w+\/\S+)$/gm)].map(([, path]) => path);

/**
 * Bundles a program that imports the built package, as a user's production build would, but without Pixi.
 * `sources` are the project's source files that may have a share in it.
 */
export async function bundle(root, program) {
  const input = join(root, 'program.js');
  const entry = {
    name: 'program',
    enforce: 'pre',
    resolveId: (id) => (id === input ? id : undefined),
    load: (id) => (id === input ? program : undefined),
  };
  const rolldownOptions = { input, external: ['pixi.js', /^pixi\.js\//], preserveEntrySignatures: 'strict' };
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [entry],
    build: { write: false, modulePreload: false, rolldownOptions },
  });
  const chunks = output.filter(({ type }) => type === 'chunk');
  const files = chunks
    .flatMap(({ modules }) => Object.entries(modules))
    .filter(([id, { renderedLength }]) => renderedLength > 0 && id !== input && !id.startsWith('\0'))
    .map(([id]) => id);
  const text = chunks.map(({ code }) => code).join('');
  return {
    text,
    kilobytes: gzipSync(text, { level: 9 }).length / 1000,
    foreign: files.filter((id) => /node_modules\/(?!statedef\/dist\/)/.test(id)),
    sources: files.flatMap(sourcesIn),
  };
}

/** A game that draws matches with menus of its own. */
export const WITHOUT_SCREENS = ['statedef', 'statedef/pixi', 'statedef/devices', 'statedef/net']
  .map((name, i) => `export * as entry${i} from '${name}';`)
  .join('\n');
