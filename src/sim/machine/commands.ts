import type { AddonData } from '../../define/addon.js';
import type { CompiledCommand, CompiledState } from '../../define/compile/program.js';
import { STANCE_BIT } from '../../define/vocabulary.js';
import { Input, numpadOf } from '../../input/bits.js';
import type { Pattern } from '../../input/pattern.js';
import { hasChord } from '../../input/recognise.js';
import { padOf } from '../body/relations.js';
import type { Entity } from '../entity.js';
import { isOpen } from './admits.js';
import { ageOf, CROUCHING, patternOf, positionOfPattern, REUSED } from './buffer.js';
import type { Allowance } from './choice.js';
import { filterCommand } from './command-filters.js';
import { refund, shortfallFor } from './costs.js';
import { isDisabled } from './failures.js';
import type { Resolution } from './resolution.js';
import { request } from './resolve.js';
import { lookUp, resolveGuarded } from './targets.js';

const ON_GROUND = STANCE_BIT.standing | STANCE_BIT.crouching;

/** How a command may fire, or why it may not. */
export type Verdict = Allowance | Refusal;
export type Refusal = 'control' | 'contact' | 'stance' | 'condition' | 'forbidden' | 'meter' | 'guard' | 'running';

function hasControlFor(entity: Entity, { needs }: CompiledCommand): boolean {
  if (needs === 'ability') return entity.canAct;
  if (needs === 'movement') return entity.canMove;
  return needs === 'nothing' || entity.moveHit || entity.moveBlocked;
}

function anyAllows(addons: readonly AddonData[], entity: Entity, to: CompiledState): boolean {
  for (let i = 0; i < addons.length; i++) if (addons[i].allows?.(entity.self, to)) return true;
  return false;
}

function isCancelledInto(entity: Entity, to: CompiledState): boolean {
  const allowed = anyAllows(entity.state.allowing, entity, to) || anyAllows(entity.program.shared.allowing, entity, to);
  return allowed && !isOutOfTime(entity);
}

/** On the tick that a state ends, a cancel would take the input from a better command of the state that follows. */
function isOutOfTime({ state, self }: Entity): boolean {
  for (let i = 0; i < state.addons.length; i++) if (state.addons[i].ticksLeft?.(self) === 0) return true;
  return false;
}

/** Whether a pattern is the one that has just fired, with more buttons. */
export function extendsChord(entity: Entity, pattern: Pattern): boolean {
  const first = entity.program.patterns[entity.chordPattern];
  return (
    pattern.chord > first.chord && pattern.specificity > first.specificity && (pattern.buttons & first.buttons) !== 0
  );
}

function anyCancelsInto(addons: readonly AddonData[], to: CompiledState): boolean {
  for (let i = 0; i < addons.length; i++) {
    const into = addons[i].cancelsInto;
    for (let j = 0; into && j < into.length; j++) if (into[j] === to.id || to.hasTag(into[j] as string)) return true;
  }
  return false;
}

/** The first button of a chord fires its own command without delay, and the whole chord may then replace it. */
function completesChord(entity: Entity, { pattern }: CompiledCommand, to: CompiledState): boolean {
  if (entity.chordTicks === 0 || entity.moveHit || entity.moveBlocked || !extendsChord(entity, pattern)) return false;
  return entity.chordHadControl || anyCancelsInto(entity.world.states[entity.previousState].allowing, to);
}

const isHeldAlready = ({ state, program }: Entity, { to, pattern }: CompiledCommand): boolean =>
  to === state.id && pattern.trigger === 'hold' && state.program === program;

/**
 * `crouching` says whether down was held as the command was entered. Once it knows where the command leads, it
 * notes that in `leadsTo`. The verdict `meter` stands for any cost.
 */
export function judge(entity: Entity, command: CompiledCommand, crouching: boolean, leadsTo?: Resolution): Verdict {
  const { state } = entity;
  if (isHeldAlready(entity, command)) return 'running';
  const free = hasControlFor(entity, command);
  if (!free && command.needs === 'moveContact') return 'contact';
  const mayCancel = state.allowing.length > 0 || entity.program.shared.allowing.length > 0;
  if (!free && !mayCancel && entity.chordTicks === 0) return 'control';

  // The follow-up of a state that is another form's, or copied, names its author's states.
  const isGuest = state.program !== entity.program && state.commands.includes(command);
  entity.cause = isGuest ? 'hook' : 'command';
  const named = isGuest || command.toIndex < 0 ? lookUp(entity, command.to) : entity.program.states[command.toIndex];
  if (isDisabled(entity, named)) return 'guard';
  const chord = !free && completesChord(entity, command, named);
  const origin = chord ? entity.world.states[entity.previousState] : state;
  const stanceBit = chord ? origin.stanceBit : entity.stanceBit;
  const followsStick = (origin.neutral || !free) && (stanceBit & ON_GROUND) !== 0;
  const stance = followsStick ? (crouching ? STANCE_BIT.crouching : STANCE_BIT.standing) : stanceBit;
  if ((command.stances & stance) === 0) return 'stance';
  entity.blamed = named;
  const wanted = command.when === undefined || command.when(entity.self);
  entity.blamed = undefined;
  if (!wanted) return 'condition';

  const allowed = free || chord || isCancelledInto(entity, named);
  if (!allowed && named.selector === undefined) return 'control';
  const found = resolveGuarded(entity, command.to);
  if (found === undefined) return 'guard';
  if (!allowed && !isCancelledInto(entity, found.state)) return 'control';
  const forbidder = entity.world.hasCommandFilters ? filterCommand(entity, found) : undefined;
  const { state: to, payload } = found;
  if (leadsTo) {
    leadsTo.state = to;
    leadsTo.payload = payload;
    leadsTo.forbiddenBy = forbidder;
  }
  if (forbidder !== undefined) return 'forbidden';
  if (to === state && (to.ignoresReentry || command.pattern.trigger === 'hold')) return 'running';
  if (shortfallFor(entity, to, chord ? state : undefined)) return 'meter';
  if (!isOpen(entity, to)) return 'guard';
  return free ? 'command' : chord ? 'chord' : 'cancel';
}

