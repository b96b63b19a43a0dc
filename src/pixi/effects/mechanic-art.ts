import { CLEAR } from '../sprites/bitmap.js';
import { BLAZE, burst, dust, FIRE, glint, ICE, puffs, type Shader, type SparkArt, scatter, tone } from './spark-art.js';

const AIR = [0xffffff, 0xe0f0ff, 0xa8c8e8];
const GOLD = [0xffffff, 0xfff8c0, 0xffd84c, 0xf29a30];
const ROSE = [0xffffff, 0xffc0d0, 0xff3355, 0xa01040];
const LEAF = [0xffffff, 0xd8ffc0, 0x78e058, 0x309848];
const VIOLET = [0xf0e8ff, 0xb8a0f0, 0x7858c8];
const STEAM = [0xffffff, 0xffd0c8, 0xe88878];

/** The first that has a colour there. */
const layered =
  (...shaders: Shader[]): Shader =>
  (x, y, time) => {
    for (const shader of shaders) {
      const color = shader(x, y, time);
      if (color !== CLEAR) return color;
    }
    return CLEAR;
  };

const moved =
  (shader: Shader, right: number, down: number): Shader =>
  (x, y, time) =>
    shader(x - right, y - down, time);

/** What spread out, drawing in. */
const reversed =
  (shader: Shader): Shader =>
  (x, y, time) =>
    shader(x, y, 0.85 - time * 0.85);

/** An ellipse that widens to these radii, and thins as it does. */
function ring(ramp: readonly number[], across: number, up: number, thickness: number): Shader {
  return (x, y, time) => {
    const gap = Math.abs(Math.sqrt((x / across) ** 2 + (y / up) ** 2) - (0.3 + 0.62 * Math.sqrt(time)));
    return tone(ramp, (gap * Math.min(across, up)) / (thickness * (1 - 0.75 * time)) + time * 0.4);
  };
}

/** Lines side by side over `spread`, which shoot `length` along X and shrink. */
function streaks(ramp: readonly number[], count: number, spread: number, length: number): Shader {
  return (x, y, time) => {
    const line = Math.round((y / spread + 0.5) * (count - 1));
    if (line < 0 || line >= count || Math.abs(y - (line / (count - 1) - 0.5) * spread) > 0.6) return CLEAR;
    const head = (0.55 + 0.45 * scatter(line)) * (0.45 + 0.55 * time);
    return tone(ramp, (head - x / length) / (head * (1 - time) * 0.9));
  };
}

/** What pointed right, pointing up. */
const upward =
  (shader: Shader): Shader =>
  (x, y, time) =>
    shader(-y, x, time);

/** Arrowheads in a row, which point right and drift that way. */
function chevrons(ramp: readonly number[], count: number, size: number, drift: number): Shader {
  return (x, y, time) => {
    const behind = time * drift - x - Math.abs(y) * 0.7 + size / 2;
    const pitch = size * 0.6 + 2;
    if (Math.abs(y) > size || behind < 0 || behind >= count * pitch) return CLEAR;
    return tone(ramp, (behind % pitch) / (pitch * 0.6 * (1 - 0.7 * time)));
  };
}

/** Small shapes, each at `[x, y, size]` at a time. `depthOf` is below 1 inside a shape of size 1. */
function motes(
  ramp: readonly number[],
  count: number,
  depthOf: (x: number, y: number) => number,
  place: (index: number, time: number) => number[],
): Shader {
  return layered(
    ...Array.from({ length: count }, (_, i): Shader => {
      let [known, at] = [-1, [0, 0, 0]];
      return (x, y, time) => {
        if (time !== known) [known, at] = [time, place(i, time)];
        return tone(ramp, depthOf(Math.abs(x - Math.round(at[0])) / at[2], Math.abs(y - Math.round(at[1])) / at[2]));
      };
    }),
  );
}

const star = (x: number, y: number): number => (x ** 0.7 + y ** 0.7) ** 2;
const shard = (x: number, y: number): number => x * 1.5 + y;
const plus = (x: number, y: number): number => (Math.min(x, y) < 0.3 ? Math.max(x, y) : 1);

/** A third of a turn brings each star to the place of the next, so that one spark runs into another. */
const stars = motes(GOLD, 3, star, (i, time) => {
  const turn = ((i + time) * 2 * Math.PI) / 3;
  return [Math.cos(turn) * 15, Math.sin(turn) * 4 - 6, 6.5 + Math.sin(turn) * 1.5];
});

