import {
  Base,
  createMatch,
  defineAttachment,
  defineRules,
  defineState,
  Input,
  roundRules,
  variable,
  when,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, duel, dummy, entered, field, ofType, run, stepsUntil, strike } from '../support/fixtures.js';

const puncher = character([strike(1100)], { commands: [{ input: 'LP', to: 1100 }] });
const tag = (options = {}) =>
  createMatch({
    stage: field,
    teams: [
      [puncher, puncher],
      [puncher, puncher],
    ],
    teamMode: 'tag',
    ...options,
  });
const roles = (match) => match.fighters.map((fighter) => fighter.role);
const untilPhase = (match, phase) => stepsUntil(match, () => match.round.phase === phase);

describe('tag teams', () => {
  test('have one player each, who moves the fighter on point', () => {
    const match = tag();
    run(match, 2, [Input.Right]);
    expect([match.playerCount, roles(match), match.fighters.map(({ x }) => x)]).toEqual([
      2,
      ['point', 'bench', 'point', 'bench'],
      [-65, -70, 70, 70],
    ]);
  });

  test('S2 swaps the fighters, and the one who left must rest', () => {
    const match = tag();
    match.step([Input.S2]);
    expect(roles(match).slice(0, 2)).toEqual(['assist', 'point']);
    run(match, 40);
    match.step([Input.S2]);
    expect([roles(match).slice(0, 2), match.fighters[1].stateId]).toEqual([['bench', 'point'], Base.idle]);
    run(match, 60);
    match.step([Input.S2]);
    expect(match.fighters[0].role).toBe('point');
  });

  test('S1 calls an assist, who attacks and leaves', () => {
    const match = tag({ positions: [-25, 25] });
    const events = [...run(match, 1, [Input.S1]), ...run(match, 90)];
    expect(entered(events, 1)).toEqual([Base.assistIn, 1100, Base.assistOut, Base.bench]);
    expect(ofType(events, 'hit')).toMatchObject([{ actor: 1, other: 2 }]);
  });

  test('fighters face the enemy on point, not an assist', () => {
    const match = tag({ positions: [-300, 300] });
    match.step([Input.S1]);
    match.fighters[1].edit((self) => self.setPosition(340));
    run(match, 3);
    expect([match.fighters[2].facing, match.fighters[2].enemy.id]).toEqual([-1, 0]);
  });

  test('after a double KO, the team with members left wins', () => {
    const match = tag({ teams: [[puncher], [puncher, puncher]], rules: roundRules({ bestOf: 1 }) });
    untilPhase(match, 'fight');
    match.fighters[0].damage(1000);
    match.fighters[1].damage(1000);
    untilPhase(match, 'over');
    expect(match.round.winner).toBe(2);
  });

  test('a partner takes over from a fighter who is knocked out', () => {
    const match = tag();
    match.fighters[0].damage(1000);
    run(match, 200);
    expect([roles(match).slice(0, 2), match.fighters[1].control.ability]).toEqual([['bench', 'point'], true]);
  });
});

test('sixteen fighters of four teams start inside the camera, each with a player', () => {
  const match = createMatch({ stage: field, teams: new Array(4).fill(new Array(4).fill(dummy)) });
  expect([match.playerCount, match.fighters.map(({ team }) => team).join('')]).toEqual([16, '1111222233334444']);
  expect(new Set(match.fighters.map(({ x }) => x)).size).toBe(16);
});

describe('rounds', () => {
  const phases = (events) => ofType(events, 'round').map(({ name }) => name);

  test('without rules there is no intro, timer or end', () => {
    const { match, p2 } = duel(puncher);
    p2.damage(1000);
    expect([phases(run(match, 600)), match.round.phase, match.round.timer]).toEqual([[], 'fight', -1]);
  });

  test('input counts only once the intro is over', () => {
    const { match, p1 } = duel(puncher, dummy, { rules: roundRules(), positions: [-300, 300] });
    stepsUntil(match, () => match.round.phase === 'fight', [Input.Right]);
    expect([p1.x, p1.stateId, match.round.timer]).toEqual([-300, Base.intro, 99 * 60]);
    match.step([Input.Right]);
    expect([p1.x, match.round.timer]).toEqual([-297.5, 99 * 60 - 1]);
  });

  test('best of three ends at two wins', () => {
    const { match, p1, p2 } = duel(puncher, dummy, { rules: roundRules() });
    const seen = [];
    match.observe((event) => event.type === 'round' && seen.push(event.name));
    for (const loser of [p2, p1, p2]) {
      untilPhase(match, 'fight');
      loser.damage(1000);
      untilPhase(match, 'result');
    }
    untilPhase(match, 'over');
    expect(seen.join(' ')).toBe('fight ko result intro fight ko result intro fight ko result over');
    expect([match.round.winner, match.round.wins(1), match.round.wins(2), p1.stateId, p2.stateId]).toEqual([
      1,
      2,
      1,
      Base.win,
      Base.dead,
    ]);
  });

  test('on time the greater share of health wins, after exactly the seconds given', () => {
    const { match, p1, p2 } = duel(character([], { health: 2000 }), dummy, { rules: roundRules({ seconds: 2 }) });
    untilPhase(match, 'fight');
    p1.damage(300);
    p2.damage(100);
    expect([untilPhase(match, 'timeOver'), match.round.winner]).toEqual([120, 2]);
  });

  test('a double KO is a draw, and draws do not go on for ever', () => {
    const { match, p1, p2 } = duel(puncher, dummy, { rules: roundRules({ bestOf: 1 }) });
    while (match.round.phase !== 'over') {
      p1.damage(1000);
      p2.damage(1000);
      match.step();
    }
    expect([match.round.number, match.round.winner, match.round.wins(1)]).toEqual([3, 0, 0]);
  });

  test('a new round restores the fighters and clears the stage, but keeps meter and marked variables', () => {
    const [kept, reset, signals] = [variable('kept', 0, { keepBetweenRounds: true }), variable('reset', 3), []];
    const curse = defineAttachment({ name: 'Curse', states: [defineState({ id: 0 })] });
    const on = { roundStart: () => signals.push('start'), roundEnd: () => signals.push('end') };
    const { match, p1, p2 } = duel(character([], { variables: [kept, reset], uses: [curse], on }), dummy, {
      rules: roundRules(),
    });
    untilPhase(match, 'fight');
    p1.edit((self) => {
      self.set(kept, 9);
      self.set(reset, 9);
      self.addMeter(250);
      self.attach(curse);
      self.setPosition(500);
    });
    p2.damage(1000);
    untilPhase(match, 'intro');
    expect([p1.get(kept), p1.get(reset), p1.meter, p1.x, p1.facing, p2.health, match.actors.length]).toEqual([
      9, 3, 250, -25, 1, 1000, 2,
    ]);
    expect(signals).toEqual(['start', 'end']);
  });

  test('authors can write rules of their own as numbered states', () => {
    const firstBlood = defineRules({
      name: 'First blood',
      states: [
        defineState({
          id: 0,
          addons: [when((self) => self.match.fighters.some((fighter) => fighter.health < fighter.maxHealth), 1)],
        }),
        defineState({ id: 1, onEnter: ({ referee }) => referee.setPhase('over') }),
      ],
    });
    const { match } = duel(puncher, dummy, { rules: firstBlood });
    expect(stepsUntil(match, () => match.round.phase === 'over', [Input.LP])).toBe(4);
  });
});
