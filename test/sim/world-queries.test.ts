import {
  Base,
  createMatch,
  defineAttachment,
  defineCharacter,
  defineModule,
  defineObject,
  defineProjectile,
  defineStage,
  defineState,
  roundRules,
  variable,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import { ANIMATIONS, character, duel, dummy, field, ofType, run, stepsUntil, still } from '../support/fixtures.js';

const withModule = (options, name = 'Kai') =>
  defineCharacter({ name, animations: ANIMATIONS, modules: [defineModule({ name: 'own', ...options })] });
const onTick = (tick, hook) => (self) => self.match.frame === tick && hook(self);

describe('a variable of the match or of a team', () => {
  const heat = variable('heat', 10, { scope: 'match' });
  const stock = variable('stock', 3, { scope: 'team', keepBetweenRounds: true });
  const sharing = (hook, name?) => withModule({ variables: [heat, stock], onTick: hook }, name);

  test('shows a change to its maker at once, and to the others on the next tick, whichever slot runs first', () => {
    const seen = [];
    const look = (self) => seen.push([self.name, self.match.frame, self.get(heat)]);
    const maker = sharing((self) => {
      if (self.match.frame === 1) self.set(heat, 50);
      if (self.match.frame === 1) self.add(heat, 1);
      look(self);
    }, 'Maker');
    run(duel(maker, sharing(look, 'Other')).match, 2);
    expect(seen).toEqual([
      ['Maker', 1, 51],
      ['Other', 1, 10],
      ['Maker', 2, 51],
      ['Other', 2, 51],
    ]);
  });

  test.each([
    ['additions all count', (self) => self.add(heat, 2), (self) => self.add(heat, -0.5), 11.5],
    ['the greatest set stays', (self) => self.set(heat, 7), (self) => self.set(heat, 4), 7],
    ['an addition counts on top of a set', (self) => self.add(heat, 2), (self) => self.set(heat, 4), 6],
    [
      "one actor's last set is its only one",
      (self) => [9, 1].map((value) => self.set(heat, value)),
      (self) => self.set(heat, 4),
      4,
    ],
  ])('on one tick, %s', (_, first, second, value) => {
    const [a, b] = [first, second].map((hook) => sharing(onTick(1, hook)));
    for (const { match, p1 } of [duel(a, b), duel(b, a)]) {
      match.step();
      expect(p1.get(heat)).toBe(value);
    }
  });

  test('is there for fighters who do not list it, and each team has its own', () => {
    const match = createMatch({ stage: field, teams: [[sharing(undefined), dummy], [dummy]] });
    match.fighters[1].add(stock, 2);
    expect(match.fighters.map((one) => one.get(stock))).toEqual([5, 5, 3]);
  });

  test('counts the last word of a projectile', () => {
    const spark = defineProjectile({
      name: 'Spark',
      states: [defineState({ id: 0, onTick: (self) => [self.add(heat, 5), self.remove()] })],
    });
    const { match, p1 } = duel(
      withModule({ variables: [heat], uses: [spark], onTick: onTick(1, (self) => self.spawn(spark)) }),
    );
    run(match, 3);
    expect(p1.get(heat)).toBe(15);
  });

  test('starts each round afresh unless it is kept, and follows load and reload', () => {
    const { match, p1, p2 } = duel(sharing(undefined), dummy, { rules: roundRules() });
    const start = match.save();
    p1.edit((self) => [self.set(heat, 1), self.set(stock, 9)]);
    match.reload(withModule({ variables: [variable('other', 0, { scope: 'team' }), stock, heat] }));
    expect([p1.get(heat), p1.get(stock)]).toEqual([1, 9]);
    stepsUntil(match, () => match.round.phase === 'fight');
    p2.damage(1000);
    stepsUntil(match, () => match.round.number === 2);
    expect([p1.get(heat), p1.get(stock)]).toEqual([10, 9]);
    match.reload(sharing(undefined));
    match.load(start);
    expect(p1.get(stock)).toBe(3);
  });

  test('that nobody lists, or that has no team to belong to, is refused with the cure', () => {
    expect(() => duel(dummy).p1.get(heat)).toThrow(/this match has no variable "heat"; list it/);
    const bell = defineObject({
      name: 'Bell',
      variables: [stock],
      states: [defineState({ id: 0, onTick: (self) => self.get(stock) })],
    });
    const stage = defineStage({ name: 'Temple', width: 800, objects: [{ object: bell, x: 0 }] });
    expect(() => duel(dummy, dummy, { stage }).match.step()).toThrow(/Bell has no team/);
  });
});

test('a hook can ask what another fighter has, and add to its variable', () => {
  const drive = variable('drive', 6);
  const own = defineState({ id: 2000, name: 'Wave' });
  const drain = (self) => self.enemy.has(drive) && self.enemy.add(drive, -1);
  const [driver, drainer] = [
    character([own], { variables: [drive] }),
    withModule({ onTick: drain, states: [defineState({ id: 2000 })] }),
  ];
  const { match, p1, p2 } = duel(driver, drainer);
  run(match, 4);
  expect([p1.get(drive), p1.has(drive), p2.has(drive)]).toEqual([2, true, false]);
  expect([p1, p2].map((one) => [own, 2000, 'Wave', 7777, Base.idle].map((state) => one.hasState(state)))).toEqual([
    [true, true, true, false, true],
    [false, true, false, false, true],
  ]);
  expect(() => p2.add(drive, 1)).toThrow(/Kai has no variable "drive"/);
});

describe('match.actors in a hook', () => {
  const orb = defineProjectile({
    name: 'Orb',
    lifetime: 3,
    animations: { idle: still(1) },
    states: [defineState({ id: 0 })],
  });

  test('lists all actors as at the start of the tick, in the same order for mirror twins', () => {
    const lists = [[], []];
    const caster = withModule({
      uses: [orb],
      onTick: (self) => {
        if (self.match.frame <= 2) self.spawn(orb);
        lists[self.id].push(
          self.match.actors.map(({ name, team }) => `${team === self.team ? 'my' : 'its'} ${name}`).join(),
        );
      },
    });
    run(duel(caster, caster).match, 7);
    const withOrbs = (count) =>
      ['my', 'its'].flatMap((whose) => ['Kai', ...Array(count).fill('Orb')].map((name) => `${whose} ${name}`)).join();
    expect(lists[0]).toEqual([0, 1, 2, 2, 1, 0, 0].map(withOrbs));
    expect(lists[1]).toEqual(lists[0]);
  });

  test('outside one, gives a list that may be kept', () => {
    const { match } = duel(dummy);
    expect(match.actors).not.toBe(match.actors);
  });
});

describe('a signal', () => {
  const heard = [];
  const note = (self, sender, numbers) => heard.push([self.name, sender?.name, { ...numbers }]);
  const charm = defineAttachment({ name: 'Charm', states: [defineState({ id: 0 })], on: { ping: note } });
  const shoved = defineState({ id: 1000, payload: { power: 1, spin: 2 } });
  const listener = character([shoved], { name: 'Listener', uses: [charm], on: { ping: note, shove: shoved } });

  test('brings its sender and its numbers, to attachments too', () => {
    const { match, p2 } = duel(
      withModule({ onTick: onTick(1, (self) => self.enemy.signal('ping', { power: 3 })) }),
      listener,
    );
    p2.attach(charm);
    expect(ofType(run(match, 1), 'signal')).toMatchObject([{ actor: 1, other: 0 }]);
    p2.signal('ping');
    expect(heard).toEqual([
      ['Listener', 'Kai', { power: 3 }],
      ['Charm', 'Kai', { power: 3 }],
      ['Listener', undefined, {}],
      ['Charm', undefined, {}],
    ]);
  });

  test('gives a state its numbers as the payload, and refuses what is no number', () => {
    const { p1 } = duel(listener);
    p1.signal('shove', { power: 7 });
    p1.edit((self) => expect({ ...self.payload }).toEqual({ power: 7, spin: 2 }));
    expect(() => p1.signal('shove', { power: Number.NaN })).toThrow(/a signal's number/);
  });
});
