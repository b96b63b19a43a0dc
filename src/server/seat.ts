import { reasonFor } from '../net/refusals.js';
import type { Client } from './client.js';

/** A player's place in a room. One that has an owner is kept for a while after its connection has gone. */
export class Seat {
  client: Client | undefined;
  /** Stands for the key of whoever may come back to it. */
  owner: string | undefined;
  private expiry: ReturnType<typeof setTimeout> | undefined;

  get isHeld(): boolean {
    return this.expiry !== undefined;
  }

  get isFree(): boolean {
    return !this.client && !this.isHeld;
  }

  /** An earlier connection of the same owner has stalled, or is in another window. */
  take(client: Client, owner: string | undefined): void {
    this.client?.refuse(reasonFor('elsewhere'));
    this.free();
    this.client = client;
    this.owner = owner;
  }

  hold(owner: string, seconds: number, onExpiry: () => void): void {
    this.free();
    this.owner = owner;
    this.expiry = setTimeout(onExpiry, Math.min(seconds * 1000, 2 ** 31 - 1)).unref();
  }

  free(): void {
    clearTimeout(this.expiry);
    this.client = this.owner = this.expiry = undefined;
  }
}
