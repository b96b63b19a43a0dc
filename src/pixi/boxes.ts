import { leftOf } from '../scene/paint-actors.js';
import { type Painter, snap, type Viewport } from '../scene/painter.js';
import type { Scene, SceneActor } from '../scene/scene.js';

export const BOX_KINDS = ['hit', 'hurt', 'push', 'reversal', 'sockets', 'walls'] as const;
/** What the box overlay can show. */
export type BoxKind = (typeof BOX_KINDS)[number];
/** All, none, or the kinds set to true. */
export type BoxChoice = boolean | Readonly<Partial<Record<BoxKind, boolean>>>;

const COLORS = { hit: 0xff2840, hurt: 0x30a0ff, push: 0x50e060, reversal: 0xe060ff, sockets: 0xffe030 };
const LAYERED = ['push', 'hurt', 'reversal', 'hit'] as const;
const STAGE_WALL = 0xff9020;
const CAMERA_WALL = 0x30e0e0;

/** Left, top, width, height and colour. */
type Area = readonly [number, number, number, number, number];

function outline(painter: Painter, [left, top, width, height, color]: Area): void {
  painter.rectangle(left, top, width, 1, color, 1);
  painter.rectangle(left, top + height - 1, width, 1, color, 1);
  painter.rectangle(left, top, 1, height, color, 1);
  painter.rectangle(left + width - 1, top, 1, height, color, 1);
}

function areasOf(actor: SceneActor, kind: (typeof LAYERED)[number], view: Viewport): Area[] {
  const boxes = kind === 'push' ? (actor.push ? [actor.push] : []) : actor[kind];
  return boxes.map((box) => [
    view.x + snap(actor.x) + leftOf(box, actor.facing),
    view.y - snap(actor.z) - box[3],
    box[2] - box[0],
    box[3] - box[1],
    COLORS[kind],
  ]);
}

function cross(painter: Painter, x: number, y: number, color: number): void {
  painter.rectangle(x - 3, y - 0.5, 6, 1, color, 1);
  painter.rectangle(x - 0.5, y - 3, 1, 6, color, 1);
}

function paintWalls(painter: Painter, { stage }: Scene, view: Viewport): void {
  painter.rectangle(0, view.y, view.width, 1, STAGE_WALL, 0.6);
  // Drawn inside the walls, as their outside is never on screen.
  for (const x of [0, view.width - 2]) painter.rectangle(x, 0, 2, view.height, CAMERA_WALL, 1);
  for (const x of [-stage.width / 2, stage.width / 2 - 3])
    painter.rectangle(view.x + x, 0, 3, view.height, STAGE_WALL, 1);
}

/** Paints the chosen boxes of every actor, hit boxes on top. */
export function paintBoxes(painter: Painter, scene: Scene, view: Viewport, choice: BoxChoice): void {
  if (choice === false) return;
  const shows = (kind: BoxKind): boolean => choice === true || choice[kind] === true;
  if (shows('walls')) paintWalls(painter, scene, view);
  const areas = LAYERED.filter(shows).flatMap((kind) => scene.actors.flatMap((actor) => areasOf(actor, kind, view)));
  // All fills come first, so that an outline keeps its colour inside other boxes.
  for (const area of areas) painter.rectangle(...area, 0.2);
  for (const area of areas) outline(painter, area);
  for (const actor of scene.actors) {
    const x = view.x + snap(actor.x);
    const y = view.y - snap(actor.z);
    if (shows('push')) cross(painter, x, y, 0xffffff);
    for (const point of shows('sockets') ? Object.values(actor.sockets) : []) {
      if (point) cross(painter, x + point[0] * actor.facing, y - point[1], COLORS.sockets);
    }
  }
}
