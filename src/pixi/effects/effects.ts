import type { Art } from '../../define/sheet.js';
import { pictureOf } from '../../scene/paint-actors.js';
import { OVERSCAN } from '../../scene/paint-stage.js';
import { colorOf, frameAt, snap, type Viewport } from '../../scene/painter.js';
import type { Scene } from '../../scene/scene.js';
import type { Atlas } from '../sprites/atlas.js';
import type { SpritePool } from '../sprites/sprite-pool.js';
import type { LoggedEvent } from './event-log.js';
import { SPARK_FRAME_TICKS } from './spark-art.js';

const SHAKE_TICKS = 12;
const SHAKE_X = [1, -0.5, -1, 0.5];
const SHAKE_Y = [1, 1, -1, -1];
/** A super's glint sits at about chest height. */
const SUPER_HEIGHT = 60;

/** How far the strongest running shake moves the stage. */
export function shakeOf(log: readonly LoggedEvent[], frame: number): { x: number; y: number } {
  let strength = 0;
  let phase = 0;
  for (const { event } of log) {
    if (event.type !== 'shake') continue;
    const age = frame - event.frame;
    const left = Math.min(OVERSCAN, event.value) * (1 - age / SHAKE_TICKS);
    if (left > strength) [strength, phase] = [left, age % SHAKE_X.length];
  }
  return { x: snap(strength * SHAKE_X[phase] * 0.5), y: snap(strength * SHAKE_Y[phase]) };
}

function cover(pool: SpritePool, view: Viewport, color: number, alpha: number): void {
  pool.rectangle(-OVERSCAN, -OVERSCAN, view.width + 2 * OVERSCAN, view.height + 2 * OVERSCAN, color, alpha);
}

/** Darkens the stage behind the actors during a super freeze. */
export function paintSuperShade(pool: SpritePool, { superFreeze }: Scene, view: Viewport): void {
  if (superFreeze > 0) cover(pool, view, 0x060418, 0.7 * Math.min(1, superFreeze / 4));
}

export function paintFlashes(pool: SpritePool, log: readonly LoggedEvent[], frame: number, view: Viewport): void {
  for (const { event } of log) {
    const age = frame - event.frame;
    if (event.type === 'flash' && age < event.value)
      cover(pool, view, colorOf(event.name), 0.7 * (1 - age / event.value));
  }
}

/** Paints sparks from the user's sheet where it has an animation of that name, and otherwise from the atlas. */
export function paintSparks(
  pool: SpritePool,
  log: readonly LoggedEvent[],
  frame: number,
  view: Viewport,
  atlas: Atlas,
  art: Art | undefined,
): void {
  for (const { event, facing } of log) {
    const isSuper = event.type === 'superFreeze';
    if (!isSuper && event.type !== 'spark') continue;
    const name = isSuper ? 'super' : event.name;
    const age = frame - event.frame;
    const x = view.x + snap(event.x);
    const y = view.y - snap(event.z) - (isSuper ? SUPER_HEIGHT : 0);
    if (art && Object.hasOwn(art.sheet.animations, name)) {
      const animation = art.sheet.animations[name];
      const pose = { animation, frame: frameAt({ frames: animation.frames }, age) };
      if (pose.frame < 0 || pool.picture(pictureOf({ art, palette: undefined, facing }, pose, x, y))) continue;
    }
    const frames = atlas.sparks.get(name) ?? atlas.sparks.get('hit') ?? [];
    const index = Math.floor(age / SPARK_FRAME_TICKS);
    if (index < frames.length) pool.stamp(frames, index, x, y, 0xffffff, 1, facing);
  }
}
