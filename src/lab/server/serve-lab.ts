import { join } from 'node:path';
import { createServer, type PluginOption } from 'vite';
import { viteFolder } from '../../files/plain-path.js';
import { projectConfig } from '../../files/vite-config.js';
import { pixiAliases } from './find-pixi.js';
import { contentFiles } from './layout.js';
import { labPlugin } from './plugin.js';

export interface LabServerOptions {
  /** The folder that has characters/ and stages/. */
  readonly project: string;
  /** 0 takes any free one. Without it, the first free one from `firstPort`. */
  readonly port?: number;
  /** Default 5180. */
  readonly firstPort?: number;
  /** The address to listen on. Default: this machine only. */
  readonly host?: string;
  /** Whether to open a browser, or the fragment of the address to open it on. */
  readonly open?: boolean | string;
  /** Where the lab's page is, with a slash at each end. Default: at the root. */
  readonly path?: string;
  /** A link out of the lab. */
  readonly exit?: string;
  /** What else the server does. */
  readonly plugins?: readonly PluginOption[];
}

export interface LabServer {
  /** Of the server's root. */
  readonly url: string;
  /** The same for other machines, if it listens to them. */
  readonly networkUrls: readonly string[];
  /** The project's own content, such as `characters/rook/index.ts`. */
  readonly files: readonly string[];
  close(): Promise<void>;
}

/** Serves the lab on a project. */
export async function serveLab(options: LabServerOptions): Promise<LabServer> {
  const { port, firstPort = 5180, host = '127.0.0.1', open, path = '/', exit, plugins = [] } = options;
  const project = viteFolder(options.project);
  const config = await projectConfig(project, 'serve', {
    // The cache of the project's own Vite is for its own config.
    cacheDir: join(project, 'node_modules/.statedef-lab'),
    appType: 'custom',
    logLevel: 'warn',
    clearScreen: false,
    plugins: [labPlugin({ project, path, exit }), ...plugins],
    resolve: { alias: pixiAliases(project) },
    // The lab shows errors itself, over a recording that stays usable.
    server: { host, port: port ?? firstPort, strictPort: port !== undefined, open, hmr: { overlay: path !== '/' } },
  });
  const server = await createServer(config);
  await server.listen().catch(async (error: Error) => {
    await server.close();
    throw error;
  });
  return {
    url: server.resolvedUrls?.local[0] ?? '',
    networkUrls: server.resolvedUrls?.network ?? [],
    files: contentFiles(project).flatMap(({ kind, file }) => (kind === 'roster' ? [] : [file])),
    close: () => server.close(),
  };
}
