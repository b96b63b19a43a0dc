import { after, at, attack, Base, createMatch, Input, invulnerable } from 'statedef';
import { describe, expect, test } from 'vitest';
import {
  character,
  duel,
  dummy,
  entered,
  field,
  jab,
  ofType,
  perform,
  run,
  sample,
  stepsUntil,
  strike,
  swing,
} from '../support/fixtures.js';

const { Right, Down } = Input;

/** Ticks by which the first fighter can act before the second, after contact. */
function advantage({ match, p1, p2 }, inputs = []) {
  stepsUntil(match, () => p1.moveContact, inputs);
  const free = sample(match, 200, () => [p1.control.ability, p2.control.ability], inputs);
  return free.findLastIndex(([, second]) => !second) - free.findLastIndex(([first]) => !first);
}

test('a hit box after 3 ticks connects on the 4th step, counting the press', () => {
  const { match, p2 } = duel(character([strike(1100)], { commands: [{ input: 'LP', to: 1100 }] }));
  expect(sample(match, 6, () => p2.health, [Input.LP])).toEqual([1000, 1000, 1000, 970, 970, 970]);
});

test('boxes that only touch do not hit', () => {
  const health = (x) => {
    const { match, p2 } = jab({}, dummy, { positions: [0, x] });
    run(match, 6);
    return p2.health;
  };
  expect([health(70), health(69.999)]).toEqual([1000, 970]);
});

test('hitstop freezes both for exactly its ticks, and then the stun runs', () => {
  const { match, p1, p2 } = jab({ hitstop: 5, hitstun: 9 });
  run(match, 4);
  expect(sample(match, 6, () => [p1.stateTime, p2.stateTime])).toEqual([...new Array(5).fill([3, 0]), [4, 1]]);
  expect(sample(match, 9, () => p2.control.ability)).toEqual([...new Array(8).fill(false), true]);
});

describe('stun given as advantage', () => {
  test.each([4, 0, -6])('%i on hit', (onHit) => expect(advantage(jab({ onHit }))).toBe(onHit));
  test.each([1, -5])('%i on block', (onBlock) => expect(advantage(jab({ onBlock }), [0, Right | Down])).toBe(onBlock));
  test('follows a state that ends before its animation', () =>
    expect(advantage(jab({ onHit: 3 }, dummy, {}, { addons: [after(8, Base.idle)] }))).toBe(3));
  test('holds for the last of several hits', () =>
    expect(advantage(jab({ onHit: 2, hits: 3, delay: 2, pushback: 0 }, dummy, {}, {}, swing(3, 6, 9)))).toBe(2));

  test('grows by a tick for each that the hit is late', () => {
    const dodger = character([{ id: 1000, addons: [invulnerable({ window: [0, 5] })] }]);
    const game = jab({ onHit: 1 }, dodger, {}, {}, swing(3, 6, 9));
    game.p2.changeState(1000);
    expect(advantage(game)).toBe(4);
  });
});

describe('pushback', () => {
  test.each([
    [0, [-50, 20]],
    [985, [915, 985]],
    [978, [915, 985]],
  ])('of 20 on a victim at %i ends at %j', (x, expected) => {
    const { match, p1, p2 } = jab({ pushback: 20 }, dummy, { positions: [x - 50, x] });
    run(match, 40);
    expect([p1.x, p2.x]).toEqual(expected);
  });
});

describe('priority', () => {
  const exchange = (first, second) => {
    const { match, p1, p2 } = duel(character([strike(1100, first)]), character([strike(1100, second)]));
    p1.changeState(1100);
    p2.changeState(1100);
    const events = run(match, 6);
    return { health: [p1.health, p2.health], hits: ofType(events, 'hit') };
  };

  test('equal priority trades', () => expect(exchange({}, { damage: 50 }).health).toEqual([950, 970]));

  test('both get moveContact in a trade', () => {
    const contacts = [];
    const fighter = character([strike(1100, {}, { onExit: (self) => contacts.push(self.moveContact) })]);
    const { match } = duel(fighter, fighter);
    for (const each of match.fighters) each.changeState(1100);
    run(match, 4);
    expect(contacts).toEqual([true, true]);
  });

  test('the higher wins from either slot', () => {
    expect([exchange({ priority: 1 }, {}).health, exchange({}, { priority: 1 }).health]).toEqual([
      [1000, 970],
      [970, 1000],
    ]);
  });
  test('with tie: miss on either side, neither lands', () => expect(exchange({}, { tie: 'miss' }).hits).toEqual([]));
});

test('a counter hit adds its damage and stun', () => {
  const game = jab(
    { onHit: 1, counter: { damage: 10, stun: 5 } },
    character([strike(1100)], { animations: { jab: swing(20, 1, 1) } }),
  );
  game.p2.changeState(1100);
  expect([advantage(game), game.p2.health]).toEqual([6, 960]);
});

