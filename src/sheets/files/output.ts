import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import type { Sheet } from '../../define/sheet.js';
import { readText } from '../../files/disk.js';
import type { Bitmap } from '../bitmap.js';
import { LIMITS } from '../limits.js';
import { ImportError } from '../notes.js';
import { fileError, Inputs } from './inputs.js';
import { encodePng } from './png.js';

export const SHEET_FILE = 'sheet.json';
const OWN_FILE = /^(?:page-\d+\.png|sound-[\d_-]+\.wav)$/;

export const pageFile = (index: number): string => `page-${index}.png`;

/** The file of the sound `group,number`. */
export const soundFile = (name: string): string => `sound-${name.replace(',', '_')}.wav`;

/** The sheet that an earlier import left in a folder. Its members are as the file has them, and may be anything. */
export function sheetIn(folder: string): Sheet | undefined {
  try {
    const sheet: Sheet = JSON.parse(readText(join(folder, SHEET_FILE), LIMITS.binaryBytes));
    return sheet.version && sheet.sprites && Array.isArray(sheet.pages) ? sheet : undefined;
  } catch {
    // Absent, or not a sheet: then nothing there is ours.
    return undefined;
  }
}

/** The files that belong to a sheet, itself first. */
export function filesOf({ pages, sounds }: Sheet): string[] {
  return [SHEET_FILE, ...[...pages, ...Object.values(sounds ?? {})].filter((name) => OWN_FILE.test(name))];
}

/**
 * Writes a sheet, its pages and its sounds in place of an earlier import's, and returns the names of the files that
 * changed. No text of the input becomes a name, and the files take their places only once all are complete.
 */
export function writeSheet(
  out: string,
  sheet: Sheet,
  paintPage: (index: number) => Bitmap,
  inputs = new Inputs(),
  sounds: ReadonlyMap<string, Uint8Array> = new Map(),
): string[] {
  // Compression takes most of a large import's time.
  const level = sheet.pages.length > 4 ? 2 : 6;
  const contents = new Map<string, () => Uint8Array>([
    ...sheet.pages.map((name, i) => [name, () => encodePng(paintPage(i), level, sheet.smooth)] as const),
    ...[...sounds].map(([name, bytes]) => [soundFile(name), () => bytes] as const),
    [SHEET_FILE, () => Buffer.from(`${format(sheet, '')}\n`)],
  ]);
  let created: string | undefined;
  let staging: string | undefined;
  try {
    created = mkdirSync(out, { recursive: true });
    const before = sheetIn(out);
    const earlier = new Set(before && filesOf(before));
    for (const name of new Set([...contents.keys(), ...earlier])) {
      checkReplaceable(join(out, name), earlier.has(name), inputs);
    }
    staging = mkdtempSync(join(out, '.import-'));
    const changed: string[] = [];
    for (const [name, content] of contents) {
      const bytes = content();
      if (existsSync(join(out, name)) && readFileSync(join(out, name)).equals(bytes)) continue;
      writeFileSync(join(staging, name), bytes);
      changed.push(name);
    }
    for (const name of changed) renameSync(join(staging, name), join(out, name));
    for (const name of earlier) if (!contents.has(name)) rmSync(join(out, name), { force: true });
    return changed;
  } catch (error) {
    if (created) rmSync(created, { recursive: true, force: true });
    throw fileError(out, error);
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}

function checkReplaceable(file: string, ours: boolean, inputs: Inputs): void {
  if (!existsSync(file)) return;
  if (inputs.has(file)) throw new ImportError(file, 'it is a source of this import; choose another output folder');
  if (!ours || lstatSync(file).isDirectory()) {
    throw new ImportError(file, 'it is not from an earlier import; move it or choose another output folder');
  }
}

/** JSON with one line for each sprite, frame and palette, so that a new import gives a readable diff. */
function format(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members: [string, unknown][] = Object.entries(value);
  const isFrame = 'ticks' in value && typeof value.ticks === 'number';
  if (isFrame || members.every(([, member]) => typeof member !== 'object')) return JSON.stringify(value);
  const list = Array.isArray(value);
  const inner = `${indent}  `;
  const lines = members.map(
    ([key, member]) => inner + (list ? '' : `${JSON.stringify(key)}: `) + format(member, inner),
  );
  return `${list ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${list ? ']' : '}'}`;
}
