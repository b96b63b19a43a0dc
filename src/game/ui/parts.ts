import type { ListedMove } from '../play/move-list.js';
import type { Buttons, Hint } from '../shell/buttons.js';
import type { Color } from './colors.js';
import { HEIGHT, type Ui, WIDTH } from './ui.js';

/** The screen's name, across the top. */
export function heading(ui: Ui, text: string): void {
  ui.rect(0, 0, WIDTH, 26, 'background', 0.92);
  ui.rect(0, 26, WIDTH, 1, 'accent');
  for (const side of [14, WIDTH - 50]) for (let i = 0; i < 3; i++) ui.slab(side + i * 13, 5, 8, 16, 'cursor');
  ui.text(text, WIDTH / 2, 6, { size: 'medium', color: 'accent', align: 'center', maxWidth: WIDTH - 120 });
}

/** What the keys do, along the bottom. A hint without a key is drawn as a button, for a finger. */
export function footer(ui: Ui, hints: readonly (Hint | undefined | false)[]): void {
  const top = HEIGHT - 14;
  const shown = hints.filter((hint): hint is Hint => Boolean(hint));
  const natural = shown.map(([key, action]) => [key ? ui.measure(key) + 3 : 10, ui.measure(action), key ? 14 : 16]);
  const sum = (widths: readonly number[]): number => widths.reduce((all, width) => all + width, 0);
  // What does not fit is taken from the longest.
  const longest = Math.max(...natural.map(([, action]) => action));
  const maxWidth = longest - Math.max(0, sum(natural.flat()) - WIDTH);
  const widths = natural.map(([key, action, gap]) => [key, Math.min(action, Math.max(40, maxWidth)), gap]);
  let x = Math.round((WIDTH + 10 - sum(widths.flat())) / 2);
  ui.rect(0, top, WIDTH, 14, 'background', 0.95);
  for (const [i, [key, action, press]] of shown.entries()) {
    const width = sum(widths[i]);
    const isButton = press && !key;
    if (isButton) ui.slab(x, top + 1, width - 6, 13, 'panel');
    if (key) ui.text(key, x, top + 4, { color: 'accent' });
    ui.text(action, x + widths[i][0], top + 4, { color: isButton ? 'text' : 'dim', maxWidth: widths[i][1] });
    if (press) ui.area(x, isButton ? top - 6 : top, width, 20, press);
    x += width;
  }
}

/** The hints of an ordinary menu. */
export function menuHints(buttons: Buttons, back = 'Back'): Hint[] {
  const keys: Hint[] = [[buttons.stickLabel(), 'Move'], buttons.hint('confirm', 'Choose')];
  return [...(buttons.byTouch ? [] : keys), buttons.hint('back', back)];
}

/** Centred small text that wraps, and ends above the footer. */
export function note(
  ui: Ui,
  text: string | undefined,
  y: number,
  color: Color = 'dim',
  maxWidth = 384,
  most = 8,
): void {
  if (!text) return;
  const lines = ui.wrap(text, maxWidth, 'small', Math.max(1, Math.min(most, Math.floor((HEIGHT - 13 - y) / 10))));
  ui.text(lines.join('\n'), WIDTH / 2, y, { color, align: 'center', maxWidth });
}

/** Large words on a band across the screen. */
export function banner(ui: Ui, text: string, y: number, color: Color): void {
  ui.rect(0, y - 7, WIDTH, 44, 'background', 0.8);
  for (const edge of [y - 8, y + 37]) ui.rect(0, edge, WIDTH, 1, color);
  ui.text(text, WIDTH / 2, y, { size: 'large', color, align: 'center' });
}

/** A slanted beam of a side's colour for a puppet to stand in. */
export function spotlight(ui: Ui, x: number, color: Color): void {
  ui.slab(x - 58, 28, 116, 228, color, 0.28);
  for (const edge of [x - 63, x + 61]) ui.slab(edge, 28, 2, 228, color, 0.7);
}

const MOVE_COLORS = { move: 'text', followUp: 'text', super: 'info', system: 'good' } as const;

const labelOf = ({ name, kind }: ListedMove): string => (kind === 'followUp' ? `  > ${name}` : name);

/** Moves one under another, `step` apart, with their inputs in a column. Returns how much of `width` that took. */
export function drawMoves(ui: Ui, moves: readonly ListedMove[], x: number, y: number, width: number, step: number) {
  const widest = (texts: readonly string[]): number => Math.max(0, ...texts.map((text) => ui.measure(text)));
  const inputs = Math.min(width / 2, widest(moves.map(({ input }) => input)));
  const column = Math.min(width - inputs, widest(moves.map(labelOf)) + 16);
  for (const [i, move] of moves.entries()) {
    ui.text(labelOf(move), x, y + i * step, { color: MOVE_COLORS[move.kind], maxWidth: column - 5 });
    ui.text(move.input, x + column, y + i * step, { color: 'accent', maxWidth: inputs });
  }
  return column + inputs;
}
