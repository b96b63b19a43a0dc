import {
  type EnvironmentModuleNode,
  normalizePath,
  type Plugin,
  searchForWorkspaceRoot,
  type ViteDevServer,
  type WebSocketClient,
} from 'vite';
import { EDITS_FILE } from '../../edits/format.js';
import { isScratch } from '../../files/scratch.js';
import { LISTING_EVENT } from '../content/listing.js';
import { ArtWatcher } from './art-watcher.js';
import { Compiler } from './compiler.js';
import { EditsFiles } from './edits-files.js';
import { PIXI_MODULES } from './find-pixi.js';
import { guardPlugin } from './guard.js';
import { contentFiles, entryFile, PACKAGE, PACKAGE_ALIASES } from './layout.js';
import { addRoutes, BOOT } from './routes.js';

export interface LabPluginOptions {
  /** The folder that has characters/ and stages/. */
  readonly project: string;
  /** Where the page is served, with a slash at each end. */
  readonly path: string;
  /** A link out of the lab. */
  readonly exit?: string;
}

/**
 * Editors and `statedef import` write several files in a row, or one in several steps. Vite's watcher drops a file's
 * further changes for 50 ms after reporting one, so whatever was read before this time is up may be out of date.
 */
const SETTLE_MILLISECONDS = 60;

/** Tells the open labs of each new version of the content. */
class Announcer {
  readonly compiler: Compiler;
  private readonly art: ArtWatcher;
  private readonly labs = new WeakSet<WebSocketClient>();
  private readonly unsettled: EnvironmentModuleNode[] = [];
  private timer: NodeJS.Timeout | undefined;
  private sending = Promise.resolve();

  constructor(
    private readonly server: ViteDevServer,
    project: string,
  ) {
    this.art = new ArtWatcher(server.watcher, project, () => this.soon());
    this.compiler = new Compiler(server.environments.client, project, (folder) => this.art.follow(folder));
    server.watcher.add([`${project}/characters`, `${project}/stages`]);
    server.ws.on(LISTING_EVENT, (_, client) => {
      this.labs.add(client);
      this.soon();
    });
    // A game's page needs the artist's saves too, also while no lab is open.
    server.httpServer?.once('listening', () => this.soon());
  }

  /** Once the files have settled. */
  soon(changed: readonly EnvironmentModuleNode[] = []): void {
    this.unsettled.push(...changed);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.now(this.unsettled.splice(0)), SETTLE_MILLISECONDS);
  }

  now(changed: readonly EnvironmentModuleNode[]): void {
    this.sending = this.sending
      .then(() => this.send(changed))
      .catch((error: Error) => this.server.config.logger.error(error.message));
  }

  close(): void {
    clearTimeout(this.timer);
    this.art.close();
  }

  private async send(changed: readonly EnvironmentModuleNode[]): Promise<void> {
    const { ws } = this.server;
    this.compiler.invalidate(changed);
    // Vite would load every page again. The game needs that, and the lab must be spared.
    const others = [...ws.clients].filter((client) => !this.labs.has(client));
    if (changed.length > 0) for (const client of others) client.send({ type: 'full-reload' });
    ws.send(LISTING_EVENT, { ...(await this.compiler.list()), ...this.art.report() });
  }
}

/** Serves the lab, keeps it up to date with the project, and guards the whole server. */
export function labPlugin({ path, exit, ...options }: LabPluginOptions): Plugin[] {
  const project = normalizePath(options.project);
  const edits = new EditsFiles(project);
  let announcer: Announcer | undefined;

  const lab: Plugin = {
    name: 'statedef:lab',
    apply: 'serve',
    config: () => ({
      resolve: { alias: PACKAGE_ALIASES },
      // A package that is discovered late costs a page load.
      optimizeDeps: {
        include: PIXI_MODULES,
        exclude: ['statedef', 'lit-html'],
        entries: contentFiles(project).map((content) => content.path.replace(/[()[\]{}!+@|]/g, '\\$&')),
      },
      server: { fs: { allow: [searchForWorkspaceRoot(project), PACKAGE] } },
    }),
    resolveId: (id) => (id === BOOT ? `\0${BOOT}` : undefined),
    load(id) {
      if (id !== `\0${BOOT}`) return undefined;
      return `import { startLab } from ${JSON.stringify(entryFile('lab'))};
        startLab({ hot: import.meta.hot, exit: ${JSON.stringify(exit)} });`;
    },
    transform(_, id) {
      const code = id.includes(EDITS_FILE) ? edits.moduleOf(id) : undefined;
      return code && { code, map: { mappings: '' } };
    },
    configureServer(server) {
      announcer = new Announcer(server, project);
      const { moduleGraph } = server.environments.client;
      // The lab's own write is whole, so there is nothing to wait for.
      addRoutes(server, path, edits, (file) => announcer?.now([...(moduleGraph.getModulesByFile(file) ?? [])]));
    },
    hotUpdate({ file, modules }) {
      if (this.environment.name !== 'client' || !announcer?.compiler.notice(file, modules)) return undefined;
      if (!isScratch(file) && !edits.isEcho(file)) announcer.soon(modules);
      return [];
    },
    closeBundle: () => announcer?.close(),
  };
  return [guardPlugin(project), lab];
}
