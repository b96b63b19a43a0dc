import type { WebSocket } from 'ws';
import { PROTOCOL_VERSION } from '../net/protocol.js';
import { type Fields, isCount, parseFields } from '../net/untrusted.js';
import { Client } from './client.js';
import { HostedRoom } from './hosted-room.js';
import type { RoomSettings } from './options.js';

const FIRST_MESSAGE_MS = 10_000;
/** Also keeps proxies from closing a room that waits for its guest. */
const HEARTBEAT_MS = 15_000;
/** The close codes of `close()` and of a page that is closed. */
const ON_PURPOSE = [1000, 1001];

/** Puts each connection in its room. A connection has one try at a code. */
export class Lobby {
  /** Each room is here under both of its codes. */
  private readonly rooms = new Map<string, HostedRoom>();

  constructor(private readonly settings: RoomSettings) {}

  accept(socket: WebSocket): void {
    const client = new Client(socket, this.settings.limits.messagesPerSecond);
    let room: HostedRoom | undefined;
    let answered = true;
    const deadline = setTimeout(() => client.refuse('No room was asked for.'), FIRST_MESSAGE_MS);
    const heartbeat = setInterval(() => {
      if (answered) socket.ping();
      else socket.terminate();
      answered = false;
    }, HEARTBEAT_MS);

    socket.on('error', () => undefined); // `ws` closes the connection itself after an oversized or broken frame.
    socket.on('ping', () => client.admit(0));
    socket.on('pong', () => {
      answered = client.admit(0);
    });
    socket.on('message', (data: Buffer, isBinary) => {
      if (!client.admit(data.length)) return;
      const text = isBinary ? '' : data.toString();
      const message = isBinary ? undefined : parseFields(text);
      if (!room) {
        clearTimeout(deadline);
        room = this.seat(client, message ?? {});
      } else if (isBinary) room.relay(client, data);
      else if (message) room.receive(client, message, text);
    });
    socket.on('close', (code) => {
      clearTimeout(deadline);
      clearInterval(heartbeat);
      room?.leave(client, ON_PURPOSE.includes(code));
      if (room?.host === client) for (const key of [room.code, room.watchCode]) this.rooms.delete(key);
    });
  }

  private seat(client: Client, { type, version, code }: Fields): HostedRoom | undefined {
    if (!isCount(version) || (type !== 'host' && type !== 'join')) {
      client.refuse('The first message must open or join a room.');
    } else if (version !== PROTOCOL_VERSION) {
      client.refuse(`The protocol version is ${version} in this game and ${PROTOCOL_VERSION} on the server.`);
    } else if (type === 'join') {
      const room = typeof code === 'string' ? this.rooms.get(code) : undefined;
      if (room?.enter(client, String(code))) return room;
      client.refuse(room ? 'The room is full.' : 'There is no such room. Its host may have left.');
    } else if (this.rooms.size / 2 >= this.settings.limits.rooms) {
      client.refuse('The server has no free room. Try again later.');
    } else {
      const room = new HostedRoom(client, this.settings);
      this.rooms.set(room.code, room).set(room.watchCode, room);
      return room;
    }
    return undefined;
  }
}
