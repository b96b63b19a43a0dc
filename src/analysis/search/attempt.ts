import type { CompiledState } from '../../define/compile/program.js';
import type { Presses } from '../../replay/script/spelling.js';
import { isFighting } from '../../sim/body/vitals.js';
import type { Snapshot } from '../../sim/snapshot.js';
import { isFree, mayGuard, tookTurn } from '../control.js';
import { liveAttack } from '../threats.js';
import { type Action, isMeant } from './actions.js';
import type { Line } from './line.js';
import type { Outcome, Question } from './question.js';
import type { Ring } from './ring.js';

/** Ten seconds after the enemy's last press, a search stops waiting for what may yet come. */
export const HORIZON = 600;

/** A move that lasts longer is not followed merely to learn when it can hit. */
const LONGEST_LESSON = 120;

/** What to play. */
export interface Way {
  readonly presses: Presses;
  /** It must take effect on the last of the presses. */
  readonly action?: Action;
  /** What is held afterwards. */
  readonly held: number;
  /** On a tick on which that would be hit, it holds the guard that is not. */
  readonly guards: boolean;
}

/** When a try may end early. */
export interface Bounds {
  /** A move that is over before this tick has done nothing about what comes then. */
  readonly due: number;
  /** After how many ticks of its own a state, entered on this tick, is known not to hit. Undefined if nothing is known. */
  turnsOf(state: CompiledState, tick: number): number | undefined;
}

export const UNBOUNDED: Bounds = { due: 0, turnsOf: () => Number.POSITIVE_INFINITY };

/** `refused` is a move that does not come out, `spared` a player who is never touched, and `stopped` a try that comes to nothing. */
export type Ending = Outcome | 'refused' | 'loses' | 'spared' | 'stopped';

/** A piece of a search. It yields whenever the slice's ticks are used up. */
export type Work<Result = void> = Generator<void, Result, void>;

/** Plays one way through to its result. Its fields describe the last one played. */
export class Attempt {
  goal: NonNullable<Question['goal']> = 'any';
  /** Only a hit counts, so that nothing needs following once the enemy can guard. */
  wantsHit = false;
  /** The last tick on which a move may begin. A line ends there, once it is known whether a touch is still to come. */
  latest = 0;
  /** It yields once the ring has played this many ticks. */
  pauseAt = 0;
  /** Some attempt was still undecided at the horizon. */
  gaveUp = false;

  readonly presses: number[] = [];
  state: CompiledState | undefined;
  breakable = false;
  /** The move had not got to its attack when the enemy could guard again. */
  tooLate = false;
  /** For a move that was played to its end: how many ticks after its first it could last hit, or else -1. */
  lastLive = -1;
  /** The same in ticks of its own, without freezes. */
  lastTurn = -1;
  private scratch: Snapshot;

  constructor(private readonly ring: Ring) {
    this.scratch = ring.match.save();
  }

