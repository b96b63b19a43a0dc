import { lstatSync, readdirSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gameFileOf } from '../../files/discover.js';
import { FileError, writeTogether } from '../../files/disk.js';
import { isOdd } from '../../files/plain-path.js';
import { viteConfigOf } from '../../files/vite-config.js';
import { defineGame } from '../../kit/game/define-game.js';
import { packageFile } from './package-file.js';
import { buttonsSource, GITIGNORE, gameSource, TSCONFIG, VITE_CONFIG, vitestConfig } from './templates.js';

export interface SetUpOptions {
  /** Default: the folder's name. */
  readonly title?: string;
  readonly buttons?: readonly string[];
}

/** What setting up did to a folder. */
export interface SetUp {
  readonly written: readonly string[];
  /** Files that were there already. */
  readonly kept: readonly string[];
  /** Keys that were added to a package.json that was there already. */
  readonly added: readonly string[];
  readonly keptScripts: readonly string[];
  /** What stands between the project and a clone that installs. */
  readonly warnings: readonly string[];
}

/** A link that leads nowhere counts too. */
const isThere = (file: string): boolean => lstatSync(file, { throwIfNoEntry: false }) !== undefined;

/** `forest-duel` gives `Forest Duel`. */
function titleOf(project: string): string {
  const words = basename(project)
    .replace(/[-_\s]+/g, ' ')
    .trim();
  return words.replace(/(?<=^| )./gu, (letter) => letter.toUpperCase()) || 'My Game';
}

/** Refuses an option that could have no effect, or that would make an invalid game. */
function checkOptions(project: string, { title, buttons }: SetUpOptions): void {
  const gameFile = gameFileOf(project);
  if (gameFile && (title !== undefined || buttons)) {
    throw new FileError(`${basename(gameFile)} is there already, so set the title and the buttons in it`);
  }
  if (!gameFile && isThere(join(project, 'game.ts'))) {
    throw new FileError('game.ts is there already, but does not export defineGame(). Rename it, and run init again');
  }
  if (buttons && isThere(join(project, 'buttons.ts'))) {
    throw new FileError('buttons.ts is there already. Rename it, or leave out --buttons');
  }
  defineGame({ title: title ?? titleOf(project), buttons });
}

/** Writes those of a project's own files that are missing. `ownFolder` is where statedef itself is. */
export function setUp(project: string, ownFolder: string, options: SetUpOptions): SetUp {
  checkOptions(project, options);
  const { title = titleOf(project), buttons } = options;
  const manifest = packageFile(project, ownFolder);
  const viteConfig = viteConfigOf(project) ?? (manifest.isModule ? 'vite.config.ts' : 'vite.config.mts');
  const needsLink =
    isOdd(realpathSync(project)) && !readdirSync(project).some((name) => name.startsWith('vitest.config.'));
  const files: Record<string, string | Uint8Array> = {
    'package.json': manifest.text,
    'tsconfig.json': TSCONFIG,
    [viteConfig]: VITE_CONFIG,
    ...(needsLink && { 'vitest.config.mts': vitestConfig(viteConfig) }),
    '.gitignore': GITIGNORE,
    ...(buttons && { 'buttons.ts': buttonsSource(buttons) }),
    [basename(gameFileOf(project) ?? 'game.ts')]: gameSource(title, buttons !== undefined),
    ...manifest.statedef.files,
  };
  const written = Object.keys(files).filter((name) => !isThere(join(project, name)));
  const added = written.includes('package.json') ? [] : manifest.added;
  const changed = added.length > 0 ? ['package.json', ...written] : written;
  writeTogether(changed.map((name) => [join(project, name), files[name]]));
  const kept = Object.keys(files).filter((name) => !changed.includes(name));
  return {
    written,
    kept,
    added,
    keptScripts: manifest.keptScripts,
    warnings: [manifest.statedef.warning ?? []].flat(),
  };
}
