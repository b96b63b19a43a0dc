import { MAX_VALUE } from '../math/fixed.js';

// Every field of a hit is declared here, once. Its option, validation, results, accessors and merging derive from the
// table. A new plain field needs a member of `HitEffects`, a row, and the code that acts on it.

/** What an attack, each of its `results` and a hit hook all say by the same name. As options, all are optional. */
export interface HitEffects {
  /** Ticks for which the attacker stands still. Default: the attack's `hitstop`. */
  attackerHitstop: number;
  /** The same for the victim. Advantage allows for the difference. */
  victimHitstop: number;
  /** The meter that the attacker's fighter gains; half when blocked. Default: the damage, or 0 with a `meterCost`. */
  attackerMeter: number;
  /** The meter that the victim gains. Default: half the damage. A hook can make either negative. */
  victimMeter: number;
  /** The pixels that a victim on the ground slides away. Default 16. */
  pushback: number;
  /** The ticks that the slide takes. Default 8. */
  pushbackTicks: number;
  /** The share of what a wall keeps from the victim that moves the attacker, unless that is a projectile. Default 1. */
  cornerPush: number;
  /** The flight's gravity, in pixels per tick per tick. Default: the victim's own. */
  gravity: number;
  /** The victim falls, lies and gets up, instead of landing on its feet. Default: with `launch` or a bounce. */
  knockdown: boolean;
  /** The victim rebounds from the first wall that it meets, once in a combo. */
  wallBounce: boolean;
  /** The victim rebounds from the ground, once in a combo. */
  groundBounce: boolean;
  /** The spark's name, or `false` for none. Default `hit`, or `heavyHit` from 80 damage. */
  spark: string | false;
  /** The sound's name, with the same defaults. */
  sound: string | false;
  /** Pixels of screen shake. */
  shake: number;
}

type Range = readonly [min: number, max: number];

export interface HitField {
  /** A `count` is whole, a `decimal` is kept in thousandths, a `cue` is a name or `false`, and `other` is kept as given. */
  readonly unit: 'count' | 'decimal' | 'flag' | 'cue' | 'other';
  /** Whether an attack's own option holds for its hits, or for its blocks too. Without it, no option has this name. */
  readonly option?: 'hit' | 'both';
  /** What an option may give. */
  readonly range?: Range;
  /** What a hook's value is brought within. Default: a count stays at 0 or above. */
  readonly limits?: Range;
  /** For a blow that gives none. */
  readonly usual?: number;
  /** What a hook's change does when the hit is filled in again: scale the new value, add to it, or take its place. */
  readonly merge: 'scale' | 'add' | 'replace';
}

const TICKS: Range = [0, 3600];
const AMOUNT: Range = [0, MAX_VALUE];
const SIGNED: Range = [-MAX_VALUE, MAX_VALUE];

export const HIT_FIELDS = {
  damage: { unit: 'count', merge: 'scale' },
  stun: { unit: 'count', merge: 'add' },
  attackerHitstop: { unit: 'count', option: 'both', range: TICKS, usual: 8, merge: 'add' },
  victimHitstop: { unit: 'count', option: 'both', range: TICKS, usual: 8, merge: 'add' },
  attackerMeter: { unit: 'count', option: 'hit', range: AMOUNT, limits: SIGNED, merge: 'add' },
  victimMeter: { unit: 'count', option: 'hit', range: AMOUNT, limits: SIGNED, merge: 'add' },
  juggle: { unit: 'count', merge: 'add' },
  pushback: { unit: 'decimal', option: 'both', range: [-10_000, 10_000], usual: 16, merge: 'add' },
  pushbackTicks: { unit: 'count', option: 'both', range: [1, 3600], usual: 8, merge: 'add' },
  cornerPush: { unit: 'decimal', option: 'both', range: [0, 100], limits: [0, 100], usual: 1, merge: 'replace' },
  launches: { unit: 'flag', merge: 'replace' },
  launchX: { unit: 'decimal', merge: 'replace' },
  launchZ: { unit: 'decimal', merge: 'replace' },
  // Without gravity, a flight would never end.
  gravity: { unit: 'decimal', option: 'hit', range: [0.001, 1000], limits: [0.01, MAX_VALUE], merge: 'replace' },
  knockdown: { unit: 'flag', option: 'hit', merge: 'replace' },
  wallBounce: { unit: 'flag', option: 'hit', merge: 'replace' },
  groundBounce: { unit: 'flag', option: 'hit', merge: 'replace' },
  reflect: { unit: 'flag', merge: 'replace' },
  reaction: { unit: 'other', merge: 'replace' },
  victimAnimation: { unit: 'other', merge: 'replace' },
  spark: { unit: 'cue', option: 'hit', merge: 'replace' },
  sound: { unit: 'cue', option: 'hit', merge: 'replace' },
  shake: { unit: 'decimal', option: 'hit', range: [0, 100], limits: AMOUNT, merge: 'add' },
} as const satisfies Record<keyof HitEffects, HitField & Required<Pick<HitField, 'option'>>> & Record<string, HitField>;

export type HitFieldName = keyof typeof HIT_FIELDS;

/** The table in order. A contact keeps each field's value at its position here. */
export const HIT_FIELD_LIST = Object.entries(HIT_FIELDS).map(([name, field]: [string, HitField]) => ({
  name: name as HitFieldName,
  ...field,
}));
