import { Base, roundRules } from 'statedef';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../src/files/decode.js';
import { PlayError, parseScript, ScriptError } from '../../src/replay/index.js';
import { character, strike, swing } from '../support/fixtures.js';
import { boxer, entries, spar } from './boxer.js';

/** One token for each tick, with repeats counted. */
const performed = (script, ticks, options) =>
  spar(script, { ticks, ...options })
    .ticks.slice(1)
    .map(({ inputs }) => `${inputs[0]} `)
    .join('')
    .replace(/(?<!\S)(\S+) (\1 )+/g, (run, token) => `${token}*${run.length / (token.length + 1)} `)
    .trim();

describe('notation', () => {
  test.each([
    ['2MK 5*8 236HP', 13, '2MK 5*8 2 3 6HP 5'],
    ['LP+LK', 2, '5LP+LK 5'],
    ['66', 3, '6 5 6'],
    ['22P', 3, '2 5 2LP'],
    ['PP KKK', 2, '5LP+MP 5LK+MK+HK'],
    ['360HK', 4, '6 2 4 8HK'],
    ['[4]6P', 41, '4*40 6LP'],
    ['23LK*2', 4, '2 3LK 2 3LK'],
    ['taunt*3 # 236P\n2', 4, '5Taunt*3 2'],
  ])('%j', (script, ticks, expected) => expect(performed(script, ticks)).toBe(expected));

  test("a charge lasts as long as the match's setting", () => {
    expect(performed('[4]6P', 6, { input: { charge: 5 } })).toBe('4*5 6LP');
  });

  test.each([
    ['236P', 1200],
    ['623P', 1210],
    ['[4]6P', 1220],
    ['236236P', 1230],
    ['360HK', 1240],
    ['66', Base.dashForward],
  ])('%s performs the command of that notation from either side', (script, state) => {
    const { p1, p2 } = spar(script, { p2: script, meter: 500, positions: [-150, 150] });
    expect(entries(p1, state)).toHaveLength(1);
    expect(entries(p2, state)).toEqual(entries(p1, state));
  });

  test('forward follows the facing across a side switch', () => {
    const { p1, p2 } = spar('9 until:landing until:control 5*10 236P');
    expect(p1.end.x).toBeGreaterThan(p2.end.x);
    expect(entries(p1, 1200)).toHaveLength(1);
  });
});

describe('as people save them', () => {
  const script = '2LK 5*8 # low\nLP+LK until:control\n236HP';
  const meaning = (text) => parseScript(text).map(({ text, place, ...token }) => token);
  const wide = Buffer.from(`\ufeff${script}`, 'utf16le');

  test.each([
    ['BOM', `\ufeff${script}`],
    ['CRLF', script.replaceAll('\n', '\r\n')],
    ['CR', script.replaceAll('\n', '\r')],
    ['UTF-16LE', decodeText(wide)],
    ['UTF-16BE', decodeText(Buffer.from(wide).swap16())],
    ['UTF-16 without a mark', decodeText(wide.subarray(2))],
    ['lower case', script.toLowerCase()],
    ['upper case', script.toUpperCase()],
    ['blank lines', `\n\n${script.replaceAll('\n', '\n \t\n')}\n\n`],
    ['spaces', script.replace(/[*+: ]/g, ' \t$&\u00a0')],
    ['full-width letters', script.replace('236HP', '２３６ＨＰ')],
  ])('%s', (_, text) => expect(meaning(text)).toEqual(meaning(script)));
});

test.each([
  ['5LP\r\n  5*3 2XK', /^p1:2:7: cannot read "2XK": "XK" is not a button/],
  ['\ufeff5*0', /^p1:1:1: .*a whole number from 1/],
  ['5*', /^p1:1:1: .*a whole number/],
  ['5*-1', /a whole number/],
  ['5*2*3', /more than one \*/],
  ['*3', /no input before/],
  ['2MK > 236P', /^p1:1:5: .*only spaces/],
  ['2MK, 236P', /only spaces/],
  ['LP contact', /written until:contact/],
  ['until:contcat', /Did you mean "contact"/],
  ['236*until:hit', /only one direction/],
  ['[4]', /repeat it/],
  ['5 5*99999999999999999999', /^p1:1:3: .*limit of 108000 ticks/],
])('%j is refused', (script, message) => {
  expect(() => spar(script)).toThrow(message);
  expect(() => spar(script)).toThrow(ScriptError);
});

