import { describe, expect, test } from 'vitest';
import { programOf } from '../../src/define/compile/program.js';
import { artChangesOf } from '../../src/edits/changes.js';
import * as frames from '../../src/lab/editor/frame-commands.js';
import * as shapes from '../../src/lab/editor/shape-commands.js';
import { shelfIn } from '../../src/lab/editor/shelf.js';
import { acceptArt, acceptRepaint, keepEdits, restoreFrame, useSource } from '../../src/lab/editor/source-commands.js';
import { BODY, drawn, EMPTY, openEditor } from './editor-rig.js';

const fist = (front) => [10, 60, front, 70];
const typed = (front) => ({
  ...drawn(),
  jab: {
    frames: [
      { ticks: 3, hurt: [BODY] },
      { ticks: 2, hurt: [BODY], hit: [fist(front)] },
      { ticks: 7, hurt: [BODY] },
    ],
  },
});
const strip = (letters) => ({
  ...drawn(),
  jab: { frames: [...letters].map((letter) => ({ ticks: 5, sprite: 'body', picture: `60x80@10,80#${letter}#0` })) },
});
const warnings = ({ lab }) => artChangesOf(programOf(lab.content.characters[0])).join();
const hidden = ({ editor }) => editor.workshop.reviewOf(editor.clip).hidden;

describe('a box that was dragged to 65, and then typed as 120', () => {
  async function clash() {
    const rig = await openEditor({ art: typed(55) });
    rig.editor.goTo(1);
    rig.drag([55, 65], [65, 65]);
    await rig.reload();
    expect(rig.lab.notice.text).toBe('Reloaded Boxer, and replayed to tick 0.');
    rig.disk.art = typed(120);
    await rig.reload();
    return rig;
  }

  test('is reported with both values, also after an edit of something else', async () => {
    const rig = await clash();
    expect(rig.lab.notice.text).toContain('but edits.json hides a change');
    frames.setTicks(rig.editor, 4);
    await rig.reload();
    expect(warnings(rig)).toContain("the edit's [10, 60, 65, 70] hides the source's [10, 60, 120, 70]");
  });

  test.each([
    ['the source', 120, (rig) => useSource(rig.editor, hidden(rig))],
    ['the edit', 65, (rig) => keepEdits(rig.editor, hidden(rig))],
    ['a third value', 70, (rig) => rig.drag([65, 65], [70, 65])],
  ])('is settled by choosing %s, until that is undone', async (_, front, choose) => {
    const rig = await clash();
    choose(rig);
    await rig.reload();
    expect([rig.played().frames[1].hit, warnings(rig)]).toEqual([[fist(front)], '']);
    rig.editor.travel('undo');
    await rig.reload();
    expect([rig.played().frames[1].hit, hidden(rig).length]).toEqual([[fist(65)], 1]);
  });

  test('is reported again when the source changes under a kept edit', async () => {
    const rig = await clash();
    keepEdits(rig.editor, hidden(rig));
    rig.disk.art = typed(121);
    await rig.reload();
    expect(warnings(rig)).toContain('121');
  });

  test("takes the source's box from a moved origin too", async () => {
    const rig = await clash();
    frames.moveOrigin(rig.editor, [4, 0]);
    useSource(rig.editor, hidden(rig));
    await rig.reload();
    expect(rig.played().frames[1].hit).toEqual([[6, 60, 116, 70]]);
  });
});

