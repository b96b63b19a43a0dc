import { defineGame, defineModule, defineState } from 'statedef';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/edits/apply.js';
import { draftFighter, importFitted } from '../../src/sheets/index.js';
import { drawing, FIGHTER, figure, strips } from './figures.js';
import { aseprite, key, run, runFolder, tag } from './fixtures.js';
import { mugen } from './mugen-files.js';

const BODY = [-15, 0, 15, 84];

function drafted(animations, game = undefined) {
  const report = runFolder(strips(animations), {}, importFitted);
  const draft = draftFighter(report, game);
  const standIn = (name) => draft.standIns.find((one) => one.name === name);
  const framesOf = (name) =>
    applyEdits(report.sheet.animations[standIn(name)?.from ?? name], draft.edits.animations[name]).frames;
  const inputs = Object.fromEntries(
    draft.moves.map(({ animation, input, stance }) => [
      animation,
      stance === 'standing' ? input : `${stance} ${input}`,
    ]),
  );
  return { ...draft, standIn, framesOf, inputs };
}
const withAttacks = (names, game = undefined) =>
  drafted({ Idle: FIGHTER.Idle, ...Object.fromEntries(names.map((name) => [name, FIGHTER.Punch])) }, game);

describe('boxes', () => {
  test('every frame of every animation gets a hurt box around the body, without limbs or smears', () => {
    const { framesOf, pushbox } = drafted({ ...FIGHTER, Wave: [figure(), figure()] });
    for (const name of ['Punch', 'Slash', 'Wave']) for (const { hurt } of framesOf(name)) expect(hurt).toEqual([BODY]);
    expect(pushbox).toEqual({ width: 24, height: 84 });
  });

  test('the hit box fits the limb or the smear, on the frame that shows it', () => {
    const { framesOf } = drafted(FIGHTER);
    expect(framesOf('Punch').map(({ hit }) => hit)).toEqual([
      undefined,
      undefined,
      [[12, 54, 66, 66]],
      undefined,
      undefined,
    ]);
    expect(framesOf('Slash').map(({ hit }) => hit)).toEqual([
      undefined,
      undefined,
      undefined,
      [[12, 6, 90, 96]],
      undefined,
      undefined,
    ]);
  });

  test('an attack that shows no reach gets a guess, and says so', () => {
    const { moves, notes } = drafted({ Idle: FIGHTER.Idle, Attack: [figure(), figure()] });
    expect(moves[0].reach[2]).toBeGreaterThan(24);
    expect(notes).toEqual([expect.stringContaining('Nothing reaches forward in Attack')]);
  });

  test('boxes and timing that came with the art are kept', () => {
    const slices = [
      { name: 'hurt', keys: [key(0, [2, 0, 4, 8])] },
      { name: 'hit', keys: [key(3, [4, 2, 4, 2])] },
    ];
    const { edits, moves } = draftFighter(
      run(aseprite(5, { frameTags: [tag('idle', 0, 0), tag('poke', 1, 4)], slices })),
    );
    expect(moves).toMatchObject([{ animation: 'poke', startup: 13, reach: [0, 4, 4, 6] }]);
    expect([edits.animations.idle, edits.animations.poke]).toEqual([
      undefined,
      { loop: false, source: expect.objectContaining({ length: 4 }) },
    ]);
  });

  test('an attack that sways back and ducks still exposes the fighter where it stands', () => {
    const swayed = drawing(64, 48, [['r', 5, 22, 10, 18]]);
    const [, { hurt }] = drafted({ ...FIGHTER, Punch: [figure(), swayed, ...FIGHTER.Punch] }).framesOf('Punch');
    expect(hurt).toEqual([[-60, 0, 15, 84]]);
  });

  test('reactions play once, cycles stay, and a giant has room to walk', () => {
    const frames = 'Clsn2Default: 1\nClsn2[0] = -900,0,900,-40\n0,0,0,0,4\n0,0,0,0,4\n';
    const air = [0, 20, 47, 5120].map((number) => `[Begin Action ${number}]\n${frames}`).join('');
    const { edits, pushbox } = draftFighter(run(mugen({ air })));
    expect([0, 20, 47, 5120].map((name) => edits.animations[name]?.loop)).toEqual([undefined, undefined, false, false]);
    expect(pushbox.width).toBe(120);
  });
});

