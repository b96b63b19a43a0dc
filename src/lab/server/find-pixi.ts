import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import type { Alias } from 'vite';
import { viteFolder } from '../../files/plain-path.js';
import { PACKAGE } from './layout.js';

/** What the views import of Pixi. */
export const PIXI_MODULES = ['pixi.js', 'pixi.js/unsafe-eval'];

const ADVICE = 'Install it with: npm install --save-dev pixi.js@8';

interface Manifest {
  readonly name?: string;
  readonly version: string;
  readonly exports: Readonly<Record<string, { readonly import: { readonly default: string } }>>;
}

/** Asks Node's resolver, which Yarn's Plug'n'Play takes over, rather than looking for a node_modules folder. */
function pixiFrom(folder: string): (Manifest & { readonly folder: string }) | undefined {
  let path: string;
  try {
    path = createRequire(join(folder, 'package.json')).resolve('pixi.js');
  } catch {
    return undefined;
  }
  // Pixi does not export its package.json.
  for (; path !== dirname(path); path = dirname(path)) {
    const file = join(path, 'package.json');
    const manifest: Manifest | undefined = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
    if (manifest?.name === 'pixi.js') return { ...manifest, folder: path };
  }
  return undefined;
}

/**
 * The aliases with which Vite finds Pixi 8 from a project: none if the project has it, and otherwise those to the copy
 * beside statedef. Throws with advice if there is neither.
 */
export function pixiAliases(project: string, beside = PACKAGE): Alias[] {
  const found = [project, beside].map(pixiFrom);
  const pixi = found.find((one) => one?.version.startsWith('8.'));
  if (!pixi) {
    const other = found.find(Boolean);
    const cause = other ? `but version ${other.version} is installed` : 'which is not installed';
    throw new Error(`statedef draws with pixi.js 8, ${cause}. ${ADVICE}`);
  }
  return (pixi === found[0] ? [] : PIXI_MODULES).map((name) => ({
    find: new RegExp(`^${name.replace('.', '\\.')}$`),
    replacement: posix
      .join(viteFolder(pixi.folder), pixi.exports[name.replace('pixi.js', '.')].import.default)
      .replaceAll('$', '$$$$'),
  }));
}
