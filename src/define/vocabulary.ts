export const STANCES = ['standing', 'crouching', 'air', 'lying'] as const;
/** Decides whether gravity acts and which hit reaction follows. */
export type Stance = (typeof STANCES)[number];

/** Each stance as a mask over `STANCES`. */
export const STANCE_BIT = { standing: 1, crouching: 2, air: 4, lying: 8 } as const;

export const STATE_TYPES = ['nonAttack', 'attack', 'hitReceive', 'customHitReceive'] as const;
/** Only `attack` states can hit. A `customHitReceive` state is held in a throw. */
export type StateType = (typeof STATE_TYPES)[number];

/** Whether a fighter in a state of this type is in a combo. */
export const isReaction = (type: StateType): boolean => type === 'hitReceive' || type === 'customHitReceive';

export const ACTOR_KINDS = ['fighter', 'projectile', 'object', 'attachment', 'rules'] as const;
/** Which `define…` function an actor comes from. */
export type ActorKind = (typeof ACTOR_KINDS)[number];

export const ROLES = ['point', 'assist', 'bench'] as const;
/** Only a fighter on `point` takes commands. One on the `bench` is off the stage. */
export type Role = (typeof ROLES)[number];

export const TEAM_MODES = ['simultaneous', 'tag', 'turns'] as const;

export const ROUND_PHASES = ['fight', 'intro', 'ko', 'timeOver', 'result', 'over'] as const;
/** Players' input counts only in `fight`. `result` shows who won the round; `over` ends the match. */
export type RoundPhase = (typeof ROUND_PHASES)[number];

export const ATTRIBUTES = ['strike', 'throw', 'projectile'] as const;
/** What sort of attack something is, for invulnerability, armour and reversals. */
export type Attribute = (typeof ATTRIBUTES)[number];

export const DEEDS = ['act', 'move', 'guard', 'breakThrow'] as const;
/** `act` and `move` are the commands that need the `ability` and the `movement` flag. */
export type Deed = (typeof DEEDS)[number];

/**
 * Why an actor cannot act or defend. `notFighting` is any round phase but `fight`, `offPoint` an assist or the bench,
 * `busy` any other state that forbids it, and `frozen` a super freeze or a `slow` of 0. Of several, the first counts.
 */
export type Hindrance =
  | 'notFighting'
  | 'knockedOut'
  | 'offPoint'
  | 'helpless'
  | 'held'
  | 'blockstun'
  | 'hitstun'
  | 'busy'
  | 'frozen'
  | 'hitstop';

/** 1 is right, -1 is left. */
export type Facing = 1 | -1;

/** The bit set of some members of a vocabulary. */
export function maskOf<Name extends string>(vocabulary: readonly Name[], members: Name | readonly Name[]): number {
  if (typeof members === 'string') return 1 << vocabulary.indexOf(members);
  let mask = 0;
  for (let i = 0; i < members.length; i++) mask |= 1 << vocabulary.indexOf(members[i]);
  return mask;
}

/** The score as the round rules keep it. Without rules it stays in round 1, phase `fight`. */
export interface Round {
  readonly phase: RoundPhase;
  /** Ticks since the phase began. */
  readonly phaseTime: number;
  /** From 1. */
  readonly number: number;
  /** Ticks left, or -1 without a timer. */
  readonly timer: number;
  /** The team that won the round (in phase `over`, the match), or 0 for none or a draw. */
  readonly winner: number;
  /** Why the round was decided, where the rules have a word of their own for it, such as `Ring out`. */
  readonly reason: string | undefined;
  /** Rounds needed to win the match; 0 without rules. */
  readonly winsNeeded: number;
  /** Rounds won by a team, numbered from 1. */
  wins(team: number): number;
}
