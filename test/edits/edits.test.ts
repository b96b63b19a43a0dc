import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { programOf } from '../../src/define/compile/program.js';
import { fingerprintOf } from '../../src/define/fingerprint.js';
import { artChangesOf } from '../../src/edits/changes.js';
import { formatEdits } from '../../src/edits/format.js';
import { defineCharacter, withBoxes } from '../../src/index.js';
import { rook } from '../../src/roster.js';

const text = readFileSync(new URL('../fixtures/edits-v1/edits.json', import.meta.url), 'utf8');
const file = (animations, rest = {}) => ({ version: 1, animations, ...rest });
const art = () => ({
  idle: { frames: [{ ticks: 1 }] },
  jab: {
    frames: [
      { ticks: 3, sprite: 'a', sockets: { head: [0, 80] } },
      { ticks: 4, sprite: 'b', hit: [[0, 0, 9, 9]], hitTags: ['old'] },
      { ticks: 5 },
    ],
  },
});

describe('a file of version 2', () => {
  const pinned = readFileSync(new URL('../fixtures/edits-v2/edits.json', import.meta.url), 'utf8');
  const frame = (picture, more) => ({ ticks: 5, sprite: 'any', picture, ...more });

  test('gives the same animations in every release', () => {
    // Since it was written, a frame has come before the strike, and the lost one is back at the end.
    const pictures = ['30x80@15,80#0000000a#aaaa', '35x80@15,80#0000000e#eeee', '40x80@15,80#0000000b#bbbb'];
    const frames = [...pictures, '32x80@15,80#0000000c#cccc'].map((picture) => frame(picture));
    const { jab } = withBoxes({ jab: { frames } }, JSON.parse(pinned));
    const [hurt, hit] = [[[-9, 0, 9, 80]], [[10, 55, 48, 68]]];
    expect(jab.frames).toEqual([
      { ...frames[0], ticks: 2, hurt },
      { ...frames[1], hurt },
      { ...frames[2], hurt, hit, hitTags: ['tip'] },
      { ...frames[2], ticks: 9, hurt },
      { ...frames[3], ticks: 7, hurt },
    ]);
  });

  test('is written as it was read', () => expect(formatEdits(JSON.parse(pinned))).toBe(pinned));
});

