import { type Addon, type AddonOptions, defineAddon } from './addon.js';
import { deepFreeze } from './freeze.js';
import type { HitEffects } from './hit-fields.js';
import type { Amount, Condition } from './self.js';
import { storedOptions } from './spellings.js';
import type { Payload, Target } from './target.js';
import type { Attribute, Stance } from './vocabulary.js';

/** The first and last `stateTime` on which something applies. */
export type TickWindow = readonly [first: number, last: number];

/** A `stateTime`, or the first tick of a frame of the animation, counted from 0. */
export type Moment = number | { readonly frame: number };

interface Timed<P extends Payload> {
  /** Default: the whole state. */
  readonly window?: TickWindow;
  /** The first and last frame of the animation, counted from 0. Default: all of them. */
  readonly frames?: TickWindow;
  /** Applies only while this holds. */
  readonly when?: Condition<P>;
}

/** What a blow and each of its results can say. */
interface Effects extends Readonly<Partial<HitEffects>> {
  /** Ticks for which both stand still. Default 8. */
  readonly hitstop?: number;
  /** Ticks after the hitstop on which the victim cannot act. Default 14. */
  readonly hitstun?: number;
  /** Instead of `hitstun`: how many ticks sooner the attacker can act, hitting on its first active tick. For fighters only. */
  readonly onHit?: number;
  /** An animation or animation event that the reaction plays in place of its own, if the victim has it. */
  readonly victimAnimation?: string;
  /** @deprecated Use `attackerMeter`. */
  readonly meterGain?: number;
}

/** What a blow does to whom it hits. */
interface Blow<P extends Payload> extends Effects {
  /** The health that it takes, before the combo's scaling. */
  readonly damage: Amount<P>;
  /** Sends the victim flying, in pixels per tick away and up. */
  readonly launch?: { readonly x?: number; readonly z: number };
  /**
   * A state of the attacker's that the victim runs, on its own animations and with the combo intact. One of type
   * `hitReceive` leaves it open to further hits; one of type `customHitReceive` is a hold, as in a throw.
   */
  readonly reaction?: Target;
  /** For hit hooks, and for defences that work against some tags only. */
  readonly tags?: readonly string[];
  /** The author's own numbers, which hit hooks read with `hit.get`. */
  readonly data?: Readonly<Record<string, number>>;
  /** Names the attack in events, and for `onlyAfter` and `notAfter`. */
  readonly id?: string;
  /** @deprecated Use `reaction`. */
  readonly victim?: Target;
}

/** What an attack does in one case. What it names takes the place of the attack's own, but for the two extras. */
export interface HitResult extends Effects {
  /** In a block's result, the chip damage. */
  readonly damage?: number;
  /** Adds to the damage. */
  readonly extraDamage?: number;
  /** Adds ticks to the hitstun or blockstun. Default: 2 for a counter hit that gives no `hitstun` or `onHit`. */
  readonly extraStun?: number;
  /** In a block's result, what `hitstun` is in a hit's. */
  readonly blockstun?: number;
  /** In a block's result, what `onHit` is in a hit's. */
  readonly onBlock?: number;
  /** `false` takes the attack's own away. */
  readonly launch?: Blow<Payload>['launch'] | false;
  /** `false` gives the usual reaction. */
  readonly reaction?: Target | false;
  /** @deprecated Use `hitstun` or `blockstun`. */
  readonly stun?: number;
  /** @deprecated Use `onHit` or `onBlock`. */
  readonly advantage?: number;
  /** @deprecated Use `reaction`. */
  readonly victim?: Target | false;
}

/** A hit takes `hit`, the victim's stance, the boxes and `counter`, each laid over the one before. */
export interface HitResults {
  /** Any hit. */
  readonly hit?: HitResult;
  /** A hit on an airborne victim. */
  readonly air?: HitResult;
  /** A hit on a crouching victim. */
  readonly crouching?: HitResult;
  /** A hit on a lying victim. The attack needs `hitsLying`. */
  readonly lying?: HitResult;
  /** By the tag of the hit box, such as a sweet spot, and then of the hurt box. */
  readonly boxes?: Readonly<Record<string, HitResult>>;
  /** A hit on a victim in an attack state. */
  readonly counter?: HitResult;
  /** A block. It takes nothing from the other cases. */
  readonly block?: HitResult;
  /** Laid over `block` for an airborne victim. */
  readonly airBlock?: HitResult;
}

export const RESULT_CASES = ['hit', 'air', 'crouching', 'lying', 'counter', 'block', 'airBlock'] as const;

