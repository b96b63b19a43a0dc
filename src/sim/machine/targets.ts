import { BASE_IDS } from '../../define/base-ids.js';
import { counterpartOf, sharesIds } from '../../define/compile/forms.js';
import type { CompiledGroup, CompiledState, Program } from '../../define/compile/program.js';
import { LIMITS } from '../../define/limits.js';
import type { Selector } from '../../define/state.js';
import {
  definitionOf,
  describeTarget,
  mergePayloads,
  type Payload,
  payloadOf,
  type Target,
} from '../../define/target.js';
import type { Entity } from '../entity.js';
import { admits } from './admits.js';
import { keptPayload } from './kept-payloads.js';
import type { Resolution } from './resolution.js';
import { endlessChain } from './state-error.js';

// Which state a target means, and whose it is. Every change of state comes through here.

/** Who gives an actor a target: the actor itself, another, or `null` for the program around the match. */
export type Sender = Entity | null;

const resumesIn = (entity: Entity, program: Program, { resumeSlot }: CompiledGroup): boolean =>
  resumeSlot >= 0 && program.forms === entity.program.forms && entity.resume[resumeSlot] !== 0;

function findIn(entity: Entity, program: Program, target: Target): CompiledState | undefined {
  let entry = program.index.find(target);
  for (let hops = 0; entry?.isGroup; hops++) {
    const group = program.groups[entry.index];
    if (hops > program.groups.length) throw new Error(`the initial state of group "${group.path}" leads back to it`);
    const last = resumesIn(entity, program, group) ? entity.world.states[entity.resume[group.resumeSlot]] : undefined;
    const resumed = last && counterpartOf(last, program);
    if (resumed) return resumed;
    entry = program.index.find(group.initial);
  }
  return entry && program.states[entry.index];
}

function formKnowing(program: Program, definition: Target): Program | undefined {
  if (program.index.knows(definition)) return program;
  const { forms } = program;
  for (let i = 0; i < forms.length; i++) if (forms[i].index.knows(definition)) return forms[i];
  return undefined;
}

/** The program of a sender's, or of the fighter who made it, that lists a definition or has replaced it. */
function ownerOf(definition: Target, sender: Entity): Program | undefined {
  if (sender.state.program.index.knows(definition)) return sender.state.program;
  if (sender.program.index.knows(definition)) return sender.program;
  // The form that has made it comes first, whichever its maker is in now.
  const maker = sender.fighter ? sender.program : sender.world.programs[sender.skin - 1];
  return maker && formKnowing(maker, definition);
}

/** A definition that nobody lists is not the receiver's unrelated state of the same id. */
function refuseStranger({ program }: Entity, definition: Target, sender: Entity): void {
  const [given, own] = [definition as { id?: number; name?: string }, program.index.find(definition)?.source];
  if (own === undefined || formKnowing(program, definition)) return;
  // A copy, as a function that makes states returns each time, is known by its name.
  if (BASE_IDS.has(given.id ?? -1) || (given.name !== undefined && given.name === own.name)) return;
  throw new RangeError(
    `state ${describeTarget(definition)} is passed to ${program.name}, but ${sender.program.name} does not have it. ` +
      "List it in a module's states.",
  );
}

/** Whose state the definition is that another has passed, unless it is just as much the receiver's own. */
function passedFrom(entity: Entity, definition: Target, sender: Sender): Program | undefined {
  const { index } = entity.program;
  if (sender === null)
    return formKnowing(entity.program, definition)
      ? undefined
      : entity.world.programs.find((each) => each.index.knows(definition));
  const owner = ownerOf(definition, sender);
  if (owner === undefined) refuseStranger(entity, definition, sender);
  const isShared =
    index.find(definition)?.source === definition && owner?.index.find(definition)?.source === definition;
  return isShared ? undefined : owner;
}

/** The id that a projectile gives its fighter is one of the form, or of the copied character, that has fired it. */
function casterScope({ program, ref, world }: Entity, target: Target, sender: Sender): Program | undefined {
  if (!sender || sender.skin === 0 || sender.owner !== ref || sender.reflected) return undefined;
  const caster = world.programs[sender.skin - 1];
  return caster !== program && !sharesIds(caster, program) && caster.index.has(target) ? caster : undefined;
}

