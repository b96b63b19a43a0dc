import {
  after,
  at,
  attack,
  Base,
  createMatch,
  defineAddon,
  defineAttachment,
  defineGame,
  defineGroup,
  defineModule,
  defineProjectile,
  defineState,
  deriveCharacter,
  Input,
  onAnimationEnd,
  roundRules,
  sceneOf,
  spawn,
  variable,
} from 'statedef';
import { run as running } from 'statedef/mechanics';
import { describe, expect, test } from 'vitest';
import { busy, fight, thrower } from '../faults/arena.js';
import {
  character,
  duel,
  dummy,
  entered,
  field,
  ofType,
  perform,
  run,
  stepsUntil,
  still,
  strike,
  swing,
} from '../support/fixtures.js';

const artOf = (name) => ({
  sheet: { version: 1, pages: [`${name}.png`], sprites: {}, animations: {}, palettes: { red: {}, blue: {}, gold: {} } },
  pages: [`${name}.png`],
});
const [manArt, wolfArt] = ['man', 'wolf'].map(artOf);
const rage = variable('rage');
const fur = variable('fur', 5);
const bolt = defineProjectile({
  name: 'Bolt',
  animations: { idle: swing(0, 1, 0, [[0, 20, 5, 40]]) },
  states: [
    defineState({ id: 0, type: 'attack', components: { moveX: { speed: 2 } }, addons: [attack({ damage: 10 })] }),
  ],
});
const bite = strike(1100, { damage: 70 }, { name: 'Bite', components: { animation: 'bite' } });
const wolf = character([bite, { id: 1200, name: 'Howl', components: busy }], {
  name: 'Wolf',
  art: wolfArt,
  health: 500,
  maxMeter: 300,
  pushbox: { width: 60, height: 40 },
  mobility: { walkForward: 5 },
  animations: { bite: swing(1, 1, 3), walkForward: still(4) },
  commands: [{ input: 'LP', to: 1100 }],
  variables: [fur],
  outfits: { grey: {}, dark: { palette: 'blue' } },
});
const man = (states = [], options = {}) =>
  character(
    [strike(1100, {}, { name: 'Jab' }), { id: 1300, addons: [spawn(0, bolt), after(2, Base.idle)] }, ...states],
    {
      name: 'Kai',
      art: manArt,
      commands: [{ input: 'LP', to: 1100 }],
      variables: [rage],
      outfits: { plain: {}, loud: { palette: 'red' } },
      forms: {
        wolf,
        awakened: { mobility: { walkForward: 4 }, states: [strike(1100, { damage: 50 }, { name: 'Hard jab' })] },
      },
      ...options,
    },
  );
const kai = man();
const seen = (match, name) => sceneOf(match).actors.find((actor) => actor.name === name);

