import { after, at, Base, createMatch, Input, sceneOf, timeline } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, duel, dummy, field, inState, run, sample, still, strike } from '../support/fixtures.js';

const steps = (positions) =>
  positions.map((position, i) => Math.round((position - (positions[i - 1] ?? 0)) * 1000) / 1000);

function moves(states, ticks, axis = 'x', options = {}) {
  const { match, p1 } = inState(states, states[0].id, options);
  return steps(sample(match, ticks, () => p1[axis]));
}

describe('control', () => {
  test('an omitted flag stays', () => {
    const { p1 } = inState([
      { id: 1000, components: { control: { ability: false } } },
      { id: 1001, components: { control: false } },
      { id: 1002 },
    ]);
    expect(p1.control).toEqual({ movement: true, ability: false });
    p1.changeState(1001);
    p1.changeState(1002);
    expect(p1.control).toEqual({ movement: false, ability: false });
  });

  test.each([
    [{ movement: true, ability: false }, Base.walkForward],
    [{ movement: false, ability: true }, 1100],
    [false, 1000],
  ])('with %j, forward and a button lead to %i', (control, expected) => {
    const { match, p1 } = inState([{ id: 1000, components: { control } }, strike(1100)], 1000, {
      commands: [{ input: 'LP', to: 1100 }],
    });
    match.step([Input.Right | Input.LP]);
    expect(p1.stateId).toBe(expected);
  });
});

describe('animation', () => {
  const frames = [{ ticks: 2 }, { ticks: 1 }, { ticks: 3 }];
  const own = (match) => sceneOf(match).actors.find((actor) => actor.id === 0);

  test.each([
    [undefined, [0, 0, 1, 2, 2, 2, 2, 2, 2, 2, 2]],
    [true, [0, 0, 1, 2, 2, 2, 0, 0, 1, 2, 2]],
    [1, [0, 0, 1, 2, 2, 2, 1, 2, 2, 2, 1]],
  ])('with loop %s each frame shows on exactly its ticks', (loop, expected) => {
    const components = { animation: { play: 'main', shadow: 'twin' } };
    const { match } = inState([{ id: 1000, components }], 1000, {
      animations: { main: { frames, loop }, twin: { frames, loop } },
    });
    const shown = sample(match, 11, () => own(match));
    expect(shown.map((actor) => actor.pose.frame)).toEqual(expected);
    expect(shown.map((actor) => actor.shadow.frame)).toEqual(expected);
  });

  test('so does a frame of a state that a trigger enters late in the tick', () => {
    const wall = {
      id: 1000,
      components: { moveX: { speed: 2000, direction: 'backward' }, contact: { stageWall: 1001 } },
    };
    const { match } = inState([wall, { id: 1001, components: { animation: 'main' } }], 1000, {
      animations: { main: { frames } },
    });
    expect(sample(match, 4, () => own(match).pose.frame)).toEqual([0, 0, 1, 2]);
  });

  test('shadow and reflection follow the main animation unless given', () => {
    const states = [
      { id: 1000, components: { animation: { play: 'jab', shadow: 'idle', reflection: false } } },
      { id: 1001, components: { animation: 'jab' } },
    ];
    const { match, p1 } = inState(states);
    const names = () => [own(match).pose.name, own(match).shadow?.name, own(match).reflection?.name];
    expect(names()).toEqual(['jab', 'idle', undefined]);
    p1.changeState(1001);
    expect(names()).toEqual(['jab', 'jab', 'jab']);
  });

  test('an event resolves by the outfit, then the character, then its own name, then held', () => {
    const event = (id, name) => ({ id, components: { animationEvent: { event: name } } });
    const actor = character([event(1000, 'spun'), event(1001, 'jab'), event(1002, 'unheard')], {
      animations: { plain: still(1), fancy: still(1), held: still(1) },
      animationEvents: { spun: 'plain' },
      outfits: { work: {}, party: { animationEvents: { spun: 'fancy' } } },
    });
    const match = createMatch({ stage: field, teams: [[actor], [{ character: actor, outfit: 'party' }]] });
    const shown = [1000, 1001, 1002].map((id) =>
      match.fighters.map((fighter) => {
        fighter.changeState(id);
        return fighter.animation;
      }),
    );
    expect(shown).toEqual([
      ['plain', 'fancy'],
      ['jab', 'jab'],
      ['held', 'held'],
    ]);
  });
});

