import type { Graphics } from 'pixi.js';
import type { SceneActor } from '../../scene/scene.js';
import { sceneOf } from '../../scene/scene-of.js';
import { type PathPoint, pathsOf } from '../model/paths.js';
import type { Take } from '../model/take.js';

export const PATH_COLOR = 0xffe9a0;
export const GHOST_COLOR = 0x7df2ff;
const SPAN_TICKS = 60;

const isSamePoint = (a: PathPoint, b: PathPoint | undefined): boolean => a.x === b?.x && a.z === b.z;

/** A dot for each tick, so that their spacing shows the speed. */
export function drawPath(graphics: Graphics, path: readonly PathPoint[], color: number): void {
  const dots = path.filter((point, i) => !isSamePoint(point, path[i - 1]));
  if (dots.length < 2) return;
  for (const { x, z } of dots) graphics.rect(x - 1.25, -z - 1.25, 2.5, 2.5);
  graphics.fill({ color: 0, alpha: 0.55 });
  for (const { x, z } of dots) graphics.rect(x - 0.75, -z - 0.75, 1.5, 1.5);
  graphics.fill(color);
}

const outlineOf = ({ hurt, hit, push }: SceneActor) =>
  hurt.length + hit.length > 0 || !push ? [...hurt, ...hit] : [push];

const looksOf = (actor: SceneActor): string => String([actor.id, actor.x, actor.z, actor.facing, outlineOf(actor)]);

/** Draws where everyone goes in the next second. */
export function drawPathsAhead(graphics: Graphics, take: Take): void {
  for (const path of pathsOf(take, 0, SPAN_TICKS).values()) drawPath(graphics, path, PATH_COLOR);
}

/** Draws the previous version's paths and boxes, beside the present paths, for those actors where they differ. */
export function drawGhost(graphics: Graphics, ghost: Take, take: Take): void {
  ghost.seek(take.tick);
  if (ghost.tick !== take.tick) return;
  const before = Math.min(SPAN_TICKS, take.tick - Math.max(take.first, ghost.first));
  const present = pathsOf(take, before, SPAN_TICKS);
  for (const [id, path] of pathsOf(ghost, before, SPAN_TICKS)) {
    const now = present.get(id) ?? [];
    if (path.length === now.length && path.every((point, i) => isSamePoint(point, now[i]))) continue;
    drawPath(graphics, path, GHOST_COLOR);
    drawPath(graphics, now, PATH_COLOR);
  }
  const unchanged = new Set(sceneOf(take.match).actors.map(looksOf));
  for (const actor of sceneOf(ghost.match).actors) {
    if (unchanged.has(looksOf(actor))) continue;
    for (const [x0, z0, x1, z1] of outlineOf(actor)) {
      graphics
        .rect(actor.x + (actor.facing > 0 ? x0 : -x1), -actor.z - z1, x1 - x0, z1 - z0)
        .fill({ color: GHOST_COLOR, alpha: 0.12 })
        .stroke({ color: GHOST_COLOR, alpha: 0.8, width: 0.5 });
    }
  }
}
