import type { Actor, AttachOptions } from './actor.js';
import type { Look } from './animation.js';
import type { Components } from './components.js';
import type { Spawnable } from './definitions.js';
import type { Timings } from './game.js';
import type { Hit } from './hit.js';
import type { CombatSettings } from './settings.js';
import type { Payload, Target } from './target.js';
import type { Variable } from './variable.js';
import type { Role, Round, RoundPhase, TEAM_MODES } from './vocabulary.js';

/** Hooks must be pure: all that they remember goes through `self`. */
export type Hook<P extends Payload = Payload> = (self: Self<P>) => void;
/** A question that changes nothing. It may be asked more than once in a tick. */
export type Condition<P extends Payload = Payload> = (self: Self<P>) => boolean;
/** A number, or a way to work it out when it is needed. */
export type Amount<P extends Payload = Payload> = number | ((self: Self<P>) => number);

/** `refused` by `canEnter` or a cost; `ignored` by `reenter`; `disabled` after repeated errors. */
export type TryResult = 'entered' | 'refused' | 'ignored' | 'disabled';

/** A point on an actor: `x` forward and `z` up from its feet, or from a socket of its animation. */
export interface Offset {
  readonly x?: number;
  readonly z?: number;
  readonly socket?: string;
}

/** Where and how a projectile or object starts. */
export interface SpawnOptions<Name extends string = string> extends Offset, AttachOptions<Name> {
  /** Makes it face the other way. */
  readonly backward?: boolean;
}

/** With `tied: 'group'` it lasts until the actor leaves the group, and not only to the end of the state. */
export interface Lasting {
  readonly tied?: 'group';
}

export interface BindOptions extends Offset {
  /** Default: until the state ends. */
  readonly ticks?: number;
}

/** The match as a hook sees it. */
export interface MatchView {
  /** The number of ticks that have begun. */
  readonly frame: number;
  /** In team order. */
  readonly fighters: readonly Actor[];
  /**
   * Every fighter, projectile, object and attachment. In a hook they are as at the tick's start, in an order that favours
   * no side, and the list is valid until the hook returns.
   */
  readonly actors: readonly Actor[];
  /** Whether partners fight at once, tag each other in, or take turns from round to round. */
  readonly teamMode: (typeof TEAM_MODES)[number];
  /** From 1 to 4. */
  readonly teamCount: number;
  /** The phase, the timer and the score. */
  readonly round: Round;
  /** In pixels. The walls are half of it from the centre. */
  readonly stageWidth: number;
  /** The centre of the picture. */
  readonly cameraX: number;
  /** The width of the picture, in pixels. */
  readonly cameraWidth: number;
}

/** What a fighter starts the next round with. */
export interface Carried {
  /** Default: all of it. With 0 the fighter is out, and the next of its team who has any is on point. */
  readonly health?: number;
  /** Default: what it has. */
  readonly meter?: number;
}

/** What round rules can do to a match. */
export interface Referee {
  /** Entering `fight` raises `roundStart` on every actor, and leaving it `roundEnd`. */
  setPhase(phase: RoundPhase): void;
  /** Sets the ticks left, which count down in phase `fight`; -1 for no timer. */
  setTimer(ticks: number): void;
  /** 0 for none or a draw. The HUD announces a `reason` in place of "K.O.". */
  setWinner(team: number, reason?: string): void;
  /** Sets how many rounds win the match, for the HUD. */
  setWinsNeeded(wins: number): void;
  /** Gives a team a round. */
  addWin(team: number): void;
  /** Clears the stage and restores the fighters, except for their meter and what `carry` gives for each. */
  nextRound(carry?: (fighter: Actor) => Carried | undefined): void;
  /** In phase `intro`: whether a fighter's intro is over, or is itself waiting for the phase to change. */
  isReady(fighter: Actor): boolean;
}

/** How the last hit that a fighter took asks it to fall. */
export interface LastHit {
  readonly wallBounce: boolean;
  readonly groundBounce: boolean;
}

/** The actor whose hook is running. What it does to itself takes effect at once. */
export interface Self<P extends Payload = Payload> extends Actor {
  /** The numbers that its state was given. */
  readonly payload: P;
  /** The fighters, the round and the camera. */
  readonly match: MatchView;
  /** The match's damage scaling and juggle limit. */
  readonly combat: CombatSettings;
  /** How long the base module's states last in its game. */
  readonly timings: Timings;
  /** Only for round rules. */
  readonly referee: Referee;

  /** Who spawned or attached it. For a reflected projectile, who reflected it. */
  readonly owner: Actor | undefined;
  /** Who spawned it, also after a reflection has given it another owner. */
  readonly caster: Actor | undefined;
  /** The fighter behind the last hit that this one took or guarded in this round. */
  readonly attacker: Actor | undefined;
  /** The hit as it was applied: in the handlers that it raises, and on the first tick of the reaction to it. */
  readonly hit: Readonly<Hit> | undefined;
  /** Whom an attachment is on. For any other actor, itself. */
  readonly host: Actor;
  /** Who holds it in a throw. */
  readonly holder: Actor | undefined;
  /** Whom it holds in a throw. */
  readonly held: Actor | undefined;
  /** In a `hitLanded` or `hitBlocked` handler: whom the attack touched. */
  readonly struck: Actor | undefined;
  /** In a tag match: for the fighter on point, the next living one on the bench; for the others, the one on point. */
  readonly partner: Actor | undefined;
  /** Pixels to `enemy` along X, centre to centre; `Infinity` without one. */
  readonly distance: number;
  /** Whether it faces away from `enemy`. */
  readonly enemyBehind: boolean;
  /** Whether the last hit that it took asks for a bounce. */
  readonly lastHit: LastHit;

