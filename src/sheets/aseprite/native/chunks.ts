import { checkCount, LIMITS } from '../../limits.js';
import { quote } from '../../notes.js';
import type { Job } from '../../source.js';
import { type Mark, roleOf } from '../slices.js';
import { DIRECTIONS } from '../tags.js';
import type { Bytes } from './bytes.js';
import type { Document, Frame, Stored } from './document.js';

const [VISIBLE, BACKGROUND, REFERENCE] = [1, 8, 64];
const [GROUP, TILEMAP_LAYER] = [1, 2];
const [RAW, LINKED, PACKED, TILEMAP] = [0, 1, 2, 3];
const [NINE_PATCH, PIVOT] = [1, 2];
const [EXTERNAL_TILES, OWN_TILES, FIRST_TILE_EMPTY] = [1, 2, 4];
/** What a cel costs beside its pixels, so that millions of tiny ones count too. */
const CEL_OVERHEAD = 512;

/** Adds a layer. Its depth tells which of the groups before it it is in. */
export function readLayer(chunk: Bytes, { layers, hasOpacity, composesGroups }: Document): void {
  const [flags, type, depth] = [chunk.word(), chunk.word(), chunk.word()];
  const [blendMode, opacity, name] = [chunk.skip(4).word(), chunk.byte(), chunk.skip(3).text()];
  checkCount(chunk.place, layers.length + 1, LIMITS.layers, 'layers');
  checkCount(chunk.place, depth, LIMITS.groupDepth, 'groups within groups');
  const before = layers.at(-1);
  const open = before ? [...before.groups, ...(before.isGroup ? [before] : [])] : [];
  if (depth > open.length) chunk.fail(`the layer ${quote(name)} is in a group that is not there`);
  const isBackground = (flags & BACKGROUND) !== 0;
  const blends = !isBackground && (type !== GROUP || composesGroups);
  layers.push({
    name,
    index: layers.length,
    rank: layers.filter(({ groups }) => groups.at(-1) === open[depth - 1]).length,
    groups: open.slice(0, depth),
    isGroup: type === GROUP,
    visible: (flags & VISIBLE) !== 0,
    isBackground,
    isReference: (flags & REFERENCE) !== 0,
    blendMode: blends ? blendMode : 0,
    opacity: blends && hasOpacity ? opacity : 255,
    tileset: type === TILEMAP_LAYER ? chunk.dword() : undefined,
  });
}

/** Adds a cel to `frame`. A linked one shares the pixels, place and opacity of an earlier frame's. */
export function readCel(chunk: Bytes, { layers, frames }: Document, frame: Frame, { budget }: Job): void {
  const index = chunk.word();
  const [x, y, opacity, type, raised] = [chunk.short(), chunk.short(), chunk.byte(), chunk.word(), chunk.short()];
  const layer = layers[index] ?? chunk.fail(`the cel is on layer ${index + 1}, but there are ${layers.length}`);
  if (layer.isGroup) chunk.fail(`the cel is on the group ${quote(layer.name)}`);
  budget.takePainting(chunk.place, CEL_OVERHEAD);
  chunk.skip(5);
  if (type !== LINKED) {
    frame.cels.set(index, { layer, x, y, opacity, raised, stored: readStored(chunk, type) });
    return;
  }
  const other = chunk.word();
  const linked = frames[other]?.cels.get(index) ?? chunk.fail(`the cel links to frame ${other + 1}, which has none`);
  frame.cels.set(index, { ...linked, x, y, opacity, raised });
}

function readStored(chunk: Bytes, type: number): Stored {
  const size = { place: chunk.place, width: chunk.word(), height: chunk.word() };
  if (type === RAW || type === PACKED) return { ...size, packed: type === PACKED, data: chunk.take(chunk.left) };
  if (type !== TILEMAP) chunk.fail(`the cel has the unknown type ${type}`);
  const bits = chunk.word();
  if (![8, 16, 32].includes(bits)) chunk.fail(`the tilemap states ${bits} bits a tile, not 8, 16 or 32`);
  const [id, flipX, flipY, diagonal] = [chunk.dword(), chunk.dword(), chunk.dword(), chunk.dword()];
  const masks = { bytes: bits / 8, id, flipX, flipY, diagonal };
  return { ...size, masks, packed: true, data: chunk.skip(10).take(chunk.left) };
}

/** Adds a tileset, if its tiles are in this file. */
export function readTileset(chunk: Bytes, { tilesets }: Document): void {
  const [id, flags, count] = [chunk.dword(), chunk.dword(), chunk.dword()];
  const [width, tileHeight] = [chunk.word(), chunk.word()];
  chunk.skip(16).text();
  if (flags & EXTERNAL_TILES) chunk.skip(8);
  if (!(flags & OWN_TILES)) return;
  if (width * tileHeight === 0) chunk.fail('the tileset states tiles without a size');
  checkCount(chunk.place, tilesets.size + 1, LIMITS.layers, 'tilesets');
  const stored = { place: chunk.place, width, height: tileHeight * count, packed: true };
  const firstIsEmpty = (flags & FIRST_TILE_EMPTY) !== 0;
  tilesets.set(id, { ...stored, count, tileHeight, firstIsEmpty, data: chunk.take(chunk.dword()) });
}

/** Adds the tags. */
export function readTags(chunk: Bytes, { tags }: Document, { notes }: Job): void {
  const count = chunk.word();
  checkCount(chunk.place, tags.length + count, LIMITS.tags, 'tags');
  chunk.skip(8);
  for (let i = 0; i < count; i++) {
    const [from, to, way, repeat] = [chunk.word(), chunk.word(), chunk.byte(), chunk.word()];
    const name = chunk.skip(10).text();
    notes.tolerate('the tag is left out', () => {
      if (to < from) chunk.fail(`the tag ${quote(name)} runs from frame ${from} to ${to}, which is no range`);
      const direction = DIRECTIONS[way] ?? chunk.fail(`the tag ${quote(name)} has the unknown direction ${way}`);
      tags.push({ name, place: chunk.place, from, to, direction, repeat });
    });
  }
}

/** Adds a slice. */
export function readSlice(chunk: Bytes, { slices }: Document, frameCount: number, { notes }: Job): void {
  const [count, flags, name] = [chunk.dword(), chunk.dword(), chunk.skip(4).text()];
  checkCount(chunk.place, slices.length + 1, LIMITS.slices, 'slices');
  const role = roleOf(name);
  const keys = new Map<number, Mark>();
  for (let i = 0; i < count; i++) {
    const [frame, x, y, w, h] = [chunk.dword(), chunk.long(), chunk.long(), chunk.dword(), chunk.dword()];
    if (flags & NINE_PATCH) chunk.skip(16);
    const pivot = flags & PIVOT ? ([x + chunk.long(), y + chunk.long()] as const) : undefined;
    if ([x, y, w, h, ...(pivot ?? [])].some((length) => Math.abs(length) > LIMITS.magnitude)) {
      chunk.fail(`the slice ${quote(name)} reaches over ${LIMITS.magnitude} pixels from the canvas`);
    }
    if (frame < frameCount) keys.set(frame, { name, role, x, y, w, h, pivot });
    else notes.skipped.add(`Keys of the slice ${quote(name)} that lie past the last frame.`);
  }
  slices.push({ name, place: chunk.place, keys });
}
