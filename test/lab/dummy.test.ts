import { Base, defineStage } from 'statedef';
import { expect, test } from 'vitest';
import { boxer, fighters, openLab, press } from './rig.js';

test('a recorded script is played back by the dummy, over and over', () => {
  const lab = openLab(boxer(), { second: boxer({ pushback: 0 }, { name: 'Twin' }) });
  lab.toggleCapture();
  press(lab, '5*5 LP 5*59');
  lab.toggleCapture();
  expect(lab.opponent.settings).toMatchObject({ mode: 'playback', script: '5LP 5*59' });
  press(lab, '5*120');
  expect(fighters(lab).map(({ health }) => health)).toEqual([1000 - 3 * 30, 1000]);
});

test('a script that cannot be read is refused with its place', () => {
  const { opponent } = openLab();
  expect(() => opponent.set({ mode: 'playback', script: '2MK 5XX' })).toThrow(/script.*5XX/);
  expect(opponent.settings.mode).toBe('dummy');
});

test('the stance applies from the tick on which it is chosen', () => {
  const lab = openLab();
  press(lab, '5*5');
  lab.opponent.set({ stance: 'crouch' });
  press(lab, '5');
  expect(fighters(lab)[1].stateId).toBe(Base.crouch);
});

test('a reset puts either side in the corner, and is remembered', () => {
  const lab = openLab(boxer(), { stage: defineStage({ name: 'Hall' }) });
  const places = () => fighters(lab).map(({ x }) => x);
  lab.reset({}, 'p2');
  expect(places()).toEqual([365, 435]);
  lab.reset({}, 'p1');
  lab.reset();
  expect(places()).toEqual([-435, -365]);
});

test('a refill keeps the places', () => {
  const lab = openLab();
  press(lab, 'LP 5*59');
  const { x } = fighters(lab)[1];
  lab.refill();
  expect(fighters(lab)[1]).toMatchObject({ x, health: 1000, meter: 1000 });
});

test.each([
  ['never', 1000, 0],
  ['knockout', 1000, 1000],
  ['knockout', 30, 970],
  ['rest', 30, 1000],
])('refilling %s, a hit of %i leaves %i in the end', (refill, damage, health) => {
  const lab = openLab(boxer({ damage }));
  lab.settings.refill = refill;
  press(lab, 'LP 5*400');
  expect(fighters(lab)[1].health).toBe(health);
});
