import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { programOf } from '../../src/define/compile/program.js';
import { artChangesOf } from '../../src/edits/changes.js';
import { withSource } from '../../src/edits/record.js';
import { defineCharacter, withBoxes } from '../../src/index.js';

const [BODY, FIST, FOOT] = [
  [-9, 0, 9, 80],
  [10, 50, 55, 60],
  [10, 0, 40, 10],
];

/** A strip with a picture for each letter. A small letter is the capital's picture in other colours. */
const strip = (letters, more = {}) => ({
  frames: [...letters].map((letter, i) => {
    const outline = letter.toUpperCase();
    return { ticks: 5, sprite: `jab ${i}`, picture: `${outline.charCodeAt(0)}x80@9,80#${outline}#${letter}` };
  }),
  ...more,
});

/** Lays edits that were made for one version of an animation over another. */
function carry(edits, before, after, version = 2) {
  const art = before.frames.map(({ picture = '-' }) => picture.split('#')[0]);
  const jab = version === 2 ? withSource(edits, before) : { ...edits, art };
  const animations = withBoxes({ idle: { frames: [{ ticks: 1 }] }, jab: after }, { version, animations: { jab } });
  const sprites = Object.fromEntries(
    after.frames.map(({ sprite = 'none' }) => [
      sprite,
      { page: 0, x: 0, y: 0, width: 1, height: 1, anchorX: 0, anchorY: 0 },
    ]),
  );
  const sheet = { version: 1, pages: ['a.png'], sprites, animations: {} };
  const character = defineCharacter({ name: 'A', animations, art: { sheet, pages: ['a.png'] } });
  const { frames, loop } = animations.jab;
  return {
    frames,
    loop,
    /** Each frame's letter and ticks, and `!` for a hit box. */
    played: frames
      .map(({ picture, ticks, hit }) => `${picture?.at(-1) ?? ''}${ticks}${hit?.length ? '!' : ''}`)
      .join(' '),
    warning: artChangesOf(programOf(character)).join(),
  };
}

