import type { Actor } from './actor.js';
import type { Addon, StateInfo, Usable } from './addon.js';
import type { Components } from './components.js';
import type { Cost } from './cost.js';
import { deepFreeze } from './freeze.js';
import type { Gauge } from './gauge.js';
import type { Hint } from './hint.js';
import type { Hit, HitHook } from './hit.js';
import type { Media } from './media.js';
import type { Condition, Hook, MatchView, Self } from './self.js';
import { type Payload, referTo, type StateReference, type Target } from './target.js';
import type { Variable } from './variable.js';
import type { Stance, StateType } from './vocabulary.js';

export const NEEDS = ['ability', 'movement', 'moveContact', 'nothing'] as const;

/** An input, and the state that it leads to. */
export interface Command {
  /** Numpad notation: `236P`, `[4]6P`, `66`, `LP+LK`, `360P`, `[2]` (hold), `]HP[` (release). */
  readonly input: string;
  /** The state to enter. */
  readonly to: Target;
  /** Default `standing`; in a state's or group's `commands`, any. An input with a down direction also works crouching. */
  readonly stance?: Stance | readonly Stance[];
  /** A control flag, a connected attack, or nothing. Default `ability`; in a state's own `commands`, `nothing`. */
  readonly needs?: (typeof NEEDS)[number];
  /** A further condition. */
  readonly when?: Condition;
}

/**
 * Asked about each command that is about to fire, with the state that it leads to. `false` forbids it, a state, its name or
 * `{ id }` leads there instead, and `true` or nothing lets it be. It must change nothing, as it may be asked more than once in a tick.
 */
export type CommandFilter = (self: Self, state: StateInfo) => Exclude<Target, number> | boolean | undefined;

/** `hitBlocked` is raised on the attacker, `guarded` on the defender. */
export const BUILT_IN_SIGNALS = [
  'hitLanded',
  'hitTaken',
  'hitBlocked',
  'guarded',
  'landed',
  'roundStart',
  'roundEnd',
] as const;

/** Runs on a named event. The engine's own events have no sender and no numbers. */
export type Handler<P extends Payload = Payload> = (self: Self<P>, sender: Actor | undefined, numbers: Payload) => void;

/** For each named event, a state to enter or a hook to run. A change made on `hitTaken` replaces the hit reaction. */
export type Handlers<P extends Payload = Payload> = {
  readonly [Name in (typeof BUILT_IN_SIGNALS)[number] | (string & {})]?: Target | Handler<P>;
};

interface Identity {
  /** Identifies the state. */
  readonly id: number;
  /** A label, and the last part of its qualified name. */
  readonly name?: string;
  /** Says that replacing an earlier module's state of this id is intended. */
  readonly override?: boolean;
  /** Names for `cancel` and `hasTag`. A state has its groups' tags too. */
  readonly tags?: readonly string[];
  /** Commands and `tryState` enter only if it holds. */
  readonly canEnter?: Condition;
}

