import type { MatchEvent } from '../../define/events.js';
import { staticTarget } from '../../define/graph.js';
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
  /**
   * The fighter had no `control` and no open cancel, had made no `contact`, was in the wrong `stance` or lacked `meter`;
   * a `condition` (`when` or `canEnter`) said no; the motion was too `slow` or the `charge` too short; the command was
   * `outranked` by another; or its buttons are `unknown` to every command.
   */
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
  /** The fighters who had control on this tick and used it at once, so that their sample no longer shows it. */
  readonly acted?: readonly number[];
}

export function samplesOf(match: Match): Sample[] {
  const entities = worldOf(match).fighters;
  return match.fighters.map(({ id, stateId, stateName, stance, x, z, facing, health, meter, comboHits }) => {
    return { stateId, stateName, stance, x, z, facing, health, meter, control: hasControl(entities[id]), comboHits };
  });
}

/** Whether a command fired while the fighter had control. One that needs none, such as a quick rise, says nothing. */
export function usedControl(match: Match, fighter: number, hadControl: boolean): boolean {
  const { program } = worldOf(match).fighters[fighter];
  let control = hadControl;
  for (const { type, actor, cause, to = 0 } of match.events) {
    if (type !== 'state' || actor !== fighter) continue;
    if (cause === 'command' && control) return true;
    control = staticTarget(program, to)?.componentSets[0].ability ?? control;
  }
  return false;
}

/** `1100 Jab` */
export const labelOf = (id: number, name: string): string => (name ? `${id} ${name}` : `${id}`);
