import type { CompiledCommand, CompiledState, Program } from '../../define/compile/program.js';
import { staticTarget, transitionsOf } from '../../define/graph.js';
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

/** The patterns that some presses complete on their last tick. */
function completedBy(presses: Presses, patterns: readonly Pattern[]): Set<Pattern> {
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
  return new Set(patterns.filter((pattern) => recogniser.matches(pattern)));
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

/** For each command, the states from which it can fire, freely or as a cancel. */
function originsOf(program: Program): Map<CompiledCommand, Set<CompiledState>> {
  const shared = new Set(program.commandsByPattern.flat());
  const edges = transitionsOf(program).filter(({ kind }) => kind === 'command' || kind === 'cancel');
  return new Map(
    commandsOf(program).map((command) => {
      const target = staticTarget(program, command.to);
      const own = edges.filter(({ to, label }) => to === target && label === command.pattern.text);
      const origins = own
        .map(({ from }) => from)
        .filter((from) => shared.has(command) || from.commands.includes(command));
      return [command, new Set(origins)];
    }),
  );
}

/** The commands that lose to another wherever and however they are entered. The base module's may be replaced freely. */
export function shadowedCommands(program: Program): Shadow[] {
  const origins = originsOf(program);
  const unconditional = [...origins.keys()].filter((command) => isUnconditional(program, command));
  return [...origins].flatMap(([command, states]) => {
    if (command.module === 'base' || states.size === 0) return [];
    const stronger = unconditional.filter((rival) => outranks(rival, command));
    const rivals = new Set<CompiledCommand>();
    for (const way of spellings(command.pattern, false, program.buttons)) {
      const completed = completedBy([...chargeFor(command.pattern, DEFAULT_INPUT), ...way], program.patterns);
      for (const state of states) {
        const present = stronger.filter((rival) => completed.has(rival.pattern) && origins.get(rival)?.has(state));
        const covered = present.reduce((stances, rival) => stances | rival.stances, 0);
        const possible = state.stance === 'air' || state.stance === 'lying' ? state.stanceBit : GROUND;
        if (command.stances & possible & ~covered) return [];
        for (const rival of present) rivals.add(rival);
      }
    }
    return [{ command, rivals: [...rivals] }];
  });
}
