import type { Actor } from '../../define/actor.js';
import { type Addon, defineAddon, type StateInfo } from '../../define/addon.js';
import type { TickWindow } from '../../define/combat.js';
import type { Self } from '../../define/self.js';
import type { Payload } from '../../define/target.js';
import { window } from '../../define/validate/combat.js';
import {
  callable,
  checkOptions,
  listOf,
  membersOf,
  oneOf,
  orType,
  shape,
  whole,
} from '../../define/validate/schema.js';

const OCCASIONS = {
  contact: (self: Actor) => self.moveContact,
  hit: (self: Actor) => self.moveHit,
  block: (self: Actor) => self.moveBlocked,
  whiff: (self: Actor) => !self.moveContact,
  always: () => true,
};

/** The options of `cancel`. */
export interface CancelOptions {
  /** The tags, ids or definitions of the states that commands may lead to. */
  readonly into: readonly (string | number | { readonly id: number })[];
  /** Default `contact`: on hit or block. */
  readonly on?: keyof typeof OCCASIONS;
  /** Default: the whole state. */
  readonly window?: TickWindow;
  /** The first and last frame of the animation, counted from 0. Default: all of them. */
  readonly frames?: TickWindow;
  /** A further condition, given the state that the command leads to. */
  readonly when?: (self: Self, state: StateInfo) => boolean;
}

const valid = shape(
  {
    into: listOf(orType('string', whole()), 1),
    on: oneOf(Object.keys(OCCASIONS)),
    window,
    frames: window,
    when: callable,
  },
  ['into'],
);

/** Lets some commands fire without control. */
export function cancel<P extends Payload = Payload>(options: CancelOptions): Addon<P> {
  const { on = 'contact', frames, when } = options;
  const into = membersOf(options.into).map((each) => (typeof each === 'object' ? each?.id : each));
  const isOccasion = OCCASIONS[on];
  return defineAddon({
    name: 'cancel',
    // Copies, as a definition is frozen, and frozen lists are slow to read.
    settings: { ...options, into: [...into] },
    cancelsInto: [...into],
    check: checkOptions(valid, { ...options, into }),
    allows: (self, state) => {
      if (!isOccasion(self)) return false;
      if (options.window && (self.stateTime < options.window[0] || self.stateTime > options.window[1])) return false;
      if (frames && (self.animationFrame < frames[0] || self.animationFrame > frames[1])) return false;
      for (let i = 0; i < into.length; i++) {
        const wanted = into[i];
        if (typeof wanted === 'string' ? state.hasTag(wanted) : wanted === state.id) return when?.(self, state) ?? true;
      }
      return false;
    },
  });
}
