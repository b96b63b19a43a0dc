/**
 * | Type | `actor`, `other` | `name` | `value` |
 * | --- | --- | --- | --- |
 * | `state` | who changed | the cause's label: a command's input, an addon's or trigger's name | |
 * | `command` | whose input | the notation that was recognised | |
 * | `hit`, `block`, `armor` | attacker, victim | the attack's id; `counter` is set on a counter hit | damage |
 * | `throw`, `throwBreak`, `reversal`, `reflect` | who did it, to whom | | |
 * | `clash` | each projectile, the other; or whose `meetingHit` caught whose attack | | |
 * | `form` | who changed | the new form, or nothing for the first | |
 * | `ko` | who fell | | |
 * | `spawn`, `remove` | the actor, its owner | its definition's name | |
 * | `spawnFailed` | who asked | the definition's name | the capacity, or the `limit` |
 * | `superFreeze` | who started it | | ticks |
 * | `round` | | the phase that began | the round's number |
 * | `signal` | who received it, and who sent it if that is another | the signal | |
 * | `spark`, `sound` | who caused it | which one | |
 * | `shake` | who caused it | | pixels |
 * | `flash` | who caused it | `#rrggbb` | ticks |
 * | `effectStart`, `effectStop` | whose state | `afterImage`, or the name of a looping sound | |
 * | `error` | who recovered | the message | how often this state has failed |
 */
export type MatchEventType =
  | 'state'
  | 'command'
  | 'hit'
  | 'block'
  | 'armor'
  | 'throw'
  | 'throwBreak'
  | 'reversal'
  | 'reflect'
  | 'clash'
  | 'form'
  | 'ko'
  | 'spawn'
  | 'remove'
  | 'spawnFailed'
  | 'superFreeze'
  | 'round'
  | 'signal'
  | 'spark'
  | 'sound'
  | 'shake'
  | 'flash'
  | 'effectStart'
  | 'effectStop'
  | 'error';

/** What made an actor change state. */
export type Cause =
  | 'start'
  | 'command'
  | 'cancel'
  | 'addon'
  | 'hook'
  | 'trigger'
  | 'hit'
  | 'throw'
  | 'signal'
  | 'travel'
  | 'form'
  | 'actor'
  | 'outside'
  | 'reload'
  | 'error';

/** Something that happened on a tick. Plain data that is safe to keep. */
export interface MatchEvent {
  /** The same each time the tick is simulated with the same outcome, and unique within a match. */
  readonly id: string;
  readonly type: MatchEventType;
  /** `match.frame` after the step in which it happened. */
  readonly frame: number;
  /** Actor ids, or -1. */
  readonly actor: number;
  readonly other: number;
  readonly name: string;
  readonly value: number;
  /** Where it happened. */
  readonly x: number;
  readonly z: number;
  /** On `hit`: the victim was caught in an attack. */
  readonly counter?: boolean;
  /** On `hit`: the tag of the hit box that touched, if it has one. */
  readonly hitBoxTag?: string;
  /** On `state`: the ids left (-1 at the start) and entered, and why. */
  readonly from?: number;
  readonly to?: number;
  readonly cause?: Cause;
}
