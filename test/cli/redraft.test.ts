import { readFileSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { drawing, FIGHTER, figure, strips } from '../sheets/figures.js';
import { inFolder, png } from '../sheets/fixtures.js';
import { filesHere, project, statedef } from './rig.js';

const { Idle, Run, Punch, Slash } = FIGHTER;
const FLAT = drawing(64, 48, [['r', 2, 31, 30, 9]]);
const HERO = 'characters/hero';

const read = (file) => readFileSync(`${HERO}/${file}`, 'utf8');
const change = (file, rewrite) => writeFileSync(`${HERO}/${file}`, rewrite(read(file)));
function changeJson(file, rewrite) {
  const value = JSON.parse(read(file));
  rewrite(value);
  writeFileSync(`${HERO}/${file}`, JSON.stringify(value));
}
const texts = () =>
  Object.fromEntries(
    ['index.ts', 'animations.ts', 'moves.ts', 'edits.json', 'hero.test.ts'].map((file) => [file, read(file)]),
  );
const correct = async (...flags) => (await statedef('import', HERO, ...flags, '--json')).json;
const movesOf = async () =>
  Object.fromEntries(
    (await statedef('frames', 'hero', '--json')).json.moves.map(({ name, input, damage }) => [name, [input, damage]]),
  );

async function made(animations) {
  project(inFolder('art', strips(animations)));
  return (await statedef('new', 'hero', '--from', 'art', '--json')).json;
}

test("a wrong role is corrected in place, and the author's changes stay", async () => {
  const { findings, files } = await made({ Idle, Run, Punch, taunt: Slash, sway: Run });
  expect(findings).toEqual([
    expect.stringMatching(/^nothing plays "sway", "taunt"; run npx statedef import characters\/hero --roles/),
  ]);
  expect(files).toContain('contact-sheet.png');
  // Another formatter, more damage, a move of the author's on the next button, and a longer hit box.
  const own =
    'const poke = defineState({ id: 1110, name: "Poke", type: "attack", components: { control: false, animation: "Punch" }, addons: [attack({ damage: 7 }), onAnimationEnd(Base.idle)] }); // Mine.';
  change('moves.ts', (text) =>
    text
      .replaceAll("'", '"')
      .replace('damage: 30', 'damage: 44')
      .replace('export const', `${own}\n\nexport const`)
      .replace('[punch]', '[\n    punch,\n    poke,\n  ]')
      .replace('commands: [', 'commands: [\n    { input: "MP", to: poke },'),
  );
  changeJson('edits.json', ({ animations }) => {
    animations.Punch.frames[2].hit[0][2] = 99;
    animations.taunt.sockets = { hand: [1, 2] };
  });

  const result = await correct('--roles', 'taunt=attack,sway=guardStanding');
  expect(result).toMatchObject({ kept: [], findings: [], standardAnimations: { guardStanding: 'sway' } });
  expect(await movesOf()).toEqual({ Punch: ['LP', 44], Poke: ['MP', 7], Taunt: ['HP', 90] });
  expect(read('moves.ts')).toContain(own);
  expect([
    read('animations.ts').includes('guardStanding: edited.sway'),
    /guardStanding: pose/.test(read('animations.ts')),
  ]).toEqual([true, false]);
  const { Punch: punch, taunt, guardStanding } = JSON.parse(read('edits.json')).animations;
  expect([punch.frames[2].hit[0][2], taunt.sockets, taunt.frames[3].hit.length, guardStanding]).toEqual([
    99,
    { hand: [1, 2] },
    1,
    undefined,
  ]);
  expect(read('hero.test.ts')).toContain("test('Taunt hits'");
  expect((await statedef('check', '--strict')).code).toBe(0);

  const settled = texts();
  expect((await correct('--roles', 'taunt=attack')).updated).toEqual(['contact-sheet.png']);
  expect(texts()).toEqual(settled);

  const { kept } = await correct('--roles', 'Punch=none,taunt=none');
  expect(kept).toContain('moves.ts: punch');
  expect(await movesOf()).toMatchObject({ Punch: ['LP', 44], Poke: ['MP', 7] });
  expect([read('moves.ts').includes('taunt'), JSON.parse(read('edits.json')).animations.Punch]).toEqual([false, punch]);
});

test('a correction that is taken back leaves the files as new wrote them, and the replay holds', async () => {
  await made({ Idle, Punch, fall: [figure(), FLAT], Kick: Slash });
  const before = texts();
  expect(before['animations.ts']).toMatch(/ fall: edited\.Idle,/);
  await correct('--roles', 'Kick=special', '--roles', 'fall=airAttack');
  expect(await movesOf()).toMatchObject({ Kick: ['236LK', 90], Fall: ['j.LP', 30] });
  expect((await statedef('verify')).code).toBe(0);
  await correct('--roles', 'Kick=standAttack,fall=launched');
  const sorted = (text) => text.split('\n').sort();
  expect(['animations.ts', 'edits.json', 'index.ts'].map((file) => sorted(read(file)))).toEqual(
    ['animations.ts', 'edits.json', 'index.ts'].map((file) => sorted(before[file])),
  );
  expect(await movesOf()).toEqual({ Punch: ['LP', 30], Kick: ['LK', 30] });
});

test('rows are named after the fact, by the picture that numbers them', async () => {
  const standing = (x, floor, height = 28) => ['r', x, floor - height, 10, height];
  const shapes = [
    [3, 17, 33].map((x) => standing(x, 31, 14)),
    [2, 16, 51].map((x) => standing(x, 67)),
    [['r', 26, 45, 17, 4]],
    [5, 20, 37].map((x) => standing(x, 101)),
  ];
  project({ 'sheet.png': png(drawing(67, 103, shapes.flat())) });
  const { files, findings } = (await statedef('new', 'hero', '--from', 'sheet.png', '--json')).json;
  expect([files.includes('rows.png'), findings]).toEqual([true, [expect.stringContaining('--rows NAMES')]]);
  expect(PNG.sync.read(readFileSync(`${HERO}/rows.png`)).height).toBeGreaterThan(84);

  writeFileSync(`${HERO}/contact-sheet.png`, 'mine');
  expect(await correct('--rows', 'crouch,jab=2,idle=3')).toMatchObject({ kept: [], findings: [] });
  expect([await movesOf(), read('contact-sheet.png')]).toEqual([{ Jab: ['LP', 30] }, 'mine']);
  expect([(await statedef('check', '--strict')).code, (await statedef('verify')).code]).toEqual([0, 0]);
});

test('another idle pose brings another size, and the boxes follow it', async () => {
  const small = drawing(64, 48, [['r', 20, 19, 10, 21]]);
  await made({ Idle: [small, small], ready: Idle, Punch });
  expect(JSON.parse(read('sheet.json')).scale).toBe(4);
  await correct('--roles', 'ready=idle,Idle=crouch');
  expect([JSON.parse(read('sheet.json')).scale, JSON.parse(read('edits.json')).animations.Punch.frames[2].hit]).toEqual(
    [3, [[12, 54, 66, 66]]],
  );
});

test('a correction that cannot be made changes nothing', async () => {
  await made({ Idle, Punch, Kick: Slash });
  change('animations.ts', (text) => `${text}if (!edited.Kick.frames[3].hit) throw new Error('no kick');\n`);
  const before = [filesHere(), texts(), read('sheet.json')];
  expect(await statedef('import', HERO, '--roles', 'Kik=none')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean "Kick"'),
  });
  expect(await statedef('import', HERO, '--roles', 'Kick')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('such as fall=launched'),
  });
  expect(await statedef('import', HERO, '--roles', 'Kick=none')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/nothing was changed.*no kick/),
  });
  expect([filesHere(), texts(), read('sheet.json')]).toEqual(before);
});