describe('a file of version 1', () => {
  test('gives the fingerprint that it gave in 0.1.0', () => {
    const animations = withBoxes(art(), JSON.parse(text));
    expect(fingerprintOf(programOf(defineCharacter({ name: 'A', animations })))).toBe(828838577);
  });

  test('gives the same animations in every release', () => {
    const { idle, jab } = withBoxes(art(), JSON.parse(text));
    expect(idle).toEqual({ loop: true, frames: [{ ticks: 1, offset: [0, -2], hurt: [[-9, 0, 9, 80]] }] });
    const hit = [
      [14, 55, 52, 68],
      [4, 0, 5.5, 1],
    ];
    expect(jab).toEqual({
      loop: 1,
      frames: [
        { ticks: 2, sprite: 'a', offset: [5, 0], sockets: { hand: [9, 60] } },
        { ticks: 4, sprite: 'b', offset: [4, 0], hit, hitTags: ['tip', ''], push: [-4, 0, 24, 70] },
        { ticks: 4, sprite: 'b', offset: [4, 0], hit: [[4, 0, 13, 9]], hitTags: ['old'] },
        { ticks: 5, offset: [4, 0], hurt: [[-5, 0, 13, 80]], hurtTags: ['body'], reversal: [] },
      ],
    });
  });

  test('is written as it was read, whatever the order of its keys', () => {
    const reversed = (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    expect(formatEdits(JSON.parse(text, reversed))).toBe(text);
  });

  test('keeps any name as text', () => {
    const edits = JSON.parse(
      '{"version":1,"animations":{"__proto__":{"ticks":2},"a\\n\\"b":{"sockets":{"\\n":null}}}}',
    );
    expect(JSON.parse(formatEdits(edits))).toEqual(edits);
    expect(withBoxes({ toString: art().idle }, edits).toString).toEqual(art().idle);
  });
});

test('typed edits do what the file does', () => {
  const { jab } = JSON.parse(text).animations;
  expect(withBoxes(art(), { jab }).jab).toEqual(withBoxes(art(), file({ jab })).jab);
  expect(withBoxes({ version: art().idle }, { version: { ticks: 7 } }).version.frames).toEqual([{ ticks: 7 }]);
});

test("new boxes do not take the tags of the art's", () => {
  const { jab } = withBoxes(art(), { jab: { frames: { 1: { hit: [[1, 1, 2, 2]] } } } });
  expect(jab.frames[1]).toEqual({ ticks: 4, sprite: 'b', hit: [[1, 1, 2, 2]] });
});

test("the art's loop point follows its frame into a new order", () => {
  const looping = { jab: { ...art().jab, loop: 1 } };
  expect(withBoxes(looping, { jab: { order: [0, 0, 1, 2] } }).jab.loop).toBe(2);
});

test('typed edits may name no frame that is not there', () => {
  expect(() => withBoxes(art(), { jab: { order: [0, 3] } })).toThrow('frames 0 to 2, but no frame 3');
  expect(() => withBoxes(art(), { jab: { order: [0], frames: { 1: {} } } })).toThrow('frames 0 to 0, but no frame 1');
});

test('an empty file leaves the fingerprint as it was', () => {
  const wired = defineCharacter({ ...rook.options, animations: withBoxes(rook.options.animations, file({})) });
  expect(fingerprintOf(programOf(wired))).toBe(fingerprintOf(programOf(rook)));
});

test.each([
  [{ version: 3, animations: {} }, 'edits.json: has version 3, which is from a newer statedef'],
  [{ version: '1', animations: {} }, 'edits.json, version: must be 1'],
  [file({ jab: { frames: { 0: { hit: [[1, 2, 3]] } } } }), 'animations.jab.frames.0.hit[0]: must be [x0, z0, x1, z1]'],
  [file({ jab: { ordr: [0] } }), 'animations.jab.ordr: unknown key. Did you mean "order"?'],
  [file({ jab: { order: [] } }), 'animations.jab.order: needs at least 1 entry'],
])('a damaged file is refused, with the place: %#', (edits, message) => {
  expect(() => withBoxes(art(), edits)).toThrow(message);
});

describe('when the art changes under an edit', () => {
  const sprite = (width) => ({ page: 0, x: 0, y: 0, width, height: 80, anchorX: 15, anchorY: 80 });
  const changes = (edits, width = 40) => {
    const sheet = { version: 1, pages: ['a.png'], sprites: { a: sprite(30), b: sprite(width) }, animations: {} };
    const { jab } = art();
    const drawn = { idle: art().idle, jab: { frames: jab.frames.map(({ ticks, sprite }) => ({ ticks, sprite })) } };
    const animations = withBoxes(drawn, file(edits));
    return artChangesOf(programOf(defineCharacter({ name: 'A', art: { sheet, pages: ['a.png'] }, animations })));
  };
  const stamps = JSON.parse(text).animations.jab.art;

  test('what still has a frame applies', () => {
    const edits = file({ gone: { ticks: 9 }, idle: { loop: 4, frames: { 4: { ticks: 9 } } }, jab: { order: [0, 7] } });
    const { idle, jab, ...others } = withBoxes(art(), edits);
    expect([idle, others]).toEqual([{ frames: [{ ticks: 1 }], loop: 0 }, {}]);
    expect(jab.frames.map(({ ticks }) => ticks)).toEqual([3, 5]);
  });

  test('each kind of change is reported', () => {
    expect(changes({ jab: { art: stamps } })).toEqual([]);
    expect(changes({ jab: { art: stamps } }, 41)).toEqual([expect.stringContaining("art's frame 1 looks different")]);
    expect(changes({ gone: {} })).toEqual([expect.stringMatching(/"gone": the art no longer has this animation/)]);
    expect(changes({ jab: { art: [...stamps, '-'], frames: { 3: { ticks: 2 } } } })).toEqual([
      expect.stringContaining('an edited frame is gone (ticks)'),
    ]);
  });
});