describe('timelines', () => {
  const play = (speed, ticks) => moves([{ id: 1000, components: { moveX: { speed } } }], ticks);

  test('play ticks 0 to last − 1', () =>
    expect(
      play(
        timeline([
          [0, 8],
          [4, 0],
        ]),
        6,
      ),
    ).toEqual([8, 6, 4, 2, 0, 0]));
  test('loop', () =>
    expect(
      play(
        timeline(
          [
            [0, 1],
            [3, 4],
          ],
          { loop: true },
        ),
        7,
      ),
    ).toEqual([1, 2, 3, 1, 2, 3, 1]));
  test('ease between keys', () =>
    expect(
      play(
        timeline(
          [
            [0, 0],
            [4, 16],
          ],
          { ease: 'easeIn' },
        ),
        4,
      ),
    ).toEqual([0, 1, 4, 9]));
  test('hold the first key until its tick', () =>
    expect(
      play(
        timeline([
          [2, 4],
          [4, 0],
        ]),
        5,
      ),
    ).toEqual([4, 4, 4, 2, 0]));

  test.each(['linear', 'easeIn', 'easeOut', 'easeInOut'])('distance with %s covers exactly its distance', (ease) => {
    const { match, p1 } = inState([{ id: 1000, components: { moveX: { speed: timeline.distance(100, 7, ease) } } }]);
    const path = sample(match, 9, () => p1.x);
    expect(path[5]).toBeLessThan(100);
    expect(path.slice(6)).toEqual([100, 100, 100]);
  });
});

describe('moveX', () => {
  const slowing = timeline([
    [0, 8],
    [4, 0],
  ]);
  const then = (components, next, ticks = 2) => [
    { id: 1000, components, addons: [after(ticks, 1001)] },
    { id: 1001, components: next },
  ];

  test('goes backward', () =>
    expect(moves([{ id: 1000, components: { moveX: { speed: 1.5, direction: 'backward' } } }], 2)).toEqual([
      -1.5, -1.5,
    ]));
  test('keeps its direction when the actor turns', () =>
    expect(
      moves([{ id: 1000, components: { moveX: { speed: 2 } }, addons: [at(1, (self) => self.turn())] }], 3),
    ).toEqual([2, 2, 2]));
  test('a constant speed ends with its state', () =>
    expect(moves(then({ moveX: { speed: 3 } }), 4)).toEqual([3, 3, 0, 0]));
  test('a looping timeline ends with its state', () =>
    expect(
      moves(
        then({
          moveX: {
            speed: timeline(
              [
                [0, 8],
                [4, 0],
              ],
              { loop: true },
            ),
          },
        }),
        4,
      ),
    ).toEqual([8, 6, 0, 0]));
  test('a finite timeline outlives its state', () =>
    expect(moves(then({ moveX: { speed: slowing } }), 5)).toEqual([8, 6, 4, 2, 0]));
  test('replaces what runs', () =>
    expect(moves(then({ moveX: { speed: slowing } }, { moveX: { speed: 1 } }), 4)).toEqual([8, 6, 1, 1]));
  test('adds to what runs with existing: keep', () =>
    expect(moves(then({ moveX: { speed: slowing } }, { moveX: { speed: 1, existing: 'keep' } }), 5)).toEqual([
      8, 6, 5, 3, 1,
    ]));
  test('movement stop removes it', () =>
    expect(moves(then({ moveX: { speed: slowing } }, { movement: { x: 'stop' } }), 4)).toEqual([8, 6, 0, 0]));

  test('freeze keeps the place, and continue goes on from it', () => {
    const addons = [at(1, { movement: { x: 'freeze' } }), at(3, { movement: { x: 'continue' } })];
    expect(moves([{ id: 1000, components: { moveX: { speed: slowing } }, addons }], 7)).toEqual([8, 0, 0, 6, 4, 2, 0]);
  });

  test('each axis can adjust the other', () => {
    const both = { moveX: { speed: slowing }, moveZ: { speed: slowing } };
    expect(moves(then(both, { moveX: { speed: 0, z: 'stop' } }), 3, 'z')).toEqual([8, 6, 0]);
    expect(moves(then(both, { moveZ: { speed: 0, x: 'freeze' } }), 3)).toEqual([8, 6, 0]);
  });

  test('a hook can apply components that it has just made', () => {
    const onTick = (self) =>
      self.stateTime === 1 && self.apply({ moveX: { speed: timeline.distance(self.distance / 100, 3) } });
    expect(moves([{ id: 1000, onTick }], 5)).toEqual([0, 3, 3, 3, 0]);
  });

  test('but not ones whose callbacks a snapshot would lose, nor invalid ones', () => {
    const { p1 } = inState([{ id: 1000 }]);
    expect(() => p1.edit((self) => self.apply({ moveX: { speed: 1, onUpdate: () => {} } }))).toThrow(
      /listed in the state's uses/,
    );
    expect(() => p1.edit((self) => self.apply({ animation: 'jib' }))).toThrow(/Did you mean "jab"/);
    expect(() => p1.edit((self) => self.apply({ moveX: { speed: () => -1 } }))).toThrow(/never negative/);
  });

  test.each([
    [9, ['start 0', 'update 8', 'update 14', 'update 18', 'update 20', 'finish 20']],
    [2, ['start 0', 'update 8', 'update 14']],
  ])('callbacks in a state of %i ticks end with it', (ticks, expected) => {
    const log = [];
    const note = (what) => (self) => log.push(`${what} ${self.x}`);
    moves(
      then(
        { moveX: { speed: slowing, onStart: note('start'), onUpdate: note('update'), onFinish: note('finish') } },
        {},
        ticks,
      ),
      6,
    );
    expect(log).toEqual(expected);
  });

  test.each([
    [true, 2],
    [false, 4],
  ])('with friction %s, 4 into an idle enemy carries both at %i', (friction, speed) => {
    const { match, p1, p2 } = duel(character([{ id: 1000, components: { moveX: { speed: 4, friction } } }]), dummy, {
      positions: [0, 30],
    });
    p1.changeState(1000);
    run(match, 5);
    expect([p1.x, p2.x]).toEqual([5 * speed, 30 + 5 * speed]);
  });
});

