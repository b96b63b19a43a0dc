import { RESULT_CASES } from '../../define/combat.js';
import type { CompiledAttack } from '../../define/compile/combat.js';
import type { CompiledCommand, CompiledState, Program } from '../../define/compile/program.js';
import { staticTarget } from '../../define/graph.js';
import { withDependencies } from '../../sim/setup.js';
import { labelOf } from '../trace/tick.js';

/** Something that a test could reach. */
export interface Item {
  readonly kind: 'state' | 'command' | 'result';
  /** The state, the command, or the attack that has the result. */
  readonly name: string;
  /** Such as `block`, `counter` or `box sweetSpot`. */
  readonly result?: string;
}

/** The same in every process, and for a state in all the forms that have it. */
export const keyOf = ({ kind, name, result = '' }: Item): string => JSON.stringify([kind, name, result]);

/** `1100 Jab`, or `Ember 0 Flying` for what a fighter spawns. */
function nameOf({ program, id, name }: CompiledState): string {
  return `${program.kind === 'fighter' ? '' : `${program.name} `}${labelOf(id, name)}`;
}

export const stateItem = (state: CompiledState): Item => ({ kind: 'state', name: nameOf(state) });

/** Commands with the same input and the same target count as one. */
export function commandItem(program: Program, { pattern, to }: CompiledCommand): Item {
  const target = staticTarget(program, to);
  return { kind: 'command', name: `${pattern.text} → ${target ? nameOf(target) : '?'}` };
}

export function resultItem(state: CompiledState, attack: CompiledAttack, result: string): Item {
  const ordinal = state.attacks.length > 1 ? `, ${attack.type} ${state.attacks.indexOf(attack) + 1}` : '';
  return { kind: 'result', name: nameOf(state) + ordinal, result };
}

/** What an attack can come to, with each case that its author has given a result of its own. */
function resultsOf({ type, grab, guard, options }: CompiledAttack): string[] {
  if (type === 'impact') return ['hit'];
  if (grab) return grab.breakPattern === 0 ? ['throw'] : ['throw', 'break'];
  const { results = {}, counter } = options;
  const isUsual = (name: string): boolean => name === 'hit' || (name === 'block' && guard !== 'unblockable');
  const cases = RESULT_CASES.filter((name) => isUsual(name) || results[name] || (name === 'counter' && counter));
  return [...cases, ...Object.keys(results.boxes ?? {}).map((tag) => `box ${tag}`)];
}

/** Its modules' commands, and its states' own. */
export function commandsOf(program: Program): CompiledCommand[] {
  return [...program.commandsByPattern.flat(), ...program.states.flatMap(({ commands }) => commands)];
}

/** All that a character's author has written, in all its forms and in what it spawns. The base module is statedef's. */
export function itemsOf(character: Program): Item[] {
  const items = withDependencies(character.forms).flatMap((program) => {
    const isOwn = ({ module, selector, id, index }: CompiledState): boolean =>
      module !== 'base' && !selector && program.index.find(id)?.index === index;
    const states = program.states.filter(isOwn);
    const commands = [...program.commandsByPattern.flat(), ...states.flatMap((state) => state.commands)];
    return [
      ...states.map(stateItem),
      ...commands.filter(({ module }) => module !== 'base').map((command) => commandItem(program, command)),
      ...states.flatMap((state) =>
        state.attacks.flatMap((attack) => resultsOf(attack).map((result) => resultItem(state, attack, result))),
      ),
    ];
  });
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
