import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Figures } from '../../src/lab/editor/figures.js';
import * as frames from '../../src/lab/editor/frame-commands.js';
import * as shapes from '../../src/lab/editor/shape-commands.js';
import { SHAPE_KINDS, shapesOf } from '../../src/lab/editor/shapes.js';
import { settleOrphan } from '../../src/lab/editor/source-commands.js';
import { combosOf } from '../../src/lab/model/combos.js';
import { worldOf } from '../../src/sim/match.js';
import { BODY, drawn, EMPTY, openEditor } from './editor-rig.js';
import { press } from './rig.js';

const FIST = [10, 60, 50, 70];

async function withFist() {
  const rig = await openEditor();
  rig.editor.goTo(1);
  rig.editor.tool = 'hit';
  rig.drag([50.2, 59.8], [10, 70]);
  await rig.reload();
  return rig;
}

describe('boxes', () => {
  test('are drawn in any direction, moved, and resized by an edge or a corner', async () => {
    const { editor, drag, reload, saved } = await withFist();
    expect(saved().jab.frames).toEqual({ 1: { hit: [FIST] } });
    editor.tool = 'select';
    drag([30, 65], [32, 62]);
    drag([52, 62], [60, 0]);
    drag([12, 57], [15, 50]);
    await reload();
    expect(saved().jab.frames).toEqual({ 1: { hit: [[15, 50, 60, 67]] } });
  });

  test('are taken from the front, unless a smaller one behind is selected', async () => {
    const { editor, drag } = await withFist();
    shapes.addShape(editor, 'hurt', [20, 61, 40, 69]);
    editor.tool = 'select';
    drag([30, 65], [31, 65]);
    editor.shapeId = undefined;
    drag([30, 65], [35, 65]);
    expect(editor.frame).toMatchObject({ hit: [[15, 60, 55, 70]], hurt: [BODY, [21, 61, 41, 69]] });
  });

  test('keep their tags when another is deleted, and are copied to the range only', async () => {
    const { editor, reload, played } = await withFist();
    shapes.addShape(editor, 'hit', [40, 0, 50, 10], 'tip');
    editor.shapeId = 'hit 0';
    shapes.deleteShape(editor);
    editor.range = [2, 1];
    shapes.copyToRange(editor);
    await reload();
    expect(played().frames.map(({ hitTags }) => hitTags)).toEqual([undefined, ['tip'], ['tip']]);
  });

  test("are fitted to the sprite's pixels", async () => {
    const { editor } = await openEditor();
    shapes.addShape(editor, 'hit', [10, 30, 90, 90]);
    shapes.fitShape(editor);
    expect(editor.frame.hit).toEqual([FIST]);
    shapes.fitHurtBoxes(editor);
    expect(editor.frame.hurt).toEqual([
      [-10, 0, 10, 60],
      [-10, 60, 50, 80],
    ]);
  });

  test('move with the origin, and stay where they are drawn afterwards', async () => {
    const { editor, drag, reload, played } = await withFist();
    frames.moveOrigin(editor, [4, 0]);
    editor.tool = 'push';
    drag([-8, 0], [8, 50]);
    await reload();
    expect(played().frames[1]).toMatchObject({ offset: [-4, 0], hit: [[6, 60, 46, 70]], push: [-8, 0, 8, 50] });
    expect(played('idle').frames[0].hurt).toEqual([BODY]);
  });
});

test('a change of timing shows in the figures, and in the combo of the recording', async () => {
  const { editor, lab, reload } = await withFist();
  const figures = new Figures((work) => work());
  const outcome = () => {
    const [{ startup, active, recovery, onHit }] = figures.of(lab.session.take.match, 'Boxer', editor.clip).moves;
    return [startup, active, recovery, onHit, combosOf(lab.session.take).map(({ hits }) => hits)];
  };
  lab.performScript('LP until:control LP');
  // Of 12 ticks of stun, 1 more active tick and the recovery leave the advantage. A link needs the startup's 4.
  expect(outcome()).toEqual([4, 2, 7, 4, [2]]);
  editor.goTo(2);
  frames.setTicks(editor, 8);
  await reload();
  expect(outcome()).toEqual([4, 2, 8, 3, [1, 1]]);
});