describe('gravity', () => {
  const air = (gravity, more = {}) => ({
    id: 1000,
    stance: 'air',
    ...more,
    components: { moveZ: { speed: 10, until: 'landing' }, gravity },
  });

  test('adds to the fall before it moves, on top of Z speeds', () =>
    expect(moves([air({})], 3, 'z')).toEqual([9.5, 9, 8.5]));
  test("is the character's, times the strength", () =>
    expect(moves([air({ strength: 1.5 })], 3, 'z', { gravity: 2 })).toEqual([7, 4, 1]));
  test('external is another acceleration', () => expect(moves([air({ external: 3 })], 3, 'z')).toEqual([7, 4, 1]));
  test('or a timeline of fall speeds, whose last speed holds', () =>
    expect(
      moves(
        [
          air({
            external: timeline([
              [0, 2],
              [2, 6],
            ]),
          }),
        ],
        5,
        'z',
      ),
    ).toEqual([8, 6, 4, 4, 4]));
  test('acts only in stance air', () => expect(moves([air({}, { stance: 'standing' })], 3, 'z')).toEqual([10, 10, 10]));
  test('lasts across states, and so does a speed until landing', () =>
    expect(moves([air({}, { addons: [after(2, 1001)] }), { id: 1001, stance: 'air' }], 4, 'z')).toEqual([
      9.5, 9, 8.5, 8,
    ]));
  test('a Z stop ends it', () =>
    expect(moves([air({}, { addons: [at(2, { movement: { z: 'stop' } })] })], 4, 'z')).toEqual([9.5, 9, 0, 0]));
  test('a Z freeze pauses it', () => {
    const addons = [at(1, { movement: { z: 'freeze' } }), at(3, { movement: { z: 'continue' } })];
    expect(moves([air({}, { addons })], 5, 'z')).toEqual([9.5, 0, 0, 9, 8.5]);
  });

  test('a jump keeps its arc through an air attack', () => {
    const kick = { id: 1100, stance: 'air', components: { control: false, contact: { ground: Base.land } } };
    const arc = (button) => {
      const { match, p1 } = duel(character([kick], { commands: [{ input: 'LK', to: 1100, stance: 'air' }] }), dummy, {
        positions: [0, 900],
      });
      run(match, 10, [Input.Up | Input.Right]);
      return sample(match, 40, () => [p1.x, p1.z, p1.stateId === 1100], [button]);
    };
    const [plain, kicking] = [arc(0), arc(Input.LK)];
    expect(kicking[0][2]).toBe(true);
    expect(kicking.map(([x, z]) => [x, z])).toEqual(plain.map(([x, z]) => [x, z]));
    // 11n − n(n + 1) / 4 is zero after 43 ticks, each of 3 pixels.
    expect(kicking.at(-1)).toEqual([129, 0, false]);
  });
});
