import type { CompiledCommand, CompiledState, Program } from '../../define/compile/program.js';
import { commandKind, staticTarget } from '../../define/graph.js';
import {
  BUTTON_COUNT,
  DEFAULT_INPUT,
  type InputHistory,
  REMEMBERED_DIRECTIONS,
  recordInput,
} from '../../input/history.js';
import type { Pattern } from '../../input/pattern.js';
import { Recogniser } from '../../input/recognise.js';
import { chargeFor, type Presses, spellings } from '../../replay/script/spelling.js';
import { commandsOf, GROUND, outcomesOf } from '../commands.js';

/** A command that can never fire, and those that fire in its place. */
export interface Shadow {
  readonly command: CompiledCommand;
  readonly rivals: readonly CompiledCommand[];
}

/** The positions of the patterns that some presses complete on their last tick. */
function completedBy(presses: Presses, patterns: readonly Pattern[]): number[] {
  const history: InputHistory = {
    ...{ rawInput: 0, heldInput: 0, previousInput: 0, newestDirection: 0 },
    directions: new Int32Array(REMEMBERED_DIRECTIONS),
    pressedAt: new Int32Array(BUTTON_COUNT),
    chargeStart: new Int32Array(4),
    chargeEnd: new Int32Array(4),
  };
  for (const [tick, word] of presses.entries()) recordInput(history, word, tick + 1, DEFAULT_INPUT);
  const recogniser = new Recogniser(DEFAULT_INPUT);
  recogniser.focus(history, presses.length, 1, 0);
  return [...patterns.keys()].filter((index) => recogniser.matches(patterns[index]));
}

/** Nothing about the moment can refuse it: no condition, no cost, no limit. */
function isUnconditional(program: Program, command: CompiledCommand): boolean {
  const states = [staticTarget(program, command.to), ...outcomesOf(program, command.to)];
  const isOpen = (state?: CompiledState) => state?.entryConditions.length === 0 && state.meterCost === 0;
  return !command.when && states.every(isOpen);
}

function outranks(rival: CompiledCommand, command: CompiledCommand): boolean {
  const wins = (rival.pattern.specificity - command.pattern.specificity || rival.rank - command.rank) > 0;
  // A held input gets its turn on the tick after a press.
  const competes = (rival.pattern.trigger === 'hold') === (command.pattern.trigger === 'hold');
  return wins && competes && (rival.needs !== 'moveContact' || command.needs === 'moveContact');
}

/** Whether a command can fire from a state, freely or as a cancel. */
function firesFrom(state: CompiledState, command: CompiledCommand): boolean {
  const { program, commands, selector } = state;
  const isOffered = commands.includes(command) || program.commandsByPattern[command.patternIndex].includes(command);
  const to = isOffered && !selector ? staticTarget(program, command.to) : undefined;
  const holdsItself = to === state && command.pattern.trigger === 'hold';
  return to !== undefined && !holdsItself && commandKind(state, command, to) !== undefined;
}

/** The commands that lose to another wherever and however they are entered. The base module's may be replaced freely. */
export function shadowedCommands(program: Program): Shadow[] {
  const commands = commandsOf(program);
  const unconditional = program.patterns.map((): CompiledCommand[] => []);
  for (const command of commands)
    if (isUnconditional(program, command)) unconditional[command.patternIndex].push(command);
  const places = new Map(commands.map((command, place) => [command, place]));
  const inOrder = (a: CompiledCommand, b: CompiledCommand): number => (places.get(a) ?? 0) - (places.get(b) ?? 0);
  const completed = new Map<string, number[]>();

  /** Many commands are entered alike, so each way is recognised once. */
  function rivalsOf(command: CompiledCommand, way: Presses): CompiledCommand[] {
    const presses = [...chargeFor(command.pattern, DEFAULT_INPUT), ...way];
    const patterns = completed.get(String(presses)) ?? completedBy(presses, program.patterns);
    completed.set(String(presses), patterns);
    return patterns.flatMap((index) => unconditional[index].filter((rival) => outranks(rival, command))).sort(inOrder);
  }

  return commands.flatMap((command) => {
    if (command.module === 'base') return [];
    const rivals = new Set<CompiledCommand>();
    for (const way of spellings(command.pattern, false, program.buttons)) {
      const stronger = rivalsOf(command, way);
      if (stronger.length === 0) return [];
      for (const state of program.states) {
        if (!firesFrom(state, command)) continue;
        const present = stronger.filter((rival) => firesFrom(state, rival));
        const covered = present.reduce((stances, rival) => stances | rival.stances, 0);
        const possible = state.stance === 'air' || state.stance === 'lying' ? state.stanceBit : GROUND;
        if (command.stances & possible & ~covered) return [];
        for (const rival of present) rivals.add(rival);
      }
    }
    return rivals.size > 0 ? [{ command, rivals: [...rivals] }] : [];
  });
}
