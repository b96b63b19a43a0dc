import { counterpartOf, formNamed, unknownForm } from '../../define/compile/forms.js';
import type { CompiledState, Program } from '../../define/compile/program.js';
import { isReaction } from '../../define/vocabulary.js';
import { carryAnimationOver } from '../body/animation.js';
import type { Entity } from '../entity.js';
import { renumberBuffer } from './buffer.js';
import { isDisabled } from './failures.js';
import { force } from './resolve.js';
import { updateSharedAddons } from './shared-addons.js';

// A fighter's form is its `programIndex`. Changing it runs no hook, and the running state plays on to its end.

/**
 * The form that a hook asks for. A move that has changed hands, by being borrowed or reflected, may name one that means
 * nothing to whoever has it now, and then there is none.
 */
export function formAskedFor(entity: Entity, name: string | undefined): Program | undefined {
  const { program, world } = entity;
  if (!entity.fighter) throw new RangeError(`only a fighter has forms, and "${program.name}" is a ${program.kind}`);
  const form = formNamed(program, name);
  const { running } = world;
  const isBorrowed =
    running?.handlerModule === '' && running.fighter && running.state.program.forms !== running.program.forms;
  if (form || isBorrowed || running?.reflected) return form;
  throw new RangeError(unknownForm(program, name));
}

/**
 * The bar stays as full as it was in the form `before`, and the last point stays the last. It is rounded up onto the
 * longest bar and down from there, so that no round of changes gains health.
 */
export function healthIn(form: Program, health: number, before: Program): number {
  if (health <= 1) return health;
  let longest = before.health;
  for (let i = 0; i < form.forms.length; i++) longest = Math.max(longest, form.forms[i].health);
  return Math.max(1, Math.floor((Math.ceil((health * longest) / before.health) * form.health) / longest));
}

export function changeForm(entity: Entity, form: Program): void {
  const { program: before, fighter, world } = entity;
  if (!fighter || form === before) return;
  entity.programIndex = world.indexOf(form);
  entity.health = healthIn(form, entity.health, before);
  fighter.meter = Math.min(fighter.meter, form.maxMeter);
  renumberBuffer(entity, before.patterns);
  // A chord that replaced the move would give its cost back, and leave the form on.
  entity.chordTicks = entity.chordPattern = entity.travelTo = 0;
  carryAnimationOver(entity);
  world.events.add('form', entity, undefined, form.form.name ?? '');
}

/** As a turn begins: the modules' addons follow the form, and a free fighter stands or walks in the way of its new one. */
export function keepUpWithForm(entity: Entity): void {
  const { state, program } = entity;
  if (entity.begun) updateSharedAddons(entity);
  if (!state.neutral || state.program === program || state.program.forms !== program.forms || entity.next) return;
  const own = state.isBase ? program.index.find(state.id) : counterpartOf(state, program);
  if (own && own.source !== state.source) force(entity, state.id, 'form', program.form.name ?? '');
}

function hasSamePayload(a: CompiledState, b: CompiledState): boolean {
  if (a.payloadKeys.length !== b.payloadKeys.length) return false;
  for (let i = 0; i < a.payloadKeys.length; i++) if (a.payloadKeys[i] !== b.payloadKeys[i]) return false;
  return true;
}

/** The state that is about to be entered, in the form that has come on since it was asked for. */
export function inPresentForm(entity: Entity, state: CompiledState): CompiledState {
  const { nextMode: mode, program } = entity;
  if (mode === 'pop' || mode === 'copy' || (isReaction(state.type) && !state.isBase)) return state;
  const own = counterpartOf(state, program);
  return own && hasSamePayload(own, state) && !isDisabled(entity, own) ? own : state;
}
