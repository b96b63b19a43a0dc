import type { CompiledState } from '../../define/compile/program.js';
import { inputFacing } from '../../input/bits.js';
import { hold, type Presses, stick } from '../../replay/script/spelling.js';
import { isFrozen } from '../../sim/body/time.js';
import { isFighting } from '../../sim/body/vitals.js';
import { BENCH, type FighterEntity } from '../../sim/entity.js';
import { StateError } from '../../sim/machine/state-error.js';
import { type Match, worldOf } from '../../sim/match.js';
import { placeOf } from '../invariants/violation.js';
import { everyCommand } from './monkey.js';

/** Ten seconds. */
export const PATIENCE = 600;
/** A freeze is not counted against a fighter, unless it goes on for a minute. */
const LONGEST_WAIT = 3600;
const HELD_TICKS = 60;

/** What a hook may be waiting for, besides a command. */
const heldInputs = ({ program }: FighterEntity): Presses[] =>
  [...[1, 2, 3, 4, 6, 7, 8, 9].map(stick), ...program.buttons.map(({ bit }) => bit)].map((word) =>
    hold(word, HELD_TICKS),
  );

const isFree = ({ state, canMove, grounded, health, world, fighter }: FighterEntity): boolean =>
  health === 0 || fighter.role === BENCH || !isFighting(world) || (state.neutral && canMove) || (canMove && grounded);

/** A fighter that no input frees. Where it goes round several states, `state` has the lowest id among them. */
export interface Stuck {
  readonly fighter: number;
  readonly state: CompiledState;
}

/** What is known about the states that do not end by themselves. */
export interface Exits {
  /** The places of those that no input ends. */
  readonly none: Set<string>;
  /** What ended each of the others the last time. It is tried first, which changes no result. */
  readonly likely: Map<CompiledState, Presses>;
}

/** Whether a fighter gets free after some presses. */
function escapes(match: Match, entity: FighterEntity, presses: Presses): boolean {
  const words = [0, 0];
  try {
    for (let tick = 0; tick < presses.length + PATIENCE; tick++) {
      const press = presses[tick] ?? 0;
      words[entity.world.setup.members[entity.id].player] = inputFacing(press, entity.facing);
      match.step(words);
      if (isFree(entity)) return true;
    }
  } catch (error) {
    // A way out that throws is no way out.
    if (!(error instanceof StateError)) throw error;
  }
  return false;
}

/** Steps without input. Gives those who never got free, each with its states in the second half of the wait. */
function waitForAll(match: Match): Map<FighterEntity, Set<CompiledState>> {
  const waiting = [...worldOf(match).fighters];
  const late = new Map<FighterEntity, Set<CompiledState>>();
  const words = [0, 0];
  for (let tick = 0, steps = 0; tick < PATIENCE && steps < LONGEST_WAIT && waiting.length > 0; steps++) {
    if (!waiting.some(isFrozen)) tick++;
    match.step(words);
    for (let i = 0; i < waiting.length; i++) {
      const entity = waiting[i];
      if (isFree(entity)) late.delete(waiting.splice(i--, 1)[0]);
      else if (tick > PATIENCE / 2 || steps >= LONGEST_WAIT / 2)
        late.set(entity, (late.get(entity) ?? new Set<CompiledState>()).add(entity.state));
    }
  }
  return late;
}

/**
 * Lets go of every input, and sees whether both fighters get free. One who does not is offered each command and each
 * input, since a stance may rightly wait for one; what that shows is kept in `exits`. It steps the match.
 */
export function findStuck(match: Match, exits: Exits): Stuck | undefined {
  const late = waitForAll(match);
  if (late.size === 0) return undefined;
  const end = match.save();
  for (const [entity, states] of late) {
    match.load(end);
    // Whoever is held waits on the holder.
    if (entity.fighter.holder !== 0 && late.size > 1) continue;
    const [state] = [...states].sort((a, b) => a.id - b.id);
    const tries = [...everyCommand(entity).flat(), ...heldInputs(entity)];
    const isWayOut = (presses: Presses): boolean => {
      match.load(end);
      return escapes(match, entity, presses);
    };
    const likely = exits.likely.get(state);
    const way = exits.none.has(placeOf(state)) ? undefined : [...(likely ? [likely] : []), ...tries].find(isWayOut);
    if (way) exits.likely.set(state, way);
    else {
      exits.none.add(placeOf(state));
      return { fighter: entity.id, state };
    }
  }
  return undefined;
}
