import type { Match } from '../../sim/match.js';
import type { Controller } from './controller.js';
import { type Dummy, DummyController } from './dummy.js';
import { parseScript, type Script } from './parse.js';
import { Performer } from './perform.js';

/** What plays one player: a script's text, a parsed script, or a dummy. */
export type Side = string | Script | Dummy;

export const isDummy = (side: Side): side is Dummy =>
  typeof side !== 'string' && !(Array.isArray(side) && side.every((token) => token?.directions));

/** Seats a script or a dummy at a match. `player` counts from 0. */
export function controllerOf(side: Side, match: Match, player: number): Controller {
  if (isDummy(side)) return new DummyController(side, match, player);
  return new Performer(
    typeof side === 'string' ? parseScript(side, `p${player + 1}`, match.buttons) : side,
    match,
    player,
  );
}
