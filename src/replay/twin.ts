import { createMatch, type Match, worldOf } from '../sim/match.js';
import type { MatchOptions } from '../sim/options.js';
import type { Snapshot } from '../sim/snapshot.js';
import type { World } from '../sim/world.js';

const twins = new WeakMap<World, { readonly twin: Match; readonly scratch: Snapshot }>();

type LineUp = Pick<MatchOptions, 'game' | 'stage' | 'teams' | 'withoutRules'> & { rules: MatchOptions['rules'] };

/** Who fights where in a match, as options for another. */
export function lineUpOf(match: Match): LineUp {
  const { game, stage, rules, members, teamCount } = worldOf(match).setup;
  const teams = Array.from({ length: teamCount }, (_, i) =>
    members.filter(({ team }) => team === i + 1).map(({ character, outfit }) => ({ character, outfit: outfit.name })),
  );
  return { ...(game && { game, withoutRules: true }), stage, rules, teams };
}

/**
 * A second match in the same position, or at a snapshot, to try things in without the first one's events or observers
 * noticing. It is valid until the next call.
 */
export function twinOf(match: Match, at?: Snapshot): Match {
  const world = worldOf(match);
  const pair = twins.get(world) ?? { twin: createMatch({ ...match.setup, ...lineUpOf(match) }), scratch: match.save() };
  twins.set(world, pair);
  pair.twin.load(at ?? match.save(pair.scratch));
  return pair.twin;
}
