import { StateError } from '../sim/machine/state-error.js';
import { worldOf } from '../sim/match.js';
import type { GameContent } from './file/content.js';
import { type Divergence, playReplay, type ReplayPlayer } from './file/player.js';
import type { Replay } from './file/replay.js';
import { tableAround } from './trace/table.js';
import { Tracer } from './trace/tracer.js';

/** How a replay played back. */
export interface Verification {
  /** Content that has changed since the recording. */
  readonly warnings: readonly string[];
  /** The first tick that differs, where playback stopped; undefined if all agree. */
  readonly divergence: Divergence | undefined;
  /** The ticks around it. */
  readonly table: string | undefined;
  /** `match.checksum()` where playback stopped. It is comparable only within one release. */
  readonly checksum: number;
}

const PROGRESS_TICKS = 3600;
const TABLE_TICKS = { before: 120, after: 20 };

function tableAt(player: ReplayPlayer, { inputs, ticks }: Replay, tick: number): string {
  const { match } = player;
  player.seek(tick - TABLE_TICKS.before);
  const tracer = new Tracer(match, player);
  try {
    while (match.frame < Math.min(ticks, tick + TABLE_TICKS.after))
      tracer.step(inputs.map((words) => words[match.frame]));
  } catch (error) {
    // The table then ends early. An update reports the error.
    if (!(error instanceof StateError)) throw error;
  }
  const players = worldOf(match).setup.members.map((member) => member.player);
  return tableAround({ ticks: tracer.ticks, refusals: tracer.refusals, players }, tick);
}

/** Plays a replay up to its end or its first differing tick. `onProgress` gets the tick after each minute of play. */
export function verifyReplay(replay: Replay, content: GameContent, onProgress?: (tick: number) => void): Verification {
  const player = playReplay(replay, content);
  const { match, warnings } = player;
  while (!player.divergence && player.step()) if (match.frame % PROGRESS_TICKS === 0) onProgress?.(match.frame);
  const { divergence } = player;
  const checksum = match.checksum();
  return { warnings, divergence, table: divergence && tableAt(player, replay, match.frame), checksum };
}
