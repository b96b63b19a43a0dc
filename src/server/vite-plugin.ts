import type { CommonServerOptions, HttpServer, Plugin } from 'vite';
import { attachGuardedRooms } from './attach-rooms.js';
import { hostnameOf, isKnownName } from './guards.js';
import { type RoomServerOptions, settingsOf } from './options.js';

/**
 * A Vite plugin that adds signalling and relay to the development and preview servers. It answers to the host names that
 * Vite does (see Vite's `allowedHosts`), and to those of `origins`.
 */
export function roomsPlugin(options: RoomServerOptions = {}): Plugin {
  // Vite checks the host in a middleware, which WebSockets do not pass. With TLS, the certificate does that work.
  function attach(httpServer: HttpServer | null, { allowedHosts = [], https }: CommonServerOptions): void {
    // In middleware mode Vite has no server of its own; `attachRooms` serves there.
    if (!httpServer) return;
    const names =
      allowedHosts === true || https ? undefined : [...allowedHosts, ...settingsOf(options).origins.map(hostnameOf)];
    httpServer.once(
      'close',
      attachGuardedRooms(httpServer, options, (request) => !names || isKnownName(request, names)),
    );
  }
  return {
    name: 'statedef:rooms',
    configureServer: ({ httpServer, config }) => attach(httpServer, config.server),
    configurePreviewServer: ({ httpServer, config }) => attach(httpServer, config.preview),
  };
}
