import fc from 'fast-check';
import { Input } from 'statedef';
import { dojo, rook, vesper } from 'statedef/roster';
import { expect, test } from 'vitest';
import { checksum, fighters, openLab, press } from './rig.js';

test('any order of seeks restores the checksum of each tick', () => {
  const lab = openLab(rook, { second: vesper, stage: dojo });
  lab.opponent.set({ mode: 'cpu', level: 'hard' });
  const sums = [checksum(lab)];
  for (const word of fc.sample(fc.nat(1023), { seed: 1, numRuns: 600 })) {
    lab.tick([word, 0]);
    sums.push(checksum(lab));
  }
  const restores = (tick) => {
    lab.transport.seek(tick);
    return checksum(lab) === sums[tick];
  };
  fc.assert(fc.property(fc.nat(600), restores), { seed: 2, numRuns: 300 });
});

test('a press takes over from a playing recording, and undo goes round the recordings', () => {
  const lab = openLab();
  const length = () => lab.session.take.inputs.length;
  press(lab, '5*10 LP 5*89');
  lab.transport.seek(5);
  lab.transport.togglePause();
  press(lab, '5*3 2*20');
  expect([length(), fighters(lab)[1].health]).toEqual([28, 1000]);
  expect(lab.session.take.eventsIn(0, 100).map(({ type }) => type)).not.toContain('hit');
  lab.undo();
  expect([length(), lab.session.take.tick]).toEqual([100, 8]);
  lab.undo();
  expect(length()).toBe(28);
});

test('a pause ignores presses, and a step records what is held', () => {
  const lab = openLab();
  lab.transport.togglePause();
  press(lab, 'LP 5*5');
  expect(lab.session.take.tick).toBe(0);
  lab.transport.step(4, [Input.LP]);
  expect(fighters(lab)[1].health).toBe(970);
  lab.transport.step(-1, []);
  expect(fighters(lab)[1].health).toBe(1000);
});

test('a loop repeats its range and adds nothing', () => {
  const lab = openLab();
  press(lab, '5*30');
  expect(() => lab.transport.mark('from')).toThrow('at least one tick');
  lab.transport.seek(12);
  lab.transport.mark('to');
  lab.transport.seek(10);
  lab.transport.mark('from');
  lab.transport.togglePause();
  const ticks = Array.from({ length: 6 }, () => press(lab, '5') ?? lab.session.take.tick);
  expect([ticks, lab.session.take.inputs.length]).toEqual([[11, 12, 10, 11, 12, 10], 30]);
});

test('leaving the window holds the moment until the next press', () => {
  const lab = openLab();
  press(lab, '5*10');
  lab.lookAway();
  press(lab, '5*50 6');
  expect(lab.session.take.tick).toBe(11);
});
