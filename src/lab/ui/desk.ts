import { labelOf } from '../../define/compile/forms.js';
import type { Devices } from '../../devices/index.js';
import type { Entity } from '../../sim/entity.js';
import { worldOf } from '../../sim/match.js';
import type { Cursor } from '../editor/history.js';
import { Answers } from '../model/answers.js';
import type { Lab } from '../model/lab.js';
import type { Overlays } from '../stage/screen.js';
import { Bench } from './editor/bench.js';
import { PanZoom } from './pan-zoom.js';

export const TABS = ['Inspector', 'Graph', 'Moves', 'Dummy', 'Keys', 'Answers'] as const;
/** The digit that chooses each. The 6 is the editor's. */
export const TAB_KEYS = [1, 2, 3, 4, 5, 7];

/** What a page load keeps of how the page shows the lab. */
export interface DeskView extends Pick<Desk, 'tab' | 'wide' | 'overlays' | 'testFolder'> {
  readonly folded: readonly string[];
  /** Where the editor is, if it is open. */
  readonly cursor?: Cursor;
}

/** The lab, and how the page shows it. Every panel is a function of this. */
export class Desk {
  tab: (typeof TABS)[number] = 'Inspector';
  /** Gives the side panel most of the window. */
  wide = false;
  /** The id of the actor in the inspector and the graph. */
  actor = 0;
  overlays: Overlays = {
    hit: true,
    hurt: true,
    push: false,
    reversal: true,
    sockets: false,
    walls: false,
    path: false,
    ghost: true,
    inputs: true,
    sound: true,
    music: false,
  };
  /** What the controls held on the last tick of the clock. */
  controls: readonly number[] = [0, 0];
  /** Where copied tests will be saved, from the project's root. */
  testFolder = 'test';
  /** While its dialog is open. */
  test: { readonly code: string; readonly copied: boolean } | undefined;
  readonly answers: Answers;
  readonly graphView = new PanZoom([0.05, 3]);
  /** The modules that the graph shows as one row. */
  folded: ReadonlySet<string> = new Set(['base']);
  /** The animation editor, while it is open. */
  bench: Bench | undefined;
  /** While it is closed it keeps its undo history, and goes on saving. A static build has none. */
  readonly keptBench: Bench | undefined;
  /** The tick of the fight that the editor has last gone to. */
  private followed: { readonly take: object; readonly tick: number } | undefined;

  constructor(
    readonly lab: Lab,
    readonly devices: Devices,
    /** A link out of the lab. */
    readonly exit: string | undefined,
    /** Whether saved files reach it. In a static build they cannot. */
    readonly isHot: boolean,
  ) {
    this.answers = new Answers(lab);
    this.keptBench = isHot ? new Bench(lab) : undefined;
  }

  get view(): DeskView {
    const { tab, wide, overlays, testFolder, folded, bench } = this;
    return { tab, wide, overlays, testFolder, folded: [...folded], cursor: bench?.editor.cursor };
  }

  set view({ cursor, folded, overlays, tab, wide, testFolder }: DeskView) {
    Object.assign(this, { wide, testFolder, folded: new Set(folded), overlays: { ...this.overlays, ...overlays } });
    if (TABS.includes(tab)) this.tab = tab;
    if (cursor) this.edit(cursor);
  }

  get actors(): Entity[] {
    return worldOf(this.lab.session.take.match).actors.filter(({ live }) => live);
  }

  /** The chosen actor, or the first fighter on ticks when that one does not exist. */
  get inspected(): Entity {
    const { actors } = this;
    return actors.find(({ id }) => id === this.actor) ?? actors[0];
  }

  /** Pauses the fight and opens the editor on the inspected actor's frame, or closes it. */
  toggleEditor(): void {
    this.bench = this.bench ? undefined : this.keptBench;
    if (!this.bench) return;
    this.lab.transport.state = 'paused';
    this.bench.editor.openAt(this.inspected);
  }

  /** Pauses the fight and opens the editor at a place. */
  edit(cursor: Cursor): void {
    this.bench = this.keptBench;
    if (this.bench) this.lab.transport.state = 'paused';
    this.bench?.editor.returnTo(cursor);
  }

  /** Call before each drawing. The editor goes along when the author steps or scrubs through the paused fight. */
  refresh(): void {
    const { bench, followed, lab } = this;
    const { take } = lab.session;
    const isPaused = lab.transport.state === 'paused';
    this.followed = { take, tick: take.tick };
    this.keptBench?.editor.refresh();
    if (!bench || !isPaused || followed?.take !== take || followed.tick === take.tick) return;
    const { clip, fighter } = bench.editor;
    const own = (name: string): Entity | undefined => this.actors.findLast(({ program }) => program.name === name);
    const isInspected = clip.players.includes(this.inspected.program.name);
    bench.editor.openAt(
      isInspected
        ? this.inspected
        : (own(clip.owner) ??
            this.actors.findLast(({ program }) => program.forms.some((form) => labelOf(form) === fighter)) ??
            this.inspected),
    );
  }
}
