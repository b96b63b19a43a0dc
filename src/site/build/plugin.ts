import { existsSync } from 'node:fs';
import { basename, join, posix, relative } from 'node:path';
import type { Plugin } from 'vite';
import type { Theme } from '../../define/presentation.js';
import type { ContentFile } from '../../files/discover.js';
import { slashed } from '../../files/plain-path.js';
import { entryFile } from '../../lab/server/layout.js';
import { iconOf, pageOf, specifier } from '../html.js';

/** What goes into a site. */
export interface SiteOptions {
  readonly project: string;
  /** The absolute path of the game's definition. */
  readonly gameFile: string;
  /** The files for the lists that the definition leaves out. Other fighters and stages are not published. */
  readonly found: readonly ContentFile[];
  /** The exports of `statedef/roster` that the game has, which a test that the lab writes imports from there. */
  readonly roster?: readonly string[];
  /** Where the site will be written. */
  readonly out: string;
  readonly title: string;
  readonly theme?: Theme;
  /** Whether the lab is there, as the game's training mode. */
  readonly training: boolean;
}

const [CONTENT, GAME, LAB] = ['content', 'game', 'lab'].map((name) => `/@statedef-site/${name}`);
const [GAME_PAGE, LAB_PAGE] = ['index.html', 'lab/index.html'];
const ICONS = ['favicon.svg', 'favicon.png', 'favicon.ico'];

function contentSource({ gameFile, found }: SiteOptions): string {
  const lists = (['character', 'stage'] as const).flatMap((kind) => {
    const names = found.flatMap((one, i) => (one.kind === kind ? `found${i}` : []));
    return names.length > 0 ? `${kind}s: [${names.join(', ')}]` : [];
  });
  return [
    `import game from ${specifier(gameFile)};`,
    ...found.map(({ file }, i) => `import found${i} from ${specifier(file)};`),
    `export default ${lists.length > 0 ? `game.with({ ${lists.join(', ')} })` : 'game'};`,
  ].join('\n');
}

/** Gives a build its pages and their scripts, none of which is a file of the project. */
export function buildPlugin(options: SiteOptions): Plugin {
  const { title, theme, training } = options;
  const roster = `{ ${options.roster?.join(', ') ?? ''} }`;
  // Links name index.html, because itch.io and other object stores refuse a path that ends in a slash.
  const scripts: Record<string, string> = {
    [CONTENT]: contentSource(options),
    [GAME]: `import { startGame } from 'statedef/game';
      import game from '${CONTENT}';
      // No top-level await: a chunk that is loaded meanwhile could import this one, and would wait for ever.
      startGame(game, ${JSON.stringify({ lab: training ? './lab/index.html' : undefined })})
        .then(({ app, loop, shell }) => Object.assign(window, { app, loop, game: shell }));`,
    [LAB]: `import { startLab } from ${specifier(entryFile('lab'))};
      import game from '${CONTENT}';
      ${options.roster?.length ? `import ${roster} from 'statedef/roster';` : ''}
      startLab({ game, roster: ${roster}, exit: '../index.html' });`,
  };
  // Vite names a page by its path from the root, which it may spell differently from how it was given.
  let root = '';
  let ownIcon: string | undefined;

  return {
    name: 'statedef:site',
    enforce: 'pre',
    config: () => ({ build: { rolldownOptions: { input: { index: GAME_PAGE, ...(training && { lab: LAB_PAGE }) } } } }),
    configResolved({ publicDir, ...config }) {
      root = config.root;
      if (
        publicDir &&
        `${posix.join(root, slashed(relative(options.project, options.out)))}/`.startsWith(`${publicDir}/`)
      ) {
        throw new Error(`--out must be outside ${basename(publicDir)}/, which is copied into each build`);
      }
      ownIcon = publicDir ? ICONS.find((name) => existsSync(join(publicDir, name))) : undefined;
    },
    resolveId(id, importer) {
      if (!importer && [GAME_PAGE, LAB_PAGE].includes(id)) return `${root}/${id}`;
      return Object.hasOwn(scripts, id) ? `\0${id}` : undefined;
    },
    load(id) {
      const icon = ownIcon ?? ICONS[0];
      if (id === `${root}/${GAME_PAGE}`) return pageOf(title, GAME, `./${icon}`);
      if (id === `${root}/${LAB_PAGE}`) return pageOf(`${title}: training`, LAB, `../${icon}`);
      return id.startsWith('\0/') ? scripts[id.slice(1)] : undefined;
    },
    generateBundle() {
      if (ownIcon) return;
      this.emitFile({ type: 'asset', fileName: ICONS[0], source: iconOf(title, theme?.background, theme?.accent) });
    },
  };
}
