import { defineAttachment, defineObject, defineState, sceneOf, spawn } from 'statedef';
import { describe, expect, test } from 'vitest';
import { ANIMATIONS, character, duel, run } from '../support/fixtures.js';

const looks = { animations: ANIMATIONS, states: [defineState({ id: 0 })] };
const flames = defineAttachment({ name: 'Flames', ...looks });
const crate = defineObject({ name: 'Crate', solid: false, ...looks, uses: [flames] });

const posing = (id, order) => ({ id, components: { animation: { play: 'idle', ...order } } });
const states = [
  posing(1000, { renderPriority: 5 }),
  posing(1010, { renderPosition: 3 }),
  { id: 1020, addons: [spawn(0, crate, { x: -100 })] },
];
const begin = () => duel(...['P1', 'P2'].map((name) => character(states, { name, uses: [flames] })));
const backToFront = (match) => sceneOf(match).actors.map(({ name }) => name);
const burn = (fighter) => fighter.edit((self) => self.enemy.attach(flames));

describe('an attachment is drawn just in front of its host', () => {
  test('when the second fighter burns the first', () => {
    const { match, p2 } = begin();
    burn(p2);
    expect(backToFront(match)).toEqual(['P2', 'P1', 'Flames']);
  });

  test('when the first burns the second', () => {
    const { match, p1 } = begin();
    burn(p1);
    expect(backToFront(match)).toEqual(['P2', 'Flames', 'P1']);
  });

  test.each([
    ['a render priority', 1000, ['P2', 'P1', 'Flames']],
    ["another team's level", 1010, ['P1', 'Flames', 'P2']],
  ])('when the host takes %s', (_, id, order) => {
    const { match, p1 } = begin();
    p1.attach(flames);
    p1.changeState(id);
    expect(backToFront(match)).toEqual(order);
  });

  test('when the host is an object', () => {
    const { match, p1 } = begin();
    p1.changeState(1020);
    run(match, 2);
    match.actors[2].attach(flames);
    expect(backToFront(match)).toEqual(['P2', 'Crate', 'Flames', 'P1']);
  });

  test('when the host has a teammate', () => {
    const [front, back, enemy] = ['Front', 'Back', 'Enemy'].map((name) => character([], { name, uses: [flames] }));
    const { match } = duel(front, enemy, { teams: [[front, back], [enemy]], positions: [-25, -60, 25] });
    match.fighters[1].attach(flames);
    expect(backToFront(match)).toEqual(['Enemy', 'Back', 'Flames', 'Front']);
  });
});
