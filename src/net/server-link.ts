import type { NetError } from './net-error.js';
import type { ClientMessage } from './protocol.js';
import { reasonFor } from './refusals.js';
import { ServerSocket, type SocketListener } from './server-socket.js';
import type { Fields } from './untrusted.js';

/** The first waits are short, so that a match on the relay outlives a blip. The rest add up to two minutes. */
const RETRY = { firstMs: 125, longestMs: 2000, most: 64 };

export interface ServerListener extends SocketListener {
  /** The message that opens or joins the room, as things stand. */
  greeting(): ClientMessage;
  /** The connection broke, and is being made again. A new welcome follows, or `closed`. */
  interrupted(problem: NetError): void;
}

/** After a restart, a room is there again only once its host is. A ghost of our own may still count against us. */
const mayPass = ({ reason, message }: NetError): boolean =>
  reason === 'unreachable' || message === reasonFor('noRoom') || message === reasonFor('crowded');

/** The connection to the room server. Where the server keeps our place, one that breaks is made again. */
export class ServerLink {
  private socket: ServerSocket;
  private isKept = false;
  private retries = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly address: string,
    private readonly listener: ServerListener,
  ) {
    this.socket = this.connect();
  }

  send(message: ClientMessage): void {
    this.socket.send(message);
  }

  relay(packet: Uint8Array<ArrayBuffer>): void {
    this.socket.relay(packet);
  }

  close(): void {
    clearTimeout(this.timer);
    // A page that is reloaded also closes its socket in good order, so leaving for good has to be said.
    if (this.isKept) this.socket.send({ type: 'leave' });
    this.socket.close();
  }

  private connect(): ServerSocket {
    const { listener } = this;
    return new ServerSocket(this.address, listener.greeting(), {
      message: (message) => this.receive(message),
      packet: (bytes) => listener.packet(bytes),
      closed: (problem) => this.retry(problem),
    });
  }

  private receive(message: Fields): void {
    if (message.type === 'welcome') {
      this.retries = 0;
      this.isKept = message.returnCode !== undefined;
      if (this.isKept) this.socket.watch();
    }
    this.listener.message(message);
  }

  private retry(problem: NetError): void {
    if (!this.isKept || !mayPass(problem) || this.retries >= RETRY.most) {
      this.listener.closed(problem);
      return;
    }
    const wait = Math.min(RETRY.longestMs, RETRY.firstMs * 2 ** this.retries);
    this.timer = setTimeout(() => Object.assign(this, { socket: this.connect() }), wait);
    if (this.retries++ === 0) this.listener.interrupted(problem);
  }
}
