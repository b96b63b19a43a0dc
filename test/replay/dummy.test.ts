import { Base, roundRules } from 'statedef';
import { expect, test } from 'vitest';
import { arrangeMatch, controllerOf, play, verifyReplay } from '../../src/replay/index.js';
import { burst, gameOf, rise, tech } from '../analysis/escapes.js';
import { character, strike, swing } from '../support/fixtures.js';
import { boxer, entries, spar } from './boxer.js';

const contacts = ({ events }) => events.map(({ type }) => type).filter((type) => type === 'hit' || type === 'block');

test('a dummy stands, crouches or jumps', () => {
  expect(entries(spar('LP', { p2: {} }).p2, Base.hitStanding)).toEqual([4]);
  expect(entries(spar('LP', { p2: { stance: 'crouch' } }).p2, Base.hitCrouching)).toEqual([4]);
  expect(entries(spar('5*120', { p2: { stance: 'jump' } }).p2, Base.jump).length).toBeGreaterThan(1);
});

test.each(['stand', 'crouch'])('guard all, from %s, takes lows, overheads and projectiles', (stance) => {
  const trace = spar('2LK until:control HP until:control LP until:control 214P', { p2: { stance, guard: 'all' } });
  expect(contacts(trace)).toEqual(['block', 'block', 'block', 'block']);
});

test('a guarding dummy stays in place until something would hit it', () => {
  expect(spar('LP 5*30', { distance: 400, p2: { guard: 'all' } }).p2.end.x).toBe(200);
});

test('it guards a move of startup 1, from either seat', () => {
  const flash = character([strike(1100)], {
    animations: { jab: swing(0, 2, 9) },
    commands: [{ input: 'LP', to: 1100 }],
  });
  expect(contacts(spar('LP', { teams: [[flash], [boxer]], p2: { guard: 'all' } }))).toEqual(['block']);
  expect(contacts(spar({ guard: 'all' }, { teams: [[boxer], [flash]], p2: 'LP' }))).toEqual(['block']);
});

test('it guards a cross-up', () => {
  const behind = character([strike(1100, {}, { onEnter: (self) => self.setPosition(60) })], {
    animations: { jab: swing(0, 2, 9, [[-60, 0, 0, 70]]) },
    commands: [{ input: 'LP', to: 1100 }],
  });
  expect(contacts(spar('LP', { teams: [[behind], [boxer]], p2: { guard: 'all' } }))).toEqual(['block']);
});

test('guard after the first hit tells a link from a gap of one tick', () => {
  const p2 = { guard: 'afterFirstHit' };
  // Startup 4 links from +4, and not from +3.
  expect(contacts(spar('LP until:control LP', { p2 }))).toEqual(['hit', 'hit']);
  expect(contacts(spar('MP until:control LP', { p2 }))).toEqual(['hit', 'block']);
  expect(contacts(spar('MP 5*120 LP', { p2 }))).toEqual(['hit', 'hit']);
});

test.each([
  ['LP', 1100],
  ['623P', 1210],
  ['[4]6P', 1220],
])('the reversal %s comes out on the first tick after getting up, each time', (reversal, state) => {
  const [, firstFree] = entries(spar('HK').p2, Base.idle);
  const { p2 } = spar('HK 5*200 HK', { corner: 'p2', p2: { reversal } });
  expect(entries(p2, state)).toEqual([firstFree, firstFree + 201]);
});

test('a punish comes out on the first tick after guarding, and lands only on an unsafe move', () => {
  const p2 = { guard: 'all', punish: 'LP' };
  const unsafe = spar('MP 4*30', { p2 });
  expect(entries(unsafe.p2, 1100)).toEqual([21 - 6]);
  expect(contacts(unsafe)).toEqual(['block', 'hit']);
  expect(contacts(spar('2LK 1*40', { p2 }))).toEqual(['block', 'block']);
});

test('what a dummy did replays', () => {
  const p2 = { guard: 'afterFirstHit', reversal: '623P' };
  const trace = spar('until:control HK 5*150 2LK until:control HP', { p2, rules: roundRules() });
  expect(verifyReplay(trace.replay(), [boxer])).toMatchObject({
    divergence: undefined,
    checksum: trace.match.checksum(),
  });
});

test("looking ahead leaves the match's memory, events and observers alone", () => {
  const match = arrangeMatch({ teams: [[boxer], [boxer]] });
  const controllers = [controllerOf('LP until:control LP', match, 0), controllerOf({ guard: 'all' }, match, 1)];
  const seen = [];
  const happened = [];
  match.observe((event) => seen.push(event));
  for (let i = 0; i < 40; i++) {
    const before = [match.checksum(), match.events];
    const inputs = controllers.map((controller) => controller.next());
    expect([match.checksum(), match.events]).toEqual(before);
    match.step(inputs);
    happened.push(...match.events);
  }
  expect(contacts({ events: seen })).toEqual(['block', 'block']);
  expect(seen).toEqual(happened);
});

test('bad options are named', () => {
  expect(() => spar(['LP', 'MP'])).toThrow(/^p1: must be an object/);
  expect(() => spar('', { p2: { guard: 'always' } })).toThrow(/p2, guard: /);
  expect(() => spar('', { p2: { reversal: '623Q' } })).toThrow(/^p2.reversal:1:1/);
});

const launcher = character([strike(1000, { launch: { x: 1, z: 9 }, hitstop: 0 })], {
  commands: ['LP', 'HK'].map((input) => ({ input, to: 1000 })),
});
const launch = (game, p2, more = {}) => play({ game, teams: [[launcher], [launcher]], p1: 'LP', p2, ...more }).p2;

test.each(['HK', '236K'])('a dummy techs with %s on the first tick that a player could', (input) => {
  const game = gameOf(tech(10, input));
  const tried = Array.from({ length: 20 }, (_, wait) => entries(launch(game, `5*${wait + 1} ${input}`), 7100));
  expect(entries(launch(game, { tech: true }), 7100)).toEqual([Math.min(...tried.flat())]);
  expect(entries(launch(game, {}), 7100)).toEqual([]);
});

test('a dummy pays for an escape only if that is named', () => {
  const game = gameOf(rise, burst());
  const visited = (tech) => launch(game, { tech }, { meter: 500 }).states.flatMap(({ id }) => (id > 7000 ? id : []));
  expect([visited(true), visited('burst')]).toEqual([[7110], [7120]]);
  expect(() => visited('Brust')).toThrow('p2, tech: the fighter has no escape "Brust". Did you mean "Burst"?');
});