const isOwnWish = ({ cause, handlerModule }: Entity): boolean =>
  cause === 'command' || cause === 'outside' || cause === 'error' || handlerModule !== '';

/** A state that a change of form has left running means its own form's states, and no form lacks what another has. */
function formMeant({ program, state }: Entity, target: Target, ownWish: boolean): Program | undefined {
  const { forms } = program;
  const isKnown = program.index.has(target);
  const author = ownWish || state.program.forms !== forms ? program : state.program;
  if (isKnown && (sharesIds(author, program) || author === program || definitionOf(target))) return undefined;
  if (author.index.has(target)) return author;
  for (let i = 0; i < forms.length && !isKnown; i++) if (forms[i].index.has(target)) return forms[i];
  return undefined;
}

/** A captive's targets name its holder's or its lender's states, unless the wish is its own. */
function captorOf(entity: Entity, target: Target, ownWish: boolean): Program | undefined {
  const { fighter, program } = entity;
  if (!fighter || (!fighter.captive && !fighter.copying && fighter.holder === 0))
    return program.forms.length > 1 ? formMeant(entity, target, ownWish) : undefined;
  if (ownWish && program.index.find(target)) return undefined;
  return (entity.world.at(fighter.holder) ?? entity).state.program;
}

/** A reaction's id means a state of its `author`, the program whose attack or hook has named it. */
function reactionScope(entity: Entity, target: Target, sender: Entity, author: Program): Program | undefined {
  const { program, state } = entity;
  const isBaseId = BASE_IDS.has(target as number);
  if (sender === entity) {
    const isOwn = isBaseId || author === program || state.program === program;
    return isOwn && program.index.find(target) ? undefined : state.program;
  }
  if (isBaseId && sender.fighter) return undefined;
  const definition = definitionOf(target);
  const owner = definition === undefined ? undefined : ownerOf(definition, sender);
  if (definition && !owner && !author.index.find(target)) refuseStranger(entity, definition, sender);
  return owner ?? author;
}

/** Among whose states a target is looked for before the actor's own. */
function scopeOf(entity: Entity, target: Target, sender: Sender, author: Program | undefined): Program | undefined {
  if (entity.fighter === undefined) return undefined;
  if (author && sender) return reactionScope(entity, target, sender, author);
  if (sender === entity) return captorOf(entity, target, isOwnWish(entity));
  const definition = definitionOf(target);
  const passed =
    definition === undefined ? casterScope(entity, target, sender) : passedFrom(entity, definition, sender);
  const isCaptive = entity.fighter.captive || entity.fighter.holder !== 0;
  return passed ?? captorOf(entity, target, sender === null || !isCaptive || entity.fighter.copying);
}

/** Only the base module's ids mean the same for both characters. A hold that leads to no reaction is dropped. */
function findAbroad(entity: Entity, scope: Program, target: Target): CompiledState | undefined {
  const state = findIn(entity, scope, target);
  if (!state || state.selector || state.type === 'customHitReceive') return state;
  const { program, fighter } = entity;
  const isHeld = fighter?.holder !== 0;
  if (state.isBase && (isHeld || state.source !== definitionOf(target))) return findIn(entity, program, state.id);
  if (state.type === 'hitReceive') return state;
  // A projectile's state 0 is not what its victim means by idle.
  if (scope.kind !== 'fighter' && BASE_IDS.has(state.id) && !definitionOf(target)) return undefined;
  return isHeld ? findIn(entity, program, program.fallbacks.dropped) : state;
}

function find(entity: Entity, target: Target, scope: Program | undefined): CompiledState {
  const { program, world } = entity;
  const abroad = scope && findAbroad(entity, scope, target);
  if (abroad) return abroad;
  // A state that its owner has removed is gone, whatever the receiver keeps under that id.
  const definition = scope === undefined ? undefined : definitionOf(target);
  const wasRemoved = definition !== undefined && scope?.index.knows(definition) && !program.index.knows(definition);
  const state = wasRemoved ? undefined : findIn(entity, program, target);
  if (state) return state;
  const missedIn = scope ?? program;
  const isOther = world.running !== undefined && world.running.program !== missedIn;
  throw new RangeError(`${isOther ? `for ${missedIn.name}: ` : ''}${missedIn.index.problemWith(target)}`);
}

