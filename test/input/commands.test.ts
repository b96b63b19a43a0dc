import { after, Base, cancel, createMatch, Input } from 'statedef';
import { describe, expect, test } from 'vitest';
import { parsePattern } from '../../src/input/pattern.js';
import { character, duel, dummy, entered, field, perform, run, strike, words } from '../support/fixtures.js';

const move = (id, more = {}) => ({ id, components: { control: false }, addons: [after(20, Base.idle)], ...more });

/** The inputs, out of some, that a script makes come out. */
function fired(inputs, script, input) {
  const commands = inputs.map((notation, i) => ({ input: notation, to: 1000 + i }));
  const fighter = character(
    commands.map(({ to }) => move(to, { tags: ['special'] })),
    { commands },
  );
  const { match } = duel(fighter, dummy, { positions: [0, 900], input });
  return entered(perform(match, script))
    .filter((id) => id >= 1000)
    .map((id) => inputs[id - 1000]);
}

describe('notation', () => {
  test.each([
    ['236P', '2 3 6MP', true],
    ['236p', '2 3 6 5 5HP', true],
    ['236P', '2 3 6LK', false],
    ['236P', '2 6LP', false],
    ['236P', '2*90 3*10 6*10 6LP', true],
    ['236P', '2 3*11 6LP', false],
    ['236P', '2 3 6*11 6LP', false],
    ['623HP', '6 5 2 3HP', true],
    ['623HP', '6 2 3LP', false],
    ['41236K', '4 1 2 3 6HK', true],
    ['236236P', '2 3 6 5 2 3 6LP', true],
    ['[4]6P', '4*40 6LP', true],
    ['[4]6P', '4*39 6LP', false],
    ['[4]6P', '1*20 4*20 5*3 6 6LP', true],
    ['[4]6P', '4*40 5*11 6LP', false],
    ['[4]6P', '4*30 5 4*30 6LP', false],
    ['[2]8K', '1*40 7 7LK', true],
    ['22', '2 5 2', true],
    ['22', '2*11 5 2', false],
    ['22', '2 3 2', false],
    ['360P', '6 3 2 1 4 7 8LP', true],
    ['360P', '4 2 6 8HP', true],
    ['360P', '6 3 2 1 4LP', false],
    ['360P', '6 2*16 4*16 8LP', false],
    ['720P', '6 2 4 8HP', false],
    ['LP+LK', 'LP+LK', true],
    ['LP+LK', 'LP*2 LP+LK', true],
    ['LP+LK', 'LP*3 LP+LK', false],
    ['PP', 'LP+HP', true],
    ['PP', 'LP+HK', false],
    ['2MK', '1MK', true],
    ['2MK', 'MK', false],
    ['6HP', '3HP', false],
    [']HP[', 'HP*5', false],
    [']HP[', 'HP*5 5', true],
    ['236]P[', 'LP 2LP 3LP 6LP 6', true],
    ['[HP]', 'HP', true],
  ])('%s from %s: %s', (input, script, expected) => expect(fired([input], script)).toEqual(expected ? [input] : []));

  test.each(['', 'XP', 'LP+P', '[4]360P', '236[P]', '[5]6P', 'LP+', '0P'])('"%s" is refused with a reason', (text) =>
    expect(parsePattern(text)).toBeTypeOf('string'),
  );

  test('leniency can be tuned', () => {
    expect(fired(['236P'], '2 3*4 6LP', { motionGap: 3 })).toEqual([]);
    expect(fired(['[4]6P'], '4*10 6LP', { charge: 10 })).toEqual(['[4]6P']);
  });
});

describe('the more specific command wins in any order of declaration', () => {
  const all = ['P', 'HP', '2HP', '3HP', 'LP+LK', '236P', '236PP', '623P', '236236P'];
  test.each([
    ['LP', 'P'],
    ['HP', 'HP'],
    ['1HP', '2HP'],
    ['3HP', '3HP'],
    ['LP+LK', 'LP+LK'],
    ['2 3 6HP', '236P'],
    ['2 3 6LP+HP', '236PP'],
    ['6 2 3 6HP', '623P'],
    ['2 3 6 2 3 6HP', '236236P'],
  ])('%s gives %s', (script, expected) => {
    expect(fired(all, script)).toEqual([expected]);
    expect(fired(all.toReversed(), script)).toEqual([expected]);
  });
});

