import type { Program } from '../../define/compile/program.js';
import { artChangeOf, editsFilesOf } from '../../edits/changes.js';
import type { AnimationEdits, EditsFile } from '../../edits/edits.js';
import { storedOf } from '../content/saving.js';
import { type Clip, clipsOf } from './clips.js';
import { type Draft, draftOf, editsOf } from './draft.js';
import { EditsDocument, type Send } from './edits-document.js';
import type { Pictures } from './pictures.js';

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
  const isEmpty = Object.entries(edits ?? {}).every(([key, value]) => key === 'art' || value === undefined);
  return { ...file, animations: Object.fromEntries(!edits || isEmpty ? others : [...others, [name, edits]]) };
}

/** One fighter's animations, and the files that their edits are in. */
export class Workshop {
  clips: readonly Clip[] = [];
  /** By file. They stay when another fighter is chosen, as one may not be saved yet. */
  readonly documents = new Map<string, EditsDocument>();
  private program: Program | undefined;
  /** For each of the fighter's files, the names of the animations that it is laid over. */
  private covered = new Map<EditsDocument, Set<string>>();

  constructor(
    readonly pictures: Pictures,
    readonly send: Send,
  ) {}

  /** Takes the latest version of the fighter. */
  follow(program: Program): void {
    if (program === this.program) return;
    this.program = program;
    this.clips = clipsOf(program);
    this.covered = new Map();
    for (const [edits, originals] of editsFilesOf(program)) {
      const { file, text } = storedOf(edits) ?? {};
      if (file === undefined || text === undefined) continue;
      const document = this.documents.get(file) ?? new EditsDocument(file, text, edits, this.send);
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
    return draftOf(clip.original, this.editsOf(clip, file), file?.origin);
  }

  /** How the art has changed under a clip's edits, if it has. */
  artChangeOf(clip: Clip): string | undefined {
    const edits = this.editsOf(clip);
    return edits && artChangeOf(edits, clip.original, (frame) => this.pictures.stamp(clip.art, frame));
  }

  stampsOf({ original, art }: Clip): string[] {
    return original.frames.map((frame) => this.pictures.stamp(art, frame));
  }

  /** The file with other edits for a clip. A warning about changed art stays until the author has dismissed it. */
  withEdits(file: EditsFile, clip: Clip, edits: AnimationEdits): EditsFile {
    const [old, now] = [this.editsOf(clip, file)?.art, this.stampsOf(clip)];
    const art = old && (this.artChangeOf(clip) || String(old).length >= String(now).length) ? old : now;
    return withEdits(file, clip.target?.name ?? clip.name, { ...edits, art });
  }

  withDraft(file: EditsFile, clip: Clip, draft: Draft): EditsFile {
    return this.withEdits(file, clip, editsOf(clip.original, draft, this.editsOf(clip, file), file.origin));
  }
}
