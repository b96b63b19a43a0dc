import { type CompiledState, programOf } from '../define/compile/program.js';
import { usablesOf } from '../define/compile/states.js';
import { declaredExits, staticTarget } from '../define/graph.js';
import type { Entity } from '../sim/entity.js';
import { inWindow } from '../sim/hits/timing.js';

const shooters = new WeakMap<CompiledState, boolean>();

/** Whether an addon or a hook of a state may spawn something that attacks. Such a state need not be of type `attack`. */
export function shoots(state: CompiledState): boolean {
  let found = shooters.get(state);
  if (found === undefined) {
    found = usablesOf(state.program.index.states[state.index]).some(
      (used) =>
        'kind' in used &&
        (used.kind === 'projectile' || used.kind === 'object') &&
        programOf(used).states.some(({ attacks }) => attacks.length > 0),
    );
    shooters.set(state, found);
  }
  return found;
}

/** Whether a state has an attack that can connect, or may spawn one. */
export const strikes = (state: CompiledState): boolean =>
  state.attacks.some(({ type }) => type !== 'impact') || shoots(state);

export const mayHit = (state: CompiledState): boolean => state.type === 'attack' || shoots(state);

/** The attack that an actor's hit boxes carry on this tick. */
export function liveAttack(entity: Entity): CompiledState['attacks'][number] | undefined {
  const attack = entity.state.attacks[entity.attackNumber - 1];
  const isLive = attack && attack.type !== 'impact' && entity.pose.hit.length > 0 && inWindow(entity, attack);
  return isLive ? attack : undefined;
}

const singles = new WeakMap<CompiledState, boolean>();

/** Whether, by all that it declares, a state hits once and leads to no other attack by itself. */
export function isSingleBlow(state: CompiledState): boolean {
  let found = singles.get(state);
  if (found === undefined) {
    const [attack, ...others] = state.attacks;
    const next = new Set([state]);
    for (const from of next) {
      const exits = from.isBase ? [] : declaredExits(from).flatMap(([to]) => to ?? []);
      for (const to of exits) next.add(staticTarget(from.program, to) ?? from);
    }
    const isAlone = [...next].every((one) => one === state || (one.attacks.length === 0 && !shoots(one)));
    found = attack?.type === 'attack' && attack.hits === 1 && others.length === 0 && !shoots(state) && isAlone;
    singles.set(state, found);
  }
  return found;
}
