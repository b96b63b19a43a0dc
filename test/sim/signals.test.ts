import { after, at, Base, createMatch, defineAttachment, defineState, Input, sceneOf } from 'statedef';
import { describe, expect, test } from 'vitest';
import { character, duel, dummy, entered, field, inState, ofType, perform, run, strike } from '../support/fixtures.js';
import { runWithRollback } from '../support/rollback.js';
import { mark, marking, trail } from '../support/trail.js';

describe('what a state holds is released on every way out', () => {
  const glow = defineAttachment({ name: 'Glow', states: [defineState({ id: 0 })] });
  const charge = (more) => ({
    id: 1000,
    uses: [glow],
    components: { control: false },
    onEnter: (self) => {
      self.startEffect('afterImage');
      self.startEffect('charge');
      self.attach(glow, { tied: true });
      self.delay(20, 'ready');
    },
    ...more,
  });

  test.each([
    ['an addon', { addons: [after(3, Base.idle)] }, false],
    ['a hit', {}, true],
    ['an error', { addons: [at(3, () => JSON.parse('{'))] }, false],
    ['an error in its exit hook', { addons: [after(3, 1001)], onExit: () => JSON.parse('{') }, false],
    ['a hit while it is interrupted', { addons: [at(1, (self) => self.pushState(1001))] }, true],
  ])('by %s', (_, more, hit) => {
    const { match, p1, p2 } = duel(character([charge(more), { id: 1001 }]), character([strike(1100)]), {
      onError: 'recover',
    });
    p1.changeState(1000);
    if (hit) p2.changeState(1100);
    const effects = () => sceneOf(match).actors.at(-1).effects;
    expect([effects(), p1.has(glow)]).toEqual([['afterImage', 'charge'], true]);
    const events = runWithRollback(match, 40);
    expect(ofType(events, 'effectStop').map(({ name }) => name)).toEqual(['afterImage', 'charge']);
    expect([effects(), p1.has(glow), ofType(events, 'signal')]).toEqual([[], false, []]);
  });

  test('a delay that runs out raises its signal', () => {
    const { match } = inState([charge({ on: { ready: 1001 } }), { id: 1001 }]);
    expect(ofType(runWithRollback(match, 25), 'state')).toMatchObject([
      { frame: 21, to: 1001, cause: 'signal', name: 'ready' },
    ]);
  });
});

describe('named events', () => {
  const on = { hitLanded: mark(1), hitTaken: mark(2), hitBlocked: mark(3), guarded: mark(4) };

  test.each([
    [0, [1, 2]],
    [Input.Right | Input.Down, [3, 4]],
  ])('tell both sides of a contact', (word, expected) => {
    const fighter = character([strike(1100)], { on, ...marking });
    const { match, p1, p2 } = duel(fighter, fighter);
    p1.changeState(1100);
    runWithRollback(match, 6, [0, word]);
    expect([p1.get(trail), p2.get(trail)]).toEqual(expected);
  });

  test('a change on hitTaken replaces the reaction', () => {
    const { match, p1, p2 } = duel(
      character([strike(1100)]),
      character([{ id: 1000, on: { hitTaken: 1001 } }, { id: 1001 }]),
    );
    p1.changeState(1100);
    p2.changeState(1000);
    expect([entered(runWithRollback(match, 6), 1), p2.health]).toEqual([[1001], 970]);
  });

  test("an author's signal reaches another actor, and observers get every change with its cause", () => {
    const caller = character([strike(1100, {}, { addons: [at(1, (self) => self.enemy.signal('taunted'))] })], {
      commands: [{ input: 'LP', to: 1100 }],
    });
    const { match } = duel(caller, character([{ id: 1000 }], { on: { taunted: 1000 } }));
    const seen = [];
    const stop = match.observe(({ type, to, cause, name }) => type === 'state' && seen.push([to, cause, name]));
    perform(match, 'LP 5*21');
    stop();
    run(match, 30);
    expect(seen).toEqual([
      [1100, 'command', 'LP'],
      [1000, 'signal', 'taunted'],
      [Base.hitStanding, 'hit', 'hit'],
      [Base.idle, 'addon', 'onAnimationEnd'],
    ]);
  });
});

test('a handler, and an attachment that listens in, know whom the attack struck, the closest first', () => {
  const note = (self) => self.set(trail, self.get(trail) * 10 + self.struck.id);
  const thorns = defineAttachment({
    name: 'Thorns',
    states: [defineState({ id: 0, on: { hitLanded: (self) => self.struck.damage(5) } })],
  });
  const puncher = character([strike(1100, {}, { on: { hitLanded: note } })], { ...marking, uses: [thorns] });
  const match = createMatch({ stage: field, teams: [[puncher], [dummy, dummy]], positions: [0, 60, 40] });
  const [p1, far, near] = match.fighters;
  p1.attach(thorns);
  p1.changeState(1100);
  runWithRollback(match, 5);
  expect([p1.get(trail), far.health, near.health]).toEqual([21, 965, 965]);
});

test('landed is raised once for each landing, before the trigger', () => {
  const note = (self) => self.set(trail, self.get(trail) * 100 + self.stateId);
  const { match, p1 } = duel(character([], { on: { landed: note }, ...marking }));
  perform(match, '8 5*60 7 5*60');
  expect(p1.get(trail)).toBe(Base.jump * 100 + Base.jumpBack);
});
