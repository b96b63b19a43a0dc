import type { Transport } from './session.js';

/** Packets sent without one coming back directly, after which the direct path counts as dead. */
const PATIENCE = 15;
/** Whether the sender wants the relay, then the match's tag. */
const HEADER_BYTES = 5;

interface DirectPath {
  readonly open: boolean;
  send(packet: Uint8Array<ArrayBuffer>): void;
}

/**
 * Sends directly while that works, and through the relay as well while it does not. A data channel can die without
 * saying so, and in one direction only, so each packet tells the other side whether its packets arrive.
 */
export class Route {
  direct: DirectPath | undefined;
  private unanswered = 0;
  private peerWantsRelay = false;
  private current: { tag: number; onPacket(packet: Uint8Array): void } | undefined;

  constructor(private readonly relay: (packet: Uint8Array<ArrayBuffer>) => void) {}

  get isDirect(): boolean {
    return this.hearsDirectly && !this.peerWantsRelay;
  }

  /** The transport for one match. The tag keeps the last match's stragglers out of it. */
  transport(tag: number, isLast: () => boolean): Transport {
    return {
      send: (packet) => {
        const bytes = new Uint8Array(HEADER_BYTES + packet.length);
        bytes[0] = Number(!this.hearsDirectly);
        new DataView(bytes.buffer).setUint32(1, tag);
        bytes.set(packet, HEADER_BYTES);
        this.direct?.send(bytes);
        // The last packet may never be repeated, so it also takes the path that loses nothing.
        if (!this.isDirect || isLast()) this.relay(bytes);
        this.unanswered++;
      },
      listen: (onPacket) => {
        const listener = { tag, onPacket };
        this.current = listener;
        return () => {
          if (this.current === listener) this.current = undefined;
        };
      },
    };
  }

  receive(bytes: Uint8Array, directly: boolean): void {
    if (bytes.length < HEADER_BYTES) return;
    if (new DataView(bytes.buffer, bytes.byteOffset).getUint32(1) !== this.current?.tag) return;
    if (directly) this.unanswered = 0;
    this.peerWantsRelay = bytes[0] !== 0;
    this.current.onPacket(bytes.subarray(HEADER_BYTES));
  }

  private get hearsDirectly(): boolean {
    return this.direct?.open === true && this.unanswered < PATIENCE;
  }
}
