import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, parse, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Character } from '../define/definitions.js';
import type { Game } from '../define/game.js';
import { LONGEST_MUSIC } from '../define/media.js';
import { brokenSparks, type MediaFile, mediaFiles } from '../define/media-files.js';
import { Place, type Problem } from '../define/problems.js';
import type { Stage } from '../define/stage.js';
import { didYouMean } from '../define/suggest.js';
import { audioLength } from '../files/audio-length.js';
import { fileAt, withoutLinks } from '../files/plain-path.js';
import { changedSourceOf } from '../sheets/digest.js';
import { shellWord } from './report.js';

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Each name is compared letter for letter, since a web server minds the case even where this disk does not. */
function whyUnusable(path: string): string | undefined {
  const shown = relative('', path);
  let folder = isAbsolute(shown) ? parse(shown).root : '.';
  for (const name of shown.slice(parse(shown).root.length).split(sep)) {
    const siblings = isFolder(folder) ? readdirSync(folder) : [];
    const isListed = name === '..' || siblings.some((other) => other.normalize() === name.normalize());
    if (!isListed) return `there is no file ${shown}.${didYouMean(name, siblings)}`;
    folder = join(folder, name);
  }
  if (!existsSync(path)) return `there is no file ${shown}.`;
  if (isFolder(path)) return `${shown} is a folder`;
  return statSync(path).size === 0 ? `${shown} is empty` : undefined;
}

/** The places on disk where Vite would look for an address that has no scheme. */
function pathsOf(url: string): string[] {
  const address = url.startsWith('/') ? url : `/${url}`;
  return (url === address ? ['public', '.'] : ['public']).map((root) => withoutLinks(fileAt(address, root)));
}

/** Decoders differ on the silence at a file's ends. */
const SLACK_SECONDS = 0.25;

function checkLoop(file: MediaFile, path: string | undefined, place: Place): void {
  if (file.loopStart === undefined && file.loopEnd === undefined) return;
  const length = path === undefined ? undefined : audioLength(readFileSync(path));
  const { seconds = LONGEST_MUSIC, rate = 0 } = length ?? {};
  for (const key of ['loopStart', 'loopEnd'] as const) {
    const point = file[key] ?? 0;
    if (point < seconds + (key === 'loopEnd' ? SLACK_SECONDS : 0)) continue;
    const cause = length ? `the file ends after ${seconds.toFixed(2)}` : 'no music is that long';
    const advice =
      point > LONGEST_MUSIC && point / rate < seconds + SLACK_SECONDS
        ? `. If that counts samples, write ${point} / ${rate}`
        : '';
    // A loop that ends too late still plays, to the end of the file.
    place.at(key)[key === 'loopEnd' ? 'warn' : 'error'](`is ${point} seconds, but ${cause}${advice}`);
  }
}

function checkImport(folder: string, place: Place): void {
  const source = changedSourceOf(folder);
  if (!source) return;
  const command = `statedef import ${shellWord(relative('', folder) || '.')}`;
  place.warn(`${relative('', source)} has changed since it was imported, so this is the old art. Run: ${command}`);
}

function checkFile(file: MediaFile, place: Place): void {
  const { what, url } = file;
  if (url.startsWith('file:')) {
    const path = withoutLinks(fileURLToPath(url));
    const cause = whyUnusable(path);
    if (cause) place.error(cause);
    else if (what.endsWith('.pages[0]')) checkImport(dirname(fileURLToPath(url)), place);
    else checkLoop(file, path, place);
    return;
  }
  // Other sites are not asked, and pictures may be served by a page that is the user's own.
  const isElsewhere = /^([a-z][\w+.-]*:|\/\/)/i.test(url) || what.includes('.pages[');
  const path = isElsewhere ? undefined : pathsOf(url).find((one) => !whyUnusable(one));
  checkLoop(file, path, place);
  if (isElsewhere || path) return;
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
