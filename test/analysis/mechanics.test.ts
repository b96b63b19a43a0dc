import { defineGame } from 'statedef';
import * as mechanics from 'statedef/mechanics';
import { rook, vesper } from 'statedef/roster';
import { play } from 'statedef/vitest';
import { expect, test } from 'vitest';
import { checkCharacter, compareFrameData, findCombos, frameData, fuzz } from '../../src/analysis/index.js';
import { createRandom } from '../../src/math/random.js';
import { character, field, strike } from '../support/fixtures.js';

const { airTech, burst, percentDamage, quickRise, ...others } = mechanics;
const gameOf = (...modules) => defineGame({ title: 'Mechanics', modules });
const everything = gameOf(airTech(), burst(), quickRise(), ...Object.values(others).map((make) => make()));

const commands = ['LP', 'MP', 'HP'].map((input, i) => ({ input, to: 1000 + i }));
const tripper = character(
  [
    strike(1000, { onHit: 4, pushback: 3 }, { name: 'Jab' }),
    strike(1001, { knockdown: true }, { name: 'Sweep' }),
    strike(1002, { launch: { x: 2, z: 10 } }, { name: 'Launcher' }),
  ],
  { commands },
);

test('a character that is clean stays so with every mechanic', () => {
  expect([rook, vesper].flatMap((fighter) => checkCharacter(everything.equip(fighter)))).toEqual([]);
  expect(fuzz(vesper, { game: everything, opponent: rook, ticks: 1200 }).failures).toEqual([]);
});

test.each([
  ['quickRise', quickRise, ['Sweep', 'Launcher']],
  ['airTech', airTech, ['Launcher']],
])('a comparison shows the advantage that %s takes away, and the dummy bears it out', (_, mechanic, changed) => {
  const game = gameOf(mechanic());
  const [before, after] = [frameData(tripper), frameData(tripper, { game })];
  const changes = compareFrameData(before, after);
  expect(changes.map((change) => change.name)).toEqual(changed);
  for (const { state, fields } of changes) {
    const p1 = after.find((move) => move.state === state).script;
    const [lazy, teching] = [{}, { tech: true }].map(
      (p2) => play({ game, teams: [[tripper], [tripper]], stage: field, p1, p2, syncTest: false }).p1.advantage,
    );
    expect(teching).toBeLessThan(lazy);
    expect(fields).toEqual([{ field: 'onTech', before: lazy, after: teching }]);
  }
  expect(compareFrameData(after, before).map((change) => change.name)).toEqual(changed);
});

test('the button of an air tech is not reported as an attack that failed, but one that comes too soon is', () => {
  const setup = { game: gameOf(airTech()), teams: [[tripper], [tripper]], p1: 'HP', syncTest: false };
  const { p2 } = play({ ...setup, p2: { tech: true } });
  expect(p2).toVisit('Air tech');
  expect(p2.refusals).toEqual([]);
  expect(play({ ...setup, p2: 'until:struck LP' }).p2.refusals).toMatchObject([{ input: 'LP', reason: 'control' }]);
});

test('a paid escape changes no frame data', () => {
  expect(frameData(tripper, { game: gameOf(burst()) }).slice(0, 3)).toEqual(frameData(tripper));
});

test('where hits take no health, the longest combo comes first', () => {
  const [best, ...rest] = findCombos(tripper, { game: gameOf(percentDamage()), budget: 30_000, top: 100 }).combos;
  expect(best.damage).toBe(0);
  expect(best.hits).toBe(Math.max(...rest.map(({ hits }) => hits), best.hits));
  expect(best.hits).toBeGreaterThan(rest.at(-1).hits);
});

test.each([rook, vesper])("$name's combos hold against any mashing but a burst, which is noted", (fighter) => {
  const start = { game: everything, meter: 500 };
  const { combos, escapes } = findCombos(fighter, { ...start, corner: true, budget: 150_000, top: 3 });
  expect(escapes).toEqual(expect.arrayContaining(['air tech', 'quick rise', 'burst']));
  expect(combos).toHaveLength(3);
  const random = createRandom(1);
  const noise = () => `${1 + Math.floor(random() * 9)}${['', 'LP', 'MK', 'LP+LK', 'PP'][Math.floor(random() * 5)]}`;
  const mashes = [
    ...['2LP 5 ', '5 2LP ', '6 5 '].map((beat) => beat.repeat(200)),
    Array.from({ length: 400 }, noise).join(' '),
  ];
  for (const { script, hits, damage, paidEscapes } of combos) {
    const against = (p2) =>
      play({ ...start, teams: [[fighter], [fighter]], corner: 'p2', p1: script, p2, syncTest: false }).p1.combos[0];
    for (const p2 of [...mashes.map((mash) => `until:struck ${mash}`), { tech: true, guard: 'afterFirstHit' }])
      expect(against(p2)).toMatchObject({ hits, damage });
    expect(paidEscapes).toEqual([{ name: 'burst', afterHit: 1 }]);
    expect(against({ tech: 'burst' }).hits).toBe(1);
  }
});
