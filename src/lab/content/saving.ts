import type { EditsFile } from '../../edits/edits.js';

/** Where the page posts a {@link SaveRequest}, relative to itself. */
export const SAVE_ROUTE = '@statedef-edits';
/** The name of the page's `meta` element that holds the token, and of the header that sends it back. */
export const TOKEN_NAME = 'statedef-token';
/** The server puts a {@link Stored} on the content of each edits file, under `Symbol.for` of this. */
export const STORED_KEY = 'statedef.stored';

/** An edits file on the disk. */
export interface Stored {
  /** From the project's root, such as `characters/hero/edits.json`. */
  readonly file: string;
  /** Its whole path, which tells it from the same file of another project. */
  readonly path?: string;
  readonly text: string;
}

export interface SaveRequest {
  readonly file: string;
  /** The text that the file must still have, or null if it must not exist. */
  readonly before: string | null;
  readonly edits: EditsFile;
}

/** With neither member, the file was written. */
export interface SaveResult {
  readonly error?: string;
  /** The file is no longer as the request expected. This is its text, or null if it is gone. */
  readonly found?: string | null;
}

export const storedOf = (edits: EditsFile): Stored | undefined => Reflect.get(edits, Symbol.for(STORED_KEY));
