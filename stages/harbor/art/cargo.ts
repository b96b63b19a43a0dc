import { modulo, noise, ramp, random, steps } from '../../art/color.js';
import { Plate } from '../../art/plate.js';

const PINE = [0x6c4430, 0xa87444, 0xd8a868];
const STEEL = [0x343850, 0x646c88, 0xa0a8b8];
const OUTLINE = 0x20141c;

/** 40 by 40, outlined like a fighter so that it reads as part of the fight. */
export function crate(cracked: boolean): Plate {
  const plate = new Plate(-20, 0, 20, 40).fill(OUTLINE);
  plate.box(-19, 1, 38, 38, (x, z) =>
    modulo(x, 7) === 3 ? 0x503028 : ramp([0x7c5034, 0x8c5c38, 0x9c6840], noise(x, z / 9), 0, 0),
  );
  plate.line(-15, 4, 15, 34, PINE[0], 7);
  plate.line(-15, 5, 15, 35, PINE[2], 5);
  plate.line(-14, 5, 15, 34, PINE[1], 4);
  for (const x of [-19, 13]) plate.slab(x, 1, 6, 38, PINE);
  for (const z of [1, 33]) plate.slab(-19, z, 38, 6, PINE);
  for (const x of [-19, 12]) {
    for (const z of [1, 32]) {
      plate.slab(x, z, 7, 7, STEEL);
      plate.dot(x + 3, z + 3, OUTLINE);
    }
  }
  if (!cracked) return plate;
  for (const [x0, z0, x1, z1] of [
    [-3, 39, 1, 29],
    [1, 29, -4, 22],
    [-4, 22, 3, 13],
    [3, 13, 0, 5],
    [-4, 22, -13, 19],
    [1, 29, 10, 24],
  ]) {
    plate.line(x0 + 1, z0, x1 + 1, z1, PINE[2], 2);
    plate.line(x0, z0, x1, z1, OUTLINE, 2);
  }
  return plate;
}

/** The crate's planks, `time` of the way from bursting apart to lying on the ground. */
export function splinters(time: number): Plate {
  const plate = new Plate(-62, 0, 62, 68);
  for (const i of steps(0, 11)) {
    const side = (i % 4) - 1.5;
    const x = side * 10 + (side * 18 + (random(i, 1) - 0.5) * 16) * time;
    const z = 3 + (5 + (i >> 2) * 13) * (1 - time * time) + 100 * (0.3 + random(i, 2) * 0.7) * time * (1 - time);
    const angle = (random(i, 3) - 0.5) * 9 * (1 - time);
    const [dx, dz] = [Math.cos(angle), Math.sin(angle)].map((part) => part * (3 + random(i, 4) * 6));
    plate.line(x - dx, z - dz, x + dx, z + dz, OUTLINE, 6);
    plate.line(x - dx, z - dz, x + dx, z + dz, PINE[1], 4);
    plate.line(x - dx, z - dz + 1, x + dx, z + dz + 1, PINE[2]);
  }
  return plate;
}

/** A steel deck, 72 by 8, with or without the cables that it hangs from. */
export function deck(hung: boolean): Plate {
  const plate = new Plate(-36, 0, 36, hung ? 380 : 8);
  if (hung) {
    for (const x of [-33, 32]) plate.line(x, 8, 0, 118, (_, z) => STEEL[z % 3 ? 0 : 1]);
    plate.box(-1, 124, 2, 256, (x, z) => STEEL[modulo(x + z, 3) ? 0 : 1]);
    plate.oval(0, 124, 6, 8, OUTLINE);
    plate.oval(0, 124, 5, 7, (x) => (x < 1 ? 0xe8b840 : 0xa87830));
    plate.oval(0, 125, 2, 2, STEEL[0]);
  }
  plate.box(-36, 0, 72, 8, OUTLINE);
  plate.box(-35, 1, 70, 4, (x, z) => (modulo(x + z, 10) < 5 ? 0xe8b840 : 0x302838));
  plate.box(-35, 5, 70, 2, (_, z) => STEEL[z - 4]);
  return plate;
}
