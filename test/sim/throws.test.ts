import { after, Base, bind, createMatch, defineState, grab, Input, impact, onAnimationEnd } from 'statedef';
import { describe, expect, test } from 'vitest';
import {
  BODY,
  character,
  duel,
  dummy,
  entered,
  field,
  ofType,
  run,
  sample,
  stepsUntil,
  still,
  strike,
  swing,
} from '../support/fixtures.js';

const lift = {
  frames: [
    { ticks: 2, hurt: BODY, sockets: { hand: [20, 40] } },
    { ticks: 2, hurt: BODY },
    { ticks: 26, hurt: BODY, sockets: { hand: [0, 90] } },
  ],
};

function thrower({
  reach = {},
  hold = [impact(20, { damage: 120, launch: { x: 3, z: 4 } }), onAnimationEnd(Base.idle)],
  held = [bind({ socket: 'hand', x: 5 })],
} = {}) {
  return character(
    [
      {
        id: 800,
        type: 'attack',
        components: { control: false, animation: 'jab' },
        addons: [grab({ to: 810, victim: 820, ...reach }), onAnimationEnd(Base.idle)],
      },
      { id: 810, type: 'attack', components: { animation: 'lift' }, addons: hold },
      defineState({
        id: 820,
        stance: 'air',
        type: 'customHitReceive',
        components: { control: false, animationEvent: { event: 'lifted' } },
        addons: held,
      }),
      { id: 830, type: 'customHitReceive' },
      { id: 840 },
    ],
    { name: 'Thrower', animations: { lift } },
  );
}

/** The first fighter has just taken hold of the second. */
function holding(options, victim = dummy) {
  const game = duel(thrower(options), victim);
  game.p1.changeState(800);
  run(game.match, 4);
  return game;
}

function crowd(teams, positions, states) {
  const match = createMatch({ stage: field, teams, positions });
  for (const [i, id] of states.entries()) if (id) match.fighters[i].changeState(id);
  return match;
}

test("the victim runs the thrower's state with its own animation, even where it has a state of that id", () => {
  const victim = character([{ id: 820, name: 'Own' }], {
    animations: { flail: still(1) },
    animationEvents: { lifted: 'flail' },
  });
  const { p1, p2 } = holding({}, victim);
  expect([p1.stateId, p2.stateId, p2.type, p2.animation]).toEqual([810, 820, 'customHitReceive', 'flail']);
});

test('it follows the socket, which keeps its place on frames that lack it', () => {
  const { match, p2 } = holding();
  expect([[p2.x, p2.z], ...sample(match, 4, () => [p2.x, p2.z])]).toEqual([
    [0, 40],
    [0, 40],
    [0, 40],
    [0, 40],
    [-20, 90],
  ]);
});

test('the impact does the damage and hands the victim back to its own states', () => {
  const { match, p2 } = holding();
  expect(entered(run(match, 200), 1)).toEqual([Base.launched, Base.lying, Base.getUp, Base.idle]);
  expect(p2.health).toBe(880);
});

test('an impact may keep hold', () => {
  const { match, p2 } = holding({
    hold: [impact(2, { damage: 10, release: false }), impact(5, { damage: 10, release: false }), after(99, Base.idle)],
  });
  run(match, 40);
  expect([p2.stateId, p2.health, p2.comboHits]).toEqual([820, 980, 2]);
});

test('a bind ends after its ticks', () => {
  const { match, p1, p2 } = holding({ held: [bind({ x: 40, ticks: 2 })] });
  p1.edit((self) => self.apply({ moveX: { speed: 1 } }));
  expect(sample(match, 4, () => p2.x)).toEqual([16, 17, 17, 17]);
});

test('a bind ends with its state', () => {
  const { match, p1, p2 } = holding({ held: [bind({ x: 40 }), after(2, 830)] });
  p1.edit((self) => self.apply({ moveX: { speed: 1 } }));
  expect(sample(match, 3, () => [p2.stateId, p2.x])).toEqual([
    [820, 16],
    [830, 16],
    [830, 16],
  ]);
});

