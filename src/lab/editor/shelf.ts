import { checkEdits } from '../../edits/check.js';
import type { SaveRequest } from '../content/saving.js';

/** A change that is not in its file yet. */
export type Unsaved = Pick<SaveRequest, 'before' | 'edits'>;

/** Where one file's unsaved change waits out a page load, such as the one that follows a restart of the lab. */
export interface Shelf {
  take(): Unsaved | undefined;
  /** Without a change, it clears the shelf. False if the browser does not keep it. */
  put(unsaved?: Unsaved): boolean;
}

/** Labs of several projects use one port in turn, so the shelf goes by the file's whole path. */
export function shelfIn(storage: () => Storage, path: string): Shelf {
  const key = `statedef.unsaved ${path}`;
  return {
    take() {
      try {
        const unsaved: Unsaved = JSON.parse(storage().getItem(key) ?? '');
        checkEdits(unsaved.edits);
        return unsaved;
      } catch {
        return undefined;
      }
    },
    put(unsaved) {
      try {
        if (unsaved) storage().setItem(key, JSON.stringify(unsaved));
        else storage().removeItem(key);
        return true;
      } catch {
        return false;
      }
    },
  };
}
