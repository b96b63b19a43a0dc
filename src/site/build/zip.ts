import { readFileSync, statSync } from 'node:fs';
import { strToU8, unzipSync, type Zippable, zipSync } from 'fflate';
import { FileError, writeAtomically } from '../../files/disk.js';
import { RECORD, recordOf, type SiteFiles } from './output.js';

/** What itch.io takes in an HTML game: https://itch.io/docs/creators/html5 */
const LIMITS = { files: 1000, pathLength: 240, fileBytes: 200e6, totalBytes: 500e6 };

const COMPRESSED = /\.(png|jpe?g|webp|avif|gif|ogg|mp3|woff2)$/i;

/** A fixed date, so that the same site always gives the same archive. */
const DATE = new Date(2000, 0, 1);

/** Why itch.io would refuse the archive of these files, as sentences. */
export function zipWarnings(files: SiteFiles): string[] {
  const entries = [...files];
  const total = entries.reduce((sum, [, bytes]) => sum + bytes.length, 0);
  // The record is in the archive too.
  const count = files.size + 1;
  return [
    count > LIMITS.files && `it has ${count} files, and the limit is ${LIMITS.files}`,
    total > LIMITS.totalBytes && `it unpacks to more than ${LIMITS.totalBytes / 1e6} MB`,
    ...entries.flatMap(([path, bytes]) => [
      path.length > LIMITS.pathLength && `the path ${path} is longer than ${LIMITS.pathLength} characters`,
      bytes.length > LIMITS.fileBytes && `${path} is larger than ${LIMITS.fileBytes / 1e6} MB`,
    ]),
  ].flatMap((reason) => (reason ? `itch.io will refuse the archive: ${reason}.` : []));
}

function isOwn(file: string): boolean {
  try {
    return RECORD in unzipSync(readFileSync(file), { filter: ({ name }) => name === RECORD });
  } catch {
    return false;
  }
}

/** Throws if there is something at this path other than the archive of an earlier build. */
export function refuseForeignZip(file: string): void {
  if (statSync(file, { throwIfNoEntry: false }) && !isOwn(file)) {
    throw new FileError(`${file} is there already, and statedef build did not write it. Move it away`);
  }
}

/** Writes a site as one archive with index.html at its top, and gives the archive's size. */
export function writeZip(file: string, files: SiteFiles): number {
  const entries: Zippable = { [RECORD]: strToU8(recordOf(files.keys())) };
  for (const [path, bytes] of files) entries[path] = [bytes, { level: COMPRESSED.test(path) ? 0 : 9 }];
  const archive = zipSync(entries, { mtime: DATE });
  writeAtomically(file, archive);
  return archive.length;
}
