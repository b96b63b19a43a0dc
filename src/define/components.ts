import type { Amount, Hook } from './self.js';
import type { Payload, Target } from './target.js';
import type { Timeline } from './timeline.js';

/** Which commands may fire: `movement` for walks, jumps and dashes, `ability` for the rest. */
export interface ControlFlags {
  readonly movement: boolean;
  readonly ability: boolean;
}

/** Both reset on each state change. */
export interface RenderOrder {
  /** Borrows a team's level, 1 (front) to 4. */
  readonly renderPosition?: number;
  /** 0 to 10. Within a level the higher is in front. */
  readonly renderPriority?: number;
}

export interface AnimationComponent extends RenderOrder {
  readonly play: string;
  /** Another animation, or `false` for none. Default: the main one. */
  readonly shadow?: string | false;
  readonly reflection?: string | false;
}

export interface AnimationEventComponent extends RenderOrder {
  /** The character that is in the state resolves it to one of its animations, by its outfit. */
  readonly event: string;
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
  readonly onStart?: Hook<P>;
  /** After each tick's movement. */
  readonly onUpdate?: Hook<P>;
  /** After the last tick of a finite timeline. */
  readonly onFinish?: Hook<P>;
}

/** The speed is never negative. */
export interface MoveX<P extends Payload = Payload> extends Move<P> {
  /** Fixed from the facing at the start. Default `forward`. */
  readonly direction?: 'forward' | 'backward';
  /** With friction (default), pushing an enemy halves the speed. */
  readonly friction?: boolean;
  readonly z?: MovementMode;
}

/** Positive speeds go up. */
export interface MoveZ<P extends Payload = Payload> extends Move<P> {
  readonly x?: MovementMode;
}

/** Acts in stance `air`, and lasts across states until landing or a Z `stop`. */
export interface Gravity {
  /** Multiplies the acceleration. Default 1. */
  readonly strength?: number;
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

/** A state's starting values, applied in this order. */
export interface Components<P extends Payload = Payload> {
  /** One boolean sets both flags. An omitted flag stays. */
  readonly control?: boolean | Partial<ControlFlags>;
  readonly animation?: string | AnimationComponent;
  readonly animationEvent?: AnimationEventComponent;
  readonly movement?: { readonly x?: MovementMode; readonly z?: MovementMode };
  readonly moveX?: MoveX<P>;
  readonly moveZ?: MoveZ<P>;
  readonly gravity?: Gravity;
  readonly contact?: Contact;
}
