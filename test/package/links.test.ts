import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { brokenLinksOf, PAGES, REFERENCE_PAGES } from './markdown.js';

test.each([...PAGES, ...REFERENCE_PAGES])('every link of %s leads somewhere', (page) => {
  expect(brokenLinksOf(page)).toEqual([]);
});

test('the README lists every page', () => {
  const readme = readFileSync('README.md', 'utf8');
  expect(PAGES.slice(1).filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});
