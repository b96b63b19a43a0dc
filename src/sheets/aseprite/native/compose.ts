import { type Bitmap, overlap, type Rect } from '../../bitmap.js';
import { BLEND_MODES, blend, scaled } from './blend.js';
import type { CelDecoder } from './cels.js';
import type { Cel, Document, Layer } from './document.js';

/** The cels of one frame from back to front, and the part of the canvas that they cover. */
export interface Stack {
  readonly cels: readonly Cel[];
  readonly area: Rect;
  /** How many pixels it takes to compose. */
  readonly work: number;
}

/** The groups around a layer that are composed apart, and then laid over the rest as one picture. */
function separateGroups({ groups }: Layer, { composesGroups }: Document): readonly Layer[] {
  return composesGroups ? groups : [];
}

const byHeight = (a: number, aRaised: number, b: number, bRaised: number): number =>
  a + aRaised - (b + bRaised) || aRaised - bRaised;

/** Where groups are composed apart, a cel's z-index moves it among its own group's members, and a group counts as one. */
function withinGroups(a: Cel, b: Cel): number {
  let depth = 0;
  while (depth < a.layer.groups.length && a.layer.groups[depth] === b.layer.groups[depth]) depth++;
  const placeOf = ({ layer, raised }: Cel): [number, number] =>
    depth < layer.groups.length ? [layer.groups[depth].rank, 0] : [layer.rank, raised];
  return byHeight(...placeOf(a), ...placeOf(b));
}

/** Orders and measures cels without decoding them, so that the limits are checked first. */
export function stackOf(shown: readonly Cel[], document: Document, decoder: CelDecoder): Stack {
  const canvas = { x: 0, y: 0, w: document.width, h: document.height };
  let [left, top, right, bottom, work] = [canvas.w, canvas.h, 0, 0, 0];
  const cels: Cel[] = [];
  for (const cel of shown) {
    const rect = decoder.rectOf(cel);
    const seen = overlap(rect, canvas);
    if (!seen) continue;
    [left, top] = [Math.min(left, seen.x), Math.min(top, seen.y)];
    [right, bottom] = [Math.max(right, seen.x + seen.w), Math.max(bottom, seen.y + seen.h)];
    work += rect.w * rect.h;
    cels.push(cel);
  }
  cels.sort(
    document.composesGroups ? withinGroups : (a, b) => byHeight(a.layer.index, a.raised, b.layer.index, b.raised),
  );
  const area = cels.length > 0 ? { x: left, y: top, w: right - left, h: bottom - top } : { x: 0, y: 0, w: 1, h: 1 };
  const groups = cels.map(({ layer }) => separateGroups(layer, document));
  const opened = groups.flatMap((own, i) => own.filter((group) => !groups[i - 1]?.includes(group)));
  return { cels, area, work: work + opened.length * area.w * area.h };
}

/** Paints a stack as Aseprite would export it. The bitmap covers the stack's `area`. */
export function compose({ cels, area }: Stack, palette: Uint32Array, document: Document, decoder: CelDecoder): Bitmap {
  const blank = () => ({ width: area.w, height: area.h, pixels: new Uint32Array(area.w * area.h) });
  const result = blank();
  const open: { group: Layer; bitmap: Bitmap }[] = [];
  const target = () => open.at(-1)?.bitmap ?? result;
  const closeGroups = (kept: readonly Layer[]): void => {
    for (let last = open.at(-1); last && !kept.includes(last.group); last = open.at(-1)) {
      open.pop();
      layOver(target(), last.bitmap, 0, 0, last.group.opacity, last.group.blendMode);
    }
  };
  for (const cel of cels) {
    const groups = separateGroups(cel.layer, document);
    closeGroups(groups);
    for (const group of groups.slice(open.length)) open.push({ group, bitmap: blank() });
    const opacity = scaled(cel.opacity, cel.layer.opacity);
    layOver(target(), decoder.decode(cel, palette), cel.x - area.x, cel.y - area.y, opacity, cel.layer.blendMode);
  }
  closeGroups([]);
  return result;
}

function layOver(to: Bitmap, from: Bitmap, x: number, y: number, opacity: number, mode: number): void {
  const seen = overlap({ x, y, w: from.width, h: from.height }, { x: 0, y: 0, w: to.width, h: to.height });
  if (!seen) return;
  const mix = BLEND_MODES[mode]?.[1];
  for (let row = seen.y; row < seen.y + seen.h; row++) {
    let read = (row - y) * from.width + seen.x - x;
    for (let write = row * to.width + seen.x, end = write + seen.w; write < end; write++, read++) {
      to.pixels[write] = blend(to.pixels[write], from.pixels[read], opacity, mix);
    }
  }
}
