import { cycle } from '../cycle.js';
import type { Scope } from '../flow/screen.js';
import { HEIGHT, type Ui } from './ui.js';

/** One line of a menu: something to do, or a value to change. */
export interface Row {
  /** What it is called. */
  readonly label: string;
  /** Shown to the right of the label. */
  readonly value?: string;
  /** Said of the row while the cursor is on it. */
  readonly note?: string;
  /** Called on confirming: inside the event of a key or a click, so it may copy or open a file dialog. */
  choose?(): void;
  /** `step` is -1 or 1. Without `choose`, confirming also steps forward. */
  change?(step: number): void;
}

const ROW_HEIGHT = 16;

/** A list with a cursor. `rows` is asked afresh each time, so it may depend on anything. */
export class Menu {
  private first = 0;

  /** `back` is what the back key does. By default it returns to the screen before. */
  constructor(
    private readonly scope: Scope,
    readonly rows: () => readonly Row[],
    private readonly back: () => void = scope.back,
  ) {
    scope.services.menu = this;
  }

  /** The index of the row that the cursor is on. */
  get cursor(): number {
    return Math.min(this.scope.memory.cursor, this.rows().length - 1);
  }

  /** The row that the cursor is on. */
  get row(): Row {
    return this.rows()[this.cursor];
  }

  /** Puts the cursor on a row. */
  moveTo(index: number): void {
    if (index !== this.cursor) this.scope.services.display.sound('move');
    this.scope.memory.cursor = index;
  }

  /** Reads the buttons. With `sideways`, left and right move the cursor too. */
  tick(sideways = false): void {
    const { buttons, display, gestures } = this.scope.services;
    gestures.expect();
    this.scope.services.menu = this;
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

  /** Returns the `y` below its last row. A list that would reach the footer scrolls. */
  draw(ui: Ui, x: number, y: number, width: number): number {
    const { cursor } = this;
    const all = this.rows();
    const most = Math.max(1, Math.floor((HEIGHT - 14 - y) / ROW_HEIGHT));
    this.first = Math.max(0, cursor - most + 1, Math.min(cursor, this.first, all.length - most));
    const rows = [...all.entries()].slice(this.first, this.first + most);
    for (const [i, { label, value, change }] of rows) {
      const top = y + (i - this.first) * ROW_HEIGHT;
      const here = i === cursor;
      const color = here ? 'text' : 'dim';
      ui.slab(x, top, width, ROW_HEIGHT - 3, here ? 'cursor' : 'background', here ? 1 : 0.8);
      if (here) for (const edge of [x - 5, x + width + 2]) ui.slab(edge, top, 3, ROW_HEIGHT - 3, 'accent');
      ui.area(x, top, width, ROW_HEIGHT, 'confirm', () => this.moveTo(i));
      if (value === undefined) ui.text(label, x + width / 2, top + 3, { color, align: 'center', maxWidth: width - 12 });
      else {
        const shown = here && change ? `← ${value} →` : value;
        const right = x + width - (shown === value ? 18 : 8);
        const left = right - ui.text(shown, right, top + 3, { color: 'accent', align: 'right', maxWidth: width / 2 });
        ui.text(label, x + 10, top + 3, { color, maxWidth: left - x - 16 });
        if (shown !== value) ui.area(left - 14, top, 24, ROW_HEIGHT, 'Left');
      }
    }
    return y + rows.length * ROW_HEIGHT;
  }
}
