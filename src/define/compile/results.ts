import { toFixed } from '../../math/fixed.js';
import { type AttackOptions, type HitResult, RESULT_CASES } from '../combat.js';
import { HIT_FIELD_LIST, type HitFieldName } from '../hit-fields.js';

/** What one case lays over a hit. */
export interface CompiledResult {
  /** Positions in `HIT_FIELD_LIST`, and the value for each. */
  readonly fields: readonly number[];
  readonly values: readonly unknown[];
  /** It gives a stun or an advantage, in place of those before it and their extras. */
  readonly givesStun: boolean;
  readonly advantage: number | undefined;
  readonly extraDamage: number;
  readonly extraStun: number;
}

/** `hit`, `block` and `counter` are what the attack's own options say, with their results laid over them. */
export type CompiledResults = { readonly [Name in (typeof RESULT_CASES)[number]]: CompiledResult | undefined } & {
  readonly hit: CompiledResult;
  readonly block: CompiledResult;
  readonly boxes: ReadonlyMap<string, CompiledResult> | undefined;
};

const COUNTER_STUN = 2;

const givesStun = ({ stun, advantage }: HitResult): boolean => (stun ?? advantage) !== undefined;

function knockdownOf({ knockdown, launch, wallBounce, groundBounce }: HitResult, attack: AttackOptions) {
  const flies = launch || wallBounce || groundBounce;
  return knockdown ?? (flies || launch === false ? (attack.knockdown ?? Boolean(flies)) : undefined);
}

function compileResult(result: HitResult, attack: AttackOptions): CompiledResult {
  const { launch, hitstop, victim } = result;
  const given: { readonly [Name in HitFieldName]?: unknown } = {
    ...result,
    attackerHitstop: result.attackerHitstop ?? hitstop,
    victimHitstop: result.victimHitstop ?? hitstop,
    attackerMeter: result.meterGain,
    ...(launch !== undefined && { launches: launch !== false, launchX: 0, launchZ: 0 }),
    ...(launch && { launchX: launch.x ?? 0, launchZ: launch.z }),
    knockdown: knockdownOf(result, attack),
    reaction: victim,
  };
  const fields = HIT_FIELD_LIST.flatMap(({ name }, position) => (given[name] === undefined ? [] : [position]));
  const values = fields.map((position) => {
    const { name, unit } = HIT_FIELD_LIST[position];
    if (unit === 'decimal') return toFixed(given[name] as number);
    return unit === 'other' && given[name] === false ? undefined : given[name];
  });
  const { advantage, extraDamage = 0, extraStun = 0 } = result;
  return { fields, values, givesStun: givesStun(result), advantage, extraDamage, extraStun };
}

function laidOver(under: HitResult, over: HitResult = {}): HitResult {
  const given = Object.fromEntries(Object.entries(over).filter(([, value]) => value !== undefined));
  return {
    ...under,
    ...(over.stun !== undefined && { advantage: undefined }),
    ...(over.hitstop !== undefined && { attackerHitstop: undefined, victimHitstop: undefined }),
    ...given,
  };
}

/** The attack's own options that hold for this outcome, over the usual values. */
function ownResult(attack: AttackOptions, isBlock: boolean): HitResult {
  const own: { readonly [Name in HitFieldName]?: unknown } = attack;
  const fields = HIT_FIELD_LIST.filter(({ option }) => option === 'both' || (option && !isBlock));
  const usual = Object.fromEntries(fields.map(({ name, usual }) => [name, usual]));
  return laidOver(usual, {
    ...Object.fromEntries(fields.map(({ name }) => [name, own[name]])),
    hitstop: attack.hitstop,
  });
}

function counterResult(attack: AttackOptions): HitResult {
  const { counter = {}, results: { counter: result = {} } = {} } = attack;
  return {
    ...result,
    extraDamage: result.extraDamage ?? (result.damage === undefined ? counter.damage : 0),
    extraStun: result.extraStun ?? (givesStun(result) ? 0 : (counter.stun ?? COUNTER_STUN)),
    knockdown: knockdownOf(result, attack) ?? (counter.knockdown || undefined),
  };
}

/** `attack` is in its stored spelling. */
export function compileResults(attack: AttackOptions, meterCost: number): CompiledResults {
  const { results = {}, launch, victim, victimAnimation } = attack;
  const meterGain = attack.meterGain ?? (meterCost > 0 ? 0 : undefined);
  const hit = {
    ...ownResult(attack, false),
    launch,
    victim,
    victimAnimation,
    stun: attack.hitstun ?? 14,
    advantage: attack.onHit,
    meterGain,
  };
  const block = {
    ...ownResult(attack, true),
    damage: attack.chip ?? 0,
    stun: attack.blockstun ?? 10,
    advantage: attack.onBlock,
    meterGain: meterGain === undefined ? undefined : meterGain >> 1,
  };
  const cases = RESULT_CASES.map((name) => [name, results[name] && compileResult(results[name], attack)]);
  const boxes = Object.entries(results.boxes ?? {}).map(([tag, each]) => [tag, compileResult(each, attack)] as const);
  return {
    ...Object.fromEntries(cases),
    hit: compileResult(laidOver(hit, results.hit), attack),
    block: compileResult(laidOver(block, results.block), attack),
    counter: compileResult(counterResult(attack), attack),
    boxes: boxes.length > 0 ? new Map(boxes) : undefined,
  };
}
