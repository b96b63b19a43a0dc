import { blend, dither, modulo, noise, ramp, random, rough, steps } from '../../art/color.js';
import { backdrop, Plate } from '../../art/plate.js';
import { FLOOR_BACK, FLOOR_FRONT, floorParallax } from '../../floor.js';
import { drum, plaque, scroll, swordStand, tagBoard, WOOD } from './furniture.js';

const GRAIN = [0x2c1820, 0x3c2026, 0x4c2a2a, 0x603830, 0x784834];
const DARK = 0x140c18;
const LINTEL = 180;

function beam(plate: Plate, z: number, height: number): void {
  plate.box(plate.left, z, plate.width, height, (x, row) => {
    if (row === z + height - 1) return DARK;
    return row === z ? GRAIN[4] : ramp(GRAIN, 0.6 - (row - z) / height / 2.5 + (noise(x / 30, row) - 0.5) * 0.45, 0, 0);
  });
}

function pillar(plate: Plate, x: number): void {
  plate.box(x - 9, FLOOR_BACK, 18, 320, DARK);
  plate.box(x - 8, FLOOR_BACK, 16, 320, (px, z) => {
    const round = 0.75 - Math.abs(px - x + 3 * Math.sign(x)) / 14;
    return ramp(GRAIN, round + (noise(px, z / 24) - 0.5) * 0.4, 0, 0);
  });
  plate.slab(x - 10, FLOOR_BACK, 20, 9, [0x242030, 0x3c3848, 0x585468]);
  plate.oval(x, LINTEL + 4, 4, 4, (px, z) => (px - x < z - LINTEL - 4 ? 0xc0a058 : 0x806034));
}

/** Two paper doors, lit from behind, with the shadow of bamboo on them. */
function doors(plate: Plate, left: number): void {
  const shadows = new Plate(left, 60, left + 112, LINTEL);
  for (const stalk of steps(0, 2)) {
    const [foot, lean] = [left + 18 + stalk * 34 + random(stalk, left) * 12, (random(left, stalk) - 0.5) * 22];
    shadows.line(foot, 60, foot + lean, LINTEL, (_, z) => (modulo(z + stalk * 9, 26) ? 1 : undefined), 3);
    for (const leaf of steps(0, 8)) {
      const z = 118 + Math.floor(leaf / 3) * 24 + stalk * 5;
      const [x, dx] = [foot + (lean * (z - 60)) / 120, (random(leaf + left, stalk) - 0.5) * 44];
      const dz = -3 - (leaf % 3) * 6;
      shadows.polygon([x, z, x + dx / 2, z + dz / 2 + 3, x + dx, z + dz, x + dx / 2, z + dz / 2 - 2], 1);
    }
  }
  const paper = [0x644848, 0x7c5a50, 0x967058, 0xb08860, 0xc8a470, 0xdcbc84];
  plate.box(left, 60, 112, LINTEL - 60, (x, z) => {
    const light = 1.05 - Math.hypot((x - left - 56) / 130, (z - 152) / 100);
    return ramp(paper, light - (shadows.at(x, z) ? 0.22 : 0), x, z);
  });
  for (const door of [left, left + 56]) {
    for (const x of steps(door + 14, door + 42, 14)) plate.box(x, 60, 1, 120, 0x5c3c38);
    for (const z of steps(77, 170, 17)) plate.box(door, z, 56, 1, 0x5c3c38);
    plate.slab(door, FLOOR_BACK, 56, 26, WOOD);
    plate.slab(door + 5, FLOOR_BACK + 6, 46, 15, [WOOD[2], GRAIN[1], WOOD[0]]);
    for (const x of [door, door + 53]) plate.slab(x, FLOOR_BACK, 3, LINTEL - FLOOR_BACK, WOOD);
  }
}

function plaster(plate: Plate, left: number, bottom: number, width: number, height: number): void {
  plate.box(left, bottom, width, height, (x, z) =>
    ramp([0x584048, 0x644c50, 0x705854], rough(x / 26, z / 20) * 0.8 + 0.1, x, z),
  );
}

