import { type CompiledState, programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import { hashText } from '../../math/hash.js';
import { createRandom } from '../../math/random.js';
import { fighterOf } from '../../replay/script/seat.js';
import { worldOf } from '../../sim/match.js';
import { type Analysis, runAlone } from '../analysis.js';
import { type LineUp, lineUpFor, type Situation } from '../situation.js';
import { otherForms, type Unreached, unreachedStates } from '../unreached.js';
import { type FuzzFailure, failureOf, type Start } from './failure.js';
import { monkey } from './monkey.js';
import type { Exits } from './stuck.js';
import { type Fault, Trial } from './trial.js';

/** Ten minutes of play. */
export const DEFAULT_FUZZ_TICKS = 36_000;
/** Short matches, so that each starts afresh often and a failure has little to shrink. */
const MATCH_TICKS = 600;
const PROBE_TICKS = 30;
const MOST_FAILURES = 10;
/** A failure that ends each match early would otherwise have a new one made for every few ticks of the budget. */
const MOST_MATCHES_PER_PLANNED = 5;
/** One match in this many has rounds, and so little health that it comes to a knockout. */
const ROUNDS_EVERY = 5;
const LOW_HEALTH = 0.06;

export interface FuzzOptions extends Situation {
  readonly seed?: number;
  readonly ticks?: number;
  readonly onProgress?: (ticks: number) => void;
}

export interface FuzzReport {
  readonly ticks: number;
  readonly failures: readonly FuzzFailure[];
  /** The character's own states that play never came to, and so says nothing about. */
  readonly unvisited: readonly { readonly id: number; readonly name: string }[];
  readonly unreached: Unreached;
}

/** One random match to play. */
interface Bout {
  readonly index: number;
  readonly ticks: number;
  /** The places of the dead ends that have been found, which need no second proof. */
  readonly deadEnds: readonly string[];
}

interface Played {
  readonly start: Start;
  readonly ticks: number;
  readonly fault: Fault | undefined;
  readonly deadEnds: readonly string[];
  /** The ids of the character's states that it came to. */
  readonly entered: readonly number[];
}

function startOf(index: number, { teams }: LineUp, random: () => number): Start {
  const programs = teams.flat().map((member) => programOf('character' in member ? member.character : member));
  const corner = ([undefined, undefined, 'p1', 'p2'] as const)[Math.floor(random() * 4)];
  const meter = random() < 0.5 ? 0 : Math.max(...programs.map(({ maxMeter }) => maxMeter));
  const start = { seed: Math.floor(random() * 1e6), corner, meter };
  if ((index + 1) % ROUNDS_EVERY !== 0) return start;
  return { ...start, rounds: true, health: Math.ceil(programs[0].health * LOW_HEALTH) };
}

function playBout(lineUp: LineUp, seed: number, bout: Bout, likely: Exits['likely']): Played {
  const random = createRandom(hashText(`${seed} ${bout.index}`));
  const start = startOf(bout.index, lineUp, random);
  const exits = { none: new Set(bout.deadEnds), likely };
  const trial = new Trial({ ...lineUp, ...start }, true, exits);
  const { fighters, events } = worldOf(trial.match);
  const [p1, p2] = [0, 1].map((player) => monkey(() => fighterOf(trial.match, player), random));
  const { forms } = fighters[0].program;
  const isOwn = (actor: number): boolean => fighters[actor]?.program.forms === forms;
  const visited = new Set<CompiledState>();
  const entered = new Set<number>();
  let fault: Fault | undefined;
  let ticks = 0;
  while (!fault && ticks < bout.ticks) {
    ticks++;
    fault = trial.step([p1.next().value, p2.next().value]);
    const known = visited.size;
    for (const { state } of fighters) visited.add(state);
    // A state that is left on the tick it is entered shows only in the events.
    for (let i = 0; i < events.length; i++) {
      const { type, actor, to } = events.entries[i];
      if (type === 'state' && isOwn(actor)) entered.add(to);
    }
    if (visited.size > known || ticks % PROBE_TICKS === 0 || ticks === bout.ticks) fault ??= trial.probe();
  }
  for (const { program, id } of visited) if (program.forms === forms) entered.add(id);
  return { start, ticks, fault, deadEnds: [...exits.none], entered: [...entered] };
}

/** The play of `fuzz`, for threads to share. */
export function fuzzing(character: Character, options: FuzzOptions = {}): Analysis<Bout, Played, FuzzReport> {
  const { game, seed = 1, ticks: budget = DEFAULT_FUZZ_TICKS, onProgress } = options;
  const lineUp = lineUpFor(character, options);
  const mostMatches = MOST_MATCHES_PER_PLANNED * Math.ceil(budget / MATCH_TICKS) + MOST_FAILURES;
  const likely: Exits['likely'] = new Map();
  return {
    work: (bout) => playBout(lineUp, seed, bout, likely),
    *plan() {
      const failures = new Map<string, FuzzFailure>();
      const entered = new Set<number>();
      const planned = new Map<number, Bout>();
      let deadEnds: readonly string[] = [];
      let ticks = 0;

      /** The match that begins after so many ticks. It is the same object for as long as nothing about it changes. */
      function boutAt(index: number, after: number): Bout {
        const [earlier, length] = [planned.get(index), Math.min(MATCH_TICKS, budget - after)];
        const stands = earlier?.ticks === length && earlier.deadEnds.length === deadEnds.length;
        const bout = stands ? earlier : { index, ticks: length, deadEnds };
        planned.set(index, bout);
        return bout;
      }

      for (
        let index = 0;
        ticks < budget && failures.size < MOST_FAILURES && index < mostMatches;
        planned.delete(index++)
      ) {
        const { start, fault, ...played } = yield {
          job: boutAt(index, ticks),
          *upcoming() {
            for (let i = 1; ticks + i * MATCH_TICKS < budget; i++) yield boutAt(index + i, ticks + i * MATCH_TICKS);
          },
        };
        ticks += played.ticks;
        deadEnds = played.deadEnds;
        for (const id of played.entered) entered.add(id);
        const exits = { none: new Set(deadEnds), likely };
        const isNew = fault && ![fault.key, ...(fault.alike ?? [])].some((key) => failures.has(key));
        if (isNew) failures.set(fault.key, failureOf(lineUp, start, fault, exits));
        onProgress?.(ticks);
      }
      const first = lineUp.teams[0][0] as Character;
      const program = programOf(game?.equip(first) ?? first);
      const states = unreachedStates(program, entered, () => true);
      const cause =
        failures.size === MOST_FAILURES ? `${MOST_FAILURES} failures` : 'failures that end each match early';
      const limits = [
        ...(ticks < budget ? [`It stopped before its budget, after ${cause}.`] : []),
        ...otherForms(program),
      ];
      const unvisited = states.map(({ id, name }) => ({ id, name }));
      return { ticks, failures: [...failures.values()], unvisited, unreached: { states, limits } };
    },
  };
}

/** Plays seeded random matches under the sync test, and shrinks each error, dead end, desync and broken invariant. */
export function fuzz(character: Character, options: FuzzOptions = {}): FuzzReport {
  return runAlone(fuzzing(character, options));
}
