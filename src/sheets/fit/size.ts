import type { Figure } from './figure.js';

/** The bundled fighters are about this tall, and the base module's jumps and speeds suit that. */
export const USUAL_HEIGHT = 84;
/** Heights that play well enough to keep, and to prefer a round scale for. */
const [KEPT, ROUNDED] = [
  [60, 125],
  [66, 104],
];
/** M.U.G.E.N's files state their size, so it is kept unless it cannot be played. */
const STATED = [40, 200];
/** A third of the screen, for creatures that are longer than tall. */
const WIDEST = 160;

/** Four digits are exact to a tenth of a pixel, and read well in a sheet. */
export const roundScale = (scale: number): number => Number(Math.min(100, Math.max(0.01, scale)).toPrecision(4));

/** The scale that makes a figure playable, which is its own if it is already. Round scales keep pixel art even. */
export function playableScale(figure: Figure): number {
  const { scale, format } = figure.source;
  const [left, right] = figure.span(figure.dots, 'x', 0.25);
  const size = Math.max(figure.height, ((right - left) * USUAL_HEIGHT) / WIDEST);
  const within = ([least, most]: readonly number[], height: number) => height >= least && height <= most;
  if (size === 0 || within(format === 'mugen' ? STATED : KEPT, size)) return scale;
  const exact = (USUAL_HEIGHT * scale) / size;
  const round = [Math.round(exact), 1 / Math.round(1 / exact), Math.round(exact * 2) / 2];
  return roundScale(round.find((one) => within(ROUNDED, (size / scale) * one)) ?? exact);
}
