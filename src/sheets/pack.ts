import { createHash } from 'node:crypto';
import potpack from 'potpack';
import type { SheetSprite } from '../define/sheet.js';
import { type Bitmap, paint, type Rect, visibleRect } from './bitmap.js';
import { pageFile } from './files/output.js';
import { checkCount, LIMITS } from './limits.js';
import { type Picture, tidy } from './source.js';

/** Every WebGL device takes this size. Only a larger sprite gets a larger page, to itself. */
const PAGE_SIDE = 2048;
/** Clear pixels between sprites, so that a scaled one never shows its neighbour's edge. */
const GAP = 2;
/** Smooth art is drawn from ever smaller copies of its page, in which neighbours come closer. */
const SMOOTH_GAP = 8;

/** The visible part of a bitmap, and its place on a page. `w` and `h` include the gap. */
interface Slot {
  readonly bitmap: Bitmap;
  readonly visible: Rect;
  readonly w: number;
  readonly h: number;
  x: number;
  y: number;
  page: number;
}

interface Page {
  readonly width: number;
  readonly height: number;
  readonly slots: readonly Slot[];
}

/** Sprites with their places. Pages are painted on request, so that only one is in memory at a time. */
export interface Packing {
  readonly sprites: Record<string, SheetSprite>;
  /** The names of the pages' files. */
  readonly pages: readonly string[];
  paintPage(index: number): Bitmap;
}

/** Trims the pictures and lays them out on pages, storing equal ones once. */
export function pack(place: string, pictures: ReadonlyMap<string, Picture>, smooth = false): Packing {
  const gap = smooth ? SMOOTH_GAP : GAP;
  const slotOf = slotFinder(gap);
  const placed = [...pictures].map(([name, picture]) => ({ name, picture, slot: slotOf(picture.bitmap) }));
  const waiting = [...new Set(placed.map(({ slot }) => slot))].sort((a, b) => b.h - a.h);
  const pages: Page[] = [];
  while (waiting.length > 0) {
    const page = fillPage(waiting, gap);
    for (const slot of page.slots) slot.page = pages.length;
    checkCount(place, pages.push(page), LIMITS.pages, 'pages');
  }
  const sprites = placed.map(({ name, picture, slot: { page, x, y, visible } }): [string, SheetSprite] => {
    const [anchorX, anchorY] = [tidy(picture.anchorX - visible.x), tidy(picture.anchorY - visible.y)];
    return [name, { page, x, y, width: visible.w, height: visible.h, anchorX, anchorY }];
  });
  return {
    sprites: Object.fromEntries(sprites),
    pages: pages.map((_, index) => pageFile(index)),
    paintPage(index) {
      const { width, height, slots } = pages[index];
      const page = { width, height, pixels: new Uint32Array(width * height) };
      for (const slot of slots) paint(slot.bitmap, slot.visible, page, slot.x, slot.y);
      return page;
    },
  };
}

function slotFinder(gap: number): (bitmap: Bitmap) => Slot {
  const digests = new Map<Bitmap['pixels'], string>();
  const digest = (data: Bitmap['pixels']): string => {
    const known = digests.get(data) ?? createHash('sha1').update(data).digest('base64');
    digests.set(data, known);
    return known;
  };
  const slots = new Map<string, Slot>();
  return (bitmap) => {
    const key = `${bitmap.width} ${digest(bitmap.pixels)} ${bitmap.palette ? digest(bitmap.palette) : ''}`;
    const known = slots.get(key);
    if (known) return known;
    const visible = visibleRect(bitmap);
    const slot = { bitmap, visible, w: visible.w + gap, h: visible.h + gap, x: 0, y: 0, page: 0 };
    slots.set(key, slot);
    return slot;
  };
}

/** Takes from the front of `waiting` as many slots as fit. The packer knows no size limit, so it gets ever fewer. */
function fillPage(waiting: Slot[], gap: number): Page {
  let count = 1;
  for (let area = waiting[0].w * waiting[0].h; count < waiting.length; count++) {
    area += waiting[count].w * waiting[count].h;
    if (area > PAGE_SIDE * PAGE_SIDE) break;
  }
  for (; ; count = Math.floor(count * 0.97)) {
    const { w, h } = potpack(waiting.slice(0, count));
    const [width, height] = [w - gap, h - gap];
    if (count === 1 || Math.max(width, height) <= PAGE_SIDE) return { width, height, slots: waiting.splice(0, count) };
  }
}
