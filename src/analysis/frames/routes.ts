import { Base } from '../../define/base-ids.js';
import type { CompiledCommand, CompiledState, Program } from '../../define/compile/program.js';
import { defineStage } from '../../define/stage.js';
import { Input } from '../../input/bits.js';
import { toFixed } from '../../math/fixed.js';
import type { Arrangement } from '../../replay/index.js';
import { hold, type Presses } from '../../replay/script/spelling.js';
import { judge } from '../../sim/machine/commands.js';
import { Resolution } from '../../sim/machine/resolution.js';
import { Bench } from '../bench.js';
import { AIR, commandsOf, labelOf, outcomesOf, STANDING, waysToEnter } from '../commands.js';
import { holdingsOf } from '../control.js';
import { strikes } from '../threats.js';
import { Preparations } from './preparations.js';

/** Pixels beyond touching from which moves are tried, as a selector or a condition may depend on the distance. */
const GAPS = [0, 30, 80, 200];
const LONGEST_WAIT = 240;
const LONGEST_CHAIN = 8;
/** How often a move that changes a variable is repeated, to see whether another comes out then. */
const MOST_POWER_UPS = 8;
/**
 * A command that has not come out yet is tried after each move, up to this many pairs of the two. From then on it is
 * tried only where the engine would allow it, or the work would grow with the square of the character.
 */
const BLIND_TRIES = 1000;

/** No wall or camera edge is near enough to matter. */
export const OPEN_GROUND = defineStage({ name: 'Open ground', width: 2400, cameraWidth: 2400 });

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
  /** What stays held once it has begun. */
  readonly after?: Presses;
  /** What had to be done first, such as `after 3 × Power up`. */
  readonly setUp?: string;
  /** The tick on which the opponent jumps, for a move that hits only in the air. */
  readonly opponentJumps?: number;
}

/** Gives a bench at the start of a match, with this gap between the pushboxes. */
export type Reset = (gap: number) => Bench;

/** Resets one match for every trial, which is far quicker than making a new one. */
export function resetOf(arrangement: Arrangement): Reset {
  const bench = new Bench(arrangement);
  const start = bench.match.save();
  return (gap) => {
    bench.match.load(start);
    bench.victim.x += toFixed(gap);
    return bench;
  };
}

type Opening = Pick<Route, 'parent' | 'jumps' | 'gap' | 'lead' | 'setUp'>;

/** The commands that are entered alike, by the states for which no route is known yet. */
interface Goal {
  readonly command: CompiledCommand;
  readonly ways: readonly Presses[];
  readonly wanted: Map<CompiledState, CompiledCommand>;
}

function goalsOf(program: Program, commands: readonly CompiledCommand[]): Goal[] {
  const goals = new Map<string, Goal>();
  for (const command of commands) {
    const key = `${command.pattern.text} ${command.stances}`;
    const goal = goals.get(key) ?? { command, ways: waysToEnter(command, program.buttons), wanted: new Map() };
    goals.set(key, goal);
    for (const state of outcomesOf(program, command.to)) {
      if (!state.neutral && state.id !== Base.jumpStart && !goal.wanted.has(state)) goal.wanted.set(state, command);
    }
  }
  return [...goals.values()];
}

/** Whether the engine would let a goal's command through now. It is not entered, so a condition on the inputs says no. */
function isOpen({ attacker }: Bench, { wanted }: Goal): boolean {
  const leadsTo = new Resolution();
  try {
    for (const [state, command] of wanted) {
      const verdict = judge(attacker, command, (command.stances & STANDING) === 0, leadsTo);
      if ((verdict === 'command' || verdict === 'cancel') && leadsTo.state === state) return true;
    }
    return false;
  } catch {
    // The trial reports it, with its place.
    return true;
  }
}

/** The goals that are open on some tick of a move, or as it ends. */
function openDuring(bench: Bench, goals: readonly Goal[]): Goal[] {
  const open = new Set<Goal>();
  for (let wait = 0; wait < LONGEST_WAIT; wait++, bench.step()) {
    for (const goal of goals) if (isOpen(bench, goal)) open.add(goal);
    if (bench.attacker.state.neutral) break;
  }
  return goals.filter((goal) => open.has(goal));
}