describe('a change of form', () => {
  test('brings the name, art, pushbox and commands of the other character, and back', () => {
    const { match, p1, p2 } = duel(kai, dummy, { positions: [-30, 30] });
    p1.setForm('wolf');
    expect(ofType(match.events, 'form').map(({ name }) => name)).toEqual(['wolf']);
    expect([p1.form, p1.name, seen(match, 'Wolf').art, seen(match, 'Wolf').push]).toEqual([
      'wolf',
      'Wolf',
      wolfArt,
      [-30, 0, 30, 40],
    ]);
    expect(sceneOf(match).fighters[0]).toMatchObject({ name: 'Wolf', form: 'wolf' });
    perform(match, 'LP 5*30');
    expect(p2.health).toBe(930);
    p1.setForm(undefined);
    expect([p1.form, p1.name, seen(match, 'Kai').art]).toEqual([undefined, 'Kai', manArt]);
    expect(match.art).toEqual([manArt, wolfArt]);
  });

  test('keeps the share of health, the meter that fits, the attachments and the variables of both', () => {
    const aura = defineAttachment({ name: 'Aura', states: [defineState({ id: 0 })] });
    const { p1 } = duel(man([], { uses: [aura] }));
    p1.damage(399);
    p1.addMeter(700);
    p1.attach(aura);
    p1.edit((self) => self.set(rage, 3));
    p1.setForm('wolf');
    expect([p1.health, p1.maxHealth, p1.meter, p1.has(aura), p1.get(rage), p1.get(fur)]).toEqual([
      300,
      500,
      300,
      true,
      3,
      5,
    ]);
    p1.edit((self) => self.set(fur, 9));
    const healths = [undefined, 'wolf', undefined, 'wolf'].map((form) => {
      p1.setForm(form);
      return p1.health;
    });
    expect([healths, p1.get(fur)]).toEqual([[600, 300, 600, 300], 9]);
  });

  test('gains no health by any round of changes, and keeps a full bar full', () => {
    const forms = { a: { health: 500 }, b: { health: 950 }, c: { health: 1070 } };
    const { match, p1 } = duel(man([], { forms }));
    const start = match.save();
    const healthAfter = (health, names) => {
      match.load(start);
      p1.damage(1000 - health);
      for (const name of [...names, undefined]) p1.setForm(name);
      return p1.health;
    };
    for (const names of ['a', 'b', 'c', 'abc', 'cba', 'bc', 'ac']) {
      expect([1, 1000].map((health) => healthAfter(health, names))).toEqual([1, 1000]);
      for (let health = 2; health < 1000; health++) {
        const lost = health - healthAfter(health, names);
        expect(lost >= 0 && lost <= 4 && lost < health, `${health} through ${names}`).toBe(true);
      }
    }
  });

  test('stays in a group that another character has too, however both were derived', () => {
    const calls = [];
    const stance = defineGroup({
      name: 'stance',
      states: [
        defineState({ id: 1000, addons: [at(5, (self) => self.setForm('other')), after(20, 1001)] }),
        defineState({ id: 1001 }),
      ],
      onEnter: () => calls.push('enter'),
      onExit: () => calls.push('exit'),
    });
    const modules = [defineModule({ name: 'shared', states: [stance] })];
    const other = deriveCharacter(deriveCharacter(wolf, { modules }), { health: 600 });
    const { match, p1 } = duel(deriveCharacter(dummy, { modules, forms: { other: { from: other } } }));
    p1.changeState(1000);
    run(match, 31);
    p1.edit((self) => calls.push(self.groupTime));
    expect([p1.form, p1.stateId, calls]).toEqual(['other', 1001, ['enter', 30]]);
  });

  test('never knocks out, and never revives', () => {
    const { p1 } = duel(man([], { health: 5000 }));
    p1.damage(4999);
    p1.setForm('wolf');
    expect(p1.health).toBe(1);
    p1.damage(1);
    p1.setForm(undefined);
    expect(p1.health).toBe(0);
  });

  test('makes a walk go on at the new speed, in the new animation', () => {
    const { match, p1 } = duel(kai, dummy, { positions: [0, 900] });
    run(match, 2, [Input.Right]);
    p1.setForm('wolf');
    expect(p1.animation).toBe('walkForward');
    run(match, 2, [Input.Right]);
    expect(p1.x).toBe(2 * 2.5 + 2 * 5);
  });

  test("lets the running move play on, with its own numbers, into the new form's idle", () => {
    const { match, p1, p2 } = duel(kai);
    perform(match, 'LP');
    p1.setForm('awakened');
    stepsUntil(match, () => p1.stateId === Base.idle);
    expect(p2.health).toBe(970);
    perform(match, '5*20 6*4 LP 5*4');
    expect([p1.stateName, p2.health]).toEqual(['Hard jab', 920]);
  });

  test("leaves a state its own targets, follow-ups and animations, where the other character's ids mean something else", () => {
    const shift = { id: 1000, components: busy, addons: [at(1, (self) => self.setForm('wolf')), after(3, 1200)] };
    const shake = {
      id: 1200,
      name: 'Shake',
      components: { ...busy, animation: 'shake' },
      commands: [{ input: 'LP', to: 1100 }],
    };
    const { match, p1 } = duel(man([shift, shake], { animations: { shake: still(9) } }), dummy, {
      positions: [0, 900],
    });
    p1.changeState(1000);
    run(match, 5);
    expect([p1.form, p1.stateName, p1.animation, seen(match, 'Wolf').art]).toEqual(['wolf', 'Shake', 'shake', manArt]);
    perform(match, 'LP');
    expect(p1.stateName).toBe('Jab');
    perform(match, '5*15 LP');
    expect([p1.stateName, seen(match, 'Wolf').art]).toEqual(['Bite', wolfArt]);
  });

  test("and a definition names the new form's state, before or after", () => {
    const names = [
      (self) => [self.setForm('wolf'), self.changeState(bite)],
      (self) => [self.changeState(bite), self.setForm('wolf')],
    ].map((onTick) => {
      const { match, p1 } = duel(man([{ id: 1000, onTick }]));
      p1.changeState(1000);
      run(match, 1);
      return [p1.stateName, p1.animation];
    });
    expect(names).toEqual([
      ['Bite', 'bite'],
      ['Bite', 'bite'],
    ]);
  });

  test('keeps a command that was entered just before', () => {
    const shift = { id: 1000, components: busy, addons: [at(2, (self) => self.setForm('wolf')), after(3, Base.idle)] };
    const { match, p1 } = duel(man([shift]), dummy, { positions: [0, 900] });
    p1.changeState(1000);
    perform(match, '5 LP 5*2');
    expect(p1.stateName).toBe('Bite');
  });

  test('does not leave a group that both forms have, and back finds the state of the new one', () => {
    const calls = [];
    const stance = defineGroup({
      name: 'stance',
      resume: true,
      states: [defineState({ id: 1000, addons: [after(2, 1001)] }), defineState({ id: 1001 })],
      onEnter: () => calls.push('enter'),
      onExit: () => calls.push('exit'),
    });
    const { match, p1 } = duel(man([stance]), dummy, { positions: [0, 900] });
    p1.changeState(1100);
    p1.changeState(1000);
    p1.setForm('awakened');
    run(match, 5);
    expect([p1.stateId, calls]).toEqual([1001, ['enter']]);
    p1.edit((self) => self.backTo(1100));
    expect([p1.stateName, calls]).toEqual(['Hard jab', ['enter', 'exit']]);
    p1.setForm(undefined);
    p1.changeState('stance');
    expect(p1.stateId).toBe(1001);
  });

  test("stops the old form's addons and starts the new one's, once each", () => {
    const calls = [];
    const noting = (name) =>
      defineModule({
        name,
        addons: [
          defineAddon({ name, start: () => calls.push(`start ${name}`), stop: () => calls.push(`stop ${name}`) }),
        ],
      });
    const { match, p1 } = duel(
      character([{ id: 1000 }], { modules: [noting('both')], forms: { lit: { modules: [noting('lit')] } } }),
    );
    p1.changeState(Base.win);
    calls.length = 0;
    p1.setForm('lit');
    run(match, 2);
    p1.setForm(undefined);
    p1.changeState(Base.lose);
    expect(calls).toEqual(['start lit', 'stop both', 'stop lit', 'start both']);
  });

  test('leaves a projectile in flight its art and colours', () => {
    const { match, p1 } = duel({ character: kai, outfit: 'loud' }, dummy, { positions: [0, 900] });
    p1.changeState(1300);
    run(match, 3);
    p1.setForm('wolf');
    expect(seen(match, 'Bolt')).toMatchObject({ art: manArt, palette: 'red' });
    expect(seen(match, 'Wolf')).toMatchObject({ art: wolfArt, palette: 'blue' });
  });

  test("draws a variant's projectile from its own sheet, or from the first form's if that lacks it", () => {
    const drawing = (art) => ({
      ...art,
      sheet: { ...art.sheet, sprites: { orb: { page: 0, x: 0, y: 0, width: 1, height: 1, anchorX: 0, anchorY: 0 } } },
    });
    const [first, full] = [manArt, wolfArt].map(drawing);
    const orb = defineProjectile({
      name: 'Orb',
      animations: { idle: { frames: [{ ticks: 1, sprite: 'orb' }] } },
      states: [defineState({ id: 0 })],
    });
    const caster = man([{ id: 1000, addons: [spawn(0, orb)] }], {
      art: first,
      forms: { full: { art: full }, bare: { art: wolfArt } },
    });
    const arts = ['full', 'bare'].map((form) => {
      const { match, p1 } = duel({ character: caster, form });
      p1.changeState(1000);
      run(match, 1);
      return seen(match, 'Orb').art;
    });
    expect(arts).toEqual([full, first]);
  });

  test('keeps a hold, for either side of it', () => {
    const grappler = deriveCharacter(thrower({ damage: 100 }), { forms: { wolf } });
    const { match, p1, p2 } = fight([[grappler], [kai]], [-20, 20]);
    p1.changeState(800);
    stepsUntil(match, () => p2.stateId === 820);
    p1.setForm('wolf');
    p2.setForm('wolf');
    stepsUntil(match, () => p2.health < 500, [], 30);
    expect(p2.health).toBe(400);
  });

  test("is queued when it is another's doing, and the others see it from the next tick", () => {
    const names = [];
    const install = defineAttachment({
      name: 'Install',
      lifetime: 3,
      states: [
        defineState({
          id: 0,
          onEnter: (self) => self.host.setForm('wolf'),
          onExit: (self) => self.host.setForm(undefined),
        }),
      ],
    });
    const watcher = character([{ id: 1000, onTick: (self) => names.push(self.enemy.name) }]);
    const { match, p1, p2 } = duel(
      man([{ id: 1000, uses: [install], addons: [at(1, (self) => self.attach(install))] }]),
      watcher,
    );
    p1.changeState(1000);
    p2.changeState(1000);
    run(match, 7);
    expect(names).toEqual(['Kai', 'Kai', 'Wolf', 'Wolf', 'Wolf', 'Kai', 'Kai']);
  });

  test('is undone by loading a snapshot', () => {
    const { match, p1 } = duel(kai);
    const [snapshot, checksum] = [match.save(), match.checksum()];
    p1.setForm('wolf');
    match.load(snapshot);
    expect([p1.name, p1.health, match.checksum()]).toEqual(['Kai', 1000, checksum]);
  });

  test('stays on the bench of a tag team', () => {
    const match = createMatch({ stage: field, teams: [[kai, dummy], [dummy]], teamMode: 'tag' });
    const [p1] = match.fighters;
    p1.setForm('wolf');
    perform(match, 'S2 5*100');
    expect(p1.role).toBe('bench');
    perform(match, 'S2 5*60');
    expect([p1.role, p1.form, p1.stateId]).toEqual(['point', 'wolf', Base.idle]);
  });
});

