import { hold, type Presses, scriptOf } from '../../replay/script/spelling.js';
import { labelOf } from '../commands.js';
import { type Action, CHARGING } from './actions.js';
import type { ComboBench } from './combo-bench.js';
import { type Line, playOut, pressesOf, stepsOf } from './line.js';
import { repeats } from './loops.js';
import { paidWaysOut, type WayOut } from './resist.js';
import type { Loop } from './search.js';

const SHOWN_REPETITIONS = 3;
/** How many shorter ways into a loop are tried. */
const OPENINGS = 200;

/** Hits that a standing opponent cannot get out of for free. */
export interface Combo {
  readonly damage: number;
  readonly hits: number;
  /** The names of the states, in order. */
  readonly moves: readonly string[];
  /** Player 1's script. It ends on the last hit. */
  readonly script: string;
  /** The escapes that break it at a cost, such as a burst. */
  readonly paidEscapes: readonly WayOut[];
}

type Total = Pick<Combo, 'damage' | 'hits'>;

/** Its `script` shows the loop a few times, as far as the opponent's health allows. */
export interface InfiniteCombo extends Combo {
  /** What repeats. Each further copy of `loop.script` after `script` goes round once more. */
  readonly loop: { readonly moves: readonly string[]; readonly script: string };
}

/** From the first attack's input on. The search may have come to it through a jump that adds nothing. */
function withoutRunUp(steps: readonly Line[]): Line[] {
  const [first, ...rest] = steps.slice(steps.findIndex(({ prepares }) => !prepares));
  return [{ ...first, presses: first.presses.slice(first.actionAt), actionAt: 0 }, ...rest];
}

/** Turns the lines of a search into scripts, and checks each once more as it will be printed. */
export class Describer {
  constructor(
    private readonly bench: ComboBench,
    private readonly actions: readonly Action[],
    private readonly waiting: number,
    private readonly lead: Presses,
  ) {}

  /** Undefined if the victim has a free way out after all. */
  combo(line: Line): Combo | undefined {
    // The search trusts a move that declares one hit to have no more. A hook may know better.
    this.bench.restart(this.played(stepsOf(line)));
    const { damage, hits, tail } = playOut(this.bench, this.waiting);
    const isSame = (steps: readonly Line[], simpler: Presses): boolean => {
      const result = this.perform(simpler);
      return result?.damage === damage && result.hits === hits && steps.every(({ state }) => result.entered.has(state));
    };
    const spellingsOf = (steps: readonly Line[]): Presses[] => {
      const presses = [...pressesOf(steps), ...hold(this.waiting, tail)];
      const plain = [...steps.flatMap((step) => this.withoutCharging(step)), ...hold(0, tail)];
      return [plain, presses, [...this.lead, ...presses]];
    };
    for (const steps of [withoutRunUp(stepsOf(line)), stepsOf(line)]) {
      const presses = spellingsOf(steps).find((simpler) => isSame(steps, simpler));
      if (presses) return this.written({ damage, hits }, steps, presses);
    }
    return undefined;
  }

  /** `lines` are all that the search has found, among which a shorter way into the loop may be. */
  loop(found: Loop, lines: readonly Line[]): InfiniteCombo | undefined {
    const { line, steps: loop } = found;
    let steps = this.shortestWayInto(found, lines);
    for (let shown = 1; shown < SHOWN_REPETITIONS; shown++) {
      if (!this.perform(this.played([...steps, ...loop])) || this.bench.victim.health === 0) break;
      steps = [...steps, ...loop];
    }
    const combo = this.written(this.perform(this.played(steps)) ?? line, steps, this.played(steps));
    const script = scriptOf(pressesOf(loop), this.bench.match.buttons);
    return combo && { ...combo, loop: { moves: this.namesOf(loop), script } };
  }

  private written({ damage, hits }: Total, steps: readonly Line[], presses: Presses): Combo | undefined {
    const paidEscapes = paidWaysOut(this.bench, presses);
    const script = scriptOf(presses, this.bench.match.buttons);
    return paidEscapes && { damage, hits, moves: this.namesOf(steps), script, paidEscapes };
  }

  private namesOf(steps: readonly Line[]): string[] {
    return steps.map(({ state }) => labelOf(this.bench.world.states[state]));
  }

  private played(steps: readonly Line[]): Presses {
    return [...this.lead, ...pressesOf(steps)];
  }

  /** What presses come to from the start, or undefined if the combo has a gap. */
  private perform(presses: Presses): (Total & { readonly entered: ReadonlySet<number> }) | undefined {
    const { bench } = this;
    const entered = new Set<number>();
    bench.restart();
    for (const press of presses) {
      if (!bench.stepInCombo(press)) return undefined;
      if (bench.entered) entered.add(bench.world.keyOf(bench.entered));
    }
    return { damage: bench.victim.fighter.comboDamage, hits: bench.victim.fighter.comboHits, entered };
  }

  /** The search charges all the time, in case a charge move follows. Where none does, the script is better without. */
  private withoutCharging({ presses, action, actionAt }: Line): Presses {
    return presses.map((word, tick) => this.actions[action].plain[tick - actionAt] ?? (word === CHARGING ? 0 : word));
  }

  /** The steps up to the end of a loop's first round. The search may have come upon it deep in a combo that it does not need. */
  private shortestWayInto({ line, steps: loop }: Loop, lines: readonly Line[]): Line[] {
    const { bench } = this;
    const found = stepsOf(line);
    const leadsIn = (steps: readonly Line[]): boolean =>
      this.perform(this.played(steps)) !== undefined && bench.victim.health > 0 && repeats(bench, loop);
    const shorter = lines
      .filter(({ state }) => state === line.state)
      .map((opening) => [...stepsOf(opening), ...loop])
      .filter((steps) => steps.length < found.length)
      .sort((a, b) => a.length - b.length);
    return shorter.slice(0, OPENINGS).find(leadsIn) ?? found;
  }
}
