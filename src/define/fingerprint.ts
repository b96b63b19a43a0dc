import { toFixed } from '../math/fixed.js';
import { hashText, hashWords, mix } from '../math/hash.js';
import { type Program, programOf } from './compile/program.js';
import type { Definition } from './definitions.js';
import { isCurve } from './timeline.js';
import { isRecord } from './validate/schema.js';
import { ACTOR_KINDS } from './vocabulary.js';

const hashes = new WeakMap<Program, number>();

/** A hook counts only as being there: its source text differs from one bundler to the next. */
export function hashData(value: unknown): number {
  if (typeof value === 'function') return 1;
  if (typeof value === 'number') return mix(mix(4, value | 0), toFixed(value % 1));
  if (isCurve(value)) return mix(hashWords(value.speeds), Number(value.loop));
  if (Array.isArray(value)) return value.reduce((hash: number, item) => mix(hash, hashData(item)), 2);
  if (!isRecord(value)) return hashText(`${typeof value}${value}`);
  if (ACTOR_KINDS.some((kind) => kind === value.kind)) return fingerprintOf(programOf(value as unknown as Definition));
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return keys.sort().reduce((hash, key) => mix(hashText(key, hash), hashData(value[key])), 3);
}

const NOT_PLAYED = {
  art: undefined,
  sounds: undefined,
  sparks: undefined,
  music: undefined,
  gauges: undefined,
  hints: undefined,
  invariants: undefined,
};

/** Leaves out what only a view or a tool reads. The order of animations and payload keys counts, as the memory numbers them. */
function playingData({ options, modules, animations, outfits, states, form, forms }: Program): unknown {
  const others = form.name === undefined ? forms.slice(1) : [];
  return {
    ...options,
    ...NOT_PLAYED,
    forms:
      others.length > 0 ? others.map((one) => [{ ...one.form, pickable: undefined }, fingerprintOf(one)]) : undefined,
    modules: modules.map((module) => ({ ...module, ...NOT_PLAYED })),
    states: states.map((state) => state.payloadKeys),
    animations: animations.map(({ name, source }) => [
      name,
      source.loop,
      source.frames.map(({ ticks, hurt = [], hit = [], reversal = 0, sockets = {}, hitTags, hurtTags, push }) => [
        ticks,
        hurt,
        hit,
        reversal,
        sockets,
        ...(hitTags || hurtTags || push ? [{ hitTags, hurtTags, push }] : []),
      ]),
    ]),
    outfits: outfits.map(({ name, animationEvents }) => [name, Object.fromEntries(animationEvents)]),
  };
}

/** A hash of all the data that decides how a definition plays, the base module's included. */
export function fingerprintOf(program: Program): number {
  const hash = hashes.get(program) ?? hashData(playingData(program));
  hashes.set(program, hash);
  return hash;
}
