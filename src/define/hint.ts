import type { Actor } from './actor.js';
import type { GUARD_HEIGHTS } from './combat.js';

export const HINT_USES = ['escape', 'defend', 'approach', 'extend', 'prepare'] as const;

/** Tells the CPU, the dummy and `statedef combos` what an input of a module is good for. */
export interface Hint {
  /** What reports call it. */
  readonly name: string;
  /**
   * To `escape` from a combo or a guard, to `defend` against an attack that is about to land, to `approach` the enemy,
   * to `extend` a combo of one's own, or to `prepare` while there is room, as by changing form.
   */
  readonly use: (typeof HINT_USES)[number];
  /** In the notation of commands. */
  readonly input: string;
  /** For `defend`: the guard heights of the attacks that it answers. Default: all that can be guarded. */
  readonly against?: readonly (typeof GUARD_HEIGHTS)[number][];
  /** Whether entering it now would work. It must change nothing. */
  readonly when?: (fighter: Actor) => boolean;
  /** It spends something, so a combo that only it can break still counts. */
  readonly paid?: boolean;
}
