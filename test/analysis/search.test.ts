import { after, at, Base, defineGame, defineState, Input, invulnerable } from 'statedef';
import { parry, pushblock } from 'statedef/mechanics';
import { rook, vesper } from 'statedef/roster';
import { describe, expect, test } from 'vitest';
import { AnswerSearch } from '../../src/analysis/index.js';
import { mirrorInput } from '../../src/input/bits.js';
import { createRandom } from '../../src/math/random.js';
import { arrangeMatch } from '../../src/replay/index.js';
import { worldOf } from '../../src/sim/match.js';
import { character, strike, swing, words } from '../support/fixtures.js';

/** Asks for player 2, once it has played `before` against player 1's script. */
function ask(arrangement, p1, before, question = {}) {
  const match = arrangeMatch(arrangement);
  const [own, other] = [[...words(p1), 0], before ? words(before, -1) : []];
  for (const [i, word] of other.entries()) match.step([own[i] ?? 0, word]);
  const search = new AnswerSearch(match).ask({ player: 1, others: [own.slice(other.length)], ...question });
  search.run();
  return search;
}

const summary = ({ answers }) =>
  answers.map(({ after: first, input, outcome, window }) => `${[...first, input].join(', ')} ${outcome} ${window}`);

/** Its blow lands on tick 4. */
const striker = (options, more = {}) =>
  character([strike(1000, { pushback: 0, ...options }, { components: { animation: 'long' } })], {
    commands: [{ input: 'LP', to: 1000 }],
    animations: { long: swing(3, 2, 30) },
    ...more,
  });

/** A jab of startup 4 that reaches an enemy up to 70 away, and more moves. */
const defender = (states = [], commands = [], options = {}) =>
  character([strike(1000), ...states], {
    name: 'Defender',
    commands: [{ input: 'LP', to: 1000 }, ...commands],
    ...options,
  });

const punishes = (a, b, more = {}) => summary(ask({ teams: [[a], [b]], ...more }, 'LP', '1*4', { goal: 'hit' }));

describe('a guarded move', () => {
  test('is punished by a jab of startup 4 from -4 on, with one more tick for each', () => {
    expect(punishes(striker({ onBlock: -3 }), defender())).toEqual([]);
    expect(punishes(striker({ onBlock: -4 }), defender())).toEqual(['LP hits 1']);
    expect(punishes(striker({ onBlock: -10 }), defender())).toEqual(['LP hits 7']);
  });

  test('is safe at -10 out of reach, and not where a walk makes up the distance', () => {
    // The six spare ticks walk 15 pixels, and each pixel of pushback adds to the 30 of the start.
    const noDash = { withoutBaseCommands: ['66'] };
    expect(punishes(striker({ onBlock: -10, pushback: 56 }), defender([], [], noDash))).toEqual([]);
    expect(punishes(striker({ onBlock: -10, pushback: 54 }), defender([], [], noDash))).toEqual([
      'Walk forward, LP hits 1',
    ]);
  });

  test('is punished after a dash where only that gets there', () => {
    // A dash takes 72 pixels, and the 22 spare ticks walk 55.
    expect(punishes(striker({ onBlock: -26, pushback: 105 }), defender())[0]).toMatch(/^Dash forward, LP hits/);
  });

  test('at -2 loses to a super that freezes, but only if that can be paid for', () => {
    const freeze = [at(0, (self) => self.superFreeze(30)), at(0, (self) => self.ignoreFreeze(30))];
    const fighter = defender([strike(1001, {}, { meterCost: 500, addons: freeze })], [{ input: '236236P', to: 1001 }]);
    expect(punishes(striker({ onBlock: -2 }), fighter, { meter: [0, 500] })).toEqual(['236236LP hits 2']);
    expect(punishes(striker({ onBlock: -2 }), fighter, { meter: [0, 400] })).toEqual([]);
    expect(punishes(striker({ onBlock: 0 }), fighter, { meter: [0, 500] })).toEqual([]);
  });

  test('is punished by a charge move only where the charge has had its time', () => {
    const fighter = character([strike(1000)], { commands: [{ input: '[4]6P', to: 1000 }] });
    const teams = [[striker({ onBlock: -4 })], [fighter]];
    expect(summary(ask({ teams }, 'LP', '1*4', { goal: 'hit' }))).toEqual([]);
    expect(summary(ask({ teams }, '5*40 LP', '1*44', { goal: 'hit' }))).toEqual(['[4]6LP hits 1']);
  });

  test('is punished by a button that is let go, and by the one button of three that is quick', () => {
    const released = character([strike(1000)], { commands: [{ input: ']LP[', to: 1000 }] });
    expect(punishes(striker({ onBlock: -4 }), released)).toEqual([']LP[ hits 1']);
    const slow = defineState({
      id: 1001,
      components: { control: false },
      addons: [at(0, (self) => self.holds(Input.HP) && self.changeState(1000)), after(9, Base.idle)],
    });
    const picky = character([strike(1000), slow], { commands: [{ input: 'P', to: 1001 }] });
    expect(punishes(striker({ onBlock: -4 }), picky)).toEqual(['HP hits 1']);
  });
});

