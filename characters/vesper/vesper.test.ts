import { dojo, rook } from 'statedef/roster';
import { play, testReplays } from 'statedef/vitest';
import { expect, test } from 'vitest';
import vesper from './index.js';

const teams = [[vesper], [rook]];
const KISS = 60 + 40;
const POISON = 6 * 3 * 5;

test('the dart and the flip need a full charge', () => {
  expect(play({ teams, p1: '4*40 6LP' })).toVisit('Venom Dart');
  expect(play({ teams, p1: '4*30 6LP' })).not.toVisit('Venom Dart');
  expect(play({ teams, p1: '2*40 8LK' })).toVisit('Crescent Moon');
  expect(play({ teams, p1: '2*30 8LK' })).not.toVisit('Crescent Moon');
});

test('a crouching chain keeps the charge for a flip', async () => {
  const trace = play({
    teams,
    p1: '1*40 1LK 1*until:contact 1MK 1*10 1*until:contact 8HK',
    p2: { guard: 'afterFirstHit' },
  });
  expect(trace).toCombo({ hits: 3, damage: 20 + 50 + 130 * 0.8 });
  await expect(trace).toMatchGolden('chain.golden.txt');
});

test('she springs off a wall only while forward is held', () => {
  const jump = (held) => play({ teams, p1: `7*until:airborne ${held}*20`, corner: 'p1', distance: 300 });
  expect(jump(6)).toVisit('Jump back', 'Wall cling', 'Wall leap', 'Land');
  expect(jump(6).p1.end.x).toBeGreaterThan(jump(6).p1.at(0).x + 100);
  expect(jump(5)).not.toVisit('Wall cling');
});

test("the screen's edge serves as a wall", () => {
  expect(play({ teams, p1: '7*until:airborne 6*20', distance: 440 })).toVisit('Wall cling');
});

test('the command grab cannot be broken, and its poison runs out', () => {
  const trace = play({ teams, p1: '63214P', p2: '4*13 LP+LK', ticks: 500 });
  expect(trace.p2).toEndWith({ health: 1000 - KISS - POISON });
});

test('poison leaves the last point of health', () => {
  expect(play({ teams, p1: '63214P', health: [950, KISS + 20], ticks: 500 }).p2).toEndWith({ health: 1 });
});

test('a jump escapes the command grab', () => {
  expect(play({ teams, p1: '63214P', p2: '8' })).not.toVisit('Kiss');
});

test('the parry answers a punch', () => {
  const trace = play({ teams, p1: '214K', p2: '5*3 HP', distance: 70 });
  expect(trace).toVisit('Mirror Veil', 'Riposte');
  expect(trace).toEndWith({ health: 950 });
  expect(trace.p2).toEndWith({ health: 1000 - 100 });
});

test.each([
  ['a low kick', '5*3 2MK', 55],
  ['a sweep', '5*3 2HK', 90],
  ['a throw', '5*3 LP+LK', 120],
  ['a late punch', '5*20 MP', 60],
])('the parry loses to %s', (_, p2, damage) => {
  expect(play({ teams, p1: '214K', p2 })).toEndWith({ health: 950 - damage });
});

test('the parry returns a fireball', () => {
  const trace = play({ teams, p1: '5*15 214K', p2: '236HP', distance: 160 });
  expect(trace).toEndWith({ health: 950 });
  expect(trace.p2).toEndWith({ health: 1000 - 70 });
});

test('the taunt cancels into the parry and nothing else', () => {
  expect(play({ teams, p1: 'Taunt 5*14 214K' })).toVisit('Taunt', 'Mirror Veil');
  expect(play({ teams, p1: 'Taunt 5*14 63214P' })).not.toVisit("Widow's Kiss");
});

test.each([undefined, 'p2'])('the super ends in a flip only if it hits (corner: %s)', (corner) => {
  const rush = (p2) => play({ teams, p1: '236236K', p2, meter: [1000, 0], corner });
  expect(rush({})).toCombo({ hits: 5, damage: 60 + 60 + 48 + 42 + 108 });
  expect(rush({ guard: 'all' })).not.toVisit('Moonrise');
});

testReplays('./replays', [vesper, rook, dojo]);
