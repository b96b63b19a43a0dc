import type { CompiledState } from '../../define/compile/program.js';
import type { Cause } from '../../define/events.js';
import type { Target } from '../../define/target.js';
import { isReaction, STANCE_BIT } from '../../define/vocabulary.js';
import { dropForeignAnimation } from '../body/animation.js';
import { applyComponents } from '../body/components.js';
import { clearExtras } from '../body/extras.js';
import { adjustAxis, endStateMoves, FROZEN, removeMoves, VERTICAL } from '../body/moves.js';
import { faceEnemy } from '../body/relations.js';
import { resetBounds } from '../body/vitals.js';
import type { Entity } from '../entity.js';
import type { FighterFields } from '../memory/layout.js';
import { pay } from './costs.js';
import { isDisabled, runPaired } from './failures.js';
import { inPresentForm } from './forms.js';
import { shiftGroupClocks, timeLivedBy } from './group-life.js';
import { remember } from './history.js';
import { keepPayload } from './kept-payloads.js';
import { leaveEverything, leaveGroups, leaveState, sharedGroups, unwind } from './leave.js';
import { requestRecovery, stagePayload } from './resolve.js';
import { markRemoved } from './resources.js';
import { startSharedAddons } from './shared-addons.js';
import { resume, suspend } from './stack.js';
import { resolveOwn } from './targets.js';
import { keepToRoute } from './travel.js';

/** One of the fighter's own states, in place of the one that was asked for. */
function instead(entity: Entity, target: Target): CompiledState {
  const { state, payload } = resolveOwn(entity, target);
  stagePayload(entity, state, payload);
  return state;
}

/** A fighter that cannot be in a state goes where it belongs, whichever state asked. */
function redirect(entity: Entity, wanted: CompiledState): CompiledState {
  if (entity.fighter === undefined) return wanted;
  const { recovery, fallbacks } = entity.program;
  const state = isDisabled(entity, wanted) ? instead(entity, recovery) : wanted;
  const belongs = fallbacks.instead(entity.self, state.id, state.neutral);
  return belongs === undefined ? state : instead(entity, belongs);
}

/** What the next state freezes is frozen first, or it would end with this one. */
function handOverMoves(entity: Entity, to: CompiledState): void {
  const { freezesX, freezesZ } = to.componentSets[0];
  if (freezesX) adjustAxis(entity, 0, 'freeze');
  if (freezesZ) adjustAxis(entity, VERTICAL, 'freeze');
  endStateMoves(entity, !entity.grounded || entity.lifted || to.stance === 'air');
  if (to.neutral) removeMoves(entity, FROZEN, FROZEN);
}

/** Leaves the groups and the interrupted states that do not last into `to`. */
function leaveSurroundings(entity: Entity, from: CompiledState, to: CompiledState): void {
  const { nextMode: mode, nextCause: cause } = entity;
  if (entity.openGroups > 0) leaveGroups(entity, from, sharedGroups(from.groups, to.groups));
  if (entity.interrupted === 0 || mode === 'push' || mode === 'pop') return;
  if (to.neutral || cause === 'hit' || cause === 'throw' || cause === 'error') unwind(entity);
}

/** Runs all exit hooks. Returns the state to enter: after one has thrown, a fighter's recovery state, or none. */
function leave(entity: Entity, from: CompiledState, wanted: CompiledState): CompiledState | undefined {
  let to = wanted;
  if (entity.nextMode === 'push') suspend(entity);
  else {
    leaveState(entity);
    if (entity.moveCount > 0) handOverMoves(entity, to);
  }
  leaveSurroundings(entity, from, to);
  while (entity.faulted && entity.fighter) {
    entity.faulted = false;
    requestRecovery(entity);
    to = redirect(entity, entity.next as CompiledState);
    entity.next = undefined;
    entity.travelTo = 0;
    leaveSurroundings(entity, from, to);
  }
  if (to.program !== entity.program && to.program.forms === entity.program.forms) {
    to = inPresentForm(entity, to);
    if (entity.openGroups > 0) leaveGroups(entity, from, sharedGroups(from.groups, to.groups));
    return to;
  }
  if (!entity.faulted) return to;
  leaveGroups(entity, from, 0);
  leaveEverything(entity);
  markRemoved(entity);
  return undefined;
}

