import { viteFolder } from '../../files/plain-path.js';
import { type LabServer, type LabServerOptions, serveLab } from '../../lab/server/serve-lab.js';
import { roomsPlugin } from '../../server/vite-plugin.js';
import { type PlayOptions, playPlugin } from './plugin.js';

type Options = Pick<LabServerOptions, 'project' | 'port' | 'firstPort' | 'host' | 'open' | 'plugins'> &
  Pick<PlayOptions, 'diagnose'>;

/** Serves a project's game with rooms, and its lab at `lab/`. It is the lab's server, so it has the same guards. */
export function serveSite({ diagnose, plugins = [], ...options }: Options): Promise<LabServer> {
  const game = playPlugin({ project: viteFolder(options.project), lab: './lab/', diagnose });
  return serveLab({ ...options, path: '/lab/', exit: '../', plugins: [game, roomsPlugin(), ...plugins] });
}