export function chooseBranch(entity: Entity, state: CompiledState): Target {
  const { branches, otherwise } = state.selector as Selector;
  entity.blamed = state;
  let i = 0;
  while (i < branches.length && !branches[i].when(entity.self)) i++;
  entity.blamed = undefined;
  return i < branches.length ? branches[i].to : otherwise;
}

/** What a target carries, with what the groups on the way to their initial state add. A group that resumes brings back its own. */
function payloadTo(entity: Entity, state: CompiledState, target: Target): Payload | undefined {
  const { groups, index } = state.program;
  if (typeof target === 'number') return undefined;
  if (groups.length === 0 || (typeof target === 'object' && 'id' in target)) return payloadOf(target);
  let payload: Payload | undefined;
  let entry = index.find(target);
  for (let hops = 0; entry?.isGroup && hops <= groups.length; hops++) {
    const group = groups[entry.index];
    const resumed =
      resumesIn(entity, state.program, group) && entity.world.states[entity.resume[group.resumeSlot]].id === state.id;
    if (resumed) return keptPayload(entity, 'resume', group.resumeSlot);
    payload = mergePayloads(payload, payloadOf(group.initial));
    entry = index.find(group.initial);
  }
  return entry?.source === state.source ? payload : undefined;
}

/** Follows selectors to a real state. If `guarded`, a selector may refuse. */
function follow(entity: Entity, target: Target, scope: Program | undefined, guarded: boolean): Resolution | undefined {
  const { chain, found } = entity.world;
  let state = find(entity, target, scope);
  let payload = payloadTo(entity, state, target);
  for (let hops = 0; state.selector; hops++) {
    chain[LIMITS.chain + hops] = state;
    if (hops === LIMITS.chain) throw endlessChain(chain.slice(LIMITS.chain));
    if (guarded && !admits(entity, state)) return undefined;
    const branch = chooseBranch(entity, state);
    state = find(entity, branch, scope && state.program);
    payload = mergePayloads(payload, payloadTo(entity, state, branch));
  }
  found.state = state;
  found.payload = payload;
  found.passed = false;
  return found;
}

/** The state or selector that a target names. */
export function lookUp(entity: Entity, target: Target, sender: Sender = entity, author?: Program): CompiledState {
  return find(entity, target, scopeOf(entity, target, sender, author));
}

/** Where a target leads, whatever the guards on the way say. `author` is given for a hit's reaction. */
export function resolve(entity: Entity, target: Target, sender: Sender = entity, author?: Program): Resolution {
  const found = follow(entity, target, scopeOf(entity, target, sender, author), false) as Resolution;
  const definition = sender === entity ? undefined : definitionOf(target);
  if (definition && sender) found.passed = ownerOf(definition, sender) !== undefined;
  return found;
}

/** Where one of the actor's own wishes leads, unless a selector on the way refuses it. */
export function resolveGuarded(entity: Entity, target: Target): Resolution | undefined {
  return follow(entity, target, scopeOf(entity, target, entity, undefined), true);
}

/** Where a target leads among the states of another fighter's program, unless it has none such or a selector refuses. */
export function resolveCopy(entity: Entity, target: Target, owner: Program): Resolution | undefined {
  return owner.index.has(target) ? follow(entity, target, owner, true) : undefined;
}

/** Where a target leads among the actor's own states, whoever holds it. */
export function resolveOwn(entity: Entity, target: Target): Resolution {
  return follow(entity, target, undefined, false) as Resolution;
}

export function checkPayload({ program, index, payloadKeys }: CompiledState, payload: Payload | undefined): void {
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
  sender: Sender = entity,
  author?: Program,
): void {
  const state = lookUp(entity, target, sender, author);
  checkPayload(state, payload);
  checkPayload(state, payloadOf(target));
}
