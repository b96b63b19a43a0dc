import { createRequire } from 'node:module';
import { dirname, relative } from 'node:path';
import { normalizePath } from 'vite';
import { discoverContent } from '../../files/discover.js';
import type { ListedModule } from '../content/listing.js';

export const PACKAGE = normalizePath(dirname(createRequire(import.meta.url).resolve('statedef/package.json')));

/** In a checkout the command can run from source. An installed package has only dist/. */
const FROM_SOURCE = import.meta.url.endsWith('.ts');

/** The file of an entry point: `index`, `roster`, `lab`, `pixi` and so on. */
export function entryFile(name: string): string {
  if (!FROM_SOURCE) return `${PACKAGE}/dist/${name}.js`;
  if (name === 'index' || name === 'roster') return `${PACKAGE}/src/${name}.ts`;
  return `${PACKAGE}/src/${name}/${name === 'lab' ? 'main' : 'index'}.ts`;
}

export interface ContentFile extends Pick<ListedModule, 'file' | 'kind'> {
  readonly path: string;
}

export const CONTENT_FOLDERS = { characters: 'fighter', stages: 'stage' } as const;

function contentUnder(root: string): ContentFile[] {
  return discoverContent(root).map(({ kind, file }) => ({
    file: normalizePath(relative(root, file)),
    kind: CONTENT_FOLDERS[`${kind}s`],
    path: normalizePath(file),
  }));
}

/** The project's characters and stages, then the bundled ones. */
export function contentFiles(project: string): ContentFile[] {
  const own = contentUnder(project);
  if (FROM_SOURCE && project === PACKAGE) return own;
  return [...own, { file: 'statedef/roster', kind: 'roster', path: entryFile('roster') }];
}