  /** A `line` is given each tick. */
  *play(start: Snapshot, way: Way, bounds: Bounds, line?: Line): Work<Ending> {
    const { ring, presses } = this;
    const { match, world } = ring;
    const { action } = way;
    const begins = start.frame + way.presses.length;
    let [blocked, caught, spawned, wasGrounded] = [false, false, false, true];
    let turns: number | undefined = Number.POSITIVE_INFINITY;
    let isOver = false;
    let [lastLive, lastTurn, turn] = [-1, -1, 0];
    match.load(start);
    presses.length = 0;
    this.state = undefined;
    this.breakable = this.tooLate = false;
    this.lastLive = -1;
    for (let tick = start.frame + 1; tick <= ring.enemyBusyUntil + HORIZON; tick++) {
      if (ring.ticks >= this.pauseAt) yield;
      const before = line ? line.open(ring) : match.save(this.scratch);
      let press = tick <= begins ? way.presses[presses.length] : way.held;
      if (tick > begins && way.guards) press = ring.stepGuarding(press, before);
      else ring.step(press);
      presses.push(press);
      line?.close(ring);
      const { me, enemy } = ring;
      if (tick < begins) {
        if (ring.hurt || ring.thrown || ring.landed) return 'refused';
        continue;
      }
      if (tick === begins && action?.commands.size) {
        if (!ring.entered || !isMeant(action, ring)) return 'refused';
        turns = bounds.turnsOf(ring.entered, tick);
        this.state = ring.entered;
        wasGrounded = me.grounded;
      }
      if (ring.landed || ring.stopped) return isOver ? 'stopped' : yield* this.settle(press, before, way);
      if (ring.broke) return 'breaks';
      const isHeld = me.fighter.holder !== 0;
      if (ring.hurt || (isHeld && me.fighter.breakTicks === 0)) return 'loses';
      if (line ? tick >= this.latest && this.isCharted(line) : ring.blocked && this.goal === 'escape') return 'stopped';
      blocked ||= ring.blocked;
      caught ||= ring.caught;
      if (tick > begins && tookTurn(me)) turn++;
      if (turns !== undefined && turn > turns) return 'stopped';
      if (me.state.attacks.length > 0 && liveAttack(me)) {
        lastLive = tick - begins;
        lastTurn = turn;
      }
      const isSupported = ring.hasSupport(me);
      spawned ||= isSupported;
      if (tick < bounds.due && tick > begins && !caught && !isSupported && isFree(me) && me.state.type !== 'attack') {
        if (!spawned && wasGrounded === me.grounded) [this.lastLive, this.lastTurn] = [lastLive, lastTurn];
        return 'stopped';
      }
      if (!isFighting(world) || enemy.health === 0 || (!isHeld && this.isEnemyDone(tick))) {
        // To see one attack to its end saves doing so on every other tick.
        isOver = turns === undefined && lastLive >= 0 && !spawned && turn < LONGEST_LESSON;
        if (isOver) continue;
        const isFixed = me.state === this.state && (me.grounded || me.state.attacks.length > 0);
        this.tooLate = isFixed && lastLive < 0 && !spawned && world.head.superFreeze === 0;
        return caught ? 'catches' : blocked ? 'guards' : 'spared';
      }
    }
    this.gaveUp = true;
    return 'stopped';
  }

  /** What the player's side deals from a snapshot on, for as long as the move lasts and the enemy stays caught. */
  *damageOf(start: Snapshot, presses: Presses): Work<number> {
    const { ring } = this;
    ring.match.load(start);
    let [damage, hasLanded] = [0, false];
    for (let i = 0; i < presses.length + HORIZON; i++) {
      if (ring.ticks >= this.pauseAt) yield;
      ring.step(presses[i] ?? 0);
      damage += ring.damage;
      hasLanded ||= ring.landed;
      const isOver = ring.me.state.type !== 'attack' && !ring.hasSupport(ring.me);
      if (i >= presses.length && (isOver || (hasLanded && ring.enemyCouldGuard))) break;
    }
    return damage;
  }

  private isCharted({ lastTouch }: Line): boolean {
    return this.wantsHit || (this.goal === 'escape' && lastTouch >= this.latest);
  }

  /** The enemy has nothing more to come, and stands ready to guard. */
  private isEnemyDone(tick: number): boolean {
    const { ring } = this;
    const { enemy } = ring;
    if (tick < ring.enemyBusyUntil || !ring.enemyCouldGuard || !enemy.grounded) return false;
    if (enemy.state.type === 'attack' || enemy.buffered > 0) return false;
    return this.wantsHit || !ring.hasSupport(enemy);
  }

  /** The player's attack has touched the enemy on the last tick. Could the enemy have guarded on that tick? */
  private *settle(press: number, before: Snapshot, { held }: Way): Work<Ending> {
    const { ring } = this;
    const { match, enemy, landed, hurt } = ring;
    const isHeld = enemy.fighter.holder !== 0;
    this.breakable = isHeld && enemy.fighter.breakTicks > 0;
    match.load(before);
    const couldBefore = mayGuard(enemy);
    // Out of the blow's way, it shows what it could have done.
    enemy.targetBit = 0;
    ring.step(press);
    const could = ring.enemyCouldGuard;
    if (this.goal === 'meaty') return could && !couldBefore ? 'meaty' : 'stopped';
    if (!landed || (could && (enemy.grounded || ring.enemyGuardFor(press, before) !== undefined))) return 'stopped';
    if (hurt) return 'trades';
    match.load(before);
    ring.step(press);
    // What the enemy has let fly may still arrive while the move goes on.
    for (let i = 0; i < HORIZON && ring.me.state.type === 'attack' && ring.hasSupport(enemy); i++) {
      if (ring.ticks >= this.pauseAt) yield;
      ring.step(held);
      if (ring.hurt) return 'trades';
    }
    return 'hits';
  }
}
