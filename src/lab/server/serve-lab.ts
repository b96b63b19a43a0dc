import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createServer } from 'vite';
import { contentFiles, PACKAGE } from './layout.js';
import { labPlugin } from './plugin.js';

export interface LabServerOptions {
  /** The folder that has characters/ and stages/. */
  readonly project: string;
  /** 0 takes any free one. Without it, the first free one from 5180. */
  readonly port?: number;
  readonly open?: boolean;
}

export interface LabServer {
  readonly url: string;
  /** The project's own content, such as `characters/rook/index.ts`. */
  readonly files: readonly string[];
  close(): Promise<void>;
}

const FIRST_PORT = 5180;
const NO_PIXI =
  'the lab draws with pixi.js 8, which is not installed. Install it with: npm install --save-dev pixi.js@8';

function findPixi(): string {
  const folders = createRequire(join(PACKAGE, 'package.json')).resolve.paths('pixi.js') ?? [];
  const found = folders
    .map((folder) => join(folder, 'pixi.js'))
    .find((folder) => existsSync(join(folder, 'package.json')));
  if (!found) throw new Error(NO_PIXI);
  return realpathSync(found);
}

/** Serves the lab on a project, to this machine only. */
export async function serveLab({ port, open, ...options }: LabServerOptions): Promise<LabServer> {
  const project = realpathSync(options.project);
  const server = await createServer({
    root: project,
    // The project's own config is for its game, and its cache is for that config.
    configFile: false,
    cacheDir: join(project, 'node_modules/.statedef-lab'),
    appType: 'custom',
    logLevel: 'warn',
    clearScreen: false,
    plugins: [labPlugin({ project, path: '/' })],
    resolve: { alias: [{ find: /^pixi\.js$/, replacement: findPixi() }] },
    server: {
      host: '127.0.0.1',
      port: port ?? FIRST_PORT,
      strictPort: port !== undefined,
      open,
      hmr: { overlay: false },
    },
  });
  await server.listen().catch(async (error: Error) => {
    await server.close();
    throw error;
  });
  return {
    url: server.resolvedUrls?.local[0] ?? '',
    files: contentFiles(project).flatMap(({ kind, file }) => (kind === 'roster' ? [] : [file])),
    close: () => server.close(),
  };
}
