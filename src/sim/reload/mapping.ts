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

const isNamesake = (a: Program, b: Program): boolean =>
  a.kind === b.kind && a.forms[0].name === b.forms[0].name && a.form.name === b.form.name && a.style === b.style;

/** What each program and state of the old world becomes in the new one. */
export class Mapping {
  readonly fallback: Target | undefined;
  private readonly programs = new Map<Program, Program | undefined>();

  constructor(
    old: World,
    next: World,
    private readonly character: Program,
    private readonly options: ReloadOptions,
  ) {
    const place = new Place({ character: `reload of ${character.name}` }, namesOf(character));
    shape({ fallback: target, redirect: recordOf(target) })(options, place);
    place.throwIfInvalid();
    this.fallback = options.fallback;
    const renewed = next.setup.members.filter((member) => member.program.forms[0].name === character.name);
    const brought = withDependencies(renewed.map((member) => member.program));
    for (const program of old.programs) {
      const namesake = brought.find((other) => isNamesake(program, other));
      this.programs.set(program, next.indexOf(program) >= 0 ? program : namesake);
    }
  }

  program(old: Program): Program | undefined {
    return this.programs.get(old);
  }

  /** Whether the options' ids are this program's. */
  isReloaded({ kind, forms, form }: Program): boolean {
    return kind === 'fighter' && form.isVariant && forms[0].name === this.character.name;
  }

  state(old: CompiledState): CompiledState | undefined {
    const program = this.program(old.program);
    if (!program || program === old.program) return program && old;
    const redirected = this.isReloaded(program) ? this.options.redirect?.[old.id] : undefined;
    const wasOverridden = old.program.index.find(old.id)?.index !== old.index;
    const found = staticTarget(program, redirected ?? (wasOverridden ? { module: old.module, id: old.id } : old.id));
    return found?.selector ? undefined : found;
  }
}
