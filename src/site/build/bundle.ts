import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build, normalizePath, type Rolldown } from 'vite';
import { viteFolder } from '../../files/plain-path.js';
import { Scratch } from '../../files/scratch.js';
import { projectConfig } from '../../files/vite-config.js';
import { pixiAliases } from '../../lab/server/find-pixi.js';
import { PACKAGE_ALIASES } from '../../lab/server/layout.js';
import type { SiteFiles } from './output.js';
import { buildPlugin, type SiteOptions } from './plugin.js';

/** A site that is built but not yet written. */
export interface Site {
  readonly files: SiteFiles;
  /** The absolute paths of the images, sounds and other assets that were copied into it. */
  readonly assets: ReadonlySet<string>;
}

function filesIn(folder: string): SiteFiles {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = paths.filter((path) => statSync(join(folder, path)).isFile()).sort();
  return new Map(files.map((path) => [normalizePath(path), readFileSync(join(folder, path))]));
}

/** Bundles a game as a static site that works under any path. It writes nothing in the project. */
export async function buildSite(options: SiteOptions): Promise<Site> {
  const project = viteFolder(options.project);
  const alias = [...PACKAGE_ALIASES, ...pixiAliases(project)];
  const scratch = new Scratch(tmpdir());
  const outDir = scratch.path;
  try {
    mkdirSync(outDir, { mode: 0o700 });
    const config = await projectConfig(project, 'build', {
      base: './',
      logLevel: 'warn',
      plugins: [buildPlugin(options)],
      resolve: { alias },
      build: {
        outDir,
        emptyOutDir: false,
        // An inlined file would be fetched with the title, whether or not its fighter is ever picked.
        assetsInlineLimit: 0,
        chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
        // Minifying drops the notices that the licences of the bundled packages ask for.
        license: { fileName: 'licenses.md' },
      },
    });
    const { output } = (await build(config)) as Rolldown.RolldownOutput;
    const sources = output.flatMap((file) => (file.type === 'asset' ? file.originalFileNames : []));
    return { files: filesIn(outDir), assets: new Set(sources.map((file) => resolve(project, file))) };
  } finally {
    scratch.discard();
  }
}
