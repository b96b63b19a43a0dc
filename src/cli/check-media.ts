import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Character } from '../define/definitions.js';
import type { Game } from '../define/game.js';
import { brokenSparks, type MediaFile, mediaFiles } from '../define/media-files.js';
import { Place, type Problem } from '../define/problems.js';
import type { Stage } from '../define/stage.js';
import { didYouMean } from '../define/suggest.js';

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** The name is compared letter for letter, since a web server minds the case even where this disk does not. */
function whyUnusable(path: string): string | undefined {
  const shown = relative('', path);
  const siblings = existsSync(dirname(path)) && isFolder(dirname(path)) ? readdirSync(dirname(path)) : [];
  const isListed = siblings.some((name) => name.normalize() === basename(path).normalize());
  if (!isListed || !existsSync(path)) return `there is no file ${shown}.${didYouMean(basename(path), siblings)}`;
  if (isFolder(path)) return `${shown} is a folder`;
  return statSync(path).size === 0 ? `${shown} is empty` : undefined;
}

/** The places on disk where Vite would look for an address that has no scheme. */
function pathsOf(url: string): string[] {
  const path = decodeURIComponent(url.replace(/[?#].*/, ''));
  if (path.startsWith('/@fs/')) return [path.replace(/^\/@fs(\/(?=\w:))?/, '')];
  return [join('public', path), ...(url.startsWith('/') ? [join('.', path)] : [])];
}

function checkFile({ what, url }: MediaFile, place: Place): void {
  if (url.startsWith('file:')) {
    const cause = whyUnusable(fileURLToPath(url));
    if (cause) place.error(cause);
    return;
  }
  // Other sites are not asked, and pictures may be served by a page that is the user's own.
  if (/^([a-z][\w+.-]*:|\/\/)/i.test(url) || what.includes('.pages[')) return;
  if (pathsOf(url).some((path) => !whyUnusable(path))) return;
  const advice = `For a file beside the code, write new URL('${url}', import.meta.url).href`;
  place.warn(`"${url}" counts from the web page, and public/ has no such file. ${advice}`);
}

/** The sounds, music and pictures that a definition names but the project lacks, and its sparks without an animation. */
export function checkMedia(definition: Character | Stage | Game): Problem[] {
  const problems: Problem[] = [];
  for (const file of mediaFiles(definition)) {
    const place = new Place({ character: file.owner }, undefined, problems).at(file.what);
    try {
      checkFile(file, place);
    } catch (error) {
      place.error(`"${file.url}" cannot be read: ${(error as Error).message}`);
    }
  }
  const { name: character } = definition;
  const sparks = brokenSparks(definition);
  return [...problems, ...sparks.map((message): Problem => ({ severity: 'warning', character, field: '', message }))];
}
