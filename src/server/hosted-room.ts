import { randomBytes } from 'node:crypto';
import type { Role, ServerMessage } from '../net/protocol.js';
import { type Fields, isFields } from '../net/untrusted.js';
import type { Client } from './client.js';
import type { RoomSettings } from './options.js';

/** About twenty minutes of play. A spectator who comes later than that waits for the next match. */
const MAX_BACKLOG_BYTES = 1024 * 1024;

const newCode = (): string => randomBytes(16).toString('base64url');

/** Passes messages between a host, a guest and spectators. It never simulates, and knows nothing of the game. */
export class HostedRoom {
  readonly code = newCode();
  readonly watchCode = newCode();
  private guest: Client | undefined;
  private readonly spectators = new Set<Client>();
  /** Counts guests, so that what was meant for one never reaches the next. */
  private pairing = 0;
  /** The latest match's feed, for spectators who come late. */
  private backlog: string[] = [];
  private backlogBytes = 0;

  constructor(
    readonly host: Client,
    private readonly settings: RoomSettings,
  ) {
    this.welcome(host, 'host');
  }

  /** Returns whether there was a place. */
  enter(client: Client, code: string): boolean {
    if (code === this.code && !this.guest) {
      this.guest = client;
      this.welcome(client, 'guest');
      client.send({ type: 'spectators', count: this.spectators.size });
      this.broadcast({ type: 'paired', pairing: ++this.pairing });
      return true;
    }
    if (this.spectators.size >= this.settings.limits.spectators) return false;
    this.spectators.add(client);
    this.welcome(client, 'spectator');
    if (this.guest) client.send({ type: 'paired', pairing: this.pairing });
    for (const text of this.backlog) client.forward(text);
    this.broadcast({ type: 'spectators', count: this.spectators.size });
    return true;
  }

  leave(client: Client, onPurpose: boolean): void {
    if (client === this.host) {
      this.broadcast({ type: 'unpaired', who: 'host', onPurpose });
      for (const other of [this.guest, ...this.spectators]) other?.refuse('The host left.');
    } else if (client === this.guest) {
      this.guest = undefined;
      this.broadcast({ type: 'unpaired', who: 'guest', onPurpose });
    } else if (this.spectators.delete(client)) {
      this.broadcast({ type: 'spectators', count: this.spectators.size });
    }
  }

  relay(from: Client, packet: Buffer): void {
    this.opponentOf(from)?.forward(packet);
  }

  /**
   * Only the two types that players may send are passed on, so that no client can speak as the server. They go as the
   * text that came, since JSON that is written anew can be four times as long.
   */
  receive(from: Client, { type, body, pairing, first }: Fields, text: string): void {
    if (!isFields(body)) return;
    if (type === 'peer' && pairing === this.pairing) this.opponentOf(from)?.forward(text);
    if (type === 'feed' && from === this.host) this.feed(text, first === true);
  }

  private feed(text: string, first: boolean): void {
    this.backlogBytes = (first ? 0 : this.backlogBytes) + Buffer.byteLength(text);
    if (first) this.backlog = [];
    if (this.backlogBytes <= MAX_BACKLOG_BYTES) this.backlog.push(text);
    else this.backlog = [];
    for (const spectator of this.spectators) spectator.forward(text);
  }

  private opponentOf(client: Client): Client | undefined {
    return client === this.host ? this.guest : client === this.guest ? this.host : undefined;
  }

  private welcome(client: Client, role: Role): void {
    const { watchCode } = this;
    const [code, iceServers] = role === 'spectator' ? [watchCode, []] : [this.code, this.settings.iceServers];
    client.send({ type: 'welcome', role, code, watchCode, iceServers });
  }

  private broadcast(message: ServerMessage): void {
    for (const client of [this.host, this.guest, ...this.spectators]) client?.send(message);
  }
}
