import { createCpu, formatReplay, Input, parseReplay, playReplay, recordReplay } from 'statedef';
import { dojo, harbor, rook, vesper } from 'statedef/roster';
import { describe, expect, test } from 'vitest';
import { rush } from '../../game/rush.js';
import bundled from '../../game.js';
import { Draft } from '../../src/game/play/draft.js';
import { afterContinue, afterWin, choicesOf, planOfRung, startRun } from '../../src/game/play/ladder.js';
import { moveListOf, spell } from '../../src/game/play/move-list.js';
import { choiceOf, planOfChoices } from '../../src/game/play/online.js';
import { outcomeOf } from '../../src/game/play/outcome.js';
import { matchOf, pickOf, planOf, soloPlan } from '../../src/game/play/plan.js';
import { contentOf, systemsOf } from '../../src/game/play/systems.js';
import { character, strike } from '../support/fixtures.js';

const systems = systemsOf(bundled);
const [game] = systems;
const fightsIn = (rung) => [rung, ...rung.next.flatMap(fightsIn)];
const CONTENT = contentOf(systems);
const duel = (changes = {}) => planOf(game, changes);
const looks = (plan) => plan.teams.flat().map(({ character, outfit }) => `${character.name} ${outfit}`);

describe('picking fighters', () => {
  test('two players pick at once, and the second to take the same fighter gets the other outfit', () => {
    const draft = new Draft(duel({ controllers: [[0], [1]] }));
    draft.changeCharacter(draft.current(1), 1);
    draft.lock(draft.current(1));
    expect(draft.isDone).toBe(false);
    draft.lock(draft.current(0));
    expect(draft.isDone).toBe(true);
    expect(looks(draft.result)).toEqual(['Rook frost', 'Rook ember']);
  });

  test('a lone player picks their own fighter first, from either side, and can take picks back', () => {
    const draft = new Draft(duel({ controllers: [['hard'], [0]] }));
    expect(draft.current(undefined).side).toBe(1);
    draft.lock(draft.current(undefined));
    expect(draft.current(undefined).side).toBe(0);
    expect([draft.undo(undefined), draft.undo(undefined)]).toEqual([true, false]);
  });
});

describe('the ladder', () => {
  test('every fight can be set up for every hero, with someone to play each side', () => {
    for (const hero of [pickOf(rook), pickOf(vesper, 1)]) {
      const run = startRun(game, hero);
      for (const rung of fightsIn(run.ladder)) {
        const plan = planOfRung(run, rung);
        expect(matchOf(plan).playerCount, rung.title).toBe(plan.controllers.flat().length);
        expect(new Set(looks(plan)).size, rung.title).toBe(looks(plan).length);
        expect(CONTENT).toEqual(expect.arrayContaining([...rung.enemies, rung.stage]));
      }
    }
  });

  test('every path is four fights long', () => {
    const lengths = (path) => {
      const choices = choicesOf({ ...startRun(game, pickOf(rook)), path });
      return choices.length === 0 ? [path.length] : choices.flatMap((rung) => lengths([...path, rung]));
    };
    expect(lengths([])).toEqual([4, 4, 4, 4]);
  });

  test('a win scores by health, time and level, and a continue halves the score', () => {
    const match = { fighters: [{ health: 400 }], round: { timer: 50 * 60 } };
    const run = afterWin({ path: [{ level: 'hard' }], score: 100, continues: 0 }, match);
    expect(run.score).toBe(100 + 4 * (1000 + 400 + 500));
    expect(afterContinue(run)).toMatchObject({ score: 3850, continues: 1 });
  });
});

describe('move lists', () => {
  test.each([
    ['236P', '↓ ↘ → + P'],
    ['[4]6HP', 'hold ←, → + HP'],
    ['360P', '360 + P'],
    ['LP+LK', 'LP+LK'],
  ])('%s is spelled %s', (notation, spelled) => expect(spell(notation)).toBe(spelled));

  test('strengths share a line, follow-ups follow their move, and the super is last', () => {
    const list = moveListOf(game, rook);
    const at = list.findIndex(({ name }) => name === 'Ram');
    expect(list).toContainEqual({ name: 'Rising Tower', input: '→ ↓ ↘ + P', kind: 'move' });
    expect(list.slice(at + 1, at + 3)).toMatchObject(['Ladder', 'Breach'].map((name) => ({ name, kind: 'followUp' })));
    expect(list.at(-1)).toMatchObject({ name: 'Castle Breaker', kind: 'super' });
  });

  test('a new character needs nothing but its commands, and its plain normals are left out', () => {
    const commands = [
      { input: 'LP', to: 1000 },
      { input: '6HK', to: 1001 },
    ];
    const novice = character([strike(1000), strike(1001, {}, { name: 'Lunge' })], { commands });
    expect(moveListOf(game, novice)).toEqual([{ name: 'Lunge', input: '→ + HK', kind: 'move' }]);
  });

  test('every note is about something that exists', () => {
    for (const system of systems) {
      const names = [...CONTENT, ...moveListOf(system, rook), ...moveListOf(system, vesper)].map(({ name }) => name);
      expect(names).toEqual(expect.arrayContaining(Object.keys(system.notes)));
    }
  });
});

