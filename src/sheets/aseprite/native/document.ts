import type { SliceKeys } from '../slices.js';
import type { Tag } from '../tags.js';

/** A layer or a group of layers. */
export interface Layer {
  readonly name: string;
  /** Its place among all layers, from the back. */
  readonly index: number;
  /** Its place among the members of its own group. */
  readonly rank: number;
  /** The groups that it is in, outermost first. */
  readonly groups: readonly Layer[];
  readonly isGroup: boolean;
  readonly visible: boolean;
  /** An opaque layer at the very back, on which the clear index of a palette is a colour. */
  readonly isBackground: boolean;
  /** A picture to trace, which Aseprite never exports. */
  readonly isReference: boolean;
  readonly blendMode: number;
  /** 0 to 255. */
  readonly opacity: number;
  readonly tileset: number | undefined;
}

/** The bits of a tilemap's entries. */
export interface TileMasks {
  readonly bytes: number;
  readonly id: number;
  readonly flipX: number;
  readonly flipY: number;
  readonly diagonal: number;
}

/** Pixels, or a tilemap's entries, as the file stores them. Linked cels share one. */
export interface Stored {
  readonly place: string;
  readonly width: number;
  readonly height: number;
  readonly data: Buffer;
  readonly packed: boolean;
  readonly masks?: TileMasks;
}

/** Tiles of one size, each below the last. */
export interface Tileset extends Stored {
  readonly count: number;
  readonly tileHeight: number;
  readonly firstIsEmpty: boolean;
}

/** What one layer shows on one frame. */
export interface Cel {
  readonly layer: Layer;
  readonly x: number;
  readonly y: number;
  /** 0 to 255. */
  readonly opacity: number;
  /** By how many layers it is drawn further to the front. */
  readonly raised: number;
  readonly stored: Stored;
}

export interface Frame {
  /** Milliseconds. */
  readonly duration: number;
  /** By the index of their layers. */
  readonly cels: Map<number, Cel>;
  palette: Uint32Array;
}

/** An Aseprite file whose pixels are not decoded yet. */
export interface Document {
  readonly width: number;
  readonly height: number;
  /** 4 for RGBA, 2 for grey and alpha, 1 for indexed. */
  readonly bytesPerPixel: number;
  readonly clearIndex: number;
  /** Whether the file is new enough for its layers' opacity, and its groups' opacity and blend mode, to count. */
  readonly hasOpacity: boolean;
  readonly composesGroups: boolean;
  readonly layers: Layer[];
  readonly frames: Frame[];
  readonly tilesets: Map<number, Tileset>;
  readonly tags: Tag[];
  readonly slices: SliceKeys[];
}
