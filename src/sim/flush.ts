import { LIMITS } from '../define/limits.js';
import { shift } from './body/binds.js';
import { seniority, tieBreak } from './body/relations.js';
import { applyShared } from './body/shared-variables.js';
import { ignoreFreeze, setRate } from './body/time.js';
import { addToVariable } from './body/variables.js';
import { takeImpulse } from './body/velocity.js';
import { giveHealth, giveMeter, takeHealth } from './body/vitals.js';
import { EFFECT, type Effect } from './effect-queue.js';
import type { Entity, FighterEntity } from './entity.js';
import { countPresent, create, hasRoomFor, release, removeOrphans, sayFarewell } from './lifecycle.js';
import { changeForm } from './machine/forms.js';
import { lend } from './machine/lending.js';
import { force } from './machine/resolve.js';
import { drive, settleNow } from './machine/run.js';
import { hearRelayed, hearSignal } from './machine/signals.js';
import type { World } from './world.js';

const teamOf = (effect: Effect): number => (effect.source ?? effect.target).team;

/** An order that does not depend on which slot ran first. One source's effects on one target keep their own. */
function compare(a: Effect, b: Effect): number {
  // Spawns are numbered and seeded in this order, so it must not depend on whom they are for.
  if (a.kind === EFFECT.create && b.kind === EFFECT.create && a.source && b.source) {
    return seniority(a.source, b.source) || tieBreak(a.source, b.source, a.target);
  }
  if (a.kind === EFFECT.set && b.kind === EFFECT.set) return a.amount - b.amount;
  const order = a.kind - b.kind || a.target.id - b.target.id;
  return order || (a.source && b.source ? tieBreak(a.source, b.source, a.target) : 0);
}

function sortBatch(effects: Effect[], start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const effect = effects[i];
    let j = i;
    for (; j > start && compare(effects[j - 1], effect) > 0; j--) effects[j] = effects[j - 1];
    effects[j] = effect;
  }
}

/** The free slots go to the teams in turns, and a turn that cannot serve every team serves none. */
function shareCapacity(world: World, start: number, end: number): void {
  const { effects, wanted, allowances } = world.queue;
  wanted.fill(0);
  allowances.fill(0);
  for (let i = start; i < end; i++) if (effects[i].kind === EFFECT.create) wanted[teamOf(effects[i])]++;
  let free = world.setup.capacity - world.head.population;
  for (let turn = 0; ; turn++) {
    let asking = 0;
    for (let team = 0; team < wanted.length; team++) if (wanted[team] > turn) asking++;
    if (asking === 0 || asking > free) return;
    free -= asking;
    for (let team = 0; team < wanted.length; team++) if (wanted[team] > turn) allowances[team]++;
  }
}

function spawn(effect: Effect): void {
  const { target, program } = effect;
  const { world } = target;
  const { allowances } = world.queue;
  if (program.kind === 'attachment' && target.removed) return;
  const atLimit = program.kind !== 'attachment' && countPresent(target, program, false) >= program.limit;
  if (atLimit || allowances[teamOf(effect)] === 0 || !hasRoomFor(world, program)) {
    const limit = atLimit ? program.limit : world.setup.capacity;
    world.events.add('spawnFailed', effect.source ?? target, undefined, program.name, limit);
    return;
  }
  allowances[teamOf(effect)]--;
  if (program.unique) countPresent(target, program, true);
  create(effect);
}

function changeState(entity: Entity, { to, source, payload }: Effect): void {
  lend(entity, to, source, payload);
}

function hearRelay(effect: Effect): void {
  const { target, struck, hit } = effect;
  target.struck = struck;
  target.hit = hit;
  drive(target, hearRelayed, effect);
  target.struck = target.hit = undefined;
}

