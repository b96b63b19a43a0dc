import { modulo, noise, ramp, random, rough, steps } from '../../art/color.js';
import { backdrop, Plate } from '../../art/plate.js';

const DUSK = [0xf8c878, 0xf0a468, 0xe08468, 0xc06c74, 0x98587c, 0x70487c, 0x503c70, 0x383464];
const WATER = [0xb8787c, 0x906880, 0x6c587c, 0x505074, 0x3c4468, 0x303858];
const HORIZON = 104;
const SUN = 46;

export function sky(): Plate {
  const plate = backdrop(0.04, HORIZON - 30, 262);
  plate.fill((x, z) => ramp(DUSK, (z - HORIZON) / 150 + Math.abs(x - SUN) / 1300, x, z));
  plate.wash(0xffe0a0, (x, z) => 0.7 - Math.hypot(x - SUN, (z - 122) * 1.3) / 75);
  plate.oval(SUN, 122, 21, 20, (x, z) =>
    z === 108 || z === 112 ? undefined : ramp([0xffd888, 0xffecb0, 0xfff8dc], (z - 104) / 28, x, z),
  );
  return plate;
}

export function clouds(): Plate {
  const density = (x: number, z: number): number =>
    rough(x / 95 + 11, Math.log(z - 100) * 7) + noise(x / 7, z / 4) * 0.05 - Math.max(0, 138 - z, z - 235) / 110;
  return backdrop(0.09, 120, 275).fill((x, z) => {
    if (density(x, z) < 0.6) return undefined;
    const height = (z - 125) / 110 + Math.abs(x - SUN) / 900;
    if (density(x, z - 1) < 0.6) return ramp([0xffe8a8, 0xf8b880, 0xe08c78, 0xb06c7c], height, x, z);
    if (density(x, z - 3) < 0.6) return ramp([0xf0a070, 0xd88070, 0xa86078, 0x805078], height, x, z);
    return ramp([0xc87470, 0x9c5c78, 0x6c4874, 0x483868], height, x, z);
  });
}

export function sea(): Plate {
  const plate = backdrop(0.12, -30, HORIZON);
  return plate.fill((x, z) => {
    const depth = HORIZON - z;
    const swell = noise(x / (6 + depth / 3), z) - 0.5;
    return ramp(WATER, Math.sqrt(depth / 85) + swell * 0.26 + Math.abs(x - SUN) / 1500 - 0.08, 0, 0);
  });
}

/** The sun's path on the water, at one of four moments. */
export function glitter(moment: number): Plate {
  return new Plate(SUN - 60, 30, SUN + 60, HORIZON).fill((x, z) => {
    const depth = HORIZON - z;
    const wave = noise(x / (4 + depth / 7) + Math.sin(moment * 1.571 + z * 2) * 0.45, z + 40);
    const shine = wave - Math.abs(x - SUN) / (40 + depth * 0.9) - depth / 230;
    return shine < 0.36 ? undefined : ramp([0xb07c80, 0xe09878, 0xf8c888], (shine - 0.36) * 3 - depth / 120, 0, 0);
  });
}

/** The town across the bay, and the lighthouse. */
export function town(): Plate {
  const plate = backdrop(0.12, HORIZON - 2, 170);
  const hill = (x: number): number => HORIZON + Math.min(34, (-x - 10) / 5) * (0.5 + rough(x / 50, 2) * 0.8);
  plate.fill((x, z) => (z < hill(x) ? 0xa4647c : undefined));
  for (const x of steps(-274, -30, 7)) {
    const height = Math.floor(3 + random(x, 3) ** 2 * Math.min(30, -x / 5));
    plate.box(x, HORIZON - 1, 6 + (x & 1) * 2, height, (px, z) =>
      px & 1 && z % 3 === 0 && random(px, z) > 0.78 ? 0xf8c880 : x % 3 ? 0x845478 : 0x784c74,
    );
  }
  plate.fill((x, z) =>
    x > 112 && z < HORIZON - 2 + Math.min(9, (x - 112) / 3) * (0.5 + rough(x / 14)) ? 0x784c74 : undefined,
  );
  plate.polygon([137, 106, 147, 106, 145, 134, 139, 134], (x, z) =>
    modulo(z, 12) < 6 ? 0x984c64 : x < 141 ? 0xe8b098 : 0xb08490,
  );
  plate.box(137, 134, 10, 1, 0x583c64);
  plate.box(139, 135, 6, 4, 0xfff0b8);
  plate.polygon([137, 139, 147, 139, 142, 144], 0x583c64);
  return plate;
}