describe('the victim always gets back to its own states', () => {
  test.each([
    ['the thrower moves on', { hold: [after(5, Base.idle)] }],
    ['the thrower never lets go', { hold: [] }],
    ["its state leads to one of the thrower's ordinary states", { held: [after(5, 840)] }],
  ])('when %s', (_, options) => {
    expect(entered(run(holding(options).match, 700), 1)).toEqual([Base.dropped, Base.lying, Base.getUp, Base.idle]);
  });

  test('when the thrower is hit, on that very tick', () => {
    const puncher = character([strike(1100)]);
    const match = crowd([[thrower()], [dummy, puncher]], [0, 50, -50], [800]);
    run(match, 6);
    match.fighters[2].changeState(1100);
    run(match, 4);
    expect(match.fighters.map((fighter) => fighter.stateId)).toEqual([Base.hitStanding, Base.dropped, 1100]);
  });

  test('when the thrower is knocked out by poison, or taken off the stage', () => {
    for (const end of [(fighter) => fighter.damage(1000), (fighter) => fighter.changeState(Base.bench)]) {
      const { match, p1, p2 } = holding();
      end(p1);
      match.step();
      expect(p2.stateId).toBe(Base.dropped);
    }
  });
});

describe('breaks', () => {
  const breaks = (wait, word, reach) => {
    const { match } = holding({ reach });
    run(match, wait);
    return entered(run(match, 1, [0, word]), 1).includes(Base.throwBreak);
  };
  const chord = Input.LP | Input.LK;

  test('take the buttons within 10 ticks', () =>
    expect([breaks(9, chord), breaks(10, chord), breaks(0, Input.LP)]).toEqual([true, false, false]));
  test('can be changed or refused', () =>
    expect([breaks(0, Input.HK, { break: { input: 'K' } }), breaks(0, chord, { break: false })]).toEqual([
      true,
      false,
    ]));

  test('leave both able to act on the same tick', () => {
    const { match, p1, p2 } = holding({ held: [bind({ x: 40 })] });
    match.step([0, chord]);
    expect([stepsUntil(match, () => p1.control.ability || p2.control.ability), p1.control, p2.health]).toEqual([
      20,
      p2.control,
      1000,
    ]);
  });

  test('two throws on one tick break each other', () => {
    const match = crowd([[thrower({ reach: { priority: 5 } })], [thrower()]], [-25, 25], [800, 800]);
    run(match, 4);
    expect(match.fighters.map((fighter) => fighter.stateId)).toEqual([Base.throwBreak, Base.throwBreak]);
  });

  test('so do two on one victim, and a held victim cannot be taken by a second', () => {
    const teams = [[thrower(), thrower()], [dummy]];
    const together = crowd(teams, [-50, 50, 0], [800, 800]);
    run(together, 4);
    expect(together.fighters.map((fighter) => fighter.stateId)).toEqual([Base.throwBreak, Base.throwBreak, Base.idle]);
    const late = crowd(teams, [-50, 20, 0], [800]);
    late.step();
    late.fighters[1].changeState(800);
    expect(ofType(run(late, 10), 'throw')).toMatchObject([{ actor: 0, other: 2 }]);
  });
});

test('a throw ignores guard, but not stun, the air or a strike on the same tick', () => {
  const grabs = (prepare, inputs) => {
    const victim = character([strike(1100), { id: 1000, type: 'hitReceive' }, { id: 1001, stance: 'air' }], {
      animations: { jab: swing(3, 2, 7) },
    });
    const match = crowd([[thrower()], [victim]], [-25, 25], [800, prepare]);
    return ofType(run(match, 6, inputs), 'throw').length;
  };
  expect([grabs(0, [0, Input.Right | Input.Down]), grabs(1000), grabs(1001), grabs(1100)]).toEqual([1, 0, 0, 0]);
});

test('a victim has no control, even in a state that does not take it away', () => {
  const { match, p2 } = holding({ reach: { victim: 830 } });
  run(match, 5, [0, Input.Right]);
  expect([p2.stateId, p2.x]).toEqual([830, 25]);
});
