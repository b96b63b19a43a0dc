import fc from 'fast-check';
import { Input } from 'statedef';
import { play } from 'statedef/vitest';
import { expect, test } from 'vitest';
import { tokenOf } from '../../src/replay/index.js';
import { scriptOf, stick } from '../../src/replay/script/spelling.js';
import { dummy } from '../support/fixtures.js';

test('directions before a button are joined into a motion', () => {
  expect(scriptOf([stick(2) | Input.MK, 0, 0, stick(2), stick(3), stick(6) | Input.HP])).toBe('2MK 5*2 236HP');
});

test('a script plays back as the presses that it was written from', () => {
  const buttons = fc.constantFrom(0, 0, 0, 0, 0, 0, Input.LP, Input.LP | Input.HK, Input.Taunt);
  const press = fc.tuple(fc.integer({ min: 1, max: 9 }), buttons).map(([numpad, held]) => stick(numpad) | held);
  const property = fc.property(fc.array(press, { maxLength: 40, size: 'max' }), (presses) => {
    const setup = { teams: [[dummy], [dummy]], distance: 400, ticks: presses.length, syncTest: false };
    const { ticks } = play({ ...setup, p1: scriptOf(presses) });
    expect(ticks.slice(1).map(({ inputs }) => inputs[0])).toEqual(presses.map((word) => tokenOf(word, 1)));
  });
  fc.assert(property, { seed: 1 });
});