/** Carries out the requested change. Returns false where a state resumes, which has had this tick, or part of it. */
export function enter(entity: Entity): boolean {
  const { stateKey: fromKey } = entity;
  const wanted = entity.next as CompiledState;
  const from = fromKey === 0 ? undefined : entity.state;
  entity.next = undefined;
  const aim =
    entity.nextMode === 'pop' ? wanted : redirect(entity, entity.travelTo ? keepToRoute(entity, wanted) : wanted);
  // Now, as the interrupted states that end on the way overwrite it.
  if (from?.payloadKeys.length && entity.nextMode !== 'back') keepPayload(entity, 'history', entity.historyTop);
  const lived = timeLivedBy(entity);
  const to = from !== undefined ? leave(entity, from, aim) : aim;
  if (to === undefined) return false;
  shiftGroupClocks(entity, entity.openGroups, lived);
  const { nextMode: mode, nextCause: cause } = entity;
  if (from !== undefined) {
    if (mode !== 'back' && !entity.helpless) remember(entity, fromKey);
    entity.previousState = fromKey;
  }

  const event = entity.world.events.add('state', entity, undefined, entity.nextLabel);
  event.from = from !== undefined ? from.id : -1;
  event.to = to.id;
  event.cause = cause;
  if (cause !== 'command' && cause !== 'cancel') entity.chordTicks = 0;
  if (entity.fighter !== undefined) updateFighter(entity, entity.fighter, to);
  if (mode === 'pop') {
    resume(entity);
    shiftGroupClocks(entity, entity.openGroups, -timeLivedBy(entity));
    enterGroups(entity, to);
  } else {
    reset(entity, to, cause);
    start(entity, to);
  }
  if (!entity.faulted) return mode !== 'pop';
  recover(entity);
  return entity.fighter !== undefined && mode !== 'pop';
}

/** After an error: a fighter goes to its recovery state, and any other actor is removed. */
export function recover(entity: Entity): void {
  entity.faulted = false;
  entity.next = undefined;
  if (entity.fighter) requestRecovery(entity);
  else markRemoved(entity);
}

/** It stays captive while one lent reaction leads to another by itself. */
function isCaptiveIn(entity: Entity, fighter: FighterFields, to: CompiledState): boolean {
  if (to.type === 'customHitReceive' || to.program.forms !== entity.program.forms) return true;
  if (to.isBase || to.type !== 'hitReceive') return false;
  const { nextCause: cause, nextMode: mode } = entity;
  return mode === 'lend' || (fighter.captive && (cause === 'addon' || cause === 'hook' || cause === 'trigger'));
}

/** It goes on copying while the owner's states lead to each other. */
function isCopyingIn(entity: Entity, fighter: FighterFields, to: CompiledState): boolean {
  const { nextCause: cause, nextMode: mode } = entity;
  if (to.program === entity.program) return false;
  const isSent = mode === 'lend' || cause === 'actor' || (isReaction(to.type) && cause === 'throw');
  return mode === 'copy' || (fighter.copying && to.program === entity.state.program && !isSent);
}