/** An attack's results by their paths, such as `results.air`. It skips what is malformed. */
export function resultsOf({ results }: AttackOptions): [string, HitResult][] {
  const cases = RESULT_CASES.map((name): [string, HitResult | undefined] => [name, results?.[name]]);
  const boxes = Object.entries(results?.boxes ?? {}).map(([tag, result]): [string, HitResult] => [
    `boxes.${tag}`,
    result,
  ]);
  return [...cases, ...boxes].flatMap(([path, result]) => (result ? [[`results.${path}`, result]] : []));
}

export const GUARD_HEIGHTS = ['mid', 'high', 'low', 'unblockable'] as const;

/** The options of `attack`. Only `damage` is required. */
export interface AttackOptions<P extends Payload = Payload> extends Blow<P>, Timed<P> {
  /** `high` must be guarded standing, `low` crouching. Default `mid`. */
  readonly guard?: (typeof GUARD_HEIGHTS)[number];
  /** Whether it can be guarded in the air. Default false. */
  readonly airGuard?: boolean;
  /** Damage when blocked. It can knock out. Default 0. */
  readonly chip?: number;
  /** Ticks after the hitstop on which a victim who guards cannot act. Default 10. */
  readonly blockstun?: number;
  /** Instead of `blockstun`, like `onHit`. */
  readonly onBlock?: number;
  /** Shorthand for `results.counter`. Its `damage` and `stun` are that result's `extraDamage` and `extraStun`. */
  readonly counter?: {
    /** @deprecated Use `results.counter.extraDamage`. */
    readonly damage?: number;
    /** @deprecated Use `results.counter.extraStun`. */
    readonly stun?: number;
    readonly knockdown?: boolean;
  };
  /** What it does differently on a hit, a block, a counter hit, a stance or a tagged box. */
  readonly results?: HitResults;
  /** The attacker's next state when its `reaction` takes hold. It must be of type `attack`. Default: it stays. */
  readonly to?: Target;
  /** It goes on with the hit of the state before, and so passes over whomever that one has struck. */
  readonly sameHit?: boolean;
  /** Default 1. Each lands once on each victim. */
  readonly hits?: number;
  /** Unfrozen ticks from one hit to the next. Default 4. */
  readonly delay?: number;
  /** Each hit lands only on the closest victim. */
  readonly firstTargetOnly?: boolean;
  /** When two attacks hit each other's owner on one tick, the higher lands alone. Default 0. */
  readonly priority?: number;
  /** At equal priority both land (`trade`, default), unless either says `miss`. */
  readonly tie?: 'trade' | 'miss';
  /** It connects only when the last hit of the victim's combo has one of these ids. */
  readonly onlyAfter?: readonly string[];
  /** It never connects when that hit has one of these ids. */
  readonly notAfter?: readonly string[];
  /** What it counts against the juggle limit on a falling or lying victim. Default 1. */
  readonly juggle?: number;
  /** Whether it can hit a victim who is lying down. Default false. */
  readonly hitsLying?: boolean;
  /** Default `projectile` for a projectile, otherwise `strike`. */
  readonly attribute?: 'strike' | 'projectile';
}

/** The options of `grab`. */
export interface GrabOptions<P extends Payload = Payload> extends Timed<P> {
  /** The thrower's next state. It keeps hold while it stays in states of type `attack`. */
  readonly to: Target;
  /** The `customHitReceive` state, of the thrower's own, that the victim runs. It is required. */
  readonly reaction?: Target;
  /** @deprecated Use `reaction`. */
  readonly victim?: Target;
  /** Buttons (default `LP+LK`) that break it within some ticks (default 10), or `false`. */
  readonly break?: false | { readonly input?: string; readonly ticks?: number };
  /** Default `standing` and `crouching`. */
  readonly against?: Stance | readonly Stance[];
  /** As for an attack, against a strike that would trade with it. Default 0. */
  readonly priority?: number;
  /** For hit hooks, and for defences that work against some tags only. */
  readonly tags?: readonly string[];
}

/** The options of `impact`. */
export interface ImpactOptions<P extends Payload = Payload> extends Blow<P> {
  /** With `false` the victim stays held. */
  readonly release?: boolean;
}

/** What a defence works against, and when. */
export interface DefenceOptions<P extends Payload = Payload> extends Timed<P> {
  /** Default: for `invulnerable` everything, for `armor` and `reversal` strikes and projectiles. */
  readonly against?: Attribute | readonly Attribute[];
  /** It works only against attacks, or hit boxes, with one of these tags. */
  readonly tags?: readonly string[];
  /** It covers only the hurt boxes with one of these tags, as in `['head']`. */
  readonly boxes?: readonly string[];
}

