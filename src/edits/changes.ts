import type { Animation } from '../define/animation.js';
import type { Program } from '../define/compile/program.js';
import type { Sheet } from '../define/sheet.js';
import { type EditsFile, provenances } from './edits.js';
import { EDITS_FILE } from './format.js';
import { reviewOf } from './review.js';
import { stampOf } from './stamps.js';
import { describeReview } from './wording.js';

/** A program and all that it can spawn or attach, each once. */
export function familyOf(program: Program): Program[] {
  const family = new Set([program]);
  for (const member of family) for (const other of member.dependencies) family.add(other);
  return [...family];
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

/** An animation whose source has changed under its edits, in a way that its author should look at. */
export interface ArtChange {
  /** Its name in the edits file. */
  readonly name: string;
  readonly message: string;
  /** Whether an edit keeps a change from taking effect. */
  readonly hides: boolean;
}

const changesByProgram = new WeakMap<Program, readonly ArtChange[]>();

function changesIn({ animations }: EditsFile, originals: Originals): ArtChange[] {
  return Object.entries(animations).flatMap(([name, edits]) => {
    const { animation, sheet } = originals.get(name) ?? {};
    const review = animation && reviewOf(animation, edits, (frame) => stampOf(sheet, frame));
    const change = review ? describeReview(review) : 'the art no longer has this animation';
    const hides = Boolean(review?.hidden.length);
    const advice = hides ? "Choose between them in the lab's editor." : 'The edits are kept; review them in the lab.';
    return change ? { name, hides, message: `${EDITS_FILE}, animation "${name}": ${change}. ${advice}` } : [];
  });
}

/** What there is to review in a definition and its projectiles. */
export function changesOf(program: Program): readonly ArtChange[] {
  const changes = changesByProgram.get(program) ?? [...editsFilesOf(program)].flatMap((file) => changesIn(...file));
  changesByProgram.set(program, changes);
  return changes;
}

/** One sentence for each of {@link changesOf}. */
export const artChangesOf = (program: Program): string[] => changesOf(program).map(({ message }) => message);
