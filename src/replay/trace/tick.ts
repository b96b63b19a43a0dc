import type { MatchEvent } from '../../define/events.js';
import type { Facing, Stance } from '../../define/vocabulary.js';
import { type Match, worldOf } from '../../sim/match.js';
import { hasControl } from '../script/seat.js';

/** A fighter after a tick. */
export interface Sample {
  readonly stateId: number;
  readonly stateName: string;
  readonly stance: Stance;
  readonly x: number;
  readonly z: number;
  readonly facing: Facing;
  readonly health: number;
  readonly meter: number;
  /** It was free to attack. */
  readonly control: boolean;
  /** The combo that it is taking. */
  readonly comboHits: number;
}

/** Why a command did not come out. */
export interface Refusal {
  /** The tick of its last input. */
  readonly tick: number;
  /** An index in `match.fighters`. */
  readonly fighter: number;
  /** The command's notation, or the buttons pressed. */
  readonly input: string;
  readonly reason:
    | 'control'
    | 'contact'
    | 'stance'
    | 'condition'
    | 'meter'
    | 'slow'
    | 'charge'
    | 'outranked'
    | 'unknown';
  readonly message: string;
}

/** One step of a trace. */
export interface Tick {
  /** `match.frame` after the step. Tick 0 is the start. */
  readonly tick: number;
  /** Each player's input as a script's token, such as `2MK`. */
  readonly inputs: readonly string[];
  readonly fighters: readonly Sample[];
  readonly events: readonly MatchEvent[];
}

export function samplesOf(match: Match): Sample[] {
  const entities = worldOf(match).fighters;
  return match.fighters.map(({ id, stateId, stateName, stance, x, z, facing, health, meter, comboHits }) => {
    return { stateId, stateName, stance, x, z, facing, health, meter, control: hasControl(entities[id]), comboHits };
  });
}

/** `1100 Jab` */
export const labelOf = (id: number, name: string): string => (name ? `${id} ${name}` : `${id}`);
