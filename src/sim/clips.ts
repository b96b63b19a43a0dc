import type { CompiledAnimation } from '../define/compile/animations.js';
import type { Program } from '../define/compile/program.js';

/** Every animation of a match, by the key that the memory keeps. An actor can so play one that is not its own. */
export class Clips {
  readonly all: readonly CompiledAnimation[];
  /** By key: the program that has the animation. */
  readonly owners: readonly Program[];
  private readonly firstKeys = new Map<Program, number>();

  constructor(programs: readonly Program[]) {
    this.all = programs.flatMap(({ animations }) => animations);
    this.owners = programs.flatMap((program) => program.animations.map(() => program));
    for (const program of programs) this.firstKeys.set(program, this.owners.indexOf(program));
  }

  /** The key of a program's animation, or of what stands in for it. */
  find(program: Program, name: string): number | undefined {
    const index = program.animationByName.get(name);
    return index === undefined ? undefined : (this.firstKeys.get(program) as number) + index;
  }

  /** Every program has an idle. */
  idleOf(program: Program): number {
    return this.find(program, 'idle') as number;
  }
}
