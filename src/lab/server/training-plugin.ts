import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { BUNDLED_GAME, PACKAGE } from './layout.js';
import { labPlugin } from './plugin.js';

const SCRIPT_ID = '\0statedef-lab-page';

/** The game is one folder up. */
const SCRIPT = `import * as roster from 'statedef/roster';
  import game from ${JSON.stringify(`${PACKAGE}/${BUNDLED_GAME}`)};
  import { startLab } from ${JSON.stringify(`${PACKAGE}/src/lab/main.ts`)};
  startLab({ game, gameFile: '${BUNDLED_GAME}', roster, exit: '../' });`;

/**
 * Puts the lab at `lab/` beside the game's page. Add `trainingPlugin()` to the plugins of the game's Vite config, and
 * let Training go to `./lab/`; nothing else is needed. The development server reloads this checkout's characters and
 * stages into it, and a build gets src/lab/index.html as a second page, wherever the game's root is.
 */
export function trainingPlugin(): Plugin[] {
  let page = '';
  const build: Plugin = {
    name: 'statedef:lab-page',
    apply: 'build',
    enforce: 'pre',
    config({ root = '.', build }) {
      page = normalizePath(resolve(root, 'lab/index.html'));
      const game: Record<string, string> = build?.rolldownOptions?.input ? {} : { index: resolve(root, 'index.html') };
      return { build: { rolldownOptions: { input: { ...game, lab: page } } } };
    },
    resolveId(id, importer) {
      if (id === page) return id;
      return importer === page && id === './page.ts' ? SCRIPT_ID : undefined;
    },
    load(id) {
      if (id === SCRIPT_ID) return SCRIPT;
      return id === page ? readFileSync(`${PACKAGE}/src/lab/index.html`, 'utf8') : undefined;
    },
  };
  return [...labPlugin({ project: PACKAGE, path: '/lab/', exit: '../' }), build];
}
