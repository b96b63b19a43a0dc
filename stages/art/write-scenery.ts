import { fileURLToPath } from 'node:url';
import type { Animation } from '../../src/define/animation.js';
import { SHEET_VERSION } from '../../src/define/sheet.js';
import { writeSheet } from '../../src/sheets/files/output.js';
import { pack } from '../../src/sheets/pack.js';
import { FLOOR_ROWS } from '../floor.js';
import type { Plate } from './plate.js';

/** A stage's drawings. */
export interface Scenery {
  readonly plates: Readonly<Record<string, Plate>>;
  /** Painted in perspective; it is cut into one sprite for each of `FLOOR_ROWS`. */
  readonly floor: Plate;
  readonly animations: Readonly<Record<string, Animation>>;
}

/** Packs the drawings and writes `sheet.json` and its pages into `folder`. */
export function writeScenery(folder: URL, { plates, floor, animations }: Scenery): void {
  const out = fileURLToPath(folder);
  const pictures = Object.entries({ ...plates, floor }).map(([name, { width, height, data, left, top }]) => {
    const bitmap = { width, height, pixels: new Uint32Array(data.buffer) };
    return [name, { bitmap, anchorX: -left, anchorY: top }] as const;
  });
  const packing = pack(out, new Map(pictures));
  const { floor: whole, ...sprites } = packing.sprites;
  for (const { sprite, z } of FLOOR_ROWS) {
    // Each row overlaps the next, as a rising camera pulls them apart.
    sprites[sprite] = { ...whole, y: whole.y + floor.top - z, height: Math.min(3, z - floor.bottom), anchorY: 0 };
  }
  // A layer names a sprite, and plays the animation of the same name.
  for (const [name, { frames }] of Object.entries(animations)) sprites[name] ??= sprites[frames[0].sprite ?? ''];
  writeSheet(out, { version: SHEET_VERSION, pages: packing.pages, sprites, animations }, packing.paintPage);
}
