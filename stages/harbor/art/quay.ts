import { blend, modulo, noise, ramp, random, rough, steps } from '../../art/color.js';
import { backdrop, type Plate } from '../../art/plate.js';
import { FLOOR_BACK, FLOOR_FRONT, floorParallax } from '../../floor.js';

const IRON = [0x1c1c30, 0x34344c, 0x545068];
const SHADE = 0x201c38;
const SUNLIGHT = 0xf0a070;

function warehouse(plate: Plate): void {
  const bricks = [0x583444, 0x643c48, 0x70444c, 0x7c4c50];
  plate.polygon([-410, 36, -226, 36, -226, 196, -330, 248, -410, 208], (x, z) => {
    const [row, along] = [z >> 2, x + ((z >> 2) & 1) * 5];
    if (z % 4 === 0 || modulo(along, 10) === 0) return 0x482c40;
    return ramp(bricks, random(Math.floor(along / 10), row) * 0.6 + rough(x / 30, z / 30) * 0.4, 0, 0);
  });
  for (const [x, z] of [
    [-219, 193],
    [-420, 204],
  ]) {
    plate.line(x, z, -330, 249, IRON[0], 8);
    plate.line(x, z + 2, -330, 251, IRON[2], 3);
  }
  const stone = [0x443850, 0x68586c, 0x887078];
  for (const z of steps(36, 180, 9)) plate.slab(z % 2 ? -238 : -234, z, z % 2 ? 13 : 9, 9, stone);
  plate.slab(-374, 36, 98, 92, stone);
  plate.box(-368, 36, 86, 86, (x, z) =>
    z < 50 ? 0xb07848 : [0x243444, 0x344c58, 0x344c58, 0x44606c][z % 4] + (rough(x / 9, z / 16) > 0.68 ? 0x180000 : 0),
  );
  plate.slab(-369, 49, 88, 3, IRON);
  for (const x of [-384, -340, -296]) {
    plate.slab(x - 2, 143, 32, 36, stone);
    plate.box(x, 147, 28, 30, (px, z) => {
      if ((px - x) % 7 === 0 || (z - 147) % 10 === 0) return IRON[0];
      return random(Math.floor((px - x) / 7) + x, Math.floor((z - 147) / 10)) > 0.35 ? 0xd89858 : 0x906050;
    });
  }
  plate.oval(-330, 212, 13, 13, stone[1]);
  plate.oval(-330, 212, 10, 10, (_, z) => IRON[z % 3 ? 0 : 2]);
  plate.slab(-250, 36, 4, 164, IRON);
  plate.oval(-262, 96, 9, 9, (x, z) =>
    Math.hypot(x + 262.5 - 1, z - 95.5) < 5 ? undefined : x < -262 === z < 96 ? 0xb0a0a0 : 0xa84040,
  );
}

function container(plate: Plate, left: number, bottom: number, tones: readonly number[]): void {
  plate.slab(left, bottom, 124, 50, tones);
  plate.box(left + 5, bottom + 4, 114, 42, (x, z) => {
    const paint = tones[[0, 1, 1, 1, 2, 1][modulo(x - left, 6)]];
    const stripe = Math.abs(z - bottom - 31) < 4 && x > left + 14 && x < left + 66 && modulo(x + z, 13) < 9;
    if (rough(x / 5, z / 18) > 0.72) return blend(paint, 0x583030, 0.55);
    return stripe ? blend(paint, 0xd8c8c0, 0.45) : paint;
  });
  for (const x of [left, left + 119]) for (const z of [bottom, bottom + 45]) plate.slab(x, z, 5, 5, IRON);
}

function barrel(plate: Plate, x: number, tones: readonly number[]): void {
  plate.box(x, 36, 19, 28, (px, z) =>
    ramp(tones, 0.95 - Math.abs(px - x - 6) / 13 - ((z - 36) % 9 === 0 ? 0.5 : 0), px, z),
  );
}

