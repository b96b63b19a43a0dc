import { color } from '../../src/sheets/bitmap.js';
import type { Picture } from '../../src/sheets/source.js';
import type { Canvas } from './canvas.js';
import type { Figure } from './clip.js';

const TONES = 4;

/** One list of colours for each outfit, four to a material. */
export function palettesOf({ outfits }: Figure): Record<string, string[]> {
  const palettes = Object.entries(outfits).map(([outfit, ramps]) => {
    const colours = Object.entries({ ...outfits.default, ...ramps }).flatMap(([material, ramp]) => {
      if (material in outfits.default && /^(#[0-9a-f]{6} ){4}$/.test(`${ramp} `)) return ramp.split(' ');
      throw new Error(`Outfit "${outfit}": "${material}" must be a material of the default outfit, with four colours`);
    });
    // A view finds a pixel's place in the palette by its colour.
    const repeated = colours.find((colour, index) => colours.indexOf(colour) !== index);
    if (outfit === 'default' && repeated) throw new Error(`The default outfit uses ${repeated} twice`);
    return [outfit, colours];
  });
  return Object.fromEntries(palettes);
}

export function pixelOf(hex: string): number {
  const [red, green, blue] = Buffer.from(hex.slice(1), 'hex');
  return color(red, green, blue);
}

/** A drawing in the colours of one of the figure's palettes, trimmed to what it covers. */
export function pictureOf(canvas: Canvas, figure: Figure, palette: readonly string[]): Picture {
  const materials = Object.keys(figure.outfits.default);
  const colours = palette.map(pixelOf);
  const dots = canvas.list();
  const [xs, ys] = [dots.map(([x]) => x), dots.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.max(...ys)];
  const [width, height] = [Math.max(...xs) - left + 1, top - Math.min(...ys) + 1];
  const pixels = new Uint32Array(width * height);
  for (const [x, y, { material, tone }] of dots) {
    if (!materials.includes(material)) throw new Error(`The default outfit has no material "${material}"`);
    pixels[(top - y) * width + x - left] = colours[materials.indexOf(material) * TONES + tone];
  }
  return { bitmap: { width, height, pixels }, anchorX: -left, anchorY: top + 1 };
}
