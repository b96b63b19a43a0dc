import type { MatchEvent } from '../../define/events.js';
import type { Media } from '../../define/media.js';
import type { Owners } from '../../render/owners.js';
import type { Scene } from '../../scene/scene.js';
import type { Settings } from '../settings.js';
import { pollDevice } from './audio-device.js';
import { Jukebox, musicOf } from './jukebox.js';
import { type Clip, SoundFiles, type Sounds, soundsOf } from './sound-files.js';
import { Soundtrack } from './soundtrack.js';
import { type Playback, Speaker } from './speaker.js';
import { SAMPLE_RATE, synthesize } from './synth.js';

/** A menu's sound whose file takes longer than this to arrive would no longer belong to its key press. */
const PATIENCE_MS = 300;

/** All that a view plays: the match's sounds, those of menus, and music. */
export class ViewSound {
  private readonly speaker = new Speaker();
  private readonly builtIn = new Map<string, Clip>();
  private readonly files: SoundFiles;
  private readonly jukebox: Jukebox;
  readonly soundtrack: Soundtrack;
  /** The last that `playOutside` was given. It outlives the matches between the menus. */
  private menu: Media = {};
  private isOn = false;
  /** A hidden page draws no frames, so nothing else would stop its music. */
  private readonly onHidden = (): void => {
    if (document.hidden) this.jukebox.pause();
  };

  constructor(
    owners: Owners,
    private readonly own: Sounds,
    report: (error: Error) => void,
  ) {
    this.files = new SoundFiles(report);
    this.jukebox = new Jukebox(this.speaker, report);
    document.addEventListener('visibilitychange', this.onHidden);
    this.soundtrack = new Soundtrack((name, actor, playback) => {
      const clip = this.find(name, owners.mediaFor(actor), playback);
      return clip instanceof Promise ? undefined : this.speaker.play(clip, playback);
    });
  }

  set({ sound, volume, effectsVolume, musicVolume }: Settings): void {
    this.isOn = sound && typeof AudioContext !== 'undefined';
    if (sound) {
      this.speaker.open(volume * effectsVolume, volume * musicVolume);
      return;
    }
    this.soundtrack.clear();
    this.jukebox.pause();
    this.speaker.stopAll();
  }

  /** Fetches these sounds, and frees those of earlier calls. Gives what went wrong with each declaration. */
  load(media: readonly Media[]): Promise<string[]>[] {
    const list = [...soundsOf([...media, this.menu]), this.own];
    return this.files.load(list.filter((sounds) => Object.keys(sounds).length > 0));
  }

  /** Call for each drawn scene, with the events that are drawn for the first time. */
  follow(scene: Scene, fresh: readonly MatchEvent[], { music, volume, musicVolume }: Settings): void {
    if (!this.isOn) return;
    pollDevice();
    for (const { sounds } of scene.media ?? []) if (sounds) this.files.need(sounds);
    this.soundtrack.follow(scene, fresh);
    // Music that cannot be heard is not fetched.
    if (volume * musicVolume === 0 || document.hidden) this.jukebox.pause();
    else this.jukebox.follow(music === true ? musicOf(scene) : music || undefined);
  }

  playOutside(name: string, media: readonly Media[], menu: Media | undefined): void {
    if (!this.isOn) return;
    pollDevice();
    if (menu) this.menu = menu;
    const asked = performance.now();
    const attempt = (): void => {
      const clip = this.find(name, menu ? [menu, ...media] : media);
      if (!(clip instanceof Promise)) this.speaker.play(clip);
      else void clip.then(() => this.isOn && performance.now() - asked < PATIENCE_MS && attempt());
    };
    attempt();
  }

  destroy(): void {
    this.isOn = false;
    document.removeEventListener('visibilitychange', this.onHidden);
    this.speaker.stopAll();
    this.jukebox.follow(undefined);
    this.speaker.destroy();
    this.files.load([]);
    this.builtIn.clear();
  }

  private find(name: string, media: readonly Media[], { loop }: Playback = {}): Clip | Promise<unknown> {
    const key = `${loop ? 'loop' : 'once'} ${name}`;
    const known = this.files.find(name, [...soundsOf(media), this.own]) ?? this.builtIn.get(key);
    if (known) return known;
    const samples = synthesize(name, loop !== undefined);
    const clip = { buffer: new AudioBuffer({ length: samples.length, sampleRate: SAMPLE_RATE }), volume: 1 };
    clip.buffer.copyToChannel(samples, 0);
    this.builtIn.set(key, clip);
    return clip;
  }
}
