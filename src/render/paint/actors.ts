import type { Box } from '../../define/animation.js';
import type { Scene, SceneActor } from '../../scene/scene.js';
import { statureOf } from '../owners.js';
import type { Painter } from './painter.js';
import { type Figure, faded, multiply, pictureOf, tintOf } from './picture.js';
import { paintBlock, paintOrb, rectangleOf } from './stand-ins.js';
import type { Viewport } from './viewport.js';

/** By team; 0 is the stage's. */
export const TEAM_COLORS = [0x9a9488, 0x3f8cff, 0xf0503c, 0x46c05a, 0xe8c038];
const STRIKE_COLOR = 0xffffff;
/**
 * A shadow starts `lead` pixels in front of the feet, and is flatter on objects, which are seen nearly edge on.
 * With odd divisors, no screen pixel samples the border between two rows, where renderers round differently.
 */
const GROUND_SHADOW = { squash: 1 / 9, lead: 3 };
const RAISED_SHADOW = { squash: 1 / 25, lead: 2 };

/** An animation that has no sprite at all is work in progress and shows as boxes; a single blank frame is meant. */
export function hasSprites(actor: SceneActor): actor is SceneActor & Figure {
  return actor.art !== undefined && actor.pose.animation.frames.some((frame) => frame.sprite !== undefined);
}

/** Beside a fighter who has art, a bare box would look like a fault. */
export function hasFighterWithArt({ actors }: Scene): boolean {
  return actors.some(({ kind, art }) => kind === 'fighter' && art !== undefined);
}

/** A ball of light stands in for it, which leaves no box on the ground. */
function isLight(actor: SceneActor, scene: Scene): boolean {
  return actor.kind === 'projectile' && !hasSprites(actor) && hasFighterWithArt(scene);
}

/** The left edge of a box, from the feet. */
export function leftOf(box: Box, facing: number): number {
  return facing > 0 ? box[0] : -box[2];
}

function bodyOf(actor: SceneActor): readonly Box[] {
  return actor.hurt.length === 0 && actor.push && (!actor.art || hasSprites(actor)) ? [actor.push] : actor.hurt;
}

/** Boxes that stand in for a sprite keep their shape, and take only the colour and opacity of its look. */
function washOf({ pose, look }: SceneActor): { tint: number; alpha: number } {
  const own = pose.animation.frames[pose.frame];
  return { tint: multiply(tintOf(own), tintOf(look)), alpha: (own.alpha ?? 1) * (look?.alpha ?? 1) };
}

/** What is solid or can be broken is a block, and what only strikes or flies is a light. */
function paintStandIn(painter: Painter, actor: SceneActor, x: number, y: number): void {
  const { tint, alpha } = washOf(actor);
  const color = TEAM_COLORS[actor.team];
  const placed = (box: Box) => rectangleOf(box, x + leftOf(box, actor.facing), y);
  const isShot = actor.kind === 'projectile';
  if (!isShot) for (const box of bodyOf(actor)) paintBlock(painter, placed(box), multiply(color, tint), alpha);
  for (const box of isShot && actor.hit.length === 0 ? actor.hurt : actor.hit)
    paintOrb(painter, placed(box), color, tint, alpha);
}

/**
 * Paints an actor with its feet at `x`, `y`: its sprite, or else its boxes in its team's colour.
 * `isAmongArt` gives a projectile or an object a stand-in in place of its boxes.
 */
export function paintBody(painter: Painter, actor: SceneActor, x: number, y: number, isAmongArt: boolean): void {
  if (hasSprites(actor) && painter.picture(pictureOf(actor, actor.pose, x, y))) return;
  if (isAmongArt && actor.kind !== 'fighter' && !hasSprites(actor)) {
    paintStandIn(painter, actor, x, y);
    return;
  }
  const { tint, alpha } = washOf(actor);
  const fill = (boxes: readonly Box[], color: number): void => {
    for (const box of boxes) {
      const left = x + leftOf(box, actor.facing);
      painter.rectangle(left, y - box[3], box[2] - box[0], box[3] - box[1], multiply(color, tint), alpha);
    }
  };
  const body = bodyOf(actor);
  const color = TEAM_COLORS[actor.team];
  fill(body, color);
  fill(actor.hit, actor.kind === 'projectile' ? color : STRIKE_COLOR);
  if (actor.kind !== 'fighter' || body.length === 0) return;
  // An eye shows the facing.
  const [back, , front, top] = body.reduce((highest, box) => (box[3] > highest[3] ? box : highest));
  const size = Math.max(1, Math.round((front - back) / 8));
  fill([[front - 2 * size, top - 3 * size, front - size, top - 2 * size]], 0x101018);
}

function paintShadow(painter: Painter, actor: SceneActor, scene: Scene, view: Viewport): void {
  if (!actor.shadow || scene.stage.shadow <= 0 || isLight(actor, scene)) return;
  const stature = statureOf(scene, actor.id);
  const x = view.x + view.place(actor.x);
  const { squash, lead } = actor.floor > 0 ? RAISED_SHADOW : GROUND_SHADOW;
  const y = view.y - view.place(actor.floor) + lead * stature;
  const alpha = scene.stage.shadow * Math.max(0.4, 1 - Math.max(0, actor.z - actor.floor) / (250 * stature));
  if (hasSprites(actor)) {
    const picture = faded(pictureOf(actor, actor.shadow, x, y, squash), alpha);
    picture.tint = 0;
    // Light casts no shadow.
    if (picture.additive || painter.picture(picture)) return;
  }
  const box = bodyOf(actor)[0] ?? actor.hit[0];
  if (!box) return;
  const [left, width] = [x + leftOf(box, actor.facing) - 3 * stature, box[2] - box[0] + 6 * stature];
  painter.rectangle(left, y - 5 * stature, width, 5 * stature, 0, alpha * washOf(actor).alpha);
}

function paintReflection(painter: Painter, actor: SceneActor, view: Viewport, opacity: number): void {
  if (!actor.reflection || opacity <= 0) return;
  const x = view.x + view.place(actor.x);
  const y = view.y + view.place(actor.z);
  if (hasSprites(actor) && painter.picture(faded(pictureOf(actor, actor.reflection, x, y, -1), opacity))) return;
  const { tint, alpha } = washOf(actor);
  const color = multiply(TEAM_COLORS[actor.team], tint);
  for (const box of bodyOf(actor)) {
    const left = x + leftOf(box, actor.facing);
    painter.rectangle(left, y + box[1], box[2] - box[0], box[3] - box[1], color, opacity * alpha);
  }
}

/** Paints reflections and shadows on the ground, where they lie under every actor. */
export function paintGround(painter: Painter, scene: Scene, view: Viewport): void {
  for (const actor of scene.actors)
    if (!isLight(actor, scene)) paintReflection(painter, actor, view, scene.stage.reflection);
  for (const actor of scene.actors) if (actor.floor <= 0) paintShadow(painter, actor, scene, view);
}

/** Paints the actors back to front. `body` paints one with its feet at `x`, `y`. */
export function paintActors(
  painter: Painter,
  scene: Scene,
  view: Viewport,
  body: (actor: SceneActor, x: number, y: number) => void,
): void {
  for (const actor of scene.actors) {
    // A shadow on a platform has to cover the platform, which is an actor too.
    if (actor.floor > 0) paintShadow(painter, actor, scene, view);
    body(actor, view.x + view.place(actor.x), view.y - view.place(actor.z));
  }
}
