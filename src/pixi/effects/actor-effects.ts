import type { Animation } from '../../define/animation.js';
import { hasSprites, type Look, paintBody, pictureOf } from '../../scene/paint-actors.js';
import { type Painter, snap, type Viewport } from '../../scene/painter.js';
import type { Scene, SceneActor } from '../../scene/scene.js';

const ECHOES = 3;
const ECHO_SPACING = 3;
const ECHO_TINT = 0x5c8cff;
/** A gap of more ticks than this between two drawn scenes is a seek, across which nothing trails or fades. */
const LONGEST_STRIDE = 10;

/** How an actor was drawn on a tick. */
interface Sighting extends Look {
  readonly tick: number;
  readonly name: string;
  readonly animation: Animation;
  readonly frame: number;
  readonly x: number;
  readonly z: number;
}

interface Track {
  last: Sighting;
  /** Oldest first. */
  readonly trail: Sighting[];
  fade?: { readonly from: Sighting; readonly start: number };
}

/** What is drawn around an actor from its recent past: after-images, the cross-fade, and the shudder of hitstop. */
export class ActorEffects {
  private tracks = new Map<number, Track>();
  private tick = 0;

  clear(): void {
    this.tracks.clear();
  }

  /** Call once for each drawn scene, before painting. */
  observe({ actors, frame: tick }: Scene): void {
    if (tick < this.tick || tick > this.tick + LONGEST_STRIDE) this.clear();
    this.tick = tick;
    const tracks = new Map<number, Track>();
    for (const actor of actors) {
      if (!hasSprites(actor)) continue;
      const { art, palette, facing, x, z, pose } = actor;
      const now = { art, palette, facing, x, z, tick, name: pose.name, animation: pose.animation, frame: pose.frame };
      const known = this.tracks.get(actor.id);
      const track: Track = known?.last.art === art ? known : { last: now, trail: [] };
      if (track.last.name !== now.name) track.fade = { from: track.last, start: tick };
      track.last = now;
      const { trail } = track;
      if (actor.effects.includes('afterImage') && trail.at(-1)?.tick !== tick) trail.push(now);
      while (trail.length > 0 && trail[0].tick <= tick - (ECHOES + 1) * ECHO_SPACING) trail.shift();
      tracks.set(actor.id, track);
    }
    this.tracks = tracks;
  }

  /** Paints an actor with its feet at `x`, `y`. `crossFade` is in ticks. */
  paint(painter: Painter, actor: SceneActor, x: number, y: number, view: Viewport, crossFade: number): void {
    const shudder = actor.stunned && actor.hitstop > 0 ? Math.min(2, actor.hitstop) * (actor.hitstop & 2 ? 1 : -1) : 0;
    const feet = x + shudder * actor.facing;
    const track = this.tracks.get(actor.id);
    if (track) this.paintEchoes(painter, track, view);
    if (!track || !this.paintFade(painter, track, feet, y, crossFade)) paintBody(painter, actor, feet, y);
    if (track && actor.spotlight) {
      const glow = pictureOf(track.last, track.last, feet, y);
      painter.picture({ ...glow, additive: true, tint: 0xa0c8ff, alpha: 0.2 + Math.abs((this.tick % 12) - 6) / 15 });
    }
  }

  private paintEchoes(painter: Painter, { trail }: Track, view: Viewport): void {
    for (let echo = ECHOES; echo > 0 && trail.length > 0; echo--) {
      const due = this.tick - echo * ECHO_SPACING;
      const past = trail.findLast(({ tick }) => tick <= due);
      if (!past || past.tick <= due - ECHO_SPACING) continue;
      const picture = pictureOf(past, past, view.x + snap(past.x), view.y - snap(past.z));
      painter.picture({ ...picture, tint: ECHO_TINT, alpha: 0.75 - echo * 0.17 });
    }
  }

  private paintFade(painter: Painter, { fade, last }: Track, x: number, y: number, ticks: number): boolean {
    if (!fade || this.tick - fade.start >= ticks) return false;
    const progress = (this.tick - fade.start + 1) / (ticks + 1);
    // One of the two is always opaque, so the stage never shows through where both cover it.
    painter.picture({ ...pictureOf(fade.from, fade.from, x, y), alpha: Math.min(1, 2 - 2 * progress) });
    return painter.picture({ ...pictureOf(last, last, x, y), alpha: Math.min(1, 2 * progress) });
  }
}
