import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, linesOf, RELEASES } from './releases.js';

// test/package/install-contents.test.ts holds this list to the built package. The releases' lists are no snapshots.
const TODAY = linesOf(join(import.meta.dirname, '../package/surface.txt'));
const pairs = linesOf(join(import.meta.dirname, 'widened.txt')).filter((line) => !line.startsWith('#'));
const WIDENED = new Map(pairs.flatMap((line, i) => (i % 2 === 0 ? [[line.slice(2), pairs[i + 1].slice(2)]] : [])));

/** Which fields a function takes apart is no concern of its callers. */
const shapeOf = (line) => line.replace(/([(,] ?)\{[\w ,.:]*\}(\??:)/g, '$1_$2');

function lostFrom(released, today) {
  const shapes = new Set(today.map(shapeOf));
  const isKept = (line) => shapes.has(shapeOf(line)) || (WIDENED.has(line) && isKept(WIDENED.get(line)));
  return released.filter((line) => !isKept(line));
}

const surfaceOf = (release) => linesOf(join(folderOf(release), 'surface.txt'));

test.each(RELEASES)('every export, option and flag of %s is still there', (release) => {
  const advice = 'Bring these back. If a line only accepts more now, add it to test/releases/widened.txt';
  expect(lostFrom(surfaceOf(release), TODAY), advice).toEqual([]);
});

test('a lost flag is noticed, and so is a lost line that stood for a released one', () => {
  const gone = ['statedef check --strict', 'View: playSound(name: string, media?: Media): void'];
  const rest = TODAY.filter((line) => !gone.includes(line));
  expect(lostFrom(surfaceOf('7b9b5ca'), rest)).toEqual(
    expect.arrayContaining(['statedef check --strict', 'View: playSound(name: string): void']),
  );
});

test('no line is listed as widened that is still there', () => {
  expect([...WIDENED.keys()].filter((line) => TODAY.includes(line))).toEqual([]);
});
