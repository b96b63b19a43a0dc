import { NetError } from './net-error.js';
import { CLOSE_REFUSED, type ClientMessage, EXPLAIN, MAX_MESSAGE_BYTES } from './protocol.js';
import { refusedFor } from './refusals.js';
import { type Fields, parseFields } from './untrusted.js';

const WELCOME_MS = 10_000;
/** Packets queued beyond this would arrive too late to matter, and newer ones repeat them. */
export const MAX_QUEUED_BYTES = 65_536;
/** Silence is counted in unanswered pings, not in time, as a page that was asleep has heard nothing either. */
const PING = { everyMs: 3000, mostUnanswered: 3 };
/** Any code but those of leaving on purpose. */
const CLOSE_STALLED = 4001;

export interface SocketListener {
  message(message: Fields): void;
  packet(bytes: Uint8Array): void;
  closed(problem: NetError): void;
}

/** A browser refuses some addresses outright, such as one without TLS from a page that has it. */
function open(address: string): WebSocket {
  try {
    return new WebSocket(`${address}?${EXPLAIN}`);
  } catch (cause) {
    const why = cause instanceof Error ? cause.message : String(cause);
    throw new NetError('unreachable', `The room server at ${address} cannot be used: ${why}`, { cause });
  }
}

/** One WebSocket to the room server. */
export class ServerSocket {
  private readonly socket: WebSocket;
  private readonly deadline: ReturnType<typeof setTimeout>;
  private pings: ReturnType<typeof setInterval> | undefined;
  private unanswered = 0;
  private lost: string;

  constructor(
    address: string,
    first: ClientMessage,
    private readonly listener: SocketListener,
  ) {
    const socket = open(address);
    this.socket = socket;
    this.lost = `No room server answers at ${address}.`;
    this.deadline = setTimeout(() => this.fail(), WELCOME_MS);
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => this.send(first);
    socket.onerror = () => undefined; // A close always follows.
    socket.onclose = ({ code, reason }) => this.fail(code === CLOSE_REFUSED ? refusedFor(reason) : undefined);
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => this.receive(data);
  }

  /** A link that stalls never closes, and a page cannot see the server's own pings. So it sends some itself. */
  watch(): void {
    this.pings ??= setInterval(() => {
      if (this.unanswered++ >= PING.mostUnanswered) this.fail();
      else this.send({ type: 'ping' });
    }, PING.everyMs);
  }

  send(message: ClientMessage): void {
    if (this.socket.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(message));
  }

  relay(packet: Uint8Array<ArrayBuffer>): void {
    const { socket } = this;
    if (socket.readyState === WebSocket.OPEN && socket.bufferedAmount < MAX_QUEUED_BYTES) socket.send(packet);
  }

  close(code = 1000): void {
    clearTimeout(this.deadline);
    clearInterval(this.pings);
    this.socket.onclose = null;
    this.socket.onmessage = null;
    this.socket.close(code);
  }

  private receive(data: string | ArrayBuffer): void {
    this.unanswered = 0;
    if ((typeof data === 'string' ? data.length : data.byteLength) > MAX_MESSAGE_BYTES) return;
    const message = typeof data === 'string' ? parseFields(data) : undefined;
    if (message?.type === 'welcome') {
      clearTimeout(this.deadline);
      this.lost = 'The connection to the server was lost.';
    }
    if (message) this.listener.message(message);
    else if (typeof data !== 'string') this.listener.packet(new Uint8Array(data));
  }

  private fail(problem = new NetError('unreachable', this.lost)): void {
    this.close(CLOSE_STALLED);
    this.listener.closed(problem);
  }
}
