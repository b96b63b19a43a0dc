import { Base } from '../../define/base-ids.js';
import type { CompiledState } from '../../define/compile/program.js';
import type { Cause } from '../../define/events.js';
import { applyComponents } from '../body/components.js';
import { endStateMoves } from '../body/moves.js';
import { faceEnemy } from '../body/relations.js';
import { giveMeter, resetBounds } from '../body/vitals.js';
import { type Entity, POINT } from '../entity.js';
import type { FighterFields } from '../memory/layout.js';
import { remember } from './history.js';
import { leaveGroups, leaveState, sharedGroups, unwind } from './leave.js';
import { isDisabled, resolve } from './resolve.js';
import { resume, suspend } from './stack.js';
import { nextHop } from './travel.js';

/** A fighter that cannot be free on the ground goes where it belongs instead, whichever module's state asked. */
function redirect(entity: Entity, wanted: CompiledState): CompiledState {
  const { fighter } = entity;
  if (!fighter) return wanted;
  const state = isDisabled(entity, wanted)
    ? (resolve(entity, entity.program.recovery, false) as CompiledState)
    : wanted;
  if (!state.neutral) return state;
  if (entity.grounded && entity.health > 0 && fighter.role === POINT) return state;
  const grounded = entity.health === 0 ? Base.dead : Base.assistOut;
  const airborne = entity.health === 0 ? Base.dropped : Base.fall;
  return resolve(entity, entity.grounded ? grounded : airborne, false) as CompiledState;
}

/** While an actor travels, a state that ends by itself leads on along the route. Anything else ends the journey. */
function keepToRoute(entity: Entity, wanted: CompiledState, cause: Cause): CompiledState {
  const endedByItself = entity.nextMode === 'change' && (cause === 'addon' || cause === 'trigger' || cause === 'hook');
  const state = endedByItself ? nextHop(entity) : wanted;
  if ((!endedByItself && cause !== 'travel') || state === entity.world.states[entity.travelTo]) entity.travelTo = 0;
  return state;
}

/** Carries out the requested change. Returns false where a state resumes, which has had this tick, or part of it. */
export function enter(entity: Entity): boolean {
  const { nextMode: mode, nextCause: cause, nextLabel: label, stateKey: fromKey } = entity;
  const wanted = entity.next as CompiledState;
  const from = fromKey === 0 ? undefined : entity.state;
  entity.next = undefined;
  const to = mode === 'pop' ? wanted : redirect(entity, entity.travelTo ? keepToRoute(entity, wanted, cause) : wanted);

  if (from) {
    if (mode !== 'push') leaveState(entity, mode !== 'abandon');
    if (mode === 'push') suspend(entity);
    else endStateMoves(entity, !entity.grounded || to.stance === 'air');
    if (mode !== 'abandon' && from.groups.length > 0) leaveGroups(entity, from, to);
    const endsInterruptions = to.neutral || cause === 'hit' || cause === 'throw' || cause === 'error';
    if (endsInterruptions && mode !== 'push' && mode !== 'pop') unwind(entity, mode !== 'abandon');
    if (mode !== 'back') remember(entity, fromKey);
    entity.previousState = fromKey;
  }

  const event = entity.world.events.add('state', entity, undefined, label);
  event.from = from ? from.id : -1;
  event.to = to.id;
  event.cause = cause;
  if (entity.fighter) updateFighter(entity.fighter, to, cause, mode === 'push');
  if (mode === 'pop') {
    resume(entity);
    enterGroups(entity, from, to);
    return false;
  }
  reset(entity, to, to === wanted ? entity.nextPayload : to.payloadDefaults);
  start(entity, from, to);
  return true;
}

function updateFighter(fighter: FighterFields, to: CompiledState, cause: Cause, interrupts: boolean): void {
  if (cause !== 'command' && cause !== 'cancel') fighter.chordTicks = 0;
  // Each side of a hold lets go of its own end only; `checkHolds` then tells the other.
  if (to.type !== 'attack') fighter.held = 0;
  if (to.type === 'customHitReceive') return;
  fighter.holder = fighter.heldTicks = fighter.breakTicks = fighter.breakPattern = 0;
  if (to.type === 'hitReceive' || interrupts) return;
  fighter.stun = fighter.comboHits = fighter.comboDamage = fighter.juggle = fighter.lastAttack = 0;
  fighter.wallBounce = fighter.groundBounce = fighter.wallBounceSpent = fighter.groundBounceSpent = false;
}

export function resetAttack(entity: Entity, attackNumber: number): void {
  entity.attackNumber = attackNumber;
  entity.activeSince = entity.hitsDone = entity.hitDelay = entity.struckFighters = entity.struckObjects = 0;
}

function reset(entity: Entity, to: CompiledState, payload: readonly number[]): void {
  entity.stateKey = entity.world.keyOf(to);
  entity.stateTime =
    entity.renderPosition =
    entity.renderPriority =
    entity.contactSet =
    entity.armorUsed =
    entity.unfinished =
      0;
  entity.stateFresh = !entity.world.ticking;
  entity.visit = ++entity.visits;
  if (!to.moveContactPersist) entity.moveHit = entity.moveBlocked = false;
  if (entity.attackNumber !== 0) resetAttack(entity, 0);
  resetBounds(entity);
  if (to.meterCost > 0) giveMeter(entity, -to.meterCost);
  for (let i = 0; i < entity.payload.length; i++) entity.payload[i] = i < to.payloadKeys.length ? payload[i] : 0;
}

function enterGroups(entity: Entity, from: CompiledState | undefined, to: CompiledState): void {
  const shared = from ? sharedGroups(from.groups, to.groups) : 0;
  for (let i = 0; i < to.groups.length; i++) {
    const group = to.groups[i];
    if (group.resumeSlot >= 0 && to.program === entity.program) entity.resume[group.resumeSlot] = entity.stateKey;
    if (i < shared) continue;
    entity.world.onHooks?.(entity, group, true);
    group.source.onEnter?.(entity.self);
  }
}

/** The entry gate: no hook of the state or its addons runs before all its components have applied. */
function start(entity: Entity, from: CompiledState | undefined, to: CompiledState): void {
  entity.cause = 'hook';
  entity.label = 'onEnter';
  if (to.faceEnemy) faceEnemy(entity);
  applyComponents(entity, to.componentSets[0], 0);
  if (isDisabled(entity, to)) return;
  if (to.groups.length > 0) enterGroups(entity, from, to);
  entity.world.onHooks?.(entity, to, true);
  for (let i = 0; i < to.addons.length; i++) {
    const addon = to.addons[i];
    if (!addon.start) continue;
    entity.cause = 'addon';
    entity.label = addon.name;
    addon.start(entity.self);
  }
  entity.cause = 'hook';
  entity.label = 'onEnter';
  to.onEnter?.(entity.self);
}
