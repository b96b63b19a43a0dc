import { type Match, worldOf } from '../../sim/match.js';
import type { MatchSetup } from '../../sim/options.js';

export const REPLAY_VERSION = 1;
/** 16 MB, and ten hours. */
export const REPLAY_LIMITS = { bytes: 16 * 2 ** 20, ticks: 10 * 60 * 60 * 60 } as const;

export const CHECKED_FIELDS = ['state', 'x', 'z', 'health', 'meter'] as const;

/** Where one fighter was after a tick. */
export interface Checkpoint extends Readonly<Record<(typeof CHECKED_FIELDS)[number], number>> {
  readonly tick: number;
  /** Its index in `match.fighters`. */
  readonly fighter: number;
}

/** What a fighter has before the first tick. */
export interface Start {
  /** Its index in `match.fighters`. */
  readonly fighter: number;
  readonly health: number;
  readonly meter: number;
}

/** A recorded match, as plain data that names its content. */
export interface Replay {
  readonly setup: MatchSetup;
  /** The name of the game, if it gave the characters modules, timings or buttons. */
  readonly game?: string;
  /** The content's `match.fingerprints` when it was recorded. */
  readonly fingerprints: Readonly<Record<string, string>>;
  /** The fighters that began with other than full health and no meter. */
  readonly starts: readonly Start[];
  readonly ticks: number;
  /** For each player, the `Input` word of each tick. */
  readonly inputs: readonly Uint16Array[];
  /** In order of tick. */
  readonly checkpoints: readonly Checkpoint[];
}

/** A replay cannot be made, read or played. The message has the place and the cause, and is fit to show to a player. */
export class ReplayError extends Error {
  override readonly name = 'ReplayError';
}

export function checkpointOf(match: Match, fighter: number): Checkpoint {
  const { stateId, x, z, health, meter } = match.fighters[fighter];
  return { tick: match.frame, fighter, state: stateId, x, z, health, meter };
}

/** Sets health directly, as `damage` does nothing during a round's intro. */
export function applyStart(match: Match, { fighter, health, meter }: Start): void {
  const actor = match.fighters[fighter];
  worldOf(match).fighters[fighter].health = Math.min(health, actor.maxHealth);
  if (meter !== actor.meter) actor.addMeter(meter - actor.meter);
}

export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** The item of exactly this name, or else of this name in another letter case. */
export function named<Item extends { readonly name: string }>(items: readonly Item[], name: string): Item | undefined {
  return items.find((item) => item.name === name) ?? items.find((item) => sameName(item.name, name));
}
