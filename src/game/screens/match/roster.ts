import type { Character } from 'statedef';
import type { Slot } from '../../play/draft.js';
import { SIDE_COLORS } from '../../ui/colors.js';
import { PORTRAIT, Portraits } from '../../ui/portraits.js';
import { type Ui, WIDTH } from '../../ui/ui.js';

const CELL = { width: PORTRAIT + 10, height: PORTRAIT + 6 };
const MOST = { columns: 4, rows: 5 };

/** The grid of portraits. A long roster scrolls with the cursor that moved last, and only what shows is loaded. */
export class Roster {
  readonly rows: number;
  private readonly columns: number;
  private readonly portraits: Portraits;
  private firstRow = 0;

  constructor(
    private readonly characters: readonly Character[],
    signal: AbortSignal,
  ) {
    this.columns = Math.min(MOST.columns, characters.length);
    this.rows = Math.ceil(characters.length / this.columns);
    this.portraits = new Portraits(signal);
  }

  /** The fighter one row up or down, going round. Above a gap in the last row lies the last fighter. */
  beyond(character: Character, step: number): Character {
    const { characters, columns, rows } = this;
    const index = Math.max(0, characters.indexOf(character));
    return characters[Math.min(characters.length - 1, (index + (step + rows) * columns) % (rows * columns))];
  }

  reveal(character: Character): void {
    const row = Math.floor(Math.max(0, this.characters.indexOf(character)) / this.columns);
    this.firstRow = Math.max(row - MOST.rows + 1, Math.min(row, this.firstRow));
  }

  /** `pointAt` returns whether a cursor moved. */
  draw(ui: Ui, cursors: readonly Slot[], pointAt: (character: Character) => boolean): void {
    const { columns, rows, firstRow } = this;
    const shown = this.characters.slice(firstRow * columns, (firstRow + MOST.rows) * columns);
    for (const [i, character] of shown.entries()) {
      const [x, y] = this.cornerOf(i);
      const here = cursors.filter(({ pick }) => pick.character === character);
      this.portraits.draw(ui, character, x, y, here.length > 1 ? 'text' : (SIDE_COLORS[here[0]?.side] ?? 'faint'));
      ui.area(x - 5, y - 3, CELL.width, CELL.height, 'confirm', () => pointAt(character));
    }
    // Last, as a tag reaches into the next row.
    for (const slot of cursors) {
      const index = shown.indexOf(slot.pick.character);
      if (index < 0) continue;
      const [x, y] = this.cornerOf(index);
      const top = slot.side === 0 ? y - 8 : y + PORTRAIT - 2;
      ui.rect(x + 3, top, PORTRAIT - 6, 10, SIDE_COLORS[slot.side]);
      ui.text(slot.seat.tag, x + PORTRAIT / 2, top + 1, { align: 'center' });
    }
    if (rows > MOST.rows) this.drawScroller(ui);
  }

  private cornerOf(index: number): [x: number, y: number] {
    const { columns, rows } = this;
    const x = (WIDTH - columns * CELL.width) / 2 + (index % columns) * CELL.width + 5;
    return [x, (rows < 3 ? 56 : 37) + Math.floor(index / columns) * CELL.height];
  }

  private drawScroller(ui: Ui): void {
    const { rows, firstRow } = this;
    const last = rows - MOST.rows;
    ui.rect(192, 219, 96, 2, 'panel');
    ui.rect(192 + (96 * firstRow) / rows, 219, (96 * MOST.rows) / rows, 2, 'accent');
    for (const step of [-1, 1]) {
      const goal = Math.max(0, Math.min(last, firstRow + step * (MOST.rows - 1)));
      const x = WIDTH / 2 + step * 25;
      ui.slab(x - 22, 226, 44, 22, 'background', 0.92);
      ui.text(step < 0 ? '↑' : '↓', x, 230, {
        size: 'medium',
        color: goal === firstRow ? 'faint' : 'accent',
        align: 'center',
      });
      ui.area(x - 24, 222, 48, 28, () => Object.assign(this, { firstRow: goal }));
    }
  }
}
