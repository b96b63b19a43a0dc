import type { Match } from 'statedef';
import type { ListedMove } from '../play/move-list.js';
import type { Buttons, Hint } from './buttons.js';
import { Color, HEIGHT, type Ui, WIDTH, wrap } from './ui.js';

/** The screen's name, across the top. */
export function heading(ui: Ui, text: string): void {
  ui.rect(0, 0, WIDTH, 26, Color.ink, 0.92);
  ui.rect(0, 26, WIDTH, 1, Color.gold);
  for (const side of [14, WIDTH - 50]) for (let i = 0; i < 3; i++) ui.slab(side + i * 13, 5, 8, 16, Color.crimson);
  ui.text(text, WIDTH / 2, 6, { size: 'medium', color: Color.gold, align: 'center' });
}

/** What the keys do, along the bottom. */
export function footer(ui: Ui, hints: readonly Hint[]): void {
  const top = HEIGHT - 14;
  ui.rect(0, top, WIDTH, 14, Color.ink, 0.95);
  const texts = hints.flatMap(([key, action]) => [
    ui.text(key, 0, top + 4, { color: Color.gold }),
    ui.text(action, 0, top + 4, { color: Color.dim }),
  ]);
  const widths = texts.map((text, i) => text.width + (i % 2 ? 14 : 3));
  let x = Math.round((WIDTH + 14 - widths.reduce((sum, width) => sum + width, 0)) / 2);
  for (const [i, text] of texts.entries()) {
    const [, , press] = hints[Math.floor(i / 2)];
    if (press) ui.area(x, top, widths[i], 14, press);
    text.x = x;
    x += widths[i];
  }
}

/** The hints of an ordinary menu. */
export function menuHints(buttons: Buttons, back = 'Back'): Hint[] {
  return [[buttons.stickLabel(), 'Move'], buttons.hint('confirm', 'Choose'), buttons.hint('back', back)];
}

/** Centred small text that wraps. */
export function note(ui: Ui, text: string | undefined, y: number, color: number = Color.dim, columns = 64): void {
  if (text) ui.text(wrap(text, columns), WIDTH / 2, y, { color, align: 'center' });
}

/** Large words on a band across the screen. */
export function banner(ui: Ui, text: string, y: number, color: number): void {
  ui.rect(0, y - 7, WIDTH, 44, Color.ink, 0.8);
  for (const edge of [y - 8, y + 37]) ui.rect(0, edge, WIDTH, 1, color);
  ui.text(text, WIDTH / 2, y, { size: 'large', color, align: 'center' });
}

/** A slanted beam of a side's colour for a puppet to stand in. */
export function spotlight(ui: Ui, x: number, color: number): void {
  ui.slab(x - 58, 28, 116, 228, color, 0.28);
  for (const edge of [x - 63, x + 61]) ui.slab(edge, 28, 2, 228, color, 0.7);
}

/** A move's name, and to its right its input. */
export function drawMove(ui: Ui, { name, input, kind }: ListedMove, x: number, y: number): void {
  ui.text(kind === 'followUp' ? `  > ${name}` : name, x, y, { color: kind === 'super' ? Color.ice : Color.white });
  ui.text(input, x + 112, y, { color: Color.gold });
}

const LEGEND_TICKS = 600;

/** Whether players' keys should still be on screen. */
export const showsLegend = ({ frame, round }: Match): boolean => round.number === 1 && frame < LEGEND_TICKS;

const LEGEND = [
  ['Punch', 'LP', 'MP', 'HP'],
  ['Kick', 'LK', 'MK', 'HK'],
] as const;

/** A player's keys, on a small card at one side of a fight. */
export function legend(ui: Ui, buttons: Buttons, player: number, side: number, tag: boolean): void {
  const lines: Hint[] = [
    [buttons.stickLabel(player), 'Move'],
    ...LEGEND.map(([name, ...three]): Hint => [three.map((one) => buttons.label(one, player)).join(' '), name]),
    [`${buttons.label('LP', player)}+${buttons.label('LK', player)}`, 'Throw'],
  ];
  if (tag) lines.push([buttons.label('S1', player), 'Assist'], [buttons.label('S2', player), 'Tag']);
  lines.push([buttons.label('Start', player), 'Menu']);
  const width = 52 + Math.max(...lines.map(([key]) => key.length)) * 6;
  const x = side === 0 ? 8 : WIDTH - 8 - width;
  const y = 238 - lines.length * 10;
  ui.rect(x, y - 4, width, lines.length * 10 + 5, Color.ink, 0.75);
  for (const [i, [key, action]] of lines.entries()) {
    ui.text(action, x + 5, y + i * 10, { color: Color.dim });
    ui.text(key, x + 47, y + i * 10, { color: Color.gold });
  }
}
