import type { CompiledState } from '../../define/compile/program.js';
import type { Payload } from '../../define/target.js';
import { fromFixed } from '../../math/fixed.js';

/** An object with a getter for each key of a state's payload, reading whichever words it was last pointed at. */
interface Reader {
  words: Int32Array;
  readonly payload: Payload;
}

const readers = new WeakMap<CompiledState, Reader>();

function createReader(state: CompiledState, words: Int32Array): Reader {
  const reader = { words, payload: {} };
  for (const [i, key] of state.payloadKeys.entries()) {
    Object.defineProperty(reader.payload, key, { enumerable: true, get: () => fromFixed(reader.words[i]) });
  }
  readers.set(state, reader);
  return reader;
}

export function readPayload(state: CompiledState, words: Int32Array): Payload {
  const reader = readers.get(state) ?? createReader(state, words);
  reader.words = words;
  return reader.payload;
}
