import { color } from '../../bitmap.js';
import { noteProfile } from '../../files/profile.js';
import { checkCount, LIMITS } from '../../limits.js';
import { ImportError, LimitError } from '../../notes.js';
import type { Job } from '../../source.js';
import { Bytes } from './bytes.js';
import { readCel, readLayer, readSlice, readTags, readTileset } from './chunks.js';
import type { Document, Frame } from './document.js';

const [FILE_MAGIC, FRAME_MAGIC] = [0xa5e0, 0xf1fa];
const HEADER_BYTES = 128;
const [OLD_PALETTE, OLDEST_PALETTE, PALETTE] = [0x0004, 0x0011, 0x2019];
const [LAYER, CEL, TAGS, SLICE, TILESET] = [0x2004, 0x2005, 0x2018, 0x2022, 0x2023];
const [PROFILE, EMBEDDED] = [0x2007, 2];

/** Reads the structure of an .aseprite or .ase file. Chunks that do not change the picture are passed over. */
export function parseDocument(file: string, job: Job): Document {
  const data = job.inputs.read(file);
  if (data.toString('latin1', 0, 4) === 'ASEF') throw new ImportError(file, 'it is an Adobe swatch file, not art');
  if (data.length < HEADER_BYTES || data.readUInt16LE(4) !== FILE_MAGIC) {
    throw new ImportError(file, 'it does not start with the header of an Aseprite file');
  }
  const bytes = new Bytes(file, data).skip(6);
  const [frameCount, width, height, depth] = [bytes.word(), bytes.word(), bytes.word(), bytes.word()];
  const [flags, speed, clearIndex] = [bytes.dword(), bytes.word(), bytes.skip(8).byte()];
  const [pixelWidth, pixelHeight] = [bytes.skip(5).byte(), bytes.byte()];
  bytes.skip(92);
  if (![8, 16, 32].includes(depth)) bytes.fail(`the header states ${depth} bits a pixel, not 8, 16 or 32`);
  if (frameCount * width * height === 0) bytes.fail('the header states no frames, or an empty canvas');
  checkCount(file, frameCount, LIMITS.sprites, 'frames');
  const side = LIMITS.spriteSide;
  if (width > side || height > side) {
    throw new LimitError(file, `a canvas of ${width}×${height} pixels is over the limit of ${side}×${side}`);
  }
  if (pixelWidth * pixelHeight > 0 && pixelWidth !== pixelHeight) {
    job.notes.skipped.add(`The pixel ratio of ${pixelWidth}:${pixelHeight}: pixels are drawn square.`);
  }
  const document: Document = {
    width,
    height,
    bytesPerPixel: depth / 8,
    clearIndex,
    hasOpacity: (flags & 1) !== 0,
    composesGroups: (flags & 2) !== 0,
    layers: [],
    frames: [],
    tilesets: new Map(),
    tags: [],
    slices: [],
  };
  while (document.frames.length < frameCount) {
    readFrame(bytes.part(`frame ${document.frames.length + 1}`), document, { speed, frameCount }, job);
  }
  return document;
}

function readFrame(bytes: Bytes, document: Document, header: { speed: number; frameCount: number }, job: Job): void {
  if (bytes.word() !== FRAME_MAGIC) bytes.fail('it does not start as a frame does');
  const [shortCount, duration, longCount] = [bytes.word(), bytes.word(), bytes.skip(2).dword()];
  const inherited = document.frames.at(-1)?.palette ?? new Uint32Array(256);
  const frame: Frame = { duration: duration || header.speed, cels: new Map(), palette: inherited };
  document.frames.push(frame);
  const ownPalette = (): Uint32Array => {
    if (frame.palette === inherited) frame.palette = inherited.slice();
    return frame.palette;
  };
  // Some versions write each palette twice, and the old chunk has no alpha.
  let hasNewPalette = false;
  for (let count = longCount || shortCount; count > 0; count--) {
    const chunk = bytes.part('the chunk');
    const type = chunk.word();
    if (type === LAYER) readLayer(chunk, document);
    else if (type === CEL) readCel(chunk, document, frame, job);
    else if (type === TAGS) readTags(chunk, document, job);
    else if (type === SLICE) readSlice(chunk, document, header.frameCount, job);
    else if (type === TILESET) readTileset(chunk, document);
    else if (type === PROFILE && chunk.word() === EMBEDDED) noteProfile(chunk.take(chunk.skip(14).dword()), job.notes);
    else if (type === PALETTE) readPalette(chunk, ownPalette());
    else if ((type === OLD_PALETTE || type === OLDEST_PALETTE) && !hasNewPalette) {
      readOldPalette(chunk, ownPalette(), type === OLD_PALETTE ? 255 : 63);
    }
    hasNewPalette ||= type === PALETTE;
  }
}

function readPalette(chunk: Bytes, palette: Uint32Array): void {
  const [first, last] = [chunk.skip(4).dword(), chunk.dword()];
  chunk.skip(8);
  // No pixel can name a later entry.
  for (let index = first; index <= Math.min(last, 255); index++) {
    const named = chunk.word() & 1;
    palette[index] = chunk.dword();
    if (named) chunk.text();
  }
}

function readOldPalette(chunk: Bytes, palette: Uint32Array, brightest: number): void {
  const level = () => Math.min(255, Math.round((chunk.byte() * 255) / brightest));
  for (let packets = chunk.word(), index = 0; packets > 0; packets--) {
    index += chunk.byte();
    for (let count = chunk.byte() || 256; count > 0; count--) palette[index++] = color(level(), level(), level());
  }
}
