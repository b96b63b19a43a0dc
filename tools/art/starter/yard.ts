import { blend, modulo, noise, ramp, random, rough, steps } from '../../../stages/art/color.js';
import { Plate } from '../../../stages/art/plate.js';

/** All layers are of one size, so that an editor can stack them. It is a stage of 900 pixels, with room to shake. */
const [HALF, BOTTOM, TOP] = [458, -38, 282];
const layer = (): Plate => new Plate(-HALF, BOTTOM, HALF, TOP);

const [WALL_FOOT, WALL_TOP] = [26, 74];
const SKY = [0xe4ecdc, 0xc8e4e4, 0xa8d4e4, 0x8cc0e4, 0x74acdc, 0x6098d4];
const LEAVES = [0x27493f, 0x33604a, 0x477a52, 0x64975a, 0x8fb768];
const STONE = [0x434a5c, 0x5b6478, 0x687286, 0x778194];
const TIMBER = [0x3c2a26, 0x62432f, 0x85603e];

function sky(): Plate {
  const plate = layer().fill((x, z) => ramp(SKY, (z - 95) / 165, x, z));
  const clouds = [
    [-400, 190, 40],
    [-250, 160, 30],
    [-140, 186, 46],
    [30, 158, 26],
    [160, 182, 52],
    [330, 164, 36],
  ];
  for (const [x, z, size] of clouds) {
    for (const [lift, color] of [0xc4d8ec, 0xf8fbf8].entries()) {
      for (const i of steps(-3, 3)) {
        const radius = size * (0.36 - Math.abs(i) * 0.07 + random(i, x) * 0.1);
        const paint = (_: number, row: number) => (row >= z + 3 * lift ? color : undefined);
        plate.oval(x + i * size * 0.3 + lift, z + radius * 0.3 + lift, radius * 1.25, radius, paint);
      }
    }
  }
  return plate;
}

function hills(): Plate {
  const plate = layer();
  const peak = (x: number): number => 84 + rough(x / 80 + 20, 3) * 78;
  plate.fill((x, z) => {
    if (z > peak(x)) return undefined;
    const drift = x + (peak(x) - z) * 0.7 + noise(z / 5, x / 30) * 8;
    return peak(drift + 5) < peak(drift - 5) ? 0x9dbbd2 : 0x88a8c8;
  });
  plate.wash(0xc8e0e0, (_, z) => (122 - z) / 50, 5);
  const crest = (x: number): number => 78 + noise(x / 70 + 40, 7) * 30 + noise(x / 4) * 2;
  return plate.fill((x, z) => (z > crest(x) ? undefined : z > crest(x) - 2 ? 0x94bca0 : 0x78a494));
}

function tree(plate: Plate, x: number, height: number): void {
  const bark = (px: number): number => TIMBER[px > x ? 1 : 0];
  plate.line(x, 20, x + 2, height - 10, bark, 7);
  for (const side of [-1, 1]) plate.line(x, height - 42, x + 22 * side, height - 14, bark, 3);
  const crowns = [
    [-26, -12, 17],
    [27, -10, 17],
    [-13, 12, 19],
    [14, 14, 18],
    [0, -6, 19],
  ];
  for (const [dx, dz, radius] of crowns) foliage(plate, x + dx, height + dz, radius);
}

/** A mass of leaves, lit from above and from the right. */
function foliage(plate: Plate, x: number, z: number, radius: number): void {
  plate.oval(x, z - 1, radius * 1.15, radius * 0.85, LEAVES[0]);
  for (const i of steps(0, radius * 9)) {
    const [angle, reach] = [random(i, x) * 6.28, Math.sqrt(random(i, z + 500))];
    const [dx, dz] = [Math.cos(angle) * reach, Math.sin(angle) * reach];
    const tone = ramp(LEAVES, 0.5 + dz * 0.42 + dx * 0.18 + (random(i, 7) - 0.5) * 0.2, 0, 0);
    plate.oval(x + dx * radius * 1.15, z + dz * radius * 0.85, 3, 2, tone);
  }
}

