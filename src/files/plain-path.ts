import { lstatSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import querystring from 'node:querystring';
import { causeOf, FileError } from './disk.js';
import { stampOf } from './scratch.js';

// Vite reads a path as an address, so it takes `#` and `?` for its end, decodes `%`, and refuses `*` and `:`. A project
// below a folder such as `C# games` is therefore shown to Vite through a link with a plain name.

/** Up to the end of the last folder that Vite cannot name. A drive's colon is none of these. */
const ODD_PART = /^(?:[a-z]:|(?![a-z]:)).*[#?%*:][^\\/]*/i;

/** A link helps only with the folders above a project. */
export const ODD_NAME = 'Vite cannot load a file with # or ? in its path. Rename it or its folder';

/** By the folder that each leads to, both with forward slashes. */
const links = new Map<string, string>();

/** As Vite writes paths. */
export const slashed = (path: string): string => (process.platform === 'win32' ? path.replaceAll('\\', '/') : path);

/** Whether Vite cannot use this absolute path as it is. */
export const isOdd = (path: string): boolean => ODD_PART.test(path);

/** Others can write to the temporary folder too, and must not decide where a link leads. */
function linksFolder(): string {
  const user = process.getuid?.();
  const folder = join(realpathSync(tmpdir()), `statedef-links-${user ?? 'own'}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (user !== undefined && lstatSync(folder).uid !== user) throw new Error(`${folder} is another user's`);
  return folder;
}

/** The link outlasts the command, so that Vite's cache stays valid and several commands can share it. */
function linkTo(folder: string): string {
  try {
    const link = join(linksFolder(), stampOf(folder));
    try {
      symlinkSync(folder, link, 'junction');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    if (isOdd(link) || realpathSync(link) !== folder) throw new Error(`${link} will not do`);
    return slashed(link);
  } catch (cause) {
    const why = `Vite cannot work in a folder with this name, and no link to it can be made: ${causeOf(cause)}`;
    throw new FileError(`${folder}: ${why}. Rename the folder`, { cause });
  }
}

/** A folder as Vite is to see it: its real path, or that path through a link if it has to be. */
export function viteFolder(folder = process.cwd()): string {
  const real = realpathSync(folder);
  const [odd] = ODD_PART.exec(real) ?? [];
  if (!odd) return slashed(real);
  links.set(slashed(odd), linkTo(odd));
  return throughLinks(slashed(real));
}

/** A path below one of those folders, which may end in a query, through its link. Any other stays as it is. */
export function throughLinks(path: string): string {
  const [folder] = [...links.keys()]
    .filter((one) => `${path}/`.startsWith(`${one}/`))
    .sort((a, b) => b.length - a.length);
  return folder ? links.get(folder) + path.slice(folder.length) : path;
}

/** A path or a message with the folders that the user knows in place of the links. */
export function withoutLinks(text: string): string {
  return [...links].reduce(
    (result, [folder, link]) => result.split(link).join(folder).split(resolve(link)).join(resolve(folder)),
    text,
  );
}

/** The file that a development server gives this address, which begins with a slash. */
export function fileAt(address: string, root: string): string {
  const path = querystring.unescape(address.replace(/[?#].*/, ''));
  return path.startsWith('/@fs/') ? path.replace(/^\/@fs(\/(?=[a-z]:))?/i, '') : root + path;
}
