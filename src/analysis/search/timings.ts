import type { CompiledState } from '../../define/compile/program.js';
import { Input } from '../../input/bits.js';
import type { Snapshot } from '../../sim/snapshot.js';
import { isCostly, labelOf } from '../commands.js';
import { type Action, headingOf, isMeant } from './actions.js';
import { type Attempt, type Bounds, type Ending, UNBOUNDED, type Way, type Work } from './attempt.js';
import type { Line, Moment } from './line.js';
import { type Answer, OUTCOMES, type Outcome } from './question.js';
import type { Ring } from './ring.js';

const NEVER = Number.POSITIVE_INFINITY;

/** What a search has learned about one state that an action leads to. */
interface Span {
  /** From this tick on, it comes too late. */
  late: number;
  /** It cannot hit any later than this many ticks after its first. */
  lastLive: number;
  lastTurn: number;
}

/** Ticks in a row on which an action has the same result. */
interface Run {
  readonly outcome: Outcome;
  readonly state: CompiledState | undefined;
  readonly guardsFirst: boolean;
  readonly breakable: boolean;
  /** The moment of its first press, all its presses from there, and the tick on which it takes effect. */
  readonly from: number;
  readonly presses: readonly number[];
  readonly tick: number;
  window: number;
}

/** An action with what is held after it: a dash goes on as a walk or a run, and what does not attack goes on guarding. */
export function wayOf(action: Action, line: Line): Way {
  const { presses, strikes, hint, commands } = action;
  const last = presses[presses.length - 1];
  if (strikes) return { presses, action, held: 0, guards: false };
  const isDash = commands.size > 0 && last === Input.Right;
  const keeps = isDash || (commands.size === 0 && hint?.pattern.trigger === 'hold');
  return { presses, action, held: keeps ? last : last & Input.Up ? 0 : line.held & ~Input.Right, guards: true };
}

/** `Jab`, or for the start of a jump the way that it goes. */
export function nameOf(action: Action, state: CompiledState | undefined): string {
  if (action.breaks !== undefined) return 'Throw break';
  if (action.onlyMoves && action.presses[action.presses.length - 1] & Input.Up)
    return ['Jump back', 'Jump', 'Jump forward'][headingOf(action) + 1];
  return state && !state.isBase ? labelOf(state) : (action.hint?.name ?? (state ? labelOf(state) : action.input));
}

/** Tries one action on each tick of a line, but for those on which it is known to fail. */
export class Timings {
  earliest = 0;
  /** For `meaty`: the tick to touch the enemy on. */
  aim = 0;
  /** Guarding alone keeps the player from being hit, so that doing something and then guarding is no news. */
  guardHolds = false;
  /** The states that have come out. */
  readonly entered = new Set<CompiledState>();
  private readonly spans = new Map<Action, Map<CompiledState, Span>>();

  /** Whether an action does just what its sibling does. */
  private readonly copies = new Map<Action, boolean>();

  constructor(
    private readonly ring: Ring,
    private readonly attempt: Attempt,
  ) {}

  forget(): void {
    this.spans.clear();
    this.copies.clear();
    this.entered.clear();
  }

  /** Whether an action may begin at a moment. */
  allows(action: Action, moment: Moment): boolean {
    return moment.tick >= this.earliest && moment.tick <= this.attempt.latest && moment.suits(action);
  }

  /** The longest window for each way in which it works. */
  *sweep(action: Action, line: Line): Work<Answer[]> {
    const { attempt } = this;
    const way = wayOf(action, line);
    const runs: Run[] = [];
    const hitBounds = this.boundsOf(action);
    const mayCounter = [...action.outcomes].some(({ defences }) => defences.some(({ type }) => type === 'reversal'));
    for (let index = line.first + action.presses.length - 1; index < line.length; index++) {
      const moment = line.moments[index];
      const { tick } = moment;
      if (!this.allows(action, moment)) continue;
      const isThreatened = (tick <= line.lastTouch || moment.breaks !== 0) && (!attempt.wantsHit || mayCounter);
      if (!isThreatened && this.isHopeless(action, tick)) continue;
      const isAttack = action.strikes && !mayCounter;
      const due = isAttack && tick < line.firstTouch ? line.firstTouch : 0;
      const bounds = isThreatened ? { ...UNBOUNDED, due } : hitBounds;
      const from = index - action.presses.length + 1;
      if (this.isCopy(action, line.moments[from].snapshot)) break;
      const ending = yield* attempt.play(line.moments[from].snapshot, way, bounds);
      const { state, breakable, presses } = attempt;
      if (state) this.learn(action, state, tick);
      const outcome = this.outcomeOf(ending, action, isThreatened);
      if (!outcome && attempt.goal === 'meaty' && runs.length > 0) break;
      if (!outcome) continue;
      const guardsFirst = line.firstTouch > 0 && line.firstTouch < tick && action.breaks === undefined;
      const last = runs.at(-1);
      const goesOn = last?.outcome === outcome && last.state === state && last.guardsFirst === guardsFirst;
      if (goesOn && last.tick + last.window === tick) last.window++;
      else runs.push({ outcome, state, guardsFirst, breakable, from, presses: [...presses], tick, window: 1 });
    }
    const answers: Answer[] = [];
    for (const run of bestOf(runs)) answers.push(yield* this.answerOf(run, action, line));
    return answers;
  }

