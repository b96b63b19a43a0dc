import type { ControlFlags } from './components.js';
import type { Attachment, Spawnable } from './definitions.js';
import type { Payload, Target } from './target.js';
import type { Variable } from './variable.js';
import type { ActorKind, Deed, Facing, Hindrance, Role, Stance, StateType } from './vocabulary.js';

/** How an attachment starts. */
export interface AttachOptions<Name extends string = string> {
  /** Starting values for its variables, by name. */
  readonly parameters?: { readonly [Key in Name]?: number };
  /** Removes it when the present state of the actor that asks for it ends, or when that actor leaves its `group`. */
  readonly tied?: boolean | 'group';
}

/**
 * A fighter, projectile, object or attachment. A hook sees other actors as they were at the tick's start, and what it
 * does to them is queued until every actor has had its turn. Between ticks, everything takes effect at once.
 */
export interface Actor {
  /** Unique within a match. A fighter's is its index in `match.fighters`. */
  readonly id: number;
  /** What sort of actor it is. */
  readonly kind: ActorKind;
  /** Its definition's name, or its present form's. */
  readonly name: string;
  /** Which of its character's `forms` is on. The first has no name. */
  readonly form: string | undefined;
  /** Which of the game's `styles` it plays in, if the game has any. */
  readonly style: string | undefined;
  /** 1 to 4, or 0 for what belongs to the stage. */
  readonly team: number;
  /** In a tag match: whether it is on point, assisting or on the bench. */
  readonly role: Role;

  /** The id of its present state. */
  readonly stateId: number;
  /** That state's `name`. */
  readonly stateName: string;
  /** 0 on the state's first tick. Frozen ticks do not count. */
  readonly stateTime: number;
  /**
   * 0 on the first tick in a group, and counting on through its states. In a group's hooks it is that group's, and
   * elsewhere that of the state's innermost. 0 outside all groups.
   */
  readonly groupTime: number;
  /** -1 before the first change. */
  readonly previousStateId: number;
  /** Its state's, unless a component has changed it or a flight has lifted it. */
  readonly stance: Stance;
  /** Its state's type. */
  readonly type: StateType;
  /** Which commands it may use now. */
  readonly control: ControlFlags;
  /** Whether holding back would guard in its state. */
  readonly canGuard: boolean;
  /** It has guarded a hit, and has yet to recover. */
  readonly inBlockstun: boolean;
  /** Its state has said that it cannot defend itself, as when dizzy. */
  readonly helpless: boolean;

  /** Where its feet are, in pixels to the right of the stage's centre. */
  readonly x: number;
  /** The height of its feet above the ground. */
  readonly z: number;
  /** Its speed along X in pixels per tick, positive to the right. It counts all movement, pushback and impulses. */
  readonly vx: number;
  /** Its speed along Z, positive upward, before the next tick's gravity. */
  readonly vz: number;
  /** 1 when it faces right, and -1 when it faces left. */
  readonly facing: Facing;
  /** On the ground, or on top of an object. */
  readonly grounded: boolean;

  /** The name of the animation that plays. */
  readonly animation: string;
  /** 0 on the animation's first tick. */
  readonly animationTime: number;
  /** Ticks until the animation has played through once, counting this one. */
  readonly animationLeft: number;
  /** The frame that shows, counted from 0. */
  readonly animationFrame: number;
  /** 0 on that frame's first tick. */
  readonly frameTime: number;

  /** For a projectile, the durability left. */
  readonly health: number;
  /** The health that it starts with. */
  readonly maxHealth: number;
  /** From 0 to its character's `maxMeter`. */
  readonly meter: number;
  /** This state's attack has hit or been blocked. */
  readonly moveContact: boolean;
  /** This state's attack has hit. */
  readonly moveHit: boolean;
  /** This state's attack has been blocked. */
  readonly moveBlocked: boolean;
  /** The ticks for which a hit still freezes it. */
  readonly hitstop: number;
  /** The ticks of hitstun or blockstun that it has left. */
  readonly stun: number;
  /** How fast its time runs: 1, unless `slow` or `hasten` has changed it. */
  readonly timeScale: number;
  /** The hits of the combo that it is taking now; 0 once it has recovered. */
  readonly comboHits: number;
  /** The damage of that combo. */
  readonly comboDamage: number;

