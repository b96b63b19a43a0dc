import { detailsOf, type Music } from '../../define/media.js';
import { sharedMedia } from '../../render/owners.js';
import { shortUrl } from '../../render/textures/page-images.js';
import type { Scene } from '../../scene/scene.js';
import { fetchAudio } from './sound-files.js';
import type { Speaker, Voice } from './speaker.js';

const FADE_SECONDS = 0.6;
const DETAILS = ['url', 'loopStart', 'loopEnd', 'volume'] as const;

/** The stage's music, or else the theme of the last fighter that has one, or else the game's. */
export function musicOf(scene: Scene): Music | undefined {
  const shared = sharedMedia(scene);
  const stage = shared.filter(({ kind }) => kind === 'stage');
  const themes = scene.fighters.toReversed().flatMap(({ media = [] }) => media);
  return [...stage, ...themes, ...shared].find(({ music }) => music)?.music;
}

interface Piece {
  readonly music: Exclude<Music, string>;
  buffer?: AudioBuffer;
  voice?: Voice;
  /** Where it goes on after a pause, in seconds. */
  position: number;
}

/** Plays one piece of music in a loop. Decoded music is large, so only that piece is in memory. */
export class Jukebox {
  private piece: Piece | undefined;

  constructor(
    private readonly speaker: Pick<Speaker, 'play'>,
    private readonly report: (error: Error) => void,
  ) {}

  /** Call on every frame with what should be heard. A piece that is already playing goes on undisturbed. */
  follow(wanted: Music | undefined): void {
    const music = wanted ? detailsOf(wanted) : undefined;
    if (DETAILS.some((key) => music?.[key] !== this.piece?.music[key])) {
      this.piece?.voice?.stop(FADE_SECONDS);
      this.piece = music && { music, position: 0 };
      if (this.piece) void this.fetch(this.piece);
    }
    const { piece } = this;
    if (!piece?.buffer || piece.voice) return;
    const { buffer, position } = piece;
    const { volume = 1, loopStart = 0, loopEnd = Infinity } = piece.music;
    const end = Math.min(loopEnd, buffer.duration);
    const start = loopStart < end ? loopStart : 0;
    const from = position < end ? position : start + ((position - start) % (end - start));
    piece.voice = this.speaker.play(
      { buffer, volume },
      { bus: 'music', from, loop: { loopStart: start, loopEnd: end } },
    );
  }

  /** Falls silent until the next `follow`, which goes on from the same place. */
  pause(): void {
    const { piece } = this;
    if (!piece?.voice) return;
    piece.position = piece.voice.position;
    piece.voice.stop();
    piece.voice = undefined;
  }

  private async fetch(piece: Piece): Promise<void> {
    const { url, loopStart = 0 } = piece.music;
    try {
      piece.buffer = await fetchAudio(url, 'the music');
      const { duration } = piece.buffer;
      if (loopStart < duration) return;
      const length = `it is only ${duration.toFixed(2)} seconds long`;
      throw new Error(`The music ${shortUrl(url)} has a loopStart of ${loopStart}, but ${length}.`);
    } catch (error) {
      if (this.piece === piece) this.report(error as Error);
    }
  }
}
