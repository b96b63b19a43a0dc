import { Base } from '../../define/base-ids.js';
import type { CompiledCommand, CompiledState, Program } from '../../define/compile/program.js';
import { DIRECTIONS, Input } from '../../input/bits.js';
import { type Presses, stick } from '../../replay/script/spelling.js';
import { AIR, commandsOf, outcomesOf, waysToEnter } from '../commands.js';
import { mayHit } from '../threats.js';

/** Something that the search may do next. */
export interface Action {
  /** The form that has it, and the commands that it may be. */
  readonly program: Program;
  readonly commands: readonly CompiledCommand[];
  /** A mask over `STANCES`. */
  readonly stances: number;
  /** The notation of the command that must fire on the last press. */
  readonly input: string;
  readonly presses: Presses;
  /** The same without keeping a charge. */
  readonly plain: Presses;
  /** The states that have the command as their own. Undefined where it works in every state. */
  readonly only: ReadonlySet<CompiledState> | undefined;
  readonly needsControl: boolean;
  /** It deals no hit, and serves to get somewhere: a jump, a dash, a stance. */
  readonly prepares: boolean;
  readonly inAir: boolean;
  /** It is a jump or a dash. */
  readonly moves: boolean;
  /** It always leads to the same state. */
  readonly hasOneOutcome: boolean;
}

/** Charges both back and down, without walking. */
export const CHARGING = stick(1);

export const hasCharge = (program: Program): boolean => program.patterns.some(({ charge }) => charge > 0);

/** Holds on to the charge through a button whose direction leaves room for it: crouching, or in the air. */
function keepingCharge(presses: Presses, command: CompiledCommand, all: readonly CompiledCommand[]): Presses {
  if (presses.length > 1) return presses;
  const direction = presses[0] & DIRECTIONS;
  const downMatters = all.some(({ stances, pattern }) => stances & AIR && pattern.steps.length === 1);
  const fits = direction === Input.Down || (direction === 0 && command.stances === AIR && !downMatters);
  return fits ? [presses[0] | CHARGING] : presses;
}

function isDefensive({ hints }: Program, { module, pattern }: CompiledCommand): boolean {
  const own = hints.filter((hint) => hint.module === module && hint.pattern.text === pattern.text);
  return own.length > 0 && own.every(({ use }) => use === 'escape' || use === 'defend');
}

/** One action for each command, with jumps straight up and forward. Walking is a way of waiting, and not among them. */
export function actionsOf(program: Program, hasPartner: boolean): Action[] {
  const commands = commandsOf(program);
  const actions = new Map<string, Action>();
  for (const command of commands) {
    const outcomes = outcomesOf(program, command.to).filter((state) => !state.neutral);
    const jumps = outcomes.some(({ id }) => id === Base.jumpStart);
    const assists = hasPartner && outcomes.some(({ id }) => id === Base.callAssist);
    const moves = jumps || (command.module === 'base' && command.pattern.text === '66');
    const isUseless = command.module === 'base' && !moves && !assists;
    if (outcomes.length === 0 || isUseless || isDefensive(program, command)) continue;
    const owners = program.states.filter((state) => state.commands.includes(command));
    const ways = waysToEnter(command, program.buttons);
    // Of `236P`'s buttons, the first that no command such as `236LP` takes for itself.
    const rivals = commands.filter(({ pattern }) => pattern.specificity > command.pattern.specificity);
    const taken = new Set(rivals.flatMap((rival) => waysToEnter(rival, program.buttons)).map(String));
    const way = ways.find((presses) => !taken.has(String(presses))) ?? ways.at(0);
    if (!way) continue;
    for (const presses of jumps && command.pattern.text === '[8]' ? [way, [stick(9)]] : [way]) {
      const only = owners.length > 0 ? new Set(owners) : undefined;
      const key = [command.pattern.text, presses, owners.map(({ index }) => index)].join(' ');
      const twin = actions.get(key);
      const prepares = !outcomes.some(mayHit) && !assists && (twin?.prepares ?? true);
      const spelled = hasCharge(program) ? keepingCharge(presses, command, commands) : presses;
      const needsControl = ['ability', 'movement'].includes(command.needs) && (twin?.needsControl ?? true);
      const stances = command.stances | (twin?.stances ?? 0);
      actions.set(key, {
        ...{ program, commands: [...(twin?.commands ?? []), command], stances, input: command.pattern.text },
        ...{ presses: spelled, plain: presses, only, needsControl, prepares, moves },
        inAir: (stances & AIR) !== 0,
        hasOneOutcome: !twin && outcomes.length === 1,
      });
    }
  }
  return [...actions.values()];
}
