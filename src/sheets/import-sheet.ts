import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SHEET_VERSION, type Sheet } from '../define/sheet.js';
import { fileError, Inputs } from './files/inputs.js';
import { Json } from './files/json.js';
import { filesOf, SHEET_FILE, sheetIn, soundFile, writeSheet } from './files/output.js';
import { fit, misfitsOf } from './fit/fit.js';
import { Budget } from './limits.js';
import { ImportError, Notes } from './notes.js';
import { checkedOptions, type ImportOptions } from './options.js';
import { pack } from './pack.js';
import { readSource } from './read-source.js';
import { type Memory, memoryOf, sourceRecord, withChanges } from './remember.js';
import type { Job, Source } from './source.js';
import { stampFrames } from './stamp-frames.js';

/** What an import wrote, and what it has to say about its source. */
export interface ImportReport {
  readonly format: Source['format'];
  /** The content of `sheet.json`. */
  readonly sheet: Sheet;
  /** The art as the sheet has it, with its pixels. */
  readonly art: Source;
  /** The names of the sheet's files in the output folder, and of those whose content is new. */
  readonly files: readonly string[];
  readonly changed: readonly string[];
  /** Choices made where the source is silent. */
  readonly assumed: readonly string[];
  /** Sound parts of the source that a sheet has no place for. */
  readonly skipped: readonly string[];
  /** Flaws in the source, each with its place and what became of it. */
  readonly warnings: readonly string[];
  /** What would be wrong with the art as a fighter. */
  readonly misfits: readonly string[];
}

/**
 * Imports a file or a folder of art as `sheet.json`, PNG pages and sounds in the folder `out`. A sheet there that
 * `importFitted` made lends its options. Bad input throws an `ImportError` and leaves `out` as it was.
 */
export function importSheet(path: string, out: string, options: ImportOptions = {}): ImportReport {
  const earlier = memoryOf(out);
  if (!earlier?.fitted) return run({ path, options, fitted: false }, out, false);
  const report = run({ path, options: withChanges(earlier.options, options), fitted: true }, out, false);
  const kept = Object.keys(earlier.options).filter((key) => !(key in options));
  const note = `The options that ${SHEET_FILE} remembers still count: ${kept.join(', ')}.`;
  return kept.length > 0 ? { ...report, assumed: [note, ...report.assumed] } : report;
}

/** Imports art for a new fighter or stage: the feet, the facing and the size that the options leave open are chosen. */
export function importFitted(path: string, out: string, options: ImportOptions = {}): ImportReport {
  return run({ path, options, fitted: true }, out, true);
}

/** Imports the sheet in a folder again, from the source and with the options that it remembers, but for `changes`. */
export function importAgain(folder: string, changes: ImportOptions = {}): ImportReport {
  const memory = memoryOf(folder);
  if (!memory) throw whyForgotten(folder);
  return run({ ...memory, options: withChanges(memory.options, changes) }, folder, false);
}

function whyForgotten(folder: string): ImportError {
  const file = join(folder, SHEET_FILE);
  if (sheetIn(folder)) return new ImportError(file, 'it remembers no source; name the art, and this folder with --out');
  // This throws with the line of a syntax error, such as a merge leaves.
  Json.read(file, new Inputs());
  return new ImportError(file, 'it is not a sheet in plain JSON, without comments or trailing commas');
}

function run({ path, options: given, fitted }: Memory, out: string, fits: boolean): ImportReport {
  const job: Job = {
    options: checkedOptions(given),
    fits,
    inputs: new Inputs(),
    notes: new Notes(),
    budget: new Budget(),
  };
  const drawn = readSource(path, isFolder(path), job);
  const art = job.options.stage ? drawn : fit(path, drawn, job);
  const { format, animations, scale, palettes, sounds, portrait } = art;
  const options = checkedOptions({ ...job.options, ...art.chosen });
  const { smooth } = options;
  const face = art.pictures.get(portrait ?? '');
  const pictures = face ? new Map([...art.pictures, ['portrait', face]]) : art.pictures;
  const { sprites, pages, paintPage } = pack(path, pictures, smooth ?? scale < 1);
  const sheet: Sheet = {
    version: SHEET_VERSION,
    source: sourceRecord({ path: resolve(art.entry ?? path), options, fitted }, out, job.inputs),
    pages,
    ...(scale !== 1 && { scale }),
    ...(smooth !== undefined && { smooth }),
    sprites,
    animations: Object.fromEntries(options.stage ? animations : stampFrames(art, sprites)),
    ...(palettes && { palettes }),
    ...(sounds?.size && { sounds: Object.fromEntries([...sounds.keys()].map((name) => [name, soundFile(name)])) }),
  };
  const misfits = options.stage ? [] : misfitsOf(art, options);
  const changed = writeSheet(out, sheet, paintPage, job.inputs, sounds);
  const { assumed, skipped, warnings } = job.notes;
  const notes = { assumed: assumed.toArray(), skipped: skipped.toArray(), warnings: warnings.toArray(), misfits };
  return { format, sheet, art, files: filesOf(sheet), changed, ...notes };
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw fileError(path, error);
  }
}
