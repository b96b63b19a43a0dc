import type { CompiledCommand, CompiledState } from '../../define/compile/program.js';
import type { Payload } from '../../define/target.js';
import { Input, numpadOf } from '../../input/bits.js';
import { hasChord } from '../../input/recognise.js';
import { giveMeter, isFighting } from '../body/vitals.js';
import { type FighterEntity, POINT } from '../entity.js';
import { ageOf, patternOf, wasCrouching } from './buffer.js';
import { admits, isDisabled, lookUp, request, resolve } from './resolve.js';

const STANDING = 1;
const CROUCHING = 2;

/** How a command may fire, or why it may not. */
export type Verdict = 'command' | 'cancel' | 'chord' | Refusal;
export type Refusal = 'control' | 'contact' | 'stance' | 'condition' | 'meter' | 'guard' | 'running';

/** The best command found so far. Hooks cannot run commands, so one of these serves every fighter. */
const choice = {
  command: undefined as CompiledCommand | undefined,
  verdict: 'command' as Verdict,
  age: 0,
  state: undefined as CompiledState | undefined,
  payload: undefined as Payload | undefined,
};

/** Where the command that `judge` last allowed leads. */
let judged: CompiledState | undefined;

function hasControlFor(entity: FighterEntity, { needs }: CompiledCommand): boolean {
  if (needs === 'ability') return entity.canAct;
  if (needs === 'movement') return entity.canMove;
  return needs === 'nothing' || entity.moveHit || entity.moveBlocked;
}

function isCancelledInto(entity: FighterEntity, to: CompiledState): boolean {
  const { allowing } = entity.state;
  for (let i = 0; i < allowing.length; i++) if (allowing[i].allows?.(entity.self, to)) return !isOutOfTime(entity);
  return false;
}

/** On the tick that a state ends, a cancel would take the input from a better command of the state that follows. */
function isOutOfTime({ state, self }: FighterEntity): boolean {
  for (let i = 0; i < state.addons.length; i++) if (state.addons[i].ticksLeft?.(self) === 0) return true;
  return false;
}

/** The first button of a chord fires its own command without delay, and the whole chord may then replace it. */
function completesChord(entity: FighterEntity, { pattern }: CompiledCommand, to: CompiledState): boolean {
  const { fighter } = entity;
  if (fighter.chordTicks === 0 || entity.moveHit || entity.moveBlocked) return false;
  const first = entity.program.patterns[fighter.chordPattern];
  if (pattern.chord <= first.chord || pattern.specificity <= first.specificity) return false;
  if ((pattern.buttons & first.buttons) === 0) return false;
  const { allowing } = entity.world.states[entity.previousState];
  for (let i = 0; i < allowing.length; i++) {
    const into = allowing[i].cancelsInto;
    for (let j = 0; into && j < into.length; j++) if (into[j] === to.id || to.hasTag(into[j] as string)) return true;
  }
  return fighter.chordHadControl;
}

/** `crouching` says whether down was held as the command was entered. */
export function judge(entity: FighterEntity, command: CompiledCommand, crouching: boolean): Verdict {
  const { state, fighter } = entity;
  // Most ticks of a walk or a crouch end here.
  if (command.to === state.id && command.pattern.trigger === 'hold') return 'running';
  const free = hasControlFor(entity, command);
  if (!free && command.needs === 'moveContact') return 'contact';
  if (!free && state.allowing.length === 0 && fighter.chordTicks === 0) return 'control';

  entity.cause = 'command';
  const named = command.toIndex < 0 ? lookUp(entity, command.to) : entity.program.states[command.toIndex];
  if (isDisabled(entity, named)) return 'guard';
  const chord = !free && completesChord(entity, command, named);
  const origin = chord ? entity.world.states[entity.previousState] : state;
  const followsStick = origin.neutral || (!free && (origin.stanceBit & (STANDING | CROUCHING)) !== 0);
  const stance = followsStick ? (crouching ? CROUCHING : STANDING) : origin.stanceBit;
  if ((command.stances & stance) === 0) return 'stance';
  entity.blamed = named;
  const wanted = !command.when || command.when(entity.self);
  entity.blamed = undefined;
  if (!wanted) return 'condition';

  const allowed = free || chord || isCancelledInto(entity, named);
  if (!allowed && !named.selector) return 'control';
  const to = resolve(entity, command.to, true);
  if (!to) return 'guard';
  if (!allowed && !isCancelledInto(entity, to)) return 'control';
  if (to === state && (to.ignoresReentry || command.pattern.trigger === 'hold')) return 'running';
  const refund = chord ? state.meterCost : 0;
  if (to.meterCost > fighter.meter + refund) return 'meter';
  if (!admits(entity, to, refund)) return 'guard';
  judged = to;
  return free ? 'command' : chord ? 'chord' : 'cancel';
}