describe('online choices', () => {
  const host = choiceOf({ ...soloPlan(game, 'online'), stage: harbor, bestOf: 5 });
  const guest = choiceOf(soloPlan(game, 'online'));

  test("the host's stage and rounds count, and the guest gives way in a mirror match", () => {
    const plan = planOfChoices(systems, host, guest);
    expect([plan.stage.name, plan.bestOf, ...looks(plan)]).toEqual(['Harbor', 5, 'Rook ember', 'Rook frost']);
  });

  test.each([
    [{ character: 'Warlord' }, 'no character "Warlord"'],
    [{ outfit: 'constructor' }, 'no outfit "constructor"'],
    [{ stage: undefined }, 'no stage "undefined"'],
    [{ bestOf: '99' }, 'no best of "99"'],
  ])('%o is refused', (change, message) => {
    expect(() => planOfChoices(systems, { ...host, ...change }, guest)).toThrow(message);
  });
});

test('the result counts what each side did', () => {
  const match = matchOf(duel({ bestOf: 1 }), 1);
  const recorder = recordReplay(match);
  while (match.round.phase !== 'over') {
    const inputs = [Input.Right | (match.frame % 60 ? 0 : Input.HK), 0];
    match.step(inputs);
    recorder.record(inputs);
  }
  const { winner, tallies } = outcomeOf(duel(), recorder.replay());
  expect(winner).toBe(1);
  expect(tallies[0]).toMatchObject({ rounds: 1, combo: 1, throws: 0 });
  expect(tallies[0].damage).toBe(match.fighters[1].maxHealth);
  expect(tallies[1]).toEqual({ rounds: 0, damage: 0, combo: 0, counters: 0, throws: 0, blocks: 0 });
  expect(outcomeOf(duel(), recorder.replay(200), 'The other player left.').winner).toBe(0);
});

describe('the two systems', () => {
  /** Two hard CPUs to the end. Returns the names of the states that they entered, and the replay as a file gives it. */
  function playOut(system) {
    const match = matchOf(planOf(system), 1);
    const recorder = recordReplay(match);
    const characters = system.characters.map(system.equip);
    const cpus = [0, 1].map((player) => createCpu(match, { player, level: 'hard', characters }));
    const states = new Set();
    while (match.round.phase !== 'over') {
      const inputs = cpus.map((cpu) => cpu.input());
      match.step(inputs);
      recorder.record(inputs);
      for (const { stateName } of match.fighters) states.add(stateName);
    }
    return { states: [...states], checksum: match.checksum(), replay: parseReplay(formatReplay(recorder.replay())) };
  }

  function endOf(replay, content) {
    const player = playReplay(replay, content);
    player.seek(Number.POSITIVE_INFINITY);
    return [player.warnings, player.match.checksum()];
  }

  test('the default leaves the fighters as they are, so its replays need nothing but the roster', () => {
    expect([game.name, game.equip(rook) === rook, game.equip(vesper) === vesper]).toEqual(['Classic', true, true]);
    const { replay, checksum } = playOut(game);
    expect(endOf(replay, [rook, vesper, dojo])).toEqual([[], checksum]);
  });

  test('in the fast one the CPU uses the mechanics, and a replay finds the system again', () => {
    const { states, replay, checksum } = playOut(systems[1]);
    expect(states).toEqual(expect.arrayContaining(['Run', 'Air tech', 'Burst']));
    expect(endOf(replay, CONTENT)).toEqual([[], checksum]);
    expect(endOf(replay, [rush, rook, vesper, dojo])).toEqual([[], checksum]);
  });

  test("online, the host's system counts", () => {
    const [classic, fast] = systems.map((system) => choiceOf(soloPlan(system, 'online')));
    expect(planOfChoices(systems, fast, classic).game.name).toBe('Rush');
    expect(planOfChoices(systems, classic, fast).game.name).toBe('Classic');
  });
});

test('a theme may be dark behind the words, but not in them', () => {
  expect(bundled.with({ theme: { background: '#000000', accent: '#b02838' } }).theme.accent).toBe('#b02838');
  expect(() => bundled.with({ theme: { text: '#302010' } })).toThrow(/theme\.text.*#302010 is too dark to read/);
});
