import { after, Base, defineRules, defineStage, defineState, Input, roundRules } from 'statedef';
import { expect, test } from 'vitest';
import { HookWatch, InvariantWatch } from '../../src/analysis/invariants/index.js';
import { toFixed } from '../../src/math/fixed.js';
import { worldOf } from '../../src/sim/match.js';
import { character, duel, dummy, run, stepsUntil } from '../support/fixtures.js';

const stage = defineStage({ name: 'Yard', width: 1000, cameraWidth: 480 });

/** The first violation and its tick. A sound engine breaks no invariant, so `tamper` edits the memory after each step. */
function firstViolation(match, ticks, tamper = () => {}, inputs = []) {
  const watch = new InvariantWatch(match);
  for (let tick = 1; tick <= ticks; tick++) {
    match.step(inputs);
    tamper(worldOf(match), tick);
    const found = watch.check();
    if (found) return { tick, ...found };
  }
  return undefined;
}

test('a whole match of jumping breaks nothing', () => {
  const { match, p2 } = duel(dummy, dummy, { stage, rules: roundRules({ seconds: 1, bestOf: 1 }) });
  stepsUntil(match, () => match.round.phase === 'fight');
  p2.damage(1);
  expect(firstViolation(match, 900, undefined, [Input.Up | Input.Left, Input.Right])).toBeUndefined();
  expect(match.round.phase).toBe('over');
});

test('a bound fighter who rests outside the picture is reported after a second', () => {
  const strand = ({ head, fighters }) => {
    head.cameraX = 0;
    fighters[0].x = toFixed(-450);
  };
  expect(firstViolation(duel(dummy, dummy, { stage }).match, 100, strand)).toMatchObject({
    tick: 61,
    rule: 'picture',
    message: expect.stringContaining('p1 has rested at x -450 for a second, outside the picture (-240 to 240)'),
  });
});

test('a neutral fighter may not hang in the air, but a state of the author may hover', () => {
  const lift = ({ fighters }) => {
    fighters[0].z = toFixed(50);
  };
  expect(firstViolation(duel(dummy).match, 100, lift)).toMatchObject({ rule: 'hanging' });
  const { match, p1 } = duel(character([{ id: 2000, stance: 'air', addons: [after(200, Base.fall)] }]));
  p1.changeState(2000);
  expect(firstViolation(match, 150, lift)).toBeUndefined();
});

test('a hold that only the victim knows of is reported', () => {
  const grab = ({ fighters }) => {
    fighters[1].fighter.holder = fighters[0].ref;
  };
  expect(firstViolation(duel(dummy).match, 10, grab)).toMatchObject({
    rule: 'holder',
    message: expect.stringContaining('p2 is still held'),
  });
});

test('health may not change after the bell', () => {
  const { match } = duel(dummy, dummy, { rules: roundRules({ seconds: 1 }) });
  stepsUntil(match, () => match.round.phase === 'timeOver');
  const poison = ({ fighters }, tick) => {
    if (tick === 5) fighters[1].health -= 7;
  };
  expect(firstViolation(match, 10, poison)).toMatchObject({
    tick: 5,
    rule: 'bell',
    message: expect.stringContaining("p2's health went from 1000 to 993"),
  });
});

test('nor may the winner', () => {
  const { match } = duel(dummy, dummy, {
    rules: defineRules({
      name: 'called',
      states: [
        defineState({
          id: 1,
          onTick: ({ referee, stateTime }) => {
            if (stateTime !== 1) return;
            referee.setPhase('ko');
            referee.setWinner(1);
          },
        }),
      ],
    }),
  });
  run(match, 5);
  const overrule = ({ head }) => {
    head.winner = 2;
  };
  expect(firstViolation(match, 5, overrule)?.message).toBe('the winner of round 1 changed from 1 to 2 after the bell');
});

test('enter and exit hooks must pair up', () => {
  const states = [{ id: 2000, name: 'Pose', addons: [after(5, Base.idle)] }];
  const watched = (tamper) => {
    const { match, p1 } = duel(character(states));
    const watch = new HookWatch(match);
    const { onHooks, fighters } = worldOf(match);
    p1.changeState(2000);
    tamper((entering) => onHooks(fighters[0], fighters[0].state, entering));
    run(match, 10);
    return watch.check()?.message;
  };
  expect(watched(() => {})).toBeUndefined();
  expect(watched((tell) => tell(true))).toMatch(/state 2000 \(Pose\): it was left without its exit hooks/);
  expect(watched((tell) => tell(false))).toMatch(/state 2000 \(Pose\): its exit hooks ran without its enter hooks/);
});
