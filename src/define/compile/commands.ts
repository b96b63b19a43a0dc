import type { Button } from '../../input/buttons.js';
import { type Pattern, parsePattern } from '../../input/pattern.js';
import type { Command } from '../state.js';
import type { StateIndex } from '../state-index.js';
import { maskOf, STANCES, type Stance } from '../vocabulary.js';
import { inGroup } from './groups.js';
import type { CompiledCommand } from './program.js';

const STANDING = maskOf(STANCES, 'standing');
const CROUCHING = maskOf(STANCES, 'crouching');

/** Where a command is declared. A narrower scope wins a tie. */
export interface CommandScope {
  readonly kind: 'module' | 'group' | 'state';
  readonly module: string;
  /** Grows with each later module, and with each step into a group. */
  readonly depth: number;
  /** The depth of the group that its conditions mean, where that is not the innermost. */
  readonly group?: number;
}

/** Compiles a character's commands, sharing one pattern among those with the same input. */
export class CommandCompiler {
  readonly patterns: Pattern[] = [];
  private readonly positions = new Map<string, number>();

  /** `namesIn` gives the buttons that a module is written in, and `spelling` those that patterns are shown in. */
  constructor(
    private readonly index: StateIndex,
    private readonly namesIn: (module: string) => readonly Button[],
    private readonly spelling: readonly Button[],
    /** The stances of a module's command that names none. */
    private readonly usualStances: Stance | readonly Stance[],
  ) {}

  parse(input: string, module: string): Pattern {
    return parsePattern(input, this.namesIn(module), this.spelling) as Pattern;
  }

  compile(commands: readonly Command[] = [], scope: CommandScope): CompiledCommand[] {
    return commands.map((source, position) => {
      const patternIndex = this.positionOf(this.parse(source.input, scope.module));
      const pattern = this.patterns[patternIndex];
      const named = this.index.find(source.to);
      return {
        source,
        module: scope.module,
        pattern,
        patternIndex,
        to: source.to,
        toIndex: named && !named.isGroup ? named.index : -1,
        stances: stancesOf(
          pattern,
          maskOf(STANCES, source.stance ?? (scope.kind === 'module' ? this.usualStances : STANCES)),
        ),
        needs: source.needs ?? (scope.kind === 'state' ? 'nothing' : 'ability'),
        when: inGroup(scope.group ?? -1, source.when),
        isFollowUp: scope.kind === 'state',
        rank: rankOf(source, pattern, scope, position),
      };
    });
  }

  private positionOf(pattern: Pattern): number {
    if (!this.positions.has(pattern.text)) this.positions.set(pattern.text, this.patterns.push(pattern) - 1);
    return this.positions.get(pattern.text) as number;
  }
}

/** Whoever enters a down direction crouches on the way, and may still be crouching at the button. */
export function stancesOf(pattern: Pattern, declared: number): number {
  const goesDown = pattern.circles > 0 || [pattern.charge, ...pattern.steps].some((step) => step >= 1 && step <= 3);
  return declared & STANDING && goesDown ? declared | CROUCHING : declared;
}

/** In order of weight: the scope, the stronger button, having a condition, the depth, being declared first. */
function rankOf(source: Command, pattern: Pattern, scope: CommandScope, position: number): number {
  const narrowness = ['module', 'group', 'state'].indexOf(scope.kind);
  const strength = 32 - Math.clz32(pattern.buttons);
  // The base module's commands are defaults, which any other on the same input replaces.
  const hasCondition = source.when && scope.module !== 'base';
  const ordered = ((narrowness * 16 + strength) * 2 + (hasCondition ? 1 : 0)) * 1024 + Math.min(scope.depth, 1023);
  return ordered * 4096 - Math.min(position, 4095);
}