describe('moves', () => {
  test('numbered attacks go from light to heavy, each slower and stronger', () => {
    const slow = [figure(), figure(), ...FIGHTER.Punch];
    const { moves } = drafted({ Idle: FIGHTER.Idle, Attack3: slow, Attack1: slow, Attack2: slow });
    expect(moves.map(({ name, input, startup, attack }) => [name, input, startup, attack.damage])).toEqual([
      ['Attack 1', 'LP', 6, 30],
      ['Attack 2', 'MP', 9, 60],
      ['Attack 3', 'HP', 13, 90],
    ]);
  });

  test('a name that asks for a button, a stance or a motion gets it', () => {
    const { inputs } = withAttacks(['attack', 'heavy kick', 'jab', 'kick', 'jump attack', 'special']);
    expect(inputs).toEqual({
      jab: 'LP',
      attack: 'MP',
      kick: 'LK',
      'heavy kick': 'HK',
      'jump attack': 'air LP',
      special: '236LP',
    });
  });

  test("a game's buttons are chosen by what their names mean", () => {
    const game = defineGame({ title: 'Four', buttons: ['Light', 'Heavy', 'Kick', 'Special'] });
    expect(withAttacks(['Kick', 'Spell', 'air roundhouse', 'jab', 'uppercut'], game).inputs).toEqual({
      Kick: 'Kick',
      Spell: '236Special',
      'air roundhouse': 'air Kick',
      jab: 'Light',
      uppercut: 'Heavy',
    });
    const [{ input, attack }] = withAttacks(['light kick'], game).moves;
    expect([input, attack.damage]).toEqual(['Kick', 30]);
  });

  test('an attack with its own timing is as strong as it is slow, and never ends on its hit box', () => {
    const action = (number, wait) =>
      `[Begin Action ${number}]\n0,0,0,0,${wait}\nClsn1: 1\nClsn1[0] = 0,0,30,-9\n0,0,0,0,-1\n`;
    const report = run(mugen({ air: `[Begin Action 0]\n0,0,0,0,4\n${action(1000, 3)}${action(1010, 15)}` }));
    const { moves, edits } = draftFighter(report);
    expect(moves.map(({ startup, attack }) => [startup, attack.damage])).toEqual([
      [4, 60],
      [16, 90],
    ]);
    const { frames } = applyEdits(report.sheet.animations[1010], edits.animations[1010]);
    expect(frames.map(({ ticks, hit = [] }) => [ticks, hit.length])).toEqual([
      [15, 0],
      [5, 1],
      [20, 0],
    ]);
  });

  test('an attack of one frame still has a startup and a recovery', () => {
    const frames = drafted({ Idle: FIGHTER.Idle, Kick: [FIGHTER.Punch[2]] }).framesOf('Kick');
    expect(frames.map(({ ticks, hit }) => [ticks, !!hit])).toEqual([
      [5, false],
      [3, true],
      [9, false],
    ]);
  });

  test("they take a game's own buttons, and leave its modules' inputs and ids alone", () => {
    const parry = defineState({ id: 1100, components: { control: true } });
    const modules = [
      defineModule({
        name: 'parry',
        states: [parry],
        commands: [
          { input: 'Guard', to: parry },
          { input: '6A', to: parry },
        ],
      }),
    ];
    const game = defineGame({ title: 'Duel', buttons: ['A', 'Guard', 'B'], modules });
    const { moves } = withAttacks(['attack1', 'attack2', 'attack3', 'attack4'], game);
    expect(moves.map(({ id, input }) => [id, input])).toEqual([
      [1101, 'A'],
      [1110, 'B'],
      [1120, '6B'],
      [1130, '4A'],
    ]);
  });

  test('attacks for which no input is left are named', () => {
    const names = Array.from({ length: 12 }, (_, i) => `attack${i + 1}`);
    const { moves, notes } = withAttacks(names, defineGame({ title: 'One', buttons: ['A'] }));
    expect([new Set(moves.map(({ input }) => input)).size, notes]).toEqual([
      10,
      ['No input is left for attack11, attack12.'],
    ]);
  });
});

describe('stand-ins', () => {
  const fallen = (height) => drawing(64, 48, [['r', 10, 40 - height, Math.round(280 / height), height]]);

  test('without any fall, the idle pose is laid on the floor, centred', () => {
    const { standIn, missing } = drafted(FIGHTER);
    expect(missing).toEqual(expect.arrayContaining(['lying', 'getUp', 'crouch', 'win']));
    expect(missing).not.toContain('walkForward');
    expect(standIn('lying')).toMatchObject({
      from: 'Idle',
      posed: { poses: [{ rotation: 90, offset: [42, 15] }] },
      edits: { hurt: [[-42, 0, 42, 30]] },
    });
  });

  test.each(['Death', 'Dead'])('%s lends its last whole frame to lie on, and is played backward to get up', (name) => {
    const { framesOf } = drafted({
      ...FIGHTER,
      [name]: [figure(), fallen(20), fallen(8), drawing(64, 48, [['r', 20, 36, 8, 4]])],
    });
    expect(framesOf('lying')).toMatchObject([{ sprite: `${name} 2`, hurt: [[-45, 0, 60, 24]] }]);
    expect(framesOf('getUp').map(({ sprite }) => sprite)).toEqual([2, 1, 0].map((frame) => `${name} ${frame}`));
  });

  test('a crouch is lower, walking back is walking reversed, and what the art has gets none', () => {
    const { standIn, framesOf } = drafted({ ...FIGHTER, Block: FIGHTER.Idle });
    expect(standIn('crouch').edits.hurt).toEqual([[-15, 0, 15, 59]]);
    expect(framesOf('walkBack').map(({ sprite }) => sprite)).toEqual(['Run 2', 'Run 1', 'Run 0']);
    expect(standIn('guardStanding')).toBeUndefined();
  });
});