export function hall(): Plate {
  const plate = backdrop(0.75, FLOOR_BACK, 350);
  for (const x of steps(-126, 126, 28)) plate.slab(x - 2, FLOOR_BACK, 4, 18, WOOD);
  for (const z of [FLOOR_BACK, 44, 53]) plate.slab(-130, z, 260, 3, WOOD);
  for (const left of [-410, 260]) {
    plaster(plate, left, FLOOR_BACK, 150, 150);
    for (const x of steps(left, left + 140, 10)) plate.slab(x, FLOOR_BACK, 10, 26, GRAIN);
    plate.slab(left, 61, 150, 4, WOOD);
  }
  for (const left of [-254, 142]) doors(plate, left);
  scroll(plate, -332);
  swordStand(plate, -332);
  tagBoard(plate, 332);
  drum(plate, 332);

  plate.box(plate.left, LINTEL, plate.width, 32, (x, z) => {
    const slat = modulo(x + z, 10) < 2 || modulo(x - z, 10) < 2;
    return slat ? GRAIN[2] : Math.abs(x) < 134 ? 0x282c58 : Math.abs(x) < 260 ? 0x946844 : DARK;
  });
  plaster(plate, plate.left, 212, plate.width, 140);
  for (const x of steps(-390, 390, 65)) plate.slab(x - 3, 212, 6, 140, WOOD);
  for (const x of [-398, -262, -134, 134, 262, 398]) pillar(plate, x);
  beam(plate, LINTEL - 2, 10);
  beam(plate, 209, 9);
  beam(plate, 252, 18);
  for (const x of steps(-390, 390, 26)) plate.slab(x - 4, 270, 9, 9, WOOD);
  beam(plate, 279, 8);
  for (const x of [-398, -262, -134, 134, 262, 398])
    plate.oval(x, LINTEL + 3, 3, 3, (px) => (px < x ? 0xc0a058 : 0x806034));
  plaque(plate);
  return plate.wash(DARK, (x, z) => Math.max((z - 195) / 125, (Math.abs(x) - 290) / 330, (75 - z) / 150));
}

export function floor(): Plate {
  const plate = backdrop(floorParallax(FLOOR_FRONT), FLOOR_FRONT, FLOOR_BACK);
  const boards = [0x40242a, 0x4c2c2c, 0x58342e, 0x643c30, 0x724834];
  const boardAt = (x: number, z: number): number => Math.floor(x / floorParallax(z) / 30 + 0.5);
  const lengthAt = (board: number, z: number): number => Math.floor(3.2 / floorParallax(z) + random(board));
  plate.fill((x, z) => {
    const board = boardAt(x, z);
    const length = lengthAt(board, z);
    const grain = noise(x / floorParallax(z) / 2.5, z / 22 + board * 3);
    const wood = ramp(boards, 0.25 + random(board, length) * 0.35 + grain * 0.3, 0, 0);
    if (board !== boardAt(x + 1, z) || length !== lengthAt(board, z + 1)) return blend(wood, DARK, 0.4);
    return board === boardAt(x - 1, z) ? wood : blend(wood, 0xc08858, 0.14);
  });
  return plate.wash(DARK, (x, z) =>
    Math.max((z - 26) / 26, (-z - 12) / 70, (Math.abs(x / floorParallax(z)) - 330) / 500),
  );
}

/** The hall and the night beyond it, upside down and fading, to lie over the floor. */
export function sheen(wall: Plate): Plate {
  const plate = backdrop(0.75, FLOOR_FRONT, FLOOR_BACK);
  return plate.each((x, z) => {
    const depth = FLOOR_BACK - z;
    const ripple = Math.round((noise(z, 5) - 0.5) * depth * 0.07);
    const color = wall.at(x + ripple, Math.floor(FLOOR_BACK + depth * 1.9)) ?? 0x8078c0;
    plate.dot(x, z, color, dither((1 - depth / 84) * 6, x, z) * 0.065);
  });
}
