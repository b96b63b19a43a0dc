import { readFileSync } from 'node:fs';
import { after, Base, defineModule, deriveCharacter, formatReplay, parseReplay, roundRules, spawn } from 'statedef';
import { describe, expect, test } from 'vitest';
import { VERSION } from '../../src/math/version.js';
import { partlyChecked, play, reviewReplay, updateReplay } from '../../src/replay/index.js';
import { content as oldContent } from '../fixtures/replay-v1.content.js';
import { character, strike, swing } from '../support/fixtures.js';
import { bolt } from './boxer.js';

/** Its jab has startup 4, lasts 12 ticks, freezes both for 8 and stuns for 14. */
function hero({ attack = {}, jab = swing(3, 2, 7), shot = 2, when, ...options } = {}) {
  const shoot = {
    id: 1300,
    name: 'Shoot',
    components: { control: false },
    addons: [spawn(shot, bolt), after(10, Base.idle)],
  };
  return character([strike(1100, { hitstop: 8, hitstun: 14, ...attack }, { name: 'Jab' }), shoot], {
    name: 'Hero',
    animations: { jab },
    commands: [
      { input: 'LP', to: 1100, when },
      { input: 'MP', to: 1300 },
    ],
    ...options,
  });
}

const bag = deriveCharacter(hero(), { name: 'Bag' });
const recorded = (options, own = {}) =>
  play({ teams: [[hero(own)], [bag]], ticks: 80, syncTest: false, ...options }).replay();
const update = (replay, changes, text = formatReplay(replay)) =>
  updateReplay(text, parseReplay(text), [hero(changes), bag]);

