import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/edits/apply.js';
import { draftFighter, importAgain, importFitted } from '../../src/sheets/index.js';
import { drawing, FIGHTER, figure, mirrored, strips } from './figures.js';
import { folder, load, runFolder } from './fixtures.js';

const { Idle, Punch } = FIGHTER;
const pose = (...shapes) => drawing(64, 48, shapes);
const LOW = ['r', 18, 23, 14, 17];
const [SQUAT, SQUAT_KICK, TILTED, FLAT] = [
  pose(LOW),
  pose(LOW, ['r', 32, 24, 16, 4]),
  pose(['r', 12, 22, 16, 18]),
  pose(['r', 2, 31, 30, 9]),
];
const RECOIL = pose(['r', 17, 13, 10, 27]);

function drafted(animations, options = {}) {
  const report = runFolder(strips({ Idle, ...animations }), options, importFitted);
  const draft = draftFighter(report);
  const framesOf = (name) => {
    const { from = name, posed } = draft.standIns.find((one) => one.name === name) ?? {};
    const drawn = report.sheet.animations[from];
    return applyEdits(posed ? { frames: [drawn.frames[posed.frame]] } : drawn, draft.edits.animations[name]).frames;
  };
  const spritesOf = (name) => framesOf(name).map(({ sprite }) => sprite);
  const stances = Object.fromEntries(draft.moves.map(({ animation, stance }) => [animation, stance]));
  return { ...report, ...draft, framesOf, spritesOf, stances };
}

describe('the pixels outrank the names', () => {
  test('a hurt that ends lying flat is a reaction while it stands, and then the knockdown', () => {
    const { spritesOf, framesOf } = drafted({ Punch, Hurt: [RECOIL, RECOIL, TILTED, FLAT, FLAT] });
    expect(['hitStanding', 'launched', 'lying'].map(spritesOf)).toEqual([
      ['Hurt 0', 'Hurt 1'],
      ['Hurt 2', 'Hurt 3'],
      ['Hurt 4'],
    ]);
    expect(framesOf('hitStanding').map(({ hurt }) => hurt)).toEqual(Array(2).fill([[-24, 0, 15, 84]]));
  });

  test('a hurt that only lies leaves the reaction to the idle pose', () => {
    expect(drafted({ Punch, Hurt: [FLAT, FLAT] }).spritesOf('hitStanding')).toEqual(['Idle 0']);
  });

  test('a reaction that sways far back can still be hit where the fighter stands', () => {
    const [, { hurt }] = drafted({ Punch, Hurt: [RECOIL, pose(['r', 3, 13, 10, 27])] }).framesOf('Hurt');
    expect(hurt).toEqual([[-66, 0, 15, 84]]);
  });

  test('an attack is done as it is drawn, unless it only lunges', () => {
    const { stances, notes } = drafted({
      'squat-high-kick': [SQUAT, SQUAT_KICK, SQUAT],
      'low-punch': Punch,
      slash: [SQUAT, SQUAT_KICK, SQUAT],
      thrust: [figure(), SQUAT_KICK, SQUAT_KICK, figure()],
    });
    expect(stances).toEqual({
      'squat-high-kick': 'crouching',
      'low-punch': 'standing',
      slash: 'crouching',
      thrust: 'standing',
    });
    expect(notes).toEqual([
      'Drawn standing, and so done standing: low-punch.',
      'Drawn crouching, and so done crouching: slash.',
    ]);
  });

  test("a fall that topples is the knockdown, and one that stays upright the jump's", () => {
    const { standard, spritesOf } = drafted({ Punch, fall: [RECOIL, TILTED, FLAT] });
    expect([standard.fall, standard.launched, spritesOf('lying')]).toEqual([undefined, 'fall', ['fall 2']]);
    expect(drafted({ Punch, fall: Idle }).standard.fall).toBe('fall');
  });

  test('a crouch that goes down and up again is held at its lowest', () => {
    const { spritesOf } = drafted({ Punch, Duck: [figure(), SQUAT, SQUAT, figure()] });
    expect([spritesOf('crouch'), spritesOf('guardCrouching')]).toEqual([['Duck 1', 'Duck 2'], ['Duck 1']]);
  });

  test('what strikes is an attack whatever it is called, and what does not show the fighter is none', () => {
    const ball = pose(['b', 20, 20, 12, 12]);
    const { stances, standard } = drafted({
      fireball: Punch,
      hit_leg: Punch,
      launcher: Punch,
      hit: [RECOIL, RECOIL],
      taunt: Punch,
      nod: Idle,
      spell: [ball, ball],
    });
    expect([Object.keys(stances), standard.hitStanding]).toEqual([['fireball', 'hit_leg', 'launcher'], 'hit']);
  });

  test('a copy, or the same from the other side, is no second move', () => {
    const other = Punch.map(mirrored);
    const { stances } = drafted(
      { lkick: Punch, 'lkick-outline': Punch, hit_1_left_to_right: Punch, hit_1_right_to_left: other },
      { facing: 'right' },
    );
    expect(Object.keys(stances)).toEqual(['hit_1_left_to_right', 'lkick']);
  });

  test('where nothing is called idle, the steadiest figure serves, and is remembered', () => {
    const ball = pose(['b', 20, 20, 12, 12]);
    const report = runFolder(
      strips({ ball: [ball, ball], cower: [figure(), SQUAT], look: Idle, punch: Punch }),
      {},
      importFitted,
    );
    expect([report.sheet.source.options.roles, report.sheet.scale]).toEqual([{ look: 'idle' }, 3]);
  });
});

