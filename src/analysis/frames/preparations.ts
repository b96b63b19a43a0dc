import { BUTTONS, Input } from '../../input/bits.js';
import type { Pattern } from '../../input/pattern.js';
import { chargeFor, type Presses } from '../../replay/script/spelling.js';
import type { Bench } from '../bench.js';

const LONGEST_PRIMING = 300;

/** Holds what a command needs held beforehand, without a side effect that would change the move's numbers. */
export class Preparations {
  private readonly primings = new Map<number, Presses>();

  constructor(private readonly reset: (gap: number) => Bench) {}

  /**
   * What to play in place of `waiting`, and then the command's own presses. A charge or a button that is to be let go
   * does not fit into a jump or another move, so it begins before them. The lead is `waiting` itself if nothing does.
   */
  prepare(pattern: Pattern, way: Presses, waiting: Presses, followsMove: boolean): { lead: Presses; presses: Presses } {
    const charge = pattern.charge === 0 ? [] : chargeFor(pattern, this.reset(0).world.setup.input);
    const lead = charge.length === 0 ? waiting : [...charge, ...waiting.map((word) => word || charge[0])];
    if (pattern.trigger !== 'release' || followsMove) return { lead, presses: way };
    const buttons = way[way.length - 2] & BUTTONS;
    const down = (presses: Presses): Presses => presses.map((word) => word | buttons);
    // The release falls on the motion's last direction, so that the fighter walks no further than for a press.
    return { lead: [...this.priming(buttons), ...down(lead)], presses: [...down(way.slice(0, -2)), ...way.slice(-1)] };
  }

  /** Gets buttons down. If that brings out a move, it is done at the top of a jump, where the move touches nobody. */
  private priming(buttons: number): Presses {
    const known = this.primings.get(buttons);
    if (known) return known;
    let presses = [buttons];
    const bench = this.reset(0);
    const { attacker } = bench;
    const add = (word: number): void => {
      presses.push(word);
      bench.step(word);
    };
    bench.run(presses);
    if (bench.entered) {
      this.reset(0);
      presses = [];
      add(Input.Up);
      for (let z = 0; !attacker.state.neutral && attacker.z >= z && presses.length < LONGEST_PRIMING; add(0))
        z = attacker.z;
      do add(buttons);
      while (!(attacker.state.neutral && attacker.grounded) && presses.length < LONGEST_PRIMING);
    }
    this.primings.set(buttons, presses);
    return presses;
  }
}
