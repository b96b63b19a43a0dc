import type { MatchEvent } from '../../define/events.js';
import type { Scene } from '../../scene/scene.js';
import type { Speaker, Voice } from './speaker.js';

/** A sound more ticks late than this was skipped by a seek, not delayed by a rollback. */
const LATEST = 15;

function panOf(x: number, { camera }: Scene): number {
  return Math.max(-0.6, Math.min(0.6, (x - camera.x) / camera.width));
}

/** Decides which of a match's sounds are heard. */
export class Soundtrack {
  private readonly shots = new Map<string, Voice>();
  private readonly loops = new Map<string, Voice>();
  private frame = Number.NaN;

  constructor(private readonly speaker: Pick<Speaker, 'play'>) {}

  /** Starts the sounds among events that are drawn for the first time, and keeps loops in step with the scene. */
  follow(scene: Scene, fresh: readonly MatchEvent[]): void {
    if (scene.frame < this.frame) this.clear();
    for (const { id, type, name, frame, x } of fresh) {
      if (type !== 'sound' || scene.frame - frame > LATEST) continue;
      const onEnd = (): void => {
        if (this.shots.get(id) === voice) this.shots.delete(id);
      };
      const voice = this.speaker.play(name, { pan: panOf(x, scene), onEnd });
      if (voice) this.shots.set(id, voice);
    }
    if (scene.frame !== this.frame) this.followLoops(scene);
    this.frame = scene.frame;
  }

  cancel(id: string): void {
    this.shots.get(id)?.stop();
    this.shots.delete(id);
  }

  clear(): void {
    for (const voices of [this.shots, this.loops]) {
      for (const voice of voices.values()) voice.stop();
      voices.clear();
    }
  }

  private followLoops(scene: Scene): void {
    const held = new Set<string>();
    for (const { id, effects, x } of scene.actors) {
      for (const name of effects) {
        if (name === 'afterImage') continue;
        const key = `${id} ${name}`;
        const voice = this.loops.get(key) ?? this.speaker.play(name, { pan: panOf(x, scene), loop: true });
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