/** The options of `armor`. */
export interface ArmorOptions<P extends Payload = Payload> extends DefenceOptions<P> {
  /** How many hits it takes in this state. Default 1. */
  readonly hits?: number;
}

/** The options of `reversal`. */
export interface ReversalOptions<P extends Payload = Payload> extends DefenceOptions<P> {
  /** The defender's next state. Default: it stays. */
  readonly to?: Target;
  /** A `customHitReceive` state in which the defender holds a fighter whom it catches, as in a throw. It needs `to`. */
  readonly reaction?: Target;
  /** @deprecated Use `reaction`. */
  readonly victim?: Target;
  /** Sends a projectile back, on the defender's team. */
  readonly reflect?: boolean;
  /** Ticks for which both stand still. Default 12. */
  readonly hitstop?: number;
}

/** The options of `boxes`. A box is `[x0, z0, x1, z1]`, as a frame's is. */
export interface BoxesOptions<P extends Payload = Payload> extends Timed<P> {
  /** In place of the frame's hit boxes and their tags. */
  readonly hit?: readonly (readonly Amount<P>[])[];
  /** In place of its hurt boxes and their tags. With none, it cannot be hit. */
  readonly hurt?: readonly (readonly Amount<P>[])[];
  /** Sizes the frame's own hit, hurt and reversal boxes about the feet. Several multiply. The sprite's size is a `look`. */
  readonly scale?: Amount<P>;
}

/** `options` are in their stored spelling, and `written` as the author gave them. */
export type CombatRule = { readonly written?: object } & (
  | { readonly type: 'attack'; readonly options: AttackOptions }
  | { readonly type: 'grab'; readonly options: GrabOptions }
  | { readonly type: 'impact'; readonly options: ImpactOptions & Timed<Payload> }
  | { readonly type: 'boxes'; readonly options: BoxesOptions }
  | { readonly type: 'invulnerable'; readonly options: DefenceOptions }
  | { readonly type: 'armor'; readonly options: ArmorOptions }
  | { readonly type: 'reversal'; readonly options: ReversalOptions }
);

function combatAddon<P extends Payload>(type: CombatRule['type'], options: object): Addon<P> {
  // Not enumerable, which keeps it out of fingerprints.
  const combat = Object.defineProperty({ type, options: storedOptions(options) }, 'written', {
    value: deepFreeze(options),
  });
  return defineAddon({ name: type, combat } as AddonOptions<P>);
}

/** Hits whoever the animation's hit boxes touch. A state may have several, each with its own `window`. */
export function attack<P extends Payload = Payload>(options: AttackOptions<P>): Addon<P> {
  return combatAddon('attack', options);
}

/** Takes hold of the closest enemy that the animation's hit boxes touch, unless it is in stun. */
export function grab<P extends Payload = Payload>(options: GrabOptions<P>): Addon<P> {
  return combatAddon('grab', options);
}

/** Hits the held victim on this tick of the state, without boxes, and lets it go. */
export function impact<P extends Payload = Payload>(tick: number, options: ImpactOptions<P>): Addon<P>;
/** The same on a frame of the animation: `impact({ frame: 3 }, …)`. */
export function impact<P extends Payload = Payload>(moment: Moment, options: ImpactOptions<P>): Addon<P>;
export function impact<P extends Payload = Payload>(moment: Moment, options: ImpactOptions<P>): Addon<P> {
  const frame = typeof moment === 'object' ? moment?.frame : undefined;
  const timing = frame === undefined ? { window: [moment, moment] } : { frames: [frame, frame] };
  return combatAddon('impact', { ...options, ...timing });
}

/**
 * Sets or sizes the actor's boxes. Its functions are asked on each unfrozen tick, once everybody has moved. Where several
 * give a kind of box, the last counts. In a module it holds in every state. `isThreatened` sees such a box once it is out.
 */
export function boxes<P extends Payload = Payload>(options: BoxesOptions<P>): Addon<P> {
  return combatAddon('boxes', options);
}

/** Lets attacks pass through. */
export function invulnerable<P extends Payload = Payload>(options: DefenceOptions<P> = {}): Addon<P> {
  return combatAddon('invulnerable', options);
}

/** Takes the damage and the hitstop of some hits, but stays in the state. */
export function armor<P extends Payload = Payload>(options: ArmorOptions<P> = {}): Addon<P> {
  return combatAddon('armor', options);
}

/** Catches attacks that touch the frame's `reversal` boxes, or else its hurt boxes, before they can hit anyone. */
export function reversal<P extends Payload = Payload>(options: ReversalOptions<P> = {}): Addon<P> {
  return combatAddon('reversal', options);
}
