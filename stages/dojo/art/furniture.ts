import { clamp, dither, modulo, noise, ramp, steps } from '../../art/color.js';
import { Plate } from '../../art/plate.js';

export const WOOD = [0x24141c, 0x48282a, 0x684034];
const LACQUER = [0x38141c, 0x682028, 0x943830];
const BRASS = [0x68482c, 0xa07c3c, 0xd8b868];
const INK = 0x30242c;

/** A circle in one stroke of a brush, heavy at the start and dry at the end. */
function brushCircle(plate: Plate, x: number, z: number, radius: number): void {
  for (const i of steps(0, 90)) {
    const angle = 4.2 - (i / 90) * 5.7;
    const size = 2.4 - i / 60;
    plate.oval(x + Math.cos(angle) * radius, z + Math.sin(angle) * radius, size, size, INK);
  }
}

export function scroll(plate: Plate, x: number): void {
  plate.line(x - 14, 166, x, 176, INK);
  plate.line(x + 14, 166, x, 176, INK);
  plate.box(x - 17, 92, 38, 72, 0x48343c);
  plate.slab(x - 19, 94, 38, 72, [0x283440, 0x38505c, 0x4c6870]);
  plate.box(x - 15, 103, 30, 55, 0xc0ac8c);
  brushCircle(plate, x, 140, 10);
  for (const i of steps(0, 3)) plate.line(x + 6, 122 - i * 4, x + 9 - (i % 2) * 4, 120 - i * 4, INK);
  plate.box(x - 11, 107, 4, 4, LACQUER[2]);
  for (const z of [92, 165]) plate.slab(x - 22, z, 44, 3, WOOD);
}

export function swordStand(plate: Plate, x: number): void {
  plate.slab(x - 34, 36, 68, 9, WOOD);
  for (const dx of [-15, 12]) plate.slab(x + dx, 45, 4, 28, WOOD);
  for (const [z, half] of [
    [56, 30],
    [67, 23],
  ]) {
    plate.line(x - half, z, x + half, z, LACQUER[1], 2, -2);
    plate.line(x - half + 13, z + 3, x + half, z + 1, LACQUER[2], 1, -1);
    plate.line(x - half, z, x - half + 11, z + 1, (px) => (px % 2 ? INK : 0xa89c90), 2);
    plate.box(x - half + 12, z - 1, 2, 6, BRASS[2]);
  }
}

export function drum(plate: Plate, x: number): void {
  for (const side of [-1, 1]) {
    plate.line(x + side * 26, 38, x - side * 14, 74, WOOD[0], 6);
    plate.line(x + side * 26, 39, x - side * 14, 75, WOOD[2], 3);
  }
  plate.slab(x - 32, 36, 64, 5, WOOD);
  plate.oval(x, 90, 31, 31, (px, z) => ramp(LACQUER, 0.5 + (z - 90 - px + x) / 60, px, z));
  plate.oval(x, 90, 25, 25, WOOD[0]);
  plate.oval(x, 90, 24, 24, (px, z) => ramp([0x806850, 0x9c8464, 0xb49c78], 0.55 + (z - 90 - px + x) / 60, px, z));
  for (const i of steps(0, 19))
    plate.box(x - 1 + Math.cos(i * 0.314) * 28, 89 + Math.sin(i * 0.314) * 28, 2, 2, BRASS[1]);
  for (const arm of steps(0, 2)) {
    for (const i of steps(0, 30)) {
      const [angle, reach, size] = [arm * 2.094 + i * 0.075, 7 + i * 0.3, 5 - i * 0.145];
      plate.oval(x + Math.cos(angle) * reach, 90 + Math.sin(angle) * reach, size, size, LACQUER[1]);
    }
  }
}

/** The pupils' name tags. */
export function tagBoard(plate: Plate, x: number): void {
  plate.slab(x - 37, 132, 75, 38, WOOD);
  for (const z of [135, 152]) {
    for (const left of steps(x - 34, x + 30, 7)) {
      if (noise(left, z) > 0.85) continue;
      plate.slab(left, z, 6, 15, [0x785c44, 0x9c8058, 0xb09868]);
      plate.box(left + 2, z + 3, 2, 9, (px, pz) => (noise(px, pz) > 0.4 ? INK : undefined));
    }
  }
}

export function plaque(plate: Plate): void {
  plate.slab(-34, 186, 68, 25, BRASS);
  plate.slab(-31, 189, 62, 19, [0x342028, 0x20141c, 0x140c14]);
  plate.polygon([-13, 192, 0, 206, 13, 192, 9, 192, 0, 201, -9, 192], BRASS[2]);
  plate.oval(0, 194, 2.5, 2.5, LACQUER[2]);
  for (const x of [-27, 16]) for (const z of [194, 198, 202]) plate.box(x, z, 11, 1, BRASS[1]);
}

/** A paper lantern on its cord, in a halo. `flame` is how brightly it burns, about 1. */
export function lantern(flame: number): Plate {
  const plate = new Plate(-36, -36, 36, 200);
  plate.each((x, z) => plate.dot(x, z, 0xffa850, dither(clamp(1 - Math.hypot(x, z) / (34 * flame)) * 4, x, z) * 0.07));
  plate.box(0, 16, 1, 184, WOOD[0]);
  const paper = [0x982828, 0xc84830, 0xe87838, 0xf8b058, 0xffe098];
  plate.oval(0, 0, 12, 16, (x, z) =>
    ramp(paper, flame * 1.1 - Math.hypot(x / 12, (z + 2) / 17) - (modulo(z, 4) ? 0 : 0.17), x, z),
  );
  for (const z of [-17, 14]) plate.slab(-6, z, 12, 4, WOOD);
  plate.box(-1, -27, 3, 10, (x) => LACQUER[x === 0 ? 2 : 1]);
  return plate;
}
