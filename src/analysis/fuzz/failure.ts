import { withTick } from '../../replay/file/replay.js';
import { type Arrangement, arrangeMatch, type Replay, recordReplay } from '../../replay/index.js';
import { scriptOf } from '../../replay/script/spelling.js';
import { StateError } from '../../sim/machine/state-error.js';
import type { LineUp } from '../situation.js';
import { shrink } from './shrink.js';
import type { Exits } from './stuck.js';
import { absolute, type Fault, resting, Trial } from './trial.js';

/** Added to the replay of a stuck fighter, so that there is something to watch. */
const STUCK_TICKS = 120;

/** How one match begins. */
export interface Start extends Pick<Arrangement, 'seed' | 'corner' | 'rounds'> {
  readonly meter: number;
  readonly health?: number;
}

/** A fault, shrunk to as little input as would still bring it about. */
export interface FuzzFailure {
  readonly kind: Fault['kind'];
  readonly message: string;
  /** With these and the same game, teams and stage, `play` meets it again. */
  readonly play: Start & { readonly p1: string; readonly p2: string };
  readonly replay: Replay;
}

function replayOf(start: Arrangement, { kind, inputs: pairs }: Fault): Replay {
  const match = arrangeMatch(start);
  const recorder = recordReplay(match);
  for (const pair of [...pairs, ...resting(kind === 'stuck' ? STUCK_TICKS : 0)]) {
    const words = absolute(pair, match);
    try {
      match.step(words);
    } catch (error) {
      if (!(error instanceof StateError)) throw error;
      return withTick(recorder.replay(), words);
    }
    recorder.record(words);
  }
  return recorder.replay();
}

const PLAINER: readonly Partial<Start>[] = [
  { meter: 0 },
  { corner: undefined },
  { seed: 0 },
  { health: undefined },
  { rounds: undefined },
];

/** Shrinks a fault's inputs and its start, and writes it down. */
export function failureOf(lineUp: LineUp, start: Start, fault: Fault, exits: Exits): FuzzFailure {
  const attempt = (from: Start) => (inputs: Fault['inputs']) =>
    new Trial({ ...lineUp, ...from }, fault.kind === 'desync', exits).play(inputs);
  let best = { start, fault: shrink(fault, attempt(start)) };
  for (const plainer of PLAINER) {
    const found = attempt({ ...best.start, ...plainer })(best.fault.inputs);
    if (found?.key === fault.key) best = { start: { ...best.start, ...plainer }, fault: found };
  }
  const { kind, message, inputs } = best.fault;
  const arrangement = { ...lineUp, ...best.start };
  const { buttons } = arrangeMatch(arrangement);
  const [p1, p2] = [0, 1].map((player) =>
    scriptOf(
      inputs.map((pair) => pair[player]),
      buttons,
    ),
  );
  return { kind, message, play: { ...best.start, p1, p2 }, replay: replayOf(arrangement, best.fault) };
}
