import type { CompiledState } from '../../define/compile/program.js';
import { describeLocation } from '../../define/problems.js';

/** A hook threw, or state changes never came to an end. The tick has been undone. `cause` is what was thrown. */
export class StateError extends Error {
  override readonly name = 'StateError';
  /** The name of the definition that the state belongs to. */
  readonly character: string;
  readonly module: string;
  readonly state: number;
  /** The id of the actor that was running it. */
  readonly actor: number;
  /** The step that failed, from 1; between ticks, the steps done. */
  readonly tick: number;

  /** @internal */
  constructor(
    where: {
      readonly character: string;
      readonly form?: string;
      readonly module: string;
      readonly state: number;
      readonly stateName: string;
    },
    actor: number,
    tick: number,
    cause: unknown,
  ) {
    super(`${describeLocation(where)}, tick ${tick}: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
    this.character = where.character;
    this.module = where.module;
    this.state = where.state;
    this.actor = actor;
    this.tick = tick;
  }
}

/** The part of a chain of changes that repeats: `1100 (Jab) → 1200 → 1100 (Jab)`. */
export function endlessChain(chain: readonly CompiledState[]): Error {
  const start = Math.max(0, chain.lastIndexOf(chain[chain.length - 1], -2));
  const names = chain.slice(start).map(({ id, name }) => (name ? `${id} (${name})` : id));
  return new Error(`endless chain of state changes: ${names.join(' → ')}`);
}
