import { programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import type { Stage } from '../../define/stage.js';
import { DEFAULT_INPUT } from '../../input/history.js';
import { hold } from '../../replay/script/spelling.js';
import { Bench } from '../bench.js';
import { actionsOf, CHARGING, hasCharge } from './actions.js';
import { type Combo, describeCombo, describeLoop, type InfiniteCombo } from './describe.js';
import { type Line, stepsOf } from './line.js';
import { simplestLoops } from './loops.js';
import { Search } from './search.js';

export const DEFAULT_BUDGET = 2_000_000;

export interface ComboOptions {
  /** Default: the empty stage that `play` uses. */
  readonly stage?: Stage;
  /** Who takes the combos, standing still. Default: the character itself. */
  readonly opponent?: Character;
  /** The opponent starts with its back to the right wall. Default: both start in the middle. */
  readonly corner?: boolean;
  /** Pixels between the fighters at the start. Default: they touch. */
  readonly distance?: number;
  /** What the attacker starts with. Default 0. */
  readonly meter?: number;
  /** How many ticks the search may simulate. It is not a time, so the result is the same on every machine. */
  readonly budget?: number;
  /** How many combos to give. Default 5. */
  readonly top?: number;
  readonly onProgress?: (ticks: number) => void;
}

export interface ComboReport {
  readonly corner: boolean;
  readonly distance: number;
  readonly meter: number;
  /** The most damaging first, each with another order of moves. */
  readonly combos: readonly Combo[];
  /** The shortest first, without those that only add moves to another. */
  readonly infinites: readonly InfiniteCombo[];
  /** Ticks simulated. The line being extended is finished, so this may pass the budget a little. */
  readonly ticks: number;
  /** The search ran out of things to try before it ran out of budget. */
  readonly exhausted: boolean;
}

function bestLines(lines: readonly Line[], top: number): Line[] {
  const length = (line: Line): number => line.presses.length + (line.parent ? length(line.parent) : 0);
  const ranked = lines
    .filter(({ hits }) => hits > 1)
    .sort((a, b) => b.damage - a.damage || a.level - b.level || length(a) - length(b));
  const best = new Map<string, Line>();
  for (const line of ranked) {
    if (best.size === top) break;
    const moves = stepsOf(line).flatMap(({ action, state }) => (action?.prepares ? [] : state?.index));
    if (!best.has(moves.join())) best.set(moves.join(), line);
  }
  return [...best.values()];
}

/** Searches the simulation, through snapshots, for the most damaging combos and for loops that never end. */
export function findCombos(character: Character, options: ComboOptions = {}): ComboReport {
  const { stage, opponent = character, corner = false, meter = 0, budget = DEFAULT_BUDGET, top = 5 } = options;
  const program = programOf(character);
  const teams = [[character], [opponent]];
  const bench = new Bench({ stage, teams, meter, distance: options.distance, corner: corner ? 'p2' : undefined });
  const { distance } = bench;
  const waiting = hasCharge(program) ? CHARGING : 0;
  const search = new Search(bench, actionsOf(program), waiting, hold(waiting, waiting && DEFAULT_INPUT.charge));
  search.run(budget, () => options.onProgress?.(bench.ticks));
  const { ticks } = bench;
  return {
    corner,
    distance,
    meter: Math.min(meter, program.maxMeter),
    combos: bestLines(search.lines, top).map((line) => describeCombo(search, line)),
    infinites: simplestLoops([...search.loops.values()]).map((loop) => describeLoop(search, loop)),
    ticks,
    exhausted: search.exhausted,
  };
}
