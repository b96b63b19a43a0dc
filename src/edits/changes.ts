import type { Animation, AnimationFrame } from '../define/animation.js';
import type { Program } from '../define/compile/program.js';
import type { Sheet } from '../define/sheet.js';
import { type AnimationEdits, type EditsFile, provenances } from './edits.js';
import { EDITS_FILE } from './format.js';
import { isSameStamp, stampOf } from './stamps.js';

/** A program and all that it can spawn or attach, each once. */
export function familyOf(program: Program): Program[] {
  const family = new Set([program]);
  for (const member of family) for (const other of member.dependencies) family.add(other);
  return [...family];
}

/** The frames, counted after `order`, that have edits but are no longer there. */
export function strayFrames({ order, frames = {} }: AnimationEdits, original: Animation): number[] {
  const { length } = order ?? original.frames;
  return Object.keys(frames)
    .map(Number)
    .filter((index) => !(index >= 0 && index < length));
}

const listed = (indices: readonly number[]): string => `frame${indices.length > 1 ? 's' : ''} ${indices.join(', ')}`;

/** How an animation's art has changed since it was edited, if it has. `stamp` says what a frame looks like now. */
export function artChangeOf(
  edits: AnimationEdits,
  original: Animation | undefined,
  stamp: (frame: AnimationFrame) => string,
): string | undefined {
  if (!original) return 'the art no longer has this animation';
  const now = original.frames.map(stamp);
  const { art = now, order = [] } = edits;
  const lost = [...order.flatMap((from, i) => (from < now.length ? [] : [i])), ...strayFrames(edits, original)];
  const redrawn = now.flatMap((one, i) => (i < art.length && !isSameStamp(one, art[i]) ? [i] : []));
  const parts = [
    art.length !== now.length && `the art had ${art.length} frames, and now has ${now.length}`,
    redrawn.length > 0 && `the art's ${listed(redrawn)} ${redrawn.length > 1 ? 'look' : 'looks'} different`,
    lost.length > 0 && `there is no picture for the edited ${listed(lost)}`,
  ];
  return parts.filter(Boolean).join('; ') || undefined;
}

/** The animations that one edits file was laid over, each with the sheet that draws it. */
export type Originals = Map<string, { readonly animation: Animation; readonly sheet: Sheet | undefined }>;

/** The edits files that a definition and its projectiles use. */
export function editsFilesOf(program: Program): Map<EditsFile, Originals> {
  const files = new Map<EditsFile, Originals>();
  const seen = new Set<object>();
  for (const member of familyOf(program)) {
    const sheet = (member.art ?? program.art)?.sheet;
    for (const { source } of member.animations) {
      const from = provenances.get(source);
      if (!from || seen.has(from.originals)) continue;
      seen.add(from.originals);
      const originals: Originals = files.get(from.edits) ?? new Map();
      for (const [name, animation] of Object.entries(from.originals)) originals.set(name, { animation, sheet });
      files.set(from.edits, originals);
    }
  }
  return files;
}

/** One sentence for each animation of a definition whose art has changed under an edit. */
export function artChangesOf(program: Program): string[] {
  return [...editsFilesOf(program)].flatMap(([{ animations }, originals]) =>
    Object.entries(animations).flatMap(([name, edits]) => {
      const { animation, sheet } = originals.get(name) ?? {};
      const change = artChangeOf(edits, animation, (frame) => stampOf(sheet, frame));
      return change ? `${EDITS_FILE}, animation "${name}": ${change}. The edits are kept; review them in the lab.` : [];
    }),
  );
}
