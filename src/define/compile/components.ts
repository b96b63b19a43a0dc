import { toFixed } from '../../math/fixed.js';
import { Interner } from '../../math/interner.js';
import type { Look } from '../animation.js';
import {
  type CameraRequest,
  type Components,
  type MovementMode,
  type MoveX,
  type MoveZ,
  type StatePushbox,
  SURFACES,
} from '../components.js';
import type { Amount, Hook, Self } from '../self.js';
import type { Target } from '../target.js';
import { type Curve, isCurve } from '../timeline.js';
import { maskOf, STANCES } from '../vocabulary.js';

export interface CompiledMove {
  readonly vertical: boolean;
  /** Exactly one of these three gives the speed. */
  readonly speed: number;
  readonly speedOf: ((self: Self) => number) | undefined;
  readonly curve: Curve | undefined;
  readonly backward: boolean;
  readonly friction: boolean;
  readonly untilLanding: boolean;
  readonly existing: MovementMode;
  readonly otherAxis: MovementMode;
  readonly onStart: Hook | undefined;
  readonly onUpdate: Hook | undefined;
  readonly onFinish: Hook | undefined;
  readonly keepsHooks: boolean;
}

export interface CompiledGravity {
  readonly strength: number;
  readonly strengthOf: ((self: Self) => number) | undefined;
  /** Replaces the actor's own gravity. */
  readonly acceleration: number | undefined;
  readonly curve: Curve | undefined;
}

/** The world memory points at these by a hash of their content. */
export const pushboxes = new Interner<StatePushbox>();
export const cameraRequests = new Interner<CameraRequest>();

/** The components that few states have. */
export interface CompiledExtras {
  /** A mask over `STANCES`, or 0. */
  readonly stanceBit: number;
  readonly crossFade: number;
  readonly look: Look | undefined;
  /** An id of `cameraRequests`, or 0 to let go. */
  readonly camera: number | undefined;
  /** An id of `pushboxes`. */
  readonly pushbox: number | undefined;
  readonly dragX: number | undefined;
  readonly dragZ: number | undefined;
}

export interface CompiledComponents {
  readonly source: Components;
  readonly movement: boolean | undefined;
  readonly ability: boolean | undefined;
  readonly extras: CompiledExtras | undefined;
  readonly animation: string | undefined;
  readonly startFrame: number;
  readonly shadow: string | false | undefined;
  readonly reflection: string | false | undefined;
  readonly animationEvent: string | undefined;
  readonly eventFallback: string;
  readonly animationSpeed: Amount | undefined;
  readonly renderPosition: number | undefined;
  readonly renderPriority: number | undefined;
  readonly x: MovementMode;
  readonly z: MovementMode;
  /** It freezes what runs on the axis, in whichever way. */
  readonly freezesX: boolean;
  readonly freezesZ: boolean;
  readonly moveX: CompiledMove | undefined;
  readonly moveZ: CompiledMove | undefined;
  readonly gravity: CompiledGravity | undefined;
  /** In the order of `SURFACES`. */
  readonly contact: readonly (Target | undefined)[] | undefined;
}

function compileMove(move: MoveX & MoveZ, vertical: boolean): CompiledMove {
  const { speed } = move;
  return {
    vertical,
    speed: typeof speed === 'number' ? toFixed(speed) : 0,
    speedOf: typeof speed === 'function' ? speed : undefined,
    curve: isCurve(speed) ? speed : undefined,
    backward: move.direction === 'backward',
    friction: move.friction ?? true,
    untilLanding: move.until === 'landing',
    existing: move.existing ?? 'stop',
    otherAxis: (vertical ? move.x : move.z) ?? 'keep',
    onStart: move.onStart,
    onUpdate: move.onUpdate,
    onFinish: move.onFinish,
    keepsHooks: move.keepHooks ?? false,
  };
}

function compileExtras({ stance, crossFade, look, camera, pushbox, drag }: Components): CompiledExtras | undefined {
  if ((stance ?? crossFade ?? look ?? camera ?? pushbox ?? drag) === undefined) return undefined;
  return {
    stanceBit: stance ? maskOf(STANCES, stance) : 0,
    crossFade: crossFade ?? 0,
    look,
    camera: camera ? cameraRequests.intern(JSON.stringify(camera), { ...camera }) : camera === false ? 0 : undefined,
    pushbox: pushbox && pushboxes.intern(JSON.stringify(pushbox), { ...pushbox }),
    dragX: drag?.x === undefined ? undefined : toFixed(drag.x),
    dragZ: drag?.z === undefined ? undefined : toFixed(drag.z),
  };
}

export function compileComponents(source: Components): CompiledComponents {
  const { control, animationEvent, movement, moveX, moveZ, gravity } = source;
  const animation = typeof source.animation === 'string' ? { play: source.animation } : source.animation;
  const contact = source.contact && { ...source.contact, zObject: source.contact.zObject ?? source.contact.ground };
  return {
    source,
    movement: typeof control === 'boolean' ? control : control?.movement,
    ability: typeof control === 'boolean' ? control : control?.ability,
    extras: compileExtras(source),
    animation: animation?.play,
    startFrame: animation?.frame ?? 0,
    shadow: animation?.shadow,
    reflection: animation?.reflection,
    animationEvent: animationEvent?.event,
    eventFallback: animationEvent?.fallback ?? 'held',
    animationSpeed: source.animationSpeed,
    renderPosition: source.renderPosition ?? animationEvent?.renderPosition ?? animation?.renderPosition,
    renderPriority: source.renderPriority ?? animationEvent?.renderPriority ?? animation?.renderPriority,
    x: movement?.x ?? 'keep',
    z: movement?.z ?? 'keep',
    freezesX: [movement?.x, moveX?.existing, moveZ?.x].includes('freeze'),
    freezesZ: [movement?.z, moveZ?.existing, moveX?.z].includes('freeze'),
    moveX: moveX && compileMove(moveX, false),
    moveZ: moveZ && compileMove(moveZ, true),
    gravity: gravity && {
      strength: typeof gravity.strength === 'function' ? 0 : toFixed(gravity.strength ?? 1),
      strengthOf: typeof gravity.strength === 'function' ? gravity.strength : undefined,
      acceleration: typeof gravity.external === 'number' ? toFixed(gravity.external) : undefined,
      curve: isCurve(gravity.external) ? gravity.external : undefined,
    },
    contact: contact && SURFACES.map((surface) => (contact[surface] === -1 ? undefined : contact[surface])),
  };
}

/** Whether the world memory would have to point back at these components, which only declared ones allow. */
export function outlivesApplying({ moveX, moveZ, contact }: CompiledComponents): boolean {
  return Boolean(contact || moveX?.onUpdate || moveX?.onFinish || moveZ?.onUpdate || moveZ?.onFinish);
}
