import {
  after,
  at,
  Base,
  bind,
  createMatch,
  defineAttachment,
  defineGroup,
  defineObject,
  defineProjectile,
  defineStage,
  defineState,
  deriveCharacter,
  grab,
  Input,
  roundRules,
  spawn,
  variable,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import {
  ANIMATIONS,
  character,
  duel,
  dummy,
  entered,
  field,
  inState,
  ofType,
  perform,
  run,
  sample,
  stepsUntil,
  still,
  strike,
} from '../support/fixtures.js';
import { runWithRollback } from '../support/rollback.js';

const count = variable('count');
const add = (amount) => (self) => self.set(count, self.get(count) + amount);
const pause = (ticks, more) => ({ id: 3000, addons: [at(ticks, (self) => self.popState())], ...more });
const interruptible = { on: { stop: (self) => self.pushState(3000) }, variables: [count] };

const THROW = [
  {
    id: 800,
    type: 'attack',
    components: { control: false, animation: 'jab' },
    addons: [grab({ to: 810, victim: 820 })],
  },
  { id: 810, type: 'attack', addons: [after(60, Base.idle)] },
  { id: 820, stance: 'air', type: 'customHitReceive', addons: [bind({ x: 20, z: 30 })] },
];

function held(victim) {
  const game = duel(character(THROW), victim);
  game.p1.changeState(800);
  run(game.match, 5);
  return game;
}

describe('an interruption', () => {
  test.each([
    ['lands', { stance: 'air' }],
    ['stops the fall', { components: { movement: { z: 'stop' } } }],
  ])('that %s does not strand the jump that it resumes', (_, more) => {
    const { match, p1 } = duel(character([pause(60, more)], interruptible));
    run(match, 10, [Input.Up]);
    p1.signal('stop');
    expect(entered(run(match, 120))).toEqual([Base.jump, Base.land, Base.idle]);
  });

  test('of a throw does not return to it', () => {
    const { match, p2 } = held(
      character(
        [{ id: 3000, addons: [at(2, (self) => self.popState() || self.changeState(Base.idle))] }],
        interruptible,
      ),
    );
    p2.signal('stop');
    run(match, 60);
    expect([p2.stateId, p2.z]).toEqual([Base.idle, 0]);
  });

  test('of hitstun is no escape from it', () => {
    const { match, p1, p2 } = duel(
      character([strike(1100, { hitstun: 30, hitstop: 0 })]),
      character([pause(2)], interruptible),
    );
    p1.changeState(1100);
    run(match, 4);
    p2.signal('stop');
    expect(stepsUntil(match, () => p2.stateId === Base.idle)).toBe(31);
  });

  test('costs the interrupted state none of its addons or hooks', () => {
    const task = {
      id: 1000,
      addons: [at(2, add(1)), at(4, (self) => self.pushState(3000)), at(4, add(10)), after(6, Base.idle)],
      onEnter: (self) => self.delay(2, 'stop'),
      onTick: add(100),
    };
    const { match, p1 } = inState([task, pause(3)], 1000, interruptible);
    runWithRollback(match, 20);
    expect(p1.get(count)).toBe(611);
  });

  test("stops the state's effects, and starts them again", () => {
    const { match } = inState([
      { id: 1000, addons: [at(0, (self) => self.startEffect('charge')), at(1, (self) => self.pushState(3000))] },
      pause(2),
    ]);
    expect(
      run(match, 9)
        .filter(({ name }) => name === 'charge')
        .map(({ type }) => type),
    ).toEqual(['effectStart', 'effectStop', 'effectStart']);
  });
});

test("an effect that a group's exit hook starts does not leak into the next state", () => {
  const group = defineGroup({
    name: 'g',
    states: [defineState({ id: 1000, addons: [after(1, 1001)] })],
    onExit: (self) => self.startEffect('charge'),
  });
  expect(ofType(run(inState([group, { id: 1001 }], 1000).match, 3), 'effectStop')).toHaveLength(1);
});

test('hooks see the true places when a match or a round opens', () => {
  const seen = [];
  const intro = {
    id: Base.intro,
    override: true,
    faceEnemy: true,
    addons: [after(1, Base.idle)],
    onEnter: (self) => seen.push([self.enemy.id, self.enemy.x, self.facing]),
  };
  duel(character([intro]), character([intro]), { rules: roundRules(), positions: [100, 200] });
  expect(seen).toEqual([
    [1, 200, 1],
    [0, 100, -1],
  ]);
});

test('travel from the ground to an air move goes through a jump', () => {
  const dive = { id: 1600, stance: 'air', components: { control: false, contact: { ground: Base.land } } };
  const { match, p1 } = duel(character([dive], { commands: [{ input: 'LK', to: 1600, stance: 'air' }] }));
  p1.edit((self) => self.travel(1600));
  expect(entered(run(match, 80))).toEqual([Base.jump, 1600, Base.land, Base.idle]);
});

describe('a payload can be passed on', () => {
  const receiver = {
    id: 1001,
    payload: { b: 0, a: 0 },
    onEnter: (self) => self.set(count, self.payload.a * 10 + self.payload.b),
  };
  const sender = (onTick) =>
    character([{ id: 1000, payload: { a: 1, b: 2 }, onTick }, receiver], { variables: [count] });

  test.each([
    ['to its own next state', (self) => self.changeState(1001, self.payload), [12, 34]],
    ['to another actor', (self) => self.enemy.changeState(1001, self.payload), [34, 12]],
  ])('%s', (_, onTick, expected) => {
    const fighter = sender(onTick);
    const { match, p1, p2 } = duel(fighter, fighter);
    p1.changeState(1000);
    p2.changeState(1000, { a: 3, b: 4 });
    match.step();
    expect([p1.get(count), p2.get(count)]).toEqual(expected);
  });
});

test('damage that takes the last health destroys a projectile or object', () => {
  const dud = defineProjectile({
    name: 'Dud',
    states: [defineState({ id: 0, addons: [at(2, (self) => self.damage(1))] })],
  });
  const { match } = inState([{ id: 1000, addons: [spawn(0, dud)] }]);
  expect(sample(match, 4, () => match.actors.length)).toEqual([3, 3, 2, 2]);
});

test("a module's failing handler is blamed on the module, and never stops a match that recovers", () => {
  const { match, p1 } = duel(character([], { on: { poke: () => JSON.parse('{') } }), dummy, { onError: 'recover' });
  for (let i = 0; i < 6; i++) p1.signal('poke');
  expect(ofType(match.events, 'error').map(({ name }) => name)).toEqual(
    new Array(6).fill(expect.stringContaining('module "moves"')),
  );
  expect(p1.tryState(Base.idle)).toBe('entered');
});

test('attachments on self and on the enemy roll alike from either slot', () => {
  const dice = (name) =>
    defineAttachment({
      name,
      lifetime: 5,
      states: [defineState({ id: 0, onTick: (self) => self.host.damage(self.random() * 50) })],
    });
  const [mine, yours] = [dice('Mine'), dice('Yours')];
  const gambler = character([
    {
      id: 1000,
      uses: [mine, yours],
      onEnter: (self) => {
        self.attach(mine);
        self.enemy.attach(yours);
      },
    },
  ]);
  const health = [0, 1].map((slot) => {
    const { match } = duel(gambler, gambler);
    match.fighters[slot].changeState(1000);
    run(match, 9);
    return [match.fighters[slot].health, match.fighters[1 - slot].health];
  });
  expect(health[0]).toEqual(health[1]);
});

test('a reload takes along what a removed state had tied, and what a removed actor leaves behind', () => {
  const glow = defineAttachment({ name: 'Glow', states: [defineState({ id: 0 })] });
  const shard = defineProjectile({ name: 'Shard', states: [defineState({ id: 0 })] });
  const bomb = defineProjectile({
    name: 'Bomb',
    uses: [shard],
    states: [defineState({ id: 0, onExit: (self) => self.spawn(shard) })],
  });
  const fighter = character(
    [{ id: 1000, addons: [spawn(0, bomb)], onEnter: (self) => self.attach(glow, { tied: true }) }],
    { uses: [glow] },
  );
  const { match, p1 } = duel(fighter);
  p1.changeState(1000);
  match.step();
  expect(match.actors).toHaveLength(4);
  match.reload(deriveCharacter(fighter, { removeStates: [1000] }));
  expect(match.actors).toHaveLength(2);
});

test("a held victim's own command leads to its own state, whatever ids the thrower has", () => {
  const { match, p2 } = held(
    character([{ id: 810, name: 'Burst' }], { commands: [{ input: 'HK', to: 810, stance: 'air', needs: 'nothing' }] }),
  );
  match.step([0, Input.HK]);
  expect(p2.stateName).toBe('Burst');
});

test.each([[true], [false]])('an assist whose move never ends, with control %s, still leaves', (control) => {
  const idler = character([{ id: 1000, components: { control } }], { assist: 1000 });
  const match = createMatch({ stage: field, teams: [[idler, idler], [dummy]], teamMode: 'tag' });
  match.step([Input.S1]);
  run(match, 400);
  expect(match.fighters[1].role).toBe('bench');
});

test('nobody is left hanging: after a broken throw, or knocked out on a platform that goes', () => {
  const game = held(dummy);
  run(game.match, 7, [0, Input.LP | Input.LK]);
  expect([game.p2.stateId, game.p2.z]).toEqual([Base.throwBreak, 0]);

  const ledge = defineObject({
    name: 'Ledge',
    lifetime: 50,
    pushbox: { width: 90, height: 60 },
    states: [defineState({ id: 0 })],
  });
  const { match, p1 } = duel(dummy, dummy, {
    stage: defineStage({ name: 'Cliff', objects: [{ object: ledge, x: -200 }] }),
  });
  p1.edit((self) => self.setPosition(-200, 60));
  p1.damage(1000);
  run(match, 100);
  expect([p1.stateId, p1.z]).toEqual([Base.dead, 0]);
});

test('a hook learns of a press that was made during hitstop', () => {
  const { match, p1 } = duel(
    character([strike(1100, {}, { onTick: (self) => self.pressed(Input.HK) && add(1)(self) })], { variables: [count] }),
  );
  p1.changeState(1100);
  perform(match, '5*6 HK 5*20');
  expect(p1.get(count)).toBe(1);
});

test('a fingerprint tells apart whatever a snapshot or a checksum would', () => {
  const print = (state, animations) =>
    duel(character([{ id: 1000, ...state }], { animations })).match.fingerprints['character Tester'];
  expect(print({}, { a: still(1), b: still(2) })).not.toBe(print({}, { b: still(2), a: still(1) }));
  expect(print({ payload: { offset: 1 } })).not.toBe(print({ payload: { offset: 50 } }));
});

test('an animation that a sheet lacks is a named problem', () => {
  expect(() => character([], { animations: { kick: ANIMATIONS.kick } })).toThrow(
    'Tester, animations.kick: must be an object, not undefined',
  );
});
