import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Command } from 'commander';
import type { IceServer } from '../net/protocol.js';
import { DEFAULT_HOST, DEFAULT_PORT, serveGame } from '../server/serve-game.js';
import { wholeNumber } from './options.js';

// By the package's name, because this file lies at another depth once it is bundled.
const bundledGame = (): string => join(createRequire(import.meta.url).resolve('statedef/package.json'), '../dist/game');

interface ServeFlags {
  readonly host: string;
  readonly port: number;
  readonly ice?: IceServer[];
  readonly origin?: string[];
  readonly maxRooms?: number;
  readonly maxPerAddress?: number;
}

function addIceServer(text: string, servers: IceServer[] = []): IceServer[] {
  const [, scheme, username, credential, address] = /^(turns?):([^:]+):(.+)@(.+)$/.exec(text) ?? [];
  return [...servers, scheme ? { urls: `${scheme}:${address}`, username, credential } : { urls: text }];
}

const addOrigin = (text: string, origins: string[] = []): string[] => [...origins, text];

/** Adds `statedef serve`. */
export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve a built game, with signalling and relay for online play')
    .argument('[folder]', 'a built game of your own (default: the bundled game)')
    .option('--host <address>', 'the address to listen on; 0.0.0.0 lets other machines in', DEFAULT_HOST)
    .option('--port <number>', 'the port; 0 takes any free one', wholeNumber(0, 65_535), DEFAULT_PORT)
    .option('--ice <url>', 'stun:HOST:PORT or turn:USER:PASSWORD@HOST:PORT for players; repeatable', addIceServer)
    .option('--origin <url>', 'a site, or a public name of this server, that may use it; repeatable', addOrigin)
    .option('--max-rooms <number>', 'rooms open at once (default: 256)', wholeNumber(1, 100_000))
    .option('--max-per-address <number>', 'connections from one address (default: 32)', wholeNumber(1, 100_000))
    .action(async (folder: string | undefined, flags: ServeFlags, command: Command) => {
      const server = await serveGame({
        folder: folder ?? bundledGame(),
        host: flags.host,
        port: flags.port,
        iceServers: flags.ice,
        origins: flags.origin,
        limits: { rooms: flags.maxRooms, connectionsPerAddress: flags.maxPerAddress },
      }).catch((error: Error) => command.error(`error: ${error.message}`));
      console.log(`Serving ${folder ?? 'the bundled game'} at ${server.url}`);
      console.log(
        server.loopback
          ? 'Only this machine can reach it. To let others in, add --host 0.0.0.0.'
          : "Other machines can reach it. Open it by this machine's network address, so that room links work for them.",
      );
    });
}
