import type { Animation } from './animation.js';

/** The version that the importers write, and the newest that this release can read. */
export const SHEET_VERSION = 1;

/** Where a sprite lies on its page, in page pixels with Y downward. */
export interface SheetSprite {
  /** An index into `pages`. */
  readonly page: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The feet, from the rectangle's top left corner. They may lie outside it. */
  readonly anchorX: number;
  readonly anchorY: number;
}

/** The content of a `sheet.json`. Sprites are stored upright and facing right. */
export interface Sheet {
  readonly version: number;
  /** PNG file names, relative to the sheet. */
  readonly pages: readonly string[];
  readonly sprites: Readonly<Record<string, SheetSprite>>;
  readonly animations: Readonly<Record<string, Animation>>;
  /** Stage pixels per page pixel. Default 1. Boxes, sockets and offsets are in stage pixels already. */
  readonly scale?: number;
  /** Lists of `#rrggbb`. `default` holds the pages' colours; each other list replaces them index by index. */
  readonly palettes?: Readonly<Record<string, readonly string[]>>;
  /** True for painted or high-resolution art, which a view filters. Otherwise it is pixel art, and stays crisp. */
  readonly smooth?: boolean;
  /** A key of `sprites`: the picture that stands for the character in menus. */
  readonly portrait?: string;
  /** The sound files that the import wrote beside the sheet, by name. A character declares them in its `sounds`. */
  readonly sounds?: Readonly<Record<string, string>>;
  /** Where the art came from, so that the lab and `statedef import` can import it again. */
  readonly source?: {
    /** The file or folder that was imported, relative to the sheet. */
    readonly path: string;
    /** The other files that it names, relative to the sheet. */
    readonly files?: readonly string[];
    /** The options of the import, with those that were chosen from the pixels. */
    readonly options?: Readonly<Record<string, unknown>>;
  };
}

/** A sheet and where a view finds its pages. The simulation never reads it. */
export interface Art {
  readonly sheet: Sheet;
  /** One URL for each of the sheet's pages: `new URL('./page-0.png', import.meta.url).href`. */
  readonly pages: readonly string[];
}

/** One picture of a stage. */
export interface StageLayer {
  /** A sprite of the stage's sheet, anchored at `x`, `z`. An animation of the same name plays in its place. */
  readonly sprite: string;
  readonly x?: number;
  readonly z?: number;
  /** How far it moves with the camera: 0 is fixed to the screen, 1 (default) to the ground. */
  readonly parallax?: number;
  /** Draws it in front of the actors. */
  readonly front?: boolean;
}

/** How a stage looks. */
export interface StageLook {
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
