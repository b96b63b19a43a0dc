import type { Animation, Box, Point } from '../define/animation.js';

/** The version that the editor writes, and the newest that this release can read. */
export const EDITS_VERSION = 2;

/** Changes to a frame. What is left out stays as the art has it. */
export interface FrameEdits {
  /** The number of ticks on which the frame shows. */
  readonly ticks?: number;
  /** Moves the sprite, not the boxes. */
  readonly offset?: Point;
  /** Replaces the frame's hurt boxes, and their tags. */
  readonly hurt?: readonly Box[];
  /** One tag for each hurt box, or `''` for none. */
  readonly hurtTags?: readonly string[];
  /** Replaces the frame's hit boxes, and their tags. */
  readonly hit?: readonly Box[];
  /** One tag for each hit box, or `''` for none. */
  readonly hitTags?: readonly string[];
  /** Replaces the frame's reversal boxes. With `null`, a reversal uses the hurt boxes. */
  readonly reversal?: readonly Box[] | null;
  /** Replaces the frame's pushbox. With `null`, the frame has none of its own. */
  readonly push?: Box | null;
  /** Joins the frame's sockets. `null` removes one. */
  readonly sockets?: Readonly<Record<string, Point | null | undefined>>;
}

/** A frame of the source, with the values that it had when its animation was last edited. */
export interface SourceFrame extends FrameEdits {
  /** The stamp of its picture. */
  readonly picture?: string;
  /** The name of its sprite, if the sheet has no stamps. */
  readonly sprite?: string;
  /** The source loops back to this frame. */
  readonly loop?: boolean;
  /** The changes to it that nobody has reviewed, such as `new`, `picture` or `hit`. */
  readonly review?: readonly string[];
  /** The source has lost the frame. These were its edits, which apply again if it comes back. */
  readonly lost?: FrameEdits;
}

/** Changes to an animation. Those that it shares with {@link FrameEdits} apply to every frame. */
export interface AnimationEdits extends FrameEdits {
  /** The art's frames to play, by index from 0. `[0, 2, 2]` drops frame 1 and repeats frame 2. */
  readonly order?: readonly number[];
  /** Changes to single frames, by their index once `order` has been applied. They win over those for every frame. */
  readonly frames?: Readonly<Record<number, FrameEdits>>;
  /** Replaces the animation's `loop`. */
  readonly loop?: Animation['loop'];
  /**
   * The point of the art that stands on the actor's position. Sprites, boxes and sockets all move with it, so those
   * given here are measured from the art's own feet.
   */
  readonly origin?: Point;
  /** The frames that `order` and `frames` were written for. The editor writes them, and the edits then follow them. */
  readonly source?: readonly SourceFrame[];
  /** What version 1 has in place of `source`: the stamp of each frame's picture. */
  readonly art?: readonly string[];
}

/** The content of an `edits.json`, which the lab's editor writes. */
export interface EditsFile {
  /** The version of the format, which is 1 or 2. */
  readonly version: number;
  /** The `origin` of every animation that has none of its own. */
  readonly origin?: Point;
  /** By the name of the animation. */
  readonly animations: Readonly<Record<string, AnimationEdits>>;
}

/** What an animation was made from. */
export interface Provenance {
  readonly edits: EditsFile;
  /** All the animations that the file was laid over, and this one's name among them. */
  readonly originals: Readonly<Record<string, Animation>>;
  readonly name: string;
}

/** Leads the tools from an animation back to its file, under whatever name a character plays it. */
export const provenances = new WeakMap<Animation, Provenance>();
