import { after, Base, defineAddon, defineGroup, defineObject, defineState, roundRules, spawn } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, duel, dummy, run, stepsUntil } from '../support/fixtures.js';

/** Hooks that count how many of their enters lack an exit. The one called `faulty` throws. */
function ledger(faulty) {
  const open = {};
  const hook = (name, change) => () => {
    open[name] = (open[name] ?? 0) + change;
    if (faulty === `${name} ${change > 0 ? 'enter' : 'exit'}`) throw new Error(faulty);
  };
  const hooks = (name) => ({ onEnter: hook(name, 1), onExit: hook(name, -1) });
  const addon = (name) => defineAddon({ name, start: hook(name, 1), stop: hook(name, -1) });
  const nested = (more = {}) => {
    const state = defineState({ id: 1000, ...hooks('state'), addons: [addon('first'), addon('second')], ...more });
    const inner = defineGroup({ name: 'inner', ...hooks('inner'), states: [state] });
    return defineGroup({ name: 'outer', ...hooks('outer'), states: [inner] });
  };
  const unpaired = () => Object.entries(open).filter(([, count]) => count !== 0);
  return { hooks, nested, unpaired, open };
}

const recovering = (states, options = {}) => duel(character(states), dummy, { onError: 'recover', ...options });
const EXITS = ['first exit', 'state exit', 'inner exit', 'outer exit'];
const ENTERS = ['outer enter', 'inner enter', 'first enter', 'state enter'];

describe('every enter hook gets its exit hook, and no other exit hook runs', () => {
  test.each([...EXITS, ...ENTERS])('when the %s throws', (faulty) => {
    const { nested, unpaired, open } = ledger(faulty);
    const { p1 } = recovering([nested()]);
    p1.changeState(1000);
    p1.changeState(Base.idle);
    expect([unpaired(), open.outer]).toEqual([[], 0]);
  });

  test.each([...EXITS, 'lower exit', 'upper exit'])('with two states interrupted, when the %s throws', (faulty) => {
    const { hooks, nested, unpaired, open } = ledger(faulty);
    const { p1 } = recovering([nested(), { id: 1010, ...hooks('lower') }, { id: 1020, ...hooks('upper') }]);
    p1.changeState(1010);
    p1.edit((self) => self.pushState(1020));
    p1.edit((self) => self.pushState(1000));
    p1.changeState(Base.idle);
    expect([unpaired(), open.lower, p1.stateId]).toEqual([[], 0, Base.idle]);
  });

  test('on the failure that disables a state', () => {
    const { nested, unpaired, open } = ledger();
    const onTick = () => {
      throw new Error('broken');
    };
    const { match, p1 } = recovering([nested({ onTick })]);
    for (let failure = 0; failure < 4; failure++) {
      p1.changeState(1000);
      run(match, 2);
    }
    expect([unpaired(), open.state]).toEqual([[], 0]);
  });

  test.each(EXITS)('on an object that is removed, when the %s throws', (faulty) => {
    const { nested, unpaired, open } = ledger(faulty);
    const crate = defineObject({ name: 'Crate', lifetime: 3, states: [nested()] });
    const { match, p1 } = recovering([{ id: 1200, addons: [spawn(0, crate, { x: -100 }), after(2, Base.idle)] }]);
    p1.changeState(1200);
    run(match, 10);
    expect([unpaired(), open.state, match.actors.length]).toEqual([[], 0, 2]);
  });

  test.each(EXITS)('at the next round, when the %s throws', (faulty) => {
    const { hooks, nested, unpaired, open } = ledger(faulty);
    const fighter = character([nested(), { id: 1010, ...hooks('lower') }, { id: 1020, ...hooks('recovery') }], {
      recoveryState: 1020,
    });
    const { match, p1, p2 } = duel(fighter, dummy, { onError: 'recover', rules: roundRules() });
    stepsUntil(match, () => match.round.phase === 'fight');
    p1.changeState(1010);
    p1.edit((self) => self.pushState(1000));
    p2.damage(1000);
    stepsUntil(match, () => match.round.number === 2);
    expect([unpaired(), open.state, p1.stateId]).toEqual([[], 0, Base.idle]);
  });
});
