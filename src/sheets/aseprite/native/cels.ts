import { type Bitmap, color, type Rect } from '../../bitmap.js';
import { checkCount, LIMITS } from '../../limits.js';
import { ImportError, quote } from '../../notes.js';
import type { Job } from '../../source.js';
import { inflate } from './bytes.js';
import type { Cel, Document, Layer, Stored, TileMasks, Tileset } from './document.js';

/** Decodes cels to true colour, on request, so that hidden layers cost nothing. */
export class CelDecoder {
  /** Linked cels mostly follow each other, so each layer's last image is worth keeping. */
  private readonly last = new Map<Layer, { stored: Stored; palette: Uint32Array; bitmap: Bitmap }>();
  private readonly tiles = new Map<Tileset, Buffer>();

  constructor(
    private readonly document: Document,
    private readonly job: Job,
  ) {}

  /** Where a cel lies on the canvas. Throws if it is too large to decode. */
  rectOf({ layer, x, y, stored }: Cel): Rect {
    const tileset = stored.masks && this.tilesetOf(layer, stored);
    const [w, h] = [stored.width * (tileset?.width ?? 1), stored.height * (tileset?.tileHeight ?? 1)];
    checkCount(stored.place, w * h, LIMITS.imagePixels, `pixels (${w}×${h})`);
    return { x, y, w, h };
  }

  decode(cel: Cel, palette: Uint32Array): Bitmap {
    const { layer, stored } = cel;
    const known = this.last.get(layer);
    if (known?.stored === stored && known.palette === palette) return known.bitmap;
    const { w: width, h: height } = this.rectOf(cel);
    this.job.budget.takeBytes(stored.place, (width * height - (known?.bitmap.pixels.length ?? 0)) * 4);
    const bitmap = { width, height, pixels: new Uint32Array(width * height) };
    const colorAt = this.reader(layer, palette);
    if (stored.masks) this.layTiles(cel, stored.masks, bitmap, colorAt);
    else {
      const bytes = unpack(stored, this.document.bytesPerPixel);
      for (let at = 0; at < bitmap.pixels.length; at++) bitmap.pixels[at] = colorAt(bytes, at);
    }
    this.last.set(layer, { stored, palette, bitmap });
    return bitmap;
  }

  private reader(layer: Layer, palette: Uint32Array): (bytes: Buffer, at: number) => number {
    const { bytesPerPixel, clearIndex } = this.document;
    if (bytesPerPixel === 4) return (bytes, at) => bytes.readUInt32LE(at * 4);
    if (bytesPerPixel === 2)
      return (bytes, at) => color(bytes[at * 2], bytes[at * 2], bytes[at * 2], bytes[at * 2 + 1]);
    return (bytes, at) => (bytes[at] === clearIndex && !layer.isBackground ? 0 : palette[bytes[at]]);
  }

  private tilesetOf(layer: Layer, { place }: Stored): Tileset {
    const tileset = this.document.tilesets.get(layer.tileset ?? -1);
    if (tileset) return tileset;
    throw new ImportError(place, `the tiles of the layer ${quote(layer.name)} are not in this file`);
  }

  private layTiles(
    { layer, stored }: Cel,
    masks: TileMasks,
    to: Bitmap,
    colorAt: (bytes: Buffer, at: number) => number,
  ) {
    const tileset = this.tilesetOf(layer, stored);
    const { width, tileHeight: height, count } = tileset;
    const { bytesPerPixel } = this.document;
    if (!this.tiles.has(tileset)) this.job.budget.takeBytes(tileset.place, width * tileset.height * bytesPerPixel);
    const tiles = this.tiles.get(tileset) ?? unpack(tileset, bytesPerPixel);
    this.tiles.set(tileset, tiles);
    const entries = unpack(stored, masks.bytes);
    for (let cell = 0; cell < stored.width * stored.height; cell++) {
      const entry = entries.readUIntLE(cell * masks.bytes, masks.bytes);
      const tile = (entry & masks.id) >>> 0;
      if (tile >= count || (tile === 0 && tileset.firstIsEmpty)) continue;
      const corner = Math.floor(cell / stored.width) * height * to.width + (cell % stored.width) * width;
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          const across = entry & masks.flipX ? width - 1 - x : x;
          const down = entry & masks.flipY ? height - 1 - y : y;
          const [column, row] = entry & masks.diagonal ? [down, across] : [across, down];
          if (column >= width || row >= height) continue;
          to.pixels[corner + y * to.width + x] = colorAt(tiles, (tile * height + row) * width + column);
        }
      }
    }
  }
}

function unpack({ place, width, height, data, packed }: Stored, bytesEach: number): Buffer {
  const length = width * height * bytesEach;
  if (packed && length > 0) return inflate(place, data, length);
  if (data.length < length) throw new ImportError(place, `its pixels fill ${data.length} of ${length} bytes`);
  return data;
}
