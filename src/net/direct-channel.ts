import type { IceServer } from './protocol.js';
import { MAX_QUEUED_BYTES } from './server-socket.js';
import { type Fields, isFields } from './untrusted.js';

/** Each candidate makes the browser probe an address, so the other side may name only so many. */
const MAX_CANDIDATES = 64;

export interface DirectOptions {
  readonly offers: boolean;
  readonly iceServers: readonly IceServer[];
  signal(body: Fields): void;
  packet(bytes: Uint8Array): void;
}

/** A WebRTC data channel that neither orders nor resends. Any failure just leaves it closed, and the relay serves. */
export class DirectChannel {
  private readonly connection: RTCPeerConnection;
  private readonly channel: RTCDataChannel;
  private steps: Promise<void> = Promise.resolve();
  private candidates = 0;

  constructor(private readonly options: DirectOptions) {
    this.connection = new RTCPeerConnection({ iceServers: [...options.iceServers] });
    this.connection.onicecandidate = ({ candidate }) => {
      if (candidate?.candidate) options.signal({ type: 'candidate', candidate: candidate.toJSON() });
    };
    const unreliable = { negotiated: true, id: 0, ordered: false, maxRetransmits: 0 };
    this.channel = this.connection.createDataChannel('inputs', unreliable);
    this.channel.binaryType = 'arraybuffer';
    this.channel.onmessage = ({ data }) => {
      if (data instanceof ArrayBuffer) options.packet(new Uint8Array(data));
    };
    if (options.offers) this.queue(() => this.describe());
  }

  get open(): boolean {
    return this.channel.readyState === 'open';
  }

  send(packet: Uint8Array<ArrayBuffer>): void {
    try {
      if (this.open && this.channel.bufferedAmount < MAX_QUEUED_BYTES) this.channel.send(packet);
    } catch {
      // The channel closed under us, which is one more lost packet.
    }
  }

  receiveSignal({ type, sdp, candidate }: Fields): void {
    const { connection, options } = this;
    if (type === 'description' && typeof sdp === 'string') {
      this.queue(async () => {
        if (connection.remoteDescription) return;
        // Candidates count only when they come one by one.
        const bare = sdp.replace(/^a=candidate:.*\r?\n?/gm, '');
        await connection.setRemoteDescription({ type: options.offers ? 'answer' : 'offer', sdp: bare });
        if (!options.offers) await this.describe();
      });
    } else if (type === 'candidate' && isFields(candidate) && this.candidates++ < MAX_CANDIDATES) {
      this.queue(() => connection.addIceCandidate(candidate));
    }
  }

  close(): void {
    this.connection.close();
  }

  private async describe(): Promise<void> {
    await this.connection.setLocalDescription();
    this.options.signal({ type: 'description', sdp: this.connection.localDescription?.sdp });
  }

  private queue(step: () => Promise<void>): void {
    this.steps = this.steps.then(step).catch(() => undefined);
  }
}
