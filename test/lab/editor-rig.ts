import { defineProjectile, defineState, spawn, withBoxes } from 'statedef';
import { formatEdits } from '../../src/edits/format.js';
import { STORED_KEY } from '../../src/lab/content/saving.js';
import { Editor } from '../../src/lab/editor/editor.js';
import { beginGesture } from '../../src/lab/editor/gestures.js';
import { Pictures } from '../../src/lab/editor/pictures.js';
import { Workshop } from '../../src/lab/editor/workshop.js';
import { character, strike } from '../support/fixtures.js';
import { openLab, update } from './rig.js';

export const EMPTY = formatEdits({ version: 1, animations: {} });
export const BODY = [-10, 0, 10, 80];

/** One sprite of 60 by 80: a body 20 wide, and an arm that reaches 40 further, from 60 to 70 above the feet. */
const PAGE = { width: 60, height: 80, data: new Uint8Array(60 * 80 * 4) };
for (let y = 0; y < 80; y++) PAGE.data.fill(255, y * 240, y * 240 + (y >= 10 && y < 20 ? 240 : 80));
const SPRITE = { page: 0, x: 0, y: 0, width: 60, height: 80, anchorX: 10, anchorY: 80 };

/** The jab's frames last 3, 2 and 7 ticks, and have no hit box. */
export function drawn(jab = 'jab', ticks = [3, 2, 7]) {
  const frame = (length) => ({ ticks: length, sprite: 'body', hurt: [BODY] });
  return {
    idle: { frames: [frame(1)], loop: true },
    [jab]: { frames: ticks.map(frame) },
    ball: { frames: [{ ticks: 4, hit: [[-5, -5, 5, 5]] }], loop: true },
  };
}

function fighter(originals, text) {
  const stored = { value: { file: 'characters/boxer/edits.json', text } };
  const animations = withBoxes(originals, Object.defineProperty(JSON.parse(text), Symbol.for(STORED_KEY), stored));
  const states = [defineState({ id: 0, components: { animation: 'ball' } })];
  const ball = defineProjectile({ name: 'Ball', animations, states });
  const cast = defineState({ id: 2000, name: 'Cast', components: { control: false }, addons: [spawn(2, ball)] });
  return character([strike(1100, { hitstun: 12, pushback: 0 }, { name: 'Jab' }), cast], {
    name: 'Boxer',
    commands: [
      { input: 'LP', to: 1100 },
      { input: 'HP', to: 2000 },
    ],
    animations: { jab: Object.values(animations)[1], ...animations },
    art: { sheet: { version: 1, pages: ['page.png'], sprites: { body: SPRITE }, animations: {} }, pages: ['page.png'] },
  });
}

/** An editor on the jab, in a lab whose disk is `disk.text` and whose art is `disk.art`. */
export async function openEditor({ text = EMPTY, art = drawn(), shelf, isDown = false } = {}) {
  const disk = { text, art, isDown };
  const lab = openLab(fighter(disk.art, disk.text));
  const send = async ({ before, edits }) => {
    if (disk.isDown) throw new Error('no connection');
    if (before !== disk.text) return { found: disk.text };
    disk.text = formatEdits(edits);
    return {};
  };
  const editor = new Editor(lab, new Workshop(new Pictures(async () => PAGE), send, () => shelf));
  const rig = {
    ...{ disk, lab, editor },
    /** Waits for the saves, and gives the lab what is on the disk. */
    async reload() {
      await new Promise(setImmediate);
      lab.receive(update(fighter(disk.art, disk.text)));
      editor.refresh();
    },
    saved: () => JSON.parse(disk.text).animations,
    played: (name = 'jab') => lab.content.characters[0].options.animations[name],
    drag: (from, to) => beginGesture(editor, from, 1).drop(to),
  };
  editor.open({ key: 'Boxer/jab' });
  editor.workshop.pictures.pageOf(editor.clip.art, editor.frame);
  await rig.reload();
  return rig;
}