/** Finds by trial how to perform each command, and each outcome of a command that leads to a selector. */
export function findRoutes(program: Program, reset: Reset): Route[] {
  const routes: Route[] = [];
  let shared = goalsOf(program, program.commandsByPattern.flat());
  // The states of a group share its commands, and so their goals.
  const keyOf = (command: CompiledCommand): object => (command.isFollowUp ? command : command.source);
  const goalOf = new Map(commandsOf(program).map((command) => [keyOf(command), goalsOf(program, [command])]));
  const goalsIn = (state: CompiledState): Goal[] => state.commands.flatMap((one) => goalOf.get(keyOf(one)) ?? []);
  const preparations = new Preparations(reset);

  /** Tries each command that is still wanted on each tick from the opening on, while `lasts` holds. */
  const explore = (opening: Opening, lasts: (bench: Bench) => boolean, blind = true): void => {
    shared = shared.filter(({ wanted }) => wanted.size > 0);
    const bench = reset(opening.gap);
    bench.run(opening.lead);
    const here = bench.match.save();
    const worthTrying = blind ? shared : openDuring(bench, shared);
    bench.match.load(here);
    for (let wait = 0; wait < LONGEST_WAIT && (wait === 0 || lasts(bench)); wait++) {
      bench.match.save(here);
      const waiting = [...opening.lead, ...hold(0, wait)];
      for (const { command: entered, ways, wanted } of [...worthTrying, ...goalsIn(bench.attacker.state)]) {
        if (wanted.size === 0 || (opening.jumps && !opening.parent && !(entered.stances & AIR))) continue;
        for (const way of ways) {
          const { lead, presses } = preparations.prepare(entered.pattern, way, waiting, opening.parent !== undefined);
          if (lead === waiting) bench.match.load(here);
          else reset(opening.gap).run(lead);
          bench.run(presses);
          const state = bench.command === entered.pattern.text ? bench.entered : undefined;
          const command = state && wanted.get(state);
          if (command && wanted.delete(state)) routes.push({ ...opening, state, command, lead, presses });
        }
      }
      bench.match.load(here);
      bench.step();
    }
  };

  let [tries, followed] = [0, 0];
  const exploreFrom = (lead: Presses, setUp?: string): void => {
    const isBusy = ({ attacker }: Bench): boolean => !attacker.state.neutral;
    for (const gap of GAPS) explore({ parent: undefined, jumps: false, gap, lead, setUp }, () => false);
    for (const gap of GAPS) explore({ parent: undefined, jumps: true, gap, lead: [...lead, Input.Up], setUp }, isBusy);
    // The list grows while it is walked, which finds follow-ups of follow-ups.
    for (; followed < routes.length; followed++) {
      const parent = routes[followed];
      if (chainOf(parent).length === LONGEST_CHAIN) continue;
      const opening = { parent, jumps: parent.jumps, gap: parent.gap, lead: [...parent.lead, ...parent.presses] };
      explore({ ...opening, setUp: parent.setUp }, isBusy, tries < BLIND_TRIES);
      tries += shared.length;
    }
  };

  exploreFrom([]);
  const isLeft = ({ wanted }: Goal): boolean => [...wanted.values()].some(({ module }) => module !== 'base');
  for (const route of routes.filter(
    ({ state, parent, jumps }) => !parent && !jumps && !state.isBase && !strikes(state),
  )) {
    for (const [times, lead] of shared.some(isLeft) ? powerUps(route, reset).entries() : []) {
      if (shared.some(isLeft)) exploreFrom(lead, `after ${times > 0 ? `${times + 1} × ` : ''}${labelOf(route.state)}`);
    }
  }
  return routes;
}

/** The presses that perform a move once, twice and so on, for as long as each time leaves the variables with new values. */
function powerUps({ lead, presses }: Route, reset: Reset): Presses[] {
  const bench = reset(0);
  const { attacker } = bench;
  const seen = new Set([holdingsOf(attacker)]);
  const found: Presses[] = [];
  while (found.length < MOST_POWER_UPS) {
    const played = [...lead, ...presses];
    bench.run(played);
    for (; !attacker.state.neutral && played.length < LONGEST_WAIT; played.push(0)) bench.step();
    if (seen.size === seen.add(holdingsOf(attacker)).size) break;
    found.push([...(found.at(-1) ?? []), ...played]);
  }
  return found;
}

/** For a state to which no input was found. An air state is entered in a jump. */
export function directRoute(state: CompiledState, reset: Reset): Route {
  const lead: number[] = [];
  const bench = reset(0);
  while (state.stance === 'air' && bench.attacker.grounded && lead.length < LONGEST_WAIT) {
    lead.push(Input.Up);
    bench.step(Input.Up);
  }
  const jumps = !bench.attacker.grounded;
  return { state, command: undefined, parent: undefined, jumps, gap: 0, lead: jumps ? lead : [], presses: [0] };
}

/** The moves that lead to a route's, and then itself. */
export function chainOf(route: Route): Route[] {
  return route.parent ? [...chainOf(route.parent), route] : [route];
}
