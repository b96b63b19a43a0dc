import { after, Base, defineGame, defineSelector, defineState, deriveCharacter, grab, impact } from 'statedef';
import { quickRise } from 'statedef/mechanics';
import { expect, test } from 'vitest';
import { Reach } from '../../src/replay/coverage/reach.js';
import { talliesOf } from '../../src/replay/coverage/tally.js';
import { playParsed } from '../../src/replay/index.js';
import { character, strike } from '../support/fixtures.js';
import { bolt, boxer } from './boxer.js';

const still = { control: false };
const hero = character(
  [
    strike(1100, { results: { counter: { extraDamage: 5 }, crouching: { extraStun: 1 } } }, { name: 'Jab' }),
    strike(1110, { guard: 'unblockable' }, { name: 'Far' }),
    defineSelector({ id: 1115, branches: [], otherwise: 1110 }),
    {
      id: 1200,
      name: 'Grab',
      type: 'attack',
      components: { ...still, animation: 'jab' },
      addons: [grab({ to: 1201, victim: 1202 }), after(12, Base.idle)],
    },
    {
      id: 1201,
      name: 'Slam',
      type: 'attack',
      components: still,
      addons: [impact(14, { damage: 50 }), after(20, Base.idle)],
    },
    defineState({ id: 1202, name: 'Held', type: 'customHitReceive', components: still }),
  ],
  {
    name: 'Hero',
    commands: [
      { input: 'LP', to: 1100 },
      { input: 'MP', to: 1115 },
      { input: 'HK', to: 1200 },
    ],
  },
);

function cover(cast, runs, game?) {
  const reach = new Reach();
  for (const run of runs)
    playParsed({ teams: [[cast[0]], [cast.at(-1)]], game, syncTest: false, ...run }, (match) => reach.follow(match));
  return talliesOf(cast, game, reach);
}

const listed = ({ missed }) => missed.map(({ name, result }) => (result ? `${name}: ${result}` : name));

test('with nothing played, all that the author wrote is missed, and nothing of the base module', () => {
  const [tally] = cover([hero], []);
  expect(listed(tally)).toEqual([
    ...['1100 Jab', '1110 Far', '1200 Grab', '1201 Slam', '1202 Held'],
    ...['LP → 1100 Jab', 'MP → 1115', 'HK → 1200 Grab'],
    ...['1100 Jab: hit', '1100 Jab: crouching', '1100 Jab: counter', '1100 Jab: block', '1110 Far: hit'],
    ...['1200 Grab: throw', '1200 Grab: break', '1201 Slam: hit'],
  ]);
  expect(tally).toMatchObject({ reached: 0, total: 16, percent: 0 });
});

test('each run reaches just what it shows, and all of them reach everything', () => {
  const runs = [
    [{ p1: 'LP', distance: 200 }, ['1100 Jab', 'LP → 1100 Jab']],
    [{ p1: 'LP', p2: '1*30' }, ['1100 Jab: block']],
    [{ p1: '5 LP', p2: '2*30' }, ['1100 Jab: hit', '1100 Jab: crouching']],
    [{ p1: 'LP', p2: '5 LP' }, ['1100 Jab: counter']],
    [{ p1: 'MP' }, ['1110 Far', 'MP → 1115', '1110 Far: hit']],
    [
      { p1: 'HK', p2: '5*6 LP+LK' },
      ['1200 Grab', '1201 Slam', '1202 Held', 'HK → 1200 Grab', '1200 Grab: throw', '1200 Grab: break'],
    ],
    [{ p1: 'HK' }, ['1201 Slam: hit']],
  ];
  const missedAfter = (count) =>
    listed(
      cover(
        [hero, boxer],
        runs.slice(0, count).map(([run]) => run),
      )[0],
    );
  for (const [i, [, reached]] of runs.entries())
    expect(missedAfter(i).filter((item) => !missedAfter(i + 1).includes(item))).toEqual(reached);
  expect(missedAfter(runs.length)).toEqual([]);
});

test("a shot counts for whoever fired it, though another has the same, and the game's modules for the game", () => {
  const twin = deriveCharacter(boxer, { name: 'Twin' });
  const game = defineGame({ title: 'Duel', modules: [quickRise()] });
  const shots = (tally) => listed(tally).filter((item) => item.startsWith(bolt.name));
  const [first, second, added] = cover([boxer, twin], [{ p2: '214P', distance: 100 }], game);
  expect([shots(first), shots(second)]).toEqual([['Bolt 0', 'Bolt 0: hit', 'Bolt 0: block'], ['Bolt 0: block']]);
  expect(added).toMatchObject({ kind: 'game', name: 'Duel', reached: 0 });
  expect(cover([boxer, twin], [{ p1: 'HK', p2: { tech: true } }], game)[2].reached).toBeGreaterThan(0);
});