const shards = motes(ICE, 11, shard, (i, time) => {
  const [turn, flown] = [i * 2.4, 8 + Math.sqrt(time) * (16 + 16 * scatter(i))];
  return [
    Math.cos(turn) * flown,
    Math.sin(turn) * flown + time * time * 12,
    (5 + 5 * scatter(i + 5)) * (1 - time * 0.7),
  ];
});

const pluses = motes(LEAF, 4, plus, (i, time) => [
  (i - 1.5) * 10,
  16 - 22 * scatter(i) - time * 16,
  1 + 4 * Math.sin(Math.PI * (0.15 + 0.8 * time)),
]);

const hexagon: Shader = (x, y, time) => {
  const distance = Math.max(Math.abs(x) * 1.3, Math.abs(x) * 0.65 + Math.abs(y) * 0.866);
  return tone(LEAF, Math.abs(distance - 14 - 8 * time) / (3.5 - 2.5 * time) + time * 0.3);
};

const steam = puffs(STEAM, 4, (i, time) => [
  (i % 2 ? 1 : -1) * (6 + time * (5 + i * 3)),
  4 - i * 2 - time * 14,
  (3 + 2 * scatter(i)) * Math.sin(Math.PI * (0.2 + 0.75 * time)),
]);

/** A clock's face, for the time that slows. */
const dial: Shader = (x, y, time) => {
  const distance = Math.sqrt(x * x + y * y) / (0.3 + 0.62 * Math.sqrt(time)) / 60;
  const hour = (Math.atan2(y, x) * 6) / Math.PI + time;
  return distance > 0.72 && distance < 0.9 ? tone(ROSE, Math.abs(hour - Math.round(hour)) * 12 + time * 0.6) : CLEAR;
};

const bothWays =
  (shader: Shader): Shader =>
  (x, y, time) =>
    shader(Math.abs(x), y, time);

const CHEST = 0.55;

/** The sparks of `statedef/mechanics`. */
export const MECHANIC_SPARKS: Readonly<Record<string, SparkArt>> = {
  airDash: [layered(ring(AIR, 11, 34, 2.5), bothWays(streaks(AIR, 5, 44, 40))), 40, 7, CHEST],
  airTech: [layered(ring(ICE, 40, 40, 3), glint(AIR, 16)), 40, 7, CHEST],
  burst: [layered(ring(GOLD, 100, 110, 13), ring(BLAZE, 74, 82, 4), burst(FIRE, 90, 22)), 112, 9, CHEST],
  burstStart: [reversed(layered(ring(GOLD, 52, 52, 3), burst(GOLD, 40, 12))), 52, 6, CHEST],
  dizzy: [stars, 24, 8, 1],
  doubleJump: [layered(ring(AIR, 28, 8, 2), moved(ring(AIR, 16, 5, 1.5), 0, 7)), 28, 7],
  guardCrush: [layered(shards, ring(BLAZE, 30, 40, 3)), 48, 11],
  hitstunDecay: [moved(reversed(ring(VIOLET, 12, 12, 2.5)), 0, -10), 24, 8, 1],
  justDefend: [layered(hexagon, glint(LEAF, 12)), 28, 7],
  percentDamage: [steam, 26, 9, 1],
  proration: [
    moved(
      upward((x, y, time) => chevrons(VIOLET, 2, 6, 10)(-x, y, time)),
      0,
      -12,
    ),
    24,
    9,
    1,
  ],
  proximityGuard: [(x, y, time) => (x > 18 ? ring(ICE, 38, 36, 4)(x, y, 0.4 + time / 2) : CLEAR), 40, 6, CHEST],
  pushblock: [moved(chevrons(LEAF, 3, 17, 30), 26, 0), 66, 7, CHEST],
  quickRise: [layered(moved(upward(chevrons(AIR, 2, 10, 26)), 0, -14), dust), 46, 8],
  recoverableHealth: [pluses, 28, 12, CHEST],
  romanCancel: [layered(ring(ROSE, 60, 60, 5), dial), 60, 10, CHEST],
  run: [layered(moved(streaks(AIR, 4, 24, -44), 0, -18), moved(dust, -10, 0)), 44, 8],
  superJump: [layered(upward(streaks(AIR, 5, 32, 60)), ring(AIR, 36, 8, 2), dust), 60, 8],
};
