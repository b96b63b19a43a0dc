import {
  after,
  attack,
  Base,
  defineGroup,
  defineProjectile,
  defineState,
  deriveCharacter,
  graphOf,
  Input,
  spawn,
  variable,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, duel, dummy, entered, ofType, perform, run, strike, swing } from '../support/fixtures.js';
import { runWithRollback } from '../support/rollback.js';

const [exits, other] = [variable('exits'), variable('other', 4)];
const hold = defineState({
  id: 1000,
  name: 'Hold',
  components: { control: false, animation: 'jab' },
  onExit: (self) => self.set(exits, self.get(exits) + 1),
});
const original = character(
  [defineGroup({ name: 'poses', tags: ['pose'], states: [hold, defineState({ id: 1001 })] }), strike(1100)],
  {
    variables: [exits],
    commands: [
      { input: 'LP', to: 1100 },
      { input: 'HK', to: 1000 },
    ],
  },
);

/** Both fighters are five ticks into state 1000. */
function holding() {
  const game = duel(original, original);
  run(game.match, 5, [Input.HK, Input.HK]);
  return game;
}

describe('deriveCharacter', () => {
  const reached = (derived, script) => entered(perform(duel(derived).match, script))[0];

  test('adds, replaces and removes, and leaves the original alone', () => {
    const derived = deriveCharacter(original, {
      states: [defineState({ id: 1000, name: 'New hold' }), defineState({ id: 1200 })],
      commands: [{ input: 'lp', to: 1200 }],
      removeStates: [1100],
      removeCommands: ['66'],
    });
    expect(graphOf(derived).states.find(({ id }) => id === 1000)).toMatchObject({
      path: 'moves.poses.New hold',
      tags: ['pose'],
    });
    expect([reached(derived, 'LP'), reached(original, 'LP'), derived.warnings]).toEqual([1200, 1100, []]);
    expect(entered(perform(duel(derived).match, '6 5 6'))).not.toContain(Base.dashForward);
  });

  test('refuses to remove what is not there, or what is still needed', () => {
    expect(() => deriveCharacter(original, { removeStates: [1101, Base.idle], removeCommands: ['HP'] })).toThrow(
      /3 problems/,
    );
    const chained = character([{ id: 1000, addons: [after(1, 1001)] }, { id: 1001 }]);
    expect(() => deriveCharacter(chained, { removeStates: [1001] })).toThrow(/state 1000.*unknown state 1001/);
  });
});

describe('reload', () => {
  test('with the same content changes nothing', () => {
    const { match } = holding();
    const before = match.checksum();
    match.reload(deriveCharacter(original, {}));
    expect(match.checksum()).toBe(before);
  });

  test('swaps a move in while it runs', () => {
    const { match, p1, p2 } = duel(original);
    run(match, 2, [Input.LP]);
    match.reload(
      deriveCharacter(original, { states: [strike(1100, { damage: 99 })], animations: { jab: swing(5, 2, 7) } }),
    );
    expect(ofType(runWithRollback(match, 8), 'hit')).toMatchObject([{ frame: 6 }]);
    expect([p1.stateId, p2.health]).toEqual([1100, 901]);
  });

  test('every fighter in a removed state runs its exit hook and goes to the fallback', () => {
    const { match, p1, p2 } = holding();
    match.reload(deriveCharacter(original, { removeStates: [1000] }), { fallback: 1001 });
    expect([p1, p2].map((fighter) => [fighter.stateId, fighter.get(exits)])).toEqual([
      [1001, 1],
      [1001, 1],
    ]);
    expect(ofType(match.events, 'state')).toMatchObject([{ from: 1000, to: 1001, cause: 'reload' }, { actor: 1 }]);
    runWithRollback(match, 5);
  });

  test('renumbered states follow the redirect map, and variables carry over by name', () => {
    const { match, p1 } = holding();
    p1.edit((self) => self.set(exits, 7));
    const renamed = variable('exits', 100);
    match.reload(character([{ id: 2000 }], { variables: [other, renamed] }), { redirect: { 1000: 2000 } });
    expect([p1.stateId, p1.stateTime, p1.get(renamed), p1.get(other)]).toEqual([2000, 4, 7, 4]);
  });

  test('projectiles in flight follow by name, or go', () => {
    const caster = (speed, name = 'Ball') => {
      const flight = defineState({
        id: 0,
        type: 'attack',
        components: { moveX: { speed: 5 } },
        addons: [attack({ damage: speed })],
      });
      const ball = defineProjectile({ name, animations: { idle: swing(0, 1, 0) }, states: [flight] });
      return character([{ id: 1000, addons: [spawn(0, ball)] }]);
    };
    const health = (next) => {
      const { match, p1, p2 } = duel(caster(1), dummy, { positions: [0, 200] });
      p1.changeState(1000);
      run(match, 3);
      match.reload(next);
      run(match, 60);
      return [p2.health, match.actors.length];
    };
    expect([health(caster(50)), health(caster(50, 'Other'))]).toEqual([
      [950, 2],
      [1000, 2],
    ]);
  });

  const failing = defineState({ id: 1001, onEnter: () => JSON.parse('{') });
  test.each([
    ['an unknown fallback', original, { fallback: 4321 }, /fallback: unknown state 4321/],
    ['an unknown redirect', original, { redirect: { 1000: 4321 } }, /redirect.1000: unknown state/],
    ['another name', deriveCharacter(original, { name: 'Testor' }), {}, /Did you mean "Tester"/],
    [
      'a fallback that throws',
      deriveCharacter(original, { removeStates: [1000], states: [failing] }),
      { fallback: 1001 },
      /state 1001/,
    ],
  ])('%s leaves the match as it was', (_, next, options, message) => {
    const { match, p1 } = holding();
    const [snapshot, before] = [match.save(), match.checksum()];
    expect(() => match.reload(next, options)).toThrow(message);
    expect([match.checksum(), p1.stateId, p1.get(exits)]).toEqual([before, 1000, 0]);
    match.load(snapshot);
    match.step();
    expect(p1.stateTime).toBe(5);
  });

  test('a snapshot from before is refused', () => {
    const { match } = holding();
    const snapshot = match.save();
    match.reload(deriveCharacter(original, { removeStates: [1001] }));
    expect(() => match.load(snapshot)).toThrow(/from before a reload/);
  });
});
