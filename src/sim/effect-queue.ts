import type { Program } from '../define/compile/program.js';
import { LIMITS } from '../define/limits.js';
import type { Payload, Target } from '../define/target.js';
import type { Entity } from './entity.js';
import type { Contact } from './hits/contact.js';

/** In the order in which they apply. A `wound` cannot knock out; a `relay` is a host's signal for its attachment. */
export const EFFECT = {
  heal: 0,
  wound: 1,
  damage: 2,
  meter: 3,
  impulse: 4,
  shift: 5,
  slow: 6,
  ignoreFreeze: 7,
  form: 8,
  detach: 9,
  create: 10,
  signal: 11,
  relay: 12,
  change: 13,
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
    effect.struck = source?.struck;
    effect.hit = source?.hit;
    return effect;
  }
}
