import { isReaction } from '../../define/vocabulary.js';
import { Input } from '../../input/bits.js';
import { hindranceOf, whyNot } from '../../sim/body/readiness.js';
import { type FighterEntity, POINT } from '../../sim/entity.js';
import { StateError } from '../../sim/machine/state-error.js';
import { type Match, worldOf } from '../../sim/match.js';
import { stepperAhead } from '../sync-test.js';
import { twinOf } from '../twin.js';

/** The fighter that a player's input moves now. */
export function fighterOf(match: Match, player: number): FighterEntity {
  const { fighters, setup } = worldOf(match);
  const own = fighters.filter(({ id }) => setup.members[id].player === player);
  return own.find(({ fighter }) => fighter.role === POINT) ?? own[0];
}

/** Whether an attack pressed on the tick just run could have come out without a cancel. */
export function hasControl(entity: FighterEntity): boolean {
  return hindranceOf(entity, 'act') === undefined;
}

/** What each player held on the last tick. */
export function heldInputs(match: Match): number[] {
  return Array.from({ length: match.playerCount }, (_, player) => fighterOf(match, player).fighter.rawInput);
}

/** Whether `sees` would hold after one of the next ticks, were these inputs held. */
export function foresee(
  match: Match,
  inputs: readonly number[],
  ticks: number,
  sees: (future: Match) => boolean,
): boolean {
  const future = twinOf(match);
  const stepper = stepperAhead(match, future);
  try {
    for (let i = 0; i < ticks; i++) {
      stepper.step(inputs);
      if (sees(future)) return true;
    }
  } catch (error) {
    // If that future comes, the real step reports it.
    if (!(error instanceof StateError)) throw error;
  }
  return false;
}

/** Whether it got control back on the tick just run, and a blow or a throw on that very tick took it away again. */
function wasMet(match: Match, entity: FighterEntity): boolean {
  const { id, program, state } = entity;
  const frees = (to: number): boolean => {
    const entry = program.index.find(to);
    return entry !== undefined && !entry.isGroup && program.states[entry.index].componentSets[0].ability === true;
  };
  return (
    isReaction(state.type) &&
    match.events.some(({ type, actor, to }) => type === 'state' && actor === id && frees(to ?? -1))
  );
}

/** Whether a player will be able to act on one of the next ticks. */
export function controlWithin(match: Match, player: number, ticks: number): boolean {
  const inputs = heldInputs(match);
  inputs[player] &= Input.Down;
  return foresee(match, inputs, ticks, (future) => {
    const entity = fighterOf(future, player);
    return whyNot(entity, 'act') === undefined || wasMet(future, entity);
  });
}