describe('art that has changed', () => {
  async function struck() {
    const rig = await openEditor({ art: strip('ABC') });
    rig.editor.goTo(1);
    shapes.addShape(rig.editor, 'hit', fist(50));
    rig.redraw = async (letters) => {
      rig.disk.art = strip(letters);
      await rig.reload();
    };
    rig.hits = () => rig.played().frames.map(({ hit }) => hit?.length ?? 0);
    return rig;
  }

  test('stays marked through further edits, until it is accepted', async () => {
    const rig = await struck();
    await rig.redraw('XAYC');
    frames.setTicks(rig.editor, 2);
    await rig.reload();
    expect(warnings(rig)).toContain("frame 0 is new; the art's frame 2 looks different");
    acceptArt(rig.editor);
    await rig.reload();
    expect([rig.hits(), warnings(rig)]).toEqual([[0, 0, 1, 0], '']);
  });

  test('is accepted in all animations at once, but for what was lost', async () => {
    const rig = await struck();
    rig.editor.open({ key: 'Boxer/idle' });
    frames.setTicks(rig.editor, 5);
    rig.disk.art = { ...strip('ACX'), idle: strip('YZ').jab };
    await rig.reload();
    expect(warnings(rig)).toMatch(/"idle".*is new.*"jab".*is new/);
    acceptRepaint(rig.editor);
    await rig.reload();
    expect(warnings(rig)).toMatch(/^edits.json, animation "jab": an edited frame is gone \(hit boxes\)\. [^"]*$/);
  });

  test('gets the edits of a lost frame back, also after further edits', async () => {
    const rig = await struck();
    await rig.redraw('AC');
    frames.setTicks(rig.editor, 4);
    await rig.reload();
    expect([rig.hits(), warnings(rig)]).toEqual([[0, 0], expect.stringContaining('an edited frame is gone')]);
    await rig.redraw('ACB');
    expect([rig.hits(), warnings(rig)]).toEqual([[0, 0, 1], '']);
  });

  test('shows a frame that is appended after another was dropped, and that one can be brought back', async () => {
    const rig = await struck();
    rig.editor.goTo(0);
    frames.dropFrame(rig.editor);
    await rig.redraw('ABCX');
    expect([rig.editor.draft.order, rig.hits()]).toEqual([
      [1, 2, 3],
      [1, 0, 0],
    ]);
    restoreFrame(rig.editor, 0);
    await rig.reload();
    expect([rig.saved().jab.order, rig.hits()]).toEqual([undefined, [0, 1, 0, 0]]);
  });

  test('an edit of the timing leaves the hurt box that stands for every frame', async () => {
    const jab = { hurt: [BODY], frames: { 1: { hurt: [fist(30)] }, 2: { hurt: [fist(40)] } } };
    const rig = await openEditor({ art: strip('ABC'), text: JSON.stringify({ version: 1, animations: { jab } }) });
    frames.setTicks(rig.editor, 4);
    rig.disk.art = strip('ABCX');
    await rig.reload();
    expect(rig.played().frames.map(({ hurt }) => hurt)).toEqual([[BODY], [fist(30)], [fist(40)], [BODY]]);
  });
});

test('the first edit brings all of a file of version 1 up to date, and the rest plays as it did', async () => {
  const idle = { ticks: 9, frames: { 3: { ticks: 2 } } };
  const rig = await openEditor({ text: JSON.stringify({ version: 1, animations: { idle } }) });
  const before = rig.played('idle');
  frames.setTicks(rig.editor, 4);
  await rig.reload();
  expect([JSON.parse(rig.disk.text).version, rig.played('idle')]).toEqual([2, before]);
  expect(rig.saved().idle.source).toMatchObject([{ ticks: 1 }, { lost: { ticks: 2 } }]);
});

describe('an edit made while the lab is stopped', () => {
  async function shelved() {
    const items = new Map();
    const storage = {
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, value) => items.set(key, value),
      removeItem: (key) => items.delete(key),
    };
    const shelf = shelfIn(() => storage, '/game/edits.json');
    const { editor, reload } = await openEditor({ shelf, isDown: true });
    frames.setTicks(editor, 8);
    await reload();
    expect(editor.document.error).toContain('does not answer');
    return { shelf, items };
  }

  test('is saved by the next page, once', async () => {
    const { shelf, items } = await shelved();
    const { played } = await openEditor({ shelf });
    expect([played().frames[0].ticks, items.size]).toEqual([8, 0]);
  });

  test('is not written over a file that has changed meanwhile', async () => {
    const [{ shelf, items }, text] = [await shelved(), `${EMPTY}\n`];
    const { editor, disk } = await openEditor({ shelf, text });
    expect([disk.text, editor.document.conflict]).toEqual([text, { found: text }]);
    editor.document.revert();
    expect(items.size).toBe(0);
  });
});
