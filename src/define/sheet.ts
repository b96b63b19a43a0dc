import type { Animation } from './animation.js';

/** The version that the importers write, and the newest that this release can read. */
export const SHEET_VERSION = 1;

/** Where a sprite lies on its page, in page pixels with Y downward. */
export interface SheetSprite {
  /** An index into `pages`. */
  readonly page: number;
  /** The rectangle's left edge. */
  readonly x: number;
  /** The rectangle's top edge. */
  readonly y: number;
  /** The rectangle's width. */
  readonly width: number;
  /** The rectangle's height. */
  readonly height: number;
  /** The feet, from the rectangle's left edge. They may lie outside it. */
  readonly anchorX: number;
  /** The feet, from the rectangle's top edge. */
  readonly anchorY: number;
}

/** The content of a `sheet.json`. Sprites are stored upright and facing right. */
export interface Sheet {
  /** The version of the format, which is 1. */
  readonly version: number;
  /** PNG file names, relative to the sheet. */
  readonly pages: readonly string[];
  /** By name. One named `portrait` stands for the character in menus. */
  readonly sprites: Readonly<Record<string, SheetSprite>>;
  /** By name, as `defineCharacter` takes them. */
  readonly animations: Readonly<Record<string, Animation>>;
  /** Stage pixels per page pixel. Default 1. Boxes, sockets and offsets are in stage pixels already. */
  readonly scale?: number;
  /** Lists of `#rrggbb`. `default` holds the pages' colours; each other list replaces them index by index. */
  readonly palettes?: Readonly<Record<string, readonly string[]>>;
  /** Draws the sprites smoothly, for painted art. Default true when `scale` is below 1; otherwise pixels stay crisp. */
  readonly smooth?: boolean;
  /** The sound files that the import wrote beside the sheet, by name. A character declares them in its `sounds`. */
  readonly sounds?: Readonly<Record<string, string>>;
  /** What a M.U.G.E.N stage's files say of it, as `defineStage` takes it. */
  readonly stage?: Omit<StageLook, 'art'> & { readonly width: number; readonly cameraWidth: number };
  /** Where the art came from, so that the lab and `statedef import` can import it again. */
  readonly source?: {
    /** The file or folder that was imported, relative to the sheet. */
    readonly path: string;
    /** The other files that it names, relative to the sheet. */
    readonly files?: readonly string[];
    /** A hash of the source, by which the lab and `statedef check` notice a change that has not been imported. */
    readonly digest?: string;
    /** The options of the import, with those that were chosen from the pixels. */
    readonly options?: Readonly<Record<string, unknown>>;
    /** Set by `statedef new`, whose character or stage depends on the options. Every later import keeps them. */
    readonly fitted?: boolean;
    /** The options that `statedef new` chose from the pixels. It chooses them again if the idle pose becomes another. */
    readonly guessed?: readonly string[];
  };
}

/** A sheet and where a view finds its pages. The simulation never reads it. */
export interface Art {
  /** The content of `sheet.json`. */
  readonly sheet: Sheet;
  /** One URL for each of the sheet's pages: `new URL('./page-0.png', import.meta.url).href`. */
  readonly pages: readonly string[];
}

/** One picture of a stage. */
export interface StageLayer {
  /** A sprite of the stage's sheet, anchored at `x`, `z`. An animation of the same name plays in its place. */
  readonly sprite: string;
  /** Pixels to the right of the stage's centre. Default 0. */
  readonly x?: number;
  /** Pixels above the ground. Default 0. */
  readonly z?: number;
  /** How far it moves with the camera: 0 is fixed to the screen, 1 (default) to the ground. */
  readonly parallax?: number;
  /** How far it moves when the camera rises. Default `parallax`. */
  readonly parallaxZ?: number;
  /** The parallax of its bottom edge, to which it slants from `parallax` at its top, as a floor does. */
  readonly bottomParallax?: number;
  /** Draws it in front of the actors. */
  readonly front?: boolean;
}

/** How a stage looks. */
export interface StageLook {
  /** The sheet that the layers' sprites are in. */
  readonly art?: Art;
  /** Back to front. */
  readonly layers: readonly StageLayer[];
  /** `#rrggbb` behind the layers. */
  readonly background: string;
  /** The opacity of shadows, 0 to 1. */
  readonly shadow: number;
  /** The opacity of reflections in the floor, 0 to 1. */
  readonly reflection: number;
}
