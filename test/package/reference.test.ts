import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (page) => readFileSync(`docs/reference/${page}.md`, 'utf8');

test('the index of the reference has every export of the listed surface', () => {
  const exported = [...readFileSync('test/package/surface.txt', 'utf8').matchAll(/^statedef\S* exports (\w+)$/gm)];
  const index = read('README');
  expect(exported.length).toBeGreaterThan(100);
  expect(exported.map(([, name]) => name).filter((name) => !index.includes(`[${name}](`))).toEqual([]);
});

test('a function is followed by its options, each with its comment', () => {
  expect(read('server')).toMatch(
    /## serveGame\n.*?## ServeOptions\n[^#]*\(#roomserveroptions\)[^#]*- `port\?: number`\\\n {2}Default 8360/s,
  );
});

test('choices that a table of the source holds are written out', () => {
  expect(read('vitest')).toMatch(/- `guard\?: ('\w+' \| )*'afterFirstHit'/);
});
