export type { BuildMatch, Choice } from './choices.js';
export { hostRoom, joinRoom } from './enter-room.js';
export { isRoomLink } from './links.js';
export { NetError, type NetReason } from './net-error.js';
export type { IceServer } from './protocol.js';
export { createSession } from './rollback-session.js';
export type { HostOptions, Room, RoomOptions } from './room.js';
export type { OnlineOptions, Session, SessionOptions, SessionStats, SessionStatus, Transport } from './session.js';
