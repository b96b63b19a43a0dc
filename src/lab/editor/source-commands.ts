import { applyEdits } from '../../edits/apply.js';
import type { EditsFile } from '../../edits/edits.js';
import { isSame, itemsOf, withItems } from '../../edits/parts.js';
import { loopStartOf } from '../../edits/record.js';
import type { Open, Override } from '../../edits/review.js';
import type { Clip } from './clips.js';
import { type Draft, resequence } from './draft.js';
import type { Editor } from './editor.js';
import { originOf } from './frame-commands.js';
import { editsIn, type Orphan, withEdits } from './workshop.js';

/** Changes the animation, and what is left to review of it. */
function settle(editor: Editor, left: (open: Open) => Partial<Open>, change: (draft: Draft) => void = () => {}): void {
  const { workshop, clip } = editor;
  editor.changeFile((file) => workshop.withDraft(file, clip, editor.tried(change), left));
}

const without = (settled: readonly Override[]) => (open: Open) => ({
  hidden: open.hidden.filter((one) => !settled.some((other) => isSame(one, other))),
});

/** The source's frames, measured from the origin as the draft's are. */
export const drawnFrames = (editor: Editor) => applyEdits(editor.clip.original, { origin: originOf(editor) }).frames;

/** Plays one of the source's frames again, beside the one that it follows there. Returns its place. */
function insert(editor: Editor, draft: Draft, from: number): number {
  const { order, frames, loop } = draft;
  const isBackward = order[0] > order[order.length - 1];
  const place = order.findLastIndex((other) => (isBackward ? other > from : other < from)) + 1;
  const drawn = drawnFrames(editor)[from];
  const { hurt, hurtTags } = frames[Math.max(0, place - 1)];
  frames.splice(place, 0, drawn.hurt?.length || !hurt ? drawn : { ...drawn, hurt, hurtTags });
  order.splice(place, 0, from);
  if (loop && place <= loop) draft.loop = loop + 1;
  return place;
}

/** The source's frames that the animation does not play. */
export const droppedFrames = ({ clip, draft }: Editor): number[] =>
  [...clip.original.frames.keys()].filter((from) => !draft.order.includes(from));

/** Brings back a frame that was dropped. */
export function restoreFrame(editor: Editor, from: number): void {
  let place = 0;
  editor.change((draft) => {
    place = insert(editor, draft, from);
  });
  editor.range = undefined;
  editor.goTo(place);
}

function takeSource(editor: Editor, draft: Draft, { part, from, frame }: Override): void {
  const { frames, order } = draft;
  if (frame !== undefined) {
    const drawn = withItems({}, part, itemsOf(drawnFrames(editor)[from], part));
    [frames[frame]] = applyEdits({ frames: [frames[frame]] }, drawn).frames;
  } else if (part === 'dropped') insert(editor, draft, from);
  else if (part === 'loop') draft.loop = loopStartOf(applyEdits(editor.clip.original, { order }));
  else
    resequence(
      draft,
      [...order.keys()].sort((a, b) => order[a] - order[b]),
    );
}

/** Gives up these edits for what the source has. */
export function useSource(editor: Editor, overrides: readonly Override[]): void {
  // Values go by the frames' places, so they come before what changes those.
  const inTurn = overrides.toSorted((a, b) => Number(a.frame === undefined) - Number(b.frame === undefined));
  settle(editor, without(overrides), (draft) => {
    for (const override of inTurn) takeSource(editor, draft, override);
  });
}

/** Keeps these edits over what the source has now, until that changes again. */
export const keepEdits = (editor: Editor, overrides: readonly Override[]): void => settle(editor, without(overrides));

/** Takes the art as it is now for what the edits are meant for. Edits of frames that it has lost are dropped. */
export const acceptArt = (editor: Editor): void => settle(editor, () => ({ added: [], redrawn: [], lost: [] }));

/** The animations of the open file that have new or redrawn pictures to review. */
export function repaintedClips({ workshop, document }: Editor): Clip[] {
  const isRepainted = (clip: Clip): boolean => {
    const { added = [], redrawn = [] } = workshop.reviewOf(clip) ?? {};
    return workshop.documentOf(clip) === document && added.length + redrawn.length > 0;
  };
  // One animation may be listed under several names.
  return [...new Map(workshop.clips.filter(isRepainted).map((clip) => [clip.target?.name, clip])).values()];
}

/** Takes the pictures of all {@link repaintedClips} as they are. The edits of lost frames stay, to be reviewed singly. */
export function acceptRepaint(editor: Editor): void {
  const { workshop } = editor;
  const accept = (file: EditsFile, clip: Clip): EditsFile =>
    workshop.withDraft(file, clip, workshop.draftOf(clip, file), () => ({ added: [], redrawn: [] }));
  editor.changeFile((file) => repaintedClips(editor).reduce(accept, file));
}

/** Goes back to the animation as the source has it. */
export function resetAnimation(editor: Editor): void {
  editor.changeFile((file) => withEdits(file, editor.clip.target?.name ?? '', undefined));
}

/** Gives the edits of a lost animation to another, as after a rename, or without one, drops them. */
export function settleOrphan(editor: Editor, { document, name }: Orphan, heir?: Clip): void {
  const handOver = (file: EditsFile): EditsFile => {
    const rest = withEdits(file, name, undefined);
    return heir?.target ? withEdits(rest, heir.target.name, editsIn(file, name)) : rest;
  };
  editor.changeFile(handOver, undefined, document);
  if (heir) editor.open(heir);
}
