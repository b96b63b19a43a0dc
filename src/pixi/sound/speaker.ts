import { holdDevice, releaseDevice } from './audio-device.js';
import type { Clip } from './sound-files.js';

/** A sound that is playing, or was. */
export interface Voice {
  /** Seconds of the clip that have gone by, counting on past its end. */
  readonly position: number;
  stop(fadeSeconds?: number): void;
  /** After the first call it falls silent unless called regularly, so a paused or abandoned match never drones on. */
  sustain(): void;
}

/** How a clip is played. */
export interface Playback {
  readonly bus?: 'effects' | 'music';
  /** From -1 to 1. */
  readonly pan?: number;
  /** The second to begin at. */
  readonly from?: number;
  readonly loop?: { readonly loopStart?: number; readonly loopEnd?: number };
}

interface Mixer {
  readonly context: AudioContext;
  readonly effects: GainNode;
  readonly music: GainNode;
  readonly limiter: DynamicsCompressorNode;
}

/**
 * Web Audio's default is a gentle compressor, with a knee of 30 dB. It also makes up for what it takes, so the ceiling
 * lies at 0.4 times the threshold, and creeps up by a twentieth of the excess.
 */
const LIMITER: DynamicsCompressorOptions = { threshold: -6, knee: 0, ratio: 20, attack: 0.001, release: 0.15 };

const SUSTAIN_SECONDS = 0.25;
const FADE_SECONDS = 0.01;

/** Plays clips through Web Audio. Where there is none, it stays silent. */
export class Speaker {
  private readonly voices = new Set<Voice>();
  private mixer: Mixer | undefined;

  /** Takes the audio device if it has not yet, and sets the two volumes. */
  open(effects: number, music: number): void {
    this.mixer ??= this.connect();
    if (!this.mixer) return;
    this.mixer.effects.gain.value = effects;
    this.mixer.music.gain.value = music;
  }

  /** Nothing plays while the browser holds audio back: it would all come at once later. */
  play({ buffer, volume }: Clip, { bus = 'effects', pan = 0, from = 0, loop }: Playback = {}): Voice | undefined {
    if (this.mixer?.context.state !== 'running') return undefined;
    const { context } = this.mixer;
    const source = new AudioBufferSourceNode(context, { buffer, loop: loop !== undefined, ...loop });
    const fader = new GainNode(context, { gain: volume });
    const panner = new StereoPannerNode(context, { pan });
    source.connect(fader).connect(panner).connect(this.mixer[bus]);
    const origin = context.currentTime - from;
    const voice: Voice = {
      get position() {
        return context.currentTime - origin;
      },
      stop: (seconds = FADE_SECONDS) => {
        if (!this.voices.delete(voice)) return;
        fader.gain.cancelScheduledValues(0).setTargetAtTime(0, context.currentTime, seconds / 5);
        source.stop(context.currentTime + seconds);
      },
      sustain() {
        fader.gain.cancelScheduledValues(0).setValueAtTime(volume, context.currentTime);
        fader.gain.setTargetAtTime(0, context.currentTime + SUSTAIN_SECONDS, FADE_SECONDS);
      },
    };
    source.onended = () => {
      panner.disconnect();
      this.voices.delete(voice);
    };
    this.voices.add(voice);
    source.start(0, from);
    return voice;
  }

  stopAll(): void {
    for (const voice of this.voices) voice.stop();
  }

  destroy(): void {
    this.stopAll();
    if (!this.mixer) return;
    const { effects, music, limiter } = this.mixer;
    for (const node of [effects, music, limiter]) node.disconnect();
    this.mixer = undefined;
    releaseDevice();
  }

  private connect(): Mixer | undefined {
    const context = holdDevice();
    if (!context) return undefined;
    const limiter = new DynamicsCompressorNode(context, LIMITER);
    const [effects, music] = [new GainNode(context), new GainNode(context)];
    for (const bus of [effects, music]) bus.connect(limiter);
    limiter.connect(context.destination);
    return { context, effects, music, limiter };
  }
}
