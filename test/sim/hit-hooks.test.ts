import {
  after,
  at,
  attack,
  Base,
  createMatch,
  defineAttachment,
  defineCharacter,
  defineGroup,
  defineModule,
  defineProjectile,
  defineState,
  grab,
  Input,
  onAnimationEnd,
  spawn,
  variable,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import {
  ANIMATIONS,
  character,
  duel,
  dummy,
  FIST,
  field,
  jab,
  ofType,
  run,
  stepsUntil,
  strike,
} from '../support/fixtures.js';

/** The jab lands on its fourth step. */
const LANDS = 4;

const withModule = (options, name = 'Hooked') =>
  defineCharacter({ name, animations: ANIMATIONS, modules: [defineModule({ name: 'rule', ...options })] });

const taking = (takingHit, more = {}) => withModule({ takingHit, ...more });

function landed(options, victim, state, inputs = []) {
  const game = jab(options, victim, {}, state);
  return { ...game, events: run(game.match, LANDS, inputs) };
}

describe('a hit as a value', () => {
  test('it is filled in by the attack and the usual rules', () => {
    let seen = {};
    const dealingHit = (_, hit) => {
      const { outcome, counter, guard, attribute, direction, damage, baseDamage, stun, pushback } = hit;
      const { attackerHitstop, victimHitstop, attackerMeter, victimMeter, spark, launches } = hit;
      seen = {
        ...{ outcome, counter, guard, attribute, direction, damage, baseDamage, stun, pushback },
        ...{ attackerHitstop, victimHitstop, attackerMeter, victimMeter, spark, launches },
        who: [hit.attacker.id, hit.victim.id],
        tags: [hit.hasTag('fire'), hit.hasTag('ice')],
        numbers: [hit.get('stun'), hit.get('none'), hit.get('none', 7)],
      };
    };
    landed({ damage: 90, guard: 'low', tags: ['fire'], data: { stun: 12.5 } }, dummy, { dealingHit });
    expect(seen).toEqual({
      ...{ outcome: 'hit', counter: false, guard: 'low', attribute: 'strike', direction: 1 },
      ...{ damage: 90, baseDamage: 90, stun: 14, pushback: 16, attackerHitstop: 8, victimHitstop: 8 },
      ...{ attackerMeter: 90, victimMeter: 45, spark: 'heavyHit', launches: false },
      who: [0, 1],
      tags: [true, false],
      numbers: [12.5, 0, 7],
    });
  });

  test('what a hook sets is what is applied', () => {
    const victim = taking((_, hit) =>
      Object.assign(hit, {
        ...{ damage: 7.9, stun: 20, attackerHitstop: 2, victimHitstop: 5 },
        ...{ attackerMeter: 100, victimMeter: 200, pushback: 40, spark: 'parry', sound: false },
      }),
    );
    const { match, p1, p2, events } = landed({}, victim);
    expect([p2.health, p1.hitstop, p2.hitstop, p1.meter, p2.meter]).toEqual([993, 2, 5, 100, 200]);
    expect(ofType(events, 'spark').map(({ name }) => name)).toEqual(['parry']);
    expect(ofType(events, 'sound')).toEqual([]);
    expect(stepsUntil(match, () => p2.control.ability)).toBe(5 + 20 + 1);
    expect(p2.x).toBe(25 + 40);
  });

  test.each([
    ['block', 5, Base.guardStanding],
    ['armor', 30, Base.idle],
    ['reversal', 0, Base.idle],
    ['miss', 0, Base.idle],
  ])('setting the outcome to %s fills the hit in again', (outcome, damage, state) => {
    const { p2, events } = landed(
      { chip: 5 },
      taking((_, hit) => Object.assign(hit, { outcome })),
    );
    expect([1000 - p2.health, p2.stateId]).toEqual([damage, state]);
    expect(ofType(events, 'hit')).toEqual([]);
    expect(ofType(events, outcome)).toHaveLength(outcome === 'miss' ? 0 : 1);
  });

  test('a guard can be turned into a hit', () => {
    const dealingHit = (_, hit) => Object.assign(hit, { outcome: 'hit' });
    const { p2 } = landed({}, dummy, { dealingHit }, [0, Input.Right]);
    expect([p2.health, p2.stateId]).toEqual([970, Base.hitStanding]);
  });

  test('after a miss, the box can still hit on its next tick', () => {
    const victim = taking((_, hit) => {
      if (hit.attacker.stateTime === 3) hit.outcome = 'miss';
    });
    const { match, p2 } = landed({}, victim);
    expect(p2.health).toBe(1000);
    match.step();
    expect(p2.health).toBe(970);
  });

  test('making it a counter hit gives the counter bonus', () => {
    const dealingHit = (_, hit) => Object.assign(hit, { counter: true });
    const { p2, events } = landed({ counter: { damage: 11, stun: 6 } }, dummy, { dealingHit });
    expect([p2.health, p2.stun, ofType(events, 'hit')[0].counter]).toEqual([959, 20, true]);
  });

  describe("the attacker's changes, when the victim's hook changes the kind of hit", () => {
    const dealingHit = (_, hit) => Object.assign(hit, { damage: hit.damage * 2, stun: hit.stun + 5, spark: 'dust' });
    const options = { chip: 4, counter: { damage: 10, stun: 3 } };
    const after = (change) =>
      landed(
        options,
        taking((_, hit) => Object.assign(hit, change)),
        { dealingHit },
      );

    test('a counter hit keeps them all', () => {
      const { p2, events } = after({ counter: true });
      expect([1000 - p2.health, p2.stun, ofType(events, 'spark')[0].name]).toEqual([(30 + 10) * 2, 14 + 3 + 5, 'dust']);
    });

    test('another outcome keeps the share of damage alone', () => {
      expect(after({ outcome: 'armor' }).p2.health).toBe(1000 - 30 * 2);
      const { p2 } = after({ outcome: 'block' });
      expect([p2.health, p2.stun]).toEqual([1000 - 4 * 2, 10]);
    });
  });

  test('a launch speed sends a standing victim flying', () => {
    const dealingHit = (_, hit) => Object.assign(hit, { launchX: 4, launchZ: 6, gravity: 2, victimHitstop: 0 });
    const { match, p2 } = landed({}, dummy, { dealingHit });
    run(match, 2);
    expect([p2.x, p2.z, p2.stateId]).toEqual([25 + 8, 4 + 2, Base.hitAir]);
  });

  test('tags and numbers that a hook adds reach the victim, its handlers and its reaction, and no later hit', () => {
    const notes = [];
    const note = (where) => (self) => notes.push([where, self.hit.hasTag('hot'), self.hit.get('heat')]);
    const reaction = defineState({ id: 9000, type: 'hitReceive', onEnter: note('reaction'), addons: [after(1, 0)] });
    const victim = taking((_, hit) => Object.assign(hit, { reaction }), {
      states: [reaction],
      targets: [reaction],
      on: { hitTaken: note('handler') },
    });
    const dealingHit = (self, hit) => {
      if (self.match.frame > LANDS) return;
      hit.addTag('hot');
      hit.set('heat', 3);
    };
    const { match, p1 } = landed({ pushback: 0 }, victim, { dealingHit });
    run(match, 30);
    p1.changeState(1100);
    run(match, LANDS);
    expect(notes).toEqual([
      ['handler', true, 3],
      ['reaction', true, 3],
      ['handler', false, 0],
      ['reaction', false, 0],
    ]);
  });
});

describe('the order of hooks', () => {
  function hooked(order, side, who) {
    const hook = (name) => ({ [side]: () => order.push(`${who} ${name}`) });
    const charm = defineAttachment({ name: 'Charm', states: [defineState({ id: 0 })], ...hook('attachment') });
    const state = who === 'attacker' ? strike(1100, {}, hook('state')) : defineState({ id: 1100, ...hook('state') });
    const inner = defineGroup({ name: 'inner', states: [state], ...hook('inner group') });
    const outer = defineGroup({ name: 'outer', states: [inner], ...hook('outer group') });
    const modules = [
      defineModule({ name: 'first', states: [outer], uses: [charm], ...hook('first module') }),
      defineModule({ name: 'second', ...hook('second module') }),
    ];
    return { charm, fighter: defineCharacter({ name: who, animations: ANIMATIONS, modules }) };
  }

  test('on each side: the state, its groups outward, attachments, then modules', () => {
    const order = [];
    const sides = [hooked(order, 'dealingHit', 'attacker'), hooked(order, 'takingHit', 'victim')];
    const { match } = duel(sides[0].fighter, sides[1].fighter);
    for (const [i, fighter] of match.fighters.entries()) {
      fighter.attach(sides[i].charm);
      fighter.changeState(1100);
    }
    run(match, LANDS);
    const names = ['state', 'inner group', 'outer group', 'attachment', 'first module', 'second module'];
    expect(order).toEqual(['attacker', 'victim'].flatMap((who) => names.map((name) => `${who} ${name}`)));
  });

  test("a projectile's hit goes through its own hooks and then its fighter's modules", () => {
    const shot = defineProjectile({
      name: 'Shot',
      animations: { fly: { frames: [{ ticks: 1, hit: FIST }] } },
      states: [
        defineState({ id: 0, type: 'attack', components: { animation: 'fly' }, addons: [attack({ damage: 10 })] }),
      ],
      dealingHit: (_, hit) => Object.assign(hit, { damage: hit.damage + 5 }),
    });
    const dealt = [];
    const caster = withModule({
      dealtHit: (self, hit) => dealt.push([self.kind, hit.attacker.name, hit.damage]),
      states: [defineState({ id: 1000, addons: [spawn(0, shot), after(9, 0)] })],
      dealingHit: (_, hit) => Object.assign(hit, { damage: hit.damage * 2 }),
    });
    const { match, p1, p2 } = duel(caster);
    p1.changeState(1000);
    run(match, 3);
    expect(p2.health).toBe(1000 - (10 + 5) * 2);
    expect(dealt).toEqual([['fighter', 'Shot', 30]]);
  });

  test("the state that a module names for its projectile's victim survives a counter hit", () => {
    const shot = defineProjectile({
      name: 'Shot',
      animations: { idle: { frames: [{ ticks: 1, hit: FIST }] } },
      states: [defineState({ id: 0, type: 'attack', addons: [attack({ damage: 10 })] })],
    });
    const caster = withModule({
      states: [
        defineState({ id: 1000, addons: [spawn(0, shot), after(9, 0)] }),
        defineState({ id: 2000, name: 'Scorched', type: 'hitReceive' }),
      ],
      dealingHit: (_, hit) => Object.assign(hit, { reaction: 2000 }),
    });
    const { match, p1, p2 } = duel(
      caster,
      taking((_, hit) => Object.assign(hit, { counter: true })),
    );
    p1.changeState(1000);
    run(match, 3);
    expect(p2.stateName).toBe('Scorched');
  });

  test('in a trade, both sides see the world from before either hit and either hook', () => {
    const rage = variable('rage');
    const trader = withModule({
      states: [strike(1100, { counter: { damage: 0 } })],
      variables: [rage],
      dealingHit(self, hit) {
        self.set(rage, 50);
        hit.damage = hit.victim.health / 10 + hit.victim.get(rage);
      },
    });
    const { match, p1, p2 } = duel(trader, trader);
    p1.changeState(1100);
    p2.changeState(1100);
    run(match, LANDS);
    expect([p1.health, p2.health]).toEqual([900, 900]);
  });

  test('two hits on one victim each go through its hooks, and both are applied', () => {
    const jabber = character([strike(1100)]);
    const victim = taking((_, hit) => Object.assign(hit, { damage: hit.direction > 0 ? 1 : 20 }));
    const match = createMatch({ stage: field, teams: [[jabber], [victim], [jabber]], positions: [-50, 0, 50] });
    match.fighters[0].changeState(1100);
    match.fighters[2].changeState(1100);
    run(match, LANDS);
    expect(match.fighters[1].health).toBe(979);
  });

  test('tookHit reads the final hit after its damage', () => {
    const seen = [];
    landed(
      {},
      withModule({
        takingHit: (_, hit) => Object.assign(hit, { damage: 12 }),
        tookHit: (self, hit) => seen.push([self.health, hit.damage]),
      }),
    );
    expect(seen).toEqual([[988, 12]]);
  });
});

describe('throws', () => {
  const grabber = character([
    {
      id: 800,
      type: 'attack',
      components: { control: false, animation: 'jab' },
      addons: [grab({ to: 810, victim: 820, tags: ['command'] }), onAnimationEnd(Base.idle)],
    },
    { id: 810, type: 'attack', addons: [after(20, Base.idle)] },
    { id: 820, type: 'customHitReceive' },
  ]);
  const thrown = (outcome) => {
    const { match, p1, p2 } = duel(
      grabber,
      taking((_, hit) => hit.hasTag('command') && Object.assign(hit, { outcome })),
    );
    p1.changeState(800);
    run(match, LANDS + 1);
    return p2.stateId;
  };

  test('a hook can make one miss', () => {
    expect([thrown('throw'), thrown('miss')]).toEqual([820, Base.idle]);
  });

  test('it cannot become a blow', () => {
    expect(() => thrown('block')).toThrow(/throw/);
  });
});

describe('mistakes', () => {
  test.each([
    ['changes state', (self) => self.changeState(Base.crouch), /hit\.reaction/],
    ['gives no number', (_, hit) => Object.assign(hit, { damage: Number.NaN }), /damage.*NaN/],
    ['misspells an outcome', (_, hit) => Object.assign(hit, { outcome: 'blok' }), /blok/],
    ['misspells a field', (_, hit) => Object.assign(hit, { hitstun: 60 }), /hitstun/],
    ['names no state', (_, hit) => Object.assign(hit, { reaction: 4321 }), /4321/],
  ])('a hook that %s is named, and the tick is undone', (_, hook, message) => {
    const { match, p2 } = jab({}, taking(hook));
    run(match, LANDS - 1);
    const before = match.checksum();
    expect(() => match.step()).toThrow(message);
    expect(() => match.step()).toThrow(/Hooked/);
    expect([match.checksum(), p2.health]).toEqual([before, 1000]);
  });

  test('a handler cannot change the hit that has been applied', () => {
    const victim = withModule({ on: { hitTaken: (self) => Object.assign(self.hit, { damage: 0 }) } });
    expect(() => landed({}, victim)).toThrow(/takingHit/);
  });
});

describe("a module's own hooks", () => {
  const count = variable('count');
  const counting = (self) => self.set(count, self.get(count) + 1);

  test('onTick runs once on each unfrozen tick, whatever the state', () => {
    const { match, p2 } = landed({}, withModule({ variables: [count], onTick: counting }));
    run(match, 8 + 20);
    expect(p2.get(count)).toBe(LANDS + 20);
  });

  test('its addons run in every state', () => {
    const { match, p1 } = duel(withModule({ variables: [count], addons: [at(1, counting)] }));
    run(match, 3);
    run(match, 3, [Input.Down]);
    expect(p1.get(count)).toBe(2);
  });

  test('onRoundStart runs in a match without rules', () => {
    const { p1, p2 } = duel(withModule({ onRoundStart: (self) => self.addMeter(250) }));
    expect([p1.meter, p2.meter]).toEqual([250, 0]);
  });
});
