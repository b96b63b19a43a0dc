import type { InputPacket } from './packets.js';
import { DISCONNECT_MS } from './protocol.js';

const PING_SMOOTHING = 0.1;
const AHEAD_SMOOTHING = 0.05;
/** Above one half, or the side that waited would put the other ahead and the two would take turns. */
const TOLERANCE = 0.75;
/** Waits are single ticks, at least this many apart, which a player does not notice. */
const WAIT_SPACING = 10;
const CLOCK_MASK = 0x7fff_ffff;

/** Measures the round trip and how far this side is ahead, and says when to wait a tick for the other. */
export class TimeSync {
  ping = 0;
  ahead = 0;
  lead = 0;
  private heard: { sentAt: number; at: number } | undefined;
  private measured = false;
  private sinceWait = 0;

  stamp(now: number): number {
    return Math.round(now) & CLOCK_MASK;
  }

  echo(now: number): number {
    return this.heard ? this.stamp(this.heard.sentAt + now - this.heard.at) : -1;
  }

  /** Takes a packet that is newer than all before it. */
  observe(packet: InputPacket, frame: number, now: number): void {
    this.heard = { sentAt: packet.sentAt, at: now };
    // Each side sees the other late by the same trip, so half the difference of their leads is the true offset.
    this.lead = frame - packet.frame;
    this.ahead += ((this.lead - packet.lead) / 2 - this.ahead) * AHEAD_SMOOTHING;
    const trip = (this.stamp(now) - packet.echo) & CLOCK_MASK;
    if (packet.echo < 0 || trip > DISCONNECT_MS) return;
    this.ping += (trip - this.ping) * (this.measured ? PING_SMOOTHING : 1);
    this.measured = true;
  }

  /** Call once for each tick that could advance. */
  shouldWait(): boolean {
    if (++this.sinceWait < WAIT_SPACING || this.ahead < TOLERANCE) return false;
    this.sinceWait = 0;
    this.ahead -= 1;
    return true;
  }
}
