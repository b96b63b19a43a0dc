import { download } from '../../files/page-images.js';
import { SAMPLE_RATE, synthesize } from './synth.js';

/** Your own sounds by name: the URL of an audio file, or a decoded buffer. */
export type Sounds = Readonly<Record<string, string | AudioBuffer>>;

/** A sound that is playing. */
export interface Voice {
  stop(): void;
  /** A loop falls silent unless this is called regularly, so a paused or abandoned match never drones on. */
  sustain(): void;
}

const GESTURES = ['keydown', 'pointerup'] as const;
const SUSTAIN_SECONDS = 0.25;
const FADE_SECONDS = 0.01;

/** Browsers unlock each context only on a gesture, so all speakers share one. It sleeps while there are none. */
let shared: AudioContext | undefined;
let speakers = 0;

function wake(): void {
  if (shared && shared.state !== 'running') shared.resume().catch(() => {});
}

/** Plays named sounds through Web Audio. Where there is none, it stays silent. */
export class Speaker {
  private readonly buffers = new Map<string, AudioBuffer>();
  private readonly voices = new Set<Voice>();
  private output: GainNode | undefined;
  private limiter: DynamicsCompressorNode | undefined;
  private level = 1;

  constructor(private readonly sounds: Sounds = {}) {
    for (const [name, sound] of Object.entries(sounds)) if (typeof sound !== 'string') this.buffers.set(name, sound);
  }

  set volume(volume: number) {
    this.level = volume;
    if (this.output) this.output.gain.value = volume;
  }

  /** Takes the audio device, so that the next key press can unlock it. */
  open(): void {
    if (this.output || typeof AudioContext === 'undefined') return;
    shared ??= new AudioContext();
    if (speakers++ === 0) for (const gesture of GESTURES) addEventListener(gesture, wake, true);
    // Not `wake`: the last speaker's suspension may still be under way.
    shared.resume().catch(() => {});
    this.output = new GainNode(shared, { gain: this.level });
    this.limiter = new DynamicsCompressorNode(shared, { threshold: -10 });
    this.output.connect(this.limiter).connect(shared.destination);
  }

  /** Fetches the sounds given as URLs. Resolves to what went wrong; those keep their built-in sound. */
  async load(): Promise<string[]> {
    const problems = Object.entries(this.sounds).map(async ([name, url]) => {
      if (typeof url !== 'string' || this.buffers.has(name)) return [];
      try {
        const bytes = await (await download(url)).arrayBuffer();
        this.buffers.set(name, await new OfflineAudioContext(1, 1, SAMPLE_RATE).decodeAudioData(bytes));
        return [];
      } catch (error) {
        return [`Cannot load the sound "${name}" from ${url.slice(0, 200)}: ${(error as Error).message}.`];
      }
    });
    return (await Promise.all(problems)).flat();
  }

  /** `pan` runs from -1 to 1. Nothing plays while the browser holds audio back: it would all come at once later. */
  play(name: string, { pan = 0, loop = false, onEnd = (): void => {} } = {}): Voice | undefined {
    if (!this.output || shared?.state !== 'running') return undefined;
    const context = shared;
    const source = new AudioBufferSourceNode(context, { buffer: this.bufferOf(name, loop), loop });
    const fader = new GainNode(context);
    const panner = new StereoPannerNode(context, { pan });
    source.connect(fader).connect(panner).connect(this.output);
    const voice: Voice = {
      stop: () => {
        if (!this.voices.delete(voice)) return;
        fader.gain.cancelScheduledValues(0).setTargetAtTime(0, context.currentTime, FADE_SECONDS / 3);
        source.stop(context.currentTime + FADE_SECONDS);
      },
      sustain() {
        fader.gain.cancelScheduledValues(0).setValueAtTime(1, context.currentTime);
        fader.gain.setTargetAtTime(0, context.currentTime + SUSTAIN_SECONDS, FADE_SECONDS);
      },
    };
    source.onended = () => {
      panner.disconnect();
      this.voices.delete(voice);
      onEnd();
    };
    this.voices.add(voice);
    source.start();
    return voice;
  }

  stopAll(): void {
    for (const voice of this.voices) voice.stop();
  }

  destroy(): void {
    this.stopAll();
    this.buffers.clear();
    if (!this.output) return;
    this.output.disconnect();
    this.limiter?.disconnect();
    this.output = undefined;
    if (--speakers > 0) return;
    for (const gesture of GESTURES) removeEventListener(gesture, wake, true);
    shared?.suspend().catch(() => {});
  }

  private bufferOf(name: string, loop: boolean): AudioBuffer {
    // Built-in sounds have keys of their own, so one that stood in never hides a file that arrives later.
    const key = `\0${loop}${name}`;
    let buffer = this.buffers.get(name) ?? this.buffers.get(key);
    if (!buffer) {
      const samples = synthesize(name, loop);
      buffer = new AudioBuffer({ length: samples.length, sampleRate: SAMPLE_RATE });
      buffer.copyToChannel(samples, 0);
      this.buffers.set(key, buffer);
    }
    return buffer;
  }
}