function consider(entity: FighterEntity, command: CompiledCommand, crouching: boolean, age: number): void {
  const best = choice.command;
  if (
    best &&
    (command.pattern.specificity - best.pattern.specificity || choice.age - age || command.rank - best.rank) <= 0
  )
    return;
  const verdict = judge(entity, command, crouching);
  if (verdict !== 'command' && verdict !== 'cancel' && verdict !== 'chord') return;
  choice.command = command;
  choice.verdict = verdict;
  choice.age = age;
  choice.state = judged;
  choice.payload = entity.foundPayload;
}

function considerPattern(entity: FighterEntity, pattern: number, crouching: boolean, age: number): void {
  const { commands: own, program: author } = entity.state;
  // A borrowed state's commands are numbered by its author's patterns.
  for (let i = 0; i < own.length && author === entity.program; i++) {
    if (own[i].patternIndex === pattern) consider(entity, own[i], crouching, age);
  }
  const shared = entity.program.commandsByPattern[pattern];
  for (let i = 0; i < shared.length; i++) consider(entity, shared[i], crouching, age);
}

/** No command could fire, whichever was entered. */
function isCommitted(entity: FighterEntity): boolean {
  if (entity.canAct || entity.canMove || entity.fighter.chordTicks > 0) return false;
  const { allowing, commands } = entity.state;
  return allowing.length === 0 && commands.length === 0 && !entity.program.firesWithoutControl;
}

/** Requests the most specific command that may fire. Each tick allows one that was entered, and one that is held. */
export function runCommands(entity: FighterEntity): void {
  const { fighter, world } = entity;
  if ((fighter.buffered === 0 && fighter.heldInput === 0) || isCommitted(entity)) return;
  if (entity.commandFired || entity.frozen || fighter.role !== POINT || entity.health === 0 || !isFighting(world))
    return;
  choice.command = undefined;
  for (let i = 0; i < fighter.buffered; i++) {
    const entry = fighter.buffer[i];
    considerPattern(entity, patternOf(entry), wasCrouching(entry), ageOf(entry, world.head.frame));
  }
  if (!choice.command && !entity.holdFired && fighter.heldInput !== 0) {
    const { heldPatterns, patterns } = entity.program;
    const held = heldPatterns[numpadOf(fighter.heldInput, entity.facing)];
    for (let i = 0; i < held.length; i++) {
      if (!hasChord(patterns[held[i]], fighter.heldInput)) continue;
      considerPattern(entity, held[i], (fighter.heldInput & Input.Down) !== 0, 0);
    }
  }
  if (choice.command) fire(entity, choice.command);
}

function fire(entity: FighterEntity, { pattern, patternIndex }: CompiledCommand): void {
  const { fighter, world } = entity;
  const { verdict } = choice;
  request(
    entity,
    choice.state as CompiledState,
    choice.payload,
    verdict === 'cancel' ? 'cancel' : 'command',
    pattern.text,
    'change',
  );
  fighter.chordTicks = pattern.trigger === 'press' && verdict !== 'chord' ? world.setup.input.chordGap + 1 : 0;
  if (pattern.trigger === 'hold') {
    entity.holdFired = true;
    // Crouching may lead on to a crouching attack on the same tick, but not where attacks were forbidden.
    entity.commandFired = !entity.canAct;
    return;
  }
  entity.commandFired = true;
  if (verdict === 'chord') giveMeter(entity, entity.state.meterCost);
  if (pattern.isMotion) fighter.motionSpentAt = world.head.frame;
  fighter.chordPattern = patternIndex;
  fighter.chordHadControl = entity.canAct;
  while (fighter.buffered > 0) fighter.buffer[--fighter.buffered] = 0;
}
