import type { CompiledState } from '../../define/compile/program.js';
import { Input } from '../../input/bits.js';
import { arrangeMatch } from '../../replay/index.js';
import { type Presses, stick } from '../../replay/script/spelling.js';
import type { Snapshot } from '../../sim/snapshot.js';
import { isFree, tookTurn } from '../control.js';
import { HORIZON } from '../search/attempt.js';
import type { Line } from '../search/line.js';
import { Ring } from '../search/ring.js';
import type { LineUp } from '../situation.js';
import { liveAttack } from '../threats.js';

/** It keeps both charges, and never walks. */
export const CROUCHING_GUARD = stick(1);
const STANDING_GUARD = stick(4);

/** A tick of a scene, with what both players have pressed up to it. */
export interface Spot {
  readonly snapshot: Snapshot;
  readonly p1: Presses;
  readonly p2: Presses;
  /** For how many ticks player 2 has been free since the last contact. */
  readonly free?: number;
}

/** Player 2 guards from a crouch, or rises to guard what would pass over it, or takes the hit standing or low. */
export type Posture = 'crouch' | 'rise' | 'open' | 'low';

/** A move to play. */
export interface Move {
  readonly presses: Presses;
  /** Whether the right move has come out on the last press. */
  isMeant(ring: Ring): boolean;
  /** It is played until both can act, or only up to its first `contact`. With `gap` it also ends once player 2 is free. */
  readonly until?: 'contact' | 'gap';
}

/** What became of a move. Ticks are the match's, and 0 is never. */
export interface Swing {
  readonly state: CompiledState;
  /** Up to the press on which it begins, and for player 2 up to the last contact. */
  readonly p1: Presses;
  readonly p2: Presses;
  readonly result: 'blocked' | 'hit' | 'missed';
  readonly firstContact: number;
  readonly lastContact: number;
  readonly lastLive: number;
  /** The first ticks in a row before a contact on which player 2 could act, and the tick of that contact. */
  readonly gap: number;
  readonly gapEnd: number;
  readonly advantage: number | undefined;
  readonly knockdown: boolean;
}

/** Plays player 1's moves on a player 2 who guards whatever can be guarded. */
export class Drill {
  readonly ring: Ring;
  /** The ids of the states that player 1 has been in. */
  readonly visited = new Set<number>();
  /** Pixels between the centres of fighters who touch, and the most that the camera allows. */
  readonly touching: number;
  readonly farthest: number;
  private readonly starts = new Map<string, Spot>();
  private readonly before: Snapshot;

  constructor(private readonly lineUp: LineUp & { readonly meter: number }) {
    this.ring = new Ring(arrangeMatch(lineUp));
    this.ring.seat(0, 1);
    const { match, world } = this.ring;
    const [left, right] = match.setup.positions;
    this.touching = right - left;
    this.farthest = world.setup.stage.cameraWidth - this.touching;
    this.before = match.save();
  }

  /** The start of a match, just as `play` arranges it. */
  start(corner: boolean, distance: number): Spot {
    const key = `${corner} ${distance}`;
    const arrange = () => arrangeMatch({ ...this.lineUp, corner: corner ? 'p2' : undefined, distance }).save();
    const spot = this.starts.get(key) ?? { snapshot: arrange(), p1: [], p2: [] };
    this.starts.set(key, spot);
    return spot;
  }

  /** Goes on from a spot to a tick of these presses, which begin with the match. Nothing is held after them. */
  reach(from: Spot, { p1, p2 }: Pick<Spot, 'p1' | 'p2'>, tick: number): Spot {
    const { ring } = this;
    const upTo = (presses: Presses): number[] => Array.from({ length: tick }, (_, i) => presses[i] ?? 0);
    ring.match.load(from.snapshot);
    for (let i = from.p1.length; i < tick; i++) ring.step(p1[i] ?? 0, p2[i] ?? 0);
    return { snapshot: ring.match.save(), p1: upTo(p1), p2: upTo(p2) };
  }

  /** Steps once, and gives what player 2 has pressed. */
  step(press: number, posture: Posture, line?: Line): number {
    const { ring } = this;
    const before = line ? line.open(ring) : ring.match.save(this.before);
    const guard = this.guarding(press, posture, before);
    line?.close(ring);
    return guard;
  }

