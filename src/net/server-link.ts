import { NetError } from './net-error.js';
import { CLOSE_REFUSED, type ClientMessage, MAX_MESSAGE_BYTES } from './protocol.js';
import { type Fields, parseFields } from './untrusted.js';

const WELCOME_MS = 10_000;
/** Packets queued beyond this would arrive too late to matter, and newer ones repeat them. */
export const MAX_QUEUED_BYTES = 65_536;

export interface ServerListener {
  message(message: Fields): void;
  packet(bytes: Uint8Array): void;
  closed(problem: NetError): void;
}

/** A browser refuses some addresses outright, such as one without TLS from a page that has it. */
function open(address: string): WebSocket {
  try {
    return new WebSocket(address);
  } catch (cause) {
    const why = cause instanceof Error ? cause.message : String(cause);
    throw new NetError('unreachable', `The room server at ${address} cannot be used: ${why}`, { cause });
  }
}

/** The WebSocket to the room server. */
export class ServerLink {
  private readonly socket: WebSocket;
  private readonly timer: ReturnType<typeof setTimeout>;

  constructor(address: string, first: ClientMessage, listener: ServerListener) {
    const socket = open(address);
    let lost = `No room server answers at ${address}.`;
    const closed = (code?: number, reason = ''): void => {
      this.close();
      listener.closed(code === CLOSE_REFUSED ? new NetError('refused', reason) : new NetError('unreachable', lost));
    };
    this.socket = socket;
    this.timer = setTimeout(closed, WELCOME_MS);
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => this.send(first);
    socket.onerror = () => undefined; // A close always follows.
    socket.onclose = ({ code, reason }) => closed(code, reason);
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => {
      if ((typeof data === 'string' ? data.length : data.byteLength) > MAX_MESSAGE_BYTES) return;
      if (typeof data !== 'string') return listener.packet(new Uint8Array(data));
      const message = parseFields(data);
      if (message?.type === 'welcome') {
        clearTimeout(this.timer);
        lost = 'The connection to the server was lost.';
      }
      if (message) listener.message(message);
    };
  }

  send(message: ClientMessage): void {
    if (this.socket.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(message));
  }

  relay(packet: Uint8Array<ArrayBuffer>): void {
    const { socket } = this;
    if (socket.readyState === WebSocket.OPEN && socket.bufferedAmount < MAX_QUEUED_BYTES) socket.send(packet);
  }

  close(): void {
    clearTimeout(this.timer);
    this.socket.onclose = null;
    this.socket.onmessage = null;
    this.socket.close(1000);
  }
}