test("it opens on the frame that the fight shows, also a projectile's", async () => {
  const { editor, lab } = await openEditor();
  const openAt = (name) => {
    editor.openAt(worldOf(lab.session.take.match).actors.find(({ live, program }) => live && program.name === name));
    return [editor.clip.key, editor.index];
  };
  press(lab, 'LP 5*3');
  expect(openAt('Boxer')).toEqual(['Boxer/jab', 1]);
  press(lab, '5*20 HP 5*5');
  expect(openAt('Ball')).toEqual(['Ball/ball', 0]);
});

test('after any edits, the fighter plays what the editor shows, and undo and redo lead to either end', async () => {
  const point = fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -30, max: 30 }));
  const commands = [
    (editor, [x]) => editor.goTo(Math.abs(x) % 5),
    (editor, [x, z]) =>
      shapes.addShape(editor, SHAPE_KINDS[Math.abs(x) % 5], [x, z, 40, 40].slice(0, Math.abs(x) % 5 === 4 ? 2 : 4)),
    (editor) => shapes.selectNext(editor, 1),
    (editor, by) => shapes.nudge(editor, by, false),
    (editor) => editor.shape && shapes.deleteShape(editor),
    (editor) => editor.shape && shapes.copyToRange(editor),
    (editor, [x]) => editor.shape?.kind === 'hurt' && shapes.tagShape(editor, `tag${x}`),
    (editor, [x]) => frames.setTicks(editor, x),
    (editor, [x]) => frames.moveFrame(editor, editor.index, Math.abs(x) % 3),
    (editor) => editor.draft.frames.length > 1 && frames.dropFrame(editor),
    (editor) => frames.repeatFrame(editor),
    (editor) => frames.toggleLoop(editor),
    (editor, by) => frames.moveSprite(editor, by),
    (editor, by) => frames.moveOrigin(editor, by),
  ];
  const look = (animation) =>
    animation.frames.map((frame) => [frame.ticks, frame.offset ?? [0, 0], shapesOf(frame).map(JSON.stringify).sort()]);
  const steps = fc.array(fc.tuple(fc.nat(commands.length - 1), point), { maxLength: 25, size: 'max' });
  const property = fc.asyncProperty(steps, async (list) => {
    const { editor, disk, reload, played } = await openEditor();
    // What each change asks for is compared with what comes back through the file's form.
    const change = editor.change.bind(editor);
    editor.change = (wish, series) => {
      const wanted = editor.tried(wish);
      change(wish, series);
      expect([look(editor.draft), editor.draft.loop]).toEqual([look(wanted), wanted.loop]);
    };
    for (const [command, values] of list) commands[command](editor, values);
    await reload();
    expect(look(played())).toEqual(look(editor.draft));
    for (const [way, end] of [
      ['undo', EMPTY],
      ['redo', disk.text],
    ]) {
      while (editor.history.can(way)) editor.travel(way);
      await reload();
      expect(disk.text).toBe(end);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

describe('a file that has changed on disk', () => {
  const THEIRS = '{ "version": 1, "animations": { "jab": { "ticks": 9 } } }';

  test('is taken if all was saved, and undo does not reach across it', async () => {
    const { editor, disk, reload } = await withFist();
    disk.text = THEIRS;
    await reload();
    editor.travel('undo');
    await reload();
    expect([editor.frame.ticks, disk.text]).toEqual([9, THEIRS]);
  });

  test.each([
    ['revert', 9],
    ['overwrite', 5],
  ])('stays under a later change, until the author chooses to %s', async (choice, ticks) => {
    const { editor, disk, reload, played } = await withFist();
    disk.text = THEIRS;
    frames.setTicks(editor, 5);
    await reload();
    expect([disk.text, editor.frame.ticks, editor.document.conflict]).toEqual([THEIRS, 5, { found: THEIRS }]);
    editor.document[choice]();
    await reload();
    expect([editor.frame.ticks, played().frames[1].ticks, editor.document.isSaved]).toEqual([ticks, ticks, true]);
  });
});

describe('art that has changed', () => {
  test("a renamed animation can be given its old name's edits", async () => {
    const { editor, disk, reload, played } = await withFist();
    disk.art = drawn('punch');
    await reload();
    const { orphans, clips } = editor.workshop;
    expect(orphans.map(({ name }) => name)).toEqual(['jab']);
    settleOrphan(
      editor,
      orphans[0],
      clips.find(({ name }) => name === 'punch'),
    );
    await reload();
    expect([played('punch').frames[1].hit, editor.workshop.orphans]).toEqual([[FIST], []]);
  });
});
