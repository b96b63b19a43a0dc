import { createRequire } from 'node:module';
import { dirname, relative } from 'node:path';
import { normalizePath } from 'vite';
import { discoverContent, gameFileOf } from '../../files/discover.js';
import type { ListedModule } from '../content/listing.js';

export const PACKAGE = normalizePath(dirname(createRequire(import.meta.url).resolve('statedef/package.json')));

/** In a checkout the command can run from source. An installed package has only dist/. */
const FROM_SOURCE = import.meta.url.endsWith('.ts');

/** The entry points beside `statedef` itself that a page can import. */
export const PAGE_ENTRIES = ['roster', 'mechanics', 'game', 'pixi', 'pixi7', 'devices', 'net'];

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

/** The definition of the game that this checkout builds. */
export const BUNDLED_GAME = 'src/game/bundled/game.ts';

/** The project's characters and stages, then its game, then the bundled roster. */
export function contentFiles(project: string): ContentFile[] {
  const listed = (kind: ContentFile['kind'], path: string): ContentFile => ({
    file: normalizePath(relative(project, path)),
    kind,
    path: normalizePath(path),
  });
  const isCheckout = FROM_SOURCE && project === PACKAGE;
  const game = isCheckout ? `${PACKAGE}/${BUNDLED_GAME}` : gameFileOf(project);
  const own = discoverContent(project).map(({ kind, file }) => listed(CONTENT_FOLDERS[`${kind}s`], file));
  if (game) own.push(listed('game', game));
  if (isCheckout) return own;
  return [...own, { file: 'statedef/roster', kind: 'roster', path: entryFile('roster') }];
}
