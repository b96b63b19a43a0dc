import { basename, dirname, resolve } from 'node:path';
import { Inputs, locate } from './files/inputs.js';
import { type Listed, listFolder, pathOf, shown } from './images/listing.js';
import { LIMITS } from './limits.js';
import { defKindOf } from './mugen/ini.js';
import { hasRoleName } from './names/standard.js';
import { ImportError, some } from './notes.js';
import type { Job } from './source.js';

/** What a file says of itself. One that cannot be read says nothing, since it may be no part of the art. */
function peek<Answer>(look: (inputs: Inputs) => Answer): Answer | undefined {
  try {
    return look(new Inputs());
  } catch (error) {
    if (error instanceof ImportError) return undefined;
    throw error;
  }
}

function isAtlas(file: string): boolean {
  const text = peek((inputs) => inputs.read(file, LIMITS.textBytes).toString('latin1').replaceAll('\0', '')) ?? '';
  return /<SubTexture\b/.test(text) || (/"frames"\s*:/.test(text) && /"frame"\s*:/.test(text));
}

/** The atlas that was exported with a picture, and says how to cut it. */
export function atlasBeside(picture: string, { options, notes }: Job): string | undefined {
  if (options.frame || options.rows) return undefined;
  const beside = (extension: string) => locate(dirname(picture), basename(picture).replace(/\.[^.]*$/, extension));
  const atlas = ['.json', '.xml'].flatMap((extension) => beside(extension) ?? []).find(isAtlas);
  const unread = ['.plist', '.atlas'].flatMap((extension) => beside(extension) ?? []);
  if (atlas)
    notes.assumed.add(`${basename(atlas)} says how to cut ${basename(picture)}; --frame or --rows passes it over.`);
  else if (unread.length > 0)
    notes.skipped.add(`${basename(unread[0])}: export the atlas as JSON or Starling XML to keep its names.`);
  return atlas;
}

function onlyOf(folder: string, files: readonly Listed[], what: string): string {
  const [first] = files;
  if (files.length === 1) return first.file;
  throw new ImportError(
    folder,
    `it holds ${files.length} ${what}, so name the one to import: ${some(files.map(shown))}`,
  );
}

/** M.U.G.E.N loads the DEF that is called like its folder. The others there are variants and storyboards. */
function defIn(folder: string, all: readonly Listed[], job: Job): string | undefined {
  const kind = job.options.stage ? 'stage' : 'character';
  const defs = all.filter(
    ({ file, extension }) => extension === '.def' && peek((inputs) => defKindOf(file, inputs)) === kind,
  );
  if (defs.length === 0) return undefined;
  const main = defs.filter(({ file, name }) => name.toLowerCase() === basename(resolve(file, '..')).toLowerCase());
  return onlyOf(folder, main.length > 0 ? main : defs, `M.U.G.E.N ${kind}s`);
}

/** The file that describes a folder's art, if there is one, and the folder's files. */
export function entryOf(folder: string, job: Job): { entry: string | undefined; all: Listed[] } {
  const all = listFolder(folder);
  const entry = defIn(folder, all, job) ?? (job.options.stage ? undefined : documentIn(folder, all, job));
  if (entry) job.notes.assumed.add(`The art is what ${basename(entry)} describes.`);
  return { entry, all };
}

/** Pictures that are called like animations are the art itself, whatever lies beside them. */
function documentIn(folder: string, all: readonly Listed[], { options }: Job): string | undefined {
  const having = (...extensions: string[]) => all.filter(({ extension }) => extensions.includes(extension));
  const pictures = having('.png', '.gif');
  if (options.frame || options.rows) return undefined;
  if (pictures.length > 1 && pictures.some((file) => hasRoleName(pathOf(file, file.name)))) return undefined;
  const atlases = having('.json', '.xml').filter(({ file }) => isAtlas(file));
  // The pages of a multipack lead to each other.
  const isOnePack = new Set(atlases.map(({ name }) => name.replace(/-\d+$/, ''))).size === 1;
  if (atlases.length > 0) return onlyOf(folder, isOnePack ? atlases.slice(0, 1) : atlases, 'atlases');
  const documents = pictures.length === 0 ? having('.aseprite', '.ase') : [];
  return documents.length > 0 ? onlyOf(folder, documents, 'Aseprite files') : undefined;
}
