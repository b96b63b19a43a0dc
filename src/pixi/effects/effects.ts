import { statureOf } from '../../render/owners.js';
import { hasSprites } from '../../render/paint/actors.js';
import { colorOf } from '../../render/paint/painter.js';
import { faded, pictureOf } from '../../render/paint/picture.js';
import { OVERSCAN } from '../../render/paint/stage.js';
import { snap, type Viewport } from '../../render/paint/viewport.js';
import type { Scene, SceneActor } from '../../scene/scene.js';
import type { SpritePool } from '../sprites/sprite-pool.js';
import type { LoggedEvent } from './event-log.js';

const SHAKE_TICKS = 12;
const SHAKE_X = [1, -0.5, -1, 0.5];
const SHAKE_Y = [1, 1, -1, -1];
const GLOW = 0xa0c8ff;

/** How far the strongest running shake moves the stage. */
export function shakeOf(log: readonly LoggedEvent[], frame: number, view: Viewport): { x: number; y: number } {
  // Where stage pixels are large, the limit is in those of the screen.
  const most = Math.ceil(OVERSCAN * Math.min(1, view.pixel));
  let strength = 0;
  let phase = 0;
  for (const { event } of log) {
    if (event.type !== 'shake') continue;
    const age = frame - event.frame;
    const left = Math.min(most, event.value) * (1 - age / SHAKE_TICKS);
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

/** How far a victim's sprite is moved during hitstop. */
export function shudderOf({ id, stunned, hitstop, facing }: SceneActor, scene: Scene): number {
  if (!stunned || hitstop <= 0) return 0;
  return Math.min(2, hitstop) * (hitstop & 2 ? 1 : -1) * facing * statureOf(scene, id);
}

/** Lights up the actor that started a super freeze. */
export function paintGlow(pool: SpritePool, actor: SceneActor, x: number, y: number, frame: number): void {
  if (!actor.spotlight || !hasSprites(actor)) return;
  const glow = faded(pictureOf(actor, actor.pose, x, y), 0.2 + Math.abs((frame % 12) - 6) / 15);
  pool.picture({ ...glow, additive: true, tint: GLOW });
}
