import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative } from 'node:path';
import type { Alias } from 'vite';
import { discoverContent, gameFileOf } from '../../files/discover.js';
import { slashed, throughLinks, viteFolder } from '../../files/plain-path.js';
import type { ListedModule } from '../content/listing.js';

const require = createRequire(import.meta.url);

/** Where statedef itself is. */
export const PACKAGE = viteFolder(dirname(require.resolve('statedef/package.json')));

/** In a checkout the command can run from source. An installed package has only dist/. */
const FROM_SOURCE = import.meta.url.endsWith('.ts');

/** What users import, by the name of its file in dist/: `index` is `statedef`, and `pixi` is `statedef/pixi`. */
export const ENTRY_POINTS = Object.keys(require('statedef/package.json').exports)
  .filter((path) => path !== './package.json')
  .map((path) => path.slice('./'.length) || 'index');

/** The files of dist/ that are not made from the index.ts of a folder, with their sources. */
export const SINGLE_FILES: Readonly<Record<string, string>> = {
  index: 'index',
  roster: 'roster',
  cli: 'cli/main',
  worker: 'cli/worker',
  lab: 'lab/main',
  play: 'site/play/page',
};

/** The file of an entry point, or of one of the single files. */
export function entryFile(name: string): string {
  return FROM_SOURCE ? `${PACKAGE}/src/${SINGLE_FILES[name] ?? `${name}/index`}.ts` : `${PACKAGE}/dist/${name}.js`;
}

/** Definitions belong to the copy of statedef that made them, so all of a page must import this one. */
export const PACKAGE_ALIASES: Alias[] = ENTRY_POINTS.map((name) => ({
  find: new RegExp(name === 'index' ? '^statedef$' : `^statedef/${name}$`),
  replacement: entryFile(name).replaceAll('$', '$$$$'),
}));

/** A file by the path that Vite gives its module. */
export const moduleFile = (file: string): string => throughLinks(slashed(realpathSync(file)));

export interface ContentFile extends Pick<ListedModule, 'file' | 'kind'> {
  readonly path: string;
}

export const CONTENT_FOLDERS = { characters: 'fighter', stages: 'stage' } as const;

/** The project's characters and stages, then its game, then the bundled roster. */
export function contentFiles(project: string): ContentFile[] {
  const listed = (kind: ContentFile['kind'], path: string): ContentFile => ({
    file: slashed(relative(project, path)),
    kind,
    path: moduleFile(path),
  });
  const game = gameFileOf(project);
  const own = discoverContent(project).map(({ kind, file }) => listed(CONTENT_FOLDERS[`${kind}s`], file));
  if (game) own.push(listed('game', game));
  return [...own, { file: 'statedef/roster', kind: 'roster', path: entryFile('roster') }];
}
