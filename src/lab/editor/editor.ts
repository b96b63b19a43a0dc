import type { AnimationFrame } from '../../define/animation.js';
import { compileAnimation, frameAt } from '../../define/compile/animations.js';
import { labelOf } from '../../define/compile/forms.js';
import { programOf } from '../../define/compile/program.js';
import type { EditsFile } from '../../edits/edits.js';
import { formatEdits } from '../../edits/format.js';
import type { Entity } from '../../sim/entity.js';
import { labelFor, labelled, withForms } from '../model/forms.js';
import type { Lab } from '../model/lab.js';
import type { Clip } from './clips.js';
import type { Draft } from './draft.js';
import type { EditsDocument } from './edits-document.js';
import { type Cursor, History } from './history.js';
import { SHAPE_KINDS, type Shape, type ShapeKind, shapesOf } from './shapes.js';
import type { Workshop } from './workshop.js';

/** What a drag on the picture does, apart from changing the selected shape. */
export type Tool = 'select' | ShapeKind | 'sprite' | 'origin';

/** The kind of shape that a tool draws, if it draws one. */
export const kindOf = (tool: Tool): ShapeKind | undefined => SHAPE_KINDS.find((kind) => kind === tool);

/** An animation that does not loop rests on its last frame for this long before it is played again. */
const ENCORE_TICKS = 20;

/** What the animation editor shows and has selected, and the way that every change takes. It needs no screen. */
export class Editor {
  tool: Tool = 'select';
  /** Whether the origin moves for all of the owner's animations. */
  sharesOrigin = false;
  /** The first and last frame that copying and fitting apply to. Without it, all. */
  range: readonly [number, number] | undefined;
  clipboard: Shape | undefined;
  /** What a drag would come to if it ended now. */
  preview: Draft | undefined;
  /** While the animation plays, the ticks since it began. */
  time: number | undefined;
  readonly history = new History();
  /** The label of the form whose animations are on show. */
  fighter = '';
  shapeId: string | undefined;
  private clipKey = '';
  private wantedFrame = 0;
  private cached: { readonly clip: Clip; readonly file: EditsFile | undefined; readonly draft: Draft } | undefined;

  constructor(
    private readonly lab: Lab,
    readonly workshop: Workshop,
  ) {
    this.refresh();
  }

  /** Catches up with the lab's content and cast. */
  refresh(): void {
    const { content, cast, artVersion } = this.lab;
    if (!this.fighters.includes(this.fighter)) this.fighter = cast.p1;
    const character = labelled(content.characters, this.fighter) ?? content.characters.at(0);
    this.workshop.pictures.follow(artVersion);
    if (character) this.workshop.follow(programOf(character));
  }

  /** Whom it can edit: both fighters, each in all its forms. */
  get fighters(): string[] {
    const { content, cast } = this.lab;
    return withForms([cast.p1, cast.p2].flatMap((label) => labelled(content.characters, label) ?? [])).map(labelFor);
  }

  get clip(): Clip {
    const { clips } = this.workshop;
    return clips.find(({ key }) => key === this.clipKey) ?? clips[0];
  }

  get document(): EditsDocument | undefined {
    return this.workshop.documentOf(this.clip);
  }

  /** The animation on show. Do not change it: `change` gives a copy. */
  get draft(): Draft {
    const { clip } = this;
    const file = this.document?.edits;
    if (this.cached?.clip !== clip || this.cached.file !== file)
      this.cached = { clip, file, draft: this.workshop.draftOf(clip) };
    return this.preview ?? this.cached.draft;
  }

  get index(): number {
    return Math.min(this.wantedFrame, this.draft.frames.length - 1);
  }

  get frame(): AnimationFrame {
    return this.draft.frames[this.index];
  }

  get shape(): Shape | undefined {
    return shapesOf(this.frame).find(({ id }) => id === this.shapeId);
  }

  get cursor(): Cursor {
    return { fighter: this.fighter, clip: this.clip.key, frame: this.index, shape: this.shapeId };
  }

  /** The indices of the frames in the range. */
  get span(): number[] {
    const [a, b] = this.range ?? [0, Number.POSITIVE_INFINITY];
    return [...this.draft.frames.keys()].filter((i) => i >= Math.min(a, b) && i <= Math.max(a, b));
  }

  open(clip: Pick<Clip, 'key'>, frame = 0): void {
    if (clip.key !== this.clipKey) this.range = this.shapeId = undefined;
    this.clipKey = clip.key;
    this.goTo(frame);
  }

  goTo(frame: number): void {
    this.wantedFrame = Math.max(0, frame);
    this.time = this.preview = undefined;
  }

  /** Goes to the frame that an actor of the fight shows. */
  openAt({ world, skin, animation, clip, frameIndex }: Entity): void {
    // The animation may be another form's, or have come with a borrowed state.
    const program = world.clips.owners[animation];
    const fighter = program.kind === 'fighter' ? program : world.programs[skin - 1];
    this.fighter = fighter ? labelOf(fighter) : '';
    this.refresh();
    const found = this.workshop.clips.find(({ name, players }) => name === clip.name && players.includes(program.name));
    if (found) this.open(found, frameIndex);
  }

  togglePlay(): void {
    const before = this.draft.frames.slice(0, this.index).reduce((sum, { ticks }) => sum + ticks, 0);
    this.time = this.time === undefined ? before : undefined;
  }

  /** Lets time pass for an animation that is playing. */
  tick(ticks: number): void {
    if (this.time === undefined) return;
    const animation = compileAnimation('', this.draft);
    this.time += ticks;
    if (animation.loopTo < 0 && this.time >= animation.duration + ENCORE_TICKS) this.time = 0;
    this.wantedFrame = frameAt(animation, Math.floor(this.time));
  }

  /** A copy of the animation with a change. */
  tried(change: (draft: Draft) => void): Draft {
    const draft = this.workshop.draftOf(this.clip);
    change(draft);
    return draft;
  }

  /** Changes the animation, and saves. */
  change(change: (draft: Draft) => void, series?: string): void {
    this.changeFile((file) => this.workshop.withDraft(file, this.clip, this.tried(change)), series);
  }

  changeFrame(change: (frame: AnimationFrame) => AnimationFrame, series?: string): void {
    const { index } = this;
    this.change(({ frames }) => frames.splice(index, 1, change(frames[index])), series);
  }

  /** Throws if the animation has no edits file. */
  changeFile(change: (file: EditsFile) => EditsFile, series?: string, document = this.document): void {
    this.time = this.preview = undefined;
    if (!document) throw new Error(`"${this.clip.name}" has no edits file, so it cannot be changed here.`);
    const { cursor } = this;
    const edits = change(document.edits);
    if (formatEdits(edits) === formatEdits(document.edits)) return;
    this.history.apply(
      document,
      this.workshop.upgraded(edits, document),
      cursor,
      series && `${series} ${JSON.stringify(cursor)}`,
    );
  }

  travel(way: 'undo' | 'redo'): void {
    const cursor = this.history.go(way);
    if (cursor) this.returnTo(cursor);
  }

  returnTo(cursor: Cursor): void {
    this.fighter = cursor.fighter;
    this.refresh();
    this.open({ key: cursor.clip }, cursor.frame);
    this.shapeId = cursor.shape;
  }
}
