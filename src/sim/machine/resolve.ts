import { BASE_IDS, Base } from '../../define/base-ids.js';
import type { CompiledState, Program } from '../../define/compile/program.js';
import type { Cause } from '../../define/events.js';
import { LIMITS } from '../../define/limits.js';
import type { TryResult } from '../../define/self.js';
import type { Selector } from '../../define/state.js';
import { definitionOf, mergePayloads, type Payload, payloadOf, type Target } from '../../define/target.js';
import { checkedFixed } from '../../math/fixed.js';
import type { ChangeMode, Entity } from '../entity.js';
import { isDisabled } from './failures.js';
import { endlessChain } from './state-error.js';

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

/** A captive's targets name its holder's or its lender's states, unless the wish is its own. */
export function lenderOf(entity: Entity, target: Target): Program | null {
  const { fighter, cause } = entity;
  if (!fighter || (!fighter.captive && fighter.holder === 0)) return null;
  const isOwnWish = cause === 'command' || cause === 'outside' || cause === 'error' || entity.handlerModule !== '';
  if (isOwnWish && entity.program.index.find(target)) return null;
  return entity.world.at(fighter.holder)?.program ?? entity.state.program;
}

/** Only the base module's ids mean the same for both characters. A hold that leads to no reaction is dropped. */
function borrow(entity: Entity, author: Program, target: Target): CompiledState | undefined {
  const state = findIn(entity, author, target);
  if (!state || state.selector || state.type === 'customHitReceive') return state;
  const isHeld = entity.fighter?.holder !== 0;
  if (state.isBase && (isHeld || state.source !== definitionOf(target)))
    return findIn(entity, entity.program, state.id);
  if (state.type === 'hitReceive') return state;
  // A projectile's state 0 is not what its victim means by `Base.idle`.
  if (author.kind !== 'fighter' && BASE_IDS.has(state.id) && !definitionOf(target)) return undefined;
  return isHeld ? findIn(entity, entity.program, Base.dropped) : state;
}

/** The state or selector that a target names, among those of a lender first. `null` is for none. */
export function lookUp(
  entity: Entity,
  target: Target,
  lender: Program | null = lenderOf(entity, target),
): CompiledState {
  const { program, world } = entity;
  const state = (lender ? borrow(entity, lender, target) : undefined) ?? findIn(entity, program, target);
  if (state) return state;
  const isOther = world.running !== undefined && world.running.ref !== entity.ref;
  throw new RangeError(`${isOther ? `for ${program.name}: ` : ''}${program.index.problemWith(target)}`);
}

export function chooseBranch(entity: Entity, state: CompiledState): Target {
  const { branches, otherwise } = state.selector as Selector;
  entity.blamed = state;
  let i = 0;
  while (i < branches.length && !branches[i].when(entity.self)) i++;
  entity.blamed = undefined;
  return i < branches.length ? branches[i].to : otherwise;
}

/** What a target carries, with what the groups on the way to their initial state add. */
function payloadTo(state: CompiledState, target: Target): Payload | undefined {
  const { groups, index } = state.program;
  if (typeof target === 'number') return undefined;
  if (groups.length === 0 || (typeof target === 'object' && 'id' in target)) return payloadOf(target);
  let payload: Payload | undefined;
  let entry = index.find(target);
  for (let hops = 0; entry?.isGroup && hops <= groups.length; hops++) {
    payload = mergePayloads(payload, payloadOf(groups[entry.index].initial));
    entry = index.find(groups[entry.index].initial);
  }
  return entry?.source === state.source ? payload : undefined;
}

/** Follows selectors to a real state, leaving its payload in `foundPayload`. If `guarded`, a selector may refuse. */
export function resolve(
  entity: Entity,
  target: Target,
  guarded: boolean,
  lender: Program | null = lenderOf(entity, target),
): CompiledState | undefined {
  let state = lookUp(entity, target, lender);
  let payload = payloadTo(state, target);
  for (let hops = 0; state.selector; hops++) {
    entity.world.chain[LIMITS.chain + hops] = state;
    if (hops === LIMITS.chain) throw endlessChain(entity.world.chain.slice(LIMITS.chain));
    if (guarded && !admits(entity, state, 0)) return undefined;
    const branch = chooseBranch(entity, state);
    state = lookUp(entity, branch, lender && state.program);
    payload = mergePayloads(payload, payloadTo(state, branch));
  }
  entity.foundPayload = payload;
  return state;
}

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
  const recovery = resolve(entity, entity.program.recovery, false, null) as CompiledState;
  request(entity, recovery, entity.foundPayload, 'error', '', 'change');
}

/** Requests a change whatever the state's guards say. */
export function force(entity: Entity, target: Target, cause: Cause, label: string, payload?: Payload): void {
  entity.cause = cause;
  const state = resolve(entity, target, false) as CompiledState;
  if (state.ignoresReentry && state === entity.state) return;
  request(entity, state, entity.foundPayload, cause, label, 'change', payload);
}

export function attempt(entity: Entity, target: Target, payload: Payload | undefined): TryResult {
  const state = resolve(entity, target, true);
  const carried = entity.foundPayload;
  if (state && isDisabled(entity, state)) return 'disabled';
  if (state?.ignoresReentry && state === entity.state) return 'ignored';
  if (!state || !admits(entity, state, 0)) return 'refused';
  request(entity, state, carried, entity.cause, entity.label, 'change', payload);
  return 'entered';
}

function checkPayload({ program, index, payloadKeys }: CompiledState, payload: Payload | undefined): void {
  for (const key in payload) {
    if (payloadKeys.includes(key)) continue;
    const problem = program.index.problemWithPayload(program.index.states[index], payload);
    if (problem) throw new RangeError(problem);
  }
}

/** Refuses a target that does not exist, or a payload that it does not take, at the call that gave it. */
export function checkTarget(
  entity: Entity,
  target: Target,
  payload: Payload | undefined,
  lender: Program | null = lenderOf(entity, target),
): void {
  const state = lookUp(entity, target, lender);
  checkPayload(state, payload);
  checkPayload(state, payloadOf(target));
}
