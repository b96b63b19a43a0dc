import type { Program } from '../../define/compile/program.js';
import type { Variable } from '../../define/variable.js';
import { toFixed } from '../../math/fixed.js';
import { writeVariable } from '../../sim/body/variables.js';
import { type Match, worldOf } from '../../sim/match.js';
import type { MatchSetup } from '../../sim/options.js';
import type { Track } from './tracks.js';

export const REPLAY_VERSION = 2;
/** 48 MB, and ten hours. */
export const REPLAY_LIMITS = { bytes: 48 * 2 ** 20, ticks: 10 * 60 * 60 * 60 } as const;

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
  /** The variables that were set, by name. */
  readonly variables?: Readonly<Record<string, number>>;
  /** Those of the two that were not set, and so follow a change to the character. */
  readonly usual?: readonly ('health' | 'meter')[];
}

/** A recorded match, as plain data that names its content. */
export interface Replay {
  /** The version of statedef that recorded it. A file of format 1 does not say. */
  readonly recordedBy?: string;
  readonly setup: MatchSetup;
  /** The name of the game, if it gave the characters modules, timings or buttons. */
  readonly game?: string;
  /** The content's `match.fingerprints` when it was recorded. */
  readonly fingerprints: Readonly<Record<string, string>>;
  /** The fighters whose health, meter or variables were set before the first tick. */
  readonly starts: readonly Start[];
  readonly ticks: number;
  /** For each player, the `Input` word of each tick. */
  readonly inputs: readonly Uint16Array[];
  /** The fighters about once a second and at the end, in order of tick. A file of format 1 can be checked only by these. */
  readonly checkpoints: readonly Checkpoint[];
  /** @internal What a player could see on every tick. The checkpoints are then taken from these. */
  readonly tracks?: readonly Track[];
}

/** A replay cannot be made, read or played. The message has the place and the cause, and is fit to show to a player. */
export class ReplayError extends Error {
  override readonly name = 'ReplayError';
}

/** The last tick that is checked. A replay that ends in a tick which threw has inputs beyond it. */
export const lastCheckedOf = ({ checkpoints }: Replay): number => checkpoints.at(-1)?.tick ?? 0;

/** With one more tick of inputs, which nothing checks: one that throws never happens, but a replay must try it. */
export function withTick(replay: Replay, words: readonly number[]): Replay {
  const inputs = replay.inputs.map((own, player) => Uint16Array.from([...own, words[player]]));
  return { ...replay, ticks: replay.ticks + 1, inputs };
}

export function checkpointOf(match: Match, fighter: number): Checkpoint {
  const { stateId, x, z, health, meter } = match.fighters[fighter];
  return { tick: match.frame, fighter, state: stateId, x, z, health, meter };
}

/** A fighter's own, and those that it shares with its team or the match. */
export const variablesOf = ({ variableSlots, sharedVariables }: Program): Variable[] => [
  ...variableSlots.keys(),
  ...sharedVariables,
];

/** Sets health directly, as `damage` does nothing during a round's intro. A variable that is gone is passed over. */
export function applyStart(match: Match, { fighter, health, meter, variables = {}, usual = [] }: Start): void {
  const actor = match.fighters[fighter];
  const entity = worldOf(match).fighters[fighter];
  if (!usual.includes('health')) entity.health = Math.min(health, actor.maxHealth);
  if (!usual.includes('meter') && meter !== actor.meter) actor.addMeter(meter - actor.meter);
  for (const [name, value] of Object.entries(variables)) {
    const variable = named(variablesOf(entity.program), name);
    if (variable?.scope) actor.edit((self) => self.set(variable, value));
    else if (variable) writeVariable(entity, variable, toFixed(value));
  }
}

export const sameName = (a: string, b: string): boolean => a === b || a.toLowerCase() === b.toLowerCase();

/** The item of exactly this name, or else of this name in another letter case. */
export function named<Item extends { readonly name: string }>(items: readonly Item[], name: string): Item | undefined {
  return items.find((item) => item.name === name) ?? items.find((item) => sameName(item.name, name));
}
