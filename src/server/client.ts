import type { WebSocket } from 'ws';
import { CLOSE_REFUSED, type ServerMessage } from '../net/protocol.js';

/** Room for a late spectator's whole backlog. A client that lets more pile up is not reading. */
const MAX_UNSENT_BYTES = 2 * 1024 * 1024;
const BYTES_PER_MESSAGE = 2048;
/** After an outage, TCP delivers everything that was held up at once. */
const BURST_SECONDS = 3;
const CLOSE_GRACE_MS = 2000;

/** A close frame has room for 123 bytes of reason. */
export function refuse(socket: WebSocket, reason: string): void {
  socket.close(CLOSE_REFUSED, reason);
  setTimeout(() => socket.terminate(), CLOSE_GRACE_MS).unref();
}

/** One connection, with its allowance of messages. */
export class Client {
  private allowance: number;
  private refilledAt = performance.now();

  constructor(
    private readonly socket: WebSocket,
    private readonly messagesPerSecond: number,
  ) {
    this.allowance = messagesPerSecond * BURST_SECONDS;
  }

  get open(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  /** Counts a message. One over the rate ends the connection. */
  admit(bytes: number): boolean {
    const now = performance.now();
    const earned = ((now - this.refilledAt) / 1000) * this.messagesPerSecond;
    this.refilledAt = now;
    this.allowance = Math.min(this.allowance + earned, this.messagesPerSecond * BURST_SECONDS);
    this.allowance -= 1 + Math.floor(bytes / BYTES_PER_MESSAGE);
    if (this.allowance < 0) this.refuse(`More than ${this.messagesPerSecond} messages a second were sent.`);
    return this.open;
  }

  send(message: ServerMessage): void {
    this.forward(JSON.stringify(message));
  }

  forward(data: string | Buffer): void {
    if (this.socket.bufferedAmount > MAX_UNSENT_BYTES) this.socket.terminate();
    else if (this.open) this.socket.send(data);
  }

  refuse(reason: string): void {
    if (this.open) refuse(this.socket, reason);
  }
}
