import { hold, type Presses } from '../../replay/script/spelling.js';
import type { Reset, Route } from '../frames/routes.js';
import { inputOf, timingsOf } from '../frames/survey.js';
import { strikes } from '../threats.js';
import type { Drill, Move, Swing } from './drill.js';
import type { Staged } from './inquiry.js';
import type { Place } from './report.js';

const GAP_STEP = 10;
/** A move that connects from nowhere nearer than this is not looked for further away. */
const WIDEST_GAP = 400;

/** A move as it was played from one place. */
export interface Opener extends Staged {
  readonly swing: Swing;
}

/** Finds the places from which a move connects, and from which it just misses. */
export class Openers {
  /** Player 2 guards for this long first, so that it has its charges. */
  private readonly lead: number;

  constructor(
    private readonly drill: Drill,
    private readonly reset: Reset,
  ) {
    const { enemy, world } = drill.ring;
    this.lead = enemy.program.patterns.some(({ charge }) => charge > 0) ? world.setup.input.charge : 0;
  }

  /** The move close and at the tip where it connects, and a miss where there can be one. */
  of(route: Route, corner: boolean, alsoFar = true): Opener[] {
    const { drill } = this;
    const nearest = Math.min(drill.touching + route.gap, drill.farthest);
    const at = (move: Move, range: Place['range'], distance: number): Opener[] => {
      const swing = drill.swing(drill.start(corner, distance), move);
      const place = { range, corner, distance };
      return swing ? [{ states: [route.state], input: inputOf(route), place, p1: swing.p1, p2: swing.p2, swing }] : [];
    };
    const [first] = at(this.moveOf(route), 'close', nearest);
    const found = first && (strikes(route.state) || first.swing.lastLive > 0) && this.closest(route, corner, nearest);
    if (!found) return first?.swing.result === 'missed' ? [first] : [];
    const { move, distance } = found;
    if (!alsoFar) return at(move, 'close', distance);
    const tip = this.tipOf(move, corner, distance);
    const beyond = tip + 1 <= drill.farthest ? at(move, 'tip', tip + 1) : [];
    return [
      ...at(move, 'close', distance),
      ...(tip > distance ? at(move, 'tip', tip) : []),
      ...beyond.filter(({ swing }) => swing.result === 'missed'),
    ];
  }

  moveOf(route: Route): Move {
    const own: Presses = [...route.lead, ...route.presses];
    return {
      presses: [...hold(0, this.lead - own.length), ...own],
      isMeant: ({ entered }) => entered === route.state,
    };
  }

  private connects(move: Move, corner: boolean, distance: number): boolean {
    const swing = this.drill.swing(this.drill.start(corner, distance), { ...move, until: 'contact' });
    return swing !== undefined && swing.result !== 'missed';
  }

  /** A jump attack is pressed as late as still connects. */
  private closest(route: Route, corner: boolean, nearest: number): { move: Move; distance: number } | undefined {
    const moves = timingsOf(this.reset, route).map((timing) => this.moveOf(timing));
    const farthest = Math.min(this.drill.farthest, nearest + WIDEST_GAP);
    for (let distance = nearest; distance <= farthest; distance += GAP_STEP * (route.jumps ? 4 : 1)) {
      const move = moves.findLast((one) => this.connects(one, corner, distance));
      if (move) return { move, distance };
    }
    return undefined;
  }

  /** In whole pixels beyond `closest`. A move is taken to connect from everywhere between. */
  private tipOf(move: Move, corner: boolean, closest: number): number {
    const most = Math.floor(this.drill.farthest - closest);
    let [low, high] = [0, 32];
    for (; high < most && this.connects(move, corner, closest + high); high *= 2) low = high;
    if (high >= most && this.connects(move, corner, closest + most)) return closest + most;
    for (high = Math.min(high, most); high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (this.connects(move, corner, closest + middle)) low = middle;
      else high = middle;
    }
    return closest + low;
  }
}
