import type { Role, ServerMessage } from '../net/protocol.js';
import { reasonFor } from '../net/refusals.js';
import { type Fields, isFields } from '../net/untrusted.js';
import { Backlog } from './backlog.js';
import type { Client } from './client.js';
import type { RoomSettings } from './options.js';
import { digest } from './room-codes.js';
import { Seat } from './seat.js';

/** `left` is for good, `closed` a page that may be reloading, and `lost` a connection that broke. */
export type Departure = 'left' | 'closed' | 'lost';

export interface RoomCodes {
  readonly code: string;
  readonly watchCode: string;
  readonly shortCode: string;
}

interface Visitor {
  readonly owner: string | undefined;
  /** It came by the players' code. */
  readonly mayPlay: boolean;
}

/** Passes messages between a host, a guest and spectators. It never simulates, and knows nothing of the game. */
export class HostedRoom {
  private readonly host = new Seat();
  private readonly guest = new Seat();
  /** In the order in which they came. */
  private readonly spectators = new Map<Client, Visitor>();
  private readonly backlog = new Backlog();
  /** Counts meetings of the players, so that what was meant for one never reaches the next. */
  private pairing = 0;

  constructor(
    readonly codes: RoomCodes,
    private readonly settings: RoomSettings,
    private readonly onClosed: (onPurpose: boolean) => void,
  ) {}

  /** Nobody is connected: it only waits for its host. */
  get isDeserted(): boolean {
    return !this.host.client && !this.guest.client && this.spectators.size === 0;
  }

  seatHost(client: Client, key: string | undefined): void {
    this.sit('host', client, this.ownerOf(key));
  }

  /** For a room that is made again after a restart, so that no spectator is quicker than its guest. */
  holdGuestSeat(owner: string): void {
    this.guest.hold(owner, this.settings.limits.seatSeconds, () => this.freeGuestSeat(false));
  }

  /** Returns whether there was a place. */
  enter(client: Client, code: string, key: string | undefined): boolean {
    const visitor = { owner: this.ownerOf(key), mayPlay: code !== this.codes.watchCode };
    const isOwner = visitor.owner !== undefined && visitor.owner === this.guest.owner;
    if (visitor.mayPlay && (isOwner || this.guest.isFree)) {
      this.sit('guest', client, visitor.owner);
      return true;
    }
    if (this.spectators.size >= this.settings.limits.spectators) return false;
    this.spectators.set(client, visitor);
    this.welcome(client, 'spectator', visitor);
    if (this.host.client && this.guest.client) client.send({ type: 'paired', pairing: this.pairing });
    for (const text of this.backlog.texts) client.forward(text);
    this.countSpectators();
    return true;
  }

  leave(client: Client, how: Departure): void {
    if (this.spectators.delete(client)) this.countSpectators();
    const who = (['host', 'guest'] as const).find((role) => this[role].client === client);
    if (!who) return;
    const { owner } = this[who];
    const { roomSeconds, seatSeconds } = this.settings.limits;
    const giveUp = (onPurpose: boolean): void =>
      who === 'host' ? this.close(onPurpose) : this.freeGuestSeat(onPurpose);
    if (owner === undefined || how === 'left') {
      giveUp(how !== 'lost');
      return;
    }
    this[who].hold(owner, who === 'host' ? roomSeconds : seatSeconds, () => giveUp(false));
    // A match whose feed has no end would keep a late spectator waiting.
    if (who === 'host' && how === 'closed') this.backlog.clear();
    this.broadcast({ type: 'away', who, onPurpose: how === 'closed' });
  }

  close(onPurpose: boolean): void {
    this.host.free();
    this.broadcast({ type: 'unpaired', who: 'host', onPurpose });
    for (const other of [this.guest.client, ...this.spectators.keys()]) other?.refuse(reasonFor('hostLeft'));
    this.guest.free();
    this.spectators.clear();
    this.onClosed(onPurpose);
  }

  relay(from: Client, packet: Buffer): void {
    this.opponentOf(from)?.forward(packet);
  }

  /**
   * Only the two types that players may send are passed on, so that no client can speak as the server. They go as the
   * text that came, since JSON that is written anew can be four times as long.
   */
  receive(from: Client, { type, body, pairing, first }: Fields, text: string): void {
    const isHost = from === this.host.client;
    if (type === 'ping') from.send({ type: 'pong' });
    if (type === 'leave') this.leave(from, 'left');
    if (type === 'freeSeat' && isHost && this.guest.isHeld) this.freeGuestSeat(false);
    if (!isFields(body)) return;
    if (type === 'peer' && pairing === this.pairing) this.opponentOf(from)?.forward(text);
    if (type !== 'feed' || !isHost) return;
    this.backlog.add(text, first === true);
    for (const spectator of this.spectators.keys()) spectator.forward(text);
  }

  private sit(who: 'host' | 'guest', client: Client, owner: string | undefined): void {
    const { host, guest, spectators } = this;
    const wasAway = this[who].isHeld;
    this[who].take(client, owner);
    this.welcome(client, who, { owner, mayPlay: true });
    if (who === 'guest' || spectators.size > 0) client.send({ type: 'spectators', count: spectators.size });
    if (wasAway) this.broadcast({ type: 'back', who });
    if (host.client && guest.client) this.broadcast({ type: 'paired', pairing: ++this.pairing, guest: guest.owner });
  }

  /** It goes to whoever has waited longest. Only a client with a key expects its role to change. */
  private freeGuestSeat(onPurpose: boolean): void {
    this.guest.free();
    this.broadcast({ type: 'unpaired', who: 'guest', onPurpose });
    const queue = [...this.spectators].filter(([, { owner, mayPlay }]) => mayPlay && owner !== undefined);
    // Their earlier connections may have stalled.
    const next = queue.findLast(([, { owner }]) => owner === queue[0][1].owner);
    if (!next) return;
    const [client, { owner }] = next;
    this.spectators.delete(client);
    this.sit('guest', client, owner);
    this.countSpectators();
  }

  /** It differs from room to room, so that nobody can be followed by it. */
  private ownerOf(key: string | undefined): string | undefined {
    return key && digest('owner', this.codes.code, key);
  }

  private opponentOf(client: Client): Client | undefined {
    const [host, guest] = [this.host.client, this.guest.client];
    return client === host ? guest : client === guest ? host : undefined;
  }

  private welcome(client: Client, role: Role, { owner, mayPlay }: Visitor): void {
    const { code, watchCode } = this.codes;
    const told =
      role === 'spectator'
        ? { code: watchCode, watchCode, iceServers: [] }
        : { ...this.codes, iceServers: this.settings.iceServers };
    client.send({ type: 'welcome', role, ...told, returnCode: owner && (mayPlay ? code : watchCode) });
    for (const who of ['host', 'guest'] as const) {
      if (this[who].isHeld) client.send({ type: 'away', who, onPurpose: false });
    }
  }

  private countSpectators(): void {
    this.broadcast({ type: 'spectators', count: this.spectators.size });
  }

  private broadcast(message: ServerMessage): void {
    for (const client of [this.host.client, this.guest.client, ...this.spectators.keys()]) client?.send(message);
  }
}
