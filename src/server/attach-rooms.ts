import type { EventEmitter } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { EXPLAIN, MAX_MESSAGE_BYTES, ROOMS_PATH } from '../net/protocol.js';
import { type Refusal, reasonFor } from '../net/refusals.js';
import { refuse } from './client.js';
import { AddressQuota, originalAddress } from './guards.js';
import { Lobby } from './lobby.js';
import { type RoomServerOptions, settingsOf } from './options.js';

/** Browsers let any page open a WebSocket to any server, so the server must check whose page it is. */
function isAllowed({ headers: { origin, host } }: IncomingMessage, origins: readonly string[]): boolean {
  if (origin === undefined || origins.includes(origin)) return true;
  return URL.canParse(origin) && new URL(origin).host === host;
}

const ignore = (): void => undefined;

function turnAway(socket: Duplex, status: string): void {
  socket.on('error', ignore);
  socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
}

/**
 * Adds signalling and relay to a Node HTTP server, at every path that ends in `/statedef-rooms`. Other WebSockets are
 * left to their own listeners. Returns a function that closes every room and removes it again.
 * Which host names the server answers to is left to you, unlike in `serveGame` and `roomsPlugin`.
 */
export function attachRooms(server: EventEmitter, options: RoomServerOptions = {}): () => void {
  return attachGuardedRooms(server, options, () => true);
}

export function attachGuardedRooms(
  server: EventEmitter,
  options: RoomServerOptions,
  accepts: (request: IncomingMessage) => boolean,
): () => void {
  const settings = settingsOf(options);
  const lobby = new Lobby(settings);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const quota = new AddressQuota(settings.limits.connectionsPerAddress);

  function onUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const [path, query] = (request.url ?? '').split('?');
    const decline = (status: string, refusal: Refusal): void => {
      if (query !== EXPLAIN) turnAway(socket, status);
      else
        sockets.handleUpgrade(request, socket, head, (accepted) =>
          refuse(accepted.on('error', ignore), reasonFor(refusal)),
        );
    };
    if (!path.endsWith(`/${ROOMS_PATH}`)) {
      if (server.listenerCount('upgrade') === 1) turnAway(socket, '404 Not Found');
    } else if (!accepts(request) || !isAllowed(request, settings.origins)) {
      decline('403 Forbidden', 'origin');
    } else if (!quota.admit(request.socket.remoteAddress, socket)) {
      decline('429 Too Many Requests', 'crowded');
    } else {
      sockets.handleUpgrade(request, socket, head, (accepted) => lobby.accept(accepted, originalAddress(request)));
    }
  }

  server.on('upgrade', onUpgrade);
  return () => {
    server.off('upgrade', onUpgrade);
    for (const socket of sockets.clients) socket.terminate();
    sockets.close();
  };
}
