import { cancel, defineGame } from 'statedef';
import { burst } from 'statedef/mechanics';
import { rook, vesper } from 'statedef/roster';
import { play } from 'statedef/vitest';
import { expect, test } from 'vitest';
import { character, strike, swing } from '../support/fixtures.js';

const mirror = { teams: [[rook], [rook]] };
const guarded = (p1, more) => play({ ...mirror, p1, p2: { guard: 'all' }, ...more });

function messageOf(check) {
  try {
    check();
  } catch ({ message }) {
    return message;
  }
  throw new Error('it passed');
}

/** The scripts that a failure prints, as options of `play`. */
const scriptsIn = (message) =>
  Object.fromEntries([...message.matchAll(/ {2}(p\d): '(.*)',/g)].map((found) => found.slice(1)));

test('a move is safe at -3 against a jab of startup 4, and at -4 only where that does not reach', () => {
  expect(guarded('MK')).toBeSafe();
  expect(guarded('HK')).not.toBeSafe();
  expect(guarded('HK', { distance: 105 })).toBeSafe();
});

test('a burst is a way out of a string, and no punish', () => {
  const game = defineGame({ title: 'Bursts', modules: [burst()] });
  expect(guarded('MK', { game })).toBeSafe();
  expect(guarded('MP until:block 236LP', { game })).toLeaveAWayOut({ besidesGuard: true });
});

test('a failure prints scripts that refute it', () => {
  const message = messageOf(() => expect(guarded('2HK 4*60')).toBeSafe());
  expect(message).toContain('to be safe after Sweep, but Rising Tower (623HP) hits for 140, in a window of 9 ticks');
  const { p1, p2 } = scriptsIn(message);
  expect(play({ ...mirror, p1: `${p1} 4*30`, p2 }).p2).toCombo({ hits: 1, damage: 140 });
});

test('it is about the last attack: of player 2, after a cancel, or a miss', () => {
  expect(play({ ...mirror, p1: { guard: 'all' }, p2: '2HK' }).p2).not.toBeSafe();
  expect(guarded('LP until:block 623HP')).not.toBeSafe();
  expect(guarded('2HK until:control LP until:control 5*5 9')).toBeSafe();
  expect(guarded('HK', { distance: 130 })).not.toBeSafe();
  expect(guarded('LP', { distance: 300 })).toBeSafe();
});

test('a charge move counts although the dummy has not charged', () => {
  const attacker = character([strike(1000, { onBlock: -4, pushback: 0 })], { commands: [{ input: 'LP', to: 1000 }] });
  const charger = character([strike(1000)], { name: 'Charger', commands: [{ input: '[4]6P', to: 1000 }] });
  const teams = [[attacker], [charger]];
  const message = messageOf(() => expect(guarded('LP', { teams })).toBeSafe());
  expect(play({ teams, ...scriptsIn(message) }).p2).toCombo({ hits: 1 });
});

test('a way out may be a guard or a throw break, and a combo leaves none', () => {
  expect(play({ ...mirror, p1: '2HK until:control 5*32 2MK' })).toLeaveAWayOut();
  expect(play({ teams: [[rook], [vesper]], p1: 'LP+LK' })).toLeaveAWayOut({ from: 5 });
  const combo = play({ ...mirror, p1: '2MK until:contact 236HP' });
  expect(messageOf(() => expect(combo).toLeaveAWayOut())).toContain(
    'to leave a way out of Ember Shot, but nothing works after tick 7',
  );
  expect(combo).toLeaveAWayOut({ from: 0 });
});

test('besides guarding, a string has a way out only through a gap', () => {
  expect(guarded('MP until:block 236LP')).not.toLeaveAWayOut({ besidesGuard: true });
  const message = messageOf(() => expect(guarded('LP until:block 236LP')).not.toLeaveAWayOut({ besidesGuard: true }));
  expect(play({ ...mirror, ...scriptsIn(message) }).p2).toCombo({ hits: 1 });
});

test('a cancel into an unblockable leaves none', () => {
  const states = [
    strike(1000, { pushback: 0 }, { addons: [cancel({ into: [1001] })] }),
    strike(1001, { guard: 'unblockable' }, { components: { animation: 'next' } }),
  ];
  const commands = ['LP', 'MP'].map((input, i) => ({ input, to: 1000 + i }));
  const fighter = character(states, { commands, animations: { next: swing(2, 2, 9) } });
  expect(guarded('LP until:block MP', { teams: [[fighter], [rook]] })).not.toLeaveAWayOut();
});

test('a run that asks nothing fails either way, as do unknown options', () => {
  expect(() => expect(guarded('6*10')).not.toBeSafe()).toThrow('made no move');
  expect(() => expect(guarded('LP', { distance: 300 })).toLeaveAWayOut()).toThrow('nothing to get out of');
  expect(() => expect(guarded('LP')).toLeaveAWayOut({ form: 3 })).toThrow(/Did you mean "from"/);
});
