/** `[x0, z0, x1, z1]` in pixels from the feet, facing right, Z upward. An array type, so that JSON imports fit. */
export type Box = readonly number[];

/** `[x, z]` in pixels from the feet, facing right. */
export type Point = readonly number[];

/** One picture and its boxes. */
export interface AnimationFrame {
  /** The number of unfrozen ticks on which the frame shows. */
  readonly ticks: number;
  /** A key of the sheet's `sprites`. */
  readonly sprite?: string;
  /** A stamp of the sprite's pixels. An import writes it, so that edits can follow the picture to another place. */
  readonly picture?: string;
  /** Where the actor can be hit. Without any, it cannot. */
  readonly hurt?: readonly Box[];
  /** Where the running attack hits. */
  readonly hit?: readonly Box[];
  /** Where the running reversal catches attacks. Without any, it uses `hurt`. */
  readonly reversal?: readonly Box[];
  /** A tag for each hit box, by position, or `''` for none. Where several boxes touch, the first listed counts. */
  readonly hitTags?: readonly string[];
  /** A tag for each hurt box, in the same way. */
  readonly hurtTags?: readonly string[];
  /** What pushes enemies on this frame, in place of the state's or the character's pushbox. */
  readonly push?: Box;
  /** Named points for binds and spawns. */
  readonly sockets?: Readonly<Record<string, Point | undefined>>;
  /** Moves the sprite, not the boxes. */
  readonly offset?: Point;
  /** Mirrors the sprite about its anchor, not the boxes. */
  readonly flipX?: boolean;
  /** The same from top to bottom. */
  readonly flipY?: boolean;
  /** Stretches the sprite about its anchor, not the boxes. Default 1. */
  readonly scaleX?: number;
  /** The same along Z. */
  readonly scaleY?: number;
  /** Turns the sprite about its anchor, in degrees counter-clockwise when facing right. */
  readonly rotation?: number;
  /** `#rrggbb`, which multiplies the sprite's colours. */
  readonly tint?: string;
  /** The sprite's opacity, from 0 to 1. */
  readonly alpha?: number;
  /** Adds the sprite's colours to what is behind it, like light. */
  readonly additive?: boolean;
}

/** How a sprite is drawn. A state's look is laid over its frames': scales, alpha and tint multiply, and rotations add. */
export type Look = Pick<AnimationFrame, 'scaleX' | 'scaleY' | 'rotation' | 'tint' | 'alpha' | 'additive'>;

/** Frames with their sprites and boxes. */
export interface Animation {
  readonly frames: readonly AnimationFrame[];
  /** `true`, or the frame index to return to. Otherwise the last frame holds. */
  readonly loop?: boolean | number;
}

/** The animations that every character has. A missing one falls back to a related one, and finally to `idle`. */
export const STANDARD_ANIMATIONS = {
  idle: 'idle',
  turn: 'idle',
  walkForward: 'idle',
  walkBack: 'idle',
  crouch: 'idle',
  crouchTurn: 'crouch',
  jumpStart: 'idle',
  jump: 'idle',
  jumpForward: 'jump',
  jumpBack: 'jump',
  fall: 'jump',
  land: 'idle',
  dashForward: 'walkForward',
  dashBack: 'walkBack',
  guardStanding: 'idle',
  guardCrouching: 'crouch',
  guardAir: 'jump',
  hitStanding: 'idle',
  hitCrouching: 'crouch',
  hitAir: 'hitStanding',
  launched: 'hitAir',
  bounce: 'launched',
  lying: 'idle',
  getUp: 'crouch',
  held: 'hitStanding',
  thrown: 'launched',
  throwBreak: 'guardStanding',
  intro: 'idle',
  win: 'idle',
  lose: 'idle',
} as const;

/** The name of an animation that every character has. */
export type StandardAnimation = keyof typeof STANDARD_ANIMATIONS;
