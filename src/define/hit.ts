import type { Actor } from './actor.js';
import type { AttackOptions } from './combat.js';
import type { HitEffects } from './hit-fields.js';
import type { Self } from './self.js';
import type { Payload, Target } from './target.js';
import type { Attribute, Facing } from './vocabulary.js';

export const OUTCOMES = ['hit', 'block', 'armor', 'reversal', 'throw', 'miss'] as const;
/**
 * How a contact turns out. `armor` takes the damage without a reaction, and `reversal` spends the attack without harm.
 * After a `miss` the attack may still touch on a later tick.
 */
export type Outcome = (typeof OUTCOMES)[number];

/**
 * One attack touching one victim. The attack and the usual rules fill it in, then `dealingHit` and `takingHit` hooks may
 * change it, and then all hits of the tick are applied together. It is valid only until the hook returns.
 */
export interface Hit extends HitEffects {
  /** Whose box it is: a fighter, a projectile, an object or an attachment. */
  readonly attacker: Actor;
  /** A fighter, or an object with health. In `meetingHit`, any actor that attacks. */
  readonly victim: Actor;
  /** The options that the attack was given. */
  readonly attack: AttackOptions;
  /** Where it has met the victim's own attack, and not its body: that attack's options. `hurtBoxTag` is then its box's. */
  readonly met: AttackOptions | undefined;
  /** Whether it is a strike, a throw or a projectile. */
  readonly attribute: Attribute;
  /** How it must be guarded. Throws and impacts are `unblockable`. */
  readonly guard: NonNullable<AttackOptions['guard']>;
  /** Which way along X it sends the victim. */
  readonly direction: Facing;
  /** The tag of the hit box that touches, or `''`. */
  readonly hitBoxTag: string;
  /** The tag of the hurt box, or `''`. */
  readonly hurtBoxTag: string;
  /** The attack's own `damage`, whatever the outcome and before any scaling. */
  readonly baseDamage: number;

  /**
   * Setting it fills in the rest again for the new outcome, so set it first. Of earlier changes to a hit, only
   * the share by which its damage was changed is kept. A `throw` can only become a `miss`, and nothing else a `throw`.
   */
  outcome: Outcome;
  /** Whether it is a counter hit. Setting it adds or removes the counter bonus, and keeps earlier changes. */
  counter: boolean;

  /** The health that it takes. Whole numbers such as this are rounded down, and never go below 0. */
  damage: number;
  /** The hitstun or the blockstun, whichever the outcome gives. */
  stun: number;
  /** Whether it sends even a victim on the ground flying. Setting `launchX` or `launchZ` turns it on. */
  launches: boolean;
  /** The flight's speed away from the attacker, in pixels per tick. */
  launchX: number;
  /** The flight's speed upward. */
  launchZ: number;
  /** What it counts against the juggle limit on a falling or lying victim. */
  juggle: number;
  /** Whether a `reversal` sends a projectile back. */
  reflect: boolean;
  /**
   * The state that the victim enters, or `undefined` for the base module's usual one. In the attacker's hooks it names a
   * state of the attacker's, which the victim borrows. A knockout ignores it, unless it starts a hold.
   */
  reaction: Target | undefined;
  /** An animation or animation event that the reaction plays in place of its own, if the victim has it. */
  victimAnimation: string | undefined;

  /**
   * Runs a hook after every `dealingHit` and `takingHit`, whatever the outcome has become. That is then certain, and the
   * rest can still be changed. It is for a rule that both counts a hit and changes it, as a guard crush does.
   */
  finally(hook: HitHook): void;
  /** Whether the attack or its hit box has the tag, or a hook has added it. */
  hasTag(tag: string): boolean;
  /** Adds a tag, for the hooks and handlers that follow. */
  addTag(tag: string): void;
  /** One of the author's own numbers from the attack's `data`, or else `fallback` (default 0). */
  get(name: string, fallback?: number): number;
  /** Changes or adds such a number, for this hit alone. */
  set(name: string, value: number): void;
}

/**
 * Reads and changes a hit before it is applied. It sees other actors as they were just before this tick's hits, and
 * cannot change its own state: it sets `hit.reaction`, or leaves that to an `on` handler.
 */
export type HitHook<P extends Payload = Payload> = (self: Self<P>, hit: Hit) => void;

/** The usual rules about hits on a fighter, who is `self`. They come with the base module. */
export interface HitRules {
  isCounter(self: Self): boolean;
  /** Whether it is in a flight that ends lying down. */
  isFalling(self: Self): boolean;
  /** Completes what the attack has filled in, before any hook runs. */
  weigh: HitHook;
  /** Chooses the reaction and the flight, once the damage is done. */
  react: HitHook;
}
