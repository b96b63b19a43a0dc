import { type Application, Graphics } from 'pixi.js';
import { BOX_KINDS } from '../../pixi/boxes.js';
import { createApp, createView, type View } from '../../pixi/index.js';
import { sceneOf } from '../../scene/scene-of.js';
import type { Lab } from '../model/lab.js';
import type { Take } from '../model/take.js';
import { drawRecorded } from './recorded.js';
import { SteadyArt } from './steady-art.js';
import { drawGhost, drawPathsAhead } from './trails.js';

export const OVERLAYS = [...BOX_KINDS, 'path', 'ghost', 'inputs', 'sound', 'music'] as const;
export type Overlays = Readonly<Record<(typeof OVERLAYS)[number], boolean>>;

/** A longer way between two drawn ticks is a jump. After one, effects this old are shown again, silently. */
const STRIDE_TICKS = 30;

/** The picture of the lab's present tick. */
export class Screen {
  private view: View;
  private readonly trails = new Graphics();
  private readonly art = new SteadyArt();
  private take: Take | undefined;
  private tick = 0;
  private artVersion = 0;
  private overlays: Overlays | undefined;
  private loading = 0;
  /** Looping sounds stop when a tick is drawn for the second time. After that, there is nothing to draw. */
  private framesDue = 0;

  private constructor(private readonly app: Application) {
    app.stop();
    this.view = this.newView();
  }

  static async create(parent: HTMLElement): Promise<Screen> {
    return new Screen(await createApp(parent, { smallBatches: true }));
  }

  draw({ session, artVersion, comparison }: Lab, overlays: Overlays): void {
    const { take, ghost } = session;
    if (take !== this.take || artVersion !== this.artVersion) this.load(take, artVersion);
    const { view, trails } = this;
    const hasChanged = take !== this.take || take.tick !== this.tick || overlays !== this.overlays;
    if (hasChanged || this.loading > 0) this.framesDue = 2;
    if (this.framesDue === 0) return;
    this.framesDue--;

    const jumped = take !== this.take || take.tick < this.tick || take.tick > this.tick + STRIDE_TICKS;
    if (jumped) view.reset();
    view.play(take.eventsIn(jumped ? take.tick - STRIDE_TICKS : this.tick + 1, take.tick));
    view.set({
      sound: overlays.sound && !jumped,
      music: overlays.music,
      boxes: Object.fromEntries(BOX_KINDS.map((kind) => [kind, overlays[kind]])),
    });
    if (hasChanged) {
      trails.clear();
      const runs = comparison?.verdict?.runs;
      // Two ghosts could not be told apart, and the recording is the one to match.
      if (overlays.ghost && runs) drawRecorded(trails, runs, take, Math.min(comparison.ticks, take.reach));
      else if (overlays.ghost && ghost) drawGhost(trails, ghost, take);
      if (overlays.path) drawPathsAhead(trails, take);
    }
    view.draw(this.art.dress(sceneOf(take.match)));
    this.app.render();
    this.take = take;
    this.tick = take.tick;
    this.overlays = overlays;
  }

  private newView(): View {
    // The view writes its problems on the picture. A progress bar would flash at each edit.
    const view = createView({ onError: () => {}, progress: false });
    this.app.stage.addChild(view.container);
    view.overlay.addChild(this.trails);
    return view;
  }

  private load({ match }: Take, artVersion: number): void {
    if (artVersion !== this.artVersion) {
      // A picture or a sound has changed under the same address, which a view would not fetch again.
      const old = this.view;
      this.view = this.newView();
      old.destroy();
    }
    this.artVersion = artVersion;
    const done = (): void => {
      this.loading--;
      this.framesDue = 2;
    };
    this.loading++;
    this.view.load({ art: this.art.want(match.art), media: match.media }).then(done, done);
  }
}
