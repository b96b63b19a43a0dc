import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { importProblems } from '../../tools/lint/imports.js';

const GLOBALS = 'lint/style/noRestrictedGlobals';

const PLANTED = [
  ['src/mechanics/clock.ts', 'export const a = Date.now();', GLOBALS],
  ['src/mechanics/chance.ts', 'export const a = Math.random();', 'plugin'],
  ['src/mechanics/fine.ts', "export * from 'statedef';\nexport * from './clock.js';", undefined],
  [
    'src/sim/egg.ts',
    "import { hen } from './hen.js';\nexport const egg = () => hen;",
    'lint/suspicious/noImportCycles',
  ],
  [
    'src/sim/hen.ts',
    "import { egg } from './egg.js';\nexport const hen = () => egg;",
    'lint/suspicious/noImportCycles',
  ],
  ['src/sim/dom.ts', 'export const a = document.title;', GLOBALS],
  ['characters/a/clock.ts', 'export const a = Date.now();', GLOBALS],
  ['src/kit/chance.ts', 'export const a = Math.random();', 'plugin'],
  ['characters/a/sine.ts', 'export const a = Math.sin(1);', 'plugin'],
  ['stages/a/power.ts', 'export const a = (n: number) => n ** 0.3;', 'plugin'],
  ['src/math/assign.ts', 'export function a(o: { n: number }) {\n  o.n **= 0.3;\n}', 'plugin'],
  ['src/math/alias.ts', 'export const { exp } = Math;', 'plugin'],
  ['src/sim/fine.ts', "export * from '../math/fixed.js';\nexport const a = Math.floor(2.5) * 2;", undefined],
];

const folder = mkdtempSync(join(tmpdir(), 'statedef-lint-'));
let report = [];

beforeAll(() => {
  for (const path of ['biome.json', '.gitignore', 'tools/lint']) cpSync(path, join(folder, path), { recursive: true });
  for (const [path, code] of PLANTED) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), `${code}\n`);
  }
  const biome = resolve('node_modules/@biomejs/biome/bin/biome');
  report = spawnSync(process.execPath, [biome, 'lint', '--reporter=github'], {
    cwd: folder,
    encoding: 'utf8',
  }).stdout.split('\n');
});

afterAll(() => rmSync(folder, { recursive: true }));

test.each(PLANTED)('the linter judges %s', (path, _, rule) => {
  const rules = report.filter((line) => line.includes(path)).map((line) => /title=([^,]+)/.exec(line)[1]);
  expect([...new Set(rules)]).toEqual(rule ? [rule] : []);
});

test.each([
  ['src/define/upward.ts', "export * from '../sim/match.js';"],
  ['src/sim/phases/upward.ts', "export * from '../../kit/character.js';"],
  ['src/kit/inside.ts', "export * from '../sim/world.js';"],
  ['src/pixi/sideways.ts', "export * from '../devices/index.js';"],
  ['src/render/upward.ts', "export * from 'pixi.js';"],
  ['src/scene/upward.ts', "export * from '../render/paint.js';"],
  ['src/game/inside.ts', "export * from '../sim/match.js';"],
  ['src/mechanics/inside.ts', "export * from '../sim/match.js';"],
  ['src/mechanics/root.ts', "export * from '../index.js';"],
  ['src/mechanics/drawn.ts', "export * from 'statedef/pixi';"],
  ['src/kit/policy.ts', "export * from '../mechanics/index.js';"],
  ['src/site/upward.ts', "export * from '../cli/program.js';"],
  ['src/sim/node.ts', "export * from 'node:fs';"],
  ['characters/a/inside.ts', "export * from '../../src/sim/match.js';"],
  ['src/kit/drawn.ts', "import type { Painter } from '../render/paint/painter.js';"],
  ['src/sim/late.ts', "export const load = () => import('../kit/character.js');"],
  ['src/net/root.ts', "import '../index.js';"],
  ['src/unlisted/any.ts', ''],
])('the layers refuse %s', (path, code) => {
  expect(importProblems(path, code)).toEqual([expect.stringContaining(path)]);
});

test.each(PLANTED)('the layers allow %s', (path, code) => {
  expect(importProblems(path, code)).toEqual([]);
});
