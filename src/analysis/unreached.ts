import type { CompiledState, Program } from '../define/compile/program.js';
import { commandsOf, isCostly, isCurrent, outcomesOf } from './commands.js';

/** A state that an analysis never came to. */
export interface UnreachedState {
  readonly id: number;
  readonly name: string;
  /** What may stand in the way: it `costs` something, has a `condition`, or `no command` leads to it. */
  readonly obstacles: readonly ('costs' | 'condition' | 'no command')[];
}

/** What an analysis says nothing about. Every one ends with this. */
export interface Unreached {
  /** The character's own states that it never came to. */
  readonly states: readonly UnreachedState[];
  /** What it does not try, or stopped short of, as sentences. */
  readonly limits: readonly string[];
}

/** An analysis goes through the moves of the form that it starts in. */
export function otherForms({ forms, form }: Program): string[] {
  const names = forms.flatMap((other) => (other.form === form ? [] : (other.form.name ?? 'the first')));
  return names.length > 0 ? [`It starts in none of the other forms: ${names.join(', ')}.`] : [];
}

/** Of a character's own states that are of interest, those whose id is not among the reached. */
export function unreachedStates(
  program: Program,
  reached: ReadonlySet<number>,
  matters: (state: CompiledState) => boolean,
): UnreachedState[] {
  const missed = program.states.filter(
    (state) =>
      state.module !== 'base' && !state.selector && isCurrent(state) && !reached.has(state.id) && matters(state),
  );
  const ways = missed.length === 0 ? [] : commandsOf(program).map((one) => [one, outcomesOf(program, one.to)] as const);
  return missed.map((state) => {
    const commands = ways.flatMap(([command, outcomes]) => (outcomes.includes(state) ? command : []));
    const isChosen = commands.some(({ when, toIndex }) => when ?? program.states[toIndex]?.selector);
    const obstacles = [
      ...(isCostly(state) ? (['costs'] as const) : []),
      ...(isChosen || state.entryConditions.length > 0 ? (['condition'] as const) : []),
      ...(commands.length === 0 ? (['no command'] as const) : []),
    ];
    return { id: state.id, name: state.name, obstacles };
  });
}

/** What several searches have left together: the states that none came to, and the limits of any. */
export function unreachedByAll(all: readonly Unreached[]): Unreached {
  const states = all[0].states.filter(({ id }) => all.every((one) => one.states.some((state) => state.id === id)));
  return { states, limits: [...new Set(all.flatMap(({ limits }) => limits))] };
}
