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
import type { Bitmap } from '../bitmap.js';
import { ImportError } from '../notes.js';
import { fileError, Inputs } from './inputs.js';
import { encodePng } from './png.js';

export const SHEET_FILE = 'sheet.json';
const PAGE_FILE = /^page-\d+\.png$/;

export const pageFile = (index: number): string => `page-${index}.png`;

/**
 * Writes a sheet and its pages in place of an earlier import's. No name comes from the input, and the files take
 * their places only once all are complete.
 */
export function writeSheet(
  out: string,
  sheet: Sheet,
  paintPage: (index: number) => Bitmap,
  inputs = new Inputs(),
): void {
  const files = [...sheet.pages, SHEET_FILE];
  // Compression takes most of a large import's time.
  const level = sheet.pages.length > 4 ? 2 : 6;
  let created: string | undefined;
  let staging: string | undefined;
  try {
    created = mkdirSync(out, { recursive: true });
    const earlier = earlierFiles(out);
    for (const name of new Set([...files, ...earlier])) checkReplaceable(join(out, name), earlier.has(name), inputs);
    staging = mkdtempSync(join(out, '.import-'));
    for (const [index, name] of sheet.pages.entries())
      writeFileSync(join(staging, name), encodePng(paintPage(index), level));
    writeFileSync(join(staging, SHEET_FILE), `${format(sheet, '')}\n`);
    for (const name of files) renameSync(join(staging, name), join(out, name));
    for (const name of earlier) if (!files.includes(name)) rmSync(join(out, name), { force: true });
  } catch (error) {
    if (created) rmSync(created, { recursive: true, force: true });
    throw fileError(out, error);
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}

function earlierFiles(out: string): Set<string> {
  try {
    const { version, pages, sprites } = JSON.parse(readFileSync(join(out, SHEET_FILE), 'utf8')) as Sheet;
    return new Set(version && sprites ? [SHEET_FILE, ...pages.filter((name) => PAGE_FILE.test(name))] : []);
  } catch {
    // Absent, or not a sheet: then nothing here is ours to replace.
    return new Set();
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
