import { DIRECTIONS } from '../../input/bits.js';
import { twinOf } from '../../replay/twin.js';
import type { Take } from './take.js';

export interface PathPoint {
  readonly x: number;
  readonly z: number;
}

/**
 * Where each fighter and projectile is on the ticks from `before` the present one to `after` it, by actor id. Past the
 * end of the recording, the sticks stay where they were last held.
 */
export function pathsOf(take: Take, before: number, after: number): Map<number, PathPoint[]> {
  const { tick, inputs } = take;
  const match = twinOf(take.match, before > 0 ? take.keyframeFor(tick - before) : undefined);
  const held = (inputs.at(-1) ?? []).map((word) => word & DIRECTIONS);
  const paths = new Map<number, PathPoint[]>();
  try {
    while (match.frame < tick - before) match.step(inputs[match.frame]);
    for (;;) {
      for (const { id, kind, role, x, z } of match.actors) {
        if ((kind !== 'fighter' && kind !== 'projectile') || role === 'bench') continue;
        paths
          .set(id, paths.get(id) ?? [])
          .get(id)
          ?.push({ x, z });
      }
      if (match.frame >= tick + after) break;
      match.step(inputs[match.frame] ?? held);
    }
  } catch {
    // The path ends at a hook that throws. The error is reported if play gets there.
  }
  return paths;
}
