import { expect, test } from 'vitest';
import { Loader } from '../../src/lab/content/loader.js';
import { SteadyArt } from '../../src/lab/stage/steady-art.js';
import { bag, boxer, ring } from './rig.js';

const first = boxer();
const MODULES = {
  first: () => ({ default: first }),
  champ: () => ({ default: boxer({}, { name: 'Champ' }) }),
  invalid: () => ({ default: boxer({ damage: -1 }) }),
  empty: () => ({}),
  roster: () => ({ bag, ring, boxer: boxer() }),
};

const file = 'characters/a/index.ts';
const own = (url, more = {}) => ({ file, kind: 'fighter', url, ...more });
const roster = { file: 'statedef/roster', kind: 'roster', url: 'roster' };

async function loadInTurn(...listings) {
  const loader = new Loader(async (url) => MODULES[url]());
  const updates = [];
  for (const modules of listings) updates.push(await loader.load({ modules, artVersion: 0 }));
  return updates.at(-1);
}

test("a project's character hides a bundled one of its name", async () => {
  const { content, errors } = await loadInTurn([own('first'), roster]);
  expect(errors).toEqual([]);
  expect(content.characters).toHaveLength(2);
  expect(content.characters[0]).toBe(first);
});

test.each([
  [own('invalid'), /index\.ts: Boxer.*damage/],
  [own('empty'), /index\.ts: its default export must be made by defineCharacter/],
  [own('champ', { error: 'no parse' }), /no parse/],
])('a broken module stays in its last good version (%#)', async (broken, message) => {
  const { content, errors } = await loadInTurn([own('first')], [broken], [broken]);
  expect(content.characters[0]).toBe(first);
  expect(errors).toEqual([expect.stringMatching(message)]);
});

test('a new name is noticed, and a name that is taken is refused', async () => {
  expect([...(await loadInTurn([own('first')], [own('champ')])).renamed]).toEqual([['fighter Boxer', 'Champ']]);
  const { errors } = await loadInTurn([own('first'), own('first', { file: 'characters/b/index.ts' })]);
  expect(errors).toEqual([`characters/b/index.ts: the name "Boxer" is taken by ${file}`]);
});

test('art keeps its identity until its sheet or its pages are other ones', () => {
  const art = { sheet: {}, pages: ['a.png'] };
  const steady = new SteadyArt();
  steady.want([art]);
  expect(steady.want([{ ...art }])[0]).toBe(art);
  expect(steady.want([{ ...art, sheet: {} }])[0]).not.toBe(art);
});

test('new pages wait while the import that brought them breaks a character, and for no other error', async () => {
  const loader = new Loader(async () => ({ default: boxer() }));
  const shown = [];
  for (const [artVersion, error] of [[0], [1, 'lost jump'], [2, 'lost jump'], [2], [2, 'typo'], [3, 'typo']]) {
    const modules = [{ file: 'characters/a/index.ts', kind: 'fighter', url: 'a', error }];
    shown.push((await loader.load({ modules, artVersion })).artVersion);
  }
  expect(shown).toEqual([0, 0, 0, 2, 2, 3]);
});
