import { basename, dirname, join } from 'node:path';
import { type Bitmap, blank, cut } from '../bitmap.js';
import { locate } from '../files/inputs.js';
import type { Json } from '../files/json.js';
import { decodePng, pngProfile, pngSize } from '../files/png.js';
import { noteProfile } from '../files/profile.js';
import { checkCount, LIMITS } from '../limits.js';
import { quote } from '../notes.js';
import type { Canvas, Job } from '../source.js';

/** One entry of the `frames` that Aseprite and TexturePacker both write. */
export interface AtlasFrame {
  readonly name: string;
  readonly json: Json;
  /** Upright, and as trimmed by the exporter. */
  readonly bitmap: Bitmap;
  readonly canvas: Canvas;
}

/** Cuts `frames`, a hash or an array, from the image that `meta` describes. */
export function readFrames(file: string, frames: Json, meta: Json, job: Job): AtlasFrame[] {
  const entries = frames.isArray
    ? frames.items().map((json, index) => [json.get('filename').optional?.string() ?? `${index}`, json] as const)
    : frames.entries();
  if (entries.length === 0) frames.fail('there are no frames; expected an Aseprite or TexturePacker export');
  checkCount(frames.place, entries.length, LIMITS.sprites, 'sprites');
  const { imageFile, bytes } = findImage(file, meta, job);
  const image = decodePng(imageFile, bytes);
  noteProfile(pngProfile(bytes), job.notes);

  return entries.map(([name, json]) => {
    const area = json.get('frame');
    const [x, y, w, h] = ['x', 'y', 'w', 'h'].map((key) => area.get(key).integer(0));
    const rotated = json.get('rotated').optional?.boolean() ?? false;
    if (x + (rotated ? h : w) > image.width || y + (rotated ? w : h) > image.height) {
      area.fail(`${w}×${h} pixels at ${x}, ${y} lie outside ${imageFile}, which is ${image.width}×${image.height}`);
    }
    job.budget.takeSprite(area.place, w, h, 4);
    const trim = json.get('spriteSourceSize').optional;
    const canvas = json.get('sourceSize').optional;
    // Aseprite's inner padding grows `frame` on all sides, but not the trim rectangle.
    const padding = Math.max(0, w - (trim?.get('w').optional?.number() ?? w)) / 2;
    return {
      name,
      json,
      bitmap: w * h > 0 ? cut(image, { x, y, w, h }, rotated) : blank(),
      canvas: {
        left: (trim?.get('x').number() ?? 0) - padding,
        top: (trim?.get('y').number() ?? 0) - padding,
        width: canvas?.get('w').number(0) ?? w,
        height: canvas?.get('h').number(0) ?? h,
      },
    };
  });
}

/** The image that `meta.image` names, or the one named like the JSON file. The stated size decides between them. */
function findImage(file: string, meta: Json, { inputs, notes }: Job): { imageFile: string; bytes: Buffer } {
  const written = meta.get('image').optional?.string() ?? '';
  const stem = basename(file).replace(/\.[^.]*$/, '');
  const names = [...new Set([written, `${stem}.png`, `${stem.replace(/\.[^.]*$/, '')}.png`])].filter(Boolean);
  const found = [...new Set(names.flatMap((name) => locate(dirname(file), name) ?? []))];
  if (found.length === 0) meta.get('image').fail(`found no image; looked for ${names.map(quote).join(', ')}`);

  const size = meta.get('size').optional;
  const stated = size && `${size.get('w').number()}×${size.get('h').number()}`;
  const sizeOf = (image: string) => Object.values(pngSize(image, inputs.read(image))).join('×');
  const fitting = found.find((image) => !stated || sizeOf(image) === stated);
  const imageFile = fitting ?? found[0];
  if (!fitting) {
    notes.warnings.add(`${size?.place}: states ${stated}, but ${imageFile} is ${sizeOf(imageFile)}; export both again`);
  }
  if (imageFile !== join(dirname(file), written)) {
    notes.assumed.add(
      `The image is ${imageFile}, though ${basename(file)} names ${written ? quote(written) : 'none'}.`,
    );
  }
  return { imageFile, bytes: inputs.read(imageFile) };
}
