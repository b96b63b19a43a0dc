import type { CombatRule } from './combat.js';
import type { Components } from './components.js';
import type { Attachment, Spawnable } from './definitions.js';
import { deepFreeze } from './freeze.js';
import type { Condition, Hook, Self } from './self.js';
import type { Payload, Target } from './target.js';
import type { Variable } from './variable.js';

/** What hooks refer to while the match runs. Declaring it lets it be validated and saved. */
export type Usable<P extends Payload = Payload> = Components<P> | Spawnable | Attachment | Variable;

/** A state that a command leads to. */
export interface StateInfo {
  readonly id: number;
  readonly name: string;
  hasTag(tag: string): boolean;
}

/** The state that an addon is being validated in. */
export interface AddonCheck {
  /** The state's ticks run at multiples of this: 1, except in an attachment with `every`. */
  readonly every: number;
  /** How many frames the state's animation has, where it names one and keeps it. */
  readonly frames?: number;
  /** Refuses the character, with this cause. */
  error(message: string): void;
  /** Adds a warning to the character. */
  warn(message: string): void;
}

/** What an addon does, and what it declares. */
export interface AddonOptions<P extends Payload = Payload> {
  /** Shown in errors, graphs and the causes of state changes. */
  readonly name: string;
  /** Its arguments, as plain data. They become part of the content's fingerprint. */
  readonly settings?: unknown;
  /** The states that it can change to. They are validated, and appear in the graph. */
  readonly targets?: readonly Target[];
  /** The tags and ids that `allows` can accept, for the graph. */
  readonly cancelsInto?: readonly (string | number)[];
  /** Its variables, and what it spawns, attaches or applies. */
  readonly uses?: readonly Usable<P>[];
  /** Addons that come with it, and run before it. */
  readonly addons?: readonly Addon<P>[];
  /** Runs when the character is defined. */
  readonly check?: (report: AddonCheck) => void;
  /** Adds to the state's own `canEnter`. */
  readonly canEnter?: Condition;
  /** After all the state's components have applied. */
  readonly start?: Hook<P>;
  /** Runs on each unfrozen tick of the state. */
  readonly tick?: Hook<P>;
  /** Runs on every way out of the state. */
  readonly stop?: Hook<P>;
  /** Lets a command to this state fire without control. */
  readonly allows?: (self: Self<P>, state: StateInfo) => boolean;
  /** In how many ticks it ends the state or returns control. Stun given as advantage is derived from this. */
  readonly ticksLeft?: (self: Self<P>) => number;
}

/**
 * Behaviour while a state runs. It cannot be called: the signature makes TypeScript infer a state's payload before it
 * checks the state's addons, so that their hooks get typed payloads.
 */
export type Addon<P extends Payload = Payload> = {
  (uncallable: never, self: Self<P>): void;
  readonly kind: 'addon';
  readonly name: string;
};

/** What an `Addon` really is. */
export interface AddonData extends AddonOptions {
  readonly kind: 'addon';
  /** For the hit phase. */
  readonly combat?: CombatRule;
}

/** Makes an addon. It keeps nothing itself: what it must remember goes in a variable listed in `uses`. */
export function defineAddon<P extends Payload = Payload>(options: AddonOptions<P>): Addon<P> {
  return deepFreeze({ ...options, kind: 'addon' }) as unknown as Addon<P>;
}

/** The addons of a list with those that come with them, in running order. */
export function flattenAddons(addons: readonly Addon[] = []): AddonData[] {
  return (addons as readonly AddonData[]).flatMap((addon) => [...flattenAddons(addon.addons), addon]);
}
