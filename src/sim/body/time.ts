import { UNIT } from '../../math/fixed.js';
import type { Entity } from '../entity.js';
import type { World } from '../world.js';

// A slowed actor skips ticks, and a hastened one runs further ones. So every hook, window and timeline sees whole ticks.

// Each of an actor's `rates` is one word: the ticks that it has left, above the rate. Those in use come first.
const RATE_BITS = 12;
const TICK = 1 << RATE_BITS;
/** Over two hours. */
const LONGEST = (1 << (31 - RATE_BITS)) - 1;

const rateOf = (word: number): number => word & (TICK - 1);
const ticksOf = (word: number): number => word >> RATE_BITS;
const isSlow = (word: number): boolean => rateOf(word) < UNIT;
const strengthOf = (word: number): number => Math.abs(rateOf(word) - UNIT);

const outdoes = (a: number, b: number): boolean =>
  isSlow(a) === isSlow(b) && strengthOf(a) >= strengthOf(b) && ticksOf(a) >= ticksOf(b);

const merged = (a: number, b: number): number =>
  Math.max(ticksOf(a), ticksOf(b)) * TICK + rateOf(strengthOf(a) > strengthOf(b) ? a : b);

function removeRate(entity: Entity, index: number): void {
  const { rates } = entity;
  for (let i = index + 1; i < rates.length; i++) rates[i - 1] = rates[i];
  rates[rates.length - 1] = 0;
}

/** Without room, it becomes one with the rate of its kind that ends nearest to it, or else two of the other kind do. */
function squeezeIn(rates: Int32Array, word: number): void {
  let nearest = -1;
  for (let i = 0; i < rates.length; i++) {
    if (isSlow(rates[i]) !== isSlow(word)) continue;
    if (nearest < 0 || Math.abs(rates[i] - word) < Math.abs(rates[nearest] - word)) nearest = i;
  }
  if (nearest >= 0) rates[nearest] = merged(rates[nearest], word);
  else {
    rates[0] = merged(rates[0], rates[1]);
    rates[1] = word;
  }
}

/** `slows` says which kind a rate of 1 ends. */
export function setRate(entity: Entity, rate: number, ticks: number, slows: boolean): void {
  const { rates } = entity;
  const word = Math.min(ticks, LONGEST) * TICK + rate;
  if (rate !== UNIT && ticks === 0) return;
  for (let i = rates.length - 1; i >= 0; i--) {
    if (rates[i] !== 0 && (rate === UNIT ? isSlow(rates[i]) === slows : outdoes(word, rates[i]))) removeRate(entity, i);
  }
  if (rate === UNIT) {
    if (rates[0] === 0) entity.partTick = 0;
    return;
  }
  for (let i = 0; i < rates.length; i++) if (rates[i] !== 0 && outdoes(rates[i], word)) return;
  const free = rates.indexOf(0);
  if (free < 0) squeezeIn(rates, word);
  else rates[free] = word;
}

/** The slowest of its slows times the fastest of its hastes. */
export function timeScaleOf({ rates }: Entity): number {
  let slowest = UNIT;
  let fastest = UNIT;
  for (let i = 0; i < rates.length && rates[i] !== 0; i++) {
    slowest = Math.min(slowest, rateOf(rates[i]));
    fastest = Math.max(fastest, rateOf(rates[i]));
  }
  return fastest === UNIT ? slowest : ((slowest * fastest) / UNIT) | 0;
}

/** Counts a tick of its rates, and returns how many ticks of its own the actor has in it. Hitstop runs at its usual pace. */
export function takeTicks(entity: Entity): number {
  const { rates } = entity;
  const due = entity.partTick + (entity.hitstop === 0 ? timeScaleOf(entity) : 0);
  for (let i = rates.length - 1; i >= 0; i--) {
    if (rates[i] === 0) continue;
    rates[i] -= TICK;
    if (ticksOf(rates[i]) === 0) removeRate(entity, i);
  }
  entity.partTick = rates[0] === 0 ? 0 : due % UNIT;
  return (due / UNIT) | 0;
}

export function ignoreFreeze(entity: Entity, ticks: number): void {
  entity.freezeExempt = Math.max(entity.freezeExempt, ticks);
}

export function someIgnoreFreeze({ actors, head }: World): boolean {
  for (let slot = 0; slot < head.slots; slot++) if (actors[slot].freezeExempt > 0) return true;
  return false;
}

/** Whether a super freeze stops it. An attachment goes by its host too. */
export function obeysFreeze(entity: Entity): boolean {
  const host = entity.world.at(entity.host);
  return entity.freezeExempt === 0 && (!host || obeysFreeze(host));
}

/** Whether a super freeze or a `slow` of 0 holds it on this tick; between ticks, on the next. */
export function isFrozen(entity: Entity): boolean {
  const { world } = entity;
  const host = world.at(entity.host);
  if (timeScaleOf(entity) === 0 || (host !== undefined && timeScaleOf(host.seen) === 0)) return true;
  // Only the slot itself has this tick's scratch, and `entity` may be its copy.
  return world.ticking ? world.actors[entity.ref - 1].pace.timeless : world.head.superFreeze > 0 && obeysFreeze(entity);
}
