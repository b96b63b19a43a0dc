import { cycle } from '../cycle.js';
import type { AnyScope } from '../flow/screen.js';
import { Color, type Ui } from './ui.js';

/** One line of a menu: something to do, or a value to change. */
export interface Row {
  readonly label: string;
  readonly value?: string;
  /** Said of the row while the cursor is on it. */
  readonly note?: string;
  choose?(): void;
  /** `step` is -1 or 1. Without `choose`, confirming also steps forward. */
  change?(step: number): void;
}

const ROW_HEIGHT = 16;

/** A list with a cursor. `rows` is asked afresh each time, so it may depend on anything. */
export class Menu {
  constructor(
    private readonly scope: AnyScope,
    readonly rows: () => readonly Row[],
    private readonly back: () => void = scope.back,
  ) {}

  get cursor(): number {
    return Math.min(this.scope.memory.cursor, this.rows().length - 1);
  }

  get row(): Row {
    return this.rows()[this.cursor];
  }

  moveTo(index: number): void {
    if (index !== this.cursor) this.scope.game.display.sound('move');
    this.scope.memory.cursor = index;
  }

  /** With `sideways`, left and right move the cursor too. */
  tick(sideways = false): void {
    const { buttons, display } = this.scope.game;
    const { row } = this;
    const move = buttons.down() || (sideways ? buttons.across() : 0);
    const step = buttons.across() || (!row.choose && buttons.confirm() ? 1 : 0);
    if (move) {
      this.moveTo(cycle([...this.rows().keys()], this.cursor, move));
    } else if (step && row.change) {
      row.change(step);
      display.sound('move');
    } else if (buttons.confirm()) {
      display.sound('confirm');
      row.choose?.();
    } else if (buttons.back()) {
      display.sound('back');
      this.back();
    }
  }

  /** Returns the `y` below its last row. */
  draw(ui: Ui, x: number, y: number, width: number): number {
    const { cursor } = this;
    const rows = this.rows();
    for (const [i, { label, value, change }] of rows.entries()) {
      const top = y + i * ROW_HEIGHT;
      const here = i === cursor;
      const color = here ? Color.white : Color.dim;
      ui.slab(x, top, width, ROW_HEIGHT - 3, here ? Color.crimson : Color.ink, here ? 1 : 0.8);
      if (here) for (const edge of [x - 5, x + width + 2]) ui.slab(edge, top, 3, ROW_HEIGHT - 3, Color.gold);
      ui.area(x, top, width, ROW_HEIGHT, 'confirm', () => this.moveTo(i));
      if (value === undefined) ui.text(label, x + width / 2, top + 3, { color, align: 'center' });
      else {
        const shown = here && change ? `← ${value} →` : value;
        ui.text(label, x + 10, top + 3, { color });
        const right = x + width - (shown === value ? 18 : 8);
        const text = ui.text(shown, right, top + 3, { color: Color.gold, align: 'right' });
        if (shown !== value) ui.area(right - text.width - 6, top, 16, ROW_HEIGHT, 'Left');
      }
    }
    return y + rows.length * ROW_HEIGHT;
  }
}
