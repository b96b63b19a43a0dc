import {
  after,
  at,
  Base,
  defineAddon,
  defineCharacter,
  defineModule,
  defineState,
  Input,
  onAnimationEnd,
  StateError,
  variable,
  when,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import {
  ANIMATIONS,
  character,
  duel,
  entered,
  inState,
  run,
  sample,
  stepsUntil,
  still,
  strike,
} from '../support/fixtures.js';

test('a state is standing and nonAttack unless it says otherwise', () => {
  const { p1 } = inState([{ id: 1000 }]);
  expect([p1.stateId, p1.stance, p1.type, p1.stateTime]).toEqual([1000, 'standing', 'nonAttack', 0]);
});

test('a character with one animation and no art runs', () => {
  const bare = defineCharacter({ name: 'Bare', animations: { idle: { frames: [{ ticks: 1 }] } } });
  const { match, p1 } = duel(bare, bare, { positions: [-200, 200] });
  run(match, 4, [Input.Right]);
  expect([p1.stateId, p1.animation, p1.x, bare.warnings]).toEqual([Base.walkForward, 'idle', -190, []]);
});

describe('ids across modules', () => {
  const module = (name, options) =>
    defineModule({ name, states: [defineState({ id: 1000, name: `Of ${name}`, ...options })] });
  const define = (options) =>
    defineCharacter({ name: 'Two', animations: ANIMATIONS, modules: [module('a'), module('b', options)] });

  test('the later module wins, and either can be reached', () => {
    const { p1 } = duel(define());
    const names = [1000, { module: 'a', id: 1000 }, { module: 'b', id: 1000 }].map((target) => {
      p1.changeState(target);
      return p1.stateName;
    });
    expect(names).toEqual(['Of b', 'Of a', 'Of b']);
  });

  test('it is a warning unless the state says override', () => {
    expect(define().warnings).toMatchObject([{ module: 'b', state: 1000, field: 'id' }]);
    expect(define({ override: true }).warnings).toEqual([]);
  });

  test('a base state can be overridden', () => {
    const { match, p1 } = duel(
      character([{ id: Base.walkBack, override: true, components: { moveX: { speed: 9, direction: 'backward' } } }]),
    );
    run(match, 2, [Input.Left]);
    expect(p1.x).toBe(-43);
  });
});

test.each([
  ['standing', Base.hitStanding],
  ['crouching', Base.hitCrouching],
  ['air', Base.hitAir],
  ['lying', Base.hitLying],
])('a hit in stance %s leads to its own reaction', (stance, reaction) => {
  const { match, p1, p2 } = duel(character([strike(1100, { hitsLying: true })]), character([{ id: 1000, stance }]));
  p1.changeState(1100);
  p2.changeState(1000);
  run(match, 4);
  expect(p2.stateId).toBe(reaction);
});

test('customHitReceive takes no hit and no push', () => {
  const puncher = character([strike(1100, {}, { components: { moveX: { speed: 5 } } })]);
  const { match, p1, p2 } = duel(
    puncher,
    character([{ id: 1000, type: 'customHitReceive', components: { control: false }, addons: [after(60, Base.idle)] }]),
  );
  p1.changeState(1100);
  p2.changeState(1000);
  run(match, 10);
  expect([p1.x, p2.x, p2.health, p2.stateId]).toEqual([25, 25, 1000, 1000]);
});

test('faceEnemy turns before the components apply', () => {
  const moveX = { speed: 3 };
  const { match, p1 } = inState([
    { id: 1000 },
    { id: 1001, components: { moveX } },
    { id: 1002, faceEnemy: true, components: { moveX } },
  ]);
  p1.edit((self) => self.turn());
  p1.changeState(1001);
  match.step();
  expect([p1.facing, p1.x]).toEqual([-1, -3]);
  p1.changeState(1002);
  match.step();
  expect([p1.facing, p1.x]).toEqual([1, 0]);
});

test('moveContact clears on each change, unless the new state keeps it', () => {
  const { match, p1 } = duel(character([strike(1100), { id: 1101, moveContactPersist: true }, { id: 1102 }]));
  p1.changeState(1100);
  expect(sample(match, 4, () => p1.moveContact)).toEqual([false, false, false, true]);
  p1.changeState(1101);
  expect(p1.moveContact).toBe(true);
  p1.changeState(1102);
  expect(p1.moveContact).toBe(false);
});

test('the entry gate: addons start after all components, and in order', () => {
  const log = [];
  const note = (what) => (self) => log.push(`${what} ${self.animation} ${self.control.ability}`);
  const probe = (name) =>
    defineAddon({ name, start: note(`start ${name}`), tick: note(`tick ${name}`), stop: note(`stop ${name}`) });
  const { match, p1 } = inState([
    {
      id: 1000,
      components: { control: false, animation: 'jab', moveX: { speed: 1, onStart: note('onStart') } },
      addons: [probe('a'), probe('b')],
      onEnter: note('enter'),
      onTick: note('tick'),
      onExit: note('exit'),
    },
  ]);
  match.step();
  p1.changeState(Base.idle);
  const order = ['onStart', 'start a', 'start b', 'enter', 'tick a', 'tick b', 'tick', 'stop a', 'stop b', 'exit'];
  expect(log).toEqual(order.map((what) => `${what} jab false`));
});

describe('the first addons', () => {
  const lasts = (addon, components) => {
    const { match, p1 } = inState([{ id: 1000, components, addons: [addon] }, { id: 1001 }], 1000, {
      animations: { nine: still(9) },
    });
    return stepsUntil(match, () => p1.stateId === 1001) - 1;
  };

  test('after(5) lasts 5 ticks', () => expect(lasts(after(5, 1001))).toBe(5));
  test('when changes on the first tick that it holds', () =>
    expect(
      lasts(
        when((self) => self.x >= 6, 1001),
        { moveX: { speed: 2 } },
      ),
    ).toBe(3));
  test('onAnimationEnd lasts the animation', () => expect(lasts(onAnimationEnd(1001), { animation: 'nine' })).toBe(9));
  test('remaining cuts it short', () =>
    expect(lasts(onAnimationEnd(1001, { remaining: 2 }), { animation: 'nine' })).toBe(7));

  test('at runs once, on its tick', () => {
    const count = variable('count');
    const { match, p1 } = inState(
      [{ id: 1000, addons: [at(2, (self) => self.set(count, self.get(count) + 0.5))] }],
      1000,
      { variables: [count] },
    );
    expect(sample(match, 5, () => p1.get(count))).toEqual([0, 0, 0.5, 0.5, 0.5]);
  });

  test("an author's addon keeps its memory in a variable that it declares", () => {
    const presses = variable('presses');
    const mash = (times, target) =>
      defineAddon({
        name: 'mash',
        targets: [target],
        uses: [presses],
        tick: (self) => {
          if (self.pressed(Input.LP)) self.set(presses, self.get(presses) + 1);
          if (self.get(presses) === times) self.changeState(target);
        },
      });
    const { match } = inState([{ id: 1000, addons: [mash(2, 1001)] }, { id: 1001 }]);
    const changes = [Input.LP, Input.LP, 0, Input.LP].map((word) => entered(run(match, 1, [word])));
    expect(changes).toEqual([[], [], [], [1001]]);
  });
});

test('a state entered during a tick moves on that tick', () => {
  const { match, p1 } = inState([
    { id: 1000, addons: [after(1, 1001)] },
    { id: 1001, components: { moveX: { speed: 7 } } },
  ]);
  expect(sample(match, 3, () => p1.x)).toEqual([0, 7, 14]);
});

test('an endless chain of changes is an error that shows the chain', () => {
  const always = (target) => [when(() => true, target)];
  const { match } = inState([
    { id: 1000, name: 'Ping', addons: always(1001) },
    { id: 1001, name: 'Pong', addons: always(1000) },
  ]);
  expect(() => match.step()).toThrow(StateError);
  expect(() => match.step()).toThrow('endless chain of state changes: 1000 (Ping) → 1001 (Pong) → 1000 (Ping)');
});

test('actors that change each other for ever are an error too', () => {
  const echo = character([{ id: 1000, onEnter: (self) => self.enemy.changeState(1000) }]);
  expect(() => duel(echo, echo).p1.changeState(1000)).toThrow(/endless chain of effects/);
});

test('an unknown state is refused at the call, with a suggestion', () => {
  expect(() => inState([{ id: 1000, name: 'Sweep' }]).p1.changeState('Swep')).toThrow(
    'unknown state "Swep". Did you mean "Sweep"?',
  );
});

test('a hook sees others as they were at the start of the tick, from either slot', () => {
  const seen = variable('seen');
  const spy = character(
    [
      {
        id: 1000,
        onTick: (self) => {
          self.set(seen, Math.abs(self.enemy.x));
          self.setPosition(self.x * 2);
        },
      },
    ],
    { variables: [seen] },
  );
  const { match, p1, p2 } = duel(spy, spy);
  p1.changeState(1000);
  p2.changeState(1000);
  expect(sample(match, 2, () => [p1.get(seen), p2.get(seen)])).toEqual([
    [25, 25],
    [50, 50],
  ]);
});

test('what a hook does to another waits until all have run', () => {
  const seen = variable('seen');
  const biter = character(
    [
      {
        id: 1000,
        onTick: (self) => {
          self.set(seen, self.health);
          self.enemy.damage(10);
        },
      },
    ],
    { variables: [seen] },
  );
  const { match, p1, p2 } = duel(biter, biter);
  p1.changeState(1000);
  p2.changeState(1000);
  match.step();
  expect([p1.get(seen), p2.get(seen), p1.health, p2.health]).toEqual([1000, 1000, 990, 990]);
});
