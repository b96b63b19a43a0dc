import { Base } from '../../define/base-ids.js';
import type { CompiledState, Program } from '../../define/compile/program.js';
import type { Cause } from '../../define/events.js';
import { LIMITS } from '../../define/limits.js';
import type { TryResult } from '../../define/self.js';
import type { Selector } from '../../define/state.js';
import { type Payload, payloadOf, type Target } from '../../define/target.js';
import { checkedFixed } from '../../math/fixed.js';
import type { ChangeMode, Entity } from '../entity.js';
import { endlessChain } from './state-error.js';

const BASE_IDS: ReadonlySet<number> = new Set(Object.values(Base));

function findIn(entity: Entity, program: Program, target: Target): CompiledState | undefined {
  let entry = program.index.find(target);
  for (let hops = 0; entry?.isGroup; hops++) {
    const group = program.groups[entry.index];
    if (hops > program.groups.length) throw new Error(`the initial state of group "${group.path}" leads back to it`);
    const last = group.resumeSlot >= 0 && program === entity.program ? entity.resume[group.resumeSlot] : 0;
    if (last !== 0) return entity.world.states[last];
    entry = program.index.find(group.initial);
  }
  return entry && program.states[entry.index];
}

/** The state or selector that a target names. A held fighter looks among its holder's throw states, unless the wish is its own. */
export function lookUp(entity: Entity, target: Target): CompiledState {
  const holder = entity.fighter && entity.world.at(entity.fighter.holder);
  const isOwnWish = entity.cause === 'command' || entity.cause === 'outside' || entity.handlerModule !== '';
  const borrows = holder && !(isOwnWish && entity.program.index.find(target));
  const borrowed = borrows ? findIn(entity, holder.program, target) : undefined;
  if (borrowed && (borrowed.selector || borrowed.type === 'customHitReceive')) return borrowed;
  // Only the base module's ids mean the same for both characters.
  const own = borrowed ? (BASE_IDS.has(borrowed.id) ? borrowed.id : Base.dropped) : target;
  const state = findIn(entity, entity.program, own);
  if (!state) throw new RangeError(entity.program.index.problemWith(target));
  return state;
}

function chooseBranch(entity: Entity, { branches, otherwise }: Selector): Target {
  for (let i = 0; i < branches.length; i++) if (branches[i].when(entity.self)) return branches[i].to;
  return otherwise;
}

/** Follows selectors to a real state, leaving its payload in `foundPayload`. If `guarded`, a selector may refuse. */
export function resolve(entity: Entity, target: Target, guarded: boolean): CompiledState | undefined {
  let payload = payloadOf(target);
  let state = lookUp(entity, target);
  for (let hops = 0; state.selector; hops++) {
    entity.world.chain[LIMITS.chain + hops] = state;
    if (hops === LIMITS.chain) throw endlessChain(entity.world.chain.slice(LIMITS.chain));
    if (guarded && !admits(entity, state, 0)) return undefined;
    entity.blamed = state;
    const branch = chooseBranch(entity, state.selector);
    entity.blamed = undefined;
    payload = payloadOf(branch) ?? payload;
    state = lookUp(entity, branch);
  }
  entity.foundPayload = payload;
  return state;
}

/** How often a state has thrown for this fighter. */
export function failuresOf(entity: Entity, state: CompiledState): number {
  const failures = entity.fighter?.failures;
  if (!failures) return 0;
  const key = entity.world.keyOf(state);
  return (failures[key >> 4] >> ((key & 15) * 2)) & 3;
}

export const isDisabled = (entity: Entity, state: CompiledState): boolean =>
  entity.world.recovers && failuresOf(entity, state) >= LIMITS.failures;

/** `refund` is meter that the change would give back. */
export function admits(entity: Entity, state: CompiledState, refund: number): boolean {
  if (entity.fighter && state.meterCost > entity.fighter.meter + refund) return false;
  if (isDisabled(entity, state)) return false;
  const { entryConditions } = state;
  let admitted = true;
  entity.blamed = state;
  for (let i = 0; admitted && i < entryConditions.length; i++) admitted = entryConditions[i](entity.self);
  entity.blamed = undefined;
  return admitted;
}

/** Notes a change for `settle` to carry out once the running hook has returned. The last request wins. */
export function request(
  entity: Entity,
  state: CompiledState,
  payload: Payload | undefined,
  cause: Cause,
  label: string,
  mode: ChangeMode,
): void {
  if (entity.leaving) throw new Error('the state is already ending, so an exit hook cannot change it');
  for (let i = 0; i < state.payloadKeys.length; i++) {
    const given = payload?.[state.payloadKeys[i]];
    entity.nextPayload[i] = given === undefined ? state.payloadDefaults[i] : checkedFixed(given, 'a payload');
  }
  entity.next = state;
  entity.nextCause = cause;
  entity.nextLabel = label;
  entity.nextMode = mode;
}

/** Requests a change whatever the state's guards say. */
export function force(entity: Entity, target: Target, cause: Cause, label: string, payload?: Payload): void {
  entity.cause = cause;
  const state = resolve(entity, target, false) as CompiledState;
  if (state.ignoresReentry && state === entity.state) return;
  request(entity, state, payload ?? entity.foundPayload, cause, label, 'change');
}

export function attempt(entity: Entity, target: Target, payload: Payload | undefined): TryResult {
  const state = resolve(entity, target, true);
  const carried = payload ?? entity.foundPayload;
  if (state && isDisabled(entity, state)) return 'disabled';
  if (state?.ignoresReentry && state === entity.state) return 'ignored';
  if (!state || !admits(entity, state, 0)) return 'refused';
  request(entity, state, carried, entity.cause, entity.label, 'change');
  return 'entered';
}

/** Refuses a target that does not exist, or a payload that it does not take, at the call that gave it. */
export function checkTarget(entity: Entity, target: Target, payload: Payload | undefined): void {
  const state = lookUp(entity, target);
  if (!payload || state.selector) return;
  for (const key in payload) {
    if (state.payloadKeys.includes(key)) continue;
    throw new RangeError(state.program.index.problemWith({ id: state.id, module: state.module, payload }));
  }
}
