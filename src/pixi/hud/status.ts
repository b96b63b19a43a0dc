import { SCREEN_HEIGHT, SCREEN_WIDTH } from '../../render/paint/viewport.js';
import type { Pen } from '../text/pen.js';
import type { HudColors } from './colors.js';

const COLUMNS = 76;
const MOST_LINES = 8;
const LINE = new RegExp(`\\S.{0,${COLUMNS - 1}}(?=\\s|$)|\\S{${COLUMNS}}`, 'gm');

/** Paints the loading bar while `progress` is below 1, and what went wrong. */
export function paintStatus(pen: Pen, progress: number, problems: ReadonlySet<string>, colors: HudColors): void {
  const { pool } = pen;
  if (progress < 1) {
    const [x, y] = [SCREEN_WIDTH / 2, SCREEN_HEIGHT / 2];
    pool.rectangle(x - 70, y - 18, 140, 34, colors.ink, 0.85);
    pen.write('LOADING', x, y - 11, { align: 'center', color: colors.text });
    pool.rectangle(x - 60, y + 3, 120, 5, colors.panel);
    pool.rectangle(x - 60, y + 3, Math.round(120 * progress), 5, colors.accent);
  }
  const lines = ([...problems].join('\n').match(LINE) ?? []).slice(0, MOST_LINES);
  if (lines.length > 0) {
    pool.rectangle(0, 44, SCREEN_WIDTH, lines.length * 10 + 9, 0x801020, 0.92);
    pen.write(lines.join('\n'), 10, 50);
  }
  pen.finish();
}
