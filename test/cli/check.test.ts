import { expect, test } from 'vitest';
import { HERO, hero, project, statedef } from './rig.js';

test('warnings are shown, and fail only with --strict', async () => {
  project({
    [HERO]: hero({
      states: 'defineState({ id: 2000 }), defineState({ id: 2001 })',
      commands: "{ input: 'LP', to: 2001 }",
    }),
  });
  const { code, stdout } = await statedef('check');
  expect(stdout).toMatch(/state 2000: unreachable.*\n.*"LP" to state 2001 is shadowed.*"LP" to state 1100 \(Jab\)/);
  expect([
    code,
    (await statedef('check', '--strict')).code,
    (await statedef('check', 'rook', '--strict')).code,
  ]).toEqual([0, 1, 0]);
});

test('every broken file is reported with its place, and spoils no other', async () => {
  project({
    'characters/a-invalid/index.ts': hero({ attack: 'damage: -1', commands: "{ input: 'MP', to: 1101 }" }),
    'characters/b-syntax/index.ts': 'const a = 1;\nconst = 2;',
    'characters/c-throws/index.ts': 'type A = 1;\n\nthrow new Error("planted");',
    'characters/d-import/index.ts': "export { default } from './gone.js';",
    'characters/e-fine/index.ts': hero(),
    'characters/f-twin/index.ts': hero(),
    'characters/shared/moves.ts': 'throw new Error("no entry file, so never run")',
    'stages/narrow/index.ts':
      "import { defineStage } from 'statedef'; export default defineStage({ name: 'N', width: 0 });",
  });
  const { code, json } = await statedef('check', '--json');
  const expected = [
    [/damage/, /unknown state 1101/],
    [/index\.ts:2:7/],
    [/planted \(characters.c-throws.index\.ts:\d+:\d+\)/],
  ];
  expected.push([/gone\.js/], [], [/e-fine.*name "Hero" too/], [/width/]);
  const messages = json.checked.map(({ problems }) => problems.map(({ message }) => message));
  expect(messages.map((own) => own.length)).toEqual(expected.map((own) => own.length));
  for (const [i, patterns] of expected.entries())
    for (const cause of patterns) expect(messages[i].join()).toMatch(cause);
  expect([code, json.ok, json.errors]).toEqual([1, false, 7]);
  expect((await statedef('frames', 'e-fine')).code).toBe(0);
  expect(await statedef('frames', 'b-syntax')).toMatchObject({
    code: 2,
    stderr: expect.not.stringContaining('    at '),
  });
});
