import type { Plugin, ViteDevServer } from 'vite';
import { type ContentFile, discoverContent, gameFileOf } from '../../files/discover.js';
import { literal } from '../../files/source-text.js';
import { entryFile } from '../../lab/server/layout.js';
import { pageOf, specifier } from '../html.js';
import { FAILED_EVENT, RESTART_EVENT } from './events.js';

export interface PlayOptions {
  readonly project: string;
  /** Where the lab is served, relative to the game. */
  readonly lab: string;
  /** What is wrong with the project's files, with their lines. Empty if they all load. */
  diagnose(): Promise<string>;
}

const BOOT = '/@statedef-game';

function bootSource({ project, lab }: PlayOptions): string {
  const importOf = (file: string): string => `() => import(${specifier(file)})`;
  const [gameFile, found] = [gameFileOf(project), discoverContent(project)];
  const list = (wanted: ContentFile['kind']): string =>
    found.flatMap(({ kind, file }) => (kind === wanted ? importOf(file) : [])).join(', ');
  return `import { startPlay } from ${specifier(entryFile('play'))};
const game = ${gameFile ? importOf(gameFile) : 'undefined'};
startPlay(import.meta.hot, { game, characters: [${list('character')}], stages: [${list('stage')}] }, ${literal(lab)});`;
}

function servePage(server: ViteDevServer): void {
  server.middlewares.use((request, response, next) => {
    if (!['/', '/index.html'].includes((request.originalUrl ?? '').split('?')[0])) return next();
    server
      .transformIndexHtml('/index.html', pageOf('statedef', BOOT, 'data:,'))
      .then((html) => response.setHeader('content-type', 'text/html').end(html), next);
  });
}

/** Serves a project's game at the root of a development server. */
export function playPlugin(options: PlayOptions): Plugin {
  let served = '';
  let failed = false;
  return {
    name: 'statedef:play',
    apply: 'serve',
    resolveId: (id) => (id === BOOT ? `\0${BOOT}` : undefined),
    load(id) {
      if (id !== `\0${BOOT}`) return undefined;
      served = bootSource(options);
      return served;
    },
    configureServer(server) {
      const { moduleGraph } = server.environments.client;
      server.watcher.on('all', () => {
        const boot = moduleGraph.getModuleById(`\0${BOOT}`);
        // The mend for a failure may be a file that no module has imported yet.
        if (!boot || (!failed && served === bootSource(options))) return;
        failed = false;
        served = bootSource(options);
        moduleGraph.invalidateModule(boot);
        server.ws.send(RESTART_EVENT);
      });
      server.ws.on(FAILED_EVENT, async (_, client) => {
        failed = true;
        client.send(FAILED_EVENT, await options.diagnose());
      });
      // Returning it puts the page behind Vite's own checks of the request.
      return () => servePage(server);
    },
  };
}
