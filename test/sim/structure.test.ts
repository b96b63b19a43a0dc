import {
  after,
  at,
  Base,
  defineGroup,
  defineSelector,
  defineState,
  graphOf,
  Input,
  onAnimationEnd,
  timeline,
  when,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import {
  character,
  duel,
  dummy,
  entered,
  inState,
  ofType,
  perform,
  run,
  sample,
  still,
  strike,
} from '../support/fixtures.js';
import { runWithRollback } from '../support/rollback.js';
import { mark, marking, trail } from '../support/trail.js';

function ask(fighter, question) {
  let answer = null;
  fighter.edit((self) => {
    answer = question(self);
  });
  return answer;
}

describe('guards and tags', () => {
  const states = [
    { id: 1000, tags: ['calm'], reenter: 'ignore' },
    { id: 1001, canEnter: (self) => self.meter > 0 },
  ];

  test('tryState and commands respect canEnter, and changeState forces', () => {
    const { match, p1 } = duel(character(states, { commands: [{ input: 'LP', to: 1001 }] }));
    expect([p1.tryState(1001), entered(runWithRollback(match, 5, [Input.LP]))]).toEqual(['refused', []]);
    p1.changeState(1001);
    expect(p1.stateId).toBe(1001);
    p1.addMeter(1);
    expect(p1.tryState(1001)).toBe('entered');
  });

  test('a state says whether entering it from itself restarts it', () => {
    const times = [1000, 1001].map((id) => {
      const { match, p1 } = inState(states, id);
      runWithRollback(match, 5);
      p1.changeState(id);
      return [p1.stateTime, p1.hasTag('calm')];
    });
    expect(times).toEqual([
      [4, true],
      [0, false],
    ]);
    expect(inState(states).p1.tryState(1000)).toBe('ignored');
  });
});

describe('payloads', () => {
  const dash = defineState({
    id: 1000,
    payload: { speed: 1, ticks: 2 },
    components: { moveX: { speed: (self) => self.payload.speed } },
    addons: [after((self) => self.payload.ticks, Base.idle)],
  });
  const commands = [
    { input: 'LP', to: dash },
    { input: 'HP', to: dash.with({ speed: 2.5, ticks: 4 }) },
    { input: 'MP', to: dash.with({ speed: 3 }) },
  ];

  test.each([
    [Input.LP, 2],
    [Input.MP, 6],
    [Input.HP, 10],
  ])('arrive before the components, with defaults for the rest', (button, distance) => {
    const { match, p1 } = duel(character([dash], { commands }), dummy, { positions: [0, 900] });
    runWithRollback(match, 8, [button]);
    expect(p1.x).toBe(distance);
  });

  test('an unknown key is refused', () =>
    expect(() => inState([dash]).p1.changeState(1000, { sped: 2 })).toThrow('Did you mean "speed"'));
});

describe('history', () => {
  const states = [
    { id: 1000 },
    { id: 1001 },
    { id: 1002, returnable: false },
    { id: 1003, addons: [at(2, (self) => self.back())] },
  ];
  const through = (ids, options) => {
    const game = duel(character(states, options));
    for (const id of ids) game.p1.changeState(id);
    return game;
  };

  test('back passes over what is never returned to, and forgets what it passed', () => {
    const { match, p1 } = through([1000, 1001, 1002, 1003]);
    expect(p1.previousStateId).toBe(1002);
    runWithRollback(match, 4);
    expect([p1.stateId, p1.previousStateId, ask(p1, (self) => self.history())]).toEqual([
      1001,
      1003,
      [1000, Base.idle],
    ]);
  });

  test('backTo finds an id, or says that it cannot', () => {
    const { p1 } = through([1000, 1001, 1002, 1001]);
    expect([1002, 1003, 1000].map((id) => ask(p1, (self) => self.backTo(id)))).toEqual([false, false, true]);
    expect(p1.stateId).toBe(1000);
  });

  test.each([
    [undefined, 15],
    [3, 3],
  ])('with history: %s it keeps %i', (history, length) => {
    expect(ask(through(new Array(40).fill(1000), { history }).p1, (self) => self.history())).toHaveLength(length);
  });
});

describe('the stack', () => {
  const task = {
    id: 1000,
    components: {
      control: false,
      animation: 'jab',
      moveX: {
        speed: timeline([
          [0, 8],
          [4, 0],
        ]),
      },
    },
    addons: [at(2, (self) => self.pushState(1001))],
    onEnter: mark(1),
    onExit: mark(2),
  };
  const pause = (addons) => ({
    id: 1001,
    components: { control: true, animation: 'idle' },
    addons,
    onEnter: mark(3),
    onExit: mark(4),
  });

  test('popState resumes the time, animation, control and movement, without entering again', () => {
    const { match, p1 } = inState([task, pause([at(2, (self) => self.popState())])], 1000, marking);
    const start = match.save();
    runWithRollback(match, 7);
    expect([p1.stateId, p1.stateTime, p1.animation, p1.animationTime, p1.control.ability, p1.get(trail)]).toEqual([
      1000,
      4,
      'jab',
      4,
      false,
      134,
    ]);
    match.load(start);
    expect(sample(match, 7, () => p1.x)).toEqual([8, 14, 14, 14, 18, 20, 20]);
    expect(ask(p1, (self) => self.popState())).toBe(false);
  });

  test('a return to neutral ends the interrupted state, and frees its memory', () => {
    const { match, p1 } = inState([task, pause([after(2, Base.idle)])], 1000, marking);
    const size = match.save().words.length;
    runWithRollback(match, 7);
    expect([p1.get(trail), ask(p1, (self) => self.popState()), match.save().words.length]).toEqual([1342, false, size]);
  });

  test('has a stated depth', () => {
    const { match } = inState([{ id: 1000, addons: [at(1, (self) => self.pushState(1000))] }]);
    expect(() => run(match, 20)).toThrow(/8 interrupted states/);
  });
});

describe('groups', () => {
  const inner = defineGroup({
    name: 'low',
    states: [defineState({ id: 1002, name: 'Sweep', addons: [after(2, Base.idle)] })],
    onEnter: mark(3),
    onExit: mark(4),
  });
  const stance = (options) =>
    defineGroup({
      name: 'crane',
      tags: ['stance'],
      components: { control: { movement: false, ability: true } },
      states: [
        defineState({ id: 1000, name: 'Wait', addons: [after(2, 1001)] }),
        defineState({ id: 1001, name: 'Sway' }),
        inner,
      ],
      commands: [{ input: 'LK', to: 'low.Sweep' }],
      addons: [when((self) => self.pressed(Input.HK), Base.idle)],
      onEnter: mark(1),
      onExit: mark(2),
      ...options,
    });

  test('share hooks, commands, components and tags; moving inside does not leave', () => {
    const { match, p1 } = inState([stance()], 'moves.crane.Wait', marking);
    runWithRollback(match, 4);
    expect([p1.stateId, p1.get(trail), p1.hasTag('stance'), p1.control.movement]).toEqual([1001, 1, true, false]);
    runWithRollback(match, 4, [Input.LK]);
    expect([p1.stateId, p1.get(trail)]).toEqual([Base.idle, 1342]);
    expect(entered(perform(match, '5 LK'))).toEqual([]);
  });

  test.each([
    [false, 1000],
    [true, 1001],
  ])('with resume: %s, the group leads to %i', (resume, expected) => {
    const group = stance({ resume });
    const { match, p1 } = inState([group], group, marking);
    run(match, 4);
    expect(entered(runWithRollback(match, 2, [Input.HK]))).toEqual([Base.idle]);
    p1.changeState('crane');
    expect(p1.stateId).toBe(expected);
  });

  test('give their stance and type to states that have none', () => {
    const kicks = defineGroup({
      name: 'kicks',
      stance: 'crouching',
      type: 'attack',
      states: [strike(1000, {}, { type: undefined }), defineState({ id: 1001, stance: 'lying' })],
    });
    const shown = [1000, 1001].map((id) => inState([kicks], id).p1).map(({ stance, type }) => [stance, type]);
    expect(shown).toEqual([
      ['crouching', 'attack'],
      ['lying', 'attack'],
    ]);
  });

  test("a group's commands work in any stance", () => {
    const hover = defineGroup({
      name: 'hover',
      stance: 'air',
      states: [defineState({ id: 1000 }), defineState({ id: 1001 })],
      commands: [{ input: 'LP', to: 1001 }],
    });
    expect(entered(perform(inState([hover], 1000).match, 'LP'))).toEqual([1001]);
  });

  test('every air state can land the same way, beside its own triggers', () => {
    const air = defineGroup({
      name: 'air',
      components: { contact: { ground: 1001 }, gravity: {} },
      states: [
        defineState({
          id: 1000,
          stance: 'air',
          components: { moveZ: { speed: 2 }, contact: { stageWall: Base.idle } },
        }),
      ],
    });
    expect(entered(runWithRollback(inState([air, { id: 1001 }], 1000).match, 10))).toEqual([1001]);
  });
});

test.each([
  [25, 1100],
  [300, 1101],
])('a selector takes no time: with the enemy at %i it is %i', (x, expected) => {
  const punch = defineSelector({
    id: 1000,
    branches: [{ when: (self) => self.distance < 60, to: 1100 }],
    otherwise: 1101,
  });
  const { match, p1 } = duel(
    character([punch, strike(1100), strike(1101)], { commands: [{ input: 'LP', to: punch }] }),
    dummy,
    { positions: [-25, x] },
  );
  expect([entered(runWithRollback(match, 2, [Input.LP])), p1.stateTime, p1.previousStateId]).toEqual([
    [expected],
    1,
    Base.idle,
  ]);
});

describe('the graph', () => {
  const busy = (id, more) => ({ id, components: { control: false, animation: 'three' }, ...more });
  const states = [
    busy(1000, { addons: [onAnimationEnd(Base.idle)], commands: [{ input: 'LP', to: 1001 }] }),
    busy(1001, { targets: [1002] }),
    busy(1002),
    busy(1003),
  ];
  const fighter = character(states, { commands: [{ input: 'LP', to: 1000 }], animations: { three: still(3) } });

  test('lists states and declared transitions', () => {
    const graph = graphOf(fighter);
    expect(graph.states).toContainEqual(expect.objectContaining({ id: 1000, path: 'moves.1000' }));
    expect(graph.transitions.filter(({ from }) => from === 1000)).toEqual([
      { from: 1000, to: Base.idle, kind: 'addon', label: 'onAnimationEnd' },
      { from: 1000, to: 1001, kind: 'command', label: 'LP' },
    ]);
  });

  test('route is the shortest path', () => {
    const { route } = graphOf(fighter);
    expect([route(Base.idle, 1002), route(Base.idle, 1003), route(1002, 1002)]).toEqual([
      [Base.idle, 1000, 1001, 1002],
      undefined,
      [1002],
    ]);
    expect(route(Base.idle, Base.land)).toEqual([Base.idle, Base.jumpStart, Base.jump, Base.land]);
  });

  test('travel follows it, each state playing out, or goes directly', () => {
    const { match, p1 } = duel(fighter);
    p1.edit((self) => self.travel(1002));
    expect(p1.stateId).toBe(1000);
    expect(ofType(runWithRollback(match, 12), 'state').map(({ frame, to }) => [frame, to])).toEqual([
      [4, 1001],
      [7, 1002],
    ]);
    p1.edit((self) => self.travel(1003));
    expect(p1.stateId).toBe(1003);
  });

  test('a hit ends a journey', () => {
    const { match, p1, p2 } = duel(fighter, character([strike(1100)]));
    p2.changeState(1100);
    p1.edit((self) => self.travel(1002));
    expect(entered(run(match, 60))).toEqual([1001, Base.hitStanding, Base.idle]);
  });
});
