import type { CompiledCommand, CompiledState, Program } from '../define/compile/program.js';
import { staticTarget } from '../define/graph.js';
import type { Target } from '../define/target.js';
import { maskOf, STANCES } from '../define/vocabulary.js';
import type { Button } from '../input/buttons.js';
import type { Pattern } from '../input/pattern.js';
import { type Presses, spellings } from '../replay/script/spelling.js';

export const STANDING = maskOf(STANCES, 'standing');
const CROUCHING = maskOf(STANCES, 'crouching');
export const AIR = maskOf(STANCES, 'air');
export const GROUND = STANDING | CROUCHING;

/** False for a state that a later module has replaced. */
export function isCurrent({ program, id, index }: CompiledState): boolean {
  return program.index.find(id)?.index === index;
}

/** A character's forms, the one given first. */
export const formsOf = (program: Program): Program[] => [...new Set([program, ...program.forms])];

/** `Jab`, or for a state without a name its id. */
export const labelOf = ({ id, name }: { readonly id: number; readonly name: string }): string => name || String(id);

/** A pattern's text, with the buttons in the letter case that the game gave them. */
export function notationOf({ text }: Pattern, buttons: readonly Button[]): string {
  return text.replace(
    /[A-Z][A-Z\d]*/g,
    (word) => buttons.find(({ name }) => name.toUpperCase() === word)?.name ?? word,
  );
}

/** The commands that work in every state, then those of single states and groups. */
export function commandsOf(program: Program): CompiledCommand[] {
  const all = [...program.commandsByPattern.flat(), ...program.states.flatMap((state) => state.commands)];
  return [...new Set(all)];
}

/** The states that a target can come to, through any selectors. */
export function outcomesOf(program: Program, target: Target): CompiledState[] {
  const found = new Set([staticTarget(program, target)]);
  for (const state of found) {
    if (!state?.selector) continue;
    for (const { to } of state.selector.branches) found.add(staticTarget(program, to));
    found.add(staticTarget(program, state.selector.otherwise));
  }
  return [...found].filter((state): state is CompiledState => state !== undefined && !state.selector);
}

/** The ways to enter a command, with down held where it works only from a crouch. */
export function waysToEnter(
  { pattern, stances }: Pick<CompiledCommand, 'pattern' | 'stances'>,
  buttons: readonly Button[],
): Presses[] {
  const upright = stances === CROUCHING ? [] : spellings(pattern, false, buttons);
  const needsDown = stances & CROUCHING && !(stances & STANDING);
  return needsDown ? [...spellings(pattern, true, buttons), ...upright] : upright;
}

/** Whether entering a state spends something. */
export const isCostly = (state: CompiledState): boolean => state.meterCost > 0 || state.costs.length > 0;