describe('the next round starts', () => {
  function secondRound(member, form) {
    const { match, p1, p2 } = duel(member, dummy, { rules: roundRules() });
    stepsUntil(match, () => match.round.phase === 'fight');
    p1.setForm(form);
    p2.damage(1000);
    stepsUntil(match, () => match.round.number === 2);
    return [p1.form, p1.health];
  }

  test('in the form that the match began in', () => {
    expect(secondRound(kai, 'wolf')).toEqual([undefined, 1000]);
    expect(secondRound({ character: kai, form: 'wolf' }, 'awakened')).toEqual(['wolf', 500]);
  });

  test('with the same share of the health that the rules carry over', () => {
    const teams = [[kai], [dummy, dummy]];
    const match = createMatch({
      stage: field,
      teams,
      teamMode: 'turns',
      rules: roundRules({ name: 'worn', carry: ({ health }) => ({ health }) }),
    });
    const [p1, p2] = match.fighters;
    stepsUntil(match, () => match.round.phase === 'fight');
    p1.setForm('wolf');
    p1.damage(100);
    p2.damage(1000);
    stepsUntil(match, () => match.round.number === 2);
    expect([p1.form, p1.health]).toEqual([undefined, 800]);
  });

  test('or in one that is kept', () => {
    expect(secondRound(man([], { forms: { wolf: { from: wolf, keepBetweenRounds: true } } }), 'wolf')).toEqual([
      'wolf',
      500,
    ]);
  });
});

