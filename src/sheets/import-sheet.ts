import { extname } from 'node:path';
import { SHEET_VERSION, type Sheet } from '../define/sheet.js';
import { isAseprite, readAseprite } from './aseprite/read.js';
import { readTexturePacker } from './atlas/texturepacker.js';
import { Inputs } from './files/inputs.js';
import { Json } from './files/json.js';
import { SHEET_FILE, writeSheet } from './files/output.js';
import { Budget } from './limits.js';
import { readMugen } from './mugen/read.js';
import { ImportError, Notes } from './notes.js';
import { pack } from './pack.js';
import { type ImportOptions, type Job, mirror, type Source } from './source.js';

const LEAST_FPS = 0.1;

/** What an import wrote, and what it has to say about its source. */
export interface ImportReport {
  readonly format: Source['format'];
  /** The content of `sheet.json`. */
  readonly sheet: Sheet;
  /** The names of the files written into the output folder. */
  readonly files: readonly string[];
  /** Choices made where the source is silent. */
  readonly assumed: readonly string[];
  /** Sound parts of the source that a sheet has no place for. */
  readonly skipped: readonly string[];
  /** Flaws in the source, each with its place and what became of it. */
  readonly warnings: readonly string[];
}

/**
 * Imports an Aseprite or TexturePacker `.json` or a M.U.G.E.N `.def` as `sheet.json` and PNG pages in the folder `out`.
 * Bad input throws an `ImportError` and leaves `out` as it was.
 */
export function importSheet(file: string, out: string, options: ImportOptions = {}): ImportReport {
  const { fps } = options;
  if (fps !== undefined && !(fps >= LEAST_FPS && fps <= 60)) {
    throw new ImportError('fps', `expected a number from ${LEAST_FPS} to 60, found ${fps}`);
  }
  const job = { options, inputs: new Inputs(), notes: new Notes(), budget: new Budget() };
  const drawn = readSource(file, job);
  const { format, pictures, animations, scale, palettes } = options.facing === 'left' ? mirror(drawn) : drawn;
  noteUnusedOptions(format, job);
  const { sprites, pages, paintPage } = pack(file, pictures);
  const sheet: Sheet = {
    version: SHEET_VERSION,
    pages,
    ...(scale !== 1 && { scale }),
    sprites,
    animations: Object.fromEntries(animations),
    ...(palettes && { palettes }),
  };
  writeSheet(out, sheet, paintPage, job.inputs);
  const { assumed, skipped, warnings } = job.notes;
  return {
    format,
    sheet,
    files: [SHEET_FILE, ...sheet.pages],
    assumed: assumed.toArray(),
    skipped: skipped.toArray(),
    warnings: warnings.toArray(),
  };
}

function readSource(file: string, job: Job): Source {
  const extension = extname(file).toLowerCase();
  if (extension === '.def') return readMugen(file, job);
  if (extension !== '.json') throw new ImportError(file, adviceFor(extension));
  const root = Json.read(file, job.inputs);
  if (root.get('sprites').exists && root.get('pages').exists)
    throw new ImportError(file, 'it is a statedef sheet already');
  return isAseprite(root) ? readAseprite(file, root, job) : readTexturePacker(file, root, job);
}

function adviceFor(extension: string): string {
  if (['.ase', '.aseprite'].includes(extension)) {
    return 'export it first (File > Export Sprite Sheet, with JSON data, tags and slices), and import the .json file';
  }
  if (['.sff', '.air', '.act', '.cns'].includes(extension))
    return "import the character's .def file, which names this one";
  if (['.png', '.tps'].includes(extension)) return 'import the .json file that was exported with it';
  return 'expected an Aseprite or TexturePacker .json file, or a M.U.G.E.N .def file';
}

function noteUnusedOptions(format: Source['format'], { options, notes }: Job): void {
  if (options.fps !== undefined && format !== 'texturepacker') notes.skipped.add('--fps: this art has its own timing.');
  if (options.holdHits && format !== 'aseprite') notes.skipped.add('--hold-hits: this art has no slices.');
  if (options.ignorePivots && format === 'mugen')
    notes.skipped.add('--ignore-pivots: M.U.G.E.N sprites keep their axes.');
}
