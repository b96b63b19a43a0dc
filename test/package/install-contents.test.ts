import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeReference } from '../../tools/docs/reference.js';
import { installedProject, release } from '../harness/package.js';
import { brokenLinksOf, PAGES, REFERENCE_PAGES } from './markdown.js';
import { commandSurface, typeSurface } from './surface.js';

test('the public surface is the listed one, and every export is documented', async () => {
  const { repository } = await release();
  const { lines, undocumented } = typeSurface(repository);
  expect.soft(undocumented).toEqual([]);
  await expect(`${[...(await commandSurface(repository)), ...lines].join('\n')}\n`).toMatchFileSnapshot('surface.txt');
});

test('the reference is what the doc comments say now', async () => {
  const { files } = writeReference(join((await release()).repository, 'dist/types'));
  const stored = (name) => readFileSync(`docs/reference/${name}`, 'utf8');
  const advice = 'Run `npm run docs`';
  expect(readdirSync('docs/reference').sort(), advice).toEqual(Object.keys(files).sort());
  expect(
    Object.keys(files).filter((name) => stored(name) !== files[name]),
    advice,
  ).toEqual([]);
});

test('the manual is in the package, with all that it links to', async () => {
  const installed = join(await installedProject(), 'node_modules/statedef');
  const broken = [...PAGES, ...REFERENCE_PAGES].flatMap((page) =>
    brokenLinksOf(join(installed, page)).map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
