import { basename, extname } from 'node:path';
import { blotsOf } from '../../blots.js';
import { checkCount, LIMITS } from '../../limits.js';
import { LimitError, quote, some } from '../../notes.js';
import type { Job, Source } from '../../source.js';
import { type Mark, spread } from '../slices.js';
import { fromTimeline } from '../timeline.js';
import { BLEND_MODES } from './blend.js';
import { CelDecoder } from './cels.js';
import { compose, stackOf } from './compose.js';
import type { Document, Layer } from './document.js';
import { parseDocument } from './parse.js';

/** `hit`, `Hurt 2` or `hitbox_sword`, but not `hit spark`, which is art. */
const BOX_LAYER = /^(hit|hurt)(?:[\s_-]*box(?:es)?(?![a-z]).*|[\s_-]*\d*)$/i;
const BACKDROP = /^(?:bg|background|backdrop)$/i;

type Use = 'art' | 'hit' | 'hurt' | undefined;

/** Reads an .aseprite or .ase file. */
export function readNative(file: string, job: Job): Source {
  const document = parseDocument(file, job);
  const { width, height, layers, frames, tags, slices } = document;
  const skipLayers = job.options.skipLayers ?? (job.fits ? backdropsOf(layers, job) : []);
  const uses = usesOf(file, layers, skipLayers, job);
  const decoder = new CelDecoder(document, job);
  const stacks = frames.map(({ cels }) => {
    const used = [...cels.values()].filter(({ layer }) => uses[layer.index]);
    const art = stackOf(
      used.filter(({ layer }) => uses[layer.index] === 'art'),
      document,
      decoder,
    );
    const boxes = used.filter(({ layer }) => uses[layer.index] !== 'art');
    job.budget.takeSprite(file, art.area.w, art.area.h, 4);
    job.budget.takePainting(
      file,
      art.work + boxes.reduce((sum, cel) => sum + stackOf([cel], document, decoder).work, 0),
    );
    return { art, boxes };
  });

  const title = basename(file, extname(file));
  const whole = { title, start: 0, count: frames.length };
  const marks = frames.map((): Mark[] => []);
  for (const slice of slices) spread(slice, whole, marks, job);
  const timeline = frames.map(({ duration, palette }, index) => {
    const { art, boxes } = stacks[index];
    for (const cel of boxes) {
      const role = uses[cel.layer.index] === 'hit' ? 'hit' : 'hurt';
      const blots = stackOf([cel], document, decoder).work > 0 ? blotsOf(decoder.decode(cel, palette)) : [];
      if (!blots)
        throw new LimitError(cel.stored.place, `its patches are over the limit of ${LIMITS.boxesPerFrame} boxes`);
      checkCount(cel.stored.place, marks[index].length + blots.length, LIMITS.boxesPerFrame, 'boxes on one frame');
      for (const { x, y, w, h } of blots) {
        marks[index].push({ name: cel.layer.name, role, x: cel.x + x, y: cel.y + y, w, h, pivot: undefined });
      }
    }
    const canvas = { width, height, left: art.area.x, top: art.area.y };
    const bitmap = compose(art, palette, document, decoder);
    // The name that an export gives the frame, so that a sheet can change from one source to the other.
    return { name: `${title} ${index}${extname(file)}`, bitmap, canvas, duration, marks: marks[index] };
  });
  const source = fromTimeline(file, timeline, tags, { parts: [whole], owners: tags.map(() => whole) }, job);
  return skipLayers.length > 0 ? { ...source, chosen: { skipLayers } } : source;
}

const lineOf = (layer: Layer): Layer[] => [...layer.groups, layer];
const isShown = (layer: Layer): boolean => lineOf(layer).every(({ visible }) => visible) && !layer.isReference;

/** A fighter must not carry the paper that it was drawn on. */
function backdropsOf(layers: Document['layers'], { notes }: Job): string[] {
  const drawn = layers.filter((layer) => !layer.isGroup && isShown(layer) && !BOX_LAYER.test(layer.name));
  const backdrops = drawn.filter(({ isBackground, name }) => isBackground || BACKDROP.test(name));
  if (backdrops.length === 0 || backdrops.length === drawn.length) return [];
  const names = backdrops.map(({ name }) => name);
  notes.assumed.add(`The background is left out: ${some(names.map(quote))}; --skip-layers chooses.`);
  return names;
}

/** What each layer gives. Box layers count even when hidden, since artists hide them to see the art. */
function usesOf(file: string, layers: readonly Layer[], skipped: readonly string[], { notes }: Job): Use[] {
  const same = (a: string, b: string) => a.trim().toLowerCase() === b.trim().toLowerCase();
  for (const name of skipped.filter((one) => !layers.some((layer) => same(layer.name, one)))) {
    notes.warnings.add(`${file}: there is no layer ${quote(name)} to skip; it has ${some(layers.map((l) => l.name))}`);
  }
  const hidden: string[] = [];
  const uses = layers.map((layer): Use => {
    const line = lineOf(layer);
    if (line.some(({ name }) => skipped.some((one) => same(name, one)))) return undefined;
    const role = line.map(({ name }) => BOX_LAYER.exec(name.trim())?.[1].toLowerCase()).findLast(Boolean);
    if (role) return role === 'hit' ? 'hit' : 'hurt';
    if (!isShown(layer)) {
      if (!layer.isGroup) hidden.push(quote(layer.name));
      return undefined;
    }
    const [mode = `number ${layer.blendMode}`, mix] = BLEND_MODES[layer.blendMode] ?? [];
    if (layer.blendMode > 0 && !mix) {
      notes.warnings.add(`${file}: the layer ${quote(layer.name)} blends by ${mode}; it is drawn as a normal layer`);
    }
    return 'art';
  });
  if (hidden.length > 0) notes.skipped.add(`Hidden and reference layers: ${some(hidden)}.`);
  return uses;
}
