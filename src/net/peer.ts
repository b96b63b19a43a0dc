import type { Match } from '../sim/match.js';
import { compareMatches, describeMatch } from './handshake.js';
import { NetError } from './net-error.js';
import {
  decodePacket,
  type Ending,
  encodeHello,
  encodeInput,
  type HelloPacket,
  type InputPacket,
  MAX_PACKET_INPUTS,
} from './packets.js';
import type { Predictor } from './predictor.js';
import { MAX_INPUT_DELAY, MAX_PACKET_BYTES, MAX_PREDICTION } from './protocol.js';
import type { Transport } from './session.js';
import { TimeSync } from './time-sync.js';
import type { Fields } from './untrusted.js';

const HELLO_INTERVAL_MS = 100;
/** Answering a flood one for one would take this side over the server's rate limit. */
const REPLY_INTERVAL_MS = 10;
/** A hidden tab's timers fire once a second. */
const LONGEST_TICK_MS = 1000;
/** An honest peer stalls before its inputs get further than this beyond ours. */
const HORIZON = MAX_PREDICTION + MAX_INPUT_DELAY;

/** The conversation with the other player. Packets only add to what is known; the match changes in `tick` alone. */
export class Peer {
  readonly sync = new TimeSync();
  /** What this side tells the other, and what the other last said. */
  ending: Ending = 'running';
  theirEnding: Ending = 'running';
  mismatch: NetError | undefined;
  /** The last frame whose digests were found equal. */
  agreed = 0;
  rejected = 0;
  onPacket: (() => void) | undefined;
  readonly stopListening: () => void;
  private readonly description: Fields;
  private readonly digests = new Map<number, number>();
  /** When it last told us something new. Repeating itself does not keep a match waiting. */
  private heardAt: number | undefined;
  private tickedAt: number | undefined;
  private verified = false;
  private verifiedUs = false;
  private helloAt = Number.NEGATIVE_INFINITY;
  private repliedAt = Number.NEGATIVE_INFINITY;
  private acknowledged = 0;
  private theirConfirmed = 0;

  constructor(
    private readonly match: Match,
    private readonly player: 0 | 1,
    private readonly predictor: Predictor,
    private readonly transport: Transport,
    private readonly now: () => number,
  ) {
    this.description = { ...describeMatch(match), player };
    const { length } = encodeHello(this.description, false);
    if (length > MAX_PACKET_BYTES) {
      throw new RangeError(`The match's setup and fingerprints take ${length} bytes; online, ${MAX_PACKET_BYTES} fit`);
    }
    this.stopListening = transport.listen((bytes) => {
      this.receive(bytes);
      this.onPacket?.();
    });
  }

  get connected(): boolean {
    return this.verified && this.verifiedUs;
  }

  /** Call once a tick. Time in which this side did not run, as in a hidden tab, is not held against the other. */
  measureSilence(): number {
    const now = this.now();
    const asleep = Math.max(0, now - (this.tickedAt ?? now) - LONGEST_TICK_MS);
    this.tickedAt = now;
    this.heardAt = Math.min(now, (this.heardAt ?? now) + asleep);
    return now - this.heardAt;
  }

  send(): void {
    const now = this.now();
    const running = this.ending === 'running';
    if (this.mismatch || (running && !this.verifiedUs && now - this.helloAt >= HELLO_INTERVAL_MS)) {
      this.helloAt = now;
      this.transport.send(encodeHello(this.description, this.mismatch !== undefined));
    }
    if (this.mismatch || (running && !this.verified)) return;
    const { local, remote, log } = this.predictor;
    const packet = encodeInput({
      kind: 'input',
      ending: this.ending,
      inputs: local.slice(this.acknowledged, this.acknowledged + MAX_PACKET_INPUTS),
      start: this.acknowledged,
      acknowledged: remote.length,
      frame: this.match.frame,
      lead: this.sync.lead,
      confirmed: log.frame,
      digest: log.digests[log.frame],
      sentAt: this.sync.stamp(now),
      echo: this.sync.echo(now),
    });
    this.transport.send(packet);
  }

  /** Compares the frames that both sides have confirmed. Returns the first that was found to differ. */
  findDesync(): number | undefined {
    const { log } = this.predictor;
    for (const [frame, digest] of this.digests) {
      if (frame > log.frame) break;
      if (digest !== log.digests[frame]) return frame;
      this.agreed = frame;
      this.digests.delete(frame);
    }
    return undefined;
  }

  private receive(bytes: Uint8Array): void {
    const packet = decodePacket(bytes);
    if (!packet || (packet.kind === 'input' && !this.isPossible(packet))) {
      this.rejected++;
      return;
    }
    if (packet.kind === 'hello') this.receiveHello(packet);
    else this.receiveInput(packet);
    // The game may have stopped ticking, while the other side still lacks our last packet.
    const unaware = packet.kind === 'hello' ? !packet.final : packet.ending === 'running';
    if (this.ending === 'running' || !unaware || this.now() - this.repliedAt < REPLY_INTERVAL_MS) return;
    this.repliedAt = this.now();
    this.send();
  }

  private receiveHello({ description }: HelloPacket): void {
    if (this.verified || this.mismatch) return;
    this.mismatch = compareMatches(this.description, description);
    if (description.player !== 1 - this.player) {
      this.mismatch ??= new NetError(
        'mismatch',
        `This side is player ${this.player}; the other must be the other one.`,
      );
    }
    this.verified = !this.mismatch;
    this.heardAt = this.now();
  }

  private isPossible({ inputs, start, acknowledged, frame, lead, confirmed }: InputPacket): boolean {
    const { local, remote } = this.predictor;
    return (
      start <= remote.length &&
      start + inputs.length <= local.length + HORIZON &&
      acknowledged <= local.length &&
      confirmed <= Math.min(acknowledged, frame) &&
      frame <= acknowledged + MAX_PREDICTION &&
      Math.abs(lead) <= MAX_PACKET_INPUTS &&
      inputs.every((word, i) => start + i >= remote.length || remote[start + i] === word)
    );
  }

  private receiveInput(packet: InputPacket): void {
    const { remote } = this.predictor;
    const fresh = packet.inputs.slice(remote.length - packet.start);
    remote.push(...fresh);
    this.acknowledged = Math.max(this.acknowledged, packet.acknowledged);
    if (this.theirEnding === 'running') this.theirEnding = packet.ending;
    if (fresh.length > 0) this.sync.observe(packet, this.match.frame, this.now());
    const confirmsMore = packet.confirmed > this.theirConfirmed;
    if (confirmsMore) {
      this.theirConfirmed = packet.confirmed;
      this.digests.set(packet.confirmed, packet.digest);
    }
    if (fresh.length > 0 || confirmsMore || !this.verifiedUs) this.heardAt = this.now();
    this.verifiedUs = true;
  }
}
