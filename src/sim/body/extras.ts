import type { Look } from '../../define/animation.js';
import { type CompiledExtras, pushboxes } from '../../define/compile/components.js';
import { checkedFixed, clamp, fromFixed, toFixed, UNIT } from '../../math/fixed.js';
import type { Entity } from '../entity.js';

// The components that few states have: stance, cross-fade, look, camera, pushbox and drag.

const WHITE = 0xff_ffff;
const COLOR = /^#[0-9a-f]{6}$/i;

/** Digit by digit, as cutting the string would make garbage on every tick. */
function colorOf(text: string): number {
  let color = 0;
  for (let i = 1; i < text.length; i++) color = color * 16 + Number.parseInt(text[i], 16);
  return color;
}

export function setLook(entity: Entity, { scaleX, scaleY, rotation, tint, alpha, additive }: Look): void {
  if (tint !== undefined && !COLOR.test(tint)) throw new RangeError(`a tint is written #rrggbb, not "${tint}"`);
  entity.hasExtras = true;
  if (scaleX !== undefined) entity.scaleX = checkedFixed(scaleX, 'scaleX') - UNIT;
  if (scaleY !== undefined) entity.scaleY = checkedFixed(scaleY, 'scaleY') - UNIT;
  if (rotation !== undefined) entity.rotation = checkedFixed(rotation, 'rotation');
  if (tint !== undefined) entity.tint = WHITE - colorOf(tint);
  if (alpha !== undefined) entity.alpha = clamp(checkedFixed(alpha, 'alpha'), 0, UNIT) - UNIT;
  if (additive !== undefined) entity.additive = additive;
}

/** Only what differs from the plain look. */
export function lookOf({ scaleX, scaleY, rotation, tint, alpha, additive }: Entity): Look | undefined {
  if ((scaleX | scaleY | rotation | tint | alpha) === 0 && !additive) return undefined;
  return {
    ...(scaleX !== 0 && { scaleX: fromFixed(scaleX + UNIT) }),
    ...(scaleY !== 0 && { scaleY: fromFixed(scaleY + UNIT) }),
    ...(rotation !== 0 && { rotation: fromFixed(rotation) }),
    ...(tint !== 0 && { tint: `#${(WHITE - tint).toString(16).padStart(6, '0')}` }),
    ...(alpha !== 0 && { alpha: fromFixed(alpha + UNIT) }),
    ...(additive && { additive }),
  };
}

function startFade(entity: Entity, ticks: number): void {
  entity.fadeAnimation = entity.animation;
  entity.fadeFrame = entity.frameIndex;
  entity.fadeTicks = ticks;
  entity.fadeEnd = entity.world.head.frame + ticks;
}

export function applyExtras(entity: Entity, extras: CompiledExtras): void {
  entity.hasExtras = true;
  if (extras.stanceBit !== 0 && !entity.lifted) entity.stanceBit = extras.stanceBit;
  if (extras.crossFade > 0) startFade(entity, extras.crossFade);
  if (extras.look) setLook(entity, extras.look);
  if (extras.camera !== undefined) entity.camera = extras.camera;
  if (extras.camera) entity.world.head.framed = true;
  if (extras.pushbox !== undefined) entity.pushbox = extras.pushbox;
  if (extras.dragX !== undefined) entity.dragX = extras.dragX;
  if (extras.dragZ !== undefined) entity.dragZ = extras.dragZ;
}

export function clearExtras(entity: Entity): void {
  entity.hasExtras = entity.additive = false;
  entity.camera = entity.pushbox = entity.dragX = entity.dragZ = 0;
  entity.scaleX = entity.scaleY = entity.rotation = entity.tint = entity.alpha = 0;
}

function setBody(entity: Entity, back: number, front: number, bottom: number, top: number): void {
  entity.room.bodyLeft = entity.facing > 0 ? back : front;
  entity.room.bodyRight = entity.facing > 0 ? front : back;
  entity.room.bodyBottom = bottom;
  entity.room.bodyTop = top;
}

const given = (pixels: number | undefined, usual: number): number => (pixels === undefined ? usual : toFixed(pixels));

/** Notes how far the pushbox reaches now: the frame's, or else the state's, or else the character's. */
export function measureBody(entity: Entity): void {
  const { halfWidth, height } = entity.program;
  const push = entity.world.hasPushFrames ? entity.pose.push : undefined;
  if (push !== undefined) setBody(entity, 0 - push[0], push[2], push[1], push[3]);
  else if (entity.pushbox === 0) setBody(entity, halfWidth, halfWidth, 0, height);
  else {
    const { back, front, bottom, top } = pushboxes.get(entity.pushbox);
    setBody(entity, given(back, halfWidth), given(front, halfWidth), given(bottom, 0), given(top, height));
  }
}
