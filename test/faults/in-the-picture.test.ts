import { after, Base } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, dummy, run } from '../support/fixtures.js';
import { busy, fight, thrower } from './arena.js';

/** How far each fighter's body sticks out of the picture. */
const overhang = (match) => match.fighters.map(({ x }) => Math.max(0, Math.abs(x - match.cameraX) - 225.001));

describe.each([1, -1])('fighters who are screenBound end up in the picture (side %i)', (side) => {
  const apart = [-200 * side, 200 * side];

  test('after a teleport', () => {
    const { match, p1 } = fight([[dummy], [dummy]], apart);
    p1.edit((self) => self.setPosition(self.x - 250 * side, 0));
    run(match, 60);
    expect(overhang(match)).toEqual([0, 0]);
  });

  test('after both teleport', () => {
    const { match } = fight([[dummy], [dummy]], apart);
    for (const fighter of match.fighters) fighter.edit((self) => self.setPosition(self.x * 2, 0));
    run(match, 60);
    expect(overhang(match)).toEqual([0, 0]);
  });

  test('after a start that is wider than the camera', () => {
    const { match } = fight([[dummy], [dummy]], [-400 * side, 400 * side]);
    run(match, 60);
    expect(overhang(match)).toEqual([0, 0]);
  });

  test('after a state that switches the bound off', () => {
    const retreat = {
      id: 1000,
      components: { ...busy, moveX: { speed: 12, direction: 'backward' } },
      addons: [after(20, Base.idle)],
      onEnter: (self) => {
        self.screenBound = false;
      },
    };
    const { match, p1 } = fight([[character([retreat])], [dummy]], apart);
    p1.changeState(1000);
    run(match, 20 + 60);
    expect(overhang(match)).toEqual([0, 0]);
  });

  test('after a throw that holds its victim far away', () => {
    const { match, p1 } = fight([[thrower({ damage: 10 }, { held: { x: 700 } })], [dummy]], [-400 * side, -360 * side]);
    p1.changeState(800);
    run(match, 200);
    expect(overhang(match)).toEqual([0, 0]);
  });

  test('after one of three teleports', () => {
    const { match, p1 } = fight([[dummy], [dummy, dummy]], [...apart, 100 * side]);
    p1.edit((self) => self.setPosition(-480 * side, 0));
    run(match, 60);
    expect(overhang(match)).toEqual([0, 0, 0]);
  });

  test('a teleport that the camera can follow moves nobody else', () => {
    const { match, p1, p2 } = fight([[dummy], [dummy]], [-50 * side, 50 * side]);
    p1.edit((self) => self.setPosition(-350 * side, 0));
    run(match, 60);
    expect([p1.x, p2.x, match.cameraX]).toEqual([-350 * side, 50 * side, -150 * side]);
  });
});
