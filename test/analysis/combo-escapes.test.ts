import { Base, cancel, defineModule } from 'statedef';
import { play } from 'statedef/vitest';
import { expect, test } from 'vitest';
import { findCombos } from '../../src/analysis/index.js';
import { createRandom } from '../../src/math/random.js';
import { character, strike, swing } from '../support/fixtures.js';
import { burst, gameOf, rise, tech } from './escapes.js';

const canEnter = (self) => self.enemy.stance === 'standing';
const TALL = [[15, 0, 155, 400]];

/** LP cancels into a launcher, which leaves time for one slow blow in the air, or for one on the ground. */
const juggler = character(
  [
    strike(1000, { onHit: 0, pushback: 0 }, { name: 'Jab', canEnter, addons: [cancel({ into: [1001] })] }),
    strike(1001, { launch: { x: 0, z: 9 }, damage: 50 }, { name: 'Launcher', canEnter }),
    strike(1002, { damage: 100, juggle: 6 }, { name: 'Swat', components: { animation: 'swat' } }),
  ],
  {
    animations: { swat: swing(11, 2, 60, TALL) },
    commands: ['LP', 'MP', 'HP'].map((input, i) => ({ input, to: 1000 + i })),
  },
);

const search = (fighter, game, options) => findCombos(fighter, { game, budget: 100_000, top: 10, ...options });
const bestOf = (game) => search(juggler, game).combos[0].moves.join();

test('a juggle counts up to the very tick on which the victim can tech', () => {
  // The launcher hits on tick 4 of 12, and the swat's startup is 12, so it lands 20 ticks into the flight.
  expect(bestOf(undefined)).toBe('Jab,Launcher,Swat');
  const from = Array.from({ length: 5 }, (_, i) => 18 + i);
  const playerGetsOut = from.map((ticks) => {
    const setup = { game: gameOf(tech(ticks)), teams: [[juggler], [juggler]], syncTest: false };
    const hitsWith = (wait) => play({ ...setup, p1: 'MP until:control HP', p2: `5*${wait} HK` }).p1.combos[0].hits;
    return Array.from({ length: 12 }, (_, i) => hitsWith(24 + i)).includes(1);
  });
  expect(new Set(playerGetsOut)).toEqual(new Set([true, false]));
  for (const [input, hinted] of [
    ['HK', true],
    ['236K', true],
    ['HK', false],
  ]) {
    const found = from.map((ticks) => bestOf(gameOf(tech(ticks, input, hinted))));
    expect(found).toEqual(playerGetsOut.map((out) => (out ? 'Jab,Launcher' : 'Jab,Launcher,Swat')));
  }
});

test('a hit on the ground does not count if the victim can rise first', () => {
  const stomp = strike(
    1001,
    { damage: 5, hitsLying: true, juggle: 0, pushback: 0, hitstun: 20 },
    { components: { animation: 'stomp' } },
  );
  const fighter = character([strike(1000, { knockdown: true }), stomp], {
    animations: { stomp: swing(3, 2, 7, [[0, 0, 300, 10]]) },
    commands: ['LP', 'MP'].map((input, i) => ({ input, to: 1000 + i })),
  });
  const lying = (game) =>
    search(fighter, game, { top: 100 }).combos.filter(({ script }) =>
      play({ teams: [[fighter], [fighter]], p1: script, syncTest: false }).p2.states.some(
        ({ id }) => id === Base.hitLying,
      ),
    );
  expect(lying(undefined)).not.toEqual([]);
  expect(lying(gameOf(rise))).toEqual([]);
});

test.each([true, false])('a paid escape is noted, and spoils no combo (hinted: %s)', (hinted) => {
  const { combos, escapes } = search(juggler, gameOf(burst(hinted)), { meter: 1000 });
  expect(escapes).toEqual(['Burst']);
  expect(combos[0]).toMatchObject({ hits: 3, paidEscapes: [{ name: 'Burst', afterHit: 1 }] });
  expect(search(juggler).combos[0].paidEscapes).toEqual([]);
});

test('a hint that wrongly says no hides nothing', () => {
  const honest = tech(5);
  const modest = defineModule({
    ...honest,
    hints: [{ ...honest.hints[0], when: (fighter) => fighter.stateTime > 999 }],
  });
  const brief = { ...honest.commands[0], when: (self) => self.stateId === Base.launched && self.stateTime === 5 };
  expect(bestOf(gameOf(defineModule({ ...modest, commands: [brief] })))).toBe('Jab,Launcher');
});

test('every combo that is printed holds when the victim mashes', () => {
  const game = gameOf(tech(26), rise);
  const { combos } = search(juggler, game);
  expect(combos.map(({ hits }) => hits)).toContain(3);
  const random = createRandom(1);
  const noise = () => `${1 + Math.floor(random() * 9)}${['', 'LP', 'HK', 'LP+LK', 'MP+HK'][Math.floor(random() * 5)]}`;
  const mashers = ['HK 5 ', '5 HK ', '2 5 ', '5 2 '].map((beat) => beat.repeat(100));
  for (let i = 0; i < 4; i++) mashers.push(Array.from({ length: 200 }, noise).join(' '));
  for (const { script, hits, damage } of combos) {
    for (const p2 of [...mashers.map((mash) => `until:struck ${mash}`), { tech: true, guard: 'afterFirstHit' }]) {
      const { p1 } = play({ game, teams: [[juggler], [juggler]], p1: script, p2, syncTest: false });
      expect(p1.combos[0]).toMatchObject({ hits, damage });
    }
  }
});
