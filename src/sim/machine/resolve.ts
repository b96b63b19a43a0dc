import type { CompiledState, Program } from '../../define/compile/program.js';
import type { Cause } from '../../define/events.js';
import type { TryResult } from '../../define/self.js';
import type { Payload, Target } from '../../define/target.js';
import { checkedFixed } from '../../math/fixed.js';
import type { ChangeMode, Entity } from '../entity.js';
import { admits } from './admits.js';
import { isDisabled } from './failures.js';
import { checkPayload, resolve, resolveCopy, resolveGuarded, resolveOwn } from './targets.js';

// Requests for a change of state. `targets.ts` says which state is meant.

/** Fills `nextPayload`: the state's defaults, with the given numbers laid over them. */
export function stagePayload(entity: Entity, state: CompiledState, payload: Payload | undefined, over?: Payload): void {
  for (let i = 0; i < state.payloadKeys.length; i++) {
    const given = over?.[state.payloadKeys[i]] ?? payload?.[state.payloadKeys[i]];
    entity.nextPayload[i] = given === undefined ? state.payloadDefaults[i] : checkedFixed(given, 'a payload');
  }
}

/** Notes a change for `settle` to carry out once the running hook has returned. The last request wins. */
export function request(
  entity: Entity,
  state: CompiledState,
  payload: Payload | undefined,
  cause: Cause,
  label: string,
  mode: ChangeMode,
  over?: Payload,
): void {
  if (entity.lockedBecause !== '') throw new Error(entity.lockedBecause);
  stagePayload(entity, state, payload, over);
  entity.next = state;
  entity.nextCause = cause;
  entity.nextLabel = label;
  entity.nextMode = mode;
}

export function requestRecovery(entity: Entity): void {
  const { state, payload } = resolveOwn(entity, entity.program.recovery);
  request(entity, state, payload, 'error', '', 'change');
}

/** Requests a change whatever the state's guards say. */
export function force(entity: Entity, target: Target, cause: Cause, label: string, over?: Payload): void {
  entity.cause = cause;
  const { state, payload } = resolve(entity, target);
  if (state.ignoresReentry && state === entity.state) return;
  request(entity, state, payload, cause, label, 'change', over);
}

/** Requests a change if the guards allow it. With an `owner`, the state is that program's, and is copied. */
export function attempt(entity: Entity, target: Target, over: Payload | undefined, owner?: Program): TryResult {
  const found = owner ? resolveCopy(entity, target, owner) : resolveGuarded(entity, target);
  if (!found) return 'refused';
  const { state, payload } = found;
  if (owner) checkPayload(state, over);
  if (isDisabled(entity, state)) return 'disabled';
  if (state.ignoresReentry && state === entity.state) return 'ignored';
  if (!admits(entity, state)) return 'refused';
  request(entity, state, payload, entity.cause, entity.label, owner ? 'copy' : 'change', over);
  return 'entered';
}
