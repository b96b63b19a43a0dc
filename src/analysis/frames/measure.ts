import type { CompiledState } from '../../define/compile/program.js';
import { Input, inputFacing } from '../../input/bits.js';
import { fromFixed } from '../../math/fixed.js';
import { Escaper } from '../../replay/script/escape.js';
import { hasControl } from '../../replay/script/seat.js';
import { hold, stick } from '../../replay/script/spelling.js';
import { isFrozen } from '../../sim/body/time.js';
import type { Entity } from '../../sim/entity.js';
import { halt } from '../../sim/hits/reactions.js';
import type { Snapshot } from '../../sim/snapshot.js';
import type { Bench } from '../bench.js';
import { liveAttack } from '../threats.js';
import type { Route } from './routes.js';

/** Ten seconds. A move that has not ended by then waits for something. */
const LONGEST_MOVE = 600;
/** The same with the ticks of freezes. */
const LONGEST_WAIT = 3600;
const GUARDED_SINCE = 60;
/** In thousandths. On a narrow stage, half of the picture counts as all the way too. */
const ACROSS_THE_SCREEN = 600_000;

/** What a move does when it touches nothing. Ticks count from 1, the tick of the press. */
export interface Whiff {
  /** The ticks on which the fighter's own attack can connect. */
  readonly active: number[];
  /** The first tick on which something that it spawned can. */
  spawnedActive?: number;
  total?: number;
  reach?: number | 'screen';
  readonly guards: Set<string>;
  readonly states: Set<CompiledState>;
  /** Its result may depend on where it lands: it has tagged hit boxes, results by box, or attacks with a condition. */
  hasSpots: boolean;
}

/** What a move does to an opponent. */
export interface Exchange {
  hits: number;
  /** The most of them in a row between which the opponent could not act. */
  comboHits: number;
  blocks: number;
  damage: number;
  knockdown: boolean;
  advantage?: number;
  /** From the press to the last contact. */
  ticks: number;
  readonly states: Set<CompiledState>;
  /** One key for each attack and tag of a box that hit, and that tag. */
  readonly spots: Map<string, string>;
}

/** With `tech` the opponent stands, and takes every free way out once it is hit. */
export type Defence = 'stand' | 'crouch' | 'guard' | 'tech';

/** Plays all of a route but the tick on which its move begins, and returns that tick's press. */
function approach(bench: Bench, route: Route, step: (press: number) => void): number {
  const presses = [...route.lead, ...route.presses];
  const last = presses.pop() ?? 0;
  for (const press of presses) step(press);
  if (route.command) return last;
  // Such a state follows another move's, from which it inherits the lack of control.
  bench.attacker.canAct = bench.attacker.canMove = false;
  bench.match.fighters[0].changeState({ id: route.state.id, module: route.state.module });
  return last;
}

const began = (bench: Bench, route: Route): boolean => !route.command || bench.entered === route.state;

const hasSpots = ({ state, pose }: Entity): boolean =>
  state.attacks.some(({ when, results }) => when ?? results.boxes) || !!pose.source.hitTags?.some(Boolean);

/** Performs a move with the opponent taken out of its way once it has begun. Undefined if it does not come out. */
export function whiff(bench: Bench, route: Route): Whiff | undefined {
  const { attacker, victim, world } = bench;
  const press = approach(bench, route, (word) => bench.step(word));
  const { x: origin, facing } = attacker;
  const earlier = new Set(bench.side.filter((entity) => entity !== attacker).map((entity) => entity.id));
  const found: Whiff = { active: [], guards: new Set(), states: new Set([route.state]), hasSpots: false };
  // It stays for the first tick, on which the distance may decide the move, but can no longer be touched.
  victim.targetBit = 0;
  victim.pushable = false;
  halt(victim);
  let front = Number.NEGATIVE_INFINITY;
  const crossed = (): boolean => front >= Math.min(ACROSS_THE_SCREEN, world.cameraHalf);
  for (let tick = 0, steps = 0; tick < LONGEST_MOVE && steps < LONGEST_WAIT; steps++) {
    const frozen = isFrozen(victim) || attacker.hitstop > 0;
    bench.step(steps === 0 ? press : route.after?.[steps - 1]);
    if (steps === 0 && !began(bench, route)) return undefined;
    if (steps === 0) victim.x = facing * (world.stageHalf - victim.program.halfWidth);
    // No time passes for the opponent in a freeze, so what moves in it can connect on the tick on which it began.
    if (!frozen) tick++;
    if (hasControl(attacker) && !frozen) found.total ??= tick - 1;
    else if (!hasControl(attacker) && attacker.state.type === 'attack') found.total = undefined;
    found.states.add(attacker.state);
    for (const entity of bench.side) {
      const attack = !earlier.has(entity.id) && !(frozen && entity.frozen) && liveAttack(entity);
      if (!attack) continue;
      if (entity !== attacker) found.spawnedActive ??= tick;
      else if (found.active.at(-1) !== tick) found.active.push(tick);
      found.hasSpots ||= hasSpots(entity);
      found.guards.add(attack.grab ? 'throw' : attack.guard);
      for (let i = 0; i < entity.pose.hit.length; i += 2) {
        front = Math.max(front, (entity.x + entity.facing * entity.pose.hit[i] - origin) * facing);
      }
    }
    if (found.total !== undefined && attacker.state.type !== 'attack' && (crossed() || !bench.threatens)) break;
  }
  return Number.isFinite(front) ? { ...found, reach: crossed() ? 'screen' : fromFixed(front) } : found;
}

