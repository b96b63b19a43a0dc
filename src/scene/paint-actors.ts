import type { Animation, Box } from '../define/animation.js';
import type { Art } from '../define/sheet.js';
import { type Painter, type Picture, snap, type Viewport } from './painter.js';
import type { Scene, SceneActor } from './scene.js';

/** By team; 0 is the stage's. */
export const TEAM_COLORS = [0x9a9488, 0x3f8cff, 0xf0503c, 0x46c05a, 0xe8c038];
const STRIKE_COLOR = 0xffffff;
/**
 * A shadow starts `lead` pixels in front of the feet, and is flatter on objects, which are seen nearly edge on.
 * With odd divisors, no screen pixel samples the border between two rows, where renderers round differently.
 */
const GROUND_SHADOW = { squash: 1 / 9, lead: 3 };
const RAISED_SHADOW = { squash: 1 / 25, lead: 2 };

/** What decides how a pose looks. */
export interface Look {
  readonly art: Art;
  readonly palette: string | undefined;
  readonly facing: number;
}

/** A pose with its feet at `x`, `y`. `stretch` scales its height about the feet; -1 mirrors it in the floor. */
export function pictureOf(
  { art, palette, facing }: Look,
  { animation, frame }: { readonly animation: Animation; readonly frame: number },
  x: number,
  y: number,
  stretch = 1,
): Picture {
  const { offset, flipX, flipY } = animation.frames[frame];
  const scale = art.sheet.scale ?? 1;
  return {
    art,
    palette,
    animation,
    frame,
    x: x + (offset?.[0] ?? 0) * facing,
    y: y - (offset?.[1] ?? 0) * stretch,
    scaleX: scale * (flipX ? -facing : facing),
    scaleY: scale * (flipY ? -stretch : stretch),
    tint: 0xffffff,
    alpha: 1,
    additive: false,
  };
}

/** An animation that has no sprite at all is work in progress and shows as boxes; a single blank frame is meant. */
export function hasSprites(actor: SceneActor): actor is SceneActor & Look {
  return actor.art !== undefined && actor.pose.animation.frames.some((frame) => frame.sprite !== undefined);
}

/** The left edge of a box, from the feet. */
export function leftOf(box: Box, facing: number): number {
  return facing > 0 ? box[0] : -box[2];
}

function bodyOf(actor: SceneActor): readonly Box[] {
  return actor.hurt.length === 0 && actor.push && (!actor.art || hasSprites(actor)) ? [actor.push] : actor.hurt;
}

function fill(painter: Painter, boxes: readonly Box[], facing: number, x: number, y: number, color: number): void {
  for (const box of boxes) {
    painter.rectangle(x + leftOf(box, facing), y - box[3], box[2] - box[0], box[3] - box[1], color, 1);
  }
}

/** Paints an actor with its feet at `x`, `y`: its sprite, or else its boxes in its team's colour. */
export function paintBody(painter: Painter, actor: SceneActor, x: number, y: number): void {
  if (hasSprites(actor) && painter.picture(pictureOf(actor, actor.pose, x, y))) return;
  const { facing } = actor;
  const body = bodyOf(actor);
  const color = TEAM_COLORS[actor.team];
  fill(painter, body, facing, x, y, color);
  fill(painter, actor.hit, facing, x, y, actor.kind === 'projectile' ? color : STRIKE_COLOR);
  if (actor.kind !== 'fighter' || body.length === 0) return;
  // An eye shows the facing.
  const [, , front, top] = body.reduce((highest, box) => (box[3] > highest[3] ? box : highest));
  fill(painter, [[front - 7, top - 10, front - 3, top - 6]], facing, x, y, 0x101018);
}

function paintShadow(painter: Painter, actor: SceneActor, view: Viewport, opacity: number): void {
  if (!actor.shadow || opacity <= 0) return;
  const x = view.x + snap(actor.x);
  const { squash, lead } = actor.floor > 0 ? RAISED_SHADOW : GROUND_SHADOW;
  const y = view.y - snap(actor.floor) + lead;
  const alpha = opacity * Math.max(0.4, 1 - Math.max(0, actor.z - actor.floor) / 250);
  if (hasSprites(actor)) {
    const picture = pictureOf(actor, actor.shadow, x, y, squash);
    picture.tint = 0;
    picture.alpha = alpha;
    if (painter.picture(picture)) return;
  }
  const box = bodyOf(actor)[0] ?? actor.hit[0];
  if (box) painter.rectangle(x + leftOf(box, actor.facing) - 3, y - 5, box[2] - box[0] + 6, 5, 0, alpha);
}

function paintReflection(painter: Painter, actor: SceneActor, view: Viewport, alpha: number): void {
  if (!actor.reflection || alpha <= 0) return;
  const x = view.x + snap(actor.x);
  const y = view.y + snap(actor.z);
  if (hasSprites(actor)) {
    const picture = pictureOf(actor, actor.reflection, x, y, -1);
    picture.alpha = alpha;
    if (painter.picture(picture)) return;
  }
  for (const box of bodyOf(actor)) {
    const left = x + leftOf(box, actor.facing);
    painter.rectangle(left, y + box[1], box[2] - box[0], box[3] - box[1], TEAM_COLORS[actor.team], alpha);
  }
}

/** Paints reflections and shadows on the ground, where they lie under every actor. */
export function paintGround(painter: Painter, { actors, stage }: Scene, view: Viewport): void {
  for (const actor of actors) paintReflection(painter, actor, view, stage.reflection);
  for (const actor of actors) if (actor.floor <= 0) paintShadow(painter, actor, view, stage.shadow);
}

/** Paints the actors back to front, each through `body`. */
export function paintActors(painter: Painter, { actors, stage }: Scene, view: Viewport, body = paintBody): void {
  for (const actor of actors) {
    // A shadow on a platform has to cover the platform, which is an actor too.
    if (actor.floor > 0) paintShadow(painter, actor, view, stage.shadow);
    body(painter, actor, view.x + snap(actor.x), view.y - snap(actor.z));
  }
}
