import { existsSync, lstatSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Sheet } from '../../define/sheet.js';
import { FileError, readText, writeTogether } from '../../files/disk.js';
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
  try {
    if (statSync(out, { throwIfNoEntry: false })?.isFile()) throw new ImportError(out, 'it is a file, not a folder');
    const before = sheetIn(out);
    const earlier = new Set(before && filesOf(before));
    for (const name of new Set([...contents.keys(), ...earlier])) {
      checkReplaceable(join(out, name), earlier.has(name), inputs);
    }
    const changed = [...contents]
      .map(([name, content]) => ({ name, file: join(out, name), bytes: content() }))
      .filter(({ file, bytes }) => !existsSync(file) || !readFileSync(file).equals(bytes));
    writeTogether(changed.map(({ file, bytes }) => [file, bytes]));
    for (const name of earlier) if (!contents.has(name)) rmSync(join(out, name), { force: true });
    return changed.map(({ name }) => name);
  } catch (error) {
    throw error instanceof FileError ? new ImportError(out, `cannot write ${error.message}`) : fileError(out, error);
  }
}

function checkReplaceable(file: string, ours: boolean, inputs: Inputs): void {
  if (!existsSync(file)) return;
  if (inputs.has(file)) throw new ImportError(file, 'it is a source of this import; choose another output folder');
  // An import makes no links, and writing through one would replace a file elsewhere.
  if (!ours || !lstatSync(file).isFile()) {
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