test('an uppercut hits where its fist is highest, and a step forward is no blow', () => {
  const stepped = pose(['r', 34, 12, 10, 28]);
  const { framesOf } = drafted(
    {
      uppercut: [figure(), figure(['r', 26, 2, 3, 10]), stepped],
      jab: [figure(), Punch[2], stepped],
    },
    { frame: [64, 48] },
  );
  for (const name of ['uppercut', 'jab']) expect(framesOf(name).map(({ hit }) => !!hit)).toEqual([false, true, false]);
  const [[back, , , top]] = framesOf('uppercut')[1].hit;
  expect([back, top]).toEqual([3, 114]);
});

test('the options outrank the pixels', () => {
  const roles = { fall: 'fall+hitAir', launcher: 'none', nod: 'airAttack', Punch: 'crouchAttack' };
  const { standard, stances } = drafted({ Punch, fall: [RECOIL, TILTED, FLAT], launcher: Punch, nod: Idle }, { roles });
  expect([standard.fall, standard.hitAir, stances]).toEqual(['fall', 'fall', { nod: 'air', Punch: 'crouching' }]);
  expect(() => drafted({ Punch }, { roles: { Pnuch: 'attack' } })).toThrow(
    /--roles names "Pnuch".*Did you mean "Punch"/,
  );
  expect(() => drafted({ Punch }, { roles: { Punch: 'atack' } })).toThrow(/roles\.Punch: .*attack/);
});

test.each([
  ['jab', [5, 3, 9]],
  ['medium punch', [8, 4, 14]],
  ['heavy punch', [12, 5, 20]],
])('a %s of 50 frames takes %j ticks before, during and after its hit', (name, [startup, active, recovery]) => {
  const frames = drafted({ [name]: [...Array(24).fill(figure()), Punch[2], ...Array(25).fill(figure())] }).framesOf(
    name,
  );
  const hit = frames.findIndex((frame) => frame.hit);
  const ticksOf = (some) => some.reduce((sum, { ticks }) => sum + ticks, 0);
  expect([frames.slice(0, hit), [frames[hit]], frames.slice(hit + 1)].map(ticksOf)).toEqual([
    startup,
    active,
    recovery,
  ]);
  expect([frames[0].sprite, frames[hit].sprite, frames.at(-1).sprite]).toEqual(
    [0, 24, 49].map((index) => `${name} ${index}`),
  );
});

test('attacks that are called heavy take a direction before they take a light button', () => {
  const { moves } = drafted({ 'heavy punch 1': Punch, 'heavy punch 2': Punch, attack: Punch });
  expect(Object.fromEntries(moves.map(({ animation, input }) => [animation, input]))).toEqual({
    attack: 'LP',
    'heavy punch 1': 'HP',
    'heavy punch 2': '6HP',
  });
});

describe('an animation that is stored at another size', () => {
  const tripled = (rows) => rows.flatMap((row) => Array(3).fill(row.replace(/./g, '$&$&$&')));
  const files = strips({ Idle, Run: FIGHTER.Run, Punch, Kick: Punch.map(tripled) });

  test('is brought to the size of the rest for a new fighter, and on each later import', () => {
    const out = folder();
    const { look, assumed } = load(folder(files), out, {}, importFitted);
    for (const frame of [0, 2]) expect(look(`Kick ${frame}`)).toEqual(look(`Punch ${frame}`));
    expect(assumed).toContainEqual(
      expect.stringContaining('"Kick" is drawn at 3 times the size of the idle pose, so it is resized'),
    );
    expect(importAgain(out).changed).toEqual([]);
    expect(importAgain(out, { resize: { Kick: 1 } }).sheet.sprites['Kick 0'].height).toBe(84);
  });

  test('is warned of by a plain import, and so is one that is too small', () => {
    expect(runFolder(files).misfits).toContainEqual(expect.stringContaining('--resize "Kick=0.3333" mends that'));
    const large = strips({ Idle: Idle.map(tripled), Kick: Punch });
    expect(runFolder(large).misfits).toContainEqual(expect.stringContaining('--resize "Kick=3"'));
  });
});
