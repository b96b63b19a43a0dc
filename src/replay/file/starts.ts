import { createMatch, type Match, worldOf } from '../../sim/match.js';
import { lineUpOf } from '../twin.js';
import { ReplayError, type Start, variablesOf } from './replay.js';

/** What was set from outside. What the content's own hooks gave is left to them, so that a change to one shows. */
export function startsOf(match: Match): Start[] {
  const untouched = worldOf(createMatch({ ...match.setup, ...lineUpOf(match) })).fighters;
  return worldOf(match).fighters.flatMap(({ health, fighter: { meter }, program, view }, fighter) => {
    const own = untouched[fighter];
    if (program !== own.program)
      throw new ReplayError(
        `p${fighter + 1} has changed form before the recording: give its team { character, form } instead`,
      );
    const usual = (['health', 'meter'] as const).filter((_, i) =>
      i === 0 ? health === own.health : meter === own.fighter.meter,
    );
    const set = variablesOf(program).filter((variable) => view.get(variable) !== own.view.get(variable));
    if (usual.length === 2 && set.length === 0) return [];
    const values = set.map((variable) => [variable.name, view.get(variable)]);
    return {
      fighter,
      health,
      meter,
      ...(set.length > 0 && { variables: Object.fromEntries(values) }),
      ...(usual.length > 0 && { usual }),
    };
  });
}