function trees(): Plate {
  const plate = layer();
  for (const [x, height] of [
    [-420, 132],
    [-318, 146],
    [-186, 134],
    [204, 142],
    [306, 126],
    [410, 144],
  ])
    tree(plate, x, height);
  for (const x of steps(-HALF, HALF, 27))
    foliage(plate, x, 66 + Math.floor(random(x) * 9), 12 + Math.floor(random(x, 2) * 6));
  return plate.wash(0x9cc4c0, () => 0.2, 5);
}

function wall(plate: Plate): void {
  plate.box(-HALF, WALL_FOOT, 2 * HALF, WALL_TOP - WALL_FOOT, (x, z) => {
    const course = Math.floor((z - WALL_FOOT) / 12);
    const along = x + course * 13 + 1000;
    const [across, up] = [along % 30, (z - WALL_FOOT) % 12];
    if (across === 0 || up === 11) return STONE[0];
    const tone = STONE[1 + Math.floor(random(Math.floor(along / 30), course) * 2)];
    if (noise(x / 9, z / 4) * 22 > z - WALL_FOOT + 9) return 0x506c58;
    return up === 10 || across === 29 ? blend(tone, 0xffffff, 0.1) : tone;
  });
  plate.box(-HALF, WALL_TOP - 3, 2 * HALF, 3, STONE[0]);
  for (const x of steps(-HALF - 2, HALF, 23)) plate.slab(x, WALL_TOP, 23, 6, [STONE[0], 0x8e97a6, 0xb4bcc4]);
}

/** A pole with a banner in one player's colour. */
function banner(plate: Plate, x: number, [dark, base]: readonly number[]): void {
  plate.slab(x - 2, WALL_FOOT - 2, 4, 140, TIMBER);
  plate.slab(x - 14, 154, 28, 3, TIMBER);
  plate.oval(x, 166, 3, 3, 0xe0b858);
  const cloth = (px: number, z: number): number => {
    const fromMiddle = Math.hypot(px + 0.5 - x, z - 134);
    if (Math.abs(fromMiddle - 5.5) < 1.2 || z === 150) return 0xeae6d8;
    return Math.abs(px + 0.5 - x) > 10 || z > 151 ? dark : base;
  };
  plate.polygon([x - 12, 154, x + 12, 154, x + 12, 102, x, 111, x - 12, 102], cloth);
}

function ground(): Plate {
  const plate = layer();
  // Flagstones, whose rows grow toward the viewer.
  const edges = [WALL_FOOT, 20, 12, 2, -10, -24, BOTTOM - 3];
  plate.box(-HALF, BOTTOM, 2 * HALF, WALL_FOOT - BOTTOM, (x, z) => {
    const row = edges.findLastIndex((edge) => z < edge);
    const width = 40 + row * 7;
    const along = x + row * 23;
    if (z === edges[row] - 1 || modulo(along, width) === 0) return noise(x / 6, z) > 0.72 ? 0x66805a : 0x77705f;
    const tone = [0x9c937e, 0xa39a84, 0x978f7c][Math.floor(random(Math.floor(along / width), row) * 3)];
    if (z === edges[row] - 2) return blend(tone, 0xfff8e0, 0.18);
    return noise(x / 3, z / 1.2) > 0.84 ? blend(tone, 0x60584c, 0.18) : tone;
  });
  plate.wash(0x343850, (_, z) => (z > 17 ? 0.3 : 0));
  wall(plate);
  for (const x of steps(-HALF, HALF, 3))
    if (noise(x / 14, 5) > 0.55)
      plate.line(x, WALL_FOOT - 1, x + random(x) * 4 - 2, WALL_FOOT + 1 + random(x, 1) * 5, LEAVES[2 + modulo(x, 2)]);
  for (const x of [130, 370]) {
    banner(plate, -x, [0x2c4c88, 0x3c6cb4]);
    banner(plate, x, [0x842c34, 0xb44440]);
  }
  return plate;
}

/** The layers of the stage that a new project starts with, by their files' names, from back to front. */
export const yard = (): Record<string, Plate> => ({
  '1-sky': sky(),
  '2-hills': hills(),
  '3-trees': trees(),
  '4-ground': ground(),
});