  /** The closest enemy on point, a living one if there is any. */
  readonly enemy: Actor | undefined;

  /**
   * Why it cannot do this now, or `undefined` if it can. Between ticks, that is as the next one begins. A cancel may
   * still get it out of a state in which it is `busy`.
   */
  whyNot(deed: Deed): Hindrance | undefined;
  /** Whether its state, or a group around it, has the tag. */
  hasTag(tag: string): boolean;
  /** A variable's value. The actor's definition must list the variable, unless it is a team's or the match's. */
  get(variable: Variable): number;
  /** Whether such an attachment is on it, or whether it has such a variable. */
  has(attachment: Attachment | Variable): boolean;
  /** Whether its definition has this state. An id or a name asks for any state so called, and a definition for that very one. */
  hasState(target: Target): boolean;
  /** How many such projectiles or objects it owns. */
  count(definition: Spawnable): number;
  /** The oldest such attachment on it, or projectile or object that it owns, to read its state and variables. */
  find(definition: Attachment | Spawnable): Actor | undefined;
  /**
   * Whether an enemy's attack has a hit box within `pixels` of its pushbox along X, out now or due within `ticks`
   * (default: at any time before the attack's animation ends).
   */
  isThreatened(pixels: number, ticks?: number): boolean;
  /** The pixels from its pushbox to the edge of the picture or of the stage, to the right (1) or the left (-1). */
  distanceToWall(direction: Facing): number;

  /**
   * Enters a state whatever its `canEnter` says. On `self`, this happens as soon as the hook returns. An id or a name
   * means the actor's own state. Given the definition of one of the caller's states, another fighter borrows that.
   */
  changeState(target: Target, payload?: Payload): void;
  /**
   * Turns a fighter into one of its character's `forms`, or with `undefined` into the first. Its share of health, its meter,
   * variables, attachments, projectiles and any hold stay. The running state plays on, and leads to states of the new form.
   */
  setForm(form: string | undefined): void;
  /**
   * Raises a named event for the `on` handlers of its state, groups, modules and attachments. A hook gets the sender and the
   * numbers, and a state gets the numbers as its payload.
   */
  signal(name: string, numbers?: Payload): void;
  /** Adds to a variable. What several actors add on one tick all counts. */
  add(variable: Variable, amount: number): void;
  /** Takes health away without a reaction. With `lethal: false` it leaves at least 1. */
  damage(amount: number, options?: { readonly lethal?: boolean }): void;
  /** Gives health back, unless it has none left. */
  heal(amount: number): void;
  /** A negative amount takes meter away. */
  addMeter(amount: number): void;
  /**
   * Shoves it, in pixels per tick to the right and upward. Along X the shove loses the share `drag` (from 0.01; default 0.15) after
   * each tick, whatever states follow. Upward, it makes whoever stands or falls fly under gravity.
   */
  impulse(x: number, z?: number, drag?: number): void;
  /**
   * Moves it by some pixels to the right and upward, also in hitstop, and leaves its speed alone. Like `setPosition`, it
   * stops at the stage's walls and the floor only. What is bound or attached stays.
   */
  shift(x: number, z?: number): void;
  /**
   * For the next `ticks` ticks its time runs at `rate`, from 0 (frozen) to 1: its state, animation, movement and stun, and
   * its attachments. The slowest of several counts, and each ends at its own time; a fifth at once joins the one that
   * ends nearest to it. A rate of 1 ends them.
   */
  slow(rate: number, ticks: number): void;
  /**
   * The same from 1 to 4. It runs whole ticks while the others wait, so no hit box is skipped, and its hitstop is no
   * shorter. The fastest of several counts, times the slowest `slow`.
   */
  hasten(rate: number, ticks: number): void;
  /** For the next `ticks` ticks, a super freeze does not stop it. */
  ignoreFreeze(ticks: number): void;
  /** Puts an attachment on it. The definition must be listed in some `uses`. */
  attach<Name extends string>(attachment: Attachment<Name>, options?: AttachOptions<NoInfer<Name>>): void;
  /** Removes every attachment of this type. */
  detach(attachment: Attachment): void;
}
