import type { MatchEvent } from '../../define/events.js';
import type { Scene } from '../../scene/scene.js';
import type { Playback, Voice } from './speaker.js';

/** A sound more ticks late than this was skipped by a seek, not delayed by a rollback. */
const LATEST = 15;
/** A sound that a rollback moved by more ticks than this is heard as a new one. */
const LARGEST_SHIFT = 6;
/** Ticks for which a sound can still be stopped. */
const LONGEST = 1200;

function panOf(x: number, { camera }: Scene): number {
  return Math.max(-0.6, Math.min(0.6, (x - camera.x) / camera.width));
}

/** Starts the sound that an actor means by a name. */
export type PlayNamed = (name: string, actor: number, playback: Playback) => Voice | undefined;

interface Shot {
  readonly event: MatchEvent;
  readonly voice: Voice;
}

/** Decides which of a match's sounds are heard. */
export class Soundtrack {
  private readonly shots = new Map<string, Shot>();
  private readonly loops = new Map<string, Voice>();
  /** Sounds that a rollback took back. Often the same sound then happens a tick or two from where it was. */
  private withdrawn: Shot[] = [];
  private frame = Number.NaN;

  constructor(private readonly play: PlayNamed) {}

  /** Starts the sounds among events that are drawn for the first time, and keeps loops in step with the scene. */
  follow(scene: Scene, fresh: readonly MatchEvent[]): void {
    if (scene.frame < this.frame) this.clear();
    this.withdrawn = this.withdrawn.filter(({ event }) => scene.frame - event.frame <= 2 * LATEST);
    for (const [id, { event }] of this.shots) if (scene.frame - event.frame > LONGEST) this.shots.delete(id);
    for (const event of fresh) {
      if (event.type !== 'sound' || scene.frame - event.frame > LATEST) continue;
      const voice = this.play(event.name, event.actor, { pan: panOf(event.x, scene), from: this.heardOf(event) });
      if (voice) this.shots.set(event.id, { event, voice });
    }
    if (scene.frame !== this.frame) this.followLoops(scene);
    this.frame = scene.frame;
  }

  cancel(id: string): void {
    const shot = this.shots.get(id);
    if (!shot) return;
    shot.voice.stop();
    this.shots.delete(id);
    this.withdrawn.push(shot);
  }

  clear(): void {
    for (const { voice } of this.shots.values()) voice.stop();
    for (const voice of this.loops.values()) voice.stop();
    this.shots.clear();
    this.loops.clear();
    this.withdrawn = [];
  }

  /** The seconds of this sound that were heard before a rollback moved it. It goes on from there, not from its start. */
  private heardOf({ name, actor, frame }: MatchEvent): number {
    const index = this.withdrawn.findIndex(
      ({ event }) => event.name === name && event.actor === actor && Math.abs(event.frame - frame) <= LARGEST_SHIFT,
    );
    return index < 0 ? 0 : this.withdrawn.splice(index, 1)[0].voice.position;
  }

  private followLoops(scene: Scene): void {
    const held = new Set<string>();
    for (const { id, effects, x } of scene.actors) {
      for (const name of effects) {
        if (name === 'afterImage') continue;
        const key = `${id} ${name}`;
        const voice = this.loops.get(key) ?? this.play(name, id, { pan: panOf(x, scene), loop: {} });
        if (!voice) continue;
        voice.sustain();
        this.loops.set(key, voice);
        held.add(key);
      }
    }
    for (const [key, voice] of this.loops) {
      if (held.has(key)) continue;
      voice.stop();
      this.loops.delete(key);
    }
  }
}
