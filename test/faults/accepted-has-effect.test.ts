import { armor, Base, DefinitionError, defineAttachment, defineState, Input, invulnerable, reversal } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, dummy, ofType, run, strike } from '../support/fixtures.js';
import { fight, thrower } from './arena.js';

/** All that defining something says about it, as errors or as warnings. */
function complaints(define) {
  try {
    return JSON.stringify(define().warnings);
  } catch (error) {
    if (error instanceof DefinitionError) return error.message;
    throw error;
  }
}

describe("a defence in an attachment's state protects the host", () => {
  function shielded(defence, attacker = character([strike(1100)])) {
    const shield = defineAttachment({ name: 'Shield', states: [defineState({ id: 0, addons: [defence] })] });
    const game = fight([[attacker], [character([], { uses: [shield] })]], [-20, 20]);
    game.p2.attach(shield);
    const struck = (id = 1100) => {
      game.p1.changeState(id);
      return run(game.match, 40);
    };
    return { ...game, struck };
  }

  test("armour, whose hits are the attachment's whatever states the host goes through", () => {
    const { p2, struck } = shielded(armor({ hits: 2 }));
    const outcomes = [1, 2, 3].map(() => {
      p2.changeState(Base.idle);
      return struck().find(({ type }) => type === 'armor' || type === 'hit').type;
    });
    expect(outcomes).toEqual(['armor', 'armor', 'hit']);
  });

  test('invulnerability', () => {
    const { p2, struck } = shielded(invulnerable());
    struck();
    expect(p2.health).toBe(1000);
  });

  test('invulnerability to throws', () => {
    const { struck } = shielded(invulnerable({ against: 'throw' }), thrower({ damage: 10 }));
    expect(ofType(struck(800), 'throw')).toEqual([]);
  });

  test("a window, which counts the attachment's ticks", () => {
    const { p2, struck } = shielded(invulnerable({ window: [0, 20] }));
    struck();
    struck();
    expect(p2.health).toBe(970);
  });

  test('a reversal', () => {
    const { p2, struck } = shielded(reversal());
    expect([ofType(struck(), 'reversal').length, p2.health]).toEqual([1, 1000]);
  });
});

describe('heldTicks', () => {
  function held(button, ...stretches) {
    const { match, p1 } = fight([[dummy], [dummy]], [-200, 200]);
    for (const [word, ticks] of stretches) run(match, ticks, [word]);
    let ticks = -1;
    p1.edit((self) => {
      ticks = self.heldTicks(button);
    });
    return ticks;
  }

  test.each(['Right', 'Left', 'Up', 'Down'])('counts %s', (name) => {
    expect(held(Input[name], [0, 3], [Input[name], 5])).toBe(5);
  });

  test('says how long a direction was held, on the tick of its release', () => {
    expect([1, 2].map((ticks) => held(Input.Right, [0, 3], [Input.Right, 5], [0, ticks]))).toEqual([5, 0]);
  });

  test('counts a direction through its diagonals', () => {
    expect(held(Input.Down, [Input.Down, 3], [Input.Down | Input.Left, 4])).toBe(7);
  });

  test('of several buttons, counts the one that is down', () => {
    expect(held(Input.LP | Input.MP, [0, 10], [Input.LP, 5])).toBe(5);
  });
});

describe('a name that is one typo from a known one gets a warning', () => {
  const showing = (event, options) => () =>
    character([{ id: 1000, components: { animationEvent: { event } } }], options);

  test.each([
    ['a standard animation', showing('launchd'), 'launched'],
    ['an event of the character', showing('slamed', { animationEvents: { slammed: 'jab' } }), 'slammed'],
    ['a sound', () => character([strike(1100, { sound: 'heavyHti' })]), 'heavyHit'],
    ['a spark', () => character([strike(1100, { spark: 'heavyhit' })]), 'heavyHit'],
    ["an impact's sound", () => thrower({ damage: 10, sound: 'trow' }), 'throw'],
  ])('%s', (_, define, meant) => {
    expect(complaints(define)).toMatch(new RegExp(`Did you mean \\\\?"${meant}`));
  });

  test("a name of the author's own gets none", () => {
    expect(complaints(() => character([strike(1100, { sound: 'kiai', spark: 'lightning' })]))).toBe('[]');
    expect(complaints(showing('suplexed'))).toBe('[]');
  });
});

test('armour against throws, which stops none, gets a warning', () => {
  const tank = () => character([{ id: 1000, addons: [armor({ against: 'throw' })] }]);
  expect(complaints(tank)).toMatch(/armour stops no throw.*invulnerable/);
});
