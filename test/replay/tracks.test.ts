import { readFileSync } from 'node:fs';
import {
  after,
  Base,
  createMatch,
  defineAttachment,
  defineModule,
  defineState,
  deriveCharacter,
  formatReplay,
  Input,
  parseReplay,
  playReplay,
  recordReplay,
  roundRules,
  variable,
} from 'statedef';
import { expect, test } from 'vitest';
import { VERSION } from '../../src/math/version.js';
import { content as pinned } from '../fixtures/replay-v2.content.js';
import { character, field } from '../support/fixtures.js';
import { boxer, spar } from './boxer.js';

const heat = variable('heat', 5);
const withModule = (options) =>
  deriveCharacter(boxer, { name: 'Boxer', modules: [defineModule({ name: 'extra', variables: [heat], ...options })] });

function divergenceOf(replay, ...content) {
  const player = playReplay(parseReplay(formatReplay(replay)), [...content, field]);
  player.seek(replay.ticks);
  return player.divergence;
}

const linesOf = (trace) => formatReplay(trace.replay()).split('\n');

test("a replay says which statedef recorded it, and that is the package's version", () => {
  expect(VERSION).toBe(JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version);
  expect(linesOf(spar('LP')).slice(0, 2)).toEqual(['statedef replay 2', `recorded by "${VERSION}"`]);
});

test('a flight at one speed is one line, and a second shot has a name of its own only while the first is there', () => {
  const shots = linesOf(spar('214P 5*12 214P 5*90 214P', { distance: 400 })).filter((line) => line.includes('Bolt'));
  expect(shots.filter((line) => line.includes('by 5')).map((line) => line.match(/p1 .*? state/)[0])).toEqual([
    'p1 "Bolt" state',
    'p1 "Bolt" 2 state',
    'p1 "Bolt" state',
  ]);
  expect(shots.filter((line) => line.endsWith('state gone'))).toHaveLength(3);
});

test('a gauge that is off for a single tick fails on that tick, and a variable that nobody sees does not', () => {
  const flicker = (tick) => (self) => self.set(heat, self.match.frame === tick ? 5.001 : 5);
  const gauges = [{ variable: heat, label: 'Heat', max: 10 }];
  const replay = (one) => spar('5*40', { teams: [[one], [one]] }).replay();
  expect(divergenceOf(replay(withModule({ gauges })), withModule({ gauges, onTick: flicker(17) }))).toMatchObject({
    tick: 17,
    fighter: 0,
    differences: [
      { subject: 'p1', field: 'gauge "Heat"', played: 5.001, recorded: 5 },
      { subject: 'p2', field: 'gauge "Heat"', played: 5.001, recorded: 5 },
    ],
  });
  expect(divergenceOf(replay(withModule({ gauges })), withModule({})).message).toContain('is none, recorded 5');
  expect(divergenceOf(replay(withModule({})), withModule({ onTick: flicker(17) }))).toBeUndefined();
});

test('a helper that nobody sees may come and go, though it changes the ids of the shots', () => {
  const helper = defineAttachment({ name: 'Helper', states: [defineState({ id: 0 })] });
  const helped = withModule({
    uses: [helper],
    onTick: (self) => self.match.frame === 2 && self.attach(helper),
  });
  expect(divergenceOf(spar('5*5 214P', { distance: 200 }).replay(), helped)).toBeUndefined();
});

test('a state that begins again a tick later is a difference', () => {
  const looper = (ticks) =>
    character([{ id: 1100, components: { control: false }, addons: [after(ticks, 1100), after(50, Base.idle)] }], {
      commands: [{ input: 'LP', to: 1100 }],
    });
  const replay = spar('LP', { teams: [[looper(5)], [boxer]], ticks: 30 }).replay();
  expect(divergenceOf(replay, looper(5), boxer)).toBeUndefined();
  expect(divergenceOf(replay, looper(6), boxer)).toMatchObject({
    tick: 6,
    differences: [{ field: 'state', played: 1100, recorded: 1100 }],
  });
});

test("what a hook gives at the start is checked, and is not put back as if it had been a test's", () => {
  const giving = (meter) => withModule({ onRoundStart: (self) => self.addMeter(meter) });
  const teams = (one) => ({ teams: [[one], [one]] });
  expect(divergenceOf(spar('LP', teams(giving(100))).replay(), giving(200)).message).toMatch(/^tick 1, .*meter is 200/);
  expect(divergenceOf(spar('LP', { ...teams(giving(100)), meter: 0 }).replay(), giving(200))).toBeUndefined();
  const sturdier = deriveCharacter(boxer, { name: 'Boxer', health: 1200 });
  expect(divergenceOf(spar('LP', { meter: 50 }).replay(), sturdier).message).toContain('health is 1200, recorded 1000');
});

