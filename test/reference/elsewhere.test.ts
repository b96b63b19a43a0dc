import { describe, expect, test } from 'vitest';
import { kungFuMan, play, SAMPLES, setUp } from './exchange.js';
import { CORNER } from './kfm/screen.js';

// Situations that no trace records. What is expected is worked out from his numbers and M.U.G.E.N's rules.

const NORMALS = [
  { input: 'x', action: 200, damage: 23, pause: 8, slidetime: 5, hittime: 11, velocity: 4 },
  { input: 'y', action: 210, damage: 57, pause: 12, slidetime: 12, hittime: 16, velocity: 5.5 },
  { input: 'a', action: 230, damage: 26, pause: 12, slidetime: 10, hittime: 14, velocity: 5 },
  { input: 'b', action: 240, damage: 63, pause: 12, slidetime: 12, hittime: 17, velocity: 6 },
];

const range = (first, last, step = 1) =>
  Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, i) => first + i * step);

/** How far a speed carries under a friction, in at most some ticks. Below 1 px a tick it stops. */
const glide = (speed, friction, ticks = 99) =>
  speed < 1 || ticks === 0 ? 0 : speed + glide(speed * friction, friction, ticks - 1);

const contactOf = (run) => run.findIndex(([, victim]) => victim.state >= 5000 || victim.state === 150);
const freeAfter = (run, tick) => run.findIndex(([, victim], i) => i > tick && victim.control) - tick;

/** The farthest that an action's hit boxes touch a standing enemy from. */
function reachOf(action) {
  const { animations } = kungFuMan().character.options;
  const hits = animations[action].frames.flatMap(({ hit = [] }) => hit);
  const pairs = hits.flatMap((hit) => animations[0].frames[0].hurt.map((hurt) => [hit, hurt]));
  const level = pairs.filter(([hit, hurt]) => hit[1] <= hurt[3] && hurt[1] <= hit[3]);
  return Math.floor(Math.max(...level.map(([hit, hurt]) => hit[2] + hurt[2])));
}

describe.skipIf(SAMPLES === '').each([1, -1])('Kung Fu Man, facing %i', (side) => {
  describe.each(NORMALS)('$input', ({ input, action, damage, pause, slidetime, hittime, velocity }) => {
    const exchange = { side, ticks: 70, p1: input };

    test('hits alike from every distance within its reach, and misses beyond it', () => {
      const reach = reachOf(action);
      for (const distance of [...range(48, reach, 5), reach]) {
        const run = play({ ...exchange, distance });
        const [, victim] = run.at(-1);
        expect([victim.life, freeAfter(run, contactOf(run))], `at ${distance}`).toEqual([
          1000 - damage,
          pause + hittime + 2,
        ]);
        // From `slidetime` on, the victim brakes harder.
        const rest = velocity * 0.85 ** slidetime;
        const slide =
          glide(velocity, 0.85, slidetime) + (rest < 1 ? 0 : rest * 0.6 + glide(rest * 0.6 * 0.85, 0.51) * 0.6);
        expect(victim.x - distance / 2, `at ${distance}`).toBeCloseTo(slide, 1);
      }
      expect(contactOf(play({ ...exchange, distance: reach + 1 }))).toBe(-1);
    });

    test.each([48, 52, 56])('is guarded for its slidetime from %i px', (distance) => {
      const run = play({ ...exchange, distance, p2: '5 4*40' });
      expect([run.at(-1)[1].life, freeAfter(run, contactOf(run))]).toEqual([1000, pause + slidetime + 1]);
    });

    test.each([
      ['a hit', ''],
      ['a guard', '4*40'],
    ])('pushes the attacker out of the corner after %s', (_, p2) => {
      const run = play({ ...exchange, distance: 50, middle: CORNER - 25, p2 });
      const contact = contactOf(run);
      const recoil = run[contact][0].x - run[contact + pause + 8][0].x;
      expect(recoil).toBeCloseTo(glide(velocity * 1.3, 0.7), 1);
      expect(run.at(-1)[1].x).toBe(CORNER);
    });
  });

  test('the palm knocks down where less than 40 px are left between the bodies after its 35 px of steps', () => {
    const nearUpTo = 35 + 16 + 16 + 39;
    for (const distance of [...range(40, 35 + reachOf(1000), 6), nearUpTo, nearUpTo + 1]) {
      const run = play({ side, distance, ticks: 120, p1: '2 3 6x' });
      const fell = run.some(([, victim]) => victim.state === 5100);
      expect([run.at(-1)[1].life, fell], `at ${distance}`).toEqual(distance <= nearUpTo ? [910, true] : [915, false]);
    }
  });

  test('an attack from the air does not push the attacker out of the corner', () => {
    const run = play({ side, distance: 40, middle: CORNER - 20, ticks: 90, p1: '8*2 5*28 b' });
    expect(run.at(-1).map(({ x, life }) => [x, life])).toEqual([
      [CORNER - 40, 1000],
      [CORNER, 930],
    ]);
  });

  test.each([
    ['backward', '6y', -1],
    ['forward', '6y 6', 1],
  ])('a throw %s does its damage anywhere, and leaves the victim on the stage', (_, p1, way) => {
    for (const middle of [16 - CORNER, 0, CORNER - 16]) {
      const run = play({ side, distance: 32, middle, ticks: 200, p1 });
      const [thrower, victim] = run.at(-1);
      expect([victim.life, victim.control, thrower.control], `at ${middle}`).toEqual([922, true, true]);
      expect(Math.max(...run.flat().map(({ x }) => Math.abs(x)))).toBeLessThanOrEqual(CORNER);
      if (middle === 0) expect(Math.sign(victim.x - thrower.x)).toBe(way);
    }
  });
});

const TOKENS = [
  ...['5*6', '6*14', '6*14', '4*10', '1*10', '2*5', '7*3', '8*3', '9*3', '6 5 6*12', '4 5 4'],
  ...['x', 'y', 'a', 'b', '2*2 2x', '2*2 2y', '2*2 2a', '2*2 2b', '6x', '6y', '4y'],
  ...['2 3 6x', '6 2 3x', '6 5 6a 5*14 a', '2 3 6 2 3 6x'],
];

function mashing(seed) {
  let state = seed;
  const pick = () => {
    state = (state * 48_271) % 2_147_483_647;
    return TOKENS[state % TOKENS.length];
  };
  const script = () => Array.from({ length: 120 }, pick).join(' ');
  return { distance: 60, middle: (seed % 3) * 110, power: 1000, ticks: 1300, p1: script(), p2: script() };
}

describe.skipIf(SAMPLES === '').each(range(1, 6))('Kung Fu Man under random inputs, seed %i', (seed) => {
  const exchange = mashing(seed);

  test('plays alike mirrored and as either player, and ends up free or knocked out', () => {
    const run = play(exchange);
    expect(play({ ...exchange, side: -1 })).toEqual(run);
    expect(play({ ...exchange, swapped: true })).toEqual(run);
    expect(run.at(-1).some(({ life }) => life < 1000)).toBe(true);
    for (const { state, life } of run.at(-1)) expect(state).toBe(life > 0 ? 0 : 5150);
  });

  test('replays the same after a rollback', () => {
    const { match, inputs } = setUp({ ...exchange, ticks: 600 });
    for (let tick = 0; tick < inputs.length; tick += 8) {
      const snapshot = match.save();
      const ahead = () =>
        inputs.slice(tick, tick + 8).map((words) => {
          match.step(words);
          return match.checksum();
        });
      const first = ahead();
      match.load(snapshot);
      expect(ahead()).toEqual(first);
    }
  });
});
