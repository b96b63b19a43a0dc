export { plainPathPlugin } from '../files/plain-path-plugin.js';
export { attachRooms } from './attach-rooms.js';
export type { RoomLimits, RoomServerOptions } from './options.js';
export { type GameServer, type ServeOptions, serveGame } from './serve-game.js';
export { roomsPlugin } from './vite-plugin.js';
