import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { createServer, type IncomingMessage } from 'node:http';
import { type AddressInfo, isIP } from 'node:net';
import { join } from 'node:path';
import { attachGuardedRooms } from './attach-rooms.js';
import { type RoomServerOptions, settingsOf } from './options.js';
import { answer, serveFile } from './static-files.js';

export const DEFAULT_HOST = '127.0.0.1';
export const DEFAULT_PORT = 8360;

/** Options of {@link serveGame}. */
export interface ServeOptions extends RoomServerOptions {
  /** A built game: a folder with an `index.html`. */
  readonly folder: string;
  /** The address to listen on. Default `127.0.0.1`, which only this machine reaches. */
  readonly host?: string;
  /** Default 8360; 0 takes any free port. */
  readonly port?: number;
}

/** A running server. */
export interface GameServer {
  /** Where this machine reaches it. */
  readonly url: string;
  /** Whether only this machine does. */
  readonly loopback: boolean;
  /** Closes every room and connection. */
  close(): Promise<void>;
}

/** A site can point its own name at 127.0.0.1 to read a private server, so that answers only to names it knows. */
function isKnownName({ headers: { host } }: IncomingMessage, names: readonly string[]): boolean {
  if (!host || !URL.canParse(`http://${host}`)) return false;
  const { hostname } = new URL(`http://${host}`);
  return isIP(hostname.replace(/^\[|\]$/g, '')) !== 0 || /(^|\.)localhost$/.test(hostname) || names.includes(hostname);
}

/** Serves a built game with signalling and relay. This is `statedef serve`. */
export async function serveGame(options: ServeOptions): Promise<GameServer> {
  const { folder, host = DEFAULT_HOST, port = DEFAULT_PORT } = options;
  // Node takes an empty host to mean every address, and an unset shell variable should not publish a server.
  if (host.trim() === '') throw new RangeError('The host to listen on is empty');
  if (!existsSync(join(folder, 'index.html'))) throw new Error(`${folder} has no index.html; build the game first`);
  const root = await realpath(folder);
  const names = [host, ...settingsOf(options).origins.map((origin) => new URL(origin).hostname)];
  let loopback = true;
  const accepts = (request: IncomingMessage): boolean => !loopback || isKnownName(request, names);

  const server = createServer((request, response) => {
    if (accepts(request)) serveFile(root, request, response).catch(() => response.destroy());
    else answer(response, 403, 'This server does not answer to that name. Start it with --origin and this address.');
  });
  const detach = attachGuardedRooms(server, options, accepts);
  await once(server.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const why = cause.code === 'EADDRINUSE' ? 'the port is in use' : cause.message;
    throw new Error(`Cannot listen on ${host} port ${port}: ${why}`, { cause });
  });
  const bound = server.address() as AddressInfo;
  loopback = /^(::ffff:)?127\.|^::1$/.test(bound.address);
  const everywhere = bound.address === '0.0.0.0' || bound.address === '::';
  const name = everywhere ? 'localhost' : bound.family === 'IPv6' ? `[${bound.address}]` : bound.address;
  return {
    url: `http://${name}:${bound.port}/`,
    loopback,
    close() {
      detach();
      const closed = new Promise<void>((resolve) => server.close(() => resolve()));
      server.closeAllConnections();
      return closed;
    },
  };
}
