import type { Pattern } from '../../input/pattern.js';
import { MAX_VALUE, toFixed } from '../../math/fixed.js';
import { Interner, nameId } from '../../math/interner.js';
import type { ArmorOptions, AttackOptions, CombatRule, GrabOptions, ReversalOptions, TickWindow } from '../combat.js';
import type { Amount, Condition } from '../self.js';
import type { Target } from '../target.js';
import { type ActorKind, ATTRIBUTES, maskOf, STANCES } from '../vocabulary.js';

export const breakPatterns = new Interner<Pattern>();

export interface Timing {
  readonly first: number;
  readonly last: number;
  readonly when: Condition | undefined;
}

export interface CompiledGrab {
  readonly to: Target;
  readonly victim: Target;
  /** An id of `breakPatterns`, or 0. */
  readonly breakPattern: number;
  readonly breakTicks: number;
  /** A mask over `STANCES`. */
  readonly stances: number;
}

/** An attack, grab or impact with every default filled in. Lengths are thousandths. */
export interface CompiledAttack extends Timing {
  readonly type: 'attack' | 'grab' | 'impact';
  readonly grab: CompiledGrab | undefined;
  readonly release: boolean;
  /** A mask over `ATTRIBUTES`. */
  readonly attribute: number;
  readonly id: string;
  /** The ids as words of the world memory. */
  readonly idWord: number;
  readonly onlyAfter: readonly number[] | undefined;
  readonly notAfter: readonly number[];
  readonly damage: Amount;
  readonly chip: number;
  readonly guard: NonNullable<AttackOptions['guard']>;
  readonly airGuard: boolean;
  readonly hitstop: number;
  readonly hitstun: number;
  readonly blockstun: number;
  readonly onHit: number | undefined;
  readonly onBlock: number | undefined;
  readonly pushback: number;
  readonly launches: boolean;
  readonly launchX: number;
  readonly launchZ: number;
  readonly knockdown: boolean;
  readonly wallBounce: boolean;
  readonly groundBounce: boolean;
  readonly counterDamage: number;
  readonly counterStun: number;
  readonly counterKnockdown: boolean;
  readonly hits: number;
  readonly delay: number;
  readonly firstTargetOnly: boolean;
  readonly priority: number;
  readonly missesOnTie: boolean;
  readonly juggle: number;
  readonly hitsLying: boolean;
  readonly meterGain: number | undefined;
  readonly spark: string | false | undefined;
  readonly sound: string | false | undefined;
  readonly shake: number;
}

export interface CompiledDefence extends Timing {
  readonly type: 'invulnerable' | 'armor' | 'reversal';
  /** A mask over `ATTRIBUTES`. */
  readonly against: number;
  readonly hits: number;
  readonly to: Target | undefined;
  readonly reflect: boolean;
  readonly hitstop: number;
}

type Parse = (input: string) => Pattern;

function timingOf({ window, when }: { readonly window?: TickWindow; readonly when?: Condition }): Timing {
  return { first: window?.[0] ?? 0, last: window?.[1] ?? MAX_VALUE, when };
}

/** One text may mean other buttons in another game. */
const internBreak = (pattern: Pattern): number => breakPatterns.intern(`${pattern.text} ${pattern.buttons}`, pattern);

function compileGrab(options: GrabOptions, parse: Parse): CompiledGrab {
  const escapeBy =
    options.break === false ? undefined : { input: options.break?.input ?? 'LP+LK', ticks: options.break?.ticks ?? 10 };
  return {
    to: options.to,
    victim: options.victim,
    breakPattern: escapeBy ? internBreak(parse(escapeBy.input)) : 0,
    breakTicks: escapeBy?.ticks ?? 0,
    stances: maskOf(STANCES, options.against ?? ['standing', 'crouching']),
  };
}

export function compileAttack(rule: CombatRule, kind: ActorKind, meterCost: number, parse: Parse): CompiledAttack[] {
  if (rule.type !== 'attack' && rule.type !== 'grab' && rule.type !== 'impact') return [];
  const options: AttackOptions = rule.type === 'grab' ? { ...rule.options, damage: 0 } : rule.options;
  const { launch, wallBounce = false, groundBounce = false } = options;
  const strikeOrProjectile = options.attribute ?? (kind === 'projectile' ? 'projectile' : 'strike');
  return [
    {
      type: rule.type,
      ...timingOf(options),
      grab: rule.type === 'grab' ? compileGrab(rule.options, parse) : undefined,
      release: rule.type === 'impact' && rule.options.release !== false,
      attribute: maskOf(ATTRIBUTES, rule.type === 'attack' ? strikeOrProjectile : 'throw'),
      id: options.id ?? '',
      idWord: options.id === undefined ? 0 : nameId(options.id),
      onlyAfter: options.onlyAfter?.map(nameId),
      notAfter: options.notAfter?.map(nameId) ?? [],
      damage: options.damage,
      chip: options.chip ?? 0,
      guard: rule.type === 'attack' ? (options.guard ?? 'mid') : 'unblockable',
      airGuard: options.airGuard ?? false,
      hitstop: options.hitstop ?? 8,
      hitstun: options.hitstun ?? 14,
      blockstun: options.blockstun ?? 10,
      onHit: options.onHit,
      onBlock: options.onBlock,
      pushback: toFixed(options.pushback ?? 16),
      launches: launch !== undefined,
      launchX: toFixed(launch?.x ?? 0),
      launchZ: toFixed(launch?.z ?? 0),
      knockdown: options.knockdown ?? (launch !== undefined || wallBounce || groundBounce),
      wallBounce,
      groundBounce,
      counterDamage: options.counter?.damage ?? 0,
      counterStun: options.counter?.stun ?? 2,
      counterKnockdown: options.counter?.knockdown ?? false,
      hits: options.hits ?? 1,
      delay: options.delay ?? 4,
      firstTargetOnly: options.firstTargetOnly ?? rule.type === 'grab',
      priority: options.priority ?? 0,
      missesOnTie: options.tie === 'miss',
      juggle: options.juggle ?? 1,
      hitsLying: options.hitsLying ?? false,
      meterGain: options.meterGain ?? (meterCost > 0 ? 0 : undefined),
      spark: options.spark,
      sound: options.sound,
      shake: toFixed(options.shake ?? 0),
    },
  ];
}

export function compileDefence(rule: CombatRule): CompiledDefence[] {
  if (rule.type !== 'invulnerable' && rule.type !== 'armor' && rule.type !== 'reversal') return [];
  const options: ArmorOptions & ReversalOptions = rule.options;
  const usual = rule.type === 'invulnerable' ? ATTRIBUTES : (['strike', 'projectile'] as const);
  return [
    {
      type: rule.type,
      ...timingOf(options),
      against: maskOf(ATTRIBUTES, options.against ?? usual),
      hits: options.hits ?? 1,
      to: options.to,
      reflect: options.reflect ?? false,
      hitstop: options.hitstop ?? 12,
    },
  ];
}