/** `marks` are those of a buffer's entry. */
function consider(entity: Entity, command: CompiledCommand, marks: number, age: number): void {
  const { choice, found } = entity.world;
  const best = choice.command;
  if (
    best !== undefined &&
    (command.pattern.specificity - best.pattern.specificity || choice.age - age || command.rank - best.rank) <= 0
  )
    return;
  // Most ticks of a walk or a crouch end here.
  if (isHeldAlready(entity, command)) return;
  const verdict = judge(entity, command, (marks & CROUCHING) !== 0, found);
  if (verdict !== 'command' && verdict !== 'cancel' && verdict !== 'chord') return;
  // A spent motion can complete its chord, and do nothing else.
  if (marks & REUSED && (verdict === 'cancel' || command.isFollowUp || entity.chordTicks === 0)) return;
  choice.command = command;
  choice.allowance = verdict;
  choice.age = age;
  choice.state = found.state;
  choice.payload = found.payload;
}

function considerPattern(entity: Entity, pattern: number, marks: number, age: number): void {
  const { commands: own, program: author } = entity.state;
  const { program, fighter } = entity;
  // A state that has been forced on a fighter does not take its commands.
  const count = author === program || !fighter?.captive || fighter.copying ? own.length : 0;
  for (let i = 0; i < count; i++) {
    const fits =
      author === program ? own[i].patternIndex === pattern : own[i].pattern.text === program.patterns[pattern].text;
    if (fits) consider(entity, own[i], marks, age);
  }
  const shared = program.commandsByPattern[pattern];
  for (let i = 0; i < shared.length; i++) consider(entity, shared[i], marks, age);
}

/** No command could fire, whichever was entered. */
function isCommitted(entity: Entity): boolean {
  if (entity.canAct || entity.canMove || entity.chordTicks > 0) return false;
  const { allowing, commands } = entity.state;
  if (allowing.length > 0 || commands.length > 0) return false;
  return !(entity.buffered > 0 ? entity.program.firesWithoutControl : entity.program.holdsWithoutControl);
}

function considerHeld(entity: Entity, heldInput: number): void {
  const { heldPatterns, patterns } = entity.program;
  const held = heldPatterns[numpadOf(heldInput, entity.facing)];
  const marks = heldInput & Input.Down ? CROUCHING : 0;
  for (let i = 0; i < held.length; i++) {
    const pattern = patterns[held[i]];
    if (pattern.chord === 0 || hasChord(pattern, heldInput)) considerPattern(entity, held[i], marks, 0);
  }
}

/** Requests the most specific command that may fire. Each tick allows one that was entered, and one that is held. */
export function runCommands(entity: Entity): void {
  const { fighter, world } = entity;
  if ((entity.buffered === 0 && fighter?.heldInput === 0) || isCommitted(entity)) return;
  const pad = entity.pace.commandFired || entity.frozen || entity.health === 0 ? undefined : padOf(entity);
  if (pad === undefined) return;
  const { choice } = world;
  choice.command = undefined;
  for (let i = 0; i < entity.buffered; i++) {
    const entry = entity.buffer[i];
    considerPattern(entity, patternOf(entry), entry, ageOf(entry, world.head.frame));
  }
  if (!choice.command && !entity.pace.holdFired && pad.heldInput !== 0) considerHeld(entity, pad.heldInput);
  if (choice.command) fire(entity, choice.command);
}

function fire(entity: Entity, { pattern, patternIndex }: CompiledCommand): void {
  const { choice, setup, head } = entity.world;
  const { allowance } = choice;
  const cause = allowance === 'cancel' ? 'cancel' : 'command';
  request(entity, choice.state as CompiledState, choice.payload, cause, pattern.text, 'change');
  entity.chordTicks = pattern.trigger === 'press' && allowance !== 'chord' ? setup.input.chordGap + 1 : 0;
  if (pattern.trigger === 'hold') {
    entity.pace.holdFired = true;
    // Crouching may lead on to a crouching attack on the same tick, but not where attacks were forbidden.
    entity.pace.commandFired = !entity.canAct;
    return;
  }
  entity.pace.commandFired = true;
  if (allowance === 'chord') refund(entity, entity.state);
  if (pattern.isMotion) entity.motionSpentAt = head.frame;
  const isOwn = entity.state.program === entity.program;
  entity.chordPattern = isOwn ? patternIndex : positionOfPattern(entity.program.patterns, pattern.text);
  entity.chordHadControl = entity.canAct;
  while (entity.buffered > 0) entity.buffer[--entity.buffered] = 0;
}