test('check sees what a person would, and only notes it in a sheet of an earlier release', async () => {
  const tripled = (rows) => rows.flatMap((row) => Array(3).fill(row.replace(/./g, '$&$&$&')));
  expect((await made({ Idle, Punch, Slash, Kick: Punch.map(tripled), Hurt: Idle })).findings).toEqual([]);
  await correct('--resize', 'Kick=1');
  changeJson('sheet.json', ({ source }) => delete source.options.resize);
  changeJson('edits.json', ({ animations }) => {
    animations.Hurt.frames = { 1: { hurt: [[-15, 0, 15, 20]] } };
    animations.Punch.frames[2].hit = [[20, 10, 60, 20]];
    animations.Slash.frames[3].hit = [[20, 90, 60, 96]];
  });
  const expected = [
    /^"Kick" is drawn at 3 times the size of the idle pose; run .* --resize "Kick=0\.3333"/,
    /^nothing that is drawn reaches into the hit boxes of Punch/,
    /^hitStanding \("Hurt"\) is too low to be hit on frame 1, so combos drop/,
    /^Slash reaches no standing opponent/,
  ].map((pattern) => expect.stringMatching(pattern));
  const checked = async () => (await statedef('check', '--strict', '--json')).json;
  expect((await checked()).checked[0].problems.map(({ message }) => message)).toEqual(expected);

  changeJson('sheet.json', ({ source }) => delete source.guessed);
  expect(await checked()).toMatchObject({ ok: true, warnings: 0, checked: [{ notes: expected }] });
  change('moves.ts', (text) => text.replaceAll("type: 'attack',", "type: 'attack', tags: ['anyReach'],"));
  expect((await checked()).checked[0].notes).toEqual([expected[0], expected[2]]);
});
