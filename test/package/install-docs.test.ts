import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { installedProject } from '../harness/package.js';
import { run, write } from '../harness/shell.js';
import { FIGHTER, strips } from '../sheets/figures.js';
import { inFolder } from '../sheets/fixtures.js';
import { blocksOf, PAGES } from './markdown.js';

test("the docs' code compiles against the package's types, and runs", async () => {
  const project = await installedProject(inFolder('art', strips(FIGHTER)));
  await run(project, 'npx', 'statedef', 'new', 'kai');
  // The examples of art import a sheet that lies beside them.
  await run(project, 'npx', 'statedef', 'import', 'art', '--out', 'docs');
  // The tutorial is followed step by step in a test of its own.
  const blocks = PAGES.filter((page) => page !== 'docs/tutorial.md').flatMap((page) =>
    blocksOf(page)
      .filter(({ language }) => language === 'ts')
      .map((block) => ({ ...block, name: `${basename(page, '.md')}-${block.line}` })),
  );
  for (const { name, code, runs, file } of blocks) {
    // Another block may import it by that name.
    if (file && !runs) write(join(project, 'docs', file), code);
    const isTest = runs && code.includes("from 'vitest'");
    write(join(project, 'docs', isTest ? `${name}.test.ts` : `${name}.ts`), code);
    if (runs && !isTest)
      write(
        join(project, 'docs', `${name}.test.ts`),
        `import { test } from 'vitest';\ntest('runs', () => import('./${name}.js'));\n`,
      );
  }
  write(join(project, 'typing.ts'), readFileSync('test/package/typing.ts'));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'ES2022',
    module: 'NodeNext',
    skipLibCheck: true,
    types: ['node'],
  };
  write(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  await run(project, 'npx', 'tsc');
  const count = blocks.filter(({ runs }) => runs).length;
  expect(await run(project, 'npx', 'vitest', 'run', 'docs', '--no-isolate', '--testTimeout=60000')).toMatch(
    new RegExp(`Test Files +${count} passed`),
  );
});
