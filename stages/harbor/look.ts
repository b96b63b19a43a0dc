import type { Art, StageLayer } from 'statedef';
import { FLOOR_ROWS } from '../floor.js';
import sheet from './sheet.json' with { type: 'json' };

/** Shared by the stage and its objects. */
export const art: Art = { sheet, pages: [new URL('./page-0.png', import.meta.url).href] };

export const layers: readonly StageLayer[] = [
  { sprite: 'sky', parallax: 0.04 },
  { sprite: 'clouds', parallax: 0.09 },
  { sprite: 'sea', parallax: 0.12 },
  { sprite: 'glitter', z: -3, parallax: 0.04 },
  { sprite: 'town', parallax: 0.12 },
  { sprite: 'gull.far', x: 96, z: 158, parallax: 0.2 },
  { sprite: 'shipping', parallax: 0.32 },
  { sprite: 'gull.near', x: -30, z: 172, parallax: 0.36 },
  { sprite: 'quay', parallax: 0.75 },
  ...FLOOR_ROWS,
];