/** The options of `defineState`. `P` is the type of its payload. */
export interface StateOptions<P extends Payload = Payload> extends Identity {
  /** Default `standing`. */
  readonly stance?: Stance;
  /** Default `nonAttack`. */
  readonly type?: StateType;
  /** Turns to the closest enemy on entry, before components apply. */
  readonly faceEnemy?: boolean;
  /** Keeps `moveContact` from the state before. */
  readonly moveContactPersist?: boolean;
  /** Whether holding back guards. Default: a `nonAttack` state whose `control` component gives a flag. */
  readonly canGuard?: boolean;
  /**
   * Makes it one of the states of a fighter who is free on the ground, like idle and walking: the stick decides between
   * standing and crouching commands, and a fighter who is airborne or knocked out goes where it belongs instead.
   */
  readonly neutral?: boolean;
  /** Meter that a command needs, and that entering takes. */
  readonly meterCost?: number;
  /** The same for variables. A forced change takes what there is, and a chord that replaces the move gives it back. */
  readonly cost?: readonly Cost[];
  /** What entering it from itself does. Default `restart`. */
  readonly reenter?: 'restart' | 'ignore';
  /** With `false`, `back` and `backTo` pass over it. Default: true, except for a reaction or a round's pose. */
  readonly returnable?: boolean;
  /** A fighter who borrows it plays its owner's animations, with their art and boxes, and not its own of those names. */
  readonly lendsAnimations?: boolean;
  /** The numbers that it can be given, with their defaults. */
  readonly payload?: P;
  /** Its starting values, applied once on entry. */
  readonly components?: Components<NoInfer<P>>;
  /** What it does while it runs, in order. They start after all components have applied. */
  readonly addons?: readonly Addon<NoInfer<P>>[];
  /** Follow-ups: commands that work only in this state. */
  readonly commands?: readonly Command[];
  /** The states that its hooks change to. They are validated, and appear in the graph. */
  readonly targets?: readonly Target[];
  /** What its hooks spawn, attach or apply, and its own variables. */
  readonly uses?: readonly Usable<NoInfer<P>>[];
  /** What it does on named events. */
  readonly on?: Handlers<NoInfer<P>>;
  /** Runs on entry, after the addons have started. */
  readonly onEnter?: Hook<NoInfer<P>>;
  /** Runs on each unfrozen tick, after the addons. */
  readonly onTick?: Hook<NoInfer<P>>;
  /** Runs on every way out, hits included. It cannot change state. */
  readonly onExit?: Hook<NoInfer<P>>;
  /** Reads and changes each hit that it is about to deal. */
  readonly dealingHit?: HitHook<NoInfer<P>>;
  /** Reads and changes each hit that it is about to take, after the attacker's hooks. */
  readonly takingHit?: HitHook<NoInfer<P>>;
  /** Runs where its attack's hit box touches an enemy attack's, which is `hit`: a `miss`, unless it makes that a `reversal`. */
  readonly meetingHit?: HitHook<NoInfer<P>>;
}

/** What `defineState` makes. */
export interface State<P extends Payload = Payload> extends StateOptions<P> {
  readonly kind: 'state';
  /** This state as a target that carries a payload. */
  with(payload: Partial<P>): StateReference;
}

/** Defines a state. It is validated with the character that it becomes part of. */
export function defineState<P extends Payload = Record<never, number>>(options: StateOptions<P>): State<P> {
  const carrying = (payload: Partial<P>): StateReference => referTo(state, payload as Payload);
  const state: State<P> = deepFreeze({ ...options, kind: 'state', with: carrying });
  return state;
}

/** The options of `defineSelector`. */
export interface SelectorOptions extends Identity {
  /** The first whose condition holds is taken. */
  readonly branches: readonly { readonly when: Condition; readonly to: Target }[];
  /** Where it leads when no branch is taken. */
  readonly otherwise: Target;
}

/** What `defineSelector` makes. */
export interface Selector extends SelectorOptions {
  readonly kind: 'selector';
}

/** Defines a state that takes no time and leads on to another. A payload passes through it. */
export function defineSelector(options: SelectorOptions): Selector {
  return deepFreeze({ ...options, kind: 'selector' });
}

/** A state, selector or group. */
export interface Member {
  readonly kind: 'state' | 'selector' | 'group';
}

interface Container {
  /** Shown in errors, and part of its states' qualified names. */
  readonly name: string;
  /** States, selectors and groups. */
  readonly states?: readonly Member[];
  /** The inputs that lead to states. */
  readonly commands?: readonly Command[];
  /** The states that its hooks change to. They are validated, and appear in the graph. */
  readonly targets?: readonly Target[];
  /** What its hooks spawn, attach or apply. */
  readonly uses?: readonly Usable[];
  /** What it does on named events. */
  readonly on?: Handlers;
  /** Reads and changes each hit that it is about to deal. */
  readonly dealingHit?: HitHook;
  /** Reads and changes each hit that it is about to take, after the attacker's hooks. */
  readonly takingHit?: HitHook;
  /** Runs where its attack's hit box touches an enemy attack's, which is `hit`: a `miss`, unless it makes that a `reversal`. */
  readonly meetingHit?: HitHook;
}

