import type { CompiledState } from '../../define/compile/program.js';
import type { Payload } from '../../define/target.js';
import { fromFixed } from '../../math/fixed.js';

interface Reading {
  readonly words: Int32Array;
  readonly payload: Payload;
}

/** A move has few strengths, so with this many for each state, steady play makes no new ones. */
const REMEMBERED = 8;
const NONE: Payload = Object.freeze({});

function areSame(known: Int32Array, words: Int32Array): boolean {
  for (let i = 0; i < known.length; i++) if (known[i] !== words[i]) return false;
  return true;
}

/** Hands out an actor's payloads as plain frozen objects, which a hook may keep. */
export class PayloadReader {
  private readonly readings = new Map<CompiledState, Reading[]>();

  read(state: CompiledState, words: Int32Array): Payload {
    if (state.payloadKeys.length === 0) return NONE;
    const known = this.readings.get(state);
    for (let i = 0; known && i < known.length; i++) if (areSame(known[i].words, words)) return known[i].payload;
    return this.add(state, words.slice(0, state.payloadKeys.length));
  }

  private add(state: CompiledState, words: Int32Array): Payload {
    const payload = Object.freeze(Object.fromEntries(state.payloadKeys.map((key, i) => [key, fromFixed(words[i])])));
    this.readings.set(state, [{ words, payload }, ...(this.readings.get(state) ?? [])].slice(0, REMEMBERED));
    return payload;
  }
}