describe('a failure is told in the names that the author gave', () => {
  const far = { p1: 'LP', distance: 200 };
  const SHORT = [[15, 20, 16, 70]];

  test.each([
    [far, { jab: swing(3, 2, 8) }, "Hero's Jab", "Hero's Jab ended on tick 14, recorded 13"],
    [far, { jab: swing(3, 2, 6) }, "Hero's Jab", "Hero's Jab ended on tick 12, recorded 13"],
    [{ p1: 'LP' }, { jab: swing(4, 2, 6) }, "Hero's Jab", "Hero's Jab connected on tick 5, recorded 4"],
    [{ p1: 'LP' }, { jab: swing(2, 2, 8) }, "Hero's Jab", "Hero's Jab hit on tick 3, recorded 4"],
    [{ p1: 'LP' }, { attack: { damage: 31 } }, "Hero's Jab", "Hero's Jab dealt 31 on tick 4, recorded 30"],
    [
      { p1: 'LP' },
      { attack: { hitstun: 15 } },
      "Hero's Jab",
      "Bag's Hit standing after Hero's Jab ended on tick 28, recorded 27",
    ],
    [
      { p1: 'LP' },
      { attack: { hitstop: 9 } },
      "Hero's Jab",
      "Bag began to move after Hero's Jab on tick 14, recorded 13",
    ],
    [
      { p1: 'LP' },
      { attack: { launch: { z: 9 } } },
      "Hero's Jab",
      "Hero's Jab put Bag in Launched on tick 4, recorded Hit standing",
    ],
    [
      { p1: 'LP', distance: 50 },
      { jab: swing(3, 2, 7, SHORT) },
      "Hero's Jab",
      "Hero's Jab missed on tick 4, where it put Bag in Hit standing",
    ],
    [
      { p1: 'LP', distance: 90 },
      { jab: swing(3, 2, 7, [[15, 20, 99, 70]]) },
      "Hero's Jab",
      "Hero's Jab hit on tick 4, but not in the recording",
    ],
    [
      { p1: '5 LP' },
      { when: () => false },
      "Hero's Jab",
      "Hero's Jab did not come out on tick 2, as it did in the recording",
    ],
    [{ ...far, p1: 'MP' }, { shot: 3 }, "Hero's Shoot", "Hero's Bolt appeared on tick 4, recorded 3"],
    [
      { p1: '4*9' },
      { mobility: { walkBack: 5 } },
      "Hero's Walk back",
      expect.stringMatching(/^Hero's Walk back reached x -20 on tick 1, recorded /),
    ],
    [far, { health: 900 }, "Hero's health", "Hero's health starts at 900, recorded 1000"],
  ])('%#: %4$s', (options, changes, cause, sentence) => {
    expect(reviewReplay(recorded(options), [hero(changes), bag]).finding).toMatchObject({ cause, sentence });
  });

  test("a counter hit's stun", () => {
    const replay = recorded({ p1: 'LP', p2: '5 LP' });
    const { finding } = reviewReplay(replay, [hero({ attack: { results: { counter: { extraStun: 3 } } } }), bag]);
    expect(finding.sentence).toBe("Bag's Hit standing after Hero's Jab (a counter hit) ended on tick 30, recorded 29");
  });

  test('with unchanged data it points to the hooks, or to the version that recorded it', () => {
    const replay = recorded({ p1: 'LP' }, { attack: { damage: () => 30 } });
    const notesOf = (one) => reviewReplay(one, [hero({ attack: { damage: () => 31 } }), bag]).finding.notes;
    expect(notesOf(replay)).toEqual([expect.stringMatching(/look at its hooks$/)]);
    expect(notesOf({ ...replay, recordedBy: '0.1.9' })).toEqual([
      expect.stringMatching(`statedef 0.1.9 recorded this, and this is ${VERSION}.*docs/upgrading.md`),
    ]);
    expect(notesOf({ ...replay, recordedBy: undefined, tracks: undefined })).toEqual([
      expect.stringMatching(/an earlier statedef.*docs\/upgrading.md/),
      expect.stringContaining('anywhere after tick 0'),
    ]);
  });
});

describe('an update', () => {
  const link = { p1: 'LP until:control LP', corner: 'p2', distance: 30 };
  const plus = (onHit) => ({ attack: { hitstun: undefined, onHit, pushback: 0 } });

  test('calls out a combo that now drops, and one that is new', () => {
    expect(update(recorded(link, plus(4)), plus(3)).alerts).toEqual([
      'the combo on Bag from tick 4 now drops after 1 of its 2 hits',
    ]);
    expect(update(recorded(link, plus(3)), plus(4)).alerts).toEqual([
      'the combo on Bag from tick 4 now has 2 hits, recorded 1',
    ]);
    expect(update(recorded(link, plus(4)), plus(5))).toMatchObject({ alerts: [], finding: { cause: "Hero's Jab" } });
  });

  test('calls out another winner, and does not take an earlier knockout for a drop', () => {
    const strong = { attack: { ...plus(4).attack, damage: 1000 } };
    expect(update(recorded(link, plus(4)), strong).alerts).toEqual(['Hero now wins, where nobody had']);
    const timed = {
      rules: roundRules({ bestOf: 1, seconds: 2 }),
      ticks: 500,
      p1: 'until:control LP',
      p2: 'until:struck until:control 6*20 LP',
    };
    expect(update(recorded(timed, { attack: { damage: 40 } }), { attack: { damage: 20 } }).alerts).toEqual([
      'Bag now wins, where Hero did',
    ]);
  });

  test('calls out a round that has another winner or none, although the replay goes on into the next', () => {
    const timed = {
      rules: roundRules({ bestOf: 3, seconds: 2 }),
      ticks: 480,
      p1: 'until:control LP',
      p2: 'until:struck until:control 6*20 LP',
    };
    const replay = recorded(timed, { attack: { damage: 40 } });
    expect(update(replay, { attack: { damage: 50 } }).alerts).toEqual([]);
    expect(update(replay, { attack: { damage: 20 } }).alerts).toEqual(['Bag now wins round 1, where Hero did']);
    const knockout = { rules: roundRules({ bestOf: 3 }), ticks: 480, p1: 'until:control LP' };
    expect(update(recorded(knockout, { attack: { damage: 1000 } }), { attack: { damage: 20 } }).alerts).toEqual([
      'Hero no longer wins round 1 by the end of the inputs',
    ]);
  });

  test('keeps every comment, the line ends and the inputs as they were typed', () => {
    const replay = recorded({ p1: 'LP', distance: 200 });
    const commented = (text) =>
      `# top\n${text}# bottom\n`
        .replace('seed 0', '\n# why this seed\nseed 0 # "lucky"')
        .replace(/fingerprint "character Hero" \w+/, '$& # mine')
        .replace('1 LP -', '1   lp -   # jab')
        .replace(/ {2}at 1 p1.*/, '# first\n$& # begins');
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    const source = commented(formatReplay(replay)).replace(/at 13 p1.*/, '$& # free here');
    const changes = { jab: swing(3, 2, 8) };
    const expected = commented(formatReplay(recorded({ p1: 'LP', distance: 200 }, changes))).replace(
      '  at 14',
      '# free here\n$&',
    );
    expect(update(replay, changes, crlf(source)).text).toBe(crlf(expected));
    expect(update(replay, changes, expected).text).toBe(expected);
    expect(() => update(replay, {}, `# caf\ufffd\n${source}`)).toThrow('save the file as UTF-8');
  });

  test('turns format 1 into what recording it today gives', () => {
    const source = readFileSync(new URL('../fixtures/replay-v1.replay', import.meta.url), 'utf8');
    const { text, finding } = updateReplay(source, parseReplay(source), oldContent);
    const [old, fresh] = [parseReplay(source), parseReplay(text)];
    expect([finding, partlyChecked(old), partlyChecked(fresh)]).toEqual([
      undefined,
      expect.stringContaining('only checkpoints'),
      undefined,
    ]);
    expect(fresh).toMatchObject(old);
    expect(text).toBe(formatReplay(fresh));
  });
});

test('a replay that ends in a tick which threw passes once that is mended, and says what it left unchecked', () => {
  const faulty = defineModule({ name: 'faulty', onTick: (self) => self.match.frame === 4 && self.damage(Number.NaN) });
  const teams = [[deriveCharacter(hero(), { name: 'Hero', modules: [faulty] })], [bag]];
  let attempt = parseReplay(formatReplay(recorded({ ticks: 0 })));
  try {
    play({ teams, p1: 'LP' });
  } catch (error) {
    attempt = parseReplay(formatReplay(error.attempt()));
  }
  expect(reviewReplay(attempt, teams.flat()).finding).toMatchObject({ tick: 4, isError: true });
  expect([reviewReplay(attempt, [hero(), bag]).finding, partlyChecked(attempt)]).toEqual([
    undefined,
    'it has no checks after tick 3',
  ]);
  expect(update(attempt, {}).text).toBe(formatReplay(recorded({ p1: 'LP', ticks: 4 })));
});