/** The options of `defineGroup`. */
export interface GroupOptions extends Container {
  readonly states: readonly Member[];
  /** All its states have these. */
  readonly tags?: readonly string[];
  /** For states that give none of their own. */
  readonly stance?: Stance;
  /** For states that give none of their own. */
  readonly type?: StateType;
  /** For states that have no component of that kind. `contact` is merged surface by surface. */
  readonly components?: Components;
  /** Run in each of its states, before the state's own. */
  readonly addons?: readonly Addon[];
  /** Where the group as a target leads. Default: its first state. */
  readonly initial?: Target;
  /** The group as a target leads to the state that it was last in, with the payload that it had. */
  readonly resume?: boolean;
  /** Commands and `tryState` come in from outside only if it holds. */
  readonly canEnter?: Condition;
  /** Runs when the actor comes in from a state outside it. */
  readonly onEnter?: Hook;
  /** Runs once on each unfrozen tick, after the state has had its turn. */
  readonly onTick?: Hook;
  /** Runs when the actor leaves for a state outside it. */
  readonly onExit?: Hook;
}

/** What `defineGroup` makes. */
export interface Group extends GroupOptions {
  readonly kind: 'group';
}

/** Defines a parent of states and other groups, which share its addons, commands and hooks. */
export function defineGroup(options: GroupOptions): Group {
  return deepFreeze({ ...options, kind: 'group' });
}

/** Its `commands` and `on` handlers work in every state of the character. */
export interface ModuleOptions extends Container {
  /** The numbers that its hooks remember, one set for each fighter. */
  readonly variables?: readonly Variable[];
  /** Variables that the HUD and the lab show. */
  readonly gauges?: readonly Gauge[];
  /** What its inputs are good for. */
  readonly hints?: readonly Hint[];
  /** They run in every state of the character, before the state's own. */
  readonly addons?: readonly Addon[];
  /** The options that it was made with, as plain data. They become part of the content's fingerprint. */
  readonly settings?: unknown;
  /** Reads each hit that the fighter has taken, guarded or armoured, after its damage and before any handler. */
  readonly tookHit?: (self: Self, hit: Readonly<Hit>) => void;
  /** The same for each hit that the fighter has dealt, those of its projectiles, objects and attachments included. */
  readonly dealtHit?: (self: Self, hit: Readonly<Hit>) => void;
  /** Runs once on each unfrozen tick, after the state has had its turn. */
  readonly onTick?: Hook;
  /** Forbids or redirects the fighter's commands, those of other modules too. List where it redirects to in `targets`. */
  readonly filterCommand?: CommandFilter;
  /** Runs when the fighters are placed for a round, also in a match without rules. */
  readonly onRoundStart?: Hook;
  /** What must be true of its fighter after every tick, by name. Only `statedef fuzz` asks, and they may only read. */
  readonly invariants?: Readonly<Record<string, (fighter: Actor, match: MatchView) => boolean>>;
  /** Its own sounds, by the names that attacks and hooks use. */
  readonly sounds?: Media['sounds'];
  /** Its own sparks, by name. */
  readonly sparks?: Media['sparks'];
  /** A theme for whoever has the module, played on a stage without music. */
  readonly music?: Media['music'];
}

/** What `defineModule` makes. */
export interface Module extends ModuleOptions {
  readonly kind: 'module';
}

/** Defines a set of states and commands that any character can list. */
export function defineModule(options: ModuleOptions): Module {
  return deepFreeze({ ...options, kind: 'module' });
}
