import { isKey } from '../net/protocol.js';
import type { Refusal } from '../net/refusals.js';
import { HostedRoom } from './hosted-room.js';
import type { RoomSettings } from './options.js';
import { codesOf, Guesses, isShortCode, newShortCode } from './room-codes.js';

/** How many codes of closed rooms are remembered. */
const MOST_CLOSED = 2048;

/** What a host who had a room before a restart remembers of it. */
export interface Earlier {
  readonly shortCode?: unknown;
  readonly guest?: unknown;
}

/** The rooms of a server, by their codes. */
export class Directory {
  /** Oldest first. */
  private readonly rooms = new Set<HostedRoom>();
  private readonly byCode = new Map<string, HostedRoom>();
  /** So that somebody who comes back to a room that its host has closed is told so, and stops trying. */
  private readonly closed = new Set<string>();
  private readonly guesses: Guesses;

  constructor(private readonly settings: RoomSettings) {
    this.guesses = new Guesses(settings.limits.guessesPerMinute);
  }

  find(code: string, address: string | undefined): HostedRoom | Refusal {
    const isGuessable = isShortCode(code);
    if (isGuessable && !this.guesses.allows(address)) return 'guesses';
    const room = this.byCode.get(code);
    if (!room && isGuessable) this.guesses.count(address);
    return room ?? (this.closed.has(code) ? 'hostLeft' : 'noRoom');
  }

  /** The room of this key, which is made if need be. */
  open(key: string | undefined, earlier: Earlier, address: string | undefined): HostedRoom | Refusal {
    const { code, watchCode } = codesOf(key);
    const known = this.byCode.get(code);
    if (known) return known;
    const isFull = (): boolean => this.rooms.size >= this.settings.limits.rooms;
    // Rooms that only wait cost no connection, so they must not be able to fill the server.
    if (isFull()) [...this.rooms].find(({ isDeserted }) => isDeserted)?.close(false);
    if (isFull()) return 'noFreeRoom';
    const codes = { code, watchCode, shortCode: this.shortCodeFor(earlier.shortCode, address) };
    const room: HostedRoom = new HostedRoom(codes, this.settings, (onPurpose) =>
      this.remove(room, onPurpose && key !== undefined),
    );
    this.rooms.add(room);
    for (const one of Object.values(codes)) this.byCode.set(one, room);
    for (const one of [code, watchCode]) this.closed.delete(one);
    if (isKey(earlier.guest)) room.holdGuestSeat(earlier.guest);
    return room;
  }

  /** Asking for a certain code shows whether it is in use, so it counts as a guess. */
  private shortCodeFor(wanted: unknown, address: string | undefined): string {
    let code = newShortCode();
    if (isShortCode(wanted) && this.guesses.allows(address)) {
      this.guesses.count(address);
      code = wanted;
    }
    while (this.byCode.has(code)) code = newShortCode();
    return code;
  }

  private remove(room: HostedRoom, isRemembered: boolean): void {
    const { code, watchCode, shortCode } = room.codes;
    this.rooms.delete(room);
    for (const one of [code, watchCode, shortCode]) this.byCode.delete(one);
    if (isRemembered) this.closed.add(code).add(watchCode);
    for (const oldest of this.closed) {
      if (this.closed.size <= MOST_CLOSED) break;
      this.closed.delete(oldest);
    }
  }
}
