import {
  after,
  attack,
  Base,
  bind,
  cancel,
  createMatch,
  defineAttachment,
  defineProjectile,
  defineStage,
  defineState,
  Input,
  reversal,
  spawn,
  variable,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import {
  character,
  duel,
  dummy,
  entered,
  field,
  ofType,
  perform,
  run,
  sample,
  stepsUntil,
  strike,
} from '../support/fixtures.js';

const speed = variable('speed', 10);

function fireball(hit = {}, options = {}, state = {}) {
  return defineProjectile({
    name: 'Fireball',
    animations: { idle: { frames: [{ ticks: 1, hit: [[-5, -5, 5, 5]] }] } },
    variables: [speed],
    states: [
      defineState({
        id: 0,
        type: 'attack',
        components: { moveX: { speed: (self) => self.get(speed) } },
        addons: [attack({ damage: 40, ...hit })],
        ...state,
      }),
      defineState({ id: 1, onTick: (self) => self.stateTime === 3 && self.remove() }),
    ],
    ...options,
  });
}

const caster = (projectile, options = {}, addons = []) =>
  character(
    [
      {
        id: 1000,
        components: { control: false },
        addons: [spawn(0, projectile, { x: 20, z: 50, ...options }), ...addons, after(20, Base.idle)],
      },
      { id: 1001 },
    ],
    {
      commands: [
        { input: 'LP', to: 1000 },
        { input: 'HK', to: 1001 },
      ],
    },
  );

const far = { positions: [-200, 200] };
const shots = (match) => match.actors.filter((actor) => actor.kind === 'projectile');

describe('projectiles', () => {
  test('start at their offset with their parameters, and move on that tick', () => {
    const { match } = duel(caster(fireball()), caster(fireball(), { parameters: { speed: 2.5 } }), far);
    match.step([Input.LP, Input.LP]);
    expect(shots(match).map(({ team, x, z, facing }) => [team, x, z, facing])).toEqual([
      [1, -170, 50, 1],
      [2, 177.5, 50, -1],
    ]);
  });

  test("hit enemies only, go when spent, and pass no cornered victim's pushback on", () => {
    const match = createMatch({
      stage: field,
      teams: [[caster(fireball()), dummy], [dummy]],
      positions: [800, 900, 985],
    });
    run(match, 1, [Input.LP]);
    run(match, 60);
    expect([match.fighters.map(({ x, health }) => [x, health]), shots(match)]).toEqual([
      [
        [800, 1000],
        [900, 1000],
        [985, 960],
      ],
      [],
    ]);
  });

  test('one of several hits holds still through hitstop', () => {
    const { match, p2 } = duel(caster(fireball({ hits: 3, delay: 1, hitstop: 6, pushback: 0 })), dummy, far);
    stepsUntil(match, () => p2.health < 1000, [Input.LP]);
    const [shot] = shots(match);
    const { x } = shot;
    expect(sample(match, 7, () => shot.x - x)).toEqual([0, 0, 0, 0, 0, 0, 10]);
    run(match, 10);
    expect(p2.comboHits).toBe(3);
  });

  test.each([
    [1, 1, [1000, 1000]],
    [3, 1, [1000, 960]],
    [2, 3, [960, 1000]],
  ])('of durability %i and %i clash and leave %j', (a, b, health) => {
    const { match, p1, p2 } = duel(
      caster(fireball({}, { durability: a })),
      caster(fireball({}, { durability: b })),
      far,
    );
    const events = [...run(match, 1, [Input.LP, Input.LP]), ...run(match, 22)];
    expect([ofType(events, 'clash').length, p1.comboHits, p2.comboHits]).toEqual([2, 0, 0]);
    events.push(...run(match, 100));
    expect([ofType(events, 'clash').length, [p1.health, p2.health]]).toEqual([2 * Math.min(a, b), health]);
  });

  test('enter their destroyed state when spent', () => {
    const { match } = duel(caster(fireball({}, { destroyed: 1 })), dummy, far);
    const events = perform(match, 'LP 5*60');
    expect(entered(events, ofType(events, 'spawn')[0].actor)).toEqual([0, 1]);
    expect(shots(match)).toEqual([]);
  });

  test('are removed off screen, on the ground, or by their lifetime', () => {
    const stage = defineStage({ name: 'Narrow', width: 2000, cameraWidth: 200 });
    const life = (projectile, options) => {
      const { match } = duel(caster(projectile, options), dummy, { stage, positions: [-50, 50] });
      match.step([Input.LP]);
      return stepsUntil(match, () => shots(match).length === 0) + 1;
    };
    // From -30, past the camera's 100 and a margin of 60.
    expect(life(fireball(), { z: 200 })).toBe(20);
    expect(life(fireball({}, {}, { components: { moveZ: { speed: -10 } } }))).toBe(5);
    expect(life(fireball({}, { lifetime: 7 }), { parameters: { speed: 0 } })).toBe(8);
  });

  test('a limit keeps the command from firing until the last one is gone', () => {
    const { match } = duel(caster(fireball({}, { limit: 1 })), dummy, far);
    expect(ofType(perform(match, 'LP 5*25 LP 5*40 LP'), 'spawn').map(({ frame }) => frame)).toEqual([1, 68]);
  });

  test('contact lets the owner cancel while it is in the state that fired', () => {
    const { match } = duel(caster(fireball(), {}, [cancel({ into: [1001] })]));
    expect(entered(perform(match, 'LP 5*3 HK'))).toEqual([1000, 1001]);
  });

  test('a reflection changes the team and sends it back', () => {
    const mirror = character([{ id: 1000, addons: [reversal({ reflect: true })] }]);
    const { match, p1, p2 } = duel(caster(fireball()), mirror, far);
    p2.changeState(1000);
    match.step([Input.LP]);
    stepsUntil(match, () => ofType(match.events, 'reflect').length > 0);
    expect(shots(match).map(({ team, facing }) => [team, facing])).toEqual([[2, -1]]);
    run(match, 80);
    expect([p1.health, p2.health, p2.meter]).toEqual([960, 1000, 40]);
  });

  test('one can be bound to its owner and tied to its state', () => {
    const aura = fireball({}, {}, { addons: [bind({ x: 7 })] });
    const { match, p1 } = duel(caster(aura, { tied: true }), dummy, far);
    match.step([Input.LP]);
    p1.edit((self) => self.apply({ moveX: { speed: 3 } }));
    run(match, 10);
    expect(shots(match)[0].x).toBe(-163);
    p1.changeState(Base.idle);
    expect(shots(match)).toEqual([]);
  });

  test('an undeclared one, or an unknown parameter, is refused by name', () => {
    const projectile = fireball();
    expect(() => duel(dummy).p1.edit((self) => self.spawn(projectile))).toThrow(
      /"Fireball" is not part of this match; list it in the uses/,
    );
    expect(() =>
      duel(caster(projectile)).p1.edit((self) => self.spawn(projectile, { parameters: { sped: 1 } })),
    ).toThrow(/Did you mean "speed"/);
  });
});

describe('capacity', () => {
  const projectile = fireball();
  const volley = character(
    [
      {
        id: 1000,
        onEnter: (self) =>
          [1, 2, 3].forEach((z) => {
            self.spawn(projectile, { z: 100 * z + 20 * self.team });
          }),
      },
    ],
    { uses: [projectile], commands: [{ input: 'LP', to: 1000 }] },
  );

  test('a spawn beyond it fails with an event, fairly, and the match goes on', () => {
    const { match } = duel(volley, volley, { capacity: 7, ...far });
    const events = run(match, 1, [Input.LP, Input.LP]);
    expect(
      shots(match)
        .map(({ team }) => team)
        .sort(),
    ).toEqual([1, 1, 2, 2]);
    expect(ofType(events, 'spawnFailed')).toMatchObject([{ actor: 0, name: 'Fireball', value: 7 }, { actor: 1 }]);
    run(match, 200);
    match.step([Input.LP]);
    expect(shots(match)).toHaveLength(3);
  });

  test('the memory in use shrinks again', () => {
    const { match } = duel(volley, volley, far);
    const size = () => match.save().words.length;
    const empty = size();
    match.step([Input.LP]);
    expect(size()).toBeGreaterThan(empty);
    run(match, 200);
    expect(size()).toBe(empty);
  });
});

describe('attachments', () => {
  const strength = variable('strength', 5);
  const poison = (options) =>
    defineAttachment({
      name: 'Poison',
      variables: [strength],
      states: [defineState({ id: 0, onTick: (self) => self.host.damage(self.get(strength), { lethal: false }) })],
      every: 10,
      lifetime: 30,
      ...options,
    });

  function poisoned(attachment, times, options) {
    const { match, p1, p2 } = duel(
      character(
        [
          {
            id: 1000,
            onTick: (self) => {
              for (let i = 0; i < times; i++) self.enemy.attach(attachment, options);
              self.changeState(Base.idle);
            },
          },
        ],
        { uses: [attachment] },
      ),
    );
    p1.changeState(1000);
    return { match, p2 };
  }

  test("run beside the host's state, every n ticks, for their lifetime, on any character", () => {
    const attachment = poison();
    const { match, p2 } = poisoned(attachment, 1);
    const health = sample(match, 40, () => p2.health);
    expect([health[0], health[9], health[10], health[39], p2.stateId, p2.has(attachment)]).toEqual([
      995,
      995,
      990,
      985,
      Base.idle,
      false,
    ]);
  });

  test.each([
    [false, 3],
    [true, 1],
  ])('with unique: %s, three become %i', (unique, count) => {
    const { match } = poisoned(poison({ unique }), 3);
    run(match, 2);
    expect(match.actors).toHaveLength(2 + count);
  });

  test('take parameters, and are removable by type', () => {
    const attachment = poison();
    const { match, p2 } = poisoned(attachment, 2, { parameters: { strength: 600 } });
    match.step();
    expect([p2.health, p2.has(attachment)]).toEqual([1, true]);
    p2.detach(attachment);
    expect(match.actors).toHaveLength(2);
  });

  test('change damage, and hear what happens to their host', () => {
    const rage = defineAttachment({
      name: 'Rage',
      damageDealt: 1.5,
      states: [defineState({ id: 0, on: { hitLanded: (self) => self.host.addMeter(100) } })],
    });
    const { match, p1, p2 } = duel(character([strike(1100, { damage: 40, meterGain: 0 })], { uses: [rage] }));
    p1.attach(rage);
    p1.attach(rage);
    p1.changeState(1100);
    run(match, 4);
    expect([p2.health, p1.meter]).toEqual([920, 200]);
  });
});
