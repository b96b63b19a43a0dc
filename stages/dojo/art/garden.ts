import { noise, ramp, random, rough, steps } from '../../art/color.js';
import { backdrop, Plate } from '../../art/plate.js';

const NIGHT = [0x8a6890, 0x70598a, 0x564a80, 0x403c72, 0x303262, 0x242852];
const BLOSSOM = [0x58386a, 0x804c80, 0xa86898, 0xd090b0, 0xecc0d0];

export function sky(): Plate {
  const plate = backdrop(0.08, -20, 270);
  plate.fill((x, z) => ramp(NIGHT, (z - 92) / 115, x, z));
  for (const i of steps(0, 150))
    plate.dot((random(i, 1) - 0.5) * 530, 135 + random(i, 2) * 130, i % 4 ? 0x7878b0 : 0xd8d8f8);
  plate.wash(0xb8b0e0, (x, z) => 0.45 - Math.hypot(x - 52, z - 152) / 110);
  plate.oval(52, 152, 18, 18, (x, z) =>
    rough(x / 7, z / 6) > 0.56 ? 0xd8d4d0 : Math.hypot(x - 55, z - 155) > 18 ? 0xe0dcd4 : 0xf8f4dc,
  );
  const cloud = (x: number, z: number): number => rough(x / 60 + 4, z / 6) - Math.abs(z - 140) / 130;
  return plate.fill((x, z) => (cloud(x, z) < 0.54 ? undefined : cloud(x, z + 1) < 0.54 ? 0xa898c4 : 0x6c5c98));
}

export function mountain(): Plate {
  const plate = backdrop(0.16, 0, 165);
  return plate.fill((x, z) => {
    const away = Math.abs(x + 38);
    const peak = Math.min(152, 66 + 98 * Math.exp(-away / 78)) + rough(x / 7) * 3;
    if (z > Math.max(peak, 82 + rough(x / 45, 3) * 32)) return undefined;
    const gully = rough(((x + 38) / (175 - z)) * 7 + 30, z / 30);
    const lit = x + 38 + (gully - 0.5) * 60 > 0;
    if (z > 112 + gully * 30) return lit ? 0xc4bce0 : 0x8c88bc;
    return ramp(lit ? [0x6c588c, 0x544c84, 0x484478] : [0x6c588c, 0x484078, 0x343464], (z - 78) / 34, x, z);
  });
}

function pine(plate: Plate, x: number, z: number, height: number, color: number): void {
  for (const row of steps(0, height)) {
    const half = Math.floor((height - row) * 0.26 + (row % 3 === 0 ? 1 : 0));
    plate.box(x - half, z + row, 2 * half + 1, 1, color);
  }
}

export function hills(): Plate {
  const plate = backdrop(0.3, 0, 150);
  const crest = (x: number): number => 66 + rough(x / 60, 8) * 16 + 14 * Math.exp(-(((x - 88) / 50) ** 2));
  for (const storey of steps(0, 3)) {
    const [z, half] = [86 + storey * 10, 13 - storey * 1.5];
    plate.box(88 - half + 6, z, 2 * half - 12, 10, 0x383460);
    plate.box(87, z + 2, 2, 3, 0xe8a860);
    plate.polygon(
      [88 - half - 2, z + 8, 88 - half, z + 6, 88 + half, z + 6, 90 + half, z + 8, 92, z + 10, 84, z + 10],
      0x302c58,
    );
  }
  plate.box(87, 126, 1, 10, 0x302c58);
  plate.fill((x, z) => (z < crest(x) ? 0x3c3c68 : undefined));
  for (const x of steps(-310, 310, 4))
    pine(plate, x, Math.floor(crest(x)) - 4, 6 + Math.floor(random(x) * 8), 0x3c3c68);
  return plate.rim(1, 1, 0x6864a0, 0.5).wash(0x605488, (_, z) => (80 - z) / 24, 4);
}

/** A mass of leaves or blossom, lit from the moon's side. */
function clump(plate: Plate, x: number, z: number, radius: number, tones: readonly number[]): void {
  for (const i of steps(0, radius * 5)) {
    const [angle, reach] = [random(i, x) * 6.28, Math.sqrt(random(i, z + 500))];
    const [dx, dz] = [Math.cos(angle) * reach, Math.sin(angle) * reach];
    const tone = ramp(tones, 0.42 + dz * 0.42 + dx * 0.14 + (random(i, 7) - 0.5) * 0.25, 0, 0);
    plate.oval(x + dx * radius * 1.3, z + dz * radius * 0.7, 2.4, 1.6, tone);
  }
}

function stoneLantern(plate: Plate, x: number): void {
  const stone = [0x303050, 0x4c4c70, 0x6c6c90];
  plate.slab(x - 8, 38, 16, 6, stone);
  plate.slab(x - 3, 44, 7, 20, stone);
  plate.slab(x - 8, 64, 17, 4, stone);
  plate.slab(x - 6, 68, 13, 10, stone);
  plate.box(x - 3, 70, 7, 6, (px) => (px === x ? stone[0] : 0xe8a860));
  plate.polygon(
    [x - 13, 80, x - 10, 77, x + 11, 77, x + 14, 80, x + 5, 83, x, 87, x - 4, 83],
    (px) => stone[px > x ? 2 : 1],
  );
  plate.oval(x + 0.5, 88, 2, 2.5, stone[2]);
}

export function garden(): Plate {
  const plate = backdrop(0.52, -10, 230);
  plate.box(-360, -10, 720, 54, (x, z) => (noise(x / 9, z / 1.5) > 0.6 ? 0x383858 : 0x303050));
  plate.box(-360, 44, 720, 18, (x, z) => (z > 58 || x % 40 === 0 ? 0x383658 : 0x4c4870));
  plate.box(-360, 62, 720, 6, (x, z) => (z === 67 ? 0x585888 : x % 3 === 0 ? 0x242444 : 0x34345c));
  for (const x of steps(-340, 340, 31))
    clump(plate, x, 42, 9 + Math.floor(random(x) * 6), [0x1c2838, 0x243848, 0x2c4854, 0x3c5c64]);
  stoneLantern(plate, 84);
  const limbs = [
    [-112, 36, -104, 84, 11],
    [-104, 84, -116, 122, 9],
    [-116, 122, -104, 170, 6],
    [-106, 92, -84, 128, 5],
    [-84, 128, -62, 164, 4],
    [-62, 164, -24, 178, 2],
    [-116, 122, -160, 150, 5],
    [-160, 150, -196, 152, 3],
  ];
  for (const [x0, z0, x1, z1, thickness] of limbs) {
    plate.line(x0 + 1, z0, x1 + 1, z1, 0x584468, thickness, -2);
    plate.line(x0, z0, x1, z1, (x, z) => (noise(x / 2, z / 6) > 0.6 ? 0x30243c : 0x241c34), thickness, -2);
  }
  const crowns = [
    [-150, 178],
    [-110, 190],
    [-70, 190],
    [-32, 186],
    [-186, 160],
    [-134, 156],
    [-92, 166],
    [-58, 172],
    [-158, 140],
    [-108, 142],
    [-200, 142],
  ];
  for (const [x, z] of crowns) clump(plate, x, z, 13 + Math.floor(random(x, z) * 6), BLOSSOM);
  return plate;
}

export function petal(): Plate {
  return new Plate(0, 0, 2, 2).fill((x, z) => (x === 0 && z === 1 ? undefined : BLOSSOM[3 + z]));
}