  /** The numpad digit of its player's stick: 6 is forward. */
  readonly stick: number;
  /** The `Input` bit of `forward`, of `back`, or of a button by the game's name for it: `self.holds(self.input('A'))`. */
  input(name: string): number;
  /** Whether any of these `Input` bits is down. */
  holds(buttons: number): boolean;
  /** Whether any of them went down on this tick, or while the fighter was frozen just before it. */
  pressed(buttons: number): boolean;
  /** How long a button or a direction has been down, 1 on the tick of the press; on the tick of its release, how long it was. */
  heldTicks(button: number): number;
  /** Ticks since any of these `Input` bits last went down, frozen ones included: 0 on the tick itself, `Infinity` if never. */
  sincePressed(buttons: number): number;
  /** In how many ticks a frame of the animation first shows. It is negative once that is past. */
  ticksUntilFrame(frame: number): number;

  /** Whether the edges of the picture stop it. It returns to the definition's value on each state change, as do the next three. */
  screenBound: boolean;
  /** Whether the stage's walls stop it. */
  stageBound: boolean;
  /** Whether the camera follows it. */
  movesCamera: boolean;
  /** Whether it pushes enemies and is pushed by them. */
  pushable: boolean;
  /**
   * While this is set it cannot guard, and cannot break a throw that catches it. It ends with the state, which
   * then stays out of the history.
   */
  helpless: boolean;

  /**
   * Changes one of its variables. Values are kept to thousandths, within ±2,000,000. Others see a change to a variable of
   * the team or the match once every actor has had its turn; of several values set at once, the greatest stays.
   */
  set(variable: Variable, value: number): void;
  /** From 0 up to but not including 1, from the actor's own seeded stream. */
  random(): number;

  /** Applies components now. Ones with callbacks or `contact` must be listed in the state's `uses`. */
  apply(components: Components<P>): void;
  /** Teleports it. Without `z` it keeps its height. */
  setPosition(x: number, z?: number): void;
  /**
   * Replaces all movement on an axis with a steady speed, in pixels per tick to the right and upward. `undefined` leaves
   * the axis alone. In the air it lasts until landing, and on the ground until the state ends. Gravity goes on.
   */
  setVelocity(x: number | undefined, z?: number): void;
  /** Adds a steady speed to whatever runs. */
  addVelocity(x: number, z?: number): void;
  /** Multiplies the speed on each axis. A timeline on that axis becomes a steady speed. */
  multiplyVelocity(x: number, z?: number): void;
  /** Like the `look` component, for values that change from tick to tick. */
  setLook(look: Look): void;
  /** Makes it face the other way. Movement that runs keeps its direction. */
  turn(): void;
  /** Turns it toward `enemy`. */
  faceEnemy(): void;
  /** Follows its holder, or else its owner, until the state ends. */
  bind(options?: BindOptions): void;
  /** Ends a bind early. */
  unbind(): void;
  /** For states that replace the base module's tag states. Keeping one of each team on point is up to them. */
  setRole(role: Role): void;

  /** Like `changeState`, but respects `canEnter` and costs. */
  tryState(target: Target, payload?: Payload): TryResult;
  /**
   * Like `tryState`, for a state of another fighter's, which it borrows with that fighter's animations, art and boxes. It is
   * `refused` if the other has no such state now. It gets its own copy of any variable that the state uses.
   */
  copyState(owner: Actor, target: Target, payload?: Payload): TryResult;
  /** The ids of the states before this one, the latest first. */
  history(): number[];
  /** Returns to the latest `returnable` state of the history, with its payload, and forgets what came since. False if there is none. */
  back(): boolean;
  /** Like `back`, to the latest visit to this state. */
  backTo(target: Target): boolean;
  /** Interrupts this state; `popState` resumes it where it was. A hit, or a return to neutral, ends it instead. */
  pushState(target: Target, payload?: Payload): void;
  /** Ends this state and resumes the interrupted one. False if there is none. */
  popState(): boolean;
  /** Follows the shortest route of declared transitions, each state playing out; goes directly where there is none. */
  travel(target: Target): void;
  /** Raises a signal on itself after some unfrozen ticks, unless the state has ended. */
  delay(ticks: number, signal: string, options?: Lasting): void;

  /** The definition must be listed in some `uses`. It appears once every actor has had its turn. */
  spawn<Name extends string>(definition: Spawnable<Name>, options?: SpawnOptions<NoInfer<Name>>): void;
  /** Ends a projectile, object or attachment with this tick. */
  remove(): void;

  /** Stops every actor for some ticks, from the next one on, except those that `ignoreFreeze`. */
  superFreeze(ticks: number): void;
  /** Plays a built-in or declared sound. */
  sound(name: string): void;
  /** Shows a built-in or declared spark. */
  spark(name: string, at?: Offset): void;
  /** Shakes the picture. */
  shake(pixels: number): void;
  /** Flashes the picture in a `#rrggbb` colour. */
  flash(color: string, ticks: number): void;
  /** Starts `afterImage`, or loops the sound with this name, until the state ends. */
  startEffect(name: string, options?: Lasting): void;
  /** Ends such an effect early. */
  stopEffect(name: string): void;
}
