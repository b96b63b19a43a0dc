import { namesOf } from '../../define/compile/compile.js';
import type { CompiledState, Program } from '../../define/compile/program.js';
import { staticTarget } from '../../define/graph.js';
import { Place } from '../../define/problems.js';
import type { Target } from '../../define/target.js';
import { recordOf, shape, target } from '../../define/validate/schema.js';
import { withDependencies } from '../setup.js';
import type { World } from '../world.js';

/** What `match.reload` does with fighters whose state has changed. */
export interface ReloadOptions {
  /** Where a fighter goes whose state no longer exists. Default `Base.idle`. */
  readonly fallback?: Target;
  /** New ids by old id, for renumbered states. A fighter in one carries on where it was. */
  readonly redirect?: Readonly<Record<number, Target>>;
}

/** What each program and state of the old world becomes in the new one. */
export class Mapping {
  readonly fallback: Target | undefined;
  private readonly programs = new Map<Program, Program | undefined>();

  constructor(
    old: World,
    next: World,
    readonly character: Program,
    private readonly options: ReloadOptions,
  ) {
    const place = new Place({ character: `reload of ${character.name}` }, namesOf(character));
    shape({ fallback: target, redirect: recordOf(target) })(options, place);
    place.throwIfInvalid();
    this.fallback = options.fallback;
    const brought = withDependencies([character]);
    for (const program of old.programs) {
      const namesake = brought.find(({ kind, name }) => kind === program.kind && name === program.name);
      this.programs.set(program, next.indexOf(program) >= 0 ? program : namesake);
    }
  }

  program(old: Program): Program | undefined {
    return this.programs.get(old);
  }

  state(old: CompiledState): CompiledState | undefined {
    const program = this.program(old.program);
    if (!program || program === old.program) return program && old;
    const redirected = program === this.character ? this.options.redirect?.[old.id] : undefined;
    const wasOverridden = old.program.index.find(old.id)?.index !== old.index;
    const found = staticTarget(program, redirected ?? (wasOverridden ? { module: old.module, id: old.id } : old.id));
    return found?.selector ? undefined : found;
  }
}
