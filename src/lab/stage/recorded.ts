import type { Graphics } from 'pixi.js';
import { fromFixed } from '../../math/fixed.js';
import { fighterIn } from '../../replay/file/checker.js';
import { isFighter } from '../../replay/review/evidence.js';
import type { Run } from '../../replay/review/run.js';
import { worldOf } from '../../sim/match.js';
import type { Verdict } from '../model/comparison.js';
import type { PathPoint } from '../model/paths.js';
import type { Take } from '../model/take.js';
import { drawPath, GHOST_COLOR, PATH_COLOR } from './trails.js';

const SPAN_TICKS = 30;
/** A replay does not hold the size of what was spawned. */
const MARKER_RADIUS = 7;

function pathOf(run: Run, subject: string, tick: number, last: number): PathPoint[] {
  return Array.from({ length: 2 * SPAN_TICKS + 1 }, (_, i) => tick - SPAN_TICKS + i)
    .filter((one) => one > 0 && one <= last && run.stay(subject, one).id !== undefined)
    .map((one) => ({ x: run.number(subject, 'x', one), z: run.number(subject, 'z', one) }));
}

/** Outlines those who were elsewhere or in another state in the recording, and draws their paths in both runs. */
export function drawRecorded(graphics: Graphics, runs: NonNullable<Verdict['runs']>, take: Take, last: number): void {
  const { recorded, played } = runs;
  const { tick } = take;
  if (tick === 0 || tick > last) return;
  for (const subject of recorded.actors.filter((one) => recorded.stay(one, tick).id !== undefined)) {
    const [was, now] = [recorded, played].map((run) => pathOf(run, subject, tick, last));
    if (JSON.stringify(was) !== JSON.stringify(now)) {
      drawPath(graphics, was, GHOST_COLOR);
      drawPath(graphics, now, PATH_COLOR);
    }
    const isSame = (field: string): boolean =>
      recorded.value(subject, field, tick) === played.value(subject, field, tick);
    if (['state', 'x', 'z', 'facing'].every(isSame)) continue;
    const [x, z] = ['x', 'z'].map((field) => recorded.number(subject, field, tick));
    if (isFighter(subject)) {
      const { program } = worldOf(take.match).fighters[fighterIn(subject) ?? 0];
      const [half, height] = [fromFixed(program.halfWidth), fromFixed(program.height)];
      const way = recorded.value(subject, 'facing', tick) === 'right' ? 1 : -1;
      const [front, back, top] = [x + way * half, x - way * half, -z - height];
      // A nose shows which way it faced.
      graphics.poly([
        back,
        -z,
        back,
        top,
        front,
        top,
        front,
        top + 6,
        front + way * 5,
        top + 11,
        front,
        top + 16,
        front,
        -z,
      ]);
    } else graphics.circle(x, -z, MARKER_RADIUS);
    graphics.fill({ color: GHOST_COLOR, alpha: 0.18 }).stroke({ color: GHOST_COLOR, width: 1 });
  }
}
