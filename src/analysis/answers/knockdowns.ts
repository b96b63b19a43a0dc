import { hold } from '../../replay/script/spelling.js';
import { mayGuard } from '../control.js';
import { type Answer, lands } from '../search/question.js';
import { trapOf } from './blocked.js';
import { CROUCHING_GUARD, type Move, type Spot, type Swing } from './drill.js';
import type { Inquiry, Staged } from './inquiry.js';
import type { Findings } from './report.js';
import { Sequels } from './sequels.js';

/** Long enough before getting up to enter any motion. */
const MOTION_TICKS = 12;

/** Asks what player 1 can do to a player 2 who gets up, and whether player 2 has an answer to each. */
export class Knockdowns {
  private readonly sequels: Sequels;

  constructor(private readonly inquiry: Inquiry) {
    this.sequels = new Sequels(inquiry.drill);
  }

  /** Does nothing unless the move knocks down. */
  examine(scene: Pick<Staged, 'states' | 'input' | 'place'>, move: Move, findings: Findings): void {
    const { inquiry } = this;
    const { drill } = inquiry;
    const start = drill.start(scene.place.corner, scene.place.distance);
    const standing = drill.play(start, move, 'open');
    const swing = standing?.result === 'missed' ? drill.play(start, move, 'low') : standing;
    if (!swing?.knockdown || swing.advantage === undefined) return;
    const { lastContact } = swing;
    const down = { ...scene, p1: swing.p1, p2: swing.p2.slice(0, lastContact) };
    const spot = inquiry.at(down, lastContact);
    const asked = inquiry.ask(down, lastContact, { player: 0, goal: 'meaty', others: [[], [CROUCHING_GUARD]] });
    const meaty: Answer[] = [];
    const safeJumps: Answer[] = [];
    let rising = swing.p2;
    for (const answer of asked.filter(({ outcome }) => outcome === 'meaty')) {
      const presses = answer.presses.slice(lastContact, answer.tick);
      const attack = drill.swing(spot, { presses, isMeant: () => true, until: 'contact' });
      if (!attack || attack.result === 'missed') continue;
      const setUp = this.after(down, attack, [...answer.after, answer.input].join(', '));
      meaty.push(answer);
      rising = [...spot.p2, ...hold(CROUCHING_GUARD, Math.max(attack.p2.length, rising.length) - lastContact)];
      if (attack.result === 'hit') findings.traps.push(...trapOf(inquiry, setUp, lastContact));
      else if (answer.input.startsWith('j.') && this.isSafe(setUp, attack)) safeJumps.push({ ...answer, window: 1 });
      else findings.traps.push(...this.doubles(setUp, attack, spot));
    }
    const written = inquiry.written({ ...down, p2: rising });
    findings.knockdowns.push({ ...written, meaty: inquiry.replies(meaty), safeJumps: inquiry.replies(safeJumps) });
  }

  private after(scene: Staged, { state, p1, p2 }: Swing, input: string): Staged {
    return { states: [...scene.states, state], input: `${scene.input}, ${input}`, place: scene.place, p1, p2 };
  }

  private isSafe(setUp: Staged, { firstContact }: Swing): boolean {
    const { inquiry } = this;
    const { length } = inquiry.unfinished;
    const answers = inquiry.ask(setUp, firstContact - MOTION_TICKS, { player: 1, goal: 'hit' }, lands);
    return !answers.some(lands) && inquiry.unfinished.length === length;
  }

  /** A projectile may leave time for a second attack, which needs the other guard on the same tick. */
  private doubles(setUp: Staged, first: Swing, down: Spot): Findings['traps'] {
    const { inquiry, sequels } = this;
    const { drill } = inquiry;
    const { ring } = drill;
    if (first.state.attacks.length > 0) return [];
    const spot = drill.reach(down, first, first.p1.length);
    const actions = sequels.wait(spot, { held: 0, lasts: () => !mayGuard(ring.enemy) });
    for (const action of sequels.freeAt > 0 ? actions : []) {
      for (const second of sequels.tries(action, (tick) => tick >= sequels.freeAt, 'contact')) {
        // What lands sooner is a juggle.
        if (second.result !== 'hit' || second.firstContact !== first.firstContact) continue;
        const traps = trapOf(inquiry, this.after(setUp, second, action.input), down.p1.length);
        if (traps.length > 0) return traps;
        break;
      }
    }
    return [];
  }
}