describe('an attack to come', () => {
  const outcomes = (search) => search.answers.map(({ name, outcome }) => `${name} ${outcome}`);

  test('is met by the guard of its height', () => {
    const guards = (guard) =>
      outcomes(ask({ teams: [[striker({ guard })], [defender()]] }, 'LP', '')).filter((one) => /guards$/.test(one));
    expect(guards('low')).toEqual(['Crouching guard guards']);
    expect(guards('high')).toEqual(['Standing guard guards']);
    expect(guards('unblockable')).toEqual([]);
  });

  test('trades with a jab as quick, and loses to one that is invulnerable up to the last tick', () => {
    const reversal = strike(1001, {}, { addons: [invulnerable({ window: [0, 5] })] });
    const fighter = defender([reversal], [{ input: 'HP', to: 1001 }]);
    const found = summary(ask({ teams: [[striker({})], [fighter]] }, 'LP', '', { latest: 4 }));
    expect(found).toEqual(expect.arrayContaining(['HP hits 4', 'LP trades 1']));
  });

  test('that is a throw is broken, jumped or hit, and never guarded', () => {
    const found = outcomes(ask({ teams: [[rook], [vesper]] }, 'LP+LK', '', { quick: true }));
    expect(found).toEqual(expect.arrayContaining(['Throw break breaks', 'Jump evades', 'Spear hand hits']));
    expect(found.filter((one) => /guards$/.test(one))).toEqual([]);
  });

  test("is answered by the game's mechanics, and by what they lead to", () => {
    const teams = [[striker({ onBlock: 0 })], [character([strike(1000)], { commands: [{ input: 'LP', to: 1000 }] })]];
    const game = defineGame({ title: 'Parries', modules: [parry(), pushblock()] });
    // From 2 on, its own jab comes too late, and at 0 on block there is nothing to punish.
    const found = summary(ask({ game, teams }, 'LP', '5'));
    expect(found).toContain('6 catches 3');
    expect(found.find((one) => /hits/.test(one))).toMatch(/^parry, LP hits/);
  });
});

test('in slices of any size it finds the same, overruns none by much, and leaves the match alone', () => {
  const whole = ask({ teams: [[rook], [vesper]], distance: 90 }, '2 3 6HP', '', { quick: true, latest: 14 });
  const match = arrangeMatch({ teams: [[rook], [vesper]], distance: 90 });
  const checksum = match.checksum();
  const search = new AnswerSearch(match);
  search.ask({ player: 0, others: [[], words('HK 5')] }).run(500);
  search.ask({ player: 1, others: [words('2 3 6HP 5')], quick: true, latest: 14 });
  let longest = 0;
  for (let before = 0; !search.run(100); before = search.ticks) longest = Math.max(longest, search.ticks - before);
  expect(search.answers).toEqual(whole.answers);
  expect(longest).toBeLessThanOrEqual(100 + 24);
  expect(match.checksum()).toBe(checksum);
});

