import type { CompiledState } from '../../define/compile/program.js';
import { describeLocation } from '../../define/problems.js';

/** A rule that every match keeps, whatever its content, or else an `invariant` that an author has declared. */
export type Invariant = 'picture' | 'holder' | 'hanging' | 'hooks' | 'bell' | 'invariant';

/** An invariant that a match has broken. */
export interface Violation {
  readonly rule: Invariant;
  /** The state to look at, then what happened. */
  readonly message: string;
  /** Equal for the same fault met again. */
  readonly key: string;
}

/** `Rook, module "moves", state 1100 (Jab)` */
export const placeOf = ({ program, module, id, name }: CompiledState): string =>
  describeLocation({ character: program.name, module, state: id, stateName: name });

/** A violation that is put down to a state. */
export function violation(rule: Invariant, state: CompiledState, what: string): Violation {
  return { rule, message: `${placeOf(state)}: ${what}`, key: `${rule} ${placeOf(state)}` };
}
