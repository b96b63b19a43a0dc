import { realpathSync } from 'node:fs';
import { type LabServer, type LabServerOptions, serveLab } from '../../lab/server/serve-lab.js';
import { roomsPlugin } from '../../server/vite-plugin.js';
import { type PlayOptions, playPlugin } from './plugin.js';

type Options = Pick<LabServerOptions, 'project' | 'port' | 'firstPort' | 'host' | 'open'> &
  Pick<PlayOptions, 'diagnose'>;

/** Serves a project's game with rooms, and its lab at `lab/`. It is the lab's server, so it has the same guards. */
export function serveSite({ diagnose, ...options }: Options): Promise<LabServer> {
  const game = playPlugin({ project: realpathSync(options.project), lab: './lab/', diagnose });
  return serveLab({ ...options, path: '/lab/', exit: '../', plugins: [game, roomsPlugin()] });
}
