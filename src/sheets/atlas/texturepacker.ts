import { basename, dirname, extname } from 'node:path';
import type { Animation } from '../../define/animation.js';
import { locate } from '../files/inputs.js';
import { Json } from '../files/json.js';
import { checkCount, LIMITS } from '../limits.js';
import { quote, some } from '../notes.js';
import { freeName, type Job, type Picture, placesFeet, type Source, standing } from '../source.js';
import { type AtlasFrame, readFrames } from './frames.js';
import { byNumber, evenLoop, naturally, numberedSequences } from './sequence.js';

interface Pack {
  readonly file: string;
  readonly root: Json;
}

/** Reads a TexturePacker or Pixi sheet with all the pages of its multipack. */
export function readTexturePacker(file: string, root: Json, job: Job): Source {
  const packs = relatedPacks({ file, root }, job);
  const { frames, resolution } = readPages(packs, job);
  const pictures = new Map<string, Picture>();
  const spriteOf = new Map<string, string>();
  for (const frame of frames) {
    const sprite = freeName(frame.name, pictures);
    pictures.set(sprite, toPicture(frame, job));
    if (!spriteOf.has(frame.name)) spriteOf.set(frame.name, sprite);
    else job.notes.warnings.add(`${frame.json.place}: the name is repeated; animations use the first`);
  }

  const sequences = listedSequences(packs, spriteOf, job);
  const listed = new Set([...sequences.values()].flat());
  const unlisted = [...spriteOf.keys()].filter((name) => !listed.has(name));
  const guessed = numberedSequences(unlisted, basename(file, extname(file)));
  for (const [name, sequence] of guessed) sequences.set(freeName(name, sequences), sequence);
  if (guessed.size > 0) job.notes.assumed.add(`Animations made from frame names: ${some(guessed.keys())}.`);

  const animations = new Map<string, Animation>();
  for (const [name, sequence] of sequences) {
    const sprites = sequence.map((frame) => spriteOf.get(frame));
    animations.set(freeName(name, animations), evenLoop(file, sprites, job));
  }
  const pivoted = frames.some((frame) => pivotOf(frame, job));
  return { format: 'texturepacker', pictures, animations, scale: 1 / resolution, pivoted, entry: packs[0].file };
}

/** The first file and all that it leads to, each once, in an order that does not depend on which came first. */
function relatedPacks(first: Pack, { inputs }: Job): Pack[] {
  const packs = [first];
  for (const { file, root } of packs) {
    for (const related of root.get('meta').get('related_multi_packs').items()) {
      const name = related.string();
      const found = locate(dirname(file), name) ?? related.fail(`the page ${quote(name)} is not beside this file`);
      if (inputs.has(found)) continue;
      checkCount(related.place, packs.length + 1, LIMITS.pages, 'pages');
      packs.push({ file: found, root: Json.read(found, inputs) });
    }
  }
  return packs.sort((a, b) => naturally(a.file, b.file));
}

function readPages(packs: readonly Pack[], job: Job): { frames: AtlasFrame[]; resolution: number } {
  const frames: AtlasFrame[] = [];
  let resolution: number | undefined;
  for (const { file, root } of packs) {
    // The Phaser exporter lists all pages in one file, each with its own image, size and scale.
    const textures = root.get('textures').items();
    for (const page of textures.length > 0 ? textures : [root]) {
      const meta = page === root ? root.get('meta') : page;
      // Like Pixi, take `hero@2x.json` at its word if it states no scale.
      const scale =
        meta.get('scale').optional?.number(0.01, 100) ?? (Number(/@([\d.]+)x\./.exec(basename(file))?.[1]) || 1);
      resolution ??= scale;
      if (scale !== resolution) meta.get('scale').fail(`it is ${scale}, but another page has ${resolution}`);
      frames.push(...readFrames(file, page.get('frames'), meta, job));
      checkCount(file, frames.length, LIMITS.sprites, 'sprites');
    }
  }
  // The packer's order changes from export to export; the sheet's should not.
  return { frames: frames.sort((a, b) => naturally(a.name, b.name)), resolution: resolution ?? 1 };
}

function pivotOf({ json }: AtlasFrame, { options }: Job): Json | undefined {
  return options.ignorePivots ? undefined : (json.get('anchor').optional ?? json.get('pivot').optional);
}

function toPicture(frame: AtlasFrame, job: Job): Picture {
  const { options, notes } = job;
  const pivot = pivotOf(frame, job);
  const [x, y] = pivot ? [pivot.get('x').number(-100, 100), pivot.get('y').number(-100, 100)] : [0.5, 1];
  if (!pivot && !options.ignorePivots && !placesFeet(job))
    notes.assumed.add('A frame without an anchor or pivot stands on its bottom centre.');
  if (y <= 0.5 && !placesFeet(job)) {
    notes.assumed.add(
      'Pivots are the feet, though some are at mid-height or above; --ignore-pivots uses bottom centre.',
    );
  }
  return standing(frame.bitmap, frame.canvas, [x * frame.canvas.width, y * frame.canvas.height]);
}

function listedSequences(packs: readonly Pack[], known: ReadonlyMap<string, string>, { notes }: Job) {
  const sequences = new Map<string, string[]>();
  for (const [name, list] of packs.flatMap(({ root }) => root.get('animations').entries())) {
    notes.tolerate('the animation is left out', () => {
      const sequence = list.items().map((item) => item.string());
      if (sequence.length === 0) list.fail('it has no frames');
      const missing = sequence.filter((frame) => !known.has(frame));
      if (missing.length > 0) notes.warnings.add(`${list.place}: no page has ${some(missing.map(quote))}; left blank`);
      // Pages either repeat a whole animation, or each list the frames that they hold.
      const earlier = sequences.get(name);
      const had = new Set(earlier);
      const added = sequence.filter((frame) => !had.has(frame));
      if (added.length > 0) sequences.set(name, earlier ? [...earlier, ...added].sort(byNumber) : sequence);
    });
  }
  return sequences;
}
