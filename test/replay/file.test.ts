import fc from 'fast-check';
import {
  createMatch,
  defineRules,
  defineState,
  deriveCharacter,
  formatReplay,
  Input,
  parseReplay,
  playReplay,
  ReplayError,
  recordReplay,
  roundRules,
} from 'statedef';
import { describe, expect, test } from 'vitest';
import { verifyReplay } from '../../src/replay/index.js';
import { character, field, strike } from '../support/fixtures.js';
import { boxer, spar } from './boxer.js';

const reopened = (replay) => parseReplay(formatReplay(replay));
const text = formatReplay(
  spar('LP 5*70 2LK 236P', { p2: '4*30', rules: roundRules({ bestOf: 1 }), meter: 7 }).replay(),
);

function recorded(options, inputs) {
  const match = createMatch({ stage: field, teams: [[boxer], [boxer]], ...options });
  const recorder = recordReplay(match);
  const checksums = [match.checksum()];
  for (const words of inputs) {
    match.step(words);
    recorder.record(words);
    checksums.push(match.checksum());
  }
  return { match, recorder, checksums };
}

const mashing = (ticks, players = 2) =>
  fc.sample(fc.array(fc.integer({ min: 0, max: 8191 }), { minLength: players, maxLength: players }), {
    numRuns: ticks,
    seed: 3,
  });

describe('a replay carries everything that affects the result', () => {
  const dressed = character([], { name: 'A "b" #1 + é\n', outfits: { plain: {}, 'red one': {} } });

  test('every setting, at other than its default', () => {
    const options = {
      teams: [[boxer, { character: dressed, outfit: 'red one' }], [boxer], [boxer]],
      seed: -12345,
      positions: [-33.125, 80, 1e-7],
      rules: roundRules({ bestOf: 5, seconds: 7 }),
      teamMode: 'tag',
      capacity: 9,
      onError: 'recover',
      input: { buffer: 7, motionGap: 4, charge: 9, chordGap: 0, opposites: 'lastWins' },
      combat: { scaling: [1, 0.25], juggleLimit: 1 },
    };
    const { match, recorder } = recorded(options, mashing(700, 3));
    const usual = recorded({}, []).match.setup;
    for (const key of Object.keys(match.setup).filter((key) => key !== 'stage'))
      expect(match.setup[key]).not.toEqual(usual[key]);
    expect(reopened(recorder.replay())).toEqual(recorder.replay());
    const player = playReplay(reopened(recorder.replay()), [boxer, dressed, field]);
    player.seek(700);
    expect(player.match.setup).toEqual(match.setup);
    expect([player.match.checksum(), player.warnings, player.divergence]).toEqual([match.checksum(), [], undefined]);
  });

  test('the seed decides what self.random gives', () => {
    const lucky = character([strike(1100, { damage: (self) => 1 + Math.floor(self.random() * 500) })], {
      commands: [{ input: 'LP', to: 1100 }],
    });
    const saved = formatReplay(spar('LP', { teams: [[lucky], [boxer]], seed: 5 }).replay());
    expect(verifyReplay(parseReplay(saved), [lucky, boxer]).divergence).toBeUndefined();
    expect(verifyReplay(parseReplay(saved.replace('seed 5', 'seed 6')), [lucky, boxer]).divergence.message).toMatch(
      /health/,
    );
  });

  test('starting health and meter', () => {
    const trace = spar('236236P', { meter: [500, 3], health: [1000, 250] });
    expect(trace.p2.end.health).toBe(50);
    expect(verifyReplay(reopened(trace.replay()), [boxer])).toMatchObject({ checksum: trace.match.checksum() });
  });

  test("rules of one's own, by name and settings", () => {
    const rules = (limit) =>
      defineRules({ name: 'Sudden death', settings: { limit }, states: [defineState({ id: 0 })] });
    const replay = reopened(spar('LP', { rules: rules(2) }).replay());
    expect(playReplay(replay, [boxer, rules(1), rules(2)]).match.setup.rules.settings).toEqual({ limit: 2 });
    expect(() => playReplay(replay, [boxer, rules(1)])).toThrow(/with the settings {"limit":2}/);
    expect(() => playReplay(replay, [boxer])).toThrow(/needs the rules "Sudden death"/);
  });
});