describe('several hits', () => {
  const flurry = (options, matchOptions) =>
    jab(
      { damage: 100, hitstop: 0, pushback: 0, ...options },
      dummy,
      matchOptions,
      {},
      swing(0, 60, 1, [[0, 0, 900, 900]]),
    );

  test('come after their delay, count as a combo and are scaled', () => {
    const { match, p2 } = flurry({ hits: 4, delay: 3 });
    const hits = ofType(run(match, 20), 'hit');
    expect(hits.map(({ frame, value }) => [frame, value])).toEqual([
      [1, 100],
      [4, 100],
      [7, 80],
      [10, 70],
    ]);
    expect([p2.comboHits, p2.comboDamage]).toEqual([4, 350]);
    run(match, 10);
    expect(p2.comboHits).toBe(0);
  });

  test('a gap starts a new combo', () => {
    const { match } = flurry({ hits: 3, delay: 11, hitstun: 10 }, { combat: { scaling: [1, 0.5] } });
    expect(ofType(run(match, 40), 'hit').map(({ value }) => value)).toEqual([100, 100, 100]);
  });

  test('the juggle limit ends a juggle', () => {
    const { match } = flurry({ damage: 1, hits: 20, delay: 2, launch: { z: 3 } }, { combat: { juggleLimit: 3 } });
    expect(ofType(run(match, 60), 'hit')).toHaveLength(4);
  });

  test.each([
    [false, [940, 940]],
    [true, [1000, 940]],
  ])('with firstTargetOnly %s, two victims are left with %j', (firstTargetOnly, expected) => {
    const puncher = character([strike(1100, { hits: 2, delay: 1, pushback: 0, firstTargetOnly })]);
    const match = createMatch({ stage: field, teams: [[puncher], [dummy, dummy]], positions: [0, 60, 40] });
    match.fighters[0].changeState(1100);
    run(match, 40);
    expect(match.fighters.slice(1).map((fighter) => fighter.health)).toEqual(expected);
  });

  test.each([
    [{ onlyAfter: ['opener'] }, 2],
    [{ onlyAfter: ['other'] }, 1],
    [{ notAfter: ['opener'] }, 1],
    [{ notAfter: ['other'] }, 2],
  ])('a second attack with %j makes %i hits', (filter, count) => {
    const { match } = jab(
      { id: 'opener', window: [0, 3], pushback: 0 },
      dummy,
      {},
      { addons: [attack({ damage: 1, window: [4, 9], ...filter })] },
    );
    expect(ofType(run(match, 30), 'hit')).toHaveLength(count);
  });
});

describe('falling', () => {
  const reactions = (options, positions = [-25, 25]) => entered(run(jab(options, dummy, { positions }).match, 250), 1);

  test('a launch flies, lies and gets up', () => {
    const { match, p2 } = jab({ launch: { x: 2, z: 5 }, hitstop: 0 });
    run(match, 4);
    // 5n − n(n + 1) / 4 is zero after 19 ticks.
    expect([stepsUntil(match, () => p2.stateId === Base.lying), p2.x]).toEqual([19, 25 + 38]);
    expect(entered(run(match, 60), 1)).toEqual([Base.getUp, Base.idle]);
  });

  test('without knockdown it lands on its feet', () =>
    expect(reactions({ launch: { z: 5 }, knockdown: false })).toEqual([Base.hitAir, Base.land, Base.idle]));
  test('a wall bounce', () =>
    expect(reactions({ wallBounce: true }, [850, 900])).toEqual([
      Base.launched,
      Base.wallBounce,
      Base.lying,
      Base.getUp,
      Base.idle,
    ]));
  test('a ground bounce', () =>
    expect(reactions({ groundBounce: true })).toEqual([
      Base.launched,
      Base.groundBounce,
      Base.lying,
      Base.getUp,
      Base.idle,
    ]));

  test('each bounce works once in a combo', () => {
    const { match } = jab(
      { groundBounce: true, hitstop: 0, hits: 2, delay: 25 },
      dummy,
      {},
      {},
      swing(0, 60, 1, [[0, 0, 900, 900]]),
    );
    expect(entered(run(match, 90), 1).slice(0, 4)).toEqual([
      Base.launched,
      Base.groundBounce,
      Base.launched,
      Base.lying,
    ]);
  });

  test('a knockout, by a hit or by chip damage, stays down', () => {
    expect(reactions({ damage: 1000 })).toEqual([Base.launched, Base.lying, Base.dead]);
    const events = run(jab({ chip: 1000 }).match, 250, [0, Right | Down]);
    expect([entered(events, 1).at(-1), ofType(events, 'ko').length]).toEqual([Base.dead, 1]);
  });
});

test('meter goes to both, and half to a blocked attacker', () => {
  const meters = (options, inputs) => {
    const { match, p1, p2 } = jab(options);
    run(match, 4, inputs);
    return [p1.meter, p2.meter];
  };
  expect([meters({}), meters({}, [0, Right | Down]), meters({ meterGain: 5000 })]).toEqual([
    [30, 15],
    [15, 0],
    [1000, 15],
  ]);
});

test('two super freezes started on one tick both happen', () => {
  const freezer = (ticks) => character([{ id: 1000, addons: [at(0, (self) => self.superFreeze(ticks))] }]);
  const { match, p1, p2 } = duel(freezer(10), freezer(4));
  p1.changeState(1000);
  p2.changeState(1000);
  expect(ofType(run(match, 1), 'superFreeze').map(({ actor, value }) => [actor, value])).toEqual([
    [0, 10],
    [1, 4],
  ]);
  expect([stepsUntil(match, () => p1.stateTime === 1), p2.stateTime]).toEqual([11, 1]);
});

test('a hit leaves as events whose ids are the same after a rollback', () => {
  const { match } = duel(
    character([strike(1100, { damage: 80, shake: 2.5 })], { commands: [{ input: 'LP', to: 1100 }] }),
  );
  const start = match.save();
  const first = perform(match, 'LP 5*5');
  const shown = first.filter(({ type }) => ['spark', 'sound', 'shake'].includes(type));
  // The overlap is X 10 to 30 and Z 20 to 70.
  expect(shown).toMatchObject([{ name: 'heavyHit', x: 20, z: 45 }, { name: 'heavyHit' }, { value: 2.5 }]);
  expect(new Set(first.map(({ id }) => id)).size).toBe(first.length);
  match.load(start);
  const again = perform(match, 'LP 5*5', '2*2').filter(({ type }) => ['spark', 'sound', 'shake'].includes(type));
  expect(again.map(({ id }) => id)).toEqual(shown.map(({ id }) => id));
});
