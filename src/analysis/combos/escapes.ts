import type { CompiledCommand } from '../../define/compile/program.js';
import { chargeFor, type Presses } from '../../replay/script/spelling.js';
import type { FighterEntity } from '../../sim/entity.js';
import { GROUND, labelOf, outcomesOf, waysToEnter } from '../commands.js';
import { holdingsOf } from '../control.js';

/** Something that the victim of a combo can try. */
export interface Escape {
  readonly name: string;
  readonly presses: Presses;
  /** Undefined where no hint says. It is then paid if it turns out to spend something. */
  readonly paid: boolean | undefined;
  /** Whether it is worth trying on the next tick. */
  readonly isOpen: () => boolean;
  /** A hint's condition has been asked, so that any effect of the input counts, and not only a change of state. */
  readonly trusted: boolean;
}

function unhinted({ program }: FighterEntity): Map<CompiledCommand, Set<number> | undefined> {
  const hinted = new Set(['base', ...program.hints.map(({ module }) => module)]);
  const fits = ({ needs, module }: CompiledCommand): boolean => needs === 'nothing' && !hinted.has(module);
  const found = new Map<CompiledCommand, Set<number> | undefined>();
  for (const command of program.commandsByPattern.flat().filter(fits)) found.set(command, undefined);
  for (const { type, commands, id } of program.states) {
    if (type !== 'hitReceive' && type !== 'customHitReceive') continue;
    for (const command of commands.filter(fits)) found.set(command, (found.get(command) ?? new Set<number>()).add(id));
  }
  return found;
}

/** What a fighter's modules hint at, and each command of the other modules that can fire in a hit reaction. */
export function escapesOf(victim: FighterEntity): Escape[] {
  const { program, world, view } = victim;
  const pressesOf = (command: Pick<CompiledCommand, 'pattern' | 'stances'>): Presses[] =>
    waysToEnter(command, program.buttons)
      .slice(0, 1)
      .map((way) => [...chargeFor(command.pattern, world.setup.input), ...way]);
  const hints = program.hints.filter(({ use }) => use === 'escape');
  return [
    ...hints.flatMap(({ name, pattern, paid = false, when }) =>
      pressesOf({ pattern, stances: GROUND }).map((presses) => {
        return { name, presses, paid, isOpen: () => when?.(view) ?? true, trusted: when !== undefined };
      }),
    ),
    ...[...unhinted(victim)].flatMap(([command, only]) => {
      const [to] = outcomesOf(program, command.to);
      const name = to ? labelOf(to) : command.source.input;
      const isOpen = (): boolean =>
        (victim.state.stanceBit & command.stances) !== 0 && (only?.has(victim.state.id) ?? true);
      return pressesOf(command).map((presses) => ({ name, presses, paid: undefined, isOpen, trusted: false }));
    }),
  ];
}

/** What an escape may change about the victim. */
export interface Plight {
  /** Its state, and the combo so far. */
  readonly state: string;
  /** What it could pay with. */
  readonly means: string;
  readonly body: string;
}

export function plightOf(victim: FighterEntity): Plight {
  const { stateKey, fighter, x, z } = victim;
  const { comboHits, comboDamage, meter, stun } = fighter;
  return {
    state: `${stateKey} ${comboHits} ${comboDamage}`,
    means: `${holdingsOf(victim)} ${meter}`,
    body: `${stun} ${x} ${z}`,
  };
}
