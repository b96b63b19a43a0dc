import type { CompiledState } from '../../define/compile/program.js';
import { HORIZONTAL, Input } from '../../input/bits.js';
import { hold } from '../../replay/script/spelling.js';
import { CROUCHING_GUARD } from './drill.js';
import type { Inquiry, Staged } from './inquiry.js';
import type { Opener } from './openers.js';
import type { Findings } from './report.js';
import { Sequels } from './sequels.js';

/** Follow-ups of follow-ups. */
const LONGEST_CHAIN = 8;

/** What is worth saying about a scene whose last attack no guard has stopped. Player 2 may act from `tick` on. */
export function trapOf(inquiry: Inquiry, scene: Staged, tick: number, earliest = 0): Findings['traps'] {
  const answers = inquiry.ask(scene, tick, { player: 1, earliest, quick: false }, ({ paid }) => !paid);
  if (answers.some(({ paid }) => !paid)) return [];
  return [{ kind: 'unblockable', ...inquiry.written(scene), answers: inquiry.replies(answers) }];
}

/** A move and another that it cancels into, with the tick on which the first is guarded. */
interface Cancel extends Opener {
  readonly from: number;
}

/** Asks what player 2 can do about a move that it guards or that misses, and about each move that it cancels into. */
export class Blocked {
  private readonly sequels: Sequels;

  /** `openers` are the states that come out by themselves. Any other is a follow-up, and is asked about where it follows. */
  constructor(
    private readonly inquiry: Inquiry,
    private readonly openers: ReadonlySet<CompiledState>,
  ) {
    this.sequels = new Sequels(inquiry.drill);
  }

  examine(opener: Opener, findings: Findings): void {
    const { inquiry } = this;
    const { swing } = opener;
    const begins = swing.p1.length;
    if (swing.result === 'hit') findings.traps.push(...trapOf(inquiry, opener, 0, begins));
    else if (swing.result === 'blocked') this.blocked(opener, findings);
    else {
      const answers = inquiry.ask(opener, begins, { player: 1, goal: 'hit', earliest: swing.lastLive + 1 });
      findings.punishes.push({
        ...inquiry.written(opener),
        on: 'miss',
        advantage: null,
        answers: inquiry.replies(answers),
      });
    }
  }

  private blocked(opener: Opener, findings: Findings): void {
    const { inquiry } = this;
    const { firstContact, lastContact, advantage = null } = opener.swing;
    const punishes = inquiry.ask(opener, firstContact, { player: 1, goal: 'hit', earliest: lastContact + 1 });
    findings.punishes.push({ ...inquiry.written(opener), on: 'block', advantage, answers: inquiry.replies(punishes) });
    const followUps: Opener[] = [];
    for (const string of this.cancelsOf(opener)) {
      const { result, gap, gapEnd, state } = string.swing;
      const latest = gapEnd || string.swing.lastContact;
      const isHit = result === 'hit';
      const traps = isHit ? trapOf(inquiry, string, string.from) : [];
      const answers = inquiry.replies(inquiry.ask(string, string.from, { player: 1, goal: 'escape', latest }));
      findings.traps.push(...traps);
      findings.strings.push({ ...inquiry.written(string), gap, answers });
      const isNew = !this.openers.has(state) && ![opener, ...followUps].some(({ states }) => states.includes(state));
      if (isNew && !isHit && string.states.length <= LONGEST_CHAIN) followUps.push(string);
    }
    for (const followUp of followUps) this.blocked(followUp, findings);
  }

  /** Each attack that comes out before player 1 is free and then connects, at its earliest. */
  private cancelsOf(opener: Opener): Cancel[] {
    const charged = this.charged(opener);
    const found = [
      ...this.cancelsAfter(opener, 0, false),
      ...(charged ? this.cancelsAfter(charged, CROUCHING_GUARD, true) : []),
    ];
    const likeness = ({ swing }: Opener): string => {
      const { state, p1, result, gap, firstContact, lastContact, advantage } = swing;
      return [state.index, p1.length, result, gap, firstContact, lastContact, advantage].join();
    };
    return found.filter((one) => found.find((other) => likeness(other) === likeness(one)) === one);
  }

  private cancelsAfter(opener: Opener, held: number, charges: boolean): Cancel[] {
    const { inquiry, sequels } = this;
    const spot = inquiry.at(opener, opener.swing.firstContact);
    const actions = sequels.wait(spot, { held, lasts: () => sequels.freeAt === 0 });
    return actions
      .filter(({ isCharge }) => isCharge === charges)
      .flatMap((action) => {
        const [swing] = sequels.tries(action, (tick) => tick !== sequels.freeAt);
        if (!swing || swing.result === 'missed') return [];
        const states = [...opener.states, swing.state];
        return {
          states,
          input: `${opener.input} > ${action.input}`,
          place: opener.place,
          p1: swing.p1,
          p2: swing.p2,
          swing,
          from: opener.swing.firstContact,
        };
      });
  }

  /** The same move with back held from long before, where the character has a charge and the move allows it. */
  private charged(opener: Opener): Opener | undefined {
    const { drill } = this.inquiry;
    const { state, p1, firstContact } = opener.swing;
    if (!state.program.patterns.some(({ charge }) => charge > 0) || p1.some((word) => word & Input.Up))
      return undefined;
    const own = p1
      .slice(p1.findIndex((word) => word !== 0))
      .map((word) => (word & HORIZONTAL ? word : word | Input.Left));
    const presses = [...hold(CROUCHING_GUARD, drill.ring.world.setup.input.charge), ...own];
    const start = drill.start(opener.place.corner, opener.place.distance);
    const swing = drill.swing(start, { presses, isMeant: ({ entered }) => entered === state });
    if (swing?.result !== 'blocked') return undefined;
    return { ...opener, p1: [...presses, ...hold(CROUCHING_GUARD, firstContact - p1.length)], p2: swing.p2, swing };
  }
}