test('a hook that throws costs only its own move, and is reported', () => {
  const broken = defineState({ id: 1001, onEnter: () => void [].at(1).length });
  const search = ask(
    { teams: [[striker({ onBlock: -4 })], [defender([broken], [{ input: 'HP', to: 1001 }])]] },
    'LP',
    '1*4',
    { goal: 'hit' },
  );
  expect(summary(search)).toEqual(['LP hits 1']);
  expect([...search.errors]).toContainEqual(expect.stringContaining('state 1001'));
});

describe('against brute force over raw inputs', () => {
  const RAW = '5 6 4 2 9'.split(' ').flatMap((stick) => ['', 'LP', 'MP'].map((button) => words(stick + button)[0]));

  function randomPair(seed) {
    const random = createRandom(seed);
    const int = (min, max) => min + Math.floor(random() * (max - min + 1));
    const commands = [
      { input: 'LP', to: 1000 },
      { input: 'LP', to: 1001, stance: 'crouching' },
      { input: '26MP', to: 1002 },
      { input: 'MP', to: 1003, stance: 'air' },
    ];
    const animations = Object.fromEntries(
      commands.map(({ to }) => [`a${to}`, swing(int(0, 6), int(1, 3), 12, [[int(5, 25), -20, int(30, 65), 70]])]),
    );
    const states = commands.map(({ to, stance }) => strike(to, {}, { stance, components: { animation: `a${to}` } }));
    const blow = { onBlock: int(-10, -2), pushback: int(5, 45), hitstop: 0 };
    const attacker = striker(blow, { animations: { long: swing(3, 2, 12) } });
    return [[attacker], [character(states, { name: 'Defender', commands, animations })]];
  }

  /** The states that hit a player 1 who holds its guard, after every sequence of inputs. */
  function bruteForce(match) {
    const [p1, p2] = worldOf(match).fighters;
    const found = new Set();
    let frontier = [{ snapshot: match.save(), sticks: [1] }];
    while (frontier.length > 0) {
      const next = new Map();
      for (const { snapshot, sticks } of frontier) {
        match.load(snapshot);
        // Nothing that is pressed changes a move under way.
        for (const raw of p2.state.type === 'attack' ? [0] : RAW) {
          match.load(snapshot);
          match.step([Input.Down | Input.Left, mirrorInput(raw)]);
          if (p1.fighter.comboHits > 0) found.add(p2.state.id);
          if (p1.state.id !== 1000) continue;
          const recent = sticks.at(-1) === (raw & 15) ? sticks : [...sticks.slice(-1), raw & 15];
          const buffered = [...p2.buffer.slice(0, p2.buffered)];
          const own = [p2.stateKey, p2.state.neutral ? 0 : p2.stateTime, p2.x, p2.z, p1.x, p2.variables, buffered];
          const key = String(p2.state.type === 'attack' ? own : [own, raw, recent]);
          if (!next.has(key)) next.set(key, { snapshot: match.save(), sticks: recent });
        }
      }
      frontier = [...next.values()];
    }
    return [...found].sort();
  }

  test('the same moves punish', () => {
    const first = Number(process.env.PROPERTY_SEED ?? 1);
    const counts = Array.from({ length: Number(process.env.PROPERTY_RUNS ?? 4) }, (_, i) => {
      const teams = randomPair(first + i);
      const match = arrangeMatch({ teams, input: { motionGap: 60, buffer: 1 } });
      for (const word of words('LP 5*3')) match.step([word, Input.Down | Input.Right]);
      const search = new AnswerSearch(match).ask({ player: 1, goal: 'hit' });
      search.run();
      const found = [...new Set(search.answers.map(({ state }) => state))].sort();
      expect(found, `PROPERTY_SEED=${first + i}`).toEqual(bruteForce(match));
      return found.length;
    });
    expect(new Set(counts).size).toBeGreaterThan(1);
  });
});