describe('a reload', () => {
  test('keeps the form, its running state and its variables', () => {
    const { match, p1 } = duel(kai, wolf, { positions: [0, 900] });
    p1.setForm('wolf');
    p1.edit((self) => self.set(fur, 2));
    p1.changeState(1200);
    run(match, 4);
    match.reload(man([], { forms: { wolf: { from: wolf, health: 600 } } }));
    expect([p1.form, p1.stateName, p1.stateTime, p1.get(fur), p1.health]).toEqual(['wolf', 'Howl', 3, 2, 600]);
    expect(match.fighters[1].health).toBe(500);
  });

  test('that takes the form away returns the fighter to its first', () => {
    const { match, p1 } = duel({ character: kai, form: 'wolf' });
    p1.changeState(1200);
    match.reload(man([], { forms: {} }));
    expect([p1.form, p1.stateId, p1.health, seen(match, 'Kai').art]).toEqual([undefined, Base.idle, 1000, manArt]);
    expect(match.setup.teams[0]).toEqual([{ character: 'Kai', outfit: 'plain' }]);
  });

  test('of the character that another turns into leaves that one alone', () => {
    const { match, p1, p2 } = duel(kai.forms.wolf, wolf);
    match.reload(deriveCharacter(wolf, { health: 700 }));
    expect([p1.maxHealth, p2.maxHealth]).toEqual([500, 700]);
  });
});