describe('recording', () => {
  test('follows a rollback, and can stop at a confirmed tick', () => {
    const inputs = mashing(1500);
    const { match, recorder } = recorded({}, inputs.slice(0, 55));
    const snapshot = match.save();
    for (const [from, to] of [
      [1000, 1010],
      [55, 1500],
    ]) {
      match.load(snapshot);
      for (const words of inputs.slice(from, to)) {
        match.step(words);
        recorder.record(words);
      }
    }
    const straight = recorded({}, inputs);
    expect(recorder.replay()).toEqual(straight.recorder.replay());
    expect(verifyReplay(reopened(recorder.replay(130)), [boxer, field]).checksum).toBe(straight.checksums[130]);
  });

  test('refuses a late start, a missed step and namesakes', () => {
    const { match, recorder } = recorded({}, [[Input.LP]]);
    expect(() => recordReplay(match)).toThrow(/before the first step/);
    match.step();
    match.step();
    expect(() => recorder.record([])).toThrow(/after every step/);
    expect(() => recorded({ teams: [[character()], [character()]] }, []).recorder.replay()).toThrow(/named "Tester"/);
  });

  test('of no ticks', () => expect(reopened(recorded({}, []).recorder.replay()).ticks).toBe(0));
});

describe('playback', () => {
  test('seeks to any tick in any order', () => {
    const { recorder, checksums } = recorded({ rules: roundRules({ seconds: 5 }) }, mashing(1000));
    const player = playReplay(recorder.replay(), [boxer, field]);
    for (const tick of [500, 499, 120, 0, 1000, 999, ...fc.sample(fc.nat(1000), { seed: 1, numRuns: 40 })]) {
      player.seek(tick);
      expect(player.match.checksum()).toBe(checksums[tick]);
    }
    player.seek(5000);
    expect([player.match.frame, player.step(), player.divergence]).toEqual([1000, false, undefined]);
  });

  test('a seek among ticks already played simulates under two seconds', () => {
    const player = playReplay(recorded({}, mashing(1000)).recorder.replay(), [boxer, field]);
    player.seek(1000);
    const frames = [];
    player.match.observe(({ frame }) => frames.push(frame));
    player.seek(0);
    player.seek(950);
    expect(Math.min(...frames)).toBeGreaterThan(950 - 120);
    expect(frames).not.toEqual([]);
  });

  test('changed content is a warning, and the first tick that differs is reported', () => {
    const hitter = (damage) => character([strike(1100, { damage })], { commands: [{ input: 'LP', to: 1100 }] });
    const replay = reopened(spar('5*70 LP 5*200', { teams: [[hitter(30)], [boxer]] }).replay());
    const { warnings, divergence, table } = verifyReplay(replay, [hitter(40), boxer]);
    expect(warnings).toEqual(['character Tester has changed since the replay was recorded']);
    expect(divergence.message).toBe(
      'tick 74, fighter 1 (Tester): meter is 40, recorded 30; fighter 2 (Boxer): health is 960, recorded 970; meter is 20, recorded 15',
    );
    expect(table).toMatch(/^> +74 .*p2 hit for 40/m);

    const harmless = verifyReplay(replay, [hitter(30), deriveCharacter(boxer, { name: 'Boxer', maxMeter: 2000 })]);
    expect(harmless).toMatchObject({ warnings: [expect.stringContaining('Boxer')], divergence: undefined });
  });

  test('missing content and an impossible setup are named', () => {
    expect(() => playReplay(parseReplay(text), [character()])).toThrow(
      'needs the character "Boxer", and was given "Tester"',
    );
    expect(() => playReplay(parseReplay(text.replace('capacity 256', 'capacity 1e9')), [boxer])).toThrow(ReplayError);
  });
});