  /** A move from a crouching guard, or where it touches none from a standing one. */
  swing(from: Spot, move: Move): Swing | undefined {
    const low = this.play(from, move, 'crouch');
    const high = low?.result === 'missed' && low.lastLive > 0 ? this.play(from, move, 'rise') : low;
    return high?.result === 'missed' ? low : (high ?? low);
  }

  /** Undefined unless the move comes out. */
  play(from: Spot, { presses, isMeant, until }: Move, posture: Posture): Swing | undefined {
    const { ring } = this;
    const p2: number[] = [];
    let state: CompiledState | undefined;
    let [firstContact, lastContact, lastLive, gap, gapEnd, ownFree, enemyFree] = [0, 0, 0, 0, 0, 0, 0];
    let { free = 0 } = from;
    let lastSupported = 0;
    let [landed, knockdown] = [false, false];
    ring.match.load(from.snapshot);
    for (let i = 0; i < presses.length + HORIZON; i++) {
      // Once it has been hit, it gets up guarding.
      const now = landed && posture !== 'rise' ? 'crouch' : posture;
      const wasFree = isFree(ring.enemy);
      p2.push(this.step(presses[i] ?? 0, now));
      const { me, enemy, match } = ring;
      const touches = ring.landed || ring.stopped;
      if (touches ? wasFree || this.wouldBeFree(presses[i] ?? 0, p2[i]) : isFree(enemy) && tookTurn(enemy)) free++;
      landed ||= ring.landed;
      if (touches && free > 0 && gapEnd === 0) [gap, gapEnd] = [free, match.frame];
      if (touches) free = enemyFree = 0;
      if (i < presses.length - 1) continue;
      if (i === presses.length - 1) {
        if (!ring.entered || !isMeant(ring)) return undefined;
        state = ring.entered;
        this.visited.add(state.id);
      }
      this.visited.add(me.state.id);
      if (touches) {
        firstContact ||= match.frame;
        lastContact = match.frame;
        if (ownFree > 0) ownFree = match.frame + 1;
      }
      const isSupported = ring.hasSupport(me);
      if (isSupported) lastSupported = match.frame;
      if (liveAttack(me) || (isSupported && lastLive === 0)) lastLive = match.frame;
      knockdown ||= landed && enemy.state.stance === 'lying';
      if (me.canAct && me.state.type !== 'attack') ownFree ||= match.frame;
      if (enemy.canAct) enemyFree ||= match.frame;
      if (until && (touches || (until === 'gap' && free > 0))) break;
      const hasLanded = me.grounded || firstContact > 0;
      if (enemy.health === 0 || (ownFree > 0 && enemyFree > 0 && hasLanded && (firstContact > 0 || !isSupported)))
        break;
    }
    if (!state) return undefined;
    // A projectile misses only for as long as player 2 stays as it is.
    const last = Math.max(lastContact || lastSupported, lastLive);
    const [p1, end] = [[...from.p1, ...presses], last - from.p1.length];
    return {
      ...{ state, p1, p2: [...from.p2, ...p2.slice(0, Math.max(end, presses.length))] },
      ...{ firstContact, lastContact, lastLive, gap, gapEnd, knockdown },
      result: firstContact === 0 ? 'missed' : landed ? 'hit' : 'blocked',
      advantage: firstContact > 0 && ownFree > 0 && enemyFree > 0 ? enemyFree - ownFree : undefined,
    };
  }

  /** After a step that has touched player 2: whether it would have been free on that tick otherwise. */
  wouldBeFree(press: number, guard: number): boolean {
    const { ring, before } = this;
    ring.match.load(before);
    ring.enemy.targetBit = 0;
    ring.step(press, guard);
    const free = isFree(ring.enemy);
    ring.match.load(before);
    ring.step(press, guard);
    return free;
  }

  private guarding(press: number, posture: Posture, before: Snapshot): number {
    const { ring } = this;
    const stepWith = (guard: number): number => {
      ring.match.load(before);
      ring.step(press, guard);
      return guard;
    };
    if (posture === 'open' || posture === 'low') return stepWith(posture === 'low' ? Input.Down : 0);
    stepWith(CROUCHING_GUARD);
    if (ring.landed) return ring.enemyGuardFor(press, before) ?? stepWith(CROUCHING_GUARD);
    if (posture === 'crouch' || ring.stopped || !(liveAttack(ring.me) ?? ring.hasSupport(ring.me)))
      return CROUCHING_GUARD;
    stepWith(STANDING_GUARD);
    return ring.stopped || ring.landed ? STANDING_GUARD : stepWith(CROUCHING_GUARD);
  }
}
