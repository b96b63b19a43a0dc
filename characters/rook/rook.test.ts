import { dojo, harbor, vesper } from 'statedef/roster';
import { play, testReplays } from 'statedef/vitest';
import { expect, test } from 'vitest';
import rook from './index.js';

const teams = [[rook], [rook]];
const SIEGE = '214P until:contact 214P 5*14 until:contact 214P';

test('the jab is +4 on hit and +1 on block', () => {
  expect(play({ teams, p1: 'LP' })).toHaveAdvantage(+4);
  expect(play({ teams, p1: 'LP', p2: { guard: 'all' } })).toHaveAdvantage(+1);
});

test('heavy punch is a hook up close and a haymaker from afar', () => {
  expect(play({ teams, p1: 'HP', distance: 51 })).toVisit('Shovel hook');
  expect(play({ teams, p1: 'HP', distance: 52 })).toVisit('Haymaker');
});

test('the long kick cancels into a fireball', () => {
  const trace = play({ teams, p1: '2MK until:contact 236HP', p2: { guard: 'afterFirstHit' } });
  expect(trace).toCombo({ hits: 2, damage: 55 + 70 });
});

test.each([
  ['LP', 3],
  ['MP', 4.5],
  ['HP', 6],
])('the %s fireball flies %d pixels a tick', (button, speed) => {
  const arrival = (distance) => play({ teams, p1: `236${button}`, distance }).p1.combos[0].from;
  expect(arrival(380) - arrival(200)).toBe(180 / speed);
});

test('there is one fireball at a time', () => {
  const { events } = play({ teams, p1: '236LP until:control 236LP', distance: 420 });
  expect(events.filter(({ type }) => type === 'spawn')).toHaveLength(1);
});

test('the uppercut goes through a kick that is already coming', () => {
  const trace = play({ teams, p1: '5*7 623HP', p2: 'HK' });
  expect(trace).toEndWith({ health: 1000 });
  expect(trace.p2).toEndWith({ health: 1000 - 140 });
});

test('a guarded uppercut is punished', () => {
  const trace = play({ teams, p1: '623LP', p2: { guard: 'all', punish: '5*22 2HK' } });
  expect(trace).toEndWith({ health: 1000 - 90 });
});

test('Siege goes on after a hit or a block, and not after a miss', () => {
  expect(play({ teams, p1: SIEGE })).toCombo({ hits: 3, damage: 45 + 40 + 70 * 0.8 });
  expect(play({ teams, p1: SIEGE, p2: { guard: 'all' } })).toVisit('Ram', 'Ladder', 'Breach');
  expect(play({ teams, p1: '214P 5*12 214P', distance: 300 })).not.toVisit('Ladder');
});

test('a kick into Siege bounces the enemy into an uppercut', async () => {
  const trace = play({
    teams,
    p1: `2MK until:contact 214P 5*14 until:contact 214P 5*14 until:contact 214P until:control 623HP`,
  });
  expect(trace).toVisit('Long kick', 'Ram', 'Ladder', 'Breach', 'Rising Tower');
  expect(trace).toCombo({ hits: 5, damage: 55 + 45 + 32 + 49 + 84 });
  await expect(trace).toMatchGolden('siege.golden.txt');
});

test.each([undefined, 'p2'])('the super spends the meter and lands five hits (corner: %s)', (corner) => {
  const trace = play({ teams, p1: '236236P', meter: [1000, 0], corner });
  expect(trace).toCombo({ hits: 5, damage: 70 + 70 + 56 + 49 + 72 });
  expect(trace).toEndWith({ meter: 0 });
});

test('the super burns through a fireball, at the cost of one hit', () => {
  expect(play({ teams, p1: '5*16 236236P', p2: '236LP', meter: [1000, 0], distance: 240 })).toCombo({ hits: 4 });
});

test('without meter, the motion of the super gives a special', () => {
  expect(play({ teams, p1: '236236P', meter: 999 })).not.toVisit('Castle Breaker');
});

test('a taunt pays meter unless it is interrupted', () => {
  expect(play({ teams, p1: 'Taunt' })).toEndWith({ meter: 100 });
  expect(play({ teams, p1: 'Taunt', p2: '5*10 LP' }).p1.end.meter).toBeLessThan(100);
});

testReplays('./replays', [rook, vesper, dojo, harbor]);
