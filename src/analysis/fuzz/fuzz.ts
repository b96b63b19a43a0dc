import { type CompiledState, programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import type { Stage } from '../../define/stage.js';
import { createRandom } from '../../math/random.js';
import { type Arrangement, arrangeMatch, type Replay, recordReplay } from '../../replay/index.js';
import { scriptOf } from '../../replay/script/spelling.js';
import { StateError } from '../../sim/machine/state-error.js';
import { worldOf } from '../../sim/match.js';
import { isCurrent } from '../commands.js';
import { monkey } from './monkey.js';
import { shrink } from './shrink.js';
import type { Exits } from './stuck.js';
import { absolute, type Fault, REST, Trial } from './trial.js';

/** Ten minutes of play. */
export const DEFAULT_FUZZ_TICKS = 36_000;
/** Short matches, so that each starts afresh often and a failure has little to shrink. */
const MATCH_TICKS = 600;
const PROBE_TICKS = 30;
const MOST_FAILURES = 10;
/** Added to the replay of a stuck fighter, so that there is something to watch. */
const STUCK_TICKS = 120;

export interface FuzzOptions {
  /** Default: the empty stage that `play` uses. */
  readonly stage?: Stage;
  /** Default: the character itself. */
  readonly opponent?: Character;
  readonly seed?: number;
  readonly ticks?: number;
  readonly onProgress?: (ticks: number) => void;
}

/** A fault, shrunk to as little input as would still bring it about. */
export interface FuzzFailure {
  readonly kind: Fault['kind'];
  readonly message: string;
  /** With these and the same teams and stage, `play` meets it again. */
  readonly play: Pick<Arrangement, 'seed' | 'corner'> & { meter: number; p1: string; p2: string };
  readonly replay: Replay;
}

export interface FuzzReport {
  readonly ticks: number;
  readonly failures: readonly FuzzFailure[];
  /** The character's own states that play never came to, and so says nothing about. */
  readonly unvisited: readonly { readonly id: number; readonly name: string }[];
}

type Start = Arrangement & { readonly meter: number };

function replayOf(start: Start, { kind, inputs: pairs }: Fault): Replay {
  const match = arrangeMatch(start);
  const recorder = recordReplay(match);
  for (const pair of [...pairs, ...Array.from({ length: kind === 'stuck' ? STUCK_TICKS : 0 }, () => REST)]) {
    const words = absolute(pair, match);
    try {
      match.step(words);
    } catch (error) {
      if (!(error instanceof StateError)) throw error;
      // The tick that throws never happens, but the replay must try it.
      const { ticks, inputs, ...rest } = recorder.replay();
      return {
        ...rest,
        ticks: ticks + 1,
        inputs: inputs.map((own, player) => Uint16Array.from([...own, words[player]])),
      };
    }
    recorder.record(words);
  }
  return recorder.replay();
}

function describe(start: Start, fault: Fault, exits: Exits): FuzzFailure {
  const attempt = (from: Start) => (inputs: Fault['inputs']) =>
    new Trial(from, fault.kind === 'desync', exits).play(inputs);
  let best = { start, fault: shrink(fault, attempt(start)) };
  for (const plainer of [{ meter: 0 }, { corner: undefined }, { seed: 0 }]) {
    const found = attempt({ ...best.start, ...plainer })(best.fault.inputs);
    if (found?.key === fault.key) best = { start: { ...best.start, ...plainer }, fault: found };
  }
  const { kind, message, inputs } = best.fault;
  const { seed, corner, meter } = best.start;
  const [p1, p2] = [0, 1].map((player) => scriptOf(inputs.map((pair) => pair[player])));
  return { kind, message, play: { seed, corner, meter, p1, p2 }, replay: replayOf(best.start, best.fault) };
}

/** Plays seeded random matches under the sync test, and shrinks each error, dead end and desync that it meets. */
export function fuzz(character: Character, options: FuzzOptions = {}): FuzzReport {
  const { stage, opponent = character, seed = 1, ticks: budget = DEFAULT_FUZZ_TICKS, onProgress } = options;
  const programs = [character, opponent].map(programOf);
  const random = createRandom(seed);
  const failures = new Map<string, FuzzFailure>();
  const exits: Exits = new Map();
  const visited = new Set<CompiledState>();
  const entered = new Set<number>();
  let ticks = 0;

  function playMatch(start: Start): Fault | undefined {
    const trial = new Trial(start, true, exits);
    const { fighters } = worldOf(trial.match);
    const [p1, p2] = fighters.map((entity) => monkey(entity, random));
    for (let tick = 1; tick <= MATCH_TICKS && ticks < budget; tick++) {
      ticks++;
      const fault = trial.step([p1.next().value, p2.next().value]);
      if (fault) return fault;
      const known = visited.size;
      for (const { state } of fighters) visited.add(state);
      // A state that is left on the tick it is entered shows only in the events.
      for (const { actor, to } of trial.match.events) if (actor === 0 && to !== undefined) entered.add(to);
      const ahead = visited.size > known || tick % PROBE_TICKS === 0 ? trial.probe() : undefined;
      if (ahead) return ahead;
    }
    return trial.probe();
  }

  while (ticks < budget && failures.size < MOST_FAILURES) {
    const corner = ([undefined, undefined, 'p1', 'p2'] as const)[Math.floor(random() * 4)];
    const meter = random() < 0.5 ? 0 : Math.max(...programs.map(({ maxMeter }) => maxMeter));
    const start = { stage, teams: [[character], [opponent]], seed: Math.floor(random() * 1e6), corner, meter };
    const fault = playMatch(start);
    if (fault && !failures.has(fault.key)) failures.set(fault.key, describe(start, fault, exits));
    onProgress?.(ticks);
  }
  const unvisited = programs[0].states
    .filter((state) => state.module !== 'base' && !state.selector && isCurrent(state))
    .filter((state) => !visited.has(state) && !entered.has(state.id))
    .map(({ id, name }) => ({ id, name }));
  return { ticks, failures: [...failures.values()], unvisited };
}
