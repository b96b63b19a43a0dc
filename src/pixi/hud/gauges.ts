import { colorOf } from '../../render/paint/painter.js';
import type { SceneGauge } from '../../scene/scene.js';
import { BAR_WIDTH, type HudSide, MARGIN } from './hud-side.js';

const CELL = BAR_WIDTH / 2;
const GAUGE_WIDTH = 44;
const BAR_ROW = 10;
const NUMBER_ROW = 18;

export const gaugeColor = (side: HudSide, { color }: SceneGauge): number =>
  color ? colorOf(color) : side.colors.gauge;

/** Whole numbers, unless the gauge is so small that they would hide its movement. */
const figureOf = ({ value, max }: SceneGauge): number => Number(value.toFixed(max < 10 ? 1 : 0));

function paintBar(side: HudSide, gauge: SceneGauge, x: number, y: number, frame: number): void {
  const bar = { x, y: y + 1, width: GAUGE_WIDTH, height: 4 };
  const isFull = gauge.value >= gauge.max;
  side.frame(bar);
  side.fill(bar, gauge.value / gauge.max, gaugeColor(side, gauge), 'outer');
  if (isFull && frame % 40 < 20) side.rectangle(x, bar.y, GAUGE_WIDTH, 1, side.colors.text, 0.7);
  const color = isFull ? side.colors.text : side.colors.dim;
  side.write(gauge.label, x + GAUGE_WIDTH + 4, y, color, 'small', CELL - GAUGE_WIDTH - 8);
}

function paintNumber(side: HudSide, gauge: SceneGauge, x: number, y: number): void {
  const width = side.write(`${figureOf(gauge)}${gauge.unit ?? ''}`, x, y, gaugeColor(side, gauge), 'medium', 54);
  side.write(gauge.label, x + width + 4, y + 7, side.colors.dim, 'small', CELL - width - 8);
}

/** Paints a fighter's numbers and bars from `top` downward, two to a row. Returns the height that they took. */
export function paintGauges(side: HudSide, gauges: readonly SceneGauge[], top: number, frame: number): number {
  const cells = ['number', 'bar'].flatMap((wanted) => gauges.filter(({ style }) => style === wanted));
  let y = top;
  for (let first = 0; first < cells.length; first += 2) {
    const row = cells.slice(first, first + 2);
    for (const [column, gauge] of row.entries()) {
      const x = MARGIN + column * CELL;
      if (gauge.style === 'number') paintNumber(side, gauge, x, y);
      else paintBar(side, gauge, x, y, frame);
    }
    y += row[0].style === 'number' ? NUMBER_ROW : BAR_ROW;
  }
  return y - top;
}
