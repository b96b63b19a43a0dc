import type { Program } from '../define/compile/program.js';
import { LIMITS } from '../define/limits.js';
import type { Payload, Target } from '../define/target.js';
import type { Variable } from '../define/variable.js';
import type { Entity } from './entity.js';
import type { Contact } from './hits/contact.js';

/** In the order in which they apply. A `wound` cannot knock out; a `relay` is a host's signal for its attachment. */
export const EFFECT = {
  set: 0,
  add: 1,
  heal: 2,
  wound: 3,
  damage: 4,
  meter: 5,
  impulse: 6,
  shift: 7,
  slow: 8,
  ignoreFreeze: 9,
  form: 10,
  detach: 11,
  create: 12,
  signal: 13,
  relay: 14,
  change: 15,
} as const;

/** Something that one actor does to another, or a spawn, waiting for the end of the phase. */
export class Effect {
  kind = 0;
  target!: Entity;
  /** Undefined from outside the match. */
  source: Entity | undefined = undefined;
  amount = 0;
  name = '';
  struck: Entity | undefined = undefined;
  hit: Contact | undefined = undefined;
  to: Target = 0;
  payload: Payload | undefined = undefined;
  /** A new actor's starting values. */
  readonly variables: number[] = [];
  program!: Program;
  variable!: Variable;
  /** Where a shared variable lies, until the effect has been applied; otherwise -1. */
  position = -1;
  /** Who sent a signal. */
  sender: Entity | undefined = undefined;
  /** Whose art a new actor uses: see the memory's `skin`. */
  skin = 0;
  x = 0;
  z = 0;
  facing = 1;
  /** The source's visit when it asked. */
  scope = 0;
  tied = false;
}

export class EffectQueue {
  readonly effects: Effect[] = [];
  length = 0;
  /** For each team, and 0 for the stage: how many spawns it asks for in the present batch, and may still make. */
  readonly wanted = new Int32Array(LIMITS.teams + 1);
  readonly allowances = new Int32Array(LIMITS.teams + 1);

  add(kind: number, target: Entity, source: Entity | undefined): Effect {
    if (this.length === this.effects.length) this.effects.push(new Effect());
    const effect = this.effects[this.length++];
    effect.kind = kind;
    effect.target = target;
    effect.source = source;
    effect.sender = effect.payload = undefined;
    effect.struck = source?.struck;
    effect.hit = source?.hit;
    return effect;
  }
}
