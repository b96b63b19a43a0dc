import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { attachGuardedRooms } from './attach-rooms.js';
import { AddressQuota, hostnameOf, isKnownName, isLoopback } from './guards.js';
import { type RoomLimits, type RoomServerOptions, settingsOf } from './options.js';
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

/** A browser has a room's connection, and up to six for files. */
const CONNECTIONS_PER_BROWSER = 7;
/** Beyond those of full rooms. */
const SPARE_CONNECTIONS = 1024;
/** Bounds how many requests can queue on one connection. A browser then opens another. */
const REQUESTS_PER_CONNECTION = 100;
/** Ends a download that is no longer read. Rooms have a heartbeat instead. */
const IDLE_MS = 60_000;

function limitConnections(server: Server, { connectionsPerAddress, rooms, spectators }: RoomLimits): void {
  const quota = new AddressQuota(Math.max(1, connectionsPerAddress) * CONNECTIONS_PER_BROWSER);
  server.on('connection', (socket) => quota.admit(socket.remoteAddress, socket) || socket.destroy());
  server.maxConnections = rooms * (2 + spectators) + SPARE_CONNECTIONS;
  server.maxRequestsPerSocket = REQUESTS_PER_CONNECTION;
  server.timeout = IDLE_MS;
}

/** Serves a built game with signalling and relay. This is `statedef serve`. */
export async function serveGame(options: ServeOptions): Promise<GameServer> {
  const { folder, host = DEFAULT_HOST, port = DEFAULT_PORT } = options;
  // Node takes an empty host to mean every address, and an unset shell variable should not publish a server.
  if (host.trim() === '') throw new RangeError('The host to listen on is empty');
  if (!existsSync(join(folder, 'index.html'))) throw new Error(`${folder} has no index.html; build the game first`);
  const root = await realpath(folder);
  const { origins, limits } = settingsOf(options);
  const names = [host, ...origins.map(hostnameOf)];
  let loopback = true;
  const accepts = (request: IncomingMessage): boolean => !loopback || isKnownName(request, names);

  const server = createServer((request, response) => {
    if (accepts(request)) serveFile(root, request, response).catch(() => response.destroy());
    else answer(response, 403, 'This server does not answer to that name. Start it with --origin and this address.');
  });
  limitConnections(server, limits);
  const detach = attachGuardedRooms(server, options, accepts);
  await once(server.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const why = cause.code === 'EADDRINUSE' ? 'the port is in use' : cause.message;
    throw new Error(`Cannot listen on ${host} port ${port}: ${why}`, { cause });
  });
  const bound = server.address() as AddressInfo;
  loopback = isLoopback(bound.address);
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
