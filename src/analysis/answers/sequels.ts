import { Input } from '../../input/bits.js';
import type { Presses } from '../../replay/script/spelling.js';
import { isFree, tookTurn } from '../control.js';
import { type Action, actionsOf, isMeant } from '../search/actions.js';
import { HORIZON } from '../search/attempt.js';
import { Line } from '../search/line.js';
import type { Drill, Move, Spot, Swing } from './drill.js';

/** What player 1 holds from a spot on, and for how long something may follow. */
export interface Lull {
  readonly held: number;
  /** With this it walks forward from that tick on. */
  readonly walkFrom?: number;
  /** Asked after each tick. */
  lasts(): boolean;
}

/** The ticks after a spot, on each of which player 1 may try another attack. */
export class Sequels {
  /** The first tick of the last lull on which player 1 is free, or 0. */
  freeAt = 0;
  private readonly line = new Line();
  private p2: number[] = [];
  /** For each moment, how long player 2 has been free by then. */
  private free: number[] = [];
  private from!: Spot;

  constructor(private readonly drill: Drill) {}

  /** Plays the lull, and gives the attacks that may be tried in it. */
  wait(from: Spot, { held, walkFrom = Number.POSITIVE_INFINITY, lasts }: Lull): Action[] {
    const { drill, line } = this;
    const { ring } = drill;
    const presses: number[] = [];
    [this.from, this.p2, this.free, this.freeAt, line.length, line.presses] = [from, [], [0], 0, 0, presses];
    ring.match.load(from.snapshot);
    do {
      presses.push(ring.match.frame + 1 >= walkFrom ? Input.Right : held);
      this.p2.push(drill.step(presses[presses.length - 1], 'crouch', line));
      const isOpen = isFree(ring.enemy) && tookTurn(ring.enemy);
      this.free.push(ring.landed || ring.stopped ? 0 : this.free[line.length - 1] + Number(isOpen));
      if (isFree(ring.me)) this.freeAt ||= ring.match.frame;
    } while (line.length < HORIZON && lasts());
    const programs = new Set(line.moments.slice(0, line.length).map(({ program }) => program));
    return [...programs].flatMap(actionsOf).filter(({ strikes, primer }) => strikes && primer === 0);
  }

  /** An action on each tick of the last lull on which it comes out, from the first or from the last. */
  *tries(action: Action, ticks: (tick: number) => boolean, until?: Move['until'], backward = false): Generator<Swing> {
    const { line, from, drill } = this;
    const { length } = action.presses;
    for (let n = length - 1; n < line.length; n++) {
      const index = backward ? line.length + length - 2 - n : n;
      const moment = line.moments[index];
      if (!ticks(moment.tick) || !moment.suits(action)) continue;
      const at = index - length + 1;
      const join = (lead: Presses, own: Presses): Presses => [...lead, ...own.slice(0, at)];
      const [p1, p2] = [join(from.p1, line.presses), join(from.p2, this.p2)];
      const spot = { snapshot: line.moments[at].snapshot, p1, p2, free: this.free[at] };
      const swing = drill.swing(spot, { presses: action.presses, isMeant: (ring) => isMeant(action, ring), until });
      if (swing) yield swing;
    }
  }
}
