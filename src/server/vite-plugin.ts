import type { HttpServer, Plugin } from 'vite';
import { attachRooms } from './attach-rooms.js';
import type { RoomServerOptions } from './options.js';

/** A Vite plugin that adds signalling and relay to the development and preview servers. */
export function roomsPlugin(options: RoomServerOptions = {}): Plugin {
  // In middleware mode Vite has no server of its own; `attachRooms` serves there.
  const attach = ({ httpServer }: { httpServer: HttpServer | null }): void => {
    if (httpServer) httpServer.once('close', attachRooms(httpServer, options));
  };
  return { name: 'statedef:rooms', configureServer: attach, configurePreviewServer: attach };
}