/**
 * Guards only on ticks that would otherwise hit, since holding back any sooner walks out of reach. The input is dated
 * back, or a mechanic that rewards a guard at the last moment would be measured in place of the ordinary one.
 */
function guardedStep(bench: Bench, press: number, before: Snapshot): void {
  const { match } = bench;
  match.save(before);
  bench.step(press);
  if (bench.hits === 0) return;
  for (const guard of [4, 1, 5]) {
    match.load(before);
    bench.recall(hold(stick(guard), GUARDED_SINCE));
    bench.step(press, stick(guard));
    if (match.events.some(({ type }) => type === 'block')) return;
  }
}

/** Steps with the attacker's press, and whatever the opponent does about it. */
function stepperOf(bench: Bench, defence: Defence): (press: number) => void {
  const { match, attacker, victim } = bench;
  if (defence === 'guard') {
    const scratch = match.save();
    return (press) => guardedStep(bench, press, scratch);
  }
  if (defence !== 'tech') return (press) => bench.step(press, defence === 'crouch' ? stick(2) : 0);
  const escaper = new Escaper(match, 1, undefined);
  return (press) =>
    bench.step(press, inputFacing(escaper.next([inputFacing(press, attacker.facing), 0]) ?? 0, victim.facing));
}

/** No event names the hurt box, so for an attack with results by box the damage tells the places apart. */
function spotOf({ match, hitTag }: Bench, { id, state, stateKey, attackNumber }: Entity): string {
  const byBox = state.attacks[attackNumber - 1]?.results.boxes;
  const damage = byBox && match.events.find(({ type, actor }) => type === 'hit' && actor === id)?.value;
  return [stateKey, attackNumber, hitTag, damage].join();
}

/**
 * Performs a move on the opponent until both can act after a contact. What comes back later, such as a boomerang, is
 * another exchange. Undefined if the move does not come out.
 */
export function exchange(bench: Bench, route: Route, defence: Defence): Exchange | undefined {
  const { attacker, victim, match } = bench;
  const { opponentJumps } = route;
  const jumping = (word: number): void => bench.step(word, match.frame + 1 === opponentJumps ? Input.Up : 0);
  const step = opponentJumps === undefined ? stepperOf(bench, defence) : jumping;
  const press = approach(bench, route, step);
  const counts = { hits: 0, comboHits: 0, blocks: 0, damage: 0, ticks: 0 };
  const found: Exchange = { ...counts, knockdown: false, states: new Set(), spots: new Map() };
  let attackerFree: number | undefined;
  let victimFree: number | undefined;
  for (let tick = 1, time = 0; time < LONGEST_MOVE && tick <= LONGEST_WAIT; tick++) {
    if (!isFrozen(victim)) time++;
    step(tick === 1 ? press : (route.after?.[tick - 2] ?? 0));
    if (tick === 1 && !began(bench, route)) return undefined;
    for (const { type, other, value } of match.events) {
      if ((type !== 'hit' && type !== 'block') || other !== victim.id) continue;
      found[type === 'hit' ? 'hits' : 'blocks']++;
      found.damage += value;
      // Being free gains nothing while the opponent is free too, as it is until a slow projectile arrives.
      if (attackerFree && victimFree) attackerFree = tick + 1;
      found.ticks = tick;
      victimFree = undefined;
    }
    found.comboHits = Math.max(found.comboHits, victim.fighter.comboHits);
    const hitter = bench.hits > 0 ? bench.side.find(({ id }) => id === bench.hitter) : undefined;
    if (hitter) found.spots.set(spotOf(bench, hitter), bench.hitTag);
    found.states.add(attacker.state);
    found.knockdown ||= found.hits > 0 && victim.state.stance === 'lying';
    if (hasControl(attacker)) attackerFree ??= tick;
    else if (attacker.state.type === 'attack') attackerFree = undefined;
    if (hasControl(victim)) victimFree ??= tick;
    const areFree = attackerFree && victimFree && attacker.state.type !== 'attack';
    if (areFree && (found.ticks > 0 || !bench.threatens)) break;
  }
  if (found.ticks > 0 && attackerFree && victimFree) found.advantage = victimFree - attackerFree;
  return found;
}
