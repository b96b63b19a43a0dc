import { type Choice, hostRoom, isRoomLink, joinRoom, type Room, type RoomOptions } from 'statedef/net';
import type { Store } from './storage.js';

/** What a tab remembers of its room across a reload. */
interface Ticket {
  /** The link or the short code that it joined by. A host has none. */
  readonly invitation?: string;
  readonly hostKey?: string;
  /** The link and the short code of the room that it hosts. */
  readonly own?: readonly unknown[];
}

const isKey = (value: unknown): value is string => typeof value === 'string' && /^[\da-f]{32}$/.test(value);

/** `crypto.randomUUID` is missing on plain HTTP. */
const newKey = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');

function forgetLinkInAddress(): void {
  if (isRoomLink(location.href)) history.replaceState(null, '', location.pathname + location.search);
}

/**
 * The room that the player is in, and the way back to it. A host is a tab, so that a second one can be its guest. A
 * guest is a browser, as a link that is tapped again opens a new tab.
 */
export class RoomKeeper {
  room: Room | undefined;
  /** What the player last picked. */
  choice: Choice | undefined;
  private attempt: { readonly invitation: string | undefined; readonly result: Promise<Room> } | undefined;

  constructor(
    private readonly options: RoomOptions | undefined,
    private readonly browser: Store,
    private readonly tab: Store,
  ) {}

  /** How this tab came into the room that it has not left, if there is one. */
  get ticket(): Ticket | undefined {
    const { invitation, hostKey, own }: Record<string, unknown> = Object(this.tab.read('room'));
    if (isKey(hostKey) && Array.isArray(own)) return { hostKey, own };
    return typeof invitation === 'string' ? { invitation } : undefined;
  }

  /** Whether a link or a short code leads to the room that this tab hosts. */
  isOwn(invitation: string): boolean {
    return this.ticket?.own?.some((own) => typeof own === 'string' && invitation.startsWith(own)) === true;
  }

  /** Joins by a link or a short code, or hosts. The room before is left only once that has worked. */
  enter(given?: string): Promise<Room> {
    const invitation = given === undefined || this.isOwn(given) ? undefined : given;
    const { attempt, room, ticket } = this;
    if (attempt && attempt.invitation === invitation) return attempt.result;
    if (room && room.status !== 'closed' && ticket && ticket.invitation === invitation) return Promise.resolve(room);
    const hostKey = ticket?.hostKey ?? newKey();
    const entering =
      invitation === undefined
        ? hostRoom({ ...this.options, key: hostKey })
        : joinRoom(invitation, { ...this.options, key: this.guestKey() });
    const result: Promise<Room> = entering
      .then((entered) => {
        if (this.attempt?.result !== result) entered.close();
        else if (invitation === undefined) this.keep(entered, { hostKey, own: [entered.link, entered.code] });
        // A link outlasts a restart of the server, which a short code may not.
        else this.keep(entered, { invitation: entered.role === 'guest' ? entered.link : invitation });
        return entered;
      })
      .finally(() => {
        if (this.attempt?.result === result) this.attempt = undefined;
      });
    this.attempt = { invitation, result };
    return result;
  }

  /** Gives the seat up for good. */
  leave(): void {
    this.room?.close();
    this.room = this.attempt = undefined;
    if (this.ticket) this.tab.write('room', null);
    forgetLinkInAddress();
  }

  private keep(room: Room, ticket: Ticket): void {
    this.room?.close();
    this.room = room;
    this.tab.write('room', ticket);
    // After a reload, the address has the first word.
    if (!ticket.invitation || !location.href.startsWith(ticket.invitation)) forgetLinkInAddress();
  }

  private guestKey(): string {
    const stored = this.browser.read('guestKey');
    const key = isKey(stored) ? stored : newKey();
    this.browser.write('guestKey', key);
    return key;
  }
}
