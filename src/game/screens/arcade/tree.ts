import type { Rung } from '../../play/ladder.js';

/** How many fights show across and down. */
export const WINDOW = { columns: 4, rows: 4 };

/** A fight's place in the picture of the ladder. A row may be a half. */
export interface Placed {
  readonly rung: Rung;
  readonly parent: Placed | undefined;
  readonly column: number;
  readonly row: number;
}

const leavesOf = ({ next }: Rung): number => next.reduce((sum, rung) => sum + leavesOf(rung), 0) || 1;
const depthOf = ({ next }: Rung): number => 1 + Math.max(0, ...next.map(depthOf));

/** From left to right, each fight level with the middle of its branches. */
function place(rung: Rung, column: number, firstRow: number, parent?: Placed): Placed[] {
  const placed = { rung, parent, column, row: firstRow + (leavesOf(rung) - 1) / 2 };
  const rowOf = (i: number): number => rung.next.slice(0, i).reduce((row, one) => row + leavesOf(one), firstRow);
  return [placed, ...rung.next.flatMap((child, i) => place(child, column + 1, rowOf(i), placed))];
}

/** What fits is centred. What does not is moved as far as it takes to show `at`. */
const shiftOf = (length: number, room: number, at: number): number =>
  length <= room ? (room - length) / 2 : -Math.max(0, Math.min(length - room, at - 1));

/** Every fight of a ladder, placed so that the chosen one lies within the window. */
export function layOut(ladder: Rung, chosen: Rung): Placed[] {
  const { column = 0, row = 0 } = place(ladder, 0, 0).find(({ rung }) => rung === chosen) ?? {};
  return place(ladder, shiftOf(depthOf(ladder), WINDOW.columns, column), shiftOf(leavesOf(ladder), WINDOW.rows, row));
}

export const isInWindow = ({ column, row }: Placed): boolean =>
  column >= 0 && column <= WINDOW.columns - 1 && row >= 0 && row <= WINDOW.rows - 1;
