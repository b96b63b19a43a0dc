import type { Button } from '../input/buttons.js';

/** Something wrong with a definition, and where. */
export interface Problem {
  readonly severity: 'error' | 'warning';
  /** The name of the character, or of the stage, projectile, object, attachment or rules. */
  readonly character: string;
  /** Which of the character's forms has it, unless it is the first. */
  readonly form?: string;
  readonly module?: string;
  readonly state?: number;
  /** A path such as `components.moveX.speed`. */
  readonly field: string;
  /** The place and the cause, as one line. */
  readonly message: string;
}

/** Thrown by the `define…` functions and `createMatch`, with everything that is wrong at once. */
export class DefinitionError extends Error {
  override readonly name = 'DefinitionError';

  constructor(readonly problems: readonly Problem[]) {
    const lines = problems.map((problem) => problem.message);
    super(lines.length === 1 ? lines[0] : `${lines.length} problems:\n- ${lines.join('\n- ')}`);
  }
}

interface Location {
  readonly character: string;
  readonly form?: string;
  readonly module?: string;
  readonly state?: number;
  readonly stateName?: string;
}

/** `Rook, module "moves", state 1100 (Jab)` */
export function describeLocation({ character, form, module, state, stateName }: Location): string {
  const inForm = form === undefined ? '' : `, form "${form}"`;
  const inModule = module === undefined ? '' : `, module "${module}"`;
  const inState = state === undefined ? '' : `, state ${state}${stateName ? ` (${stateName})` : ''}`;
  return character + inForm + inModule + inState;
}

/** Checks of names, which only the definition being validated can make. Each returns what is wrong. */
export interface Names {
  target(target: unknown): string | undefined;
  animation(name: string): string | undefined;
  /** Undefined for an animation that the definition does not have. */
  frameCount?(animation: string): number | undefined;
  /** Default: the usual ones. */
  readonly buttons?: readonly Button[];
}

/** A position in a definition, through which checks report. */
export class Place {
  constructor(
    private readonly location: Location,
    readonly names?: Names,
    readonly problems: Problem[] = [],
    private readonly field = '',
  ) {}

  at(key: string | number): Place {
    const step = typeof key === 'number' ? `[${key}]` : this.field === '' ? key : `.${key}`;
    return new Place(this.location, this.names, this.problems, this.field + step);
  }

  within(location: Omit<Location, 'character'>): Place {
    return new Place({ character: this.location.character, ...location }, this.names, this.problems);
  }

  withNames(names: Names): Place {
    return new Place(this.location, names, this.problems, this.field);
  }

  error(cause: string): void {
    this.report('error', cause);
  }

  warn(cause: string): void {
    this.report('warning', cause);
  }

  get errorCount(): number {
    return this.problems.filter((problem) => problem.severity === 'error').length;
  }

  throwIfInvalid(): void {
    if (this.errorCount > 0) throw new DefinitionError(this.problems.filter(({ severity }) => severity === 'error'));
  }

  private report(severity: Problem['severity'], cause: string): void {
    const { character, module, state } = this.location;
    const message = `${describeLocation(this.location)}${this.field && `, ${this.field}`}: ${cause}`;
    this.problems.push({ severity, character, module, state, field: this.field, message });
  }
}
