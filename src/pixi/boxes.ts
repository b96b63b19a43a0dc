import { leftOf } from '../render/paint/actors.js';
import type { Painter } from '../render/paint/painter.js';
import type { Viewport } from '../render/paint/viewport.js';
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

function outline(painter: Painter, [left, top, width, height, color]: Area, line: number): void {
  painter.rectangle(left, top, width, line, color, 1);
  painter.rectangle(left, top + height - line, width, line, color, 1);
  painter.rectangle(left, top, line, height, color, 1);
  painter.rectangle(left + width - line, top, line, height, color, 1);
}

function areasOf(actor: SceneActor, kind: (typeof LAYERED)[number], view: Viewport): Area[] {
  const boxes = kind === 'push' ? (actor.push ? [actor.push] : []) : actor[kind];
  return boxes.map((box) => [
    view.x + view.place(actor.x) + leftOf(box, actor.facing),
    view.y - view.place(actor.z) - box[3],
    box[2] - box[0],
    box[3] - box[1],
    COLORS[kind],
  ]);
}

function cross(painter: Painter, x: number, y: number, color: number, line: number): void {
  painter.rectangle(x - 3 * line, y - line / 2, 6 * line, line, color, 1);
  painter.rectangle(x - line / 2, y - 3 * line, line, 6 * line, color, 1);
}

function paintWalls(painter: Painter, { stage, camera }: Scene, view: Viewport): void {
  const { pixel } = view;
  painter.rectangle(0, view.y, view.width, pixel, STAGE_WALL, 0.6);
  // Drawn inside the walls, as their outside is seldom on screen.
  const pair = (left: number, width: number, line: number, color: number): void => {
    for (const x of [left, left + width - line]) painter.rectangle(view.x + x, 0, line, view.height, color, 1);
  };
  pair(view.place(camera.x) - view.place(camera.width / 2), camera.width, 2 * pixel, CAMERA_WALL);
  pair(-stage.width / 2, stage.width, 3 * pixel, STAGE_WALL);
}

/** Paints the chosen boxes of every actor, hit boxes on top. */
export function paintBoxes(painter: Painter, scene: Scene, view: Viewport, choice: BoxChoice): void {
  if (choice === false) return;
  const shows = (kind: BoxKind): boolean => choice === true || choice[kind] === true;
  if (shows('walls')) paintWalls(painter, scene, view);
  const areas = LAYERED.filter(shows).flatMap((kind) => scene.actors.flatMap((actor) => areasOf(actor, kind, view)));
  // All fills come first, so that an outline keeps its colour inside other boxes.
  for (const area of areas) painter.rectangle(...area, 0.2);
  for (const area of areas) outline(painter, area, view.pixel);
  for (const actor of scene.actors) {
    const x = view.x + view.place(actor.x);
    const y = view.y - view.place(actor.z);
    if (shows('push')) cross(painter, x, y, 0xffffff, view.pixel);
    for (const point of shows('sockets') ? Object.values(actor.sockets) : []) {
      if (point) cross(painter, x + point[0] * actor.facing, y - point[1], COLORS.sockets, view.pixel);
    }
  }
}
