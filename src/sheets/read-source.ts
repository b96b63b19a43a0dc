import { basename, extname } from 'node:path';
import { readNative } from './aseprite/native/read.js';
import { isAseprite, readAseprite } from './aseprite/read.js';
import { readStarling } from './atlas/starling.js';
import { readTexturePacker } from './atlas/texturepacker.js';
import { Json } from './files/json.js';
import { atlasBeside, entryOf } from './find-entry.js';
import { readImageFolder } from './images/folder.js';
import { listed } from './images/listing.js';
import { readImage } from './images/read.js';
import { readMugen } from './mugen/read.js';
import { readMugenStage } from './mugen/stage/read.js';
import { ImportError } from './notes.js';
import type { ImportOptions } from './options.js';
import type { Job, Source } from './source.js';
import { readStage } from './stage/read.js';

const READERS = new Map<string, (file: string, job: Job) => Source>([
  ['.aseprite', readNative],
  ['.ase', readNative],
  ['.json', readExport],
  ['.xml', readStarling],
  ['.def', readMugen],
  ['.png', readImage],
  ['.gif', readImage],
]);

const ATLASES = ['aseprite', 'texturepacker', 'starling', 'images'] as const;

/** Options that only some formats have a use for, and why the others have none. */
const USES: readonly (readonly [keyof ImportOptions, readonly Source['format'][], string])[] = [
  ['fps', ['texturepacker', 'starling', 'images', 'layers'], '--fps: this art has its own timing.'],
  ['holdHits', ['aseprite'], '--hold-hits: this art has no slices.'],
  ['skipLayers', ['aseprite', 'texturepacker'], '--skip-layers: this art is no Aseprite file.'],
  ['frame', ['images'], '--frame: this art is no strip or grid.'],
  ['rows', ['images'], '--rows: this art is no grid.'],
  ['ignorePivots', ATLASES, '--ignore-pivots: this art has no pivots to ignore.'],
  ['origin', [...ATLASES, 'layers'], '--origin: M.U.G.E.N sprites keep their axes.'],
  ['facing', [...ATLASES, 'mugen'], '--facing: a stage is not mirrored.'],
];

/** Reads art as its files have it, by the reader that its kind calls for. */
export function readSource(path: string, isFolder: boolean, job: Job): Source {
  const source = isFolder ? readFolder(path, job) : readFile(path, job);
  for (const [option, formats, note] of USES) {
    if (job.options[option] && !formats.includes(source.format)) job.notes.skipped.add(note);
  }
  return source;
}

function readFolder(folder: string, job: Job): Source {
  const { entry, all } = entryOf(folder, job);
  if (entry) return { entry, ...readFile(entry, job) };
  return (job.options.stage ? readStage : readImageFolder)(folder, all, job);
}

function readFile(file: string, job: Job): Source {
  const extension = extname(file).toLowerCase();
  if (job.options.stage)
    return extension === '.def' ? readMugenStage(file, job) : readStage(file, [listed(file, basename(file))], job);
  const entry = extension === '.png' ? atlasBeside(file, job) : undefined;
  if (entry) return { entry, ...readFile(entry, job) };
  const reader = READERS.get(extension);
  if (!reader) throw new ImportError(file, adviceFor(extension));
  return reader(file, job);
}

function readExport(file: string, job: Job): Source {
  const root = Json.read(file, job.inputs);
  if (root.get('sprites').exists && root.get('pages').exists) {
    throw new ImportError(file, 'it is a statedef sheet already');
  }
  if (job.options.skipLayers) job.notes.skipped.add('--skip-layers: an export has no layers any more.');
  return isAseprite(root) ? readAseprite(file, root, job) : readTexturePacker(file, root, job);
}

function adviceFor(extension: string): string {
  if (['.sff', '.air', '.act', '.cns', '.snd'].includes(extension)) {
    return "import the character's .def file, which names this one";
  }
  if (extension === '.tps') return 'import the .json file that was exported with it';
  if (['.jpg', '.jpeg'].includes(extension))
    return 'a JPEG has no transparency, so it can only be a stage; pass --stage';
  if (['.zip', '.rar', '.7z'].includes(extension)) return 'unpack it, and import the folder';
  return 'expected an .aseprite, .ase, .png, .gif, .json, .xml or M.U.G.E.N .def file, or a folder of pictures';
}
