import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SHEET_VERSION, type Sheet } from '../define/sheet.js';
import { didYouMean } from '../define/suggest.js';
import { fileError, Inputs } from './files/inputs.js';
import { Json } from './files/json.js';
import { filesOf, SHEET_FILE, sheetIn, soundFile, writeSheet } from './files/output.js';
import { fit, misfitsOf } from './fit/fit.js';
import { Budget } from './limits.js';
import { THE_REST } from './names/roles.js';
import { ImportError, Notes, quote, some } from './notes.js';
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
  if (!earlier?.fitted) return run({ path, options: {}, fitted: false }, options, out, false);
  const report = run({ ...earlier, path }, options, out, false);
  const kept = Object.keys(earlier.options).filter((key) => !(key in options));
  const note = `The options that ${SHEET_FILE} remembers still count: ${kept.join(', ')}.`;
  return kept.length > 0 ? { ...report, assumed: [note, ...report.assumed] } : report;
}

/** Imports art for a new fighter or stage: the feet, the facing and the size that the options leave open are chosen. */
export function importFitted(path: string, out: string, options: ImportOptions = {}): ImportReport {
  return run({ path, options: {}, fitted: true, guessed: [] }, options, out, true);
}

/** Imports the sheet in a folder again, from the source and with the options that it remembers, but for `changes`. */
export function importAgain(folder: string, changes: ImportOptions = {}): ImportReport {
  const memory = memoryOf(folder);
  if (!memory) throw whyForgotten(folder);
  return run(memory, changes, folder, false);
}

/** As `importAgain`, but if the changes make another pose the idle one, what was chosen from it is chosen anew. */
export function importRecast(folder: string, changes: ImportOptions): ImportReport {
  const memory = memoryOf(folder);
  const { rows, frame, roles = {} } = changes;
  const movesIdle = Object.values(roles).some((role) => role.split('+').includes('idle'));
  if (!memory?.guessed || !(rows || frame || movesIdle)) return importAgain(folder, changes);
  const { guessed } = memory;
  const given = Object.fromEntries(Object.entries(memory.options).filter(([key]) => !guessed.includes(key)));
  return run({ ...memory, options: given, guessed: [] }, changes, folder, true);
}

function whyForgotten(folder: string): ImportError {
  const file = join(folder, SHEET_FILE);
  if (sheetIn(folder)) return new ImportError(file, 'it remembers no source; name the art, and this folder with --out');
  // This throws with the line of a syntax error, such as a merge leaves.
  Json.read(file, new Inputs());
  return new ImportError(file, 'it is not a sheet in plain JSON, without comments or trailing commas');
}

/** A name that was just given must be there. One that is only remembered may have left the art since. */
function checkNames(path: string, { animations }: Source, changes: ImportOptions, { options, notes }: Job): void {
  for (const [key, flag] of [
    ['roles', '--roles'],
    ['resize', '--resize'],
  ] as const) {
    for (const name of Object.keys(options[key] ?? {})) {
      if (animations.has(name) || (key === 'roles' && options.roles?.[name] === 'none' && name === THE_REST)) continue;
      const flaw = `${flag} names ${quote(name)}, which is not among the animations`;
      const all = [...animations.keys()];
      if (Object.hasOwn(changes[key] ?? {}, name))
        throw new ImportError(path, `${flaw}.${didYouMean(name, all) || ` They are ${some(all)}.`}`);
      notes.skipped.add(`${flaw} any more.`);
    }
  }
}

function run(memory: Memory, changes: ImportOptions, out: string, fits: boolean): ImportReport {
  const { path, fitted } = memory;
  const before = sheetIn(out);
  const job: Job = {
    options: checkedOptions(withChanges(memory.options, changes)),
    fits,
    earlier: new Set(Object.keys((memory.options.stage ? before?.sprites : before?.animations) ?? {})),
    inputs: new Inputs(),
    notes: new Notes(),
    budget: new Budget(),
  };
  const drawn = readSource(path, isFolder(path), job);
  checkNames(path, drawn, changes, job);
  const art = job.options.stage ? drawn : fit(path, drawn, job);
  const { format, animations, scale, palettes, sounds, portrait, stage } = art;
  const options = checkedOptions({ ...job.options, ...art.chosen });
  const { smooth } = options;
  // A size in pixels is remembered as a scale, and is no guess for that.
  const isStated = (key: string, given: ImportOptions) => key in given || (key === 'scale' && 'height' in given);
  const wasGuessed = (key: string) => (fits ? !isStated(key, job.options) : memory.guessed?.includes(key));
  const guessed = memory.guessed && Object.keys(options).filter((key) => wasGuessed(key) && !isStated(key, changes));
  const face = art.pictures.get(portrait ?? '');
  const pictures = face ? new Map([...art.pictures, ['portrait', face]]) : art.pictures;
  const { sprites, pages, paintPage } = pack(path, pictures, smooth ?? scale < 1);
  const sheet: Sheet = {
    version: SHEET_VERSION,
    source: sourceRecord({ path: resolve(art.entry ?? path), options, fitted, guessed }, out, job.inputs),
    pages,
    ...(scale !== 1 && { scale }),
    ...(smooth !== undefined && { smooth }),
    sprites,
    animations: Object.fromEntries(options.stage ? animations : stampFrames(art, sprites)),
    ...(stage && { stage }),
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
