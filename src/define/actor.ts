import type { ControlFlags } from './components.js';
import type { Attachment, Spawnable } from './definitions.js';
import type { Payload, Target } from './target.js';
import type { Variable } from './variable.js';
import type { ActorKind, Facing, Role, Stance, StateType } from './vocabulary.js';

/** How an attachment starts. */
export interface AttachOptions<Name extends string = string> {
  /** Starting values for its variables, by name. */
  readonly parameters?: { readonly [Key in Name]?: number };
  /** Removes it when the present state of the actor that asks for it ends. */
  readonly tied?: boolean;
}

/**
 * A fighter, projectile, object or attachment. A hook sees other actors as they were at the tick's start, and what it
 * does to them is queued until every actor has had its turn. Between ticks, everything takes effect at once.
 */
export interface Actor {
  /** Unique within a match. A fighter's is its index in `match.fighters`. */
  readonly id: number;
  readonly kind: ActorKind;
  /** Its definition's name. */
  readonly name: string;
  /** 1 to 4, or 0 for what belongs to the stage. */
  readonly team: number;
  readonly role: Role;

  readonly stateId: number;
  readonly stateName: string;
  /** 0 on the state's first tick. Frozen ticks do not count. */
  readonly stateTime: number;
  /** -1 before the first change. */
  readonly previousStateId: number;
  readonly stance: Stance;
  readonly type: StateType;
  readonly control: ControlFlags;

  readonly x: number;
  readonly z: number;
  readonly facing: Facing;
  /** On the ground, or on top of an object. */
  readonly grounded: boolean;

  readonly animation: string;
  /** 0 on the animation's first tick. */
  readonly animationTime: number;
  /** Ticks until the animation has played through once, counting this one. */
  readonly animationLeft: number;

  /** For a projectile, the durability left. */
  readonly health: number;
  readonly maxHealth: number;
  readonly meter: number;
  /** This state's attack has hit or been blocked. */
  readonly moveContact: boolean;
  readonly moveHit: boolean;
  readonly moveBlocked: boolean;
  /** Ticks left. */
  readonly hitstop: number;
  readonly stun: number;
  /** The combo that it is taking now; 0 once it has recovered. */
  readonly comboHits: number;
  readonly comboDamage: number;

  /** The closest enemy on point, a living one if there is any. */
  readonly enemy: Actor | undefined;

  /** Whether its state, or a group around it, has the tag. */
  hasTag(tag: string): boolean;
  get(variable: Variable): number;
  /** Whether such an attachment is on it. */
  has(attachment: Attachment): boolean;
  /** How many such projectiles or objects it owns. */
  count(definition: Spawnable): number;

  /** Enters a state whatever its `canEnter` says. On `self`, this happens as soon as the hook returns. */
  changeState(target: Target, payload?: Payload): void;
  /** Raises a named event for the `on` handlers of its state, groups, modules and attachments. */
  signal(name: string): void;
  /** Takes health away without a reaction. With `lethal: false` it leaves at least 1. */
  damage(amount: number, options?: { readonly lethal?: boolean }): void;
  /** Gives health back, unless it has none left. */
  heal(amount: number): void;
  /** A negative amount takes meter away. */
  addMeter(amount: number): void;
  attach<Name extends string>(attachment: Attachment<Name>, options?: AttachOptions<NoInfer<Name>>): void;
  /** Removes every attachment of this type. */
  detach(attachment: Attachment): void;
}
