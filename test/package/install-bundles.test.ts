import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { installedProject } from '../harness/package.js';
import { bundle, WITHOUT_SCREENS } from './bundle.js';

let project = '';
beforeAll(async () => {
  project = await installedProject();
});

const foldersOf = ({ sources }) => [...new Set(sources.map((path) => path.split('/', 2).join('/')))].sort();

test("the core brings no other package, and nothing but the simulation's own folders", async () => {
  const core = await bundle(project, "export * from 'statedef';");
  expect(core.foreign).toEqual([]);
  const allowed = ['analysis', 'cpu', 'define', 'edits', 'files', 'input', 'kit', 'math', 'replay', 'scene', 'sim'];
  expect(foldersOf(core).filter((folder) => !allowed.includes(folder.slice('src/'.length)))).toEqual([]);
  expect(foldersOf(core)).toContain('src/sim');
});

test('a game with menus of its own holds no screen, no mechanic and nothing of the roster', async () => {
  const folders = foldersOf(await bundle(project, WITHOUT_SCREENS));
  expect(folders).toContain('src/pixi');
  expect(folders.filter((folder) => /^(src\/(game|mechanics|lab)|characters|stages)/.test(folder))).toEqual([]);
});

test('a mechanic brings none of the others', async () => {
  const index = readFileSync('src/mechanics/index.ts', 'utf8');
  const fileOf = (path) => `src/mechanics/${path}.ts`;
  const exported = [...index.matchAll(/^export \{([^}]*)\} from '\.\/(.*)\.js'/gm)].flatMap(([, names, path]) =>
    [...names.matchAll(/(?<!type )\b(?!type\b)\w+/g)].map(([name]) => ({ name, file: fileOf(path) })),
  );
  expect(exported.length).toBeGreaterThan(1);
  for (const { name, file } of exported) {
    const { sources } = await bundle(project, `export { ${name} } from 'statedef/mechanics';`);
    const held = sources.filter((path) => exported.some((other) => other.file === path));
    expect.soft(held, name).toEqual([file]);
  }
});

test('a game that asks for no answers does not hold their search', async () => {
  const sign = 'Changing guard';
  expect(readFileSync('src/analysis/search/search.ts', 'utf8')).toContain(sign);
  const program = `export { createMatch, defineCharacter } from 'statedef';\nexport * from 'statedef/pixi';`;
  expect((await bundle(project, program)).text.includes(sign)).toBe(false);
});
