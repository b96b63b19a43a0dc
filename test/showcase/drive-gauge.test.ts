import { attack, Base, defineGame, defineModule, defineState, onAnimationEnd, variable } from 'statedef';
import { rook, vesper } from 'statedef/roster';
import { play } from 'statedef/vitest';
import { describe, expect, test } from 'vitest';
import { duel, perform, run } from '../support/fixtures.js';

const FULL = 600;
const drive = variable('drive', FULL);
const burnout = variable('burnout');

const impact = defineState({
  id: 4000,
  name: 'Drive impact',
  type: 'attack',
  cost: [{ variable: drive, amount: 200 }],
  canEnter: (self) => !self.get(burnout),
  components: { control: false, animation: 'standHP' },
  addons: [attack({ damage: 80 }), onAnimationEnd(Base.idle)],
});

/** It refills by itself, and guarding drains it. Once empty, it cannot be spent or dashed with until it is full again. */
const driveGauge = defineModule({
  name: 'drive',
  variables: [burnout],
  gauges: [{ variable: drive, label: 'Drive', max: FULL }],
  states: [impact],
  commands: [{ input: 'HP+HK', to: impact }],
  filterCommand: (self, state) => !self.get(burnout) || state.id !== Base.dashForward,
  on: { guarded: (self) => self.add(drive, -Math.min(100, self.get(drive))) },
  onTick: (self) => {
    if (self.get(drive) === 0) self.set(burnout, 1);
    if (self.control.ability) self.set(drive, Math.min(FULL, self.get(drive) + 0.5));
    if (self.get(drive) === FULL) self.set(burnout, 0);
  },
});

const game = defineGame({ title: 'Drive', modules: [driveGauge] });

describe.each([rook, vesper])('a drive gauge on $name', (fighter) => {
  test('pays for a move, and loses 100 to a guard', () => {
    const { match, p1, p2 } = duel(fighter, fighter, { game });
    perform(match, 'HP+HK 5*22', '1*23');
    expect([p1.get(drive), p2.get(drive), p2.inBlockstun]).toEqual([400, 500, true]);
  });

  test('says why it refuses', () => {
    const { refusals } = play({ game, teams: [[fighter], [fighter]], variables: [{ drive: 150 }], p1: 'HP+HK' });
    expect(refusals[0].message).toMatch(/^not enough drive: has 150(\.5)? of 200$/);
  });

  test('burns out for the 1,200 ticks that it takes to refill', () => {
    const { match, p1 } = duel(fighter, fighter, { game, positions: [-400, 400] });
    p1.add(drive, -FULL);
    perform(match, '6 5 6');
    expect(p1.stateId).toBe(Base.walkForward);
    run(match, 1196);
    expect(p1.tryState(impact)).toBe('refused');
    run(match, 1);
    expect(p1.tryState(impact)).toBe('entered');
  });
});
