import type { Art } from './sheet.js';
import { art } from './validate/art.js';
import { number, orType, recordOf, shape, text } from './validate/schema.js';

/** An OGG, MP3 or WAV file: `new URL('./hit.ogg', import.meta.url).href`, alone or with a volume from 0 to 1. */
export type Sound = string | { readonly url: string; readonly volume?: number };

/** A piece that plays to its end, and then again from `loopStart` seconds. */
export type Music = string | { readonly url: string; readonly loopStart?: number; readonly volume?: number };

/** An animation that plays once where something happens. */
export interface Spark {
  /** An animation of the sheet. */
  readonly animation: string;
  /** Default: the art of whoever declares it. */
  readonly art?: Art;
}

/** What one definition, module, stage or game declares to be heard and seen. The simulation never reads it. */
export interface Media {
  readonly sounds?: Readonly<Record<string, Sound>>;
  readonly sparks?: Readonly<Record<string, Spark>>;
  readonly music?: Music;
  /** For sparks without art of their own. */
  readonly art?: Art;
}

/** The names that every view knows. */
export const BUILT_IN_SOUNDS: readonly string[] = [
  ...['hit', 'heavyHit', 'block', 'whoosh', 'jump', 'land', 'fireball', 'super', 'throw', 'parry', 'ko'],
];
export const BUILT_IN_SPARKS: readonly string[] = ['hit', 'heavyHit', 'block', 'parry', 'dust', 'poison', 'super'];

const volume = number(0, 1);

/** The rules of the `sounds` and `sparks` options. */
export const MEDIA = {
  sounds: recordOf(orType('string', shape({ url: text, volume }, ['url']), text)),
  sparks: recordOf(shape({ animation: text, art }, ['animation'])),
};
export const music = orType('string', shape({ url: text, loopStart: number(0), volume }, ['url']), text);

/** The declarations of those that have any. `art` stands in where one has none. */
export function mediaOf(sources: readonly (Media | undefined)[], art?: Art): Media[] {
  return sources.flatMap((source) => {
    const { sounds, sparks, music } = source ?? {};
    return sounds || sparks || music ? [{ sounds, sparks, music, art: source?.art ?? art }] : [];
  });
}
