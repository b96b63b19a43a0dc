import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { filesHere, HERO, hero, pasted, project, statedef } from './rig.js';

test("run plays the project's character, and sums up", async () => {
  project({ [HERO]: hero() });
  const { code, stdout } = await statedef('run', '--p1', 'LP');
  expect(stdout).toMatch(/^ +4 .*1100 Jab.*970 \| p2 hit for 30$/m);
  expect([code, stdout.split('\n').at(-1)]).toEqual([0, 'p1: 1 hit for 30; advantage +3']);
  expect((await statedef('run', '--p1', 'LP', '--guard', 'all')).stdout).toMatch(/\np1: advantage -1$/);
  const { json } = await statedef('run', 'rook', 'hero', '--p2', 'LP', '--corner', 'p1', '--stage', 'dojo', '--json');
  expect(json.fighters).toMatchObject([
    { name: 'Rook', end: { health: 970 } },
    { name: 'Hero', advantage: 3 },
  ]);
  expect(json.setup.stage).toBe('Dojo');
});

test('a script file reads alike however it was saved, and a bad token has its line and column', async () => {
  project({
    'a.txt': Buffer.from('\ufeff# poke\r\n\r\n  2mk   5*8\r\n236hp\r\n', 'utf16le'),
    'bad.txt': 'LP\n5*3  2XK',
  });
  expect(await statedef('run', '--p1', '@a.txt')).toEqual(await statedef('run', '--p1', '2MK 5*8 236HP'));
  expect(await statedef('run', '--p1', '@bad.txt')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^error: bad.txt:2:6: /),
  });
  expect(await statedef('run', '--p1', '@gone.txt')).toMatchObject({
    code: 2,
    stderr: 'error: gone.txt: there is no such file',
  });
});

test('a run that fails the sync test exits with 1, names the state and records nothing', async () => {
  project({ [HERO]: hero({ attack: 'damage: () => 10 + Math.floor(Math.random() * 500)' }) });
  const before = filesHere();
  const { code, stderr } = await statedef('run', '--p1', 'LP', '--record', 'a.replay');
  expect([code, stderr, filesHere()]).toEqual([1, expect.stringMatching(/Math\.random.*state 1100/), before]);
  expect((await statedef('run', '--p1', 'LP', '--no-sync-test')).code).toBe(0);
});

test('verify passes, warns of changed content, and fails on the first tick that differs', async () => {
  project({ [HERO]: hero() });
  await statedef('run', '--p1', 'LP', '--meter', '50', '--record', 'replays/deep/hit.replay');
  await statedef(
    'run',
    'hero',
    'rook',
    '--p1',
    '6*200',
    '--rounds',
    '--stage',
    'harbor',
    '--record',
    'replays/walk.replay',
  );
  expect(await statedef('verify', 'replays')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/2 passed, 0 failed$/),
  });

  writeFileSync(HERO, hero({ attack: 'damage: 45' }));
  const { code, json } = await statedef('verify', '.', '--json');
  expect(code).toBe(1);
  expect(json.replays).toMatchObject([
    { status: 'failed', error: expect.stringContaining('fighter 1 (Hero): meter is 95, recorded 80') },
    { status: 'passed', warnings: [expect.stringContaining('Hero has changed')] },
  ]);
  expect((await statedef('verify', 'replays/walk.replay', '--strict')).code).toBe(1);
});

test('verify refuses what it cannot read with 2, and still plays the rest', async () => {
  project({ 'other.ts': hero(), 'empty/readme.txt': '' });
  await statedef('run', '--p1', 'LP', '--record', 'good.replay');
  await statedef('run', 'other.ts', '--p1', 'LP', '--record', 'foreign.replay');
  const text = readFileSync('good.replay', 'utf8');
  writeFileSync('cut.replay', text.slice(0, -30));
  writeFileSync('newer.replay', text.replace('replay 2', 'replay 99'));
  const files = ['cut', 'newer', 'gone', 'foreign', 'good'].map((name) => `${name}.replay`);
  const { code, stdout, stderr } = await statedef('verify', ...files);
  expect(stderr.split('\n')).toEqual(
    [/cut.replay.*truncated/, /newer.replay.*99/, /gone.replay.*no such file/, /foreign.replay.*"Hero"/].map((cause) =>
      expect.stringMatching(cause),
    ),
  );
  expect([code, stdout]).toEqual([2, expect.stringMatching(/1 passed, 0 failed, 4 unreadable$/)]);
  expect((await statedef('verify', 'foreign.replay', '--content', 'other.ts')).code).toBe(0);
  expect((await statedef('verify', 'empty')).code).toBe(2);
});

test('one change is one finding, which --update accepts without touching an input or a comment', async () => {
  project({ [HERO]: hero() });
  const scripts = ['LP', '5*9 LP', '5*20 LP', '5*30 LP', '5*40 LP', '5*50 LP', '6*9'];
  for (const [i, p1] of scripts.entries()) await statedef('run', '--p1', p1, '--record', `my replays/${i}.replay`);
  const texts = () => scripts.map((_, i) => readFileSync(`my replays/${i}.replay`, 'utf8'));
  writeFileSync('my replays/0.replay', texts()[0].replace('1 LP -', '# the opener\n1 lp - # jab'));
  const before = texts();

  writeFileSync(HERO, hero({ attack: 'damage: 45' }));
  const { code, stdout } = await statedef('verify', 'my replays');
  expect([code, stdout.match(/^FAIL.*/gm), texts()]).toEqual([1, ["FAIL  Hero's Jab, in 6 replays"], before]);
  expect(stdout).toContain("my replays/0.replay: Hero's Jab dealt 45 on tick 4, recorded 30\n");
  expect(stdout).toContain("See it: statedef lab 'my replays/0.replay' --tick 4\n");

  const updated = await pasted(/accept it with: (.*)/.exec(stdout)[1]);
  expect(updated).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Hero (p2) ends with 955 health, recorded 970'),
  });
  const kept = (text) => text.split('\n').filter((line) => /^[\d#]/.test(line));
  expect(texts().map(kept)).toEqual(before.map(kept));
  expect((await statedef('verify', '--strict')).code).toBe(0);
  expect((await statedef('verify', '-u')).stdout).toBe('Updated 0 of 7 replays: 7 needed nothing.');
});

test('--update accepts no error, and leaves that file alone', async () => {
  project({ [HERO]: hero() });
  await statedef('run', '--p1', 'LP', '--record', 'a.replay');
  const before = readFileSync('a.replay', 'utf8');
  writeFileSync(HERO, hero({ attack: "damage: () => { throw new Error('oops'); }" }));
  const { code, stdout } = await statedef('verify', '--update');
  expect([code, stdout, readFileSync('a.replay', 'utf8')]).toEqual([
    1,
    expect.stringMatching(/oops.*could not be updated/s),
    before,
  ]);
});

test('lab refuses a replay that it could not open before it starts a server', async () => {
  project({ 'cut.replay': 'statedef replay 2' });
  await statedef('run', '--p1', 'LP', '--ticks', '30', '--record', 'a.replay');
  for (const [args, cause] of [
    [['a.replay', '--tick', '31'], 'there is no tick 31, as its last is 30'],
    [['cut.replay'], 'truncated'],
    [['https://example.com/#replay=1.400.abc'], 'cut off after 3 of its 400'],
    [['--tick', '3'], '--tick needs a replay'],
  ])
    expect(await statedef('lab', ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});
