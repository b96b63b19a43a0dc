import type { Presses } from '../../replay/script/spelling.js';
import type { Entity } from '../../sim/entity.js';
import type { Bench } from '../bench.js';
import type { ComboBench } from './combo-bench.js';

/** The longest that a combo is followed without a new move. */
export const LONGEST_LULL = 300;

/** A combo so far. It ends on the first hit of its last move, or as a move that only prepares begins. */
export interface Line {
  readonly parent: Line | undefined;
  /** Positions among the search's actions and the attacker's states, as lines travel between threads. -1 at the start. */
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
  /** Equal for lines that leave both fighters in the same situation. */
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

/** Lets the last move finish its hits. */
export function playOut(bench: ComboBench, waiting: number): Pick<Line, 'damage' | 'hits' | 'tail'> {
  const { attacker, victim } = bench;
  const result = { damage: victim.fighter.comboDamage, hits: victim.fighter.comboHits, tail: 0 };
  for (let tick = 1; tick <= LONGEST_LULL && (attacker.state.type === 'attack' || bench.threatens); tick++) {
    if (!bench.stepInCombo(waiting)) break;
    if (bench.hits === 0) continue;
    result.damage = victim.fighter.comboDamage;
    result.hits = victim.fighter.comboHits;
    result.tail = tick;
  }
  return result;
}

const bodyOf = ({ stateKey, stateTime, x, z }: Entity): string => `${stateKey},${stateTime},${x >> 11},${z >> 12}`;

export function situationOf({ attacker, victim, world }: Bench): string {
  const { comboDamage, comboHits, stun, juggle, wallBounceSpent, groundBounceSpent } = victim.fighter;
  const { fighter, payload, variables } = attacker;
  const combo = `${comboDamage},${comboHits},${stun},${juggle},${wallBounceSpent},${groundBounceSpent}`;
  const own = `${fighter.meter},${fighter.heldInput},${payload.join()},${variables.join()}`;
  return [bodyOf(attacker), bodyOf(victim), combo, own, world.head.slots].join();
}