test('a variable that was set before the first tick is kept', () => {
  const hot = withModule({ gauges: [{ variable: heat, label: 'Heat' }] });
  const match = createMatch({ stage: field, teams: [[hot], [hot]] });
  match.fighters[1].edit((self) => self.set(heat, 7.5));
  const recorder = recordReplay(match);
  match.step([0, 0]);
  recorder.record([0, 0]);
  expect(formatReplay(recorder.replay())).toContain(
    'start fighter 2 health 1000 usual meter 0 usual variable "heat" 7.5',
  );
  expect(divergenceOf(recorder.replay(), hot)).toBeUndefined();
});

test('the round is checked', () => {
  const replay = spar('5*200', { rules: roundRules({ seconds: 9 }) }).replay();
  const longer = {
    ...replay,
    setup: { ...replay.setup, rules: { name: 'rounds', settings: { bestOf: 3, seconds: 10 } } },
  };
  expect(divergenceOf(longer, boxer)).toMatchObject({
    tick: 1,
    fighter: undefined,
    differences: [{ subject: 'round', field: 'timer', played: 600, recorded: 540 }],
  });
});

test('shots that a rollback takes back leave no trace', () => {
  const fire = [Input.Down, Input.Down | Input.Left, Input.Left | Input.LP];
  const wordOn = (tick, period) => fire[tick % period] ?? 0;
  const run = (guesses) => {
    const match = createMatch({ stage: field, teams: [[boxer], [boxer]], positions: [-150, 150] });
    const recorder = recordReplay(match);
    const step = (period) => {
      const words = [wordOn(match.frame, period), 0];
      match.step(words);
      recorder.record(words);
    };
    while (match.frame < 300) {
      const confirmed = match.save();
      for (let i = 0; i < guesses; i++) step(13);
      match.load(confirmed);
      step(17);
    }
    return formatReplay(recorder.replay());
  };
  expect(run(0)).toContain('"Bolt" 3');
  expect(run(8)).toBe(run(0));
});

test("a team's variable can be set at the start, and is checked where a gauge shows it", () => {
  const pool = variable('pool', 0, { scope: 'team' });
  const filling = (period) =>
    withModule({
      variables: [pool],
      gauges: [{ variable: pool, label: 'Pool' }],
      onTick: (self) => self.match.frame % period === 0 && self.add(pool, 2),
    });
  const one = filling(3);
  const trace = spar('5*90', { teams: [[one], [one]], variables: [{ pool: 40 }] });
  expect(linesOf(trace).filter((line) => line.includes('p1') && line.includes('Pool'))).toEqual([
    expect.stringMatching(/at 1 .* gauge "Pool" 40$/),
    '  at 3 p1 gauge "Pool" 42 by 2 every 3',
  ]);
  expect(divergenceOf(trace.replay(), filling(3))).toBeUndefined();
  expect(divergenceOf(trace.replay(), filling(4)).message).toContain(
    'tick 3, fighter 1 (Boxer): gauge "Pool" is 40, recorded 42',
  );
});

test('fighters who take turns have one column of inputs for each team, and the reason for a win is kept', () => {
  const options = {
    teams: [Array.of(boxer, boxer), [boxer]],
    teamMode: 'turns',
    rules: roundRules({ name: 'First blood', endings: [{ reason: 'Hurt', loses: ({ health }) => health < 1000 }] }),
  };
  const text = formatReplay(spar('until:control LP 5*300', options).replay());
  expect(text).toMatch(/ round .*winner 1 reason "Hurt"/);
  expect(divergenceOf(parseReplay(text), boxer, options.rules)).toBeUndefined();
});

test('the pinned file of format 2 opens, plays as recorded, and is written as it was read', () => {
  const text = readFileSync(new URL('../fixtures/replay-v2.replay', import.meta.url), 'utf8');
  const player = playReplay(parseReplay(text), pinned);
  player.seek(Infinity);
  expect([player.match.round.wins(1), player.warnings, player.divergence]).toEqual([1, [], undefined]);
  expect(formatReplay(parseReplay(text))).toBe(text);
});
