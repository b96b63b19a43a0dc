import { expect, test } from 'vitest';
import { filesHere, HERO, hero, pasted, project, statedef } from './rig.js';

test('combos fails on an infinite, and what it prints can be pasted', async () => {
  project({ [HERO]: hero({ attack: 'damage: 30, onHit: 4, pushback: 0' }).replace('onHit: 3,', '') });
  const { code, stdout } = await statedef('combos', 'hero', '--corner', '--meter', '10');
  const [, script] = /INFINITE: Jab, .*\n +(.*)/.exec(stdout);
  const [command] = /statedef run .*/.exec(stdout);
  expect(code).toBe(1);
  expect((await pasted(command.replace('SCRIPT', script))).stdout).toMatch(/\np1: 4 hits for \d+; advantage \+4$/);
});

test('a sound character passes combos in both places, and fuzz without leaving files', async () => {
  project({ [HERO]: hero() });
  const before = filesHere();
  const { code, json } = await statedef('combos', 'hero', '--json');
  expect([code, json.ok, json.searches.map(({ corner }) => corner)]).toEqual([0, true, [false, true]]);
  expect(await statedef('fuzz', 'hero', '--ticks', '600')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^0 failures/),
  });
  expect(filesHere()).toEqual(before);
});

test('fuzz writes a replay of each failure, and a command that meets it again', async () => {
  const states = `defineState({ id: 2000, name: 'Trap', components: { control: false } }),
    defineState({ id: 2001, onEnter: () => { throw new Error('planted'); } })`;
  project({ [HERO]: hero({ states, commands: "{ input: '236K', to: 2000 }, { input: '214K', to: 2001 }" }) });
  const { code, json } = await statedef('fuzz', 'hero', '--ticks', '1200', '--json');
  const [error, stuck] = json.failures.toSorted((a, b) => a.kind.localeCompare(b.kind));
  expect([code, error.kind, stuck.kind]).toEqual([1, 'error', 'stuck']);
  expect(await pasted(error.command)).toMatchObject({ code: 1, stderr: expect.stringContaining('planted') });
  expect(await statedef('verify', error.file)).toMatchObject({ code: 1, stdout: expect.stringContaining('planted') });
  expect((await pasted(stuck.command)).stdout.split('\n').at(-1)).toContain('2000 Trap');
  expect((await statedef('verify', stuck.file)).code).toBe(0);
});

test('run takes the distance that combos reports, also between whole pixels', async () => {
  project({ [HERO]: hero().replace('defineCharacter({', 'defineCharacter({ pushbox: { width: 30.5, height: 80 },') });
  const { stdout } = await statedef('combos', 'hero', '--midscreen', '--json');
  expect(JSON.parse(stdout).searches[0].distance).toBe(30.5);
  const { json } = await statedef('run', 'hero', '--distance', '30.5', '--json');
  expect(json.setup.positions).toEqual([-15.25, 15.25]);
});
