import { readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { replaysIn } from '../../src/files/discover.js';
import { scratchFolder } from '../harness/once.js';
import { installedProject } from '../harness/package.js';
import { run, write } from '../harness/shell.js';

// This needs the repository's history, which a shallow clone lacks.
test('a project that the released init made is brought up to date in one command', async () => {
  const checkout = scratchFolder('replays-5af21ff');
  await run('.', 'git', 'archive', '--output', `${checkout}.tar`, '5af21ff');
  await run(checkout, 'tar', 'xf', `${checkout}.tar`);
  symlinkSync(resolve('node_modules'), join(checkout, 'node_modules'), 'junction');
  const project = await installedProject();
  const [tsx, main] = [resolve('node_modules/.bin/tsx'), join(checkout, 'src/cli/main.ts')];
  await run(project, tsx, '--tsconfig', join(checkout, 'tsconfig.json'), main, 'init');
  const files = replaysIn(project);
  const formats = () => new Set(files.map((file) => readFileSync(file, 'utf8').split('\n')[0]));
  const statedef = (...args) => run(project, 'npx', 'statedef', ...args);

  expect(await statedef('verify')).toMatch(/only checkpoints.*statedef verify --update.* 0 failed/s);
  expect(formats()).toEqual(new Set(['statedef replay 1']));
  await statedef('verify', '--update');
  expect(formats()).toEqual(new Set(['statedef replay 2']));
  expect(await statedef('verify', '--strict')).not.toContain('checkpoints');

  // A little more pushback, which none of the project's other tests looks at.
  const moves = join(files[0], '../../moves.ts');
  write(moves, readFileSync(moves, 'utf8').replaceAll(/attack\(\{(?![^}]*pushback)/g, '$& pushback: 13,'));
  await expect(statedef('verify')).rejects.toThrow(/FAIL {2}.*'s .*, in \d+ replays?\n.* sent /);
  expect(await run(project, 'npx', 'vitest', 'run', '-u', '-t', 'replays')).toContain('Accepted ');
  await statedef('verify', '--strict');
  expect(await statedef('coverage', '--no-tests')).toMatch(/\d+ of \d+ reached/);
});
