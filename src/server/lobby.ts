import type { WebSocket } from 'ws';
import { isKey, PROTOCOL_VERSION } from '../net/protocol.js';
import { reasonFor } from '../net/refusals.js';
import { type Fields, isCount, parseFields } from '../net/untrusted.js';
import { Client } from './client.js';
import { Directory } from './directory.js';
import type { HostedRoom } from './hosted-room.js';
import type { RoomSettings } from './options.js';

const FIRST_MESSAGE_MS = 10_000;
/** Also keeps proxies from closing a room that waits for its guest. */
const HEARTBEAT_MS = 15_000;
/** The close codes of `close()` and of a page that is closed. */
const ON_PURPOSE = [1000, 1001];

/** Puts each connection in its room. A connection has one try at a code. */
export class Lobby {
  private readonly directory: Directory;

  constructor(private readonly settings: RoomSettings) {
    this.directory = new Directory(settings);
  }

  /** Wrong codes are counted against `address`. */
  accept(socket: WebSocket, address: string | undefined): void {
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
        const found = this.seat(client, message ?? {}, address);
        if (typeof found === 'string') client.refuse(found);
        else room = found;
      } else if (isBinary) room.relay(client, data);
      else if (message) room.receive(client, message, text);
    });
    socket.on('close', (code) => {
      clearTimeout(deadline);
      clearInterval(heartbeat);
      room?.leave(client, ON_PURPOSE.includes(code) ? 'closed' : 'lost');
    });
  }

  /** Returns the room, or why there is none. */
  private seat(client: Client, message: Fields, address: string | undefined): HostedRoom | string {
    const { type, version } = message;
    if (!isCount(version) || (type !== 'host' && type !== 'join')) return 'The first message must open or join a room.';
    if (version !== PROTOCOL_VERSION) {
      return `The protocol version is ${version} in this game and ${PROTOCOL_VERSION} on the server.`;
    }
    const key = isKey(message.key) ? message.key : undefined;
    const code = typeof message.code === 'string' ? message.code : '';
    const room = type === 'host' ? this.directory.open(key, message, address) : this.directory.find(code, address);
    if (typeof room === 'string') return reasonFor(room);
    if (type === 'host') room.seatHost(client, key);
    return type === 'host' || room.enter(client, code, key) ? room : reasonFor('full');
  }
}
