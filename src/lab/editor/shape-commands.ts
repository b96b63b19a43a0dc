import type { AnimationFrame, Box, Point } from '../../define/animation.js';
import type { Clip } from './clips.js';
import { type Editor, kindOf } from './editor.js';
import { moveOrigin, moveSprite } from './frame-commands.js';
import {
  adding,
  type Grip,
  pulled,
  replacing,
  type Shape,
  type ShapeKind,
  shapesOf,
  shapesOfKind,
  WHOLE,
  withShapes,
} from './shapes.js';
import { rowsOf, spriteBounds, stackedBoxes, wholeBox } from './silhouette.js';

const FRONT_AND_TOP: Grip = [false, false, true, true];
/** For a frame without a sprite. */
const USUAL_BODY: Box = [-15, 0, 15, 80];

function selected({ shape }: Editor): Shape {
  if (!shape) throw new Error('Select a box or a socket first.');
  return shape;
}

/** The kind of the selected shape, or else the one that the tool draws. */
export const kindInHand = ({ shape, tool }: Editor): ShapeKind | undefined => shape?.kind ?? kindOf(tool);

export function addShape(editor: Editor, kind: ShapeKind, at: readonly number[], tag = ''): void {
  const [frame, id] = adding(editor.frame, kind, { at, tag });
  editor.changeFrame(() => frame);
  editor.shapeId = id;
}

/** Adds a shape without the pointer: a hit box or a socket at the sprite's front, and any other over all of it. */
export function addUsualShape(editor: Editor): void {
  const kind = kindOf(editor.tool) ?? editor.shape?.kind ?? 'hit';
  const [x0, z0, x1, z1] = wholeBox([spriteBounds(editor.clip.art?.sheet, editor.frame) ?? USUAL_BODY]);
  const [chest, size] = [Math.round(z0 + (z1 - z0) * 0.7), Math.ceil((z1 - z0) / 8)];
  const fist = [x1 - 2 * size, chest - size, x1, chest + size];
  addShape(editor, kind, kind === 'socket' ? [x1, chest] : kind === 'hit' ? fist : [x0, z0, x1, z1]);
}

export function placeShape(editor: Editor, at: readonly number[], series?: string): void {
  const shape = selected(editor);
  editor.changeFrame((frame) => replacing(frame, shape, { at: pulled(at, WHOLE, [0, 0]) }), series);
}

export function deleteShape(editor: Editor): void {
  const shape = selected(editor);
  editor.changeFrame((frame) => replacing(frame, shape));
  editor.shapeId = undefined;
}

/** Tags the selected box, or renames the selected socket. */
export function tagShape(editor: Editor, tag: string): void {
  const shape = selected(editor);
  const id = shape.kind === 'socket' ? `socket ${tag}` : shape.id;
  if (shape.kind === 'socket' && !tag) throw new Error('A socket needs a name.');
  if (id !== shape.id && shapesOf(editor.frame).some((other) => other.id === id))
    throw new Error(`This frame has a socket "${tag}" already.`);
  editor.changeFrame((frame) => replacing(frame, shape, { tag }));
  editor.shapeId = id;
}

/** Moves or resizes what is in hand. False if nothing is. */
export function nudge(editor: Editor, by: Point, resizes: boolean): boolean {
  const { tool, shape } = editor;
  if (tool === 'sprite') moveSprite(editor, by, 'nudge');
  else if (tool === 'origin') moveOrigin(editor, by, 'nudge origin');
  else if (shape) placeShape(editor, pulled(shape.at, resizes ? FRONT_AND_TOP : WHOLE, by), 'nudge');
  else return false;
  return true;
}

export function selectNext(editor: Editor, step: 1 | -1): void {
  const shapes = shapesOf(editor.frame).reverse();
  const at = shapes.findIndex(({ id }) => id === editor.shapeId);
  editor.shapeId = shapes.at((at < 0 ? Math.min(step, 0) : at + step) % shapes.length)?.id;
}

/** Gives the range's frames this frame's boxes of the kind in hand, in place of their own, or the selected socket. */
export function copyToRange(editor: Editor): void {
  const { frame: source, shape, span } = editor;
  const kind = kindInHand(editor);
  if (!kind) throw new Error('Select a box, or choose the tool of the boxes to copy.');
  const copy = (frame: AnimationFrame): AnimationFrame =>
    shape?.kind === 'socket' ? adding(frame, kind, shape)[0] : withShapes(frame, kind, shapesOfKind(source, kind));
  editor.change(({ frames }) => {
    for (const i of span) frames[i] = copy(frames[i]);
  });
}

export function paste(editor: Editor): void {
  const { clipboard } = editor;
  if (clipboard) addShape(editor, clipboard.kind, clipboard.at, clipboard.tag);
}

function solidRows({ workshop }: Editor, { art }: Clip, frame: AnimationFrame, within?: Box): Box[] {
  const page = workshop.pictures.pageOf(art, frame);
  if (!page && spriteBounds(art?.sheet, frame)) throw new Error("The sprite's picture has not loaded.");
  return art && page ? rowsOf(page, art.sheet, frame, within) : [];
}

/** Shrinks the selected box to the pixels in it. */
export function fitShape(editor: Editor): void {
  const { at } = selected(editor);
  const rows = at.length === 4 ? solidRows(editor, editor.clip, editor.frame, at) : [];
  if (rows.length === 0) throw new Error('There is nothing of the sprite in it to fit to.');
  placeShape(editor, wholeBox(rows));
}

function withFittedHurt(editor: Editor, clip: Clip, frame: AnimationFrame): AnimationFrame {
  const boxes = stackedBoxes(solidRows(editor, clip, frame)).map((at) => ({ at, tag: '' }));
  return boxes.length > 0 ? withShapes(frame, 'hurt', boxes) : frame;
}

/** Replaces the hurt boxes of the range's frames with ones that cover their sprites. */
export function fitHurtBoxes(editor: Editor): void {
  const { clip, span } = editor;
  editor.change(({ frames }) => {
    for (const i of span) frames[i] = withFittedHurt(editor, clip, frames[i]);
  });
}

/** The animations of the same owner and file that have sprites, and no hurt box on any frame. */
export function bareClips({ workshop, clip: { owner, target } }: Editor): Clip[] {
  return workshop.clips.filter((clip) => {
    if (!target || clip.owner !== owner || clip.target?.file !== target.file) return false;
    const { frames } = workshop.draftOf(clip);
    return frames.some(({ sprite }) => sprite !== undefined) && frames.every(({ hurt }) => !hurt?.length);
  });
}

/** Fits hurt boxes to all of `bareClips`, as one step. */
export function fitBareClips(editor: Editor): void {
  const { workshop } = editor;
  editor.changeFile((before) =>
    bareClips(editor).reduce((file, clip) => {
      const draft = workshop.draftOf(clip, file);
      const frames = draft.frames.map((frame) => withFittedHurt(editor, clip, frame));
      return workshop.withDraft(file, clip, { ...draft, frames });
    }, before),
  );
}
