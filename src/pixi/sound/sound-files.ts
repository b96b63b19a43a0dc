import { detailsOf, type Media, type Sound } from '../../define/media.js';
import { download, shortUrl } from '../../render/textures/page-images.js';
import { deviceRate } from './audio-device.js';

/** Your own sounds by name: an audio file, or a decoded buffer. */
export type Sounds = Readonly<Record<string, Sound | AudioBuffer>>;

/** Samples, and how loud to play them. */
export interface Clip {
  readonly buffer: AudioBuffer;
  readonly volume: number;
}

interface Bank {
  /** By name. One that is on its way is a promise, and one that failed is absent. */
  readonly clips: Map<string, Clip | Promise<unknown>>;
  readonly problems: Promise<string[]>;
  failed?: boolean;
}

/** Fetches and decodes a file. `what` names it in the error. */
export async function fetchAudio(url: string, what: string): Promise<AudioBuffer> {
  try {
    const response = await download(url);
    const bytes = await response.arrayBuffer();
    // Decoding takes the bytes away.
    const isOgg = String.fromCharCode(...new Uint8Array(bytes.slice(0, 4))) === 'OggS';
    return await new OfflineAudioContext(1, 1, deviceRate()).decodeAudioData(bytes).catch(() => {
      const type = response.headers.get('content-type') ?? 'unknown type';
      throw new Error(`this browser cannot decode it (${type})${isOgg ? '; every browser plays MP3 and WAV' : ''}`);
    });
  } catch (error) {
    throw new Error(`Cannot load ${what} from ${shortUrl(url)}: ${(error as Error).message}.`);
  }
}

const isBuffer = (sound: Sound | AudioBuffer): sound is AudioBuffer => typeof sound === 'object' && !('url' in sound);

export const soundsOf = (media: readonly Media[]): Sounds[] => media.flatMap(({ sounds }) => (sounds ? [sounds] : []));

/** Keeps the decoded files of some declarations. Like art, they are told apart by identity, so a reload fetches anew. */
export class SoundFiles {
  private readonly banks = new Map<Sounds, Bank>();

  constructor(private readonly report: (error: Error) => void) {}

  /** Makes `list` the sounds to keep, and frees the others. Gives what went wrong with each. */
  load(list: readonly Sounds[]): Promise<string[]>[] {
    const wanted = new Set(list);
    for (const [sounds, { failed }] of this.banks) if (failed || !wanted.has(sounds)) this.banks.delete(sounds);
    return [...wanted].map((sounds) => (this.banks.get(sounds) ?? this.start(sounds)).problems);
  }

  /** Adds to what is kept, and loads it in the background if that has not been tried. */
  need(sounds: Sounds): Bank {
    const known = this.banks.get(sounds);
    if (known) return known;
    const bank = this.start(sounds);
    void bank.problems.then((problems) => {
      if (problems.length > 0 && this.banks.get(sounds) === bank) this.report(new Error(problems.join('\n')));
    });
    return bank;
  }

  /** The first of that name that has not failed. While it is on its way, a promise that settles when it arrives. */
  find(name: string, list: readonly Sounds[]): Clip | Promise<unknown> | undefined {
    for (const sounds of list) {
      const clip = Object.hasOwn(sounds, name) ? this.need(sounds).clips.get(name) : undefined;
      if (clip) return clip;
    }
    return undefined;
  }

  private start(sounds: Sounds): Bank {
    const clips: Bank['clips'] = new Map();
    const files = new Map<string, Promise<AudioBuffer>>();
    const problems = new Set<string>();
    for (const [name, sound] of Object.entries(sounds)) {
      if (isBuffer(sound)) {
        clips.set(name, { buffer: sound, volume: 1 });
        continue;
      }
      const { url, volume = 1 } = detailsOf(sound);
      const file = files.get(url) ?? fetchAudio(url, `the sound "${name}"`);
      files.set(url, file);
      const fail = ({ message }: Error): void => {
        clips.delete(name);
        problems.add(message);
        bank.failed = true;
      };
      clips.set(
        name,
        file.then((buffer) => clips.set(name, { buffer, volume }), fail),
      );
    }
    const bank: Bank = { clips, problems: Promise.all(clips.values()).then(() => [...problems].sort()) };
    this.banks.set(sounds, bank);
    return bank;
  }
}
