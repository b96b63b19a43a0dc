import { existsSync, realpathSync } from 'node:fs';
import module from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Plugin, Rolldown } from 'vite';
import { isOdd, slashed, throughLinks, viteFolder, withoutLinks } from './plain-path.js';

const OWN_FOLDER = dirname(fileURLToPath(import.meta.url));

/** Does to the file of a module's id what Vite would do if it followed links, and keeps the id's query. */
function followed(id: string): string {
  const [, file, query] = /^([^?#]*)(.*)$/s.exec(throughLinks(id)) ?? [];
  return isAbsolute(file) && existsSync(file) ? throughLinks(slashed(realpathSync(file))) + query : file + query;
}

/** Vite bundles packages without its plugins. pnpm keeps a package's own packages beside its real folder. */
const inPackages: Rolldown.Plugin = {
  name: 'statedef:plain-path',
  resolveId(source, importer, options) {
    const real = importer && followed(importer);
    return real === importer || source.startsWith('.')
      ? null
      : this.resolve(source, real, { ...options, skipSelf: true });
  },
};

/**
 * A Vite plugin with which Vitest runs below a folder that has `#`, `?` or `%` in its name, such as `C# games`. It does
 * nothing in any other folder. The `statedef` commands do not need it.
 */
export function plainPathPlugin(): Plugin {
  let isNeeded = false;
  return {
    name: 'statedef:plain-path',
    enforce: 'pre',
    config({ root = '.' }) {
      isNeeded = [realpathSync(root), OWN_FOLDER].some(isOdd);
      if (!isNeeded) return undefined;
      viteFolder(OWN_FOLDER);
      return {
        root: viteFolder(root),
        resolve: { preserveSymlinks: true },
        optimizeDeps: { rolldownOptions: { plugins: [inPackages] } },
      };
    },
    applyToEnvironment: () => isNeeded,
    resolveId: {
      order: 'pre',
      async handler(source, importer, options) {
        // What lies above the link is not what lies above the folder.
        const isRelative = importer && isAbsolute(importer) && source.startsWith('../');
        const path = isRelative ? slashed(resolve(dirname(withoutLinks(importer)), source)) : source;
        const found = await this.resolve(throughLinks(path), importer, { ...options, skipSelf: true });
        return found && { ...found, id: followed(found.id) };
      },
    },
  };
}

type Resolved = { url: string };
type Hook = (specifier: string, context: object, next: (specifier: string, context: object) => Resolved) => Resolved;

/** Vite serves its own client by the path that it was loaded from. Call this before anything imports it. */
export function loadViteByPlainPath(): void {
  if (!isOdd(OWN_FOLDER)) return;
  const folder = dirname(module.createRequire(import.meta.url).resolve('vite/package.json'));
  const [from, to] = [folder, viteFolder(folder)].map((path) => `${pathToFileURL(path).href}/`);
  const { registerHooks } = module as { registerHooks?: (hooks: { resolve: Hook }) => void };
  if (registerHooks) {
    registerHooks({
      resolve(specifier, context, next) {
        const found = next(specifier, context);
        return { ...found, url: found.url.replace(from, () => to) };
      },
    });
    return;
  }
  // Before Node 22.15, a hook is a module of its own.
  const hook = `export async function resolve(specifier, context, next) {
    const found = await next(specifier, context);
    return { ...found, url: found.url.replace(${JSON.stringify(from)}, () => ${JSON.stringify(to)}) };
  }`;
  module.register(`data:text/javascript,${encodeURIComponent(hook)}`);
}