describe('as players type them', () => {
  const adviceFor = (script) => {
    try {
      parseScript(script);
    } catch (error) {
      return /, as in (.*)$/.exec(error.message)?.[1];
    }
  };

  test.each([
    ['5LP, 5LP', '5LP until:control 5LP', ['Jab', 'Jab']],
    ['LP x3', 'LP until:control LP until:control LP', ['Jab', 'Jab', 'Jab']],
    ['cr.LK', '2LK', ['Low']],
    ['c.lk', '2LK', ['Low']],
    ['qcf+P', '236P', ['Rush']],
    ['dp+HP', '623HP', ['Upper']],
    ['qcfx2+P', '236236P', ['Super']],
    ['d, df, f+P', '236P', ['Rush']],
    ['↓↘→P', '236P', ['Rush']],
    ['5LP>236HP', '5LP until:contact 236HP', ['Jab', 'Rush']],
    ['st.LP xx qcf + HP', 'LP until:contact 236HP', ['Jab', 'Rush']],
    ['LP -> 236P', 'LP until:contact 236P', ['Jab', 'Rush']],
  ])('%j is answered with %j, which does what was meant', (typed, script, moves) => {
    expect(adviceFor(typed)).toBe(script);
    const { p1 } = spar(script, { meter: 500 });
    expect(p1.states.flatMap(({ id, name }) => (id >= 1100 && id < 1400 ? name : []))).toEqual(moves);
    expect(p1.combos.map(({ hits }) => hits)).toEqual([moves.length]);
  });

  test('a jump-in waits for the landing, and nonsense gets no advice', () => {
    expect(adviceFor('j.HK, 2MK')).toBe('8 until:airborne HK until:landing until:control 2MK');
    expect(adviceFor('2XK, 5LP')).toBeUndefined();
  });

  test('the limit counts the time of each charge', () => {
    // Each takes 41 ticks, so the 2,635th is the first beyond 108,000.
    expect(() => spar('[4]6 '.repeat(50_000))).toThrow(`p1:1:${2634 * 5 + 1}: the script is longer than the limit`);
    expect(() => spar('[4]6*300', { input: { charge: 600 } })).toThrow(ScriptError);
    expect(() => spar('', { p2: { reversal: '[4]6*5000' } })).toThrow(ScriptError);
  });
});

// A strike pressed on tick 1 connects on tick 4, is frozen on 5 to 12, and has its 12 ticks done after tick 20.
describe('waits', () => {
  test('until:control presses on the first free tick', () => {
    expect(entries(spar('LP until:control MP').p1, 1110)).toEqual([21]);
    expect(entries(spar('LP until:control MP', { distance: 400 }).p1, 1110)).toEqual([13]);
  });

  test.each([
    ['236P', 1200],
    ['236236P', 1230],
  ])('until:control starts %s early enough for its button to fall on the first free tick', (motion, state) => {
    expect(entries(spar(`MP until:control ${motion}`, { meter: 500 }).p1, state)).toEqual([21]);
  });

  test('until:control waits out the intro', () => {
    const trace = spar('until:control LP', { rules: roundRules() });
    expect(entries(trace.p1, 1100)).toHaveLength(1);
    expect(trace.refusals).toEqual([]);
  });

  test('until:contact cancels as the hitstop ends', () => {
    expect(entries(spar('LP until:contact 236P').p1, 1200)).toEqual([13]);
  });

  test("a press starts the count of contacts over, so a wait is not ended by the last move's", () => {
    expect(performed('LP until:control LP until:contact HK', 25)).toBe('5LP 5*19 5LP 5*3 5HK');
  });

  test('each wait takes one hit of a move of several', () => {
    const flurry = character([strike(1100, { hits: 2, delay: 3, hitstop: 2, pushback: 0 })], {
      animations: { jab: swing(3, 9, 3) },
      commands: [{ input: 'LP', to: 1100 }],
    });
    expect(performed('LP until:hit until:hit HK', 10, { teams: [[flurry], [boxer]] })).toBe('5LP 5*8 5HK');
  });

  test("a projectile's hit counts for its owner", () => {
    const trace = spar('214P until:hit LP', { distance: 300 });
    expect(entries(trace.p1, 1100)).toEqual([trace.p1.combos[0].from + 1]);
  });

  test('a direction can be held through a wait', () => {
    const trace = spar('MP', { p2: '1*until:struck 1*until:control LP' });
    expect(entries(trace.p2, Base.guardCrouching)).toEqual([4]);
    expect(entries(trace.p2, 1100)).toEqual([21 - 6]);
  });

  test('until:airborne and a state id', () => {
    const trace = spar(`8 until:airborne LK until:${Base.land} MK`);
    const pressed = (token) => trace.ticks.find(({ inputs }) => inputs[0] === token).tick;
    expect(pressed('5LK')).toBe(trace.ticks.findIndex(({ fighters }) => fighters[0].z > 0) + 1);
    expect(pressed('5MK')).toBe(entries(trace.p1, Base.land)[0] + 1);
  });

  test('a wait that never ends is an error with its place and the table', () => {
    expect(() => spar('LP until:block')).toThrow(PlayError);
    expect(() => spar('LP until:block')).toThrow(
      /^p1:1:4: until:block was still waiting 600 ticks after tick 1\n.*p2 hit for 30/s,
    );
  });
});

test("frame data's j. is answered with a script that jumps", () => {
  expect(() => parseScript('j.2hk')).toThrow('jump first, as in 8 until:airborne 2HK');
});
