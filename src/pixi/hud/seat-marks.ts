import { TEAM_COLORS } from '../../render/paint/actors.js';
import { viewportOf } from '../../render/paint/viewport.js';
import type { Scene, SceneActor } from '../../scene/scene.js';
import type { Pen } from '../text/pen.js';
import { typeset } from '../text/typeset.js';
import type { HudColors } from './colors.js';

/** How far into a round the marks stay. */
const MARK_TICKS = 120;
/** Below the health bars. */
const HIGHEST = 48;
/** With its arrow. */
const MARK_HEIGHT = 16;

/** A pushbox ends below the head. The first frame counts for a whole animation, so that the mark does not bob. */
function drawnHeightOf({ art, pose }: SceneActor): number {
  const [{ sprite = '', scaleY = 1 }] = pose.animation.frames;
  return (art?.sheet.sprites[sprite]?.anchorY ?? 0) * (art?.sheet.scale ?? 1) * scaleY;
}

/** Points out the fighters of the people at this screen: as a round begins, and throughout in a crowd. */
export function paintSeatMarks(pen: Pen, scene: Scene, colors: HudColors): void {
  const { round, fighters, actors } = scene;
  const isCrowded = fighters.filter(({ role }) => role === 'point').length > 2;
  if (round?.phase !== 'intro' && !(round?.phase === 'fight' && (isCrowded || round.phaseTime < MARK_TICKS))) return;
  const placed: { x: number; y: number; half: number }[] = [];
  for (const { id, seat, role, team, health, height = 0 } of fighters) {
    const actor = seat?.isHere && role === 'point' && health > 0 && actors.find((one) => one.id === id);
    if (!actor) continue;
    const view = viewportOf(scene);
    const x = Math.round((view.x + actor.x) / view.pixel);
    const top = actor.z + Math.max(height, drawnHeightOf(actor));
    let y = Math.max(HIGHEST, Math.round((view.y - top) / view.pixel) - 18);
    const half = Math.ceil(typeset(seat.tag, 'small').width / 2) + 3;
    // Partners often stand on one spot.
    for (const other of placed)
      if (Math.abs(other.x - x) <= other.half + half && Math.abs(other.y - y) < MARK_HEIGHT) y = other.y - MARK_HEIGHT;
    placed.push({ x, y, half });
    pen.pool.rectangle(x - half - 1, y - 1, 2 * half + 2, 13, colors.ink);
    pen.pool.rectangle(x - half, y, 2 * half, 11, TEAM_COLORS[team]);
    for (let row = 0; row < 4; row++) pen.pool.rectangle(x - 4 + row, y + 11 + row, 8 - 2 * row, 1, TEAM_COLORS[team]);
    pen.write(seat.tag, x, y + 2, { color: colors.text, align: 'center' });
  }
}