  /** Another button of `236P` is passed over once it has left the fighter exactly as the first does. */
  private isCopy(action: Action, start: Snapshot): boolean {
    const { ring, copies } = this;
    if (!action.sibling || copies.has(action)) return copies.get(action) ?? false;
    const [own, first] = [action.presses, action.sibling].map((presses) => {
      ring.match.load(start);
      for (const press of presses) ring.step(press);
      return isMeant(action, ring) ? `${ring.me.words} ${ring.me.fighter.meter} ${ring.world.head.slots}` : undefined;
    });
    if (own !== undefined) copies.set(action, own === first);
    return own !== undefined && own === first;
  }

  private boundsOf(action: Action): Bounds {
    const turnsOf = (state: CompiledState, tick: number): number | undefined => {
      const span = this.spans.get(action)?.get(state);
      if (span && !this.mayHit(span, tick)) return -1;
      return span?.lastTurn === NEVER ? undefined : span?.lastTurn;
    };
    return { due: NEVER, turnsOf };
  }

  private mayHit({ late, lastLive }: Span, tick: number): boolean {
    return tick < late && tick + lastLive >= this.aim;
  }

  /** Where nothing threatens, only a hit counts. */
  private isHopeless(action: Action, tick: number): boolean {
    if (action.onlyMoves || action.commands.size === 0) return true;
    const spans = this.spans.get(action);
    for (const state of action.outcomes) {
      const span = spans?.get(state);
      if (!span || this.mayHit(span, tick)) return false;
    }
    return true;
  }

  private learn(action: Action, state: CompiledState, tick: number): void {
    const { tooLate, lastLive, lastTurn } = this.attempt;
    this.entered.add(state);
    const spans = this.spans.get(action) ?? new Map<CompiledState, Span>();
    const span = spans.get(state) ?? { late: NEVER, lastLive: NEVER, lastTurn: NEVER };
    this.spans.set(action, spans.set(state, span));
    if (tooLate) span.late = Math.min(span.late, tick);
    if (lastLive >= 0) Object.assign(span, { lastLive, lastTurn });
  }

  private outcomeOf(ending: Ending, action: Action, isThreatened: boolean): Outcome | undefined {
    if (ending === 'hits' || ending === 'trades' || ending === 'meaty') return ending;
    if (this.attempt.wantsHit || !isThreatened) return undefined;
    const isDefence = action.hint?.use === 'defend';
    if (ending === 'guards' && this.attempt.goal === 'any')
      return (this.guardHolds ? isDefence : action.commands.size > 0) ? ending : undefined;
    // A tap that is meant as a parry may also duck, which is the crouch's doing.
    if (ending === 'spared') return isDefence && action.commands.size === 0 ? undefined : 'evades';
    return ending === 'catches' || ending === 'breaks' ? ending : undefined;
  }

  private *answerOf(run: Run, action: Action, line: Line): Work<Answer> {
    const { outcome, state, tick, window, breakable, from } = run;
    const strikes = outcome === 'hits' || outcome === 'trades';
    const end = run.presses.findLastIndex((word, i) => word !== 0 || i < action.presses.length) + 1;
    const presses = run.presses.slice(0, end);
    return {
      outcome,
      name: nameOf(action, state),
      state: state?.id,
      input: action.input,
      after: run.guardsFirst ? [...line.after, line.defence] : line.after,
      tick,
      window,
      damage: strikes ? yield* this.attempt.damageOf(line.moments[from].snapshot, presses) : 0,
      paid: (action.hint?.paid ?? false) || (state !== undefined && isCostly(state)),
      breakable,
      presses: [...line.pressesBefore(from), ...presses],
    };
  }
}

/** For each state, before a guard and after one: the best outcome, with its longest window. */
function bestOf(runs: readonly Run[]): Run[] {
  const rank = ({ outcome }: Run): number => OUTCOMES.indexOf(outcome);
  const sorted = runs.toSorted((a, b) => rank(a) - rank(b) || b.window - a.window);
  const isAlike = (a: Run, b: Run): boolean => a.state === b.state && a.guardsFirst === b.guardsFirst;
  return sorted.filter((run) => sorted.find((other) => isAlike(run, other)) === run);
}