/** Applies an effect that is no more than numbers. `x` and `z` are an impulse's or a shift's, and a `slow`'s rate and whether it hastens. */
export function applyAmount({ kind, target, source, amount, x, z }: Effect): void {
  if (kind === EFFECT.heal) giveHealth(target, amount, source);
  else if (kind === EFFECT.impulse) takeImpulse(target, x, z, amount);
  else if (kind === EFFECT.shift) shift(target, x, z);
  else if (kind === EFFECT.slow) setRate(target, x, amount, z === 0);
  else if (kind === EFFECT.ignoreFreeze) ignoreFreeze(target, amount);
  else if (kind === EFFECT.meter) giveMeter(target, amount);
  else takeHealth(target, amount, kind === EFFECT.wound ? 1 : 0);
}

function applyEffect(effect: Effect): void {
  const { kind, target } = effect;
  if (kind === EFFECT.create) spawn(effect);
  else if (kind <= EFFECT.add && effect.position >= 0) applyShared(effect);
  else if (!target.active) return;
  else if (kind === EFFECT.add) addToVariable(target, effect.variable, effect.amount);
  else if (kind <= EFFECT.ignoreFreeze) applyAmount(effect);
  else if (kind === EFFECT.form) changeForm(target, effect.program);
  else if (kind === EFFECT.detach) countPresent(target, effect.program, true);
  else if (kind === EFFECT.signal) drive(target, hearSignal, effect);
  else if (kind === EFFECT.relay) hearRelay(effect);
  else drive(target, changeState, effect);
}

function refuseEndlessEffects(): never {
  throw new Error('endless chain of effects: actors keep changing, signalling or spawning each other within one tick');
}

const drop = (victim: Entity): void => force(victim, victim.program.fallbacks.dropped, 'throw', 'dropped');

const isHeld = ({ fighter }: FighterEntity): boolean => fighter.holder !== 0;

/** A hold that either side has let go of is over for both. */
function checkHolds(world: World): void {
  const { fighters } = world;
  for (let i = 0; i < fighters.length; i++) {
    const { fighter, ref } = fighters[i];
    if (fighter.held !== 0 && fighters[fighter.held - 1].fighter.holder !== ref) fighter.held = 0;
    if (fighter.holder === 0) continue;
    const holder = fighters[fighter.holder - 1].fighter;
    if (holder.held === ref && fighter.heldTicks <= LIMITS.holdTicks) continue;
    if (holder.held === ref) holder.held = 0;
    fighter.holder = 0;
    drive(fighters[i], drop, undefined);
  }
  world.head.holding = fighters.some(isHeld);
}

/** Ends a phase: applies what actors have done to each other, and whatever follows from that. */
export function flush(world: World): void {
  if (world.unsettled || world.queue.length > 0 || world.head.holding) applyQueue(world);
  if (world.untidy) removeOrphans(world);
}

function applyQueue(world: World): void {
  const { queue, actors } = world;
  for (let batch = 0, start = 0; ; batch++) {
    for (let slot = 0; world.unsettled && slot < world.head.slots; slot++)
      if (actors[slot].next) settleNow(actors[slot]);
    world.unsettled = false;
    if (world.head.holding) checkHolds(world);
    const end = queue.length;
    if (start === end) break;
    if (batch >= LIMITS.chain)
      drive(queue.effects[start].source ?? queue.effects[start].target, refuseEndlessEffects, undefined);
    else {
      sortBatch(queue.effects, start, end);
      shareCapacity(world, start, end);
      for (let i = start; i < end; i++) applyEffect(queue.effects[i]);
    }
    start = end;
  }
  queue.length = 0;
}

/** Ends a tick or an edit: removed actors run their exit hooks, which may spawn or remove others, and free their slots. */
export function tidy(world: World): void {
  const { actors, fighters, head } = world;
  if (!world.untidy) return;
  for (let departing = true; departing; ) {
    departing = false;
    for (let slot = fighters.length; slot < head.slots; slot++) {
      if (!actors[slot].removed || actors[slot].departed) continue;
      departing = true;
      sayFarewell(actors[slot]);
    }
    if (departing) flush(world);
  }
  for (let slot = fighters.length; slot < head.slots; slot++) {
    if (actors[slot].removed) release(actors[slot]);
    else actors[slot].newborn = false;
  }
  world.untidy = false;
}
