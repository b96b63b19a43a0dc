import { posix } from 'node:path';
import {
  type EnvironmentModuleNode,
  normalizePath,
  type Plugin,
  searchForWorkspaceRoot,
  type ViteDevServer,
  type WebSocketClient,
} from 'vite';
import { LISTING_EVENT } from '../content/listing.js';
import { Compiler } from './compiler.js';
import { contentFiles, entryFile, PACKAGE } from './layout.js';

export interface LabPluginOptions {
  /** The folder that has characters/ and stages/. */
  readonly project: string;
  /** Where the page is served, with a slash at each end. */
  readonly path: string;
  /** A link out of the lab. */
  readonly exit?: string;
}

const BOOT = '/@statedef-lab';
const PAGE = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>statedef lab</title><link rel="icon" href="data:,">
</head>
<body style="background:#14161d"><script type="module" src="${BOOT}"></script></body>
</html>`;

/**
 * Editors and `statedef import` write several files in a row, or one in several steps. Vite's watcher drops a file's
 * further changes for 50 ms after reporting one, so whatever was read before this time is up may be out of date.
 */
const SETTLE_MILLISECONDS = 60;

function servePage(server: ViteDevServer, path: string): void {
  const page = posix.join(server.config.base, path);
  server.middlewares.use((request, response, next) => {
    const url = (request.originalUrl ?? '').split('?')[0];
    if (url !== page && url !== `${page}index.html`) return next();
    server
      .transformIndexHtml(`${path}index.html`, PAGE)
      .then((html) => response.setHeader('content-type', 'text/html').end(html), next);
  });
}

/** Serves the lab, and tells it of each new version of the project's content. */
export function labPlugin({ path, exit, ...options }: LabPluginOptions): Plugin {
  const project = normalizePath(options.project);
  const labs = new WeakSet<WebSocketClient>();
  const unsettled: EnvironmentModuleNode[] = [];
  let compiler: Compiler;
  let announce: () => void;

  return {
    name: 'statedef:lab',
    apply: 'serve',
    config: () => ({
      // Definitions belong to the copy of statedef that made them, so the content and the lab must share one.
      resolve: {
        alias: [
          { find: /^statedef$/, replacement: entryFile('index') },
          ...['roster', 'pixi', 'devices'].map((name) => ({ find: `statedef/${name}`, replacement: entryFile(name) })),
        ],
      },
      // A package that is discovered late costs a page load.
      optimizeDeps: {
        include: ['pixi.js'],
        exclude: ['statedef', 'lit-html', '@dagrejs/dagre'],
        entries: contentFiles(project).map((content) => content.path),
      },
      server: { fs: { allow: [searchForWorkspaceRoot(project), PACKAGE] } },
    }),
    resolveId: (id) => (id === BOOT ? `\0${BOOT}` : undefined),
    load(id) {
      if (id !== `\0${BOOT}`) return undefined;
      return `import { startLab } from ${JSON.stringify(entryFile('lab'))};
        startLab({ hot: import.meta.hot, exit: ${JSON.stringify(exit)} });`;
    },
    configureServer(server) {
      let timer: NodeJS.Timeout | undefined;
      let sending = Promise.resolve();
      async function send(changed: readonly EnvironmentModuleNode[]): Promise<void> {
        compiler.invalidate(changed);
        // Vite would load every page again. The game needs that, and the lab must be spared.
        const others = [...server.ws.clients].filter((client) => !labs.has(client));
        if (changed.length > 0) for (const client of others) client.send({ type: 'full-reload' });
        server.ws.send(LISTING_EVENT, await compiler.list());
      }
      compiler = new Compiler(server.environments.client, project);
      announce = () => {
        clearTimeout(timer);
        timer = setTimeout(() => {
          const changed = unsettled.splice(0);
          sending = sending
            .then(() => send(changed))
            .catch((error: Error) => server.config.logger.error(error.message));
        }, SETTLE_MILLISECONDS);
      };
      server.watcher.add([`${project}/characters`, `${project}/stages`]);
      server.ws.on(LISTING_EVENT, (_, client) => {
        labs.add(client);
        announce();
      });
      servePage(server, path);
    },
    hotUpdate({ file, modules }) {
      if (this.environment.name !== 'client' || !compiler.notice(file, modules)) return undefined;
      unsettled.push(...modules);
      announce();
      return [];
    },
  };
}