function lamp(plate: Plate, x: number): void {
  plate.slab(x - 4, 36, 9, 16, IRON);
  plate.slab(x - 1, 52, 3, 104, IRON);
  plate.slab(x - 7, 148, 15, 2, IRON);
  plate.polygon([x - 3, 156, x + 4, 156, x + 7, 169, x - 6, 169], (px) => (px === x ? IRON[1] : 0xffe8a8));
  plate.polygon([x - 9, 169, x + 10, 169, x + 1, 177], IRON[1]);
}

export function quay(): Plate {
  const plate = backdrop(0.75, FLOOR_BACK, 260);
  for (const x of steps(-420, 420, 35)) plate.slab(x, 36, 35, 5, [0x383048, 0x584c60, 0x786470]);
  for (const x of steps(-175, 175, 70)) {
    if (x < 175) plate.line(x, 53, x + 70, 53, (px) => (px % 3 ? 0x78605c : 0x483c48), 2, 8);
    plate.slab(x - 4, 41, 9, 14, IRON);
    plate.oval(x + 0.5, 56, 7, 3, (_, z) => IRON[z > 55 ? 2 : 1]);
  }
  warehouse(plate);
  container(plate, 232, 36, [0x243850, 0x305068, 0x406478]);
  container(plate, 357, 36, [0x584030, 0x80603c, 0x987448]);
  container(plate, 262, 86, [0x502838, 0x783c44, 0x90504c]);
  container(plate, 387, 86, [0x243850, 0x305068, 0x406478]);
  container(plate, 318, 136, [0x284044, 0x385c54, 0x4c7060]);
  barrel(plate, 206, [0x40243c, 0x683444, 0x8c4c4c]);
  barrel(plate, -222, [0x242c48, 0x344464, 0x4c607c]);
  barrel(plate, -202, [0x242c48, 0x344464, 0x4c607c]);
  for (const x of [-150, 190]) lamp(plate, x);
  plate.line(-226, 178, -150, 150, IRON[0], 1, 9);
  plate.line(190, 150, 318, 184, IRON[0], 1, 12);
  plate.rim(0, 1, SUNLIGHT, 0.5).rim(1, 0, SUNLIGHT, 0.3).rim(-1, 0, SUNLIGHT, 0.2);
  return plate.wash(SHADE, (x, z) => (Math.abs(x) > 200 ? Math.max((80 - z) / 130, (Math.abs(x) - 280) / 420) : 0));
}

export function floor(): Plate {
  const plate = backdrop(floorParallax(FLOOR_FRONT), FLOOR_FRONT, FLOOR_BACK);
  const stones = [0x544860, 0x5c5068, 0x68586c, 0x746070];
  const rowAt = (z: number): number => Math.floor(14 / floorParallax(z));
  const stoneAt = (x: number, z: number): number => Math.floor(x / floorParallax(z) / 52 + rowAt(z) / 2);
  plate.fill((x, z) => {
    const across = x / floorParallax(z);
    if (z > 29 && z < 34) return modulo(across + z * 2, 28) < 14 && noise(x / 3, z) < 0.8 ? 0x9c7c50 : 0x383048;
    if (z === 22 || z === 14) return 0xa88888;
    if (z === 21 || z === 13 || z === 12) return 0x302840;
    const puddle = rough(across / 70 + 3, z / 9 + 7);
    if (puddle > 0.69 && z < 10) return puddle < 0.705 ? 0x443c58 : noise(x / 14, z) > 0.55 ? 0xa87480 : 0x886480;
    const stone = ramp(stones, random(stoneAt(x, z), rowAt(z)) * 0.6 + noise(across / 5, z / 1.5) * 0.4, 0, 0);
    if (rowAt(z) !== rowAt(z + 1) || stoneAt(x, z) !== stoneAt(x + 1, z)) return blend(stone, SHADE, 0.4);
    return rowAt(z) === rowAt(z + 2) ? stone : blend(stone, SUNLIGHT, 0.13);
  });
  plate.wash(SUNLIGHT, (x, z) => 0.24 - Math.hypot((x - 40) / 800, (z - 25) / 230), 16);
  return plate.wash(SHADE, (x, z) => Math.max((-z - 10) / 75, (Math.abs(x / floorParallax(z)) - 270) / 450));
}
