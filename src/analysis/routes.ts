import { Base } from '../define/base-ids.js';
import type { CompiledCommand, CompiledState, Program } from '../define/compile/program.js';
import { Input } from '../input/bits.js';
import type { Bench } from './bench.js';
import { AIR, commandsOf, outcomesOf, waysToEnter } from './commands.js';
import { chargeFor, hold, type Presses } from './spelling.js';

/** Pixels beyond touching from which moves are tried, as a selector or a condition may depend on the distance. */
const GAPS = [0, 30, 80, 200];
const LONGEST_WAIT = 240;
const LONGEST_CHAIN = 8;

/** A way to bring out a move from the start of a match. */
export interface Route {
  readonly state: CompiledState;
  /** Undefined where the state is entered directly, as no input was found that leads to it. */
  readonly command: CompiledCommand | undefined;
  /** The move that this one follows. */
  readonly parent: Route | undefined;
  readonly jumps: boolean;
  /** Pixels between the pushboxes. */
  readonly gap: number;
  /** What comes first: a jump, or the moves before. */
  readonly lead: Presses;
  /** The command itself. The state is entered on its last tick. */
  readonly presses: Presses;
}

/** Gives a bench at the start of a match, with this gap between the pushboxes. */
export type Reset = (gap: number) => Bench;

type Opening = Pick<Route, 'parent' | 'jumps' | 'gap' | 'lead'>;

/** Finds by trial how to perform each command, and each outcome of a command that leads to a selector. */
export function findRoutes(program: Program, reset: Reset): Route[] {
  const routes: Route[] = [];
  const wanted = new Map(
    commandsOf(program).map((command) => {
      const outcomes = outcomesOf(program, command.to).filter((state) => !state.neutral && state.id !== Base.jumpStart);
      return [command, new Set(outcomes)] as const;
    }),
  );
  const ownCommands = new Set(program.states.flatMap((state) => state.commands));

  /** Tries each command that is still wanted on each tick from the opening on, while `lasts` holds. */
  const explore = (opening: Opening, lasts: (bench: Bench) => boolean): void => {
    const bench = reset(opening.gap);
    bench.run(opening.lead);
    const here = bench.match.save();
    for (let wait = 0; wait < LONGEST_WAIT && (wait === 0 || lasts(bench)); wait++) {
      const { state: from } = bench.attacker;
      bench.match.save(here);
      for (const [command, states] of wanted) {
        if (states.size === 0 || (ownCommands.has(command) && !from.commands.includes(command))) continue;
        if (opening.jumps && !opening.parent && !(command.stances & AIR)) continue;
        for (const way of waysToEnter(command)) {
          // A charge does not fit into a jump or another move, so the waiting before it is spent charging.
          const charge = chargeFor(command.pattern);
          const waiting = [...opening.lead, ...hold(0, wait)];
          const lead = charge.length === 0 ? waiting : [...charge, ...waiting.map((word) => word || charge[0])];
          if (charge.length > 0) reset(opening.gap).run(lead);
          bench.run(way);
          const state = bench.command === command.pattern.text ? bench.entered : undefined;
          if (state && states.delete(state)) routes.push({ ...opening, state, command, lead, presses: way });
          bench.match.load(here);
        }
      }
      bench.step();
    }
  };

  for (const gap of GAPS) explore({ parent: undefined, jumps: false, gap, lead: [] }, () => false);
  for (const gap of GAPS) {
    explore({ parent: undefined, jumps: true, gap, lead: [Input.Up] }, ({ attacker }) => !attacker.state.neutral);
  }
  // The list grows while it is walked, which finds follow-ups of follow-ups.
  for (const parent of routes) {
    if (chainOf(parent).length === LONGEST_CHAIN || [...wanted.values()].every((states) => states.size === 0)) break;
    const opening = { parent, jumps: parent.jumps, gap: parent.gap, lead: [...parent.lead, ...parent.presses] };
    explore(opening, ({ attacker }) => !attacker.state.neutral);
  }
  return routes;
}

/** The moves that lead to a route's, and then itself. */
export function chainOf(route: Route): Route[] {
  return route.parent ? [...chainOf(route.parent), route] : [route];
}