describe('a style', () => {
  const game = defineGame({ title: 'Grooves', styles: { Plain: {}, Rush: { modules: [running()], maxMeter: 200 } } });
  const dashes = (match) => entered(perform(match, '6 5 6*3')).at(-1) === Base.dashForward;

  test("is each fighter's own, and the first by default", () => {
    const { match, p1, p2 } = duel({ character: dummy, style: 'Rush' }, dummy, { game, positions: [0, 900] });
    for (const one of [p1, p2]) one.addMeter(999);
    expect([p1.style, p1.meter, p2.style, p2.meter, dashes(match)]).toEqual(['Rush', 200, 'Plain', 999, false]);
    expect(dashes(duel(dummy, dummy, { game, positions: [0, 900] }).match)).toBe(true);
  });

  test('lasts through forms and reloads', () => {
    const { match, p1, p2 } = duel({ character: kai, style: 'Rush', form: 'awakened' }, kai, {
      game,
      positions: [0, 900],
    });
    expect(match.setup.teams[0]).toEqual([{ character: 'Kai', outfit: 'plain', form: 'awakened', style: 'Rush' }]);
    p1.setForm('wolf');
    match.reload(man([], { health: 900 }));
    expect([p1.form, p1.style, p2.style, p2.health, dashes(match)]).toEqual(['wolf', 'Rush', 'Plain', 900, false]);
  });

  test('whose module clashes with a character is named', () => {
    const clashing = defineModule({ name: 'extra', states: [defineState({ id: 1100 })] });
    expect(() =>
      defineGame({ title: 'Bad', characters: [kai], styles: { A: {}, B: { modules: [clashing] } } }),
    ).toThrow(/Kai.*1100.*has this id too.*\(in the style "B"\)/);
  });
});