test('a single press fires at once, and its chord replaces it within 2 ticks', () => {
  expect(fired(['LP', 'LP+LK'], 'LP')).toEqual(['LP']);
  expect(fired(['LP', 'LP+LK'], 'LP*2 LP+LK')).toEqual(['LP', 'LP+LK']);
  expect(fired(['LP', 'LK', 'LP+LK'], 'LP*3 LP+LK')).toEqual(['LP']);
  expect(fired(['236P', '236PP'], '2 3 6LP 6LP+MP')).toEqual(['236P', '236PP']);
});

test.each([
  [17, 0],
  [18, 1],
])('a press %i ticks into a move of 20 fires %i more', (wait, more) => {
  expect(fired(['LP'], `LP 5*${wait - 1} LP 5*10`)).toHaveLength(1 + more);
});

test('the stick decides between standing and crouching commands', () => {
  const commands = [
    { input: 'LP', to: 1000 },
    { input: 'LP', to: 1001, stance: 'crouching' },
    { input: 'LP', to: 1002, stance: 'air' },
  ];
  const result = (script) =>
    entered(perform(duel(character([move(1000), move(1001), move(1002)], { commands })).match, script)).at(-1);
  expect(['2LP', '2*5 LP', '8*6 LP'].map(result)).toEqual([1001, 1000, 1002]);
});

test('a motion that spans a side switch resolves alike on both sides', () => {
  const outcome = (side) => {
    const fighter = character([move(1000), move(1001)], {
      commands: [
        { input: '236P', to: 1000 },
        { input: '214P', to: 1001 },
      ],
    });
    const { match, p1, p2 } = duel(fighter, dummy, { positions: [0, 200 * side] });
    const [down, diagonal, press] = words('2 3 6LP', side);
    match.step([down]);
    p2.edit((self) => self.setPosition(-200 * side));
    match.step([diagonal]);
    match.step([press]);
    return p1.stateId;
  };
  expect([outcome(1), outcome(-1)]).toEqual([1001, 1001]);
});

describe('a command finished while frozen fires once afterwards', () => {
  const commands = [
    { input: 'LP', to: 1100 },
    { input: '236K', to: 1000 },
  ];

  test('in hitstop', () => {
    const jab = strike(1100, { hitstop: 30 }, { addons: [cancel({ into: [1000] })] });
    const events = perform(duel(character([jab, move(1000)], { commands })).match, 'LP 5*3 2 3 6LK 5*80');
    expect(events.filter((event) => event.to === 1000)).toMatchObject([{ frame: 35, cause: 'cancel', name: '236K' }]);
  });

  test('in a super freeze', () => {
    const { match, p2 } = duel(character([strike(1100), move(1000)], { commands }));
    p2.edit((self) => self.superFreeze(30));
    expect(perform(match, '2 3 6LK 5*80').filter((event) => event.to === 1000)).toMatchObject([{ frame: 31 }]);
  });
});

test('pausing keeps motions and charge, even through a snapshot and other play', () => {
  const { match, p1 } = duel(character([move(1000)], { commands: [{ input: '[4]6P', to: 1000 }] }));
  perform(match, '4*40 6');
  const paused = match.save();
  run(match, 500);
  match.load(paused);
  perform(match, '6LP');
  expect(p1.stateId).toBe(1000);
});

describe('opposite directions', () => {
  const { Left, Right, Up, Down } = Input;
  test.each([
    ['neutral', [Left, Left | Right], 5],
    ['neutral', [Down, Down | Up], 5],
    ['upPriority', [Left, Left | Right], 5],
    ['upPriority', [Up, Down | Up], 8],
    ['lastWins', [Left, Left | Right, Left | Right | Down], 3],
    ['lastWins', [Right, Left | Right], 4],
    ['lastWins', [Left, Left | Right, Left], 4],
    ['lastWins', [Up, Down | Up], 2],
    ['lastWins', [Left | Right], 5],
  ])('%s reads %j as %i', (opposites, presses, expected) => {
    let stick = 0;
    const match = createMatch({ stage: field, teams: [[dummy], [dummy]], input: { opposites } });
    for (const word of presses) match.step([word]);
    match.fighters[0].edit((self) => {
      stick = self.stick;
    });
    expect(stick).toBe(expected);
  });
});

