import { hold, type Presses } from '../../replay/script/spelling.js';
import { holdingsOf, isFree } from '../control.js';
import type { Spot, Swing } from './drill.js';
import type { Inquiry } from './inquiry.js';
import type { Opener } from './openers.js';
import type { Place, Trap } from './report.js';
import { Sequels } from './sequels.js';

/** A string counts as endless when its loop holds this many times over. */
const REPETITIONS = 100;
const SHOWN_REPETITIONS = 3;
/** Attacks in one string, and strings from one place. */
export const LONGEST_STRING = 10;
const MOST_STRINGS = 600;

/** Guarded attacks without a gap, up to the first contact of the last. */
interface Pressure {
  readonly parent: Pressure | undefined;
  readonly swing: Swing;
  readonly input: string;
  readonly place: Place;
  readonly spot: Spot;
}

const stepsOf = (string: Pressure): Pressure[] => (string.parent ? [...stepsOf(string.parent), string] : [string]);

/** Looks, shortest first, for strings of cancels, links and walks that keep player 2 guarding for ever. */
export class Endless {
  private readonly sequels: Sequels;

  constructor(private readonly inquiry: Inquiry) {
    this.sequels = new Sequels(inquiry.drill);
  }

  /** `isWhole` is false if there were more strings than it tries. */
  search(openers: readonly Opener[]): { traps: Trap[]; isWhole: boolean } {
    const { inquiry } = this;
    const traps: Trap[] = [];
    const seen = new Set<string>();
    const loops: Set<number>[] = [];
    const strings: Pressure[] = openers.map((opener) => {
      const { swing, input, place } = opener;
      return { parent: undefined, swing, input, place, spot: inquiry.at(opener, swing.firstContact) };
    });
    let isWhole = true;
    for (const string of strings) {
      const steps = stepsOf(string);
      const ids = new Set(steps.map(({ swing }) => swing.state.id));
      const key = this.situationOf(string);
      if (seen.has(key) || loops.some((loop) => [...loop].every((id) => ids.has(id)))) continue;
      if (seen.add(key).size > MOST_STRINGS) return { traps, isWhole: false };
      if (steps.length === LONGEST_STRING) isWhole = false;
      for (const next of steps.length < LONGEST_STRING ? this.following(string) : []) {
        const starts = steps.filter(({ swing }) => swing.state === next.swing.state).reverse();
        const start = starts.find(({ spot }) =>
          this.repeats(next.spot, next.spot.p1.slice(spot.p1.length), REPETITIONS),
        );
        if (!start) strings.push(next);
        else {
          const loop = new Set(
            stepsOf(next)
              .slice(steps.indexOf(start))
              .map(({ swing }) => swing.state.id),
          );
          if (!loops.some((known) => [...known].every((id) => loop.has(id)))) traps.push(...this.trapOf(start, next));
          loops.push(loop);
        }
      }
    }
    return { traps, isWhole };
  }

  /** Meter is left out: a loop that spends it ends, and one that does not is found with any amount. */
  private situationOf({ spot }: Pressure): string {
    const { match, me, enemy, world } = this.inquiry.drill.ring;
    match.load(spot.snapshot);
    const bodies = [me.stateKey, me.stateTime, (enemy.x - me.x) >> 11, me.z >> 12, enemy.fighter.stun];
    return [...bodies, me.payload.join(), me.groupTimes.join(), holdingsOf(me), world.head.slots].join();
  }

  /** Each attack at its earliest, and after the longest walk that leaves no gap. */
  private following(parent: Pressure): Pressure[] {
    const { sequels } = this;
    const { drill } = this.inquiry;
    const lasts = (): boolean => !isFree(drill.ring.enemy);
    const found: Pressure[] = [];
    const isTight = ({ result, gap }: Swing): boolean => result === 'blocked' && gap === 0;
    const add = (swing: Swing, input: string): void => {
      const spot = drill.reach(parent.spot, swing, swing.firstContact);
      found.push({ parent, swing, input, place: parent.place, spot });
    };
    for (const action of sequels.wait(parent.spot, { held: 0, lasts })) {
      const [swing] = sequels.tries(action, () => true, 'gap');
      if (swing && isTight(swing)) add(swing, action.input);
    }
    const { freeAt } = sequels;
    for (const action of freeAt > 0 ? sequels.wait(parent.spot, { held: 0, walkFrom: freeAt, lasts }) : []) {
      for (const swing of sequels.tries(action, (tick) => tick > freeAt, 'gap', true)) {
        if (!isTight(swing)) continue;
        add(swing, `walk, ${action.input}`);
        break;
      }
    }
    return found;
  }

  /** Player 2's presses through rounds of a loop. Undefined if it is ever free, or is hit, or a round touches nothing. */
  private repeats(from: Spot, loop: Presses, times: number): number[] | undefined {
    const { drill } = this.inquiry;
    const { ring } = drill;
    const guards: number[] = [];
    ring.match.load(from.snapshot);
    for (let round = 0; round < times; round++) {
      for (const press of loop) {
        // Chip damage would end any loop, and says nothing about it.
        ring.enemy.health = ring.enemy.program.health;
        guards.push(drill.step(press, 'rise'));
        if (ring.landed || isFree(ring.enemy) || (ring.stopped && drill.wouldBeFree(press, guards[guards.length - 1])))
          return undefined;
      }
      if (!ring.stopped) return undefined;
    }
    return guards;
  }

  /** Nothing if player 2 has a free way out, such as a pushblock. */
  private trapOf(start: Pressure, end: Pressure): Trap[] {
    const { inquiry } = this;
    const steps = stepsOf(end);
    const loop = end.spot.p1.slice(start.spot.p1.length);
    const scene = {
      states: steps.map(({ swing }) => swing.state),
      input: steps.map(({ input }) => input).join(', '),
      place: end.place,
      p1: [...end.spot.p1, ...hold(0, SHOWN_REPETITIONS).flatMap(() => loop)],
      p2: [...end.spot.p2, ...(this.repeats(end.spot, loop, SHOWN_REPETITIONS) ?? [])],
    };
    // An answer must work while the string has two more rounds to go.
    const latest = end.spot.p1.length + loop.length;
    const answers = inquiry.ask(scene, start.spot.p1.length, { player: 1, goal: 'escape', latest, quick: false });
    if (answers.some(({ paid }) => !paid)) return [];
    return [
      { kind: 'endless', ...inquiry.written(scene), loop: inquiry.script(loop), answers: inquiry.replies(answers) },
    ];
  }
}
