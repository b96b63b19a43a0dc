import { hold, type Presses, scriptOf } from '../../replay/script/spelling.js';
import { labelOf } from '../commands.js';
import { CHARGING } from './actions.js';
import { type Line, pressesOf, stepInCombo, stepsOf } from './line.js';
import { repeats } from './loops.js';
import type { Loop, Search } from './search.js';

const SHOWN_REPETITIONS = 3;
/** How many shorter ways into a loop are tried. */
const OPENINGS = 200;

/** Hits that a standing opponent cannot get out of. */
export interface Combo {
  readonly damage: number;
  readonly hits: number;
  /** The names of the states, in order. */
  readonly moves: readonly string[];
  /** Player 1's script. It ends on the last hit. */
  readonly script: string;
}

/** Its `script` shows the loop a few times, as far as the opponent's health allows. */
export interface InfiniteCombo extends Combo {
  /** What repeats. Each further copy of `loop.script` after `script` goes round once more. */
  readonly loop: { readonly moves: readonly string[]; readonly script: string };
}

const namesOf = (steps: readonly Line[]): string[] => steps.flatMap(({ state }) => (state ? labelOf(state) : []));

/** What presses come to from the start, or undefined if the combo has a gap. */
function perform(search: Search, presses: Presses): Pick<Combo, 'damage' | 'hits'> | undefined {
  const { bench } = search;
  search.restart();
  if (!presses.every((press) => stepInCombo(bench, press))) return undefined;
  return { damage: bench.victim.fighter.comboDamage, hits: bench.victim.fighter.comboHits };
}

/** The search charges all the time, in case a charge move follows. Where none does, the script is better without. */
function withoutCharging({ presses, action, actionAt }: Line): Presses {
  return presses.map((word, tick) => action?.plain[tick - actionAt] ?? (word === CHARGING ? 0 : word));
}

export function describeCombo(search: Search, line: Line): Combo {
  const { damage, hits, tail } = line;
  const steps = stepsOf(line);
  const presses = [...pressesOf(steps), ...hold(search.waiting, tail)];
  const isSame = (simpler: Presses): boolean => {
    const result = perform(search, simpler);
    return result?.damage === damage && result.hits === hits;
  };
  const plain = [...steps.flatMap(withoutCharging), ...hold(0, tail)];
  const simplest = [plain, presses].find(isSame) ?? [...search.lead, ...presses];
  return { damage, hits, moves: namesOf(steps), script: scriptOf(simplest) };
}

/** The steps up to the end of a loop's first round. The search may have come upon it deep in a combo that it does not need. */
function shortestWayInto(search: Search, { line, steps: loop }: Loop): Line[] {
  const { bench, lead, lines } = search;
  const found = stepsOf(line);
  const leadsIn = (steps: readonly Line[]): boolean =>
    perform(search, [...lead, ...pressesOf(steps)]) !== undefined && bench.victim.health > 0 && repeats(bench, loop);
  const shorter = lines
    .filter(({ state }) => state === line.state)
    .map((opening) => [...stepsOf(opening), ...loop])
    .filter((steps) => steps.length < found.length)
    .sort((a, b) => a.length - b.length);
  return shorter.slice(0, OPENINGS).find(leadsIn) ?? found;
}

export function describeLoop(search: Search, found: Loop): InfiniteCombo {
  const { line, steps: loop } = found;
  const play = (steps: readonly Line[]): Presses => [...search.lead, ...pressesOf(steps)];
  let steps = shortestWayInto(search, found);
  for (let shown = 1; shown < SHOWN_REPETITIONS; shown++) {
    if (!perform(search, play([...steps, ...loop])) || search.bench.victim.health === 0) break;
    steps = [...steps, ...loop];
  }
  const { damage, hits } = perform(search, play(steps)) ?? line;
  const repeated = { moves: namesOf(loop), script: scriptOf(pressesOf(loop)) };
  return { damage, hits, moves: namesOf(steps), script: scriptOf(play(steps)), loop: repeated };
}