describe('cancels', () => {
  function cancels(options, { positions = [-25, 25], guard = false, wait = 3 } = {}) {
    const states = [strike(1100, { hitstop: 0 }, { addons: [cancel(options)] }), move(1000, { tags: ['special'] })];
    const { match } = duel(
      character(states, {
        commands: [
          { input: 'LP', to: 1100 },
          { input: 'HK', to: 1000 },
        ],
      }),
      dummy,
      { positions },
    );
    return perform(match, `LP 5*${wait} HK`, guard ? '1*9' : '5').some((event) => event.to === 1000);
  }
  const far = { positions: [-300, 300] };

  test.each([
    [undefined, [true, true, false]],
    ['hit', [true, false, false]],
    ['block', [false, true, false]],
    ['whiff', [false, false, true]],
    ['always', [true, true, true]],
  ])('on %s, for a hit, a block and a whiff', (on, expected) => {
    expect([{}, { guard: true }, far].map((scene) => cancels({ into: ['special'], on }, scene))).toEqual(expected);
  });

  test('go by tag or id', () =>
    expect([[1000], ['super'], [1100]].map((into) => cancels({ into }))).toEqual([true, false, false]));
  test('close as the state ends, so that they take no input from a better command', () => {
    const states = [strike(1100, { hitstop: 0 }, { addons: [cancel({ into: [1000] })] }), move(1000), move(1001)];
    const commands = [
      { input: 'LP', to: 1100 },
      { input: 'HK', to: 1000 },
      { input: '6HK', to: 1001 },
    ];
    const last = (wait) => entered(perform(duel(character(states, { commands })).match, `LP 5*${wait} 6HK`)).at(-1);
    expect([last(10), last(11)]).toEqual([1000, 1001]);
  });
  test('keep to their window', () =>
    expect([3, 4, 5, 6].map((wait) => cancels({ into: [1000], window: [5, 6] }, { wait }))).toEqual([
      false,
      true,
      true,
      false,
    ]));

  test.each([
    [25, true],
    [300, false],
  ])('a follow-up that needs moveContact, with the enemy at %i: %s', (x, expected) => {
    const first = strike(1100, { hitstop: 0 }, { commands: [{ input: 'LP', to: 1000, needs: 'moveContact' }] });
    const { match } = duel(character([first, move(1000)], { commands: [{ input: 'LP', to: 1100 }] }), dummy, {
      positions: [-25, x],
    });
    expect(entered(perform(match, 'LP 5*4 LP')).includes(1000)).toBe(expected);
  });
});

test('a meter cost is needed, taken, and given back when a chord replaces the move', () => {
  const states = [move(1000), move(1001, { meterCost: 200 }), move(1002, { meterCost: 300 })];
  const commands = [
    { input: 'P', to: 1000 },
    { input: '236P', to: 1001 },
    { input: '236PP', to: 1002 },
  ];
  const outcome = (meter, script) => {
    const { match, p1 } = duel(character(states, { commands }));
    p1.addMeter(meter);
    perform(match, script);
    return [p1.stateId, p1.meter];
  };
  expect(outcome(199, '2 3 6LP')).toEqual([1000, 199]);
  expect(outcome(250, '2 3 6LP')).toEqual([1001, 50]);
  expect(outcome(300, '2 3 6LP 6LP+HP')).toEqual([1002, 0]);
});

test('a held command that needs nothing fires without control', () => {
  const commands = [{ input: '[4]', to: 1001, needs: 'nothing' }];
  const { match, p1 } = duel(character([move(1000), move(1001)], { commands }));
  p1.changeState(1000);
  expect(entered(perform(match, '5*3 4'))).toEqual([1001]);
});
