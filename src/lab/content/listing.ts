/** The page asks for a listing, and the server sends one then and after every change, over Vite's socket. */
export const LISTING_EVENT = 'statedef:listing';

/** A module of content, as the server found it. */
export interface ListedModule {
  /** For messages, such as `characters/rook/index.ts`. */
  readonly file: string;
  /** It differs for each version of the module and of what it imports. */
  readonly url: string;
  /** The addresses of the modules below it that have changed too. Fetching them all at once saves a wait for each level. */
  readonly changed?: readonly string[];
  /** What its default export must be. Every export of a `roster` is content. */
  readonly kind: 'fighter' | 'stage' | 'roster' | 'game';
  /** Why it cannot be compiled. The page then does not import it. */
  readonly error?: string;
  /** The animations that its code names and its sheet lacks, to show in place of the error that they cause. */
  readonly lost?: string;
}

/** The project's own modules come before the bundled ones. */
export interface Listing {
  readonly modules: readonly ListedModule[];
  /** Counts the changes to images and sounds. */
  readonly artVersion: number;
  /** Counts the changes to the game's file and to what it imports, apart from characters and stages. */
  readonly gameVersion?: number;
  /** Why art that was saved could not be imported again. */
  readonly importErrors?: readonly string[];
  /** What the imports since the last listing had to say. */
  readonly importNotes?: readonly string[];
}
