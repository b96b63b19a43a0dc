import type { Lab } from './lab.js';
import { isUntouched } from './recording.js';
import type { Bookmark } from './session.js';

const KEY = 'statedef.lab';

/** Keeps the recording through a page load, such as Vite's after a restart. It lasts as long as the tab. */
export function keep({ bookmark }: Lab, storage: () => Storage): void {
  try {
    storage().setItem(KEY, JSON.stringify(bookmark));
  } catch {
    // Storage is full or switched off, and the page is closing: there is nobody left to tell.
  }
}

/** The recording from before the page load, unless nobody had pressed anything in it. */
export function kept(storage: () => Storage): Bookmark | undefined {
  try {
    const bookmark: Bookmark = JSON.parse(storage().getItem(KEY) ?? '');
    return isUntouched(bookmark.recording) ? undefined : bookmark;
  } catch {
    return undefined;
  }
}
