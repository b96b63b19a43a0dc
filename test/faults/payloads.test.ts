import { after, Base, DefinitionError, defineGroup, defineSelector, defineState, Input } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, duel, dummy, run } from '../support/fixtures.js';
import { busy } from './arena.js';

const leaf = defineState({ id: 1000, payload: { speed: 1, power: 1 }, components: busy });
const selector = (id, to) => defineSelector({ id, branches: [{ when: () => true, to }], otherwise: Base.idle });
const strong = selector(1010, leaf.with({ power: 9 }));
const fast = (id) => ({ id, payload: { speed: 7 } });
const BOTH = { speed: 7, power: 9 };

function arriving(states, act, options = {}, matchOptions = {}) {
  const game = duel(character(states, options), dummy, matchOptions);
  act(game);
  let payload = null;
  game.p1.edit((self) => {
    payload = { ...self.payload };
  });
  return payload;
}

const calling = (states, hook) => arriving(states, ({ p1 }) => p1.edit(hook));

describe('a payload survives every way into its state', () => {
  describe.each(['changeState', 'tryState', 'pushState'])('%s', (method) => {
    test("merges with a selector's branch", () => {
      expect(calling([leaf, strong], (self) => self[method](1010, { speed: 7 }))).toEqual(BOTH);
      expect(calling([leaf, strong], (self) => self[method](fast(1010)))).toEqual(BOTH);
    });

    test("merges with its target's", () => {
      expect(calling([leaf], (self) => self[method](leaf.with({ power: 9 }), { speed: 7 }))).toEqual(BOTH);
    });

    test('refuses a misspelt key that a selector would pass on', () => {
      expect(() => calling([leaf, strong], (self) => self[method](1010, { sped: 7 }))).toThrow(/sped.*speed/s);
    });
  });

  test("another actor's changeState", () => {
    expect(arriving([leaf, strong], ({ p1 }) => p1.changeState(1010, { speed: 7 }))).toEqual(BOTH);
  });

  test('a command', () => {
    const commands = [{ input: 'LP', to: fast(1010) }];
    expect(arriving([leaf, strong], ({ match }) => match.step([Input.LP]), { commands })).toEqual(BOTH);
  });

  test('an addon', () => {
    const waiting = { id: 1020, addons: [after(1, fast(1010))] };
    const act = ({ match, p1 }) => {
      p1.changeState(1020);
      run(match, 3);
    };
    expect(arriving([leaf, strong, waiting], act)).toEqual(BOTH);
  });

  test('two selectors in a row', () => {
    expect(calling([leaf, strong, selector(1011, fast(1010))], (self) => self.changeState(1011))).toEqual(BOTH);
  });

  test("a group's initial state", () => {
    const group = defineGroup({ name: 'moves', states: [leaf], initial: leaf.with({ power: 9 }) });
    expect(calling([group], (self) => self.changeState(group))).toEqual({ speed: 1, power: 9 });
    expect(calling([group], (self) => self.changeState(group, { speed: 7 }))).toEqual(BOTH);
  });

  test('backTo', () => {
    const act = ({ p1 }) => {
      p1.changeState(leaf);
      p1.changeState(Base.idle);
      p1.edit((self) => self.backTo(leaf.with(BOTH)));
    };
    expect(arriving([leaf], act)).toEqual(BOTH);
  });

  test('a transition that travel takes', () => {
    const commands = [{ input: 'LP', to: leaf.with(BOTH) }];
    expect(arriving([leaf], ({ p1 }) => p1.edit((self) => self.travel(leaf)), { commands })).toEqual(BOTH);
  });

  test('the recovery from an error', () => {
    const broken = {
      id: 1020,
      onEnter: () => {
        throw new Error('broken');
      },
    };
    const act = ({ p1 }) => p1.changeState(1020);
    expect(arriving([leaf, broken], act, { recoveryState: leaf.with(BOTH) }, { onError: 'recover' })).toEqual(BOTH);
  });

  test("of two values for one key, a call's beats a branch's, which beats a target's", () => {
    expect(calling([leaf, strong], (self) => self.changeState(1010, { power: 5 })).power).toBe(5);
    expect(calling([leaf, strong], (self) => self.changeState({ id: 1010, payload: { power: 5 } })).power).toBe(9);
  });

  test('a key that only another branch takes is no mistake', () => {
    const either = defineSelector({ id: 1011, branches: [{ when: () => false, to: leaf }], otherwise: 1020 });
    expect(calling([leaf, either, { id: 1020 }], (self) => self.changeState(1011, { speed: 7 }))).toEqual({});
  });

  test('a misspelt key for a selector is refused with the character', () => {
    const commands = [{ input: 'LP', to: { id: 1010, payload: { sped: 7 } } }];
    expect(() => character([leaf, strong], { commands })).toThrow(DefinitionError);
  });
});
