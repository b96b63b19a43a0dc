import type { Point } from '../../define/animation.js';
import type { EditsFile } from '../../edits/edits.js';
import type { Clip } from './clips.js';
import { resequence } from './draft.js';
import type { Editor } from './editor.js';
import { pulled, WHOLE } from './shapes.js';

/** A minute. */
export const MOST_TICKS = 3600;

const plus = (point: Point | undefined, by: Point): Point => pulled(point ?? [0, 0], WHOLE, by);

export function setTicks(editor: Editor, ticks: number, series?: string): void {
  const whole = Math.max(1, Math.min(Math.round(ticks), Math.max(MOST_TICKS, editor.frame.ticks)));
  editor.changeFrame((frame) => ({ ...frame, ticks: whole }), series);
}

export function moveSprite(editor: Editor, by: Point, series?: string): void {
  editor.changeFrame((frame) => ({ ...frame, offset: plus(frame.offset, by) }), series);
}

/** Makes the present frame the one that follows the last, or ends the loop if it is that already. */
export function toggleLoop(editor: Editor): void {
  const { index } = editor;
  editor.change((draft) => {
    draft.loop = draft.loop === index ? undefined : index;
  });
}

function sequence(editor: Editor, change: (indices: number[]) => number[], shown: number): void {
  editor.change((draft) => resequence(draft, change([...draft.frames.keys()])));
  editor.range = undefined;
  editor.goTo(shown);
}

export function repeatFrame(editor: Editor): void {
  const { index } = editor;
  sequence(editor, (indices) => indices.toSpliced(index, 0, index), index + 1);
}

export function dropFrame(editor: Editor): void {
  const { index, draft } = editor;
  if (draft.frames.length === 1) throw new Error('An animation needs at least one frame.');
  sequence(editor, (indices) => indices.toSpliced(index, 1), index);
}

export function moveFrame(editor: Editor, from: number, to: number): void {
  if (to < 0 || to >= editor.draft.frames.length) return;
  sequence(editor, (indices) => indices.toSpliced(from, 1).toSpliced(to, 0, from), to);
}

/** The point of the art that stands on the actor's position. */
export function originOf({ workshop, clip, document }: Editor): Point {
  return workshop.editsOf(clip)?.origin ?? document?.edits.origin ?? [0, 0];
}

/** Moves the origin of this animation, or with `sharesOrigin`, of all that its owner has. */
export function moveOrigin(editor: Editor, by: Point, series?: string): void {
  const { workshop, clip, sharesOrigin } = editor;
  const isSame = (a: Point, b: Point = [0, 0]): boolean => String(a) === String(b);
  editor.changeFile((before) => {
    const shared = sharesOrigin ? plus(before.origin, by) : before.origin;
    const siblings = workshop.clips.filter(({ target }) => target?.file === clip.target?.file);
    const moving = new Set(
      siblings
        .filter((one) => one === clip || (sharesOrigin && one.owner === clip.owner))
        .map(({ target }) => target?.name),
    );
    const place = (file: EditsFile, one: Clip): EditsFile => {
      const edits = workshop.editsOf(one, before);
      const origin = plus(edits?.origin ?? before.origin, moving.has(one.target?.name) ? by : [0, 0]);
      const own = isSame(origin, shared) ? undefined : origin;
      return String(own) === String(edits?.origin) ? file : workshop.withOrigin(file, one, own);
    };
    return siblings.reduce(place, { ...before, origin: shared && !isSame(shared) ? shared : undefined });
  }, series);
}