describe('a borrowed state', () => {
  const combo = variable('combo', 2);
  const owner = character(
    [
      strike(
        2000,
        { damage: 40 },
        {
          components: { animation: 'lunge' },
          commands: [{ input: 'LP', to: 2001 }],
          uses: [combo],
          onEnter: (self) => self.set(combo, self.get(combo) + 1),
        },
      ),
      {
        id: 2001,
        name: 'Second',
        components: { ...busy, animation: 'jab' },
        addons: [spawn(1, bolt), onAnimationEnd(Base.idle)],
      },
      { id: 2002, meterCost: 100 },
    ],
    { name: 'Owner', art: wolfArt, animations: { lunge: swing(5, 1, 4, [[15, 20, 150, 70]]), jab: still(20) } },
  );
  const copy = (fighter, target) => {
    let result = '';
    fighter.edit((self) => {
      result = self.copyState(self.enemy, target);
    });
    return result;
  };

  test("that attacks brings the animation that its borrower lacks, and can use its owner's variables", () => {
    const { match, p1, p2 } = duel(kai, owner, { positions: [-60, 60] });
    p2.edit((self) => self.enemy.changeState(owner.options.modules[0].states[0]));
    expect([p1.animation, p1.get(combo), p2.get(combo)]).toEqual(['lunge', 3, 2]);
    expect(stepsUntil(match, () => p2.health < 1000, [], 20)).toBe(6);
  });

  test("that is copied plays all its owner's animations, with its follow-ups and its projectile's art", () => {
    const { match, p1 } = duel(kai, owner, { positions: [-300, 300] });
    expect(copy(p1, 2000)).toBe('entered');
    perform(match, '5 LP 5*2');
    expect([p1.stateName, p1.animationLeft, seen(match, 'Kai').art, seen(match, 'Bolt').art]).toEqual([
      'Second',
      18,
      wolfArt,
      wolfArt,
    ]);
    run(match, 18);
    expect([p1.stateId, seen(match, 'Kai').art]).toEqual([Base.idle, manArt]);
  });

  test("that is copied fires a projectile which goes on to ask for its author's variable and state", () => {
    const tell = (self) => self.owner.changeState(self.owner.get(combo) === 2 ? 1100 : Base.idle);
    const boomerang = defineProjectile({ name: 'Boomerang', states: [defineState({ id: 0, addons: [at(9, tell)] })] });
    const throwing = { id: 2000, addons: [spawn(0, boomerang), after(2, Base.idle)] };
    const hunter = character([throwing, { id: 1100, name: 'Catch', addons: [after(9, Base.idle)] }], {
      variables: [combo],
    });
    const { match, p1 } = duel(kai, hunter);
    copy(p1, 2000);
    run(match, 12);
    expect(p1.stateName).toBe('Catch');
  });

  test('is not copied if its owner lacks it, or the copier its cost', () => {
    const { p1 } = duel(kai, owner);
    expect([copy(p1, 1100), copy(p1, 2002), p1.stateId]).toEqual(['refused', 'refused', Base.idle]);
  });

  test.each([
    [true, 'frog', wolfArt],
    [false, 'idle', manArt],
  ])('with lendsAnimations %s shows %s', (lendsAnimations, animation, art) => {
    const hexed = defineState({
      id: 2000,
      type: 'hitReceive',
      lendsAnimations,
      components: { animation: 'frog' },
      addons: [after(9, Base.idle)],
    });
    const witch = character([strike(1100, { victim: hexed }), hexed], { art: wolfArt, animations: { frog: still(1) } });
    const { match, p1, p2 } = duel(witch, kai);
    p1.changeState(1100);
    stepsUntil(match, () => p2.health < 1000);
    expect([p2.animation, seen(match, 'Kai').art]).toEqual([animation, art]);
  });
});

describe('mistakes', () => {
  test("a form's are reported with its name, all at once", () => {
    const forms = { a: { mobility: { jump: -1 } }, b: { removeStates: [4242] } };
    expect(() => man([], { forms })).toThrow(/Kai, form "a", mobility.jump.*\n.*Kai, form "b", removeStates\[0\]/);
    expect(() => man([], { forms: { a: { mobilty: {} } } })).toThrow(/forms.a.mobilty: unknown key.*mobility/);
    expect(() => man([], { forms: { a: kai } })).toThrow(/forms.a: "Kai" has forms of its own/);
  });

  test("a variant's warnings are its character's, once", () => {
    const idle = { id: 1000, type: 'attack', components: { animation: 'idle' }, addons: [attack({ damage: 1 })] };
    const { warnings } = man([idle], { forms: { a: { states: [defineState({ ...idle, id: 1001 })] } } });
    expect(warnings.map(({ form, state }) => [form, state])).toEqual([
      [undefined, 1000],
      ['a', 1001],
    ]);
  });

  test('a form or a style that does not exist', () => {
    expect(() => duel(kai).p1.setForm('wolff')).toThrow('Kai has no form "wolff". Did you mean "wolf"?');
    expect(() => duel({ character: kai, form: 'x' })).toThrow(
      /teams\[0\]\[0\].form: Kai has no form "x". Its forms are wolf, awakened/,
    );
    expect(() => duel({ character: kai, style: 'x' })).toThrow(
      /teams\[0\]\[0\].style: a match without a game has no style "x"/,
    );
  });
});

test("a character's fingerprint follows how its forms play, and not how they look", () => {
  const print = (forms) => duel(man([], { forms })).match.fingerprints['character Kai'];
  expect(print({})).toBe(print(undefined));
  expect(print({ a: { health: 900 } })).toBe(print({ a: { health: 900, art: wolfArt, pickable: true } }));
  expect(
    new Set([{}, { a: {} }, { b: {} }, { a: { health: 900 } }, { a: { keepBetweenRounds: true } }].map(print)).size,
  ).toBe(5);
});
