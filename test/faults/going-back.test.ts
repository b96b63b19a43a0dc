import { after, Base, defineAttachment, defineGame, defineGroup, defineState, roundRules } from 'statedef';
import { guardGauge } from 'statedef/mechanics';
import { describe, expect, test } from 'vitest';
import { character, duel, dummy, inState, run, stepsUntil, strike, words } from '../support/fixtures.js';
import { busy } from './arena.js';

const slide = defineState({
  id: 2000,
  payload: { speed: 3 },
  components: { ...busy, moveX: { speed: (self) => self.payload.speed } },
});
const back = (fighter) => fighter.edit((self) => self.back());

describe('back passes over', () => {
  test("a mechanic's reaction", () => {
    const game = defineGame({ title: 'Crush', modules: [guardGauge({ size: 10, stun: 5 })] });
    const { match, p1, p2 } = duel(character([strike(1100)]), dummy, { game, positions: [-20, 20] });
    p1.changeState(1100);
    stepsUntil(match, () => p2.stateName === 'Guard crush', [0, words('4', -1)[0]]);
    stepsUntil(match, () => p2.stateId === Base.idle);
    back(p2);
    expect(p2.stateId).toBe(Base.walkBack);
  });

  test("a character's own reaction, unless it says returnable", () => {
    const landedIn = (returnable) => {
      const { p1 } = inState([{ id: 1000 }, { id: 1001, type: 'hitReceive', returnable }, { id: 1002 }]);
      p1.changeState(1001);
      p1.changeState(1002);
      back(p1);
      return p1.stateId;
    };
    expect([landedIn(undefined), landedIn(true)]).toEqual([1000, 1001]);
  });

  test("the round's intro", () => {
    const { match, p1 } = duel(dummy, dummy, { rules: roundRules() });
    stepsUntil(match, () => match.round.phase === 'fight' && p1.stateId === Base.idle);
    back(p1);
    expect(p1.stateId).toBe(Base.idle);
  });
});

describe('a state gets back the payload that it had', () => {
  function afterSliding(states = [slide, { id: 1000 }]) {
    const game = inState(states, 1000);
    game.p1.changeState(slide.with({ speed: 7.001 }));
    game.p1.changeState(1000);
    return game;
  }

  test('from back', () => {
    const { p1 } = afterSliding();
    back(p1);
    expect(p1.vx).toBe(7.001);
  });

  test('from backTo, unless that gives another', () => {
    const speeds = [slide, slide.with({ speed: 1 })].map((target) => {
      const { p1 } = afterSliding();
      p1.edit((self) => self.backTo(target));
      return p1.vx;
    });
    expect(speeds).toEqual([7.001, 1]);
  });

  test('for each visit its own, also once the history has wrapped', () => {
    const { p1 } = inState([slide], 2000, { history: 3 });
    for (const speed of [1, 2, 4, 5, 6]) p1.changeState(slide.with({ speed }));
    const speeds = [1, 2, 3].map(() => {
      back(p1);
      return p1.vx;
    });
    expect(speeds).toEqual([5, 4, 2]);
  });

  test('when it ended together with the state that it had interrupted', () => {
    const { p1 } = inState([slide]);
    p1.edit((self) => self.pushState(slide.with({ speed: 7 })));
    p1.changeState(Base.idle);
    back(p1);
    expect(p1.vx).toBe(7);
  });

  test('from a group that resumes', () => {
    const { p1 } = afterSliding([defineGroup({ name: 'slides', resume: true, states: [slide] }), { id: 1000 }]);
    p1.changeState('slides');
    expect(p1.vx).toBe(7.001);
  });

  test('after a reload that adds a key', () => {
    const { match, p1 } = afterSliding();
    match.reload(character([{ ...slide, payload: { lift: 0, speed: 3 } }, { id: 1000 }]));
    back(p1);
    expect(p1.vx).toBe(7.001);
  });
});

describe('a reload that regroups the running state', () => {
  const waiting = defineState({ id: 1000, components: busy, addons: [after(50, Base.idle)] });
  function regrouped(before, now) {
    const calls = [];
    const inside = (names) =>
      names.reduceRight(
        (member, name) =>
          defineGroup({
            name,
            states: [member],
            onEnter: () => calls.push(`enter ${name}`),
            onExit: () => calls.push(`exit ${name}`),
          }),
        waiting,
      );
    const { match, p1 } = inState([inside(before)], 1000);
    run(match, 10);
    calls.length = 0;
    match.reload(character([inside(now)]));
    calls.push(`time ${p1.stateTime}`);
    p1.changeState(Base.idle);
    return calls;
  }

  test.each([
    [['a'], [], ['exit a', 'time 9']],
    [[], ['a'], ['enter a', 'time 9', 'exit a']],
    [['a'], ['a'], ['time 9', 'exit a']],
    [
      ['a', 'b'],
      ['a', 'c'],
      ['exit b', 'enter c', 'time 9', 'exit c', 'exit a'],
    ],
  ])('from %j to %j pairs every hook', (before, now, calls) => {
    expect(regrouped(before, now)).toEqual(calls);
  });

  test('lets the exit hook take off what the group had put on', () => {
    const aura = defineAttachment({ name: 'Aura', states: [defineState({ id: 0 })] });
    const hooks = { uses: [aura], onEnter: (self) => self.attach(aura), onExit: (self) => self.detach(aura) };
    const { match, p1 } = inState([defineGroup({ name: 'glowing', states: [waiting], ...hooks })], 1000);
    expect(p1.has(aura)).toBe(true);
    match.reload(character([waiting], { uses: [aura] }));
    expect(p1.has(aura)).toBe(false);
  });
});
