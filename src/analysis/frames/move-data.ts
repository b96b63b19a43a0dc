/** One move's numbers. Ticks count from 1, the tick of the press, and leave out freezes. Null means "has none". */
export interface MoveData {
  /** The id of the state that it begins in. */
  readonly state: number;
  readonly name: string;
  /** Such as `236HP`, `j.MK` or `214P > 214P`. Null where no input was found, and the state was entered directly. */
  readonly input: string | null;
  /** The first tick on which it can connect. */
  readonly startup: number | null;
  /** How many ticks can, and the first and last of each run of them. A projectile's do not count. */
  readonly active: number | null;
  readonly activeTicks: readonly (readonly [first: number, last: number])[];
  /** Ticks after the last active one, or after a projectile's first, until the fighter can act. */
  readonly recovery: number | null;
  readonly total: number | null;
  readonly onHit: number | null;
  readonly onBlock: number | null;
  /** `onHit` against an opponent who takes every free escape, such as a quick rise. It is there only if it differs. */
  readonly onTech?: number;
  readonly knockdown: boolean;
  readonly hits: number;
  /** How many of the hits combo. It is there only if the opponent can act between some of them. */
  readonly comboHits?: number;
  /** Of all its hits, before combo scaling. */
  readonly damage: number;
  readonly chip: number;
  /** Pixels from where the fighter stood to the farthest edge of a hit box. */
  readonly reach: number | 'screen' | null;
  /** `mid`, `high`, `low`, `unblockable` or `throw`, in the order of its hits. */
  readonly guard: readonly string[];
  readonly meterCost: number;
  /** What else it costs, such as `200 drive`. Its script needs as much. */
  readonly costs?: readonly string[];
  /** Performs it from the start of a match with a full meter, `distance` pixels from the opponent. */
  readonly script: string | null;
  readonly distance: number;
  /** The opponent's script, for a move that hits only one who jumps. */
  readonly opponentScript?: string;
  /** No input brought it out, so it was entered directly. Whatever it needs first is missing, and may change its numbers. */
  readonly forced?: true;
  /** It has an attack, but that never hit, so that its damage and advantage are unknown. */
  readonly missed?: true;
}
