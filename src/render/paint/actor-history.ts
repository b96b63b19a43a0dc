import type { Scene, SceneActor, ScenePose } from '../../scene/scene.js';
import { hasFighterWithArt, hasSprites, paintBody } from './actors.js';
import type { Painter } from './painter.js';
import { type Figure, faded, multiply, type Pose, pictureOf } from './picture.js';
import type { Viewport } from './viewport.js';

const ECHOES = 3;
const ECHO_SPACING = 3;
const ECHO_TINT = 0x5c8cff;
/** A gap of more ticks than this between two drawn scenes is a seek, across which nothing trails or fades. */
const LONGEST_STRIDE = 10;

/** How an actor was drawn on a tick. */
interface Sighting extends Figure, ScenePose {
  readonly tick: number;
  readonly x: number;
  readonly z: number;
}

interface Track {
  last: Sighting;
  /** Oldest first. */
  readonly trail: Sighting[];
  change?: { readonly from: Sighting; readonly tick: number };
}

/** Draws an actor with what its recent past adds: after-images and cross-fades. */
export class ActorHistory {
  private tracks = new Map<number, Track>();
  private tick = 0;
  private isAmongArt = false;

  clear(): void {
    this.tracks.clear();
  }

  /** Call once for each drawn scene, before painting. */
  observe(scene: Scene): void {
    const { actors, frame: tick } = scene;
    if (tick < this.tick || tick > this.tick + LONGEST_STRIDE) this.clear();
    this.tick = tick;
    this.isAmongArt = hasFighterWithArt(scene);
    const tracks = new Map<number, Track>();
    for (const actor of actors) {
      if (!hasSprites(actor)) continue;
      const { art, palette, facing, look, x, z } = actor;
      const { name, animation, frame } = actor.pose;
      const now = { art, palette, facing, look, x, z, tick, name, animation, frame };
      const known = this.tracks.get(actor.id);
      const track: Track = known?.last.art === art ? known : { last: now, trail: [] };
      if (track.last.name !== now.name) track.change = { from: track.last, tick };
      track.last = now;
      const { trail } = track;
      if (actor.effects.includes('afterImage') && trail.at(-1)?.tick !== tick) trail.push(now);
      while (trail.length > 0 && trail[0].tick <= tick - (ECHOES + 1) * ECHO_SPACING) trail.shift();
      tracks.set(actor.id, track);
    }
    this.tracks = tracks;
  }

  /**
   * Paints an actor with its feet at `x`, `y`. A change of animation fades over `crossFade` ticks, unless the actor
   * has a fade of its own.
   */
  paint(painter: Painter, actor: SceneActor, x: number, y: number, view: Viewport, crossFade = 0): void {
    const track = this.tracks.get(actor.id);
    if (track) this.paintEchoes(painter, track, view);
    const fade = track && this.fadeOf(actor, track, crossFade);
    if (fade) {
      // One of the two is always opaque, so the stage never shows through where both cover it.
      painter.picture(faded(pictureOf(fade.figure, fade.pose, x, y), Math.min(1, 2 * fade.weight)));
      if (painter.picture(faded(pictureOf(track.last, actor.pose, x, y), Math.min(1, 2 - 2 * fade.weight)))) return;
    }
    paintBody(painter, actor, x, y, this.isAmongArt);
  }

  private fadeOf(
    { fade }: SceneActor,
    { last, change }: Track,
    ticks: number,
  ): { figure: Figure; pose: Pose; weight: number } | undefined {
    if (fade) return { figure: last, ...fade };
    if (!change || this.tick - change.tick >= ticks) return undefined;
    return { figure: change.from, pose: change.from, weight: 1 - (this.tick - change.tick + 1) / (ticks + 1) };
  }

  private paintEchoes(painter: Painter, { trail }: Track, view: Viewport): void {
    for (let echo = ECHOES; echo > 0 && trail.length > 0; echo--) {
      const due = this.tick - echo * ECHO_SPACING;
      const past = trail.findLast(({ tick }) => tick <= due);
      if (!past || past.tick <= due - ECHO_SPACING) continue;
      const picture = pictureOf(past, past, view.x + view.place(past.x), view.y - view.place(past.z));
      picture.tint = multiply(picture.tint, ECHO_TINT);
      painter.picture(faded(picture, 0.75 - echo * 0.17));
    }
  }
}