describe('edits stay with their pictures', () => {
  const edits = { hurt: [BODY], frames: { 0: { ticks: 1 }, 1: { ticks: 2, hit: [FIST] }, 2: { ticks: 3 } } };

  test.each([
    ['ABC', 'A1 B2! C3', /^$/],
    ['AXBC', 'A1 X5 B2! C3', /frame 1 is new/],
    ['XABCY', 'X5 A1 B2! C3 Y5', /frames 0, 4 are new/],
    ['BC', 'B2! C3', /an edited frame is gone \(ticks\)/],
    ['AC', 'A1 C3', /gone \(ticks, hit boxes\)/],
    ['ACX', 'A1 C3 X5', /frame 2 is new; an edited frame is gone/],
    ['CAB', 'C3 A1 B2!', /^$/],
    ['bca', 'b2! c3 a1', /^$/],
    ['AXC', 'A1 X2! C3', /frame 1 looks different/],
    ['ZYX', 'Z1 Y2! X3', /frames 0, 1, 2 look different/],
    // Of two that could be the redrawn one, it is the nearer in size.
    ['AZDC', 'A1 Z5 D2! C3', /frame 1 is new; the art's frame 2 looks different/],
  ])('when ABC becomes %s', (letters, played, warning) => {
    const result = carry(edits, strip('ABC'), strip(letters));
    expect(result.played).toBe(played);
    expect(result.warning).toMatch(warning);
    for (const { hurt } of result.frames) expect(hurt).toEqual([BODY]);
  });

  test.each([
    ['AXBC', 'A1 X5 B2! C3'],
    ['CAB', 'C3 A1 B2!'],
    ['BXY', 'B1 X2! Y3'],
  ])('also those of version 1, which know only sizes: %s', (letters, played) => {
    expect(carry(edits, strip('ABC'), strip(letters), 1).played).toBe(played);
  });

  test('a picture that shows twice keeps the edits of each place', () => {
    expect(carry(edits, strip('ABA'), strip('XABA')).played).toBe('X5 A1 B2! A3');
    expect(carry(edits, strip('ABA'), strip('ABX')).played).toBe('A1 B2! X3');
  });

  test.each([
    ['a dropped frame stays dropped, and an appended one shows', [0, 2], 'ABCX', 'A5 C5 X5'],
    ['also after a dropped last frame', [0, 1], 'ABCX', 'A5 B5 X5'],
    ['a repeat stays one', [0, 1, 1, 2], 'AXBC', 'A5 X5 B5 B5 C5'],
    ['drops and repeats take a new order', [0, 1, 1], 'BAC', 'B5 B5 A5'],
    ['a walk played backward gets the new steps', [2, 1, 0], 'ABXCY', 'Y5 C5 X5 B5 A5'],
    ['and loses the old ones', [2, 1, 0], 'AC', 'C5 A5'],
    ['an order of its own gets a new frame after its neighbour', [1, 0, 2], 'AXBC', 'B5 A5 X5 C5'],
    ['a pose stays one', [2], 'AXBC', 'C5'],
  ])('%s', (_, order, letters, played) => {
    expect(carry({ order }, strip('ABC'), strip(letters)).played).toBe(played);
  });

  test('but go by position, with a warning, in an animation of over 300 frames', () => {
    const { played, warning } = carry(edits, strip(`ABC${'D'.repeat(298)}`), strip(`XABC${'D'.repeat(298)}`));
    expect([played.slice(0, 12), warning]).toEqual(['X1 A2! B3 C5', expect.stringContaining('look different')]);
  });

  test('the loop stays on its picture', () => {
    expect(carry({ loop: 1 }, strip('ABC'), strip('XABC')).loop).toBe(2);
  });

  test("a new frame has its neighbour's hurt boxes where none are shared", () => {
    const { frames } = carry({ frames: { 0: { hurt: [BODY] }, 1: { hurt: [FOOT] } } }, strip('AB'), strip('XABY'));
    expect(frames.map(({ hurt }) => hurt)).toEqual([[BODY], [BODY], [FOOT], [FOOT]]);
  });

  test('through any shuffle with removals or additions', () => {
    const kept = fc.shuffledSubarray([...'ABCDEF'], { minLength: 1 });
    const grown = fc.shuffledSubarray([...'ABCDEFXYZ'], { minLength: 9 });
    const frames = Object.fromEntries([...'ABCDEF'].map((_, i) => [i, { ticks: 10 + i }]));
    const property = fc.property(fc.oneof(kept, grown), (letters) => {
      const wanted = letters.map((letter) => letter + (letter < 'X' ? 10 + 'ABCDEF'.indexOf(letter) : 5));
      expect(carry({ frames }, strip('ABCDEF'), strip(letters)).played).toBe(wanted.join(' '));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('a change in the source', () => {
  const typed = (strike = {}, more = {}) => ({
    frames: [
      { ticks: 3, hurt: [BODY] },
      { ticks: 2, hurt: [BODY], hit: [FIST], ...strike },
      { ticks: 7, hurt: [BODY] },
    ],
    ...more,
  });
  const [dragged, far] = [FIST.with(2, 65), FIST.with(2, 120)];
  const edit = (values) => ({ frames: { 1: values } });

  test.each([
    [
      { hit: [dragged] },
      { hit: [far] },
      "hit boxes of frame 1, the edit's [10, 50, 65, 60] hides the source's [10, 50, 120, 60]",
    ],
    [{ hit: [dragged] }, { hit: [] }, "hides the source's none"],
    [{ hit: [] }, { hit: [far] }, "the edit's none hides"],
    [{ hit: [dragged] }, { hitTags: ['tip'] }, `hides the source's [10, 50, 55, 60] "tip"`],
    [{ ticks: 4 }, { ticks: 9 }, "ticks of frame 1, the edit's 4 hides the source's 9"],
    [{ push: BODY }, { push: FOOT }, 'the pushbox of frame 1'],
    [{ reversal: [BODY] }, { reversal: [FOOT] }, 'the reversal boxes of frame 1'],
    [{ offset: [1, 0] }, { offset: [2, 0] }, 'the offset of frame 1'],
    [{ sockets: { hand: [1, 0] } }, { sockets: { hand: [2, 0] } }, 'the socket hand of frame 1'],
  ])('is reported where the edit %j hides it: %j', (edited, changed, warning) => {
    expect(carry(edit(edited), typed(), typed()).warning).toBe('');
    const result = carry(edit(edited), typed(), typed(changed));
    expect(result.frames[1]).toMatchObject(edited);
    expect(result.warning).toContain(warning);
  });

  test.each([
    ['another value', {}, { ticks: 9 }, { ticks: 9, hit: [dragged] }],
    ['a second box', {}, { hit: [FIST, FOOT], hitTags: ['', 'low'] }, { hit: [dragged, FOOT], hitTags: ['', 'low'] }],
    ['the same value', {}, { hit: [dragged] }, { hit: [dragged] }],
    ['a box that the edit left alone', { hit: [FIST, FOOT] }, { hit: [FIST, BODY] }, { hit: [dragged, BODY] }],
    ['the removal of such a box', { hit: [FIST, FOOT] }, { hit: [FIST] }, { hit: [dragged] }],
  ])('takes effect if it is %s', (_, before, after, result) => {
    const { frames, warning } = carry(
      edit({ hit: (before.hit ?? [FIST]).with(0, dragged) }),
      typed(before),
      typed(after),
    );
    expect([frames[1], warning]).toEqual([{ ticks: 2, hurt: [BODY], ...result }, '']);
  });

  test('is reported under an edit for every frame, of the loop, of the order, or in a dropped frame', () => {
    expect(carry({ ticks: 4 }, typed(), typed({ ticks: 9 })).warning).toContain('ticks of frame 1');
    expect(carry({ loop: true }, typed(), typed({}, { loop: 1 })).warning).toContain("hides the source's to frame 1");
    expect(carry({ loop: false }, strip('AB', { loop: true }), strip('AB', { loop: true })).warning).toBe('');
    expect(carry({ order: [1, 0, 2] }, strip('ABC'), strip('ACB')).warning).toContain('for the order');
    expect(carry({ order: [0, 2] }, typed(), typed({ hit: [far] })).warning).toContain('frame 1, which the edits drop');
  });

  test('that adds a typed frame moves the edits along, and the frame keeps its own values', () => {
    const longer = { frames: typed().frames.toSpliced(1, 0, { ticks: 6, hurt: [FOOT] }) };
    const { frames, warning } = carry({ ticks: 4, hurt: [far], ...edit({ hit: [dragged] }) }, typed(), longer);
    expect([frames[1], frames[2], warning]).toEqual([longer.frames[1], { ticks: 4, hurt: [far], hit: [dragged] }, '']);
  });

  test('may be hidden by a file of version 1, which is reported for typed values and for hit boxes', () => {
    expect(carry(edit({ ticks: 4 }), typed(), typed(), 1).warning).toContain("the edit's 4 hides the source's 2");
    const sliced = { frames: strip('AB').frames.map((frame) => ({ ...frame, hit: [FIST] })) };
    expect(carry(edit({ hit: [dragged] }), sliced, sliced, 1).warning).toContain('hit boxes of frame 1');
    expect(carry(edit({ ticks: 4, hit: [] }), sliced, sliced, 1).warning).toBe('');
  });
});
