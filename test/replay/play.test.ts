import {
  after,
  Base,
  defineModule,
  defineObject,
  defineStage,
  defineState,
  deriveCharacter,
  formatReplay,
  grab,
  parseReplay,
  playReplay,
  roundRules,
  spawn,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import { PlayError } from '../../src/replay/index.js';
import { character, strike } from '../support/fixtures.js';
import { boxer, entries, spar } from './boxer.js';

const starts = ({ p1, p2 }) => [p1.at(0).x, p2.at(0).x];

describe('the start', () => {
  const stage = defineStage({ name: 'Yard', width: 600 });

  test.each([
    [{}, [-15, 15]],
    [{ distance: 101 }, [-50.5, 50.5]],
    [{ corner: 'p2' }, [255, 285]],
    [{ corner: 'p1', distance: 100 }, [-285, -185]],
    [{ positions: [10, 200] }, [10, 200]],
  ])('%j', (options, expected) => expect(starts(spar('', { stage, ...options }))).toEqual(expected));

  test('health and meter, for all or for each', () => {
    const { p1, p2 } = spar('', { health: [1000, 40], meter: 250 });
    expect([p1.end, p2.end]).toMatchObject([
      { health: 1000, meter: 250 },
      { health: 40, meter: 250 },
    ]);
  });

  function played(trace, content) {
    const player = playReplay(parseReplay(formatReplay(trace.replay())), content);
    player.seek(Infinity);
    expect(player.divergence).toBeUndefined();
    return player.match.checksum();
  }

  test.each([{ rounds: true }, { rules: roundRules({ bestOf: 1 }) }])(
    'health with rounds, also in the replay: %#',
    (options) => {
      const trace = spar('until:control LP', { ...options, health: [5000, 100] });
      expect([trace.p1.end.health, trace.p2.end.health]).toEqual([1000, 100 - 30]);
      expect(played(trace, [boxer])).toBe(trace.match.checksum());
    },
  );

  test('health and meter win over what a module gives at the start of the round', () => {
    const onRoundStart = (self) => {
      self.damage(400);
      self.addMeter(500);
    };
    const hurt = deriveCharacter(boxer, { modules: [defineModule({ name: 'handicap', onRoundStart })] });
    const teams = [[hurt], [hurt]];
    const trace = spar('5*3', { teams, health: [1000], meter: [0] });
    expect([trace.p1.end, trace.p2.end]).toMatchObject([
      { health: 1000, meter: 0 },
      { health: 600, meter: 500 },
    ]);
    expect(played(trace, [hurt])).toBe(trace.match.checksum());
  });

  test.each([
    [{ distance: 451 }, /distance: 451 is more than the 450/],
    [{ distance: 50, positions: [0, 50] }, /cannot be used with positions/],
    [{ corner: 'p1', teams: [[boxer, boxer], [boxer]] }, /corner: is for two players/],
    [{ corner: 'left' }, /corner: /],
    [{ distanse: 50 }, /Did you mean "distance"/],
    [{ p3: 'LP' }, /p3: the match has no player after p2/],
    [{ ticks: -1 }, /ticks: /],
    [{ health: [1, 2, 3] }, /health: has 3 entries for 2 fighters/],
  ])('bad options %#', (options, message) => expect(() => spar('', options)).toThrow(message));
});

describe('the end', () => {
  test('is when all have recovered, or as given', () => {
    expect(spar('LP').match.frame).toBe(21 + 4);
    expect(spar('LP', { ticks: 7 }).match.frame).toBe(7);
  });

  test('waits for a projectile, a landing and a fall', () => {
    expect(spar('214P', { distance: 400 }).p2.end.health).toBe(960);
    expect(spar('8').p1.end).toMatchObject({ stateId: Base.idle, z: 0 });
    expect(spar('LP', { health: 30 }).p2.end.stateId).toBe(Base.dead);
  });

  test('comes ten seconds after the scripts for a fighter that never recovers', () => {
    const stuck = character([{ id: 1100, components: { control: false } }], { commands: [{ input: 'LP', to: 1100 }] });
    expect(spar('LP', { teams: [[stuck], [boxer]] }).match.frame).toBe(601);
  });

  test('a hook that throws is shown with the ticks before it', () => {
    const onTick = (self) => self.stateTime === 2 && self.missing();
    const broken = character([strike(1100, {}, { onTick })], { commands: [{ input: 'LP', to: 1100 }] });
    const run = () => spar('LP until:control', { teams: [[broken], [boxer]] });
    expect(run).toThrow(PlayError);
    expect(run).toThrow(/state 1100, tick 3: .*5LP +1100/s);
  });
});

describe('measures', () => {
  test.each([
    ['LP', 'none', 4],
    ['LP', 'all', 1],
    ['MP', 'all', -6],
    ['2LK', 'none', 0],
  ])('%s with guard %s is %i', (script, guard, expected) => {
    const { p1, p2 } = spar(script, { p2: { guard } });
    expect([p1.advantage, p2.advantage]).toEqual([expected, 0 - expected]);
  });

  test('advantage counts a tick on which the fighter acted at once', () => {
    expect(spar('LP until:control 214P', { ticks: 25, corner: 'p1', distance: 150 }).p1.advantage).toBe(4);
  });

  test('a combo goes on through links and cancels, and is scaled', () => {
    const { p1, p2 } = spar('LP until:control LP until:contact 236P');
    expect(p1.combos).toEqual([{ attacker: 0, victim: 1, hits: 3, damage: 30 + 30 + 80, from: 4, to: 36 }]);
    expect(p2.combos).toEqual([]);
  });

  test('a hit on the very tick of recovery starts another combo', () => {
    expect(spar('MP until:control LP').p1.combos.map(({ hits }) => hits)).toEqual([1, 1]);
  });

  test('a tag match has one script for each team', () => {
    const trace = spar('S1 5*90 LP', { teamMode: 'tag', teams: [[boxer, boxer], [boxer]] });
    expect(trace.p2).toBe(trace.fighters[2]);
    expect(trace.fighters.flatMap((fighter) => entries(fighter, 1100))).toContain(92);
  });
});

describe('why a command did not come out', () => {
  test.each([
    ['MP 5*3 HK', '5:HK:control', /no control in 1110 Straight$/],
    ['LP 5*13 HK', '15:HK:control', /no control in 1100 Jab, and no cancel into it is open/],
    ['8 5*10 LP', '12:LP:stance', /wrong stance: air, and it needs standing/],
    ['2HK', '1:HK:stance', /wrong stance: crouching, and it needs standing/],
    ['2 3*11 6LP', '13:236P:slow', /too slow.* 10 ticks/],
    ['4*25 6LP', '26:[4]6P:charge', /25 of 40 ticks/],
    ['236236P', '6:236236P:meter', /not enough meter: has 0/],
    ['214HK', '3:214HK:condition', /`when` is false/],
    ['MK', '1:5MK:unknown', /no command/],
    ['LP 5*5 LP', '7:LP:control', /no control in 1100/],
  ])('%s', (script, expected, message) => {
    const { refusals } = spar(script).p1;
    expect(refusals.map(({ tick, input, reason }) => `${tick}:${input}:${reason}`)).toEqual([expected]);
    expect(refusals[0].message).toMatch(message);
  });

  test('the round has not begun', () => {
    expect(spar('LP', { rules: roundRules() }).refusals[0].message).toMatch(/intro/);
  });

  test.each([
    'LP until:contact 236P',
    'LP 5*17 MP',
    '2 3*10 6LP',
    '4*40 6LP',
    '623P',
    '236P until:control LP',
    '6*20 66',
  ])('%s has none', (script) => expect(spar(script).refusals).toEqual([]));

  describe('an input that has a command in another stance or state', () => {
    const air = { stance: 'air', components: { contact: { ground: Base.land } } };
    const followUps = ['6LP', '4', '214LP'].map((input) => ({ input, to: 1002 }));
    const states = [strike(1000), strike(1001, {}, { commands: followUps }), strike(1002), strike(1003, {}, air)];
    const commands = [
      ...['LP', '236P'].map((input) => ({ input, to: 1000 })),
      ...['8', '236HP'].map((input) => ({ input, to: 1003, stance: 'air' })),
      { input: 'MP', to: 1001 },
    ];
    const teams = [[character(states, { commands })], [boxer]];

    test.each([
      ['8', []],
      ['4*5', []],
      ['6LP', []],
      ['236HP', []],
      ['LP 5 6LP', ['LP: no control in 1000']],
      ['214LP', ['214LP: not a command of 0 Idle']],
    ])('%s', (script, expected) => {
      const { refusals } = spar(script, { teams, distance: 200 });
      expect(refusals.map(({ input, message }) => `${input}: ${message}`)).toEqual(expected);
    });
  });

  test('a motion that one press has used is not too slow for the next', () => {
    expect(spar('236HK 5*25 LP', { distance: 400 }).refusals).toEqual([]);
  });

  test('a press that breaks a throw has done its work', () => {
    const thrower = character(
      [
        {
          id: 1400,
          type: 'attack',
          components: { control: false, animation: 'jab' },
          addons: [grab({ to: 1410, victim: 1411 })],
        },
        { id: 1410, type: 'attack', components: { control: false } },
        { id: 1411, type: 'customHitReceive', components: { control: false } },
      ],
      { commands: [{ input: 'LP+LK', to: 1400 }] },
    );
    const trace = spar('LP+LK', { teams: [[thrower], [thrower]], p2: 'until:struck LP+LK' });
    expect(entries(trace.p2, Base.throwBreak)).toEqual([5]);
    expect(trace.refusals).toEqual([]);
  });

  test('asking changes nothing', () => {
    const trace = spar('LP 5 HK 236236P 8 LP', { p2: 'MK 214HK' });
    expect(trace.refusals.length).toBeGreaterThan(2);
    expect(spar('LP 5 HK 236236P 8 LP', { p2: 'MK 214HK', syncTest: false }).match.checksum()).toBe(
      trace.match.checksum(),
    );
  });
});

test('the table folds ticks, and has the reason beside the press', () => {
  expect(spar('MP 5*13 HK', { distance: 400 }).table({ to: 1 }).split('\n')).toEqual([
    'tick | p1  state          x,z health | p2 state  x,z health |',
    '   0 |     0 Idle        -200   1000 |    0 Idle 200   1000 |',
    '   1 | 5MP 1110 Straight -200   1000 | 5  0 Idle 200   1000 |',
  ]);
  const table = spar('MP 5*13 HK').table();
  expect(table).toMatch(/^ *5-14 \| 5 +1110 Straight/m);
  expect(table).toMatch(/^ *15 \| 5HK .* p1 HK: no control in 1110 Straight \(free on tick 21\)$/m);
});

describe('a press that serves another actor', () => {
  const tag = {
    teams: [
      [boxer, boxer],
      [boxer, boxer],
    ],
    teamMode: 'tag',
    distance: 200,
  };

  test.each([
    ['S2', Base.tagIn],
    ['S1', Base.assistIn],
  ])('%s is no refusal', (script, state) => {
    const trace = spar(script, tag);
    expect(entries(trace.fighters[1], state)).toHaveLength(1);
    expect(trace.refusals).toEqual([]);
  });

  test("a puppet's command is no refusal, and its button alone is one", () => {
    const states = [
      defineState({ id: 0, components: { control: true } }),
      defineState({ id: 1, addons: [after(4, 0)] }),
    ];
    const doll = defineObject({ name: 'Doll', solid: false, states, commands: [{ input: '236HK', to: 1 }] });
    const calls = { id: 1000, addons: [spawn(0, doll), after(1, Base.idle)] };
    const teams = [[character([calls], { commands: [{ input: 'LP', to: 1000 }] })], [boxer]];
    expect(spar('LP 5*5 236HK', { teams }).refusals).toEqual([]);
    expect(spar('LP 5*5 HK', { teams }).refusals).toMatchObject([{ input: '5HK', reason: 'unknown' }]);
  });
});
