import { attack, Base, Input, onAnimationEnd } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, dummy, ofType, run, swing } from '../support/fixtures.js';
import { busy, fight } from './arena.js';

function contacts(attacks, { type = 'hit', distance = 69, inputs = [] } = {}) {
  const state = {
    id: 1100,
    type: 'attack',
    components: { ...busy, animation: 'long' },
    addons: [...attacks.map(attack), onAnimationEnd(Base.idle)],
  };
  const fighter = character([state], { animations: { long: swing(0, 12, 5, [[15, 20, 160, 70]]) } });
  const { match, p1 } = fight([[fighter], [dummy]], [0, distance]);
  p1.changeState(1100);
  return ofType(run(match, 100, inputs), type).map(({ value }) => value);
}

const isFar = (self) => self.distance > 70;

describe('one swing lands once', () => {
  test('when pushback makes a condition true', () => {
    expect(contacts([{ damage: 40 }, { damage: 90, when: isFar }])).toEqual([40]);
  });

  test('when pushback makes it false', () => {
    expect(contacts([{ damage: 40 }, { damage: 90, when: (self) => !isFar(self) }])).toEqual([90]);
  });

  test('when both attacks have a condition', () => {
    const attacks = [
      { damage: 40, when: (self) => !isFar(self) },
      { damage: 90, when: isFar },
    ];
    expect(contacts(attacks)).toEqual([40]);
  });

  test('when a condition comes and goes', () => {
    expect(contacts([{ damage: 40 }, { damage: 90, when: (self) => self.stateTime % 2 === 1 }])).toEqual([40]);
  });

  test('when both share a window', () => {
    const window = [0, 8];
    expect(
      contacts([
        { damage: 40, window },
        { damage: 90, window, when: isFar },
      ]),
    ).toEqual([40]);
  });

  test('when it is blocked', () => {
    const attacks = [
      { damage: 40, chip: 4 },
      { damage: 90, chip: 9, when: (self) => self.distance > 74 },
    ];
    expect(contacts(attacks, { type: 'block', inputs: [0, Input.Right] })).toEqual([4]);
  });

  test('a swing of two hits lands twice', () => {
    expect(
      contacts([
        { damage: 40, hits: 2 },
        { damage: 90, hits: 2, when: isFar },
      ]),
    ).toEqual([40, 90]);
  });

  test('the condition still chooses the attack', () => {
    expect(contacts([{ damage: 40 }, { damage: 90, when: isFar }], { distance: 71 })).toEqual([90]);
  });

  test('attacks in separate windows are separate hits', () => {
    const attacks = [
      { damage: 40, window: [0, 3] },
      { damage: 90, window: [4, 8], when: isFar },
    ];
    expect(contacts(attacks)).toEqual([40, 90]);
  });
});
