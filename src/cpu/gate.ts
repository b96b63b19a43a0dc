import type { Actor } from '../define/actor.js';
import { twinOf } from '../replay/twin.js';
import { ActorView } from '../sim/api/actor-view.js';
import type { Entity } from '../sim/entity.js';
import { judge } from '../sim/machine/commands.js';
import { shortfallFor } from '../sim/machine/costs.js';
import { Resolution } from '../sim/machine/resolution.js';
import { type Match, worldOf } from '../sim/match.js';
import type { World } from '../sim/world.js';
import { isCrouchingOnly, type Move } from './moves.js';

export const matchAround = (world: World): Match => world.host as unknown as Match;

const leadsElsewhere = ({ command, entry }: Move): boolean => command.toIndex !== entry.index;

/** Says of a move whether its command would lead to it now. Conditions are hooks, so a twin of the match is asked. */
export function gateFor(me: Actor): (move: Move) => boolean {
  const entity = ActorView.entityOf(me);
  const { world } = entity;
  let twin: Entity | undefined;
  return (move) => {
    const { command, entry } = move;
    if (shortfallFor(entity, entry)) return false;
    if (!command.when && entry.entryConditions.length === 0 && !leadsElsewhere(move) && !world.hasCommandFilters)
      return true;
    twin ??= worldOf(twinOf(matchAround(world))).fighters[me.id];
    const leadsTo = new Resolution();
    try {
      const verdict = judge(twin, command, isCrouchingOnly(move), leadsTo);
      return (verdict === 'command' || verdict === 'cancel') && leadsTo.state === entry;
    } catch {
      return false;
    }
  };
}
