import { liveAttack } from '../analysis/threats.js';
import { characterOf } from '../define/compile/forms.js';
import type { CompiledState } from '../define/compile/program.js';
import { plainStage } from '../kit/plain-stage.js';
import { StateError } from '../sim/machine/state-error.js';
import { createMatch, worldOf } from '../sim/match.js';
import { type Extent, extentsOf } from './boxes.js';

/** A move that has done nothing after this long is no attack. */
const LONGEST = 120;
const FAR_APART = [-200, 200];

/** What a move was seen to do. */
export interface Sighting {
  /** The state that did it, which the move's own hooks may have led to. */
  readonly striker: CompiledState;
  readonly startup: number;
  readonly lastActive: number;
  readonly hits: readonly Extent[];
  readonly shoots: boolean;
}

/** Performs a state in a match of its own, for a move whose declarations do not say that it attacks. */
export function probe(state: CompiledState): Sighting | undefined {
  const character = characterOf(state.program);
  const match = createMatch({ stage: plainStage(), teams: [[character], [character]], positions: FAR_APART });
  const { actors, fighters } = worldOf(match);
  const [me] = fighters;
  const start = me.x;
  let seen: Sighting | undefined;
  try {
    match.fighters[0].changeState(state.id);
    for (let tick = 1; tick <= LONGEST && !me.state.neutral; tick++) {
      match.step();
      const shoots = actors.some((one) => one.active && one.owner === me.ref && one.state.attacks.length > 0);
      const hits = liveAttack(me) ? extentsOf(me.pose.hit, me.x - start) : [];
      if (!shoots && hits.length === 0) continue;
      const { striker = me.state, startup = tick } = seen ?? {};
      seen = { striker, startup, lastActive: tick, hits: [...(seen?.hits ?? []), ...hits], shoots };
      if (shoots) break;
    }
  } catch (error) {
    if (!(error instanceof StateError)) throw error;
  }
  return seen;
}
