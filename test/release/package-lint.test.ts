import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { release } from '../harness/package.js';
import { run } from '../harness/shell.js';

const tool = (name) => resolve('node_modules/.bin', name);

test('publint and attw find nothing', async () => {
  const { tarball } = await release();
  expect(await run('.', tool('publint'), 'run', '--strict', tarball)).toContain('All good');
  expect(await run('.', tool('attw'), '--profile', 'esm-only', tarball)).toContain('statedef/roster');
});
