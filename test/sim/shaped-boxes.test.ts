import {
  after,
  attack,
  Base,
  boxes,
  defineModule,
  defineProjectile,
  defineState,
  deriveCharacter,
  Input,
  sceneOf,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import { fight, thrower } from '../faults/arena.js';
import { BODY, character, duel, dummy, FIST, inState, jab, ofType, run, strike } from '../support/fixtures.js';

const shown = (match, id = 0) => sceneOf(match).actors.find((actor) => actor.id === id);
const withModule = (options, hero = dummy) =>
  deriveCharacter(hero, { modules: [defineModule({ name: 'extra', ...options })] });

describe('boxes', () => {
  test("take the place of the frame's while they apply, with their edges in any order", () => {
    const addons = [boxes({ hurt: [[(self) => self.stateTime, 50, -10, 0]], window: [1, 2] }), after(4, Base.idle)];
    const { match } = inState([{ id: 1000, addons }]);
    const hurt = Array.from({ length: 5 }, () => run(match, 1) && shown(match).hurt);
    expect(hurt).toEqual([BODY, [[-10, 0, 1, 50]], [[-10, 0, 2, 50]], BODY, BODY]);
  });

  test('without a hurt box, nothing hits', () => {
    const { match, p2 } = jab({}, withModule({ addons: [boxes({ hurt: [] })] }));
    run(match, 20);
    expect(p2.health).toBe(1000);
  });

  test.each([
    [1, 1000],
    [2, 970],
  ])("a module's scale of %i leaves an enemy at 120 pixels %i health", (scale, health) => {
    const giant = withModule({ addons: [boxes({ scale: () => scale })] }, character([strike(1100)]));
    const { match, p1, p2 } = duel(giant, dummy, { positions: [0, 120] });
    p1.changeState(1100);
    run(match, 4);
    expect([p2.health, shown(match).hit]).toEqual([health, [FIST[0].map((edge) => edge * scale)]]);
  });

  const beam = {
    id: 1000,
    type: 'attack',
    addons: [boxes({ hit: [[0, 200, (self) => self.distance, 210]] }), attack({ damage: 1 })],
  };

  test('see the enemy where this tick has moved it, stay while frozen, and are in a snapshot', () => {
    const { match, p1, p2 } = inState([beam]);
    run(match, 2, [0, Input.Left]);
    const saved = match.save();
    p1.slow(0, 5);
    run(match, 2, [0, Input.Left]);
    expect([shown(match).hit[0][2], p2.x]).toEqual([895, 890]);
    run(match, 9, [0, Input.Left]);
    match.load(saved);
    expect([shown(match).hit[0][2], p2.isThreatened(0)]).toEqual([895, true]);
  });

  test('count as the hit boxes that an attack needs, and are checked', () => {
    expect(character([{ ...beam, components: { animation: 'idle' } }]).warnings).toEqual([]);
    const refused = (options) => () => character([{ id: 1, addons: [boxes(options)] }]);
    expect(refused({ hit: [[1, 2, 3]] })).toThrow('boxes.hit[0]: must be [x0, z0, x1, z1]');
    expect(refused({ window: [0, 1] })).toThrow('boxes: needs hit, hurt or scale');
    expect(character([{ id: 1, addons: [boxes({ hit: FIST })] }]).warnings[0].message).toContain('has no attack');
    const { match } = inState([{ id: 1000, addons: [boxes({ hurt: [[0, 0, () => Number.NaN, 1]] })] }]);
    expect(() => match.step()).toThrow(/state 1000.*a box's edge must be a number/);
  });
});

describe('two hit boxes that meet', () => {
  const catches = (more = () => {}) => ({
    meetingHit(_self, hit) {
      hit.outcome = 'reversal';
      more(hit);
    },
  });
  const trade = (first, second = {}, positions = [-25, 25]) => {
    const [a, b] = [first, second].map((options) => withModule(options, character([strike(1100)])));
    const game = duel(a, b, { positions });
    game.p1.changeState(1100);
    game.p2.changeState(1100);
    const events = run(game.match, 40);
    return [game.p1.health, game.p2.health, ofType(events, 'clash').map(({ actor }) => actor)];
  };

  test('pass through each other unless a hook answers', () => {
    expect(trade({ meetingHit() {} })).toEqual([970, 970, []]);
  });

  test("spend the attack that is caught, and leave the catcher's", () => {
    expect(trade(catches())).toEqual([1000, 970, [0]]);
    expect(trade(catches(), catches())).toEqual([1000, 1000, [1, 0]]);
  });

  test('do not meet when they only touch', () => {
    expect(trade(catches(), {}, [-55, 55])).toEqual([1000, 1000, []]);
    expect(trade(catches(), {}, [-55, 54])).toEqual([1000, 1000, [0]]);
  });

  test('let a swing send a projectile back', () => {
    const addons = [boxes({ hit: [[-5, 30, 5, 40]] }), attack({ damage: 50 })];
    const shot = defineProjectile({
      name: 'Shot',
      states: [defineState({ id: 0, type: 'attack', components: { moveX: { speed: 10 } }, addons })],
    });
    const batter = withModule(
      catches((hit) => Object.assign(hit, { reflect: true })),
      character([strike(1100)]),
    );
    const { match, p1, p2 } = duel(batter, character([], { uses: [shot] }), { positions: [0, 90] });
    p2.edit((self) => self.spawn(shot));
    p1.changeState(1100);
    expect(ofType(run(match, 40), 'reflect')).toHaveLength(1);
    expect([p1.health, p2.health]).toEqual([1000, 950]);
  });

  test("are all that the hook gets, also while a throw's blow lands elsewhere", () => {
    const met = [];
    const spy = withModule({ meetingHit: (_self, hit) => met.push(hit.attribute) }, character([strike(1100)]));
    const { match, p1 } = fight(
      [
        [thrower({ damage: 50 }, { tick: 1 }), spy],
        [spy, spy],
      ],
      [-25, -100, 25, -200],
    );
    p1.changeState(800);
    for (const id of [1, 3]) match.fighters[id].changeState(1100);
    run(match, 10);
    expect([match.fighters[2].health, met]).toEqual([950, ['strike', 'strike', 'strike', 'strike']]);
  });

  test('can only be caught or missed', () => {
    const strikes = { meetingHit: (_self, hit) => Object.assign(hit, { outcome: 'hit' }) };
    expect(() => trade(strikes)).toThrow("where two hit boxes meet, the outcome is 'miss' or 'reversal'");
  });
});