function gantry(plate: Plate, x: number): void {
  const steel = 0x5c3c60;
  for (const leg of [x, x + 34]) plate.box(leg, 84, 3, 76, steel);
  for (const z of [106, 132]) {
    plate.box(x, z, 36, 2, steel);
    plate.line(x, z, x + 34, z + 26, steel);
    plate.line(x + 34, z, x, z + 26, steel);
  }
  for (const z of [158, 165]) plate.box(x - 62, z, 122, 2, steel);
  for (const left of steps(x - 62, x + 48, 10)) {
    plate.line(left, 159, left + 5, 165, steel);
    plate.line(left + 5, 165, left + 10, 159, steel);
  }
  for (const foot of [x + 2, x + 34]) plate.line(foot, 166, x + 10, 194, steel, 2);
  for (const end of [x - 58, x - 28, x + 58]) plate.line(x + 10, 194, end, 167, steel);
  plate.box(x + 36, 166, 18, 8, steel);
  plate.box(x - 36, 151, 10, 7, steel);
  plate.box(x - 35, 153, 3, 3, 0xf8c880);
  plate.box(x - 29, 126, 1, 26, steel);
  plate.box(x - 34, 124, 11, 2, steel);
  plate.box(x + 10, 195, 2, 2, 0xff5848);
}

function freighter(plate: Plate, x: number): void {
  const cargo = [0x7c4860, 0x4c5474, 0x8c6060, 0x58486c];
  for (const column of steps(0, 6)) {
    for (const tier of steps(0, 1 + Math.floor(random(column, 4) * 2))) {
      const color = cargo[Math.floor(random(column, tier) * 4)];
      plate.box(x + 48 + column * 17, 96 + tier * 7, 16, 6, (px) => (px & 1 ? color : color - 0x080808));
    }
  }
  plate.box(x + 18, 128, 9, 14, (_, z) => (z > 135 && z < 139 ? 0xb07070 : 0x48385c));
  plate.box(x + 10, 96, 32, 32, (px, z) =>
    z % 7 === 0 ? 0x685478 : z % 7 === 4 && px % 4 === 0 ? 0xf0c080 : 0x907490,
  );
  plate.box(x + 7, 128, 39, 2, 0x685478);
  for (const [mast, z] of [
    [36, 130],
    [178, 102],
  ])
    plate.box(x + mast, z, 1, 22, 0x48385c);
  plate.line(x + 36, 150, x + 178, 123, 0x684870, 1, 6);
  plate.polygon([x, 97, x + 166, 97, x + 170, 103, x + 196, 104, x + 180, 76, x + 6, 76], (_, z) =>
    z < 80 ? 0x60344c : z === 93 ? 0x706084 : 0x383454,
  );
  for (const port of steps(x + 20, x + 160, 14)) plate.dot(port, 88, 0xb08878);
  plate.oval(x + 178, 96, 2, 2, 0x24243c);
}

export function shipping(): Plate {
  const plate = backdrop(0.32, 56, 200);
  freighter(plate, -236);
  for (const x of [196, 290]) gantry(plate, x);
  plate.box(168, 80, 160, 6, 0x483858);
  for (const x of steps(170, 320, 8)) plate.box(x, 76, 2, 4, 0x302c4c);
  plate.rim(0, 1, 0xe89878, 0.45);
  return plate.each((x, z) => {
    const mirrored = z < 76 && plate.at(x + Math.round(noise(z, 3) * 6 - 3), 76 + (76 - z)) !== undefined;
    if (mirrored && noise(x / 9, z) > (76 - z) / 24) plate.dot(x, z, 0x242444, 0.5);
  });
}

/** `lift` is how far its wing tips are raised. */
export function gull(lift: number): Plate {
  const plate = new Plate(-6, -3, 7, 5);
  for (const side of [-1, 1]) {
    plate.line(0, 0, side * 2, 1 + Math.max(0, lift) / 3, 0x503860);
    plate.line(side * 2, 1 + Math.max(0, lift) / 3, side * 5, lift, 0x503860);
  }
  return plate;
}
