import type { Look } from './animation.js';
import type { Amount, Hook } from './self.js';
import type { Payload, Target } from './target.js';
import type { Timeline } from './timeline.js';
import type { Stance } from './vocabulary.js';

/** Which commands may fire: `movement` for walks, jumps and dashes, `ability` for the rest. */
export interface ControlFlags {
  readonly movement: boolean;
  readonly ability: boolean;
}

/** Team 1 is drawn in front of 2, 3 and 4. Both of these change that until the state ends. */
export interface RenderOrder {
  /** Borrows a team's level, 1 (front) to 4. */
  readonly renderPosition?: number;
  /** 0 to 10. Within a level the higher is in front. */
  readonly renderPriority?: number;
}

export interface AnimationComponent extends RenderOrder {
  /** The animation's name. */
  readonly play: string;
  /** The frame to start on, counted from 0. */
  readonly frame?: number;
  /** Another animation, or `false` for none. Default: the main one. */
  readonly shadow?: string | false;
  /** The same for its reflection in the floor. */
  readonly reflection?: string | false;
}

export interface AnimationEventComponent extends RenderOrder {
  /** The character that is in the state resolves it to one of its animations, by its outfit. */
  readonly event: string;
  /** The animation for a character that has none for the event. Default `held`. */
  readonly fallback?: string;
}

export const MOVEMENT_MODES = ['keep', 'stop', 'freeze', 'continue'] as const;
/** `stop` removes what runs on an axis, `freeze` pauses it, `continue` resumes it. On Z that includes gravity. */
export type MovementMode = (typeof MOVEMENT_MODES)[number];

interface Move<P extends Payload> {
  /** Pixels per tick. A function is asked once, when the component applies. */
  readonly speed: Amount<P> | Timeline;
  /** Carries the movement through state changes until the actor lands, and ends it there. */
  readonly until?: 'landing';
  /** What happens to the movement already on this axis. Default `stop`; `keep` adds to it. */
  readonly existing?: MovementMode;
  /** When the component applies. */
  readonly onStart?: Hook<P>;
  /** After each tick's movement. */
  readonly onUpdate?: Hook<P>;
  /** After the last tick of a finite timeline. */
  readonly onFinish?: Hook<P>;
  /**
   * Those two run for as long as the movement does, also in later states and once it is continued after a freeze, and
   * `self` is then in that later state. Default: they end with this state.
   */
  readonly keepHooks?: boolean;
}

/** The speed is never negative. */
export interface MoveX<P extends Payload = Payload> extends Move<P> {
  /** Fixed from the facing at the start. Default `forward`. */
  readonly direction?: 'forward' | 'backward';
  /** With friction (default), pushing an enemy halves the speed. */
  readonly friction?: boolean;
  /** What happens to the movement along Z. Default `keep`. */
  readonly z?: MovementMode;
}

/** Positive speeds go up. */
export interface MoveZ<P extends Payload = Payload> extends Move<P> {
  /** What happens to the movement along X. Default `keep`. */
  readonly x?: MovementMode;
}

/** Acts in stance `air`, and lasts across states until landing or a Z `stop`. */
export interface Gravity<P extends Payload = Payload> {
  /** Multiplies the acceleration. A function is asked once, when the component applies. Default 1. */
  readonly strength?: Amount<P>;
  /** Instead of the character's gravity: another acceleration, or a timeline of fall speeds. */
  readonly external?: number | Timeline;
}

export const SURFACES = ['ground', 'zObject', 'stageWall', 'cameraWall', 'xObject'] as const;
export type Surface = (typeof SURFACES)[number];

/**
 * The state to enter on the tick the actor moves into a surface; `-1` or absent disables. The top of an object counts
 * as `ground` unless `zObject` is given.
 */
export type Contact = { readonly [Key in Surface]?: Target };

/** The share of its speed that the actor loses after each tick, from 0 to 1. Timelines play as they are. */
export interface Drag {
  /** Along X. */
  readonly x?: number;
  /** It slows the fall too. */
  readonly z?: number;
}

/** What pushes enemies, in pixels from the feet. Walls and objects still stop the character's own pushbox. */
export interface StatePushbox {
  /** Default: half the character's width. */
  readonly front?: number;
  /** Default: half the character's width. */
  readonly back?: number;
  /** Default: the character's height. */
  readonly top?: number;
  /** Default 0. */
  readonly bottom?: number;
}

/** How the picture should be framed. It eases there and back, also in a super freeze, and moves no wall. */
export interface CameraRequest {
  /** From 0.5 to 4. Default 1. Of several requests, the strongest counts. */
  readonly zoom?: number;
  /** How far the picture's centre moves toward the actor, from 0 to 1. Default 1. */
  readonly focus?: number;
  /** The point to look at, forward of the feet. Default 0. */
  readonly x?: number;
  /** Its height above the feet. Default: the middle of the pushbox. */
  readonly z?: number;
}

/** A state's starting values, applied in this order. */
export interface Components<P extends Payload = Payload> {
  /** One boolean sets both flags. An omitted flag stays. */
  readonly control?: boolean | Partial<ControlFlags>;
  /** Changes the stance until the state ends, as in `at(4, { stance: 'air' })`. */
  readonly stance?: Stance;
  /** Fades out the pose that shows now, over this many ticks. */
  readonly crossFade?: number;
  /** The animation to play from its start. */
  readonly animation?: string | AnimationComponent;
  /** An animation that the character in the state chooses, as a borrowed state needs. */
  readonly animationEvent?: AnimationEventComponent;
  /**
   * How fast the animation that shows plays from now on, from 0.05 to 20 in hundredths, until another starts. Each frame
   * still shows for at least one tick. A function is asked once. `stateTime`, and so a `window`, keeps its pace.
   */
  readonly animationSpeed?: Amount<P>;
  /** Like the animation's own, but without restarting it. */
  readonly renderPosition?: number;
  /** Like the animation's own, but without restarting it. */
  readonly renderPriority?: number;
  /** Changes how the sprite is drawn until the state ends. What is left out stays. */
  readonly look?: Look;
  /** Holds until the state ends, or until `false` lets go. */
  readonly camera?: CameraRequest | false;
  /** Holds until the state ends. A frame's `push` comes first. */
  readonly pushbox?: StatePushbox;
  /** Holds until the state ends. */
  readonly drag?: Drag;
  /** Stops, freezes or continues the movement that runs on each axis. */
  readonly movement?: { readonly x?: MovementMode; readonly z?: MovementMode };
  /** Starts a movement forward or backward. */
  readonly moveX?: MoveX<P>;
  /** Starts a movement up or down. */
  readonly moveZ?: MoveZ<P>;
  /** Starts gravity; `{}` is the usual one. */
  readonly gravity?: Gravity<P>;
  /** The states to enter on meeting the ground, a wall or an object. */
  readonly contact?: Contact;
}
