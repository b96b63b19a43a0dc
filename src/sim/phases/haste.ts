import { BENCH, type Entity } from '../entity.js';
import type { World } from '../world.js';

/** An attachment keeps up with its host. */
function extraTicksOf(entity: Entity): number {
  const host = entity.world.at(entity.host);
  if (entity.hitstop > 0 || entity.pace.timeless || entity.fighter?.role === BENCH) return 0;
  return Math.max(entity.pace.extraTicks, host ? extraTicksOf(host) : 0);
}

/** Hastened actors have each further tick whole, while all others stand still. `done` of them have run. */
export function callHastened({ cast, castCount }: World, done: number): void {
  for (let i = 0; i < castCount; i++) {
    const entity = cast[i];
    entity.frozen = extraTicksOf(entity) <= done;
    entity.pace.commandFired = entity.pace.holdFired = false;
    entity.pace.isExtra = true;
  }
}
