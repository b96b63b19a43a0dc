import type { CompiledState } from '../../define/compile/program.js';
import type { Payload } from '../../define/target.js';
import { fromFixed, toFixed } from '../../math/fixed.js';
import type { Entity } from '../entity.js';

// Beside each state of the history, and each that a group resumes, lies the payload that it had.

export type KeptStates = 'history' | 'resume';

const payloadsOf = (entity: Entity, list: KeptStates): Int32Array =>
  list === 'history' ? entity.historyPayloads : entity.resumePayloads;

/** Notes the running state's payload for a position of the list. */
export function keepPayload(entity: Entity, list: KeptStates, position: number): void {
  const words = payloadsOf(entity, list);
  const length = words.length / entity[list].length;
  for (let i = 0; i < length; i++) words[position * length + i] = entity.payload[i];
}

/** The payload of the state at a position of the list. It holds until that state's is next asked for. */
export function keptPayload(entity: Entity, list: KeptStates, position: number): Payload | undefined {
  const { states, recalled } = entity.world;
  const state: CompiledState = states[entity[list][position]];
  const words = payloadsOf(entity, list);
  const length = words.length / entity[list].length;
  const { payloadKeys } = state;
  if (payloadKeys.length === 0 || payloadKeys.length > length) return undefined;
  const payload = recalled.get(state) ?? {};
  for (let i = 0; i < payloadKeys.length; i++) payload[payloadKeys[i]] = fromFixed(words[position * length + i]);
  recalled.set(state, payload);
  return payload;
}

/** Writes a payload, by its keys, for the state at a position of the list. */
export function restorePayload(entity: Entity, list: KeptStates, position: number, payload: Payload | undefined): void {
  const { payloadKeys, payloadDefaults } = entity.world.states[entity[list][position]];
  const words = payloadsOf(entity, list);
  const length = words.length / entity[list].length;
  for (let i = 0; i < length; i++) {
    const given = i < payloadKeys.length ? payload?.[payloadKeys[i]] : 0;
    words[position * length + i] = given === undefined ? payloadDefaults[i] : toFixed(given);
  }
}
