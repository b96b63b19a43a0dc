import type { Art } from './sheet.js';
import { didYouMean } from './suggest.js';
import { art } from './validate/art.js';
import { all, expecting, isRecord, number, type Rule, recordOf, shape, text } from './validate/schema.js';

/** An MP3, WAV or (from Safari 18.4) OGG file: `new URL('./hit.wav', import.meta.url).href`, alone or with a volume. */
export type Sound =
  | string
  | {
      /** Where the file is. */
      readonly url: string;
      /** From 0 to 1. Default 1. */
      readonly volume?: number;
    };

/** An MP3, WAV or OGG file that plays in a loop. With only a URL, the whole file repeats. */
export type Music =
  | string
  | {
      /** Where the file is. */
      readonly url: string;
      /** The second that it jumps back to, so that what comes before is heard only once. Default 0. */
      readonly loopStart?: number;
      /** The second at which it jumps back. Default: the end of the file. */
      readonly loopEnd?: number;
      /** From 0 to 1. Default 1. */
      readonly volume?: number;
    };

/** An animation that plays once where something happens. */
export interface Spark {
  /** An animation of the sheet. */
  readonly animation: string;
  /** Default: the art of whoever declares it. A module's spark uses its fighter's. */
  readonly art?: Art;
}

/** What one definition, module, stage or game declares to be heard and seen. The simulation never reads it. */
export interface Media {
  /** `stage` and `game` declare for every actor, and the others for their own. */
  readonly kind?: string;
  /** By the name that a state plays. */
  readonly sounds?: Readonly<Record<string, Sound>>;
  /** By the name that a state shows. */
  readonly sparks?: Readonly<Record<string, Spark>>;
  /** Plays during a fight. */
  readonly music?: Music;
  /** For sparks without art of their own. */
  readonly art?: Art;
}

/** Each is both a sound and a spark. */
export const MECHANIC_CUES: readonly string[] = [
  ...['airDash', 'airTech', 'burst', 'burstStart', 'dizzy', 'doubleJump', 'guardCrush', 'hitstunDecay', 'justDefend'],
  ...['percentDamage', 'proration', 'proximityGuard', 'pushblock', 'quickRise', 'recoverableHealth', 'romanCancel'],
  ...['run', 'superJump'],
];

/** The names that every view knows. */
export const BUILT_IN_SOUNDS: readonly string[] = [
  ...['hit', 'heavyHit', 'block', 'whoosh', 'jump', 'land', 'fireball', 'super', 'throw', 'parry', 'ko', 'charge'],
  ...MECHANIC_CUES,
];
export const BUILT_IN_SPARKS: readonly string[] = [
  ...['hit', 'heavyHit', 'block', 'parry', 'dust', 'poison', 'super'],
  ...MECHANIC_CUES,
];

const volume = number(0, 1);
const url = expecting(
  "a URL, such as new URL('./hit.wav', import.meta.url).href",
  (value) => typeof value === 'string' && value !== '',
);

/** A file's URL, alone or in an object with these other keys. */
const file = (others: Readonly<Record<string, Rule>>): Rule => {
  const detailed = shape({ url, volume, ...others }, ['url']);
  return (value, place) => (isRecord(value) && !(value instanceof URL) ? detailed : url)(value, place);
};

const inOwnSheet: Rule = (spark, place) => {
  const { animation, art: own } = (isRecord(spark) ? spark : {}) as Partial<Spark>;
  const known = own?.sheet?.animations;
  if (typeof animation !== 'string' || !isRecord(known) || Object.hasOwn(known, animation)) return;
  const hint = didYouMean(animation, Object.keys(known));
  place.at('animation').error(`"${animation}" is not among the sheet's animations.${hint}`);
};

const forwardLoop: Rule = (value, place) => {
  const { loopStart: start = 0, loopEnd } = isRecord(value) ? value : {};
  if (Number(loopEnd) <= Number(start)) place.at('loopEnd').error(`must come after loopStart (${start})`);
};

/** Music is decoded whole, so no piece is this long. Audio editors count a loop's points in samples. */
export const LONGEST_MUSIC = 3600;

const loopStart: Rule = (value, place) => {
  if (!(typeof value === 'number' && value > LONGEST_MUSIC)) return number(0)(value, place);
  place.error(`is in seconds, and ${value} is over an hour. If it counts samples, divide it by the sample rate`);
};

/** The rules of the `sounds` and `sparks` options. */
export const MEDIA = {
  sounds: recordOf(file({})),
  sparks: recordOf(all(shape({ animation: text, art }, ['animation']), inOwnSheet)),
};
export const music = all(file({ loopStart, loopEnd: number(0) }), forwardLoop);

/** The declarations of those that have any. `art` stands in where one has none. */
export function mediaOf(sources: readonly (Media | undefined)[], art?: Art): Media[] {
  return sources.flatMap((source) => {
    const { kind, sounds, sparks, music } = source ?? {};
    return sounds || sparks || music ? [{ kind, sounds, sparks, music, art: source?.art ?? art }] : [];
  });
}

/** A sound or a piece of music in its long form. */
export const detailsOf = (declared: Music): Exclude<Music, string> =>
  typeof declared === 'string' ? { url: declared } : declared;
