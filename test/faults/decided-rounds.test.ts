import { Base, defineAttachment, defineState, Input, roundRules, when } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, dummy, entered, ofType, run, stepsUntil } from '../support/fixtures.js';
import { busy, fight, thrower } from './arena.js';

const BREAK = [0, Input.LP | Input.LK];
const CLOSE = [-20, 20];
const squeezer = (damage) => thrower({ damage, release: false, hitstop: 0 }, { tick: 1, breaks: { ticks: 40 } });

function fightBegun(teams, seconds = 99) {
  const game = fight(teams, CLOSE, { rules: roundRules({ seconds }) });
  stepsUntil(game.match, () => game.match.round.phase === 'fight');
  return game;
}

describe('a decided round is decided', () => {
  test('a victim who is knocked out does not break the throw', () => {
    const { match, p1 } = fightBegun([[squeezer(1000)], [dummy]]);
    p1.changeState(800);
    stepsUntil(match, () => match.round.phase === 'ko');
    expect(ofType(run(match, 5, BREAK), 'throwBreak')).toEqual([]);
  });

  test('nor while its team fights on', () => {
    const { match, p1, p2 } = fight([[squeezer(1000)], [dummy, dummy]], CLOSE, { teamMode: 'tag' });
    p1.changeState(800);
    stepsUntil(match, () => p2.health === 0);
    expect(ofType(run(match, 5, BREAK), 'throwBreak')).toEqual([]);
  });

  test('nobody breaks a throw once the time is over', () => {
    const { match, p1 } = fightBegun([[squeezer(10)], [dummy]], 1);
    stepsUntil(match, () => match.round.timer === 10);
    p1.changeState(800);
    stepsUntil(match, () => match.round.phase === 'timeOver');
    expect(ofType(run(match, 5, BREAK), 'throwBreak')).toEqual([]);
  });

  test('a living victim breaks it during the fight', () => {
    const { match, p1, p2 } = fightBegun([[squeezer(10)], [dummy]]);
    p1.changeState(800);
    stepsUntil(match, () => p2.health === 990);
    expect(ofType(run(match, 5, BREAK), 'throwBreak')).toHaveLength(1);
  });

  test('the hooks of a fighter who is knocked out see no input', () => {
    const falling = {
      id: Base.dropped,
      override: true,
      stance: 'air',
      type: 'hitReceive',
      components: busy,
      addons: [when((self) => self.pressed(Input.LP), 1000)],
    };
    const { match, p2 } = fight([[dummy], [character([falling, { id: 1000 }])]], CLOSE);
    p2.damage(1000);
    run(match, 2);
    expect(entered(run(match, 2, BREAK), 1)).toEqual([]);
  });

  const regeneration = defineAttachment({
    name: 'Regeneration',
    states: [defineState({ id: 0, onTick: (self) => self.host.heal(1) })],
  });

  test.each(['ko', 'timeOver'])('an attachment heals nobody after %s', (phase) => {
    const { match, p1, p2 } = fightBegun([[character([], { uses: [regeneration] })], [dummy]], 1);
    p1.damage(500);
    p1.attach(regeneration);
    if (phase === 'ko') p2.damage(1000);
    stepsUntil(match, () => match.round.phase === phase);
    const { health } = p1;
    run(match, 100);
    expect(p1.health).toBe(health);
  });

  test('a handler of roundEnd heals nobody', () => {
    const sore = character([], { on: { roundEnd: (self) => self.heal(500) } });
    const { match, p1 } = fightBegun([[sore], [dummy]], 1);
    p1.damage(100);
    stepsUntil(match, () => match.round.phase === 'result');
    expect([p1.health, match.round.winner]).toEqual([900, 2]);
  });
});
