import type { Pattern } from '../../input/pattern.js';
import { MAX_VALUE } from '../../math/fixed.js';
import { Interner, nameId } from '../../math/interner.js';
import type { ArmorOptions, AttackOptions, CombatRule, GrabOptions, ReversalOptions } from '../combat.js';
import type { Amount, Condition } from '../self.js';
import type { Target } from '../target.js';
import { type ActorKind, ATTRIBUTES, maskOf, STANCES } from '../vocabulary.js';
import { type CompiledResults, compileResults } from './results.js';

export const breakPatterns = new Interner<Pattern>();

export interface Timing {
  readonly first: number;
  readonly last: number;
  readonly firstFrame: number;
  readonly lastFrame: number;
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

/** An attack, grab or impact with every default filled in. */
export interface CompiledAttack extends Timing {
  readonly type: 'attack' | 'grab' | 'impact';
  /** In their stored spelling, and as hooks read them. */
  readonly options: AttackOptions;
  readonly written: AttackOptions;
  readonly results: CompiledResults;
  readonly tags: readonly string[];
  readonly sameHit: boolean;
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
  readonly guard: NonNullable<AttackOptions['guard']>;
  readonly airGuard: boolean;
  readonly hits: number;
  readonly delay: number;
  readonly firstTargetOnly: boolean;
  readonly priority: number;
  readonly missesOnTie: boolean;
  readonly juggle: number;
  readonly hitsLying: boolean;
}

export interface CompiledDefence extends Timing {
  readonly type: 'invulnerable' | 'armor' | 'reversal';
  /** A mask over `ATTRIBUTES`. */
  readonly against: number;
  readonly tags: readonly string[] | undefined;
  readonly boxes: readonly string[] | undefined;
  readonly hits: number;
  readonly to: Target | undefined;
  readonly victim: Target | undefined;
  readonly reflect: boolean;
  readonly hitstop: number;
}

type Parse = (input: string) => Pattern;

export function timingOf({ window, frames, when }: Pick<AttackOptions, 'window' | 'frames' | 'when'>): Timing {
  const [first, last] = window ?? [0, MAX_VALUE];
  const [firstFrame, lastFrame] = frames ?? [0, MAX_VALUE];
  return { first, last, firstFrame, lastFrame, when };
}

/** One text may mean other buttons in another game. */
const internBreak = (pattern: Pattern): number => breakPatterns.intern(`${pattern.text} ${pattern.buttons}`, pattern);

function compileGrab(options: GrabOptions, parse: Parse): CompiledGrab {
  const escapeBy =
    options.break === false ? undefined : { input: options.break?.input ?? 'LP+LK', ticks: options.break?.ticks ?? 10 };
  return {
    to: options.to,
    victim: options.victim as Target,
    breakPattern: escapeBy ? internBreak(parse(escapeBy.input)) : 0,
    breakTicks: escapeBy?.ticks ?? 0,
    stances: maskOf(STANCES, options.against ?? ['standing', 'crouching']),
  };
}

export function compileAttack(rule: CombatRule, kind: ActorKind, meterCost: number, parse: Parse): CompiledAttack[] {
  if (rule.type !== 'attack' && rule.type !== 'grab' && rule.type !== 'impact') return [];
  const options: AttackOptions = rule.type === 'grab' ? { ...rule.options, damage: 0 } : rule.options;
  const strikeOrProjectile = options.attribute ?? (kind === 'projectile' ? 'projectile' : 'strike');
  return [
    {
      type: rule.type,
      ...timingOf(options),
      options,
      written: rule.written && rule.written !== rule.options ? { ...options, ...rule.written } : options,
      results: compileResults(options, meterCost),
      tags: [...(options.tags ?? [])],
      sameHit: options.sameHit ?? false,
      grab: rule.type === 'grab' ? compileGrab(rule.options, parse) : undefined,
      release: rule.type === 'impact' && rule.options.release !== false,
      attribute: maskOf(ATTRIBUTES, rule.type === 'attack' ? strikeOrProjectile : 'throw'),
      id: options.id ?? '',
      idWord: options.id === undefined ? 0 : nameId(options.id),
      onlyAfter: options.onlyAfter?.map(nameId),
      notAfter: options.notAfter?.map(nameId) ?? [],
      damage: options.damage,
      guard: rule.type === 'attack' ? (options.guard ?? 'mid') : 'unblockable',
      airGuard: options.airGuard ?? false,
      hits: options.hits ?? 1,
      delay: options.delay ?? 4,
      firstTargetOnly: options.firstTargetOnly ?? rule.type === 'grab',
      priority: options.priority ?? 0,
      missesOnTie: options.tie === 'miss',
      juggle: options.juggle ?? 1,
      hitsLying: options.hitsLying ?? false,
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
      tags: options.tags && [...options.tags],
      boxes: options.boxes && [...options.boxes],
      hits: options.hits ?? 1,
      to: options.to,
      victim: options.victim,
      reflect: options.reflect ?? false,
      hitstop: options.hitstop ?? 12,
    },
  ];
}
