import { lstatSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { normalizePath } from 'vite';
import { checkEdits } from '../../edits/check.js';
import { EDITS_FILE, formatEdits } from '../../edits/format.js';
import { readText, writeAtomically } from '../../files/disk.js';
import { withLock } from '../../files/lock.js';
import { type SaveRequest, type SaveResult, STORED_KEY, type Stored } from '../content/saving.js';
import { stepsWithin } from './guard.js';

const textOf = (path: string): string | null => (lstatSync(path, { throwIfNoEntry: false }) ? readText(path) : null);

/** The only files that the lab writes. */
export class EditsFiles {
  /** By path, the text that the lab wrote, until the file is seen with another. */
  private readonly written = new Map<string, string>();

  constructor(private readonly project: string) {}

  /** The absolute path of a file that may be written: an edits.json in one of the project's own folders. */
  pathOf(file: unknown): string | undefined {
    if (typeof file !== 'string' || basename(file) !== EDITS_FILE) return undefined;
    const path = join(this.project, file);
    const folders = stepsWithin(this.project, dirname(path));
    if (!folders || folders.some((name) => name.startsWith('.') || name.toLowerCase() === 'node_modules'))
      return undefined;
    // A link could lead anywhere.
    const isPlain = lstatSync(path, { throwIfNoEntry: false })?.isFile() ?? true;
    return isPlain ? normalizePath(path) : undefined;
  }

  /** Writes a file that `pathOf` has passed, unless it has changed since the page read it. */
  save(path: string, { file, before, edits }: SaveRequest): SaveResult {
    checkEdits(edits, file);
    const text = formatEdits(edits);
    // Another lab may be saving too.
    return withLock(path, () => {
      const found = textOf(path);
      if (found !== before) return { found };
      writeAtomically(path, text);
      this.written.set(path, text);
      return {};
    });
  }

  /** Whether a change that the watcher reports is only the lab's own, of which the pages know already. */
  isEcho(path: string): boolean {
    if (!this.written.has(path)) return false;
    if (this.written.get(path) === textOf(path)) return true;
    this.written.delete(path);
    return false;
  }

  /** The module for an edits file, whose content tells the editor where it came from. Undefined for any other file. */
  moduleOf(id: string): string | undefined {
    const file = posix.relative(this.project, id.replace(/\?.*/, ''));
    const path = /[?&](raw|url)\b/.test(id) ? undefined : this.pathOf(file);
    if (!path) return undefined;
    const stored: Stored = { file, path, text: readText(path) };
    const { version, animations } = JSON.parse(stored.text) ?? {};
    if (version === undefined || animations === undefined) return undefined;
    return `const stored = ${JSON.stringify(stored)};
      const edits = Object.defineProperty(JSON.parse(stored.text), Symbol.for('${STORED_KEY}'), { value: stored });
      export const { version, origin, animations } = edits;
      export default edits;`;
  }
}
