import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HERO, hero, pasted, project, statedef } from './rig.js';

const FIXTURE = new URL('../fixtures/answers-v1.json', import.meta.url);
const heroWith = (onBlock, more = '') =>
  hero({ attack: `damage: 30, pushback: 0${more}` }).replace('onBlock: -1', `onBlock: ${onBlock}`);

test('each line can be pasted, and the report ends with what it did not reach', async () => {
  project({ [HERO]: heroWith(-6) });
  const { code, stdout } = await statedef('answers', 'hero');
  const [command] = /statedef run .*/.exec(stdout);
  const [, line] =
    /Guarded\n {2}Jab \(LP\), close and at the tip: -6, Jab \(LP\) hits for 30, in a window of 3 ticks\n +(.*)/.exec(
      stdout,
    );
  expect(code).toBe(0);
  expect((await pasted(`${command} ${line}`)).stdout).toMatch(/\np2: 1 hit for 30/);
  expect(stdout).toMatch(/\nNot reached:(\n- .*)+$/);
});

test('it leads with what has no answer, and fails', async () => {
  project({ [HERO]: heroWith(4) });
  const { code, stdout } = await statedef('answers', 'hero', '--corner');
  expect([code, stdout.split('\n').slice(2, 4).join('\n')]).toEqual([
    1,
    expect.stringMatching(/^No answer\n.*ENDLESS/),
  ]);
});

test('the JSON of version 1 stays, and compares with a change', async () => {
  project({ [HERO]: heroWith(-6), 'before.json': readFileSync(FIXTURE, 'utf8') });
  const { ticks, unreached, ...pinned } = JSON.parse(readFileSync(FIXTURE, 'utf8'));
  expect((await statedef('answers', 'hero', '--midscreen', '--json')).json).toMatchObject(pinned);
  expect((await statedef('answers', 'hero', '--midscreen', '--compare', 'before.json')).stdout).toMatch(
    /^No answer has changed/,
  );
  writeFileSync(HERO, heroWith(-3));
  const { stdout } = await statedef('answers', 'hero', '--midscreen', '--compare', 'before.json');
  expect(stdout).toMatch(/\| block \| close, midscreen +\| Jab \(LP\) +\| hits, window 3, damage 30 \| - +\|/);
});

test.each([
  [
    ['--compare', 'frames.json'],
    'frames.json: it has no list of traps. Expected the output of statedef answers --json',
  ],
  [['--compare', 'cut.json'], 'traps[0] lacks its moves, place or answers'],
  [['--move', 'Jap'], 'Hero has no state "Jap". Did you mean "Jab"?'],
  [['--set', 'power'], 'such as power=3'],
  [['--set', 'p2:power=1'], '"power" is no variable of Hero'],
  [['--form', 'wolf'], 'Hero has no form "wolf"'],
  [['--style', 'Rush'], 'a style needs a game that has styles'],
  [['--partner', 'nobody'], 'there is no character "nobody"'],
])('%j is refused', async (flags, message) => {
  project({ [HERO]: hero(), 'frames.json': '{ "moves": [] }', 'cut.json': '{ "traps": [{}] }' });
  expect(await statedef('answers', 'hero', ...flags)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test('every analysis takes the same start, and prints a command that keeps it', async () => {
  const source = heroWith(-1, ', onHit: 4')
    .replace('onHit: 3,', '')
    .replace('import { attack,', 'import { attack, variable,')
    .replace('const jab =', "const power = variable('power');\nconst jab =")
    .replace("type: 'attack',", "type: 'attack', uses: [power], canEnter: (self) => self.get(power) > 0,");
  project({ [HERO]: source });
  const start = ['--set', 'power=1', '--partner', 'p2:rook', '--stage', 'dojo'];
  for (const [command, ...flags] of [['frames'], ['combos'], ['answers'], ['fuzz', '--ticks', '600']]) {
    const { stdout, stderr } = await statedef(command, 'hero', ...flags);
    expect(stdout + stderr, command).toMatch(/Not reached:\n- .*1100 Jab \(has a condition\)/);
    expect((await statedef(command, 'hero', ...flags, ...start, '--json')).json.unreached.states, command).toEqual([]);
  }
  const { stdout } = await statedef('combos', 'hero', '--corner', ...start);
  const [, script] = /INFINITE: Jab, .*\n +(.*)/.exec(stdout);
  expect((await pasted(/statedef run .*/.exec(stdout)[0].replace('SCRIPT', script))).stdout).toMatch(/\np1: 4 hits/);
});
