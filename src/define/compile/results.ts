import { toFixed } from '../../math/fixed.js';
import { type AttackOptions, type HitResult, RESULT_CASES } from '../combat.js';
import type { Target } from '../target.js';

/** A result with every key present, so that all have one shape. Lengths and shares are thousandths. */
export interface CompiledResult {
  readonly damage: number | undefined;
  readonly stun: number | undefined;
  readonly advantage: number | undefined;
  readonly attackerHitstop: number | undefined;
  readonly victimHitstop: number | undefined;
  readonly pushback: number | undefined;
  readonly pushbackTicks: number | undefined;
  readonly cornerPush: number | undefined;
  readonly launches: boolean | undefined;
  readonly launchX: number;
  readonly launchZ: number;
  readonly gravity: number | undefined;
  readonly knockdown: boolean | undefined;
  readonly wallBounce: boolean | undefined;
  readonly groundBounce: boolean | undefined;
  readonly meterGain: number | undefined;
  readonly victimMeter: number | undefined;
  readonly victim: Target | false | undefined;
  readonly victimAnimation: string | undefined;
  readonly spark: string | false | undefined;
  readonly sound: string | false | undefined;
  readonly shake: number | undefined;
}

/** `hit` and `block` are what the attack's own options say, with their results laid over them. */
export type CompiledResults = { readonly [Name in (typeof RESULT_CASES)[number]]: CompiledResult | undefined } & {
  readonly hit: CompiledResult;
  readonly block: CompiledResult;
  readonly boxes: ReadonlyMap<string, CompiledResult> | undefined;
};

const fixed = (value: number | undefined): number | undefined => (value === undefined ? undefined : toFixed(value));

function compileResult(result: HitResult, attack: AttackOptions): CompiledResult {
  const { launch, hitstop } = result;
  const flies = launch || result.wallBounce || result.groundBounce;
  return {
    damage: result.damage,
    stun: result.stun,
    advantage: result.advantage,
    attackerHitstop: result.attackerHitstop ?? hitstop,
    victimHitstop: result.victimHitstop ?? hitstop,
    pushback: fixed(result.pushback),
    pushbackTicks: result.pushbackTicks,
    cornerPush: fixed(result.cornerPush),
    launches: launch === undefined ? undefined : launch !== false,
    launchX: launch ? toFixed(launch.x ?? 0) : 0,
    launchZ: launch ? toFixed(launch.z) : 0,
    gravity: fixed(result.gravity),
    knockdown: result.knockdown ?? (flies || launch === false ? (attack.knockdown ?? Boolean(flies)) : undefined),
    wallBounce: result.wallBounce,
    groundBounce: result.groundBounce,
    meterGain: result.meterGain,
    victimMeter: result.victimMeter,
    victim: result.victim,
    victimAnimation: result.victimAnimation,
    spark: result.spark,
    sound: result.sound,
    shake: fixed(result.shake),
  };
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

export function compileResults(attack: AttackOptions, meterCost: number): CompiledResults {
  const {
    results = {},
    hitstop = 8,
    attackerHitstop,
    victimHitstop,
    pushback = 16,
    pushbackTicks,
    cornerPush,
  } = attack;
  const shared = { hitstop, attackerHitstop, victimHitstop, pushback, pushbackTicks, cornerPush };
  const meterGain = attack.meterGain ?? (meterCost > 0 ? 0 : undefined);
  const hit = {
    ...attack,
    ...shared,
    damage: undefined,
    stun: attack.hitstun ?? 14,
    advantage: attack.onHit,
    meterGain,
  };
  const block = {
    ...shared,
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
    boxes: boxes.length > 0 ? new Map(boxes) : undefined,
  };
}