function updateFighter(entity: Entity, fighter: FighterFields, to: CompiledState): void {
  fighter.copying = isCopyingIn(entity, fighter, to);
  fighter.captive = isCaptiveIn(entity, fighter, to);
  if (!fighter.captive) fighter.heldTicks = 0;
  // Each side of a hold lets go of its own end only; `checkHolds` then tells the other.
  if (to.type !== 'attack') fighter.held = 0;
  if (to.type === 'customHitReceive') return;
  fighter.holder = fighter.breakTicks = fighter.breakPattern = 0;
  if (isReaction(to.type) || entity.nextMode === 'push') return;
  fighter.stun = fighter.comboHits = fighter.comboDamage = fighter.juggle = fighter.lastAttack = 0;
  fighter.wallBounce = fighter.groundBounce = fighter.wallBounceSpent = fighter.groundBounceSpent = false;
}

export function resetAttack(entity: Entity, attackNumber: number): void {
  entity.attackNumber = attackNumber;
  entity.activeSince = entity.hitsDone = entity.hitDelay = entity.struckFighters = entity.struckObjects = 0;
  entity.struckAt = entity.struckFrame = 0;
}

/** A command starts a new move, and so a new hit. */
function handOverAttack(entity: Entity, to: CompiledState, cause: Cause): void {
  if (!to.carriesHit || cause === 'command' || cause === 'cancel') resetAttack(entity, 0);
  else entity.attackNumber = entity.activeSince = entity.hitDelay = 0;
}

function reset(entity: Entity, to: CompiledState, cause: Cause): void {
  const { stateKey, state } = entity;
  // A program's states have consecutive keys, which saves a look-up.
  entity.stateKey =
    stateKey !== 0 && state.program === to.program ? stateKey + to.index - state.index : entity.world.keyOf(to);
  entity.stateTime =
    entity.renderPosition =
    entity.renderPriority =
    entity.contactSet =
    entity.armorUsed =
    entity.unfinished =
      0;
  entity.stateFresh = !entity.world.ticking;
  entity.visit = ++entity.visits;
  if (entity.lifted && (to.stance === 'air' || (entity.grounded && !entity.falling))) entity.lifted = false;
  entity.stanceBit = entity.lifted ? STANCE_BIT.air : to.stanceBit;
  if (entity.hasExtras) clearExtras(entity);
  if (!to.moveContactPersist) entity.moveHit = entity.moveBlocked = false;
  if ((entity.attackNumber | entity.hitsDone) !== 0) handOverAttack(entity, to, cause);
  resetBounds(entity);
  pay(entity, to);
  const { payload, nextPayload } = entity;
  for (let i = 0; i < payload.length; i++) payload[i] = i < to.payloadKeys.length ? nextPayload[i] : 0;
}

export function enterGroups(entity: Entity, to: CompiledState): void {
  for (let i = 0; i < to.groups.length; i++) {
    const group = to.groups[i];
    if (group.resumeSlot >= 0 && to.program.forms === entity.program.forms) {
      entity.resume[group.resumeSlot] = entity.stateKey;
      keepPayload(entity, 'resume', group.resumeSlot);
    }
    if (i < entity.openGroups) continue;
    entity.openGroups++;
    entity.groupTimes[i] = -entity.stateTime;
    entity.world.onHooks?.(entity, group, true);
    runPaired(entity, group.onEnter);
  }
}

/** The entry gate: no hook of the state or its addons runs before all its components have applied. */
function start(entity: Entity, to: CompiledState): void {
  entity.cause = 'hook';
  entity.label = 'onEnter';
  if (to.faceEnemy) faceEnemy(entity);
  applyComponents(entity, to.componentSets[0], 0);
  dropForeignAnimation(entity);
  if (isDisabled(entity, to)) return;
  if (to.groups.length > 0) enterGroups(entity, to);
  entity.begun = true;
  entity.world.onHooks?.(entity, to, true);
  startSharedAddons(entity);
  for (let i = 0; i < to.addons.length; i++) {
    const addon = to.addons[i];
    if (!addon.start) continue;
    entity.cause = 'addon';
    entity.label = addon.name;
    runPaired(entity, addon.start);
  }
  entity.cause = 'hook';
  entity.label = 'onEnter';
  runPaired(entity, to.onEnter);
}
