import { splitName } from '../atlas/sequence.js';
import { openReel, type Reel } from '../files/reel.js';
import { ImportError, LimitError } from '../notes.js';
import type { Job } from '../source.js';
import { type Listed, pathOf } from './listing.js';

/**
 * Reads pictures, once all their headers have passed the limits. A damaged one costs only itself, unless it is the
 * only one, or the sheet that is being replaced has its art: that sheet is then better than the next would be.
 */
export function readEach<Result>(
  files: readonly Listed[],
  job: Job,
  read: (entry: Listed, reel: Reel) => Result,
): Result[] {
  const flaws: ImportError[] = [];
  const attempt = <Value>(entry: Listed, step: () => Value): Value[] => {
    try {
      return [step()];
    } catch (error) {
      const names = [entry.name, splitName(entry.name).stem, ''].map((name) => pathOf(entry, name));
      const wasSound = names.some((name) => job.earlier.has(name));
      if (!(error instanceof ImportError) || error instanceof LimitError || wasSound) throw error;
      flaws.push(error);
      return [];
    }
  };
  const opened = files.flatMap((entry) => attempt(entry, () => ({ entry, reel: openReel(entry.file, job) })));
  const results = opened.flatMap(({ entry, reel }) => attempt(entry, () => read(entry, reel)));
  if (results.length === 0) throw flaws[0];
  for (const { message } of flaws) job.notes.warnings.add(`${message}; the file is left out`);
  return results;
}
