import type { Character } from '../../define/definitions.js';
import { hold } from '../../replay/script/spelling.js';
import { type Analysis, runAlone } from '../analysis.js';
import { formsOf } from '../commands.js';
import { lineUpFor, type Situation } from '../situation.js';
import { strikes } from '../threats.js';
import { otherForms, type Unreached, unreachedStates } from '../unreached.js';
import { actionsOf, CHARGING, hasCharge } from './actions.js';
import { ComboBench } from './combo-bench.js';
import { type Combo, Describer, type InfiniteCombo } from './describe.js';
import { Extender, type Extension, MOST_POWER_UPS } from './extend.js';
import { byWorth, type Line, stepsOf } from './line.js';
import { simplestLoops } from './loops.js';
import { LONGEST_COMBO, Search } from './search.js';

export const DEFAULT_BUDGET = 320_000;
/** How many lines may fail their last check before the list is left short. Only a hint that is wrong makes one fail. */
const MOST_REJECTED = 200;

/** The opponent stands still until the first hit, and then takes any free way out. */
export interface ComboOptions extends Situation {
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
  /** The names of the ways out that the opponent tried. */
  readonly escapes: readonly string[];
  /** The most damaging first, each with another order of moves. */
  readonly combos: readonly Combo[];
  /** The shortest first, without those that only add moves to another. */
  readonly infinites: readonly InfiniteCombo[];
  /** Ticks simulated. The line being extended is finished, so this may pass the budget a little. */
  readonly ticks: number;
  /** The search ran out of things to try before it ran out of budget. */
  readonly exhausted: boolean;
  readonly unreached: Unreached;
}

function bestCombos(lines: readonly Line[], top: number, describer: Describer): Combo[] {
  const length = (line: Line): number => line.presses.length + (line.parent ? length(line.parent) : 0);
  const ranked = lines
    .filter(({ hits }) => hits > 1)
    .sort((a, b) => byWorth(a, b) || a.level - b.level || length(a) - length(b));
  const best = new Map<string, Combo>();
  let rejected = 0;
  for (const line of ranked) {
    if (best.size === top || rejected === MOST_REJECTED) break;
    const moves = String(stepsOf(line).flatMap(({ prepares, state }) => (prepares ? [] : state)));
    if (best.has(moves)) continue;
    const combo = describer.combo(line);
    if (combo) best.set(moves, combo);
    else rejected++;
  }
  return [...best.values()];
}

function limitsOf({ exhausted, hasCutShort }: Search): string[] {
  return [
    ...(exhausted ? [] : ['The budget ran out, so a better combo or an infinite may be left.']),
    ...(hasCutShort ? [`Some combos were not followed beyond ${LONGEST_COMBO} attacks.`] : []),
    `It tries no held button, counter hit or crouching opponent, and at most ${MOST_POWER_UPS} power-ups before the first hit.`,
  ];
}

/** The search of `findCombos`, for threads to share. */
export function comboSearch(character: Character, options: ComboOptions = {}): Analysis<Line, Extension, ComboReport> {
  const { corner = false, meter = 0, budget = DEFAULT_BUDGET, top = 5 } = options;
  const start = { ...lineUpFor(character, options), meter, distance: options.distance };
  const bench = new ComboBench({ ...start, corner: corner ? 'p2' : undefined });
  const { distance, attacker, world } = bench;
  const { program } = attacker;
  const actions = formsOf(program).flatMap((form) => actionsOf(form, (options.p1?.partners?.length ?? 0) > 0));
  const waiting = hasCharge(program) ? CHARGING : 0;
  const lead = hold(waiting, waiting && world.setup.input.charge);
  const extender = new Extender(bench, actions, waiting, lead);
  return {
    work: (line) => extender.extend(line),
    *plan() {
      const search = new Search(bench, lead);
      yield* search.run(budget, options.onProgress);
      const describer = new Describer(bench, actions, waiting, lead);
      return {
        corner,
        distance,
        meter: Math.min(meter, program.maxMeter),
        escapes: [...new Set(bench.escapes.map(({ name }) => name))],
        combos: bestCombos(search.lines, top, describer),
        infinites: simplestLoops([...search.loops.values()]).flatMap(
          (loop) => describer.loop(loop, search.lines) ?? [],
        ),
        ticks: search.ticks,
        exhausted: search.exhausted,
        unreached: {
          states: unreachedStates(program, search.entered, strikes),
          limits: [...otherForms(program), ...limitsOf(search)],
        },
      };
    },
  };
}

/** Searches the simulation, through snapshots, for the most damaging combos and for loops that never end. */
export function findCombos(character: Character, options: ComboOptions = {}): ComboReport {
  return runAlone(comboSearch(character, options));
}
