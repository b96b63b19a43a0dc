import type { Presses } from '../../replay/script/spelling.js';
import type { Entity } from '../../sim/entity.js';
import type { Bench } from '../bench.js';
import { holdingsOf } from '../control.js';
import type { ComboBench } from './combo-bench.js';

/** The longest that a combo is followed without a new move: in the victim's own ticks, and with those of its freezes. */
export const LONGEST_LULL = 300;
export const LONGEST_WAIT = 1200;

/** A combo so far. It ends on the first hit of its last move, or as a move that only prepares begins. */
export interface Line {
  readonly parent: Line | undefined;
  /** Its action's position and its state's key, as lines travel between threads. -1 at the start. */
  readonly action: number;
  readonly state: number;
  /** Its action deals no hit. */
  readonly prepares: boolean;
  /** Two for each attack, and one more after moves that prepare, so that a jump-in competes with other openers. */
  readonly level: number;
  /** From the parent's end to its own. */
  readonly presses: Presses;
  /** The index among them at which the action's begin. */
  readonly actionAt: number;
  /** What it comes to when nothing more is pressed, and how many ticks later the last hit lands. */
  readonly damage: number;
  readonly hits: number;
  readonly tail: number;
  /** The attacker's meter, and what the victim's juggle has counted up to. */
  readonly meter: number;
  readonly juggle: number;
  /** For a preparation: what the attacker had before it. */
  readonly means: string;
  /** Equal for lines that leave both fighters in the same situation, and `place` also if their damage and meter differ. */
  readonly place: string;
  readonly situation: string;
}

/** Sorts the best line first. Where hits take no health, as with percent damage, their number counts. */
export const byWorth = (a: Line, b: Line): number => b.damage - a.damage || (a.damage === 0 ? b.hits - a.hits : 0);

/** The lines that lead to this one, and itself, without the empty one at the start. */
export function stepsOf(line: Line): Line[] {
  return line.parent ? [...stepsOf(line.parent), line] : [];
}

export const pressesOf = (steps: readonly Line[]): number[] =>
  ([] as number[]).concat(...steps.map((step) => step.presses));

/** Lets the last move finish its hits. With `isDone` it has none left. */
export function playOut(bench: ComboBench, waiting: number, isDone = false): Pick<Line, 'damage' | 'hits' | 'tail'> {
  const { attacker, victim } = bench;
  const result = { damage: victim.fighter.comboDamage, hits: victim.fighter.comboHits, tail: 0 };
  for (
    let tick = 1;
    tick <= LONGEST_LULL && ((attacker.state.type === 'attack' && !isDone) || bench.threatens);
    tick++
  ) {
    if (!bench.stepInCombo(waiting)) break;
    bench.visited.add(attacker.state.id);
    if (bench.hits === 0) continue;
    result.damage = victim.fighter.comboDamage;
    result.hits = victim.fighter.comboHits;
    result.tail = tick;
  }
  return result;
}

const bodyOf = ({ stateKey, stateTime, x, z, rates, partTick }: Entity): string =>
  `${stateKey},${stateTime},${x >> 11},${z >> 12},${rates.join()},${partTick}`;

/** A line's `place` and `situation`. `presses` tell preparations apart that look alike as they begin, as jumps do. */
export function situationOf({ attacker, victim, world }: Bench, presses: Presses): [string, string] {
  const { comboDamage, comboHits, stun, juggle, wallBounceSpent, groundBounceSpent } = victim.fighter;
  const { fighter, payload, groupTimes } = attacker;
  const combo = `${comboHits},${stun},${juggle},${wallBounceSpent},${groundBounceSpent}`;
  const own = `${fighter.heldInput},${payload.join()},${groupTimes.join()},${holdingsOf(attacker)}`;
  const place = [
    bodyOf(attacker),
    bodyOf(victim),
    combo,
    own,
    world.head.slots,
    world.head.superFreeze,
    presses,
  ].join();
  return [place, `${place} ${comboDamage} ${fighter.meter}`];
}
