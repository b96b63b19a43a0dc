import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HERO, hero, pasted, project, statedef } from './rig.js';

const GAME = `import { after, Base, defineGame, defineModule, defineState } from 'statedef';
const flinching = (fighter) => fighter.type === 'hitReceive';
const burst = defineState({ id: 7100, name: 'Burst', meterCost: 500, components: { control: false }, addons: [after(9, Base.idle)] });
const modules = [
  defineModule({
    name: 'burst',
    states: [burst],
    commands: [{ input: 'C+D', to: burst, needs: 'nothing', when: flinching }],
    hints: [{ name: 'Burst', use: 'escape', input: 'C+D', when: flinching, paid: true }],
  }),
];
const buttons = ['A', 'B', 'C', 'D'];
export default defineGame({
  title: 'Four', buttons, modules,
  systems: [defineGame({ title: 'Four', name: 'Quick', buttons, modules, timings: { lying: 10 } })],
});`;

const TRIP = `defineState({ id: 1200, name: 'Trip', type: 'attack', components: { control: false, animation: 'jab' },
  addons: [attack({ damage: 80, knockdown: true, juggle: 7 }), onAnimationEnd(Base.idle)] })`;

/** A pokes, and links into 236B, which knocks down. */
function fourButtons(states = '', commands = '') {
  const source = hero({ states: `${TRIP}, ${states}`, commands: `{ input: '236B', to: 1200 }, ${commands}` })
    .replace("'LP'", "'A'")
    .replace('onHit: 3', 'onHit: 4')
    .replace('defineCharacter({', "defineCharacter({ buttons: ['A', 'B', 'C', 'D'],");
  project({ 'game.ts': GAME, [HERO]: source });
}

test('a game of four buttons, from its definition to a replay', async () => {
  fourButtons();
  expect(await statedef('check', '--strict')).toMatchObject({ code: 0, stdout: expect.stringMatching(/^game.ts: ok/) });
  const { moves } = (await statedef('frames', 'hero', '--json')).json;
  expect(moves.map(({ input, script }) => [input, script])).toEqual([
    ['A', '5A'],
    ['236B', '236B'],
  ]);
  expect((await statedef('graph', 'hero')).stdout).toMatch(/"236B".*"C\+D"|"C\+D".*"236B"/s);

  const { stdout } = await statedef('combos', 'hero', '--midscreen', '--budget', '50000');
  const [, hits, script] = /(\d) hits: Jab, .*Trip\n +(.*)\n +Burst gets out after hit 1, at a cost.\n/.exec(stdout);
  expect(script).toMatch(/^5A [\d* A]+236B[\d* ]*$/);
  const command = /statedef run .*/.exec(stdout)[0].replace('SCRIPT', script);
  const played = await pasted(`${command} --record combo.replay`);
  expect(played.stdout).toMatch(new RegExp(`\\| 5A .*\\| 6B .*\\np1: ${hits} hits`, 's'));
  expect((await pasted(`${command} --meter 500 --tech burst`)).stdout).toMatch(/5C\+D +7100 Burst.*p1: 1 hit for 30/s);

  expect(readFileSync('combo.replay', 'utf8')).toContain('\ngame "Four"\n');
  expect(await statedef('verify', 'combo.replay', '--strict')).toMatchObject({ code: 0 });
  expect((await statedef('run', '--p1', '5E')).stderr).toContain('"E" is not a button (A, B, C, D');
});

test('--system and --without choose the rules, and --compare shows what they change', async () => {
  fourButtons();
  const { stdout, json } = await statedef('frames', 'hero', '--without', 'Burst', '--json');
  writeFileSync('before.json', stdout);
  const { changes } = (await statedef('frames', 'hero', '--system', 'quick', '--compare', 'before.json', '--json'))
    .json;
  expect(changes).toMatchObject([{ name: 'Trip', fields: [{ field: 'onHit', after: json.moves[1].onHit - 20 }] }]);
  expect((await statedef('combos', 'hero', '--without', 'burst', '--corner', '--budget', '9000')).stdout).not.toContain(
    'Burst',
  );

  await statedef('run', '--system', 'Quick', '--p1', '236B', '--record', 'quick.replay');
  expect(readFileSync('quick.replay', 'utf8')).toContain('\ngame "Quick"\n');
  expect((await statedef('verify', 'quick.replay', '--strict')).code).toBe(0);
  expect(await statedef('frames', 'hero', '--without', 'brust')).toMatchObject({
    code: 2,
    stderr: 'error: the game has no module "brust". Did you mean "burst"? There are: burst.',
  });
});

test("fuzz writes its failures in the game's buttons", async () => {
  fourButtons(
    "defineState({ id: 2001, onEnter: () => { throw new Error('planted'); } })",
    "{ input: '214D', to: 2001 }",
  );
  const [failure] = (await statedef('fuzz', 'hero', '--system', 'Quick', '--ticks', '600', '--json')).json.failures;
  expect(failure.command).toMatch(/--system Quick .*214D/);
  expect((await pasted(failure.command)).stderr).toContain('planted');
  expect((await statedef('verify', failure.file)).stdout).toContain('planted');
});

test("a further system has the game's buttons and rounds in every command", async () => {
  fourButtons();
  writeFileSync(
    'game.ts',
    `import { defineGame, roundRules } from 'statedef'; import { burst } from 'statedef/mechanics';
    const wild = defineGame({ title: 'Four', name: 'Wild', modules: [burst({ input: 'C+D' })] });
    export default defineGame({ title: 'Four', buttons: ['A', 'B', 'C', 'D'], rules: roundRules({ bestOf: 5 }), systems: [wild] });`,
  );
  expect(await statedef('check', '--strict')).toMatchObject({ code: 0 });
  const flags = ['--system', 'wild', '--rounds', '--ticks', '150', '--record', 'wild.replay', '--json'];
  const { json } = await statedef('run', '--p1', '5*110 236B', ...flags);
  expect(json.setup.rules.settings.bestOf).toBe(5);
  expect(json.fighters[0].states).toContainEqual(expect.objectContaining({ id: 1200 }));
  expect((await statedef('verify', 'wild.replay', '--strict')).code).toBe(0);

  writeFileSync('game.ts', readFileSync('game.ts', 'utf8').replace("name: 'Wild', ", ''));
  for (const command of ['check', 'build']) {
    expect(await statedef(command)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('two systems are named'),
    });
  }
});
