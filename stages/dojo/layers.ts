import type { StageLayer } from 'statedef';
import { FLOOR_ROWS } from '../floor.js';

export const layers: readonly StageLayer[] = [
  { sprite: 'sky', parallax: 0.08 },
  { sprite: 'mountain', parallax: 0.16 },
  { sprite: 'hills', parallax: 0.3 },
  { sprite: 'garden', parallax: 0.52 },
  ...[
    [-110, 158],
    [-70, 166],
  ].flatMap(([x, z], i) => [
    { sprite: i ? 'petal.far' : 'petal.near', x, z, parallax: 0.56 },
    { sprite: i ? 'petal.near' : 'petal.far', x: x + 24, z: z + 4, parallax: 0.62 },
  ]),
  { sprite: 'hall', parallax: 0.75 },
  ...FLOOR_ROWS,
  { sprite: 'sheen', parallax: 0.75 },
  ...[-300, -150, 150, 300].map((x) => ({ sprite: 'lantern', x, z: 168, parallax: 0.85 })),
];
