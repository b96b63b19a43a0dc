import { after, attack, Base, defineProjectile, defineSelector, defineState, spawn } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, dummy, run, stepsUntil, strike, swing } from '../support/fixtures.js';
import { busy, fight } from './arena.js';

const reeling = { type: 'hitReceive', components: busy };
const crumple = defineState({
  id: 2000,
  name: 'Crumple',
  ...reeling,
  payload: { ticks: 30 },
  addons: [after((self) => self.payload.ticks, Base.idle)],
});
const stagger = defineState({ id: 2001, name: 'Stagger', ...reeling, addons: [after(10, 2000)] });
const chooser = defineSelector({ id: 2002, branches: [{ when: (self) => self.grounded, to: 2000 }], otherwise: 2001 });

const namesake = character(
  [2000, 2001, 2002].map((id) => ({ id, name: 'Fireball' })),
  { name: 'Namesake' },
);

/** The states that the victim is seen in, with the ticks of each, until it has control again. */
function ordeal(states, victim) {
  const attacker = character([...states, crumple, stagger, chooser], { name: 'Attacker' });
  const { match, p1, p2 } = fight([[attacker], [victim]], [-20, 20]);
  p1.changeState(1100);
  stepsUntil(match, () => p2.health < 1000);
  const seen = {};
  for (let tick = 0; tick < 200 && p2.stateId !== Base.idle; tick++) {
    seen[p2.stateName] = (seen[p2.stateName] ?? 0) + 1;
    match.step();
  }
  expect(p2.control.ability).toBe(true);
  return seen;
}

const sending = (target) => ({ hitLanded: (self) => self.struck.changeState(target) });
const blow = (target) => [strike(1100, { hitstop: 0 }, { on: sending(target) })];

describe.each([
  ['has the same ids', namesake],
  ['lacks the ids', dummy],
])('a state that is passed is the state that runs, on a victim who %s', (_, victim) => {
  test('its definition', () => {
    expect(ordeal(blow(crumple), victim)).toEqual({ Crumple: 30 });
  });

  test('with a payload', () => {
    expect(ordeal(blow(crumple.with({ ticks: 12 })), victim)).toEqual({ Crumple: 12 });
  });

  test("and it leads on to its author's states", () => {
    expect(ordeal(blow(stagger), victim)).toEqual({ Stagger: 10, Crumple: 30 });
  });

  test('a selector', () => {
    expect(ordeal(blow(chooser), victim)).toEqual({ Crumple: 30 });
  });

  test("from a projectile, which passes its fighter's state", () => {
    const dart = defineProjectile({
      name: 'Dart',
      animations: { idle: swing(0, 1, 0) },
      states: [
        defineState({ id: 0, type: 'attack', addons: [attack({ damage: 5, hitstop: 0 })], on: sending(crumple) }),
      ],
    });
    expect(ordeal([{ id: 1100, addons: [spawn(1, dart), after(5, Base.idle)] }], victim)).toEqual({ Crumple: 30 });
  });
});

describe('an id that is passed', () => {
  function hitting(victim) {
    const game = fight([[character([...blow(2000), crumple], { name: 'Attacker' })], [victim]], [-20, 20]);
    game.p1.changeState(1100);
    return game;
  }

  test("means the receiver's own state", () => {
    const { match, p2 } = hitting(namesake);
    run(match, 6);
    expect(p2.stateName).toBe('Fireball');
  });

  test('is reported with the name of the character that lacks it', () => {
    expect(() => run(hitting(dummy).match, 6)).toThrow(/Dummy.*2000|2000.*Dummy/s);
  });
});

test('in a trade, each victim runs the state of the one who hit it', () => {
  const fighter = (name) => character([strike(1100, { victim: 2000 }), { id: 2000, name, ...reeling }], { name });
  const { match, p1, p2 } = fight([[fighter('First')], [fighter('Second')]], [-20, 20]);
  p1.changeState(1100);
  p2.changeState(1100);
  run(match, 4);
  expect([p1.stateName, p2.stateName]).toEqual(['Second', 'First']);
});