describe('as people save it', () => {
  const wide = Buffer.from(`\ufeff${text}`, 'utf16le');

  test.each([
    ['BOM', `\ufeff${text}`],
    ['BOM in bytes', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', wide],
    ['UTF-16BE', Buffer.from(wide).swap16()],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['upper case', text.toUpperCase()],
    ['lower case', text.toLowerCase()],
    ['blank lines and comments', `\n# mine\n${text.replaceAll('\n', ' # note\n \n')}# done`],
    ['spaces', text.replace(/^|$|\+| (?=\d)/gm, ' \t$& ')],
    ['no last line end', text.trimEnd()],
    ['a comment in a code page', Buffer.from(`# café\n${text}`, 'latin1')],
  ])('%s', (_, source) => {
    expect(verifyReplay(parseReplay(source), [boxer])).toEqual(verifyReplay(parseReplay(text), [boxer]));
  });
});

describe('a bad file', () => {
  test.each([
    ['', /^f:1:1: this is not a replay/],
    ['{"ticks": 3}', /not a replay/],
    ['statedef replay 3\nnew things', /version 3, and this statedef reads up to 2/],
    [text.replace('replay 2', 'replay 0'), /^f:1:17: expected a whole number from 1 to 2/],
    [text.replace(/after \d+/, 'after 2160001'), /limit of 2160000 ticks/],
    [text + ' '.repeat(48 * 2 ** 20), /limit of 48 MB/],
    [text.replace('1 LP Right', '1 LP+XP Right'), /^f:\d+:6: expected an input .* "XP"/],
    [text.replace('1 LP Right', '1 LP'), /:5: expected an input .* the end of the line/],
    [text.replace('1 LP Right', '1 LP Right -'), /:12: expected the end of the line/],
    [text.replace('at 1 p2', 'at 2 p2'), /expected 1, but found "2"/],
    [text.replace(/after \d+/, 'after 9000'), /lines are missing/],
    [text.replace('seed 0\n', ''), /no "seed" line/],
    [text.replace('seed 0\n', 'seed 0\nseed 1\n'), /seed is given twice/],
    [text.replace('seed 0', 'seed NaN'), /expected a number/],
    [text.replace('"Plain"', 'Plain'), /^f:3:7: expected a name in double quotes/],
    [Buffer.from(text.replace('Plain', 'Café'), 'latin1'), /save the file as UTF-8/],
    [text.replace('at 1 p2', 'at 1 p3'), /expected round or stage or p1 or p2, but found "p3"/],
    [text.replace('-15 health', '-15 helth'), /expected a field such as state, x or health, but found "helth"/],
    [text.replace('-15 health', '-15 health 5 health'), /p1 health is given twice for tick 1/],
    [text.replace('-15 health 1000', '-15 health 1,000'), /expected a number, but found "1,000"/],
    [text + text, /expected a number of ticks, "at" or "check"/],
  ])('is refused with the cause: %#', (source, message) => expect(() => parseReplay(source, 'f')).toThrow(message));

  test('is refused wherever it was cut', () => {
    for (let length = 'statedef replay'.length; length < text.trimEnd().length; length++) {
      expect(() => parseReplay(text.slice(0, length))).toThrow(/truncated/);
    }
  });

  test('either plays or gives a ReplayError, whichever word is damaged', () => {
    const words = formatReplay(spar('214P', { meter: 7 }).replay()).split(/(\s+)/);
    for (let i = 0; i < words.length; i += 2) {
      for (const damage of ['', '-1', '1e99', '0.5', '"', '"__proto__"', 'end', '0']) {
        try {
          verifyReplay(parseReplay(words.with(i, damage).join('')), [boxer]);
        } catch (error) {
          expect(error, `${words[i]} as ${damage}`).toBeInstanceOf(ReplayError);
        }
      }
    }
  });
});
