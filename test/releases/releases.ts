import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The commits that users have. Each has a folder here with its own list of the surface, and matches that it recorded. */
export const RELEASES = ['7b9b5ca', '5af21ff'];

export const folderOf = (release) => join(import.meta.dirname, release);

export const linesOf = (file) => readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean);
