import { Base } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, dummy, run, stepsUntil, strike } from '../support/fixtures.js';
import { fight, thrower } from './arena.js';

const BACKWARD = { damage: 10, launch: { x: -10, z: 8 } };
const BEHIND = { held: { x: -40 } };

/** How far the victim moves in the first five ticks of a bounce. */
function rebound(match, victim, bounce) {
  stepsUntil(match, () => victim.stateId === bounce);
  const { x } = victim;
  run(match, 5);
  return victim.x - x;
}

describe.each([1, -1])('a flight goes where it was sent, and rebounds from what it meets (side %i)', (side) => {
  function thrown(blow, x, hold = BEHIND) {
    const game = fight([[thrower(blow, hold)], [dummy]], [x * side, (x + 40) * side]);
    game.p1.changeState(800);
    return game;
  }

  test("a back throw rebounds from the stage's wall", () => {
    const { match, p2 } = thrown({ ...BACKWARD, wallBounce: true }, -300);
    expect(rebound(match, p2, Base.wallBounce)).toBe(15 * side);
  });

  test("a back throw rebounds from the camera's wall", () => {
    const { match, p2 } = thrown({ damage: 10, launch: { x: -25, z: 8 }, wallBounce: true }, 300);
    expect(rebound(match, p2, Base.wallBounce)).toBe(15 * side);
  });

  test('a strike that sends its victim overhead makes it rebound', () => {
    const scoop = character([strike(1100, { launch: { x: -4, z: 20 }, wallBounce: true })]);
    const { match, p1, p2 } = fight([[scoop], [dummy]], [-380 * side, -330 * side]);
    p1.changeState(1100);
    expect(rebound(match, p2, Base.wallBounce)).toBe(15 * side);
  });

  test('a ground bounce carries on the way that the flight went', () => {
    const { match, p2 } = thrown({ damage: 10, launch: { x: -4, z: 8 }, groundBounce: true }, 0);
    expect(rebound(match, p2, Base.groundBounce)).toBe(-5 * side);
  });

  test('a forward throw rebounds as before', () => {
    const { match, p2 } = thrown({ damage: 10, launch: { x: 10, z: 8 }, wallBounce: true }, 300, {});
    expect(rebound(match, p2, Base.wallBounce)).toBe(-15 * side);
  });

  test.each([-485, -484.5, -470])('a back throw from %d gives its victim the corner', (x) => {
    const { match, p1, p2 } = thrown(BACKWARD, x);
    stepsUntil(match, () => p2.stateId === Base.lying);
    expect([p2.x, p1.x]).toEqual([-485 * side, -455 * side]);
  });

  test('so does one whose thrower turns round first', () => {
    const turning = { throwing: { onEnter: (self) => self.turn() } };
    const { match, p1, p2 } = thrown({ damage: 10, launch: { x: 10, z: 8 } }, -485, turning);
    stepsUntil(match, () => p2.stateId === Base.lying);
    expect([p2.x, p1.x]).toEqual([-485 * side, -455 * side]);
  });
});
