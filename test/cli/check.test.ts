import { writeFileSync } from 'node:fs';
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

const gameWith = (options) => `import { defineGame, defineModule, defineState } from 'statedef';
const file = (name) => new URL(name, import.meta.url).href;
export default defineGame({ title: 'Duel', ${options} });`;
const messagesOf = ({ checked }) =>
  checked.flatMap(({ problems }) => problems.map(({ severity, message }) => `${severity} ${message}`));

test('a missing sound or music file is an error, whoever declares it', async () => {
  const sounds = `sounds: {
    fine: new URL('./ki ai.ogg', import.meta.url).href,
    gone: new URL('./punhc.ogg', import.meta.url).href,
    case: { url: new URL('./Kick.wav', import.meta.url).href },
    empty: new URL('./empty.mp3', import.meta.url).href,
    served: 'hit.ogg', bare: './punch.ogg', inline: 'data:audio/wav;base64,AAAA',
  },`;
  project({
    [HERO]: hero().replace('defineCharacter({', `defineCharacter({ ${sounds}`),
    'characters/hero/ki ai.ogg': 'OggS',
    'characters/hero/punch.ogg': 'OggS',
    'characters/hero/kick.wav': 'RIFF',
    'characters/hero/empty.mp3': '',
    'public/hit.ogg': 'OggS',
    'stages/pit/index.ts': `import { defineStage } from 'statedef';
      export default defineStage({ name: 'Pit', width: 900, music: new URL('./no/pit.ogg', import.meta.url).href });`,
    'game.ts': gameWith("music: { url: file('./menu.ogg'), loopStart: 2 }"),
  });
  const { code, json } = await statedef('check', '--json');
  expect(messagesOf(json).map((message) => message.replaceAll('\\', '/'))).toEqual([
    'error Duel, music: there is no file menu.ogg.',
    'error Hero, sounds.gone: there is no file characters/hero/punhc.ogg. Did you mean "punch.ogg"?',
    'error Hero, sounds.case: there is no file characters/hero/Kick.wav. Did you mean "kick.wav"?',
    'error Hero, sounds.empty: characters/hero/empty.mp3 is empty',
    expect.stringMatching(/^warning Hero, sounds.bare: .* new URL\('.\/punch.ogg', import.meta.url\).href$/),
    'error Pit, music: there is no file stages/pit/no/pit.ogg.',
  ]);
  expect(code).toBe(1);
});

test('characters are checked with the modules of each system, and a broken game with its line', async () => {
  const orphan = "defineModule({ name: 'extra', states: [defineState({ id: 7100 })] })";
  project({ [HERO]: hero(), 'game.ts': gameWith(`systems: [defineGame({ title: 'Fast', modules: [${orphan}] })]`) });
  expect(messagesOf((await statedef('check', '--json')).json)).toEqual([
    expect.stringMatching(/^warning Hero, module "extra", state 7100: unreachable/),
  ]);
  writeFileSync('game.ts', `throw new Error("planted");\n${gameWith('')}`);
  expect(await statedef('check')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^game.ts\n {2}error: planted \(game.ts:\d+:\d+\)\n.*index.ts: ok/),
  });
});
