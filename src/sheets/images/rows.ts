import { steadiestRow } from '../fit/idle.js';
import { ImportError, some } from '../notes.js';
import type { Job, Picture } from '../source.js';
import type { Clip } from './clips.js';
import { massOf } from './image.js';

type Rows = readonly (readonly Picture[])[];

/** `punch=3`, `walk=1:5-9` or `dead=7:12`: a row, or some of its frames, counted from 1. */
const PICK = /^(.+?)\s*=\s*(\d{1,5})(?:\s*:\s*(\d{1,5})(?:\s*-\s*(\d{1,5}))?)?$/;

/** Whether an animation has only its row's number for a name. */
export const isRowName = (name: string): boolean => /^row\d+$/.test(name);

function picked(file: string, rows: Rows, [text, , row, first, last = first]: RegExpExecArray): readonly Picture[] {
  const frames = rows[Number(row) - 1];
  if (!frames) throw new ImportError(file, `--rows has ${text}, but the rows are 1 to ${rows.length}`);
  if (first === undefined) return frames;
  const [from, to] = [Number(first), Number(last)];
  if (Math.min(from, to) < 1 || Math.max(from, to) > frames.length)
    throw new ImportError(file, `--rows has ${text}, but the frames of row ${row} are 1 to ${frames.length}`);
  return from <= to ? frames.slice(from - 1, to) : frames.slice(to - 1, from).reverse();
}

/** The animations that `--rows` makes of a sheet's rows. A plain name takes the row after the plain name before it. */
export function namedRows(file: string, rows: Rows, names: readonly string[], { notes }: Job): Clip[] {
  const plain = names.filter((name) => !name.includes('='));
  if (plain.length > rows.length) {
    const counts = `${rows.length} row${rows.length > 1 ? 's' : ''} of ${some(rows.map(({ length }) => length))} frames`;
    throw new ImportError(file, `it has ${counts}, but --rows names ${plain.length}`);
  }
  const clips = new Map<string, Picture[]>();
  const used = new Set<number>();
  let next = 0;
  for (const text of names) {
    const pick = PICK.exec(text);
    if (!pick && text.includes('='))
      throw new ImportError(file, `--rows has ${text}; expected a name, NAME=ROW or NAME=ROW:FIRST-LAST`);
    const [name, row] = pick ? [pick[1], Number(pick[2]) - 1] : [text, next++];
    const frames = pick ? picked(file, rows, pick) : rows[row];
    used.add(row);
    if (name !== '-' && name !== '') clips.set(name, [...(clips.get(name) ?? []), ...frames]);
  }
  const unnamed = rows.flatMap((row, index) => (!used.has(index) && row.length > 0 ? index + 1 : []));
  if (unnamed.length > 0) notes.skipped.add(`Rows that --rows does not name: ${some(unnamed)}.`);
  return [...clips];
}

/** Each row as an animation under its number, and the frames that look most like an idle pose as `idle`. */
export function numberedRows(file: string, rows: Rows, { notes }: Job): Clip[] {
  const idle = steadiestRow(rows);
  const pick = `idle=${idle.row + 1}:1-${idle.length}`;
  notes.warnings.add(
    `${file}: nothing names its ${rows.length} rows, so the roles are guesses; name them as rows.png numbers them, such as --rows ${pick},walk=2,punch=3:1-3`,
  );
  const numbered = rows.flatMap((row, index): Clip[] =>
    row.length > 0 ? [[`row${index + 1}`, row.filter(({ bitmap }) => massOf(bitmap) > 0)]] : [],
  );
  return [['idle', rows[idle.row].slice(0, idle.length)], ...numbered];
}
