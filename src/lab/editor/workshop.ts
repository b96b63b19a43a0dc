import type { Point } from '../../define/animation.js';
import type { Program } from '../../define/compile/program.js';
import { editsFilesOf } from '../../edits/changes.js';
import { type AnimationEdits, EDITS_VERSION, type EditsFile } from '../../edits/edits.js';
import { follow } from '../../edits/follow.js';
import { hasEdits, type Open, type Review, recorded, reviewOf, type Stamp } from '../../edits/review.js';
import { storedOf } from '../content/saving.js';
import { type Clip, clipsOf } from './clips.js';
import { type Draft, draftOf, editsOf } from './draft.js';
import { EditsDocument, type Send } from './edits-document.js';
import type { Pictures } from './pictures.js';
import type { Shelf } from './shelf.js';

/** Edits of an animation that the art no longer has. */
export interface Orphan {
  readonly document: EditsDocument;
  readonly name: string;
}

export const editsIn = ({ animations }: EditsFile, name: string): AnimationEdits | undefined =>
  Object.hasOwn(animations, name) ? animations[name] : undefined;

/** The file with other edits for one animation. Without any, the animation is left out. */
export function withEdits(file: EditsFile, name: string, edits: AnimationEdits | undefined): EditsFile {
  const others = Object.entries(file.animations).filter(([other]) => other !== name);
  const animations = Object.fromEntries(edits && hasEdits(edits) ? [...others, [name, edits]] : others);
  return { ...file, version: EDITS_VERSION, animations };
}

/** One fighter's animations, and the files that their edits are in. */
export class Workshop {
  clips: readonly Clip[] = [];
  /** By file. They stay when another fighter is chosen, as one may not be saved yet. */
  readonly documents = new Map<string, EditsDocument>();
  private readonly reviews = new WeakMap<Clip, { readonly key: readonly unknown[]; readonly review: Review }>();
  private program: Program | undefined;
  /** For each of the fighter's files, the names of the animations that it is laid over. */
  private covered = new Map<EditsDocument, Set<string>>();

  constructor(
    readonly pictures: Pictures,
    readonly send: Send,
    private readonly shelfOf?: (path: string) => Shelf,
  ) {}

  /** Takes the latest version of the fighter. */
  follow(program: Program): void {
    if (program === this.program) return;
    this.program = program;
    this.clips = clipsOf(program);
    this.covered = new Map();
    for (const [edits, originals] of editsFilesOf(program)) {
      const stored = storedOf(edits);
      if (!stored) continue;
      const { file, text, path = file } = stored;
      const document =
        this.documents.get(file) ?? new EditsDocument(file, text, edits, this.send, this.shelfOf?.(path));
      document.see(text, edits);
      this.documents.set(file, document);
      this.covered.set(document, new Set(originals.keys()));
    }
  }

  get orphans(): Orphan[] {
    return [...this.covered].flatMap(([document, names]) =>
      Object.keys(document.edits.animations).flatMap((name) => (names.has(name) ? [] : { document, name })),
    );
  }

  documentOf({ target }: Clip): EditsDocument | undefined {
    return target && this.documents.get(target.file);
  }

  /** A clip's edits in a version of its file, by default the present one. */
  editsOf(clip: Clip, file = this.documentOf(clip)?.edits): AnimationEdits | undefined {
    return file && clip.target && editsIn(file, clip.target.name);
  }

  draftOf(clip: Clip, file = this.documentOf(clip)?.edits): Draft {
    return draftOf(clip.original, follow(clip.original, this.editsOf(clip, file)).edits, file?.origin);
  }

  /** How the source has changed under a clip's edits, if it has any. */
  reviewOf(clip: Clip, file = this.documentOf(clip)?.edits): Review | undefined {
    const edits = this.editsOf(clip, file);
    if (!edits) return undefined;
    const [key, known] = [[edits, this.pictures.revision], this.reviews.get(clip)];
    if (known?.key.every((part, i) => part === key[i])) return known.review;
    const review = reviewOf(clip.original, edits, this.stampOf(clip));
    this.reviews.set(clip, { key, review });
    return review;
  }

  /** The file with a clip's edits made anew. What there was to review of it stays, but for what `left` replaces. */
  withDraft(file: EditsFile, clip: Clip, draft: Draft, left?: (open: Open) => Partial<Open>): EditsFile {
    const review = this.reviewOf(clip, file);
    const edits = editsOf(clip.original, draft, review?.edits, file.origin);
    const open = review && { ...review, ...left?.(review) };
    return withEdits(file, clip.target?.name ?? clip.name, recorded(clip.original, edits, this.stampOf(clip), open));
  }

  /** The file with another origin for a clip, or with the shared one. */
  withOrigin(file: EditsFile, clip: Clip, origin: Point | undefined): EditsFile {
    const edits = this.editsOf(clip, file) ?? recorded(clip.original, {}, this.stampOf(clip));
    return withEdits(file, clip.target?.name ?? clip.name, { ...edits, origin });
  }

  /** The file with a record of the source for each animation that lacks one, as those of version 1 do. */
  upgraded(file: EditsFile, document: EditsDocument): EditsFile {
    return this.clips.reduce((result, clip) => {
      const edits = this.documentOf(clip) === document ? this.editsOf(clip, result) : undefined;
      return edits && !edits.source ? this.withDraft(result, clip, this.draftOf(clip, result)) : result;
    }, file);
  }

  private stampOf({ art }: Clip): Stamp {
    return (frame) => this.pictures.stamp(art, frame);
  }
}
