import {
  after,
  armor,
  attack,
  Base,
  bind,
  defineStage,
  defineState,
  Input,
  impact,
  invulnerable,
  onAnimationEnd,
  reversal,
  variable,
  when,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import {
  BODY,
  character,
  duel,
  dummy,
  entered,
  FIST,
  jab,
  ofType,
  run,
  sample,
  stepsUntil,
  still,
  strike,
  swing,
} from '../support/fixtures.js';

const LANDS = 4;

/** Stays as it is in state 9000. */
const posed = (state, animations) =>
  character([{ id: 9000, ...state, components: { control: false, ...state.components } }], { animations });

function against(options, state, animation, animations) {
  const game = jab(options, posed(state, animations), {}, {}, animation);
  game.p2.changeState(9000);
  return { ...game, events: run(game.match, LANDS) };
}

describe('results by case', () => {
  const results = {
    hit: { damage: 40, stun: 21 },
    air: { damage: 50 },
    crouching: { damage: 60 },
    lying: { damage: 70 },
    counter: { stun: 33 },
    block: { damage: 3, stun: 6 },
  };

  test.each([
    [{}, 40, 21],
    [{ stance: 'air' }, 50, 21],
    [{ stance: 'crouching' }, 60, 21],
    [{ stance: 'lying' }, 70, 21],
    [{ type: 'attack' }, 40, 33],
    [{ type: 'attack', stance: 'crouching' }, 60, 33],
  ])('a victim in %j takes %i and is stunned for %i', (state, damage, stun) => {
    const { p2 } = against({ results, hitsLying: true }, state);
    expect([1000 - p2.health, p2.stun]).toEqual([damage, stun]);
  });

  test('a block takes its own result, and nothing of the hit', () => {
    const { match, p2 } = jab({ results });
    run(match, LANDS, [0, Input.Right]);
    expect([p2.health, p2.stun, p2.stateId]).toEqual([997, 6, Base.guardStanding]);
  });

  test("`launch: false` takes the attack's launch away", () => {
    const options = { launch: { z: 8 }, results: { crouching: { launch: false } } };
    expect(against(options, {}).p2.stateId).toBe(Base.launched);
    expect(against(options, { stance: 'crouching' }).p2.stateId).toBe(Base.hitCrouching);
  });

  test('advantage holds where the two sides have different hitstop', () => {
    const { match, p1, p2 } = jab({ attackerHitstop: 4, victimHitstop: 11, onHit: 3 });
    run(match, LANDS);
    expect([p1.hitstop, p2.hitstop]).toEqual([4, 11]);
    stepsUntil(match, () => p1.control.ability);
    expect(stepsUntil(match, () => p2.control.ability)).toBe(3);
  });

  test('pushback takes its own number of ticks, slowing evenly', () => {
    const { match, p2 } = jab({ hitstop: 0, pushback: 12, pushbackTicks: 3 });
    run(match, LANDS);
    expect(sample(match, 4, () => p2.x - 25)).toEqual([6, 10, 12, 12]);
  });

  test.each([0, 0.5, 1])('a corner share of %d moves the attacker', (cornerPush) => {
    const stage = defineStage({ name: 'Box', width: 400, cameraWidth: 400 });
    const { match, p1, p2 } = jab({ pushback: 36, cornerPush }, dummy, { stage, positions: [135, 185] });
    run(match, 40);
    expect([p1.x, p2.x]).toEqual([135 - 36 * cornerPush, 185]);
  });

  test("a flight has the attack's gravity", () => {
    const { match, p2 } = jab({ hitstop: 0, launch: { z: 8 }, gravity: 2 });
    run(match, LANDS);
    expect(sample(match, 4, () => p2.z)).toEqual([6, 10, 12, 12]);
  });

  test('the reaction plays the named animation on a victim who has it', () => {
    expect(against({ victimAnimation: 'gut' }, {}, undefined, { gut: still(5) }).p2.animation).toBe('gut');
    expect(against({ victimAnimation: 'gut' }, {}).p2.animation).toBe(against({}, {}).p2.animation);
  });

  test.each([
    [true, [30]],
    [false, [30, 50]],
  ])('with sameHit %s, a second state deals %j', (sameHit, damages) => {
    const first = strike(1100, {}, { addons: [after(5, 1110)] });
    const { match, p1 } = duel(character([first, strike(1110, { damage: 50, sameHit })]));
    p1.changeState(1100);
    expect(ofType(run(match, 40), 'hit').map(({ value }) => value)).toEqual(damages);
  });

  test('a hit that is carried on lands if the first state missed', () => {
    const first = strike(1100, {}, { addons: [after(2, 1110)] });
    const { match, p1, p2 } = duel(character([first, strike(1110, { damage: 50, sameHit: true })]));
    p1.changeState(1100);
    run(match, 20);
    expect(p2.health).toBe(950);
  });
});

describe("a victim in the attacker's state", () => {
  const crumple = defineState({
    id: 2000,
    name: 'Crumple',
    type: 'hitReceive',
    components: { animation: 'hitCrouching' },
    addons: [after(40, Base.lying)],
  });
  const other = character([strike(2000)], { name: 'Other', animations: { hitCrouching: still(9) } });

  function crumpled(state = crumple, options = {}) {
    const game = duel(
      character([strike(1100, { victim: state, pushback: 0, ...options }), state, strike(1110)]),
      other,
    );
    game.p1.changeState(1100);
    run(game.match, LANDS);
    return game;
  }

  test("it runs the attacker's state on its own animation, and gets back", () => {
    const { match, p2 } = crumpled();
    expect([p2.stateName, p2.animation, p2.animationLeft]).toEqual(['Crumple', 'hitCrouching', 9]);
    expect(entered(run(match, 200), 1)).toEqual([Base.lying, Base.getUp, Base.idle]);
  });

  test('the combo goes on', () => {
    const { match, p1, p2 } = crumpled();
    run(match, 30);
    p1.changeState(1110);
    run(match, LANDS);
    expect([p2.comboHits, p2.stateId]).toEqual([2, Base.hitStanding]);
  });

  test('a state without a way out ends with the stun', () => {
    const { match, p2 } = crumpled(defineState({ id: 2000, type: 'hitReceive' }), { hitstun: 25 });
    expect(stepsUntil(match, () => p2.control.ability)).toBe(8 + 25 + 1);
  });

  test('a state whose way out never comes ends after eight seconds', () => {
    const { match, p2 } = crumpled(defineState({ id: 2000, type: 'hitReceive', addons: [after(9000, 0)] }));
    expect(stepsUntil(match, () => p2.control.ability)).toBe(8 + 480 + 1);
  });

  test("the victim has its own copy of a variable in the state's uses", () => {
    const left = variable('left', 12);
    const countsDown = defineState({
      id: 2000,
      type: 'hitReceive',
      uses: [left],
      addons: [when((self) => self.get(left) === 0, Base.idle)],
      onTick: (self) => self.set(left, self.get(left) - 1),
    });
    const { match, p1, p2 } = crumpled(countsDown);
    expect(stepsUntil(match, () => p2.control.ability)).toBe(8 + 12);
    expect([p1.get(left), p2.get(left)]).toEqual([12, 0]);
  });

  test('a variable that the state does not list is refused with the cure', () => {
    const state = defineState({ id: 2000, type: 'hitReceive', onTick: (self) => self.get(variable('n')) });
    expect(() => crumpled(state)).toThrow(
      /Other has no variable "n"; list it in the uses of the state that it borrows/,
    );
  });

  test('a knockout falls as usual', () => {
    expect(crumpled(crumple, { damage: 1000 }).p2.stateId).toBe(Base.launched);
  });

  describe('with a hold', () => {
    const hitGrab = character([
      strike(1100, { victim: 820, to: 810, hitstop: 0 }),
      { id: 810, type: 'attack', addons: [impact(10, { damage: 100, launch: { z: 5 } }), after(30, Base.idle)] },
      { id: 820, stance: 'air', type: 'customHitReceive', addons: [bind({ x: 20, z: 30 })] },
    ]);

    test('the strike takes hold, and the impact is the second hit of the combo', () => {
      const { match, p1, p2 } = duel(hitGrab);
      p1.changeState(1100);
      run(match, LANDS + 9);
      expect([p1.stateId, p2.x - p1.x, p2.z, p2.health]).toEqual([810, 20, 30, 970]);
      match.step();
      expect([p2.stateId, p2.comboHits, p2.health]).toEqual([Base.launched, 2, 870]);
    });

    test('a block takes no hold', () => {
      const { match, p1, p2 } = duel(hitGrab);
      p1.changeState(1100);
      run(match, LANDS, [0, Input.Right]);
      expect([p1.stateId, p2.stateId]).toEqual([1100, Base.guardStanding]);
    });

    test('when two trade, neither holds', () => {
      const { match, p1, p2 } = duel(hitGrab, hitGrab);
      p1.changeState(1100);
      p2.changeState(1100);
      run(match, LANDS);
      expect([p1.stateId, p2.stateId]).toEqual([Base.hitStanding, Base.hitStanding]);
    });
  });
});

describe('a reversal that takes hold', () => {
  const catching = reversal({ to: 810, victim: 820, hitstop: 0 });
  const holding = [
    { id: 810, type: 'attack', addons: [impact(10, { damage: 100, launch: { z: 5 } }), after(30, Base.idle)] },
    { id: 820, stance: 'air', type: 'customHitReceive', addons: [bind({ x: 20, z: 30 })] },
  ];

  test('the attacker is held from wherever it struck, and takes the impact', () => {
    const catcher = character([{ id: 800, addons: [catching] }, ...holding]);
    const { match, p1, p2 } = jab({}, catcher, { positions: [-150, 25] }, {}, swing(3, 2, 7, [[15, 20, 200, 70]]));
    p2.changeState(800);
    run(match, LANDS);
    expect([p1.stateId, p2.stateId, p1.x, p1.z]).toEqual([820, 810, 25 - 20, 30]);
    run(match, 10);
    expect([p1.health, p2.health]).toEqual([900, 1000]);
  });

  test('two who catch each other hold nobody', () => {
    const both = character([strike(1100, {}, { addons: [catching] }), ...holding]);
    const { match, p1, p2 } = duel(both, both);
    p1.changeState(1100);
    p2.changeState(1100);
    run(match, LANDS);
    expect([p1.stateId, p2.stateId]).toEqual([810, 810]);
  });

  test('it needs a state to hold in', () => {
    expect(() => character([{ id: 800, addons: [reversal({ victim: 820 })] }, ...holding])).toThrow(/needs `to`/);
  });
});

describe('tags on boxes', () => {
  const tagged = (hit, hitTags) => ({ frames: [still(3).frames[0], { ticks: 9, hurt: BODY, hit, hitTags }] });
  const sword = tagged([[60, 20, 80, 70], ...FIST], ['tip', '']);

  test.each([
    [25, 30, undefined],
    [40, 80, 'tip'],
  ])('the first box listed that touches decides: at %i it deals %i', (x, damage, tag) => {
    const options = { results: { boxes: { tip: { damage: 80 } } } };
    const { match } = jab(options, dummy, { positions: [-19, x] }, {}, sword);
    expect(ofType(run(match, LANDS), 'hit').map((hit) => [hit.value, hit.hitBoxTag])).toEqual([[damage, tag]]);
  });

  const parts = {
    frames: [
      {
        ticks: 1,
        hurt: [
          [-15, 60, 15, 80],
          [-15, 0, 15, 60],
        ],
        hurtTags: ['head', ''],
      },
    ],
  };
  const ducking = { components: { animation: 'parts' }, addons: [invulnerable({ boxes: ['head'] })] };

  test.each([
    ['the head alone', [[15, 65, 55, 75]], 1000],
    ['the head and the body', FIST, 970],
  ])('an invulnerable head against a box that touches %s', (_, box, health) => {
    expect(against({}, ducking, swing(3, 2, 7, box), { parts }).p2.health).toBe(health);
  });

  test("a hurt box's tag picks a result", () => {
    const options = { results: { boxes: { head: { damage: 99 } } } };
    expect(against(options, { components: { animation: 'parts' } }, undefined, { parts }).p2.health).toBe(901);
  });

  test.each([
    [invulnerable, []],
    [armor, ['armor']],
    [reversal, ['reversal']],
  ])('defence %# works only against its tags', (defence, expected) => {
    const outcomes = (tags) =>
      against({ tags }, { addons: [defence({ tags: ['air'] })] })
        .events.map(({ type }) => type)
        .filter((type) => ['hit', 'armor', 'reversal'].includes(type));
    expect([outcomes(['air']), outcomes(['ground'])]).toEqual([expected, ['hit']]);
  });
});

test('an attack can be timed by frames of its animation', () => {
  const twice = { frames: [2, 1, 3, 1].map((ticks) => ({ ticks, hurt: BODY, hit: FIST })) };
  const addons = [1, 3].map((frame) => attack({ damage: 10 * frame, frames: [frame, frame], hitstop: 0 }));
  const state = {
    id: 1100,
    type: 'attack',
    components: { animation: 'twice' },
    addons: [...addons, onAnimationEnd(0)],
  };
  const { match, p1 } = duel(character([state], { animations: { twice } }));
  p1.changeState(1100);
  expect(ofType(run(match, 10), 'hit').map(({ frame, value }) => [frame, value])).toEqual([
    [3, 10],
    [7, 30],
  ]);
});
