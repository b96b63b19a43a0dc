import { after, Base, createMatch, defineObject, defineStage, defineState, roundRules, when } from 'statedef';
import { describe, expect, test } from 'vitest';
import { sceneOf } from '../../src/index.js';
import { worldOf } from '../../src/sim/match.js';
import { differencesOf } from '../../src/sim/memory/differences.js';
import { character, duel, dummy, run, stepsUntil, still } from '../support/fixtures.js';

const busy = { control: false };
const rules = roundRules();
const inPhase = (match, phase) => stepsUntil(match, () => match.round.phase === phase);

describe('a round starts clean', () => {
  const showOff = character([
    {
      id: Base.win,
      override: true,
      components: { ...busy, camera: { zoom: 2 }, look: { scaleX: 2 } },
      onEnter: (self) => {
        self.slow(0.5, 900);
        self.startEffect('afterImage');
        self.impulse(3, 0, 0.01);
      },
      onExit: (self) => self.superFreeze(30),
    },
  ]);

  function secondRound(winner) {
    const { match, p2 } = duel(winner, dummy, { rules });
    inPhase(match, 'fight');
    p2.damage(1000);
    stepsUntil(match, () => match.round.number === 2);
    return match;
  }

  test("a win pose's zoom does not open the next round", () => {
    expect(sceneOf(secondRound(showOff)).framing).toBeUndefined();
  });

  test('nothing else of a win pose is left either', () => {
    const [plain, showy] = [character([{ id: Base.win, override: true, components: busy }]), showOff].map((one) =>
      worldOf(secondRound(one)),
    );
    const differences = differencesOf(plain, plain.memory.words, showy.memory.words);
    // That one is a frame's number, from which the next tick counts.
    expect(differences.map(({ field }) => field).filter((field) => field !== 'lastTicked')).toEqual([]);
  });
});

describe('the fight waits for an intro', () => {
  const withIntro = (intro, ...more) =>
    character([{ id: Base.intro, override: true, components: busy, ...intro }, ...more]);
  const bell = (fighter) => inPhase(duel(dummy, fighter, { rules }).match, 'fight');
  // A state that is entered before the first step has its tick 0 on that step.
  const USUAL = 101;

  test.each([
    ['a timer', withIntro({ addons: [after(200, Base.idle)] })],
    ['a condition', withIntro({ addons: [when((self) => self.stateTime >= 200, Base.idle)] })],
    ['a hook', withIntro({ onTick: (self) => self.stateTime === 200 && self.changeState(Base.idle) })],
    [
      'a second state',
      withIntro({ addons: [after(50, 191)] }, { id: 191, components: busy, addons: [after(150, Base.idle)] }),
    ],
  ])('that ends after 200 ticks by %s', (_, fighter) => {
    expect(bell(fighter)).toBe(201);
  });

  test.each([
    ['the base one', dummy],
    ['a short one', withIntro({ addons: [after(20, Base.idle)] })],
    [
      'one that waits for the phase',
      withIntro({ addons: [when((self) => self.match.round.phase === 'fight', Base.idle)] }),
    ],
    ['one that waits for the signal', withIntro({ on: { roundStart: Base.idle } })],
  ])('and no longer than usual for %s', (_, fighter) => {
    expect(bell(fighter)).toBe(USUAL);
  });

  test.each([
    ['too long', { addons: [after(5000, Base.idle)] }],
    ['endless', {}],
  ])('for ten seconds at most, and then ends one that is %s', (_, intro) => {
    const { match, p2 } = duel(dummy, withIntro(intro), { rules });
    expect(inPhase(match, 'fight')).toBe(601);
    expect(p2.stateId).toBe(Base.idle);
  });
});

describe('a fighter who is placed inside a solid', () => {
  const block = (width, height) =>
    defineObject({
      name: `Block ${width}`,
      pushbox: { width, height },
      states: [defineState({ id: 0 })],
      animations: { idle: still(1) },
    });

  function placesOn(objects, options = {}) {
    const stage = defineStage({ name: 'Yard', width: 1000, objects });
    const match = createMatch({ stage, teams: [[dummy], [dummy]], ...options });
    run(match, 5);
    return { match, places: () => match.fighters.map(({ x, z, grounded }) => [x, z, grounded]) };
  }

  test('stands on top, in each round', () => {
    const { match, places } = placesOn([{ object: block(400, 30), x: 0 }], { rules });
    const onTop = [
      [-70, 30, true],
      [70, 30, true],
    ];
    expect(places()).toEqual(onTop);
    inPhase(match, 'fight');
    match.fighters[0].damage(1000);
    stepsUntil(match, () => match.round.number === 2);
    run(match, 5);
    expect(places()).toEqual(onTop);
  });

  test('stands on the top of a pile, whichever is listed first', () => {
    const pile = [
      { object: block(40, 90), x: 70, z: 90 },
      { object: block(60, 90), x: 70 },
    ];
    expect(placesOn(pile).places()).toEqual([
      [-70, 0, true],
      [70, 180, true],
    ]);
  });

  test('steps aside if it only touches its side', () => {
    expect(placesOn([{ object: block(120, 200), x: 0 }]).places()).toEqual([
      [-75, 0, true],
      [75, 0, true],
    ]);
  });
});
