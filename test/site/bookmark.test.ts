import { expect, test } from 'vitest';
import { bookmarkOf, stepsOf } from '../../src/site/play/bookmark.js';

/** A stage and a fighter may have one name. */
const definitions = () => ['fighter', 'stage'].map((kind) => ({ kind, name: 'Oak\n"tree"', hook() {} }));
const pathWith = ([character, stage]) => [
  { name: 'title', payload: null },
  { name: 'select', payload: { plan: { teams: [[{ character, outfit: 'red' }]], controllers: [[0], ['hard']] } } },
  { name: 'fight', payload: { plan: { stage }, run: undefined } },
];
const names = (steps) => steps.map(({ name }) => name);

test('a bookmark leads to the same screens, with the definitions that were loaded since', () => {
  const [before, after] = [definitions(), definitions()];
  const steps = stepsOf(bookmarkOf(pathWith(before), before), after);
  expect(steps).toEqual(pathWith(after));
  expect(steps[2].payload.plan.stage).toBe(after[1]);
});

test('it stops before a screen whose stage or fighter is gone', () => {
  const content = definitions();
  const bookmark = bookmarkOf(pathWith(content), content);
  expect(names(stepsOf(bookmark, [content[0]]))).toEqual(['title', 'select']);
  expect(names(stepsOf(bookmark, [content[1]]))).toEqual(['title']);
  expect([stepsOf('', content), stepsOf('{ "na', content)]).toEqual([[], []]);
});

test.each([{ online: {} }, { run: {} }, { link: '#room' }, { file: new Blob() }, { done() {} }])(
  'it stops before a screen that holds %o',
  (payload) => {
    const path = [null, payload, null].map((one, name) => ({ name, payload: one }));
    expect(names(stepsOf(bookmarkOf(path, []), []))).toEqual([0]);
  },
);
