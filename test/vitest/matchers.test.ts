import { Base } from 'statedef';
import 'statedef/vitest';
import { expect, test } from 'vitest';
import { spar } from '../replay/boxer.js';

const link = spar('LP until:control LP until:contact 236P');

test('toVisit takes ids and names, in order', () => {
  expect(link).toVisit(1100, 'Jab', 'Rush', Base.idle);
  expect(link.p2).toVisit(Base.hitStanding);
  expect(link).not.toVisit('Rush', 'Jab');
  expect(link).not.toVisit(1100, 1100, 1100);
  expect(() => expect(link).not.toVisit('Rush')).toThrow(/not to visit Rush, but it did on tick 33/);
  expect(() => expect(link).not.toVisit('Rsuh')).toThrow(/has a state "Rsuh". Did you mean "Rush"/);
});

test('a failure marks the press and says why nothing came of it', () => {
  const failing = () => expect(spar('5*200 MP 5*13 236P')).toVisit('Rush');
  expect(failing).toThrow(/^expected p1 \(Boxer\) to visit Rush, but Rush never came: 0 Idle → 1110 Straight → 0 Idle/);
  expect(failing).toThrow(/^> +217 \| 6LP .*p1 236P: no control in 1110 Straight \(free on tick 221\)$/m);
});

test('a failure in a long run stays short', () => {
  expect(() => expect(spar('HK 5 '.repeat(300), { distance: 400 })).toVisit('Rush')).toThrow(/^(.*\n){1,26}$/);
});

test('toCombo checks hits, damage and that there is no gap', () => {
  expect(link).toCombo();
  expect(link).toCombo({ hits: 3, damage: 140 });
  expect(link).not.toCombo({ hits: 2 });
  expect(link.p2).not.toCombo();
  expect(spar('LP')).not.toCombo();
  expect(spar('LP')).toCombo({ hits: 1, damage: 30 });
  expect(spar('LP')).not.toCombo({ damage: 30 });
  expect(() => expect(link).toCombo({ damage: 141 })).toThrow(/it landed 3 hits for 140/);
  expect(() => expect(link).toCombo({ hit: 3 })).toThrow(/Did you mean "hits"/);
});

test.each([
  ['MP until:control LP', 'none', /dropped after 1 hit: the next attack hit on tick 24, 1 tick late/],
  ['MP until:control 5*2 LP', 'afterFirstHit', /the next attack was guarded on tick 26, 3 ticks late/],
  ['LP until:control LP until:control 5 LP', 'none', /dropped after 2 hits/],
])('toCombo measures the gap in %s', (script, guard, message) => {
  expect(() => expect(spar(script, { p2: { guard } })).toCombo()).toThrow(message);
});

test('toHaveAdvantage', () => {
  const blocked = spar('MP', { p2: { guard: 'all' } });
  expect(blocked).toHaveAdvantage(-6);
  expect(blocked.p2).toHaveAdvantage(+6);
  expect(() => expect(blocked).toHaveAdvantage(2)).toThrow(
    /be \+2, but it is -6: it could act on tick 21, and its enemy on tick 15/,
  );
  expect(() => expect(spar('MP', { distance: 400 })).toHaveAdvantage(0)).toThrow(/nothing hit/);
  expect(() => expect(spar('MP', { ticks: 10 })).toHaveAdvantage(3)).toThrow(/had not recovered/);
});

test('toBeAt', () => {
  const walk = spar('6*10', { distance: 200 });
  expect(walk).toBeAt({ x: -100 + 10 * 2.5, z: 0 });
  expect(walk).toBeAt({ x: -90, tick: 4 });
  expect(walk).toBeAt({ x: -76, within: 1 });
  expect(walk).not.toBeAt({ x: -75.001 });
  expect(() => expect(walk).toBeAt({ z: 5 })).toThrow(/it was at x -75, z 0/);
  expect(() => expect(walk).toBeAt({})).toThrow(/needs an x or a z/);
  expect(() => expect(walk).toBeAt({ x: 0, tick: 99 })).toThrow(/there is no tick 99/);
});

test('toEndWith marks the last change of the field that is wrong', () => {
  expect(link.p2).toEndWith({ health: 860, stateId: Base.idle });
  expect(() => expect(link.p2).toEndWith({ health: 900 })).toThrow(/ended with health 860.*^> +36 /ms);
  expect(() => expect(link.p2).toEndWith({ hp: 1 })).toThrow(/"hp" is not one of/);
});

test('another subject is refused', () => {
  expect(() => expect(link.match).not.toCombo()).toThrow(/takes what play returns/);
});

test('an argument of the wrong kind is an error, not a check that passes', () => {
  const trace = spar('LP until:contact 236P');
  expect(() => expect(trace).toCombo(5)).toThrow('takes an object with any of hits, damage');
  expect(() => expect(trace).not.toHaveAdvantage()).toThrow('takes a whole number');
  expect(() => expect(trace).not.toHaveAdvantage('+6')).toThrow('takes a whole number');
});
