import type { CompiledState } from '../../define/compile/program.js';
import { DIRECTIONS, Input, inputFacing } from '../../input/bits.js';
import { stick } from '../../replay/script/spelling.js';
import { lineUpOf } from '../../replay/twin.js';
import { StateError } from '../../sim/machine/state-error.js';
import { createMatch, type Match } from '../../sim/match.js';
import type { Snapshot } from '../../sim/snapshot.js';
import { AIR } from '../commands.js';
import { type Action, actionsOf, breakOf, headingOf } from './actions.js';
import { Attempt, type Ending, UNBOUNDED, type Way, type Work } from './attempt.js';
import { Line } from './line.js';
import { type Answer, byMerit, lands, OUTCOMES, type Outcome, type Question } from './question.js';
import { Ring } from './ring.js';
import { nameOf, Timings, wayOf } from './timings.js';

const CROUCHING_GUARD = stick(1);
/** A meaty jump attack is looked for until this many jumps in a row have brought no new one. */
const MEATY_JUMPS = 6;
const WALKS = [
  { name: 'Walk forward', heading: 1, way: { presses: [Input.Right], held: Input.Right, guards: true } },
  { name: 'Walk back', heading: -1, way: { presses: [Input.Left], held: Input.Left, guards: true } },
];

/** Something that a move can follow: a walk, a dash, a jump, a parry, or a move with follow-ups. */
interface Opening {
  readonly name?: string;
  readonly heading: number;
  readonly way: Way;
}

const isSettled = ({ outcome }: Answer): boolean => outcome === 'hits' || outcome === 'meaty';

/**
 * Finds what a player can do about a situation, by playing inputs in a copy of the match. It tries each guard, and each
 * command, mechanic and throw break on each tick: from where the player is, and then after each walk, dash or jump.
 *
 * Make one for a match and keep it. `ask` begins a question, and `run` works on it for as many ticks as can be spared.
 * The answers that are simplest to play come first, so a search that is cut short is still of use.
 */
export class AnswerSearch {
  /** The question has been searched to its end. */
  done = true;
  /** Whether the enemy touches a player who only stands or crouches. */
  isThreatened = false;
  /** The messages of hooks that threw. What they cut short counts as no answer. */
  readonly errors = new Set<string>();

  private readonly ring: Ring;
  private readonly attempt: Attempt;
  private readonly timings: Timings;
  private start: Snapshot;
  private question: Question = { player: 0 };
  private work: Work | undefined;
  private found: Answer[] = [];
  private ticksBefore = 0;
  /** The best outcome of each action so far. A longer way to the same outcome is no news. */
  private readonly best = new Map<Action, Answer>();
  private readonly rests: Line[] = [];
  private readonly openings = [new Line(), new Line()];

  /** The match is never changed. After it has been reloaded, make a new search. */
  constructor(private readonly match: Match) {
    this.ring = new Ring(createMatch({ ...match.setup, ...lineUpOf(match) }));
    this.attempt = new Attempt(this.ring);
    this.timings = new Timings(this.ring, this.attempt);
    this.start = match.save();
  }

  /** The best first. */
  get answers(): Answer[] {
    return this.found.toSorted(byMerit);
  }

  /** How many have been played for this question. */
  get ticks(): number {
    return this.ring.ticks - this.ticksBefore;
  }

  /** The player's states that some try came to. */
  get entered(): ReadonlySet<CompiledState> {
    return this.timings.entered;
  }

  /** Some try was still undecided ten seconds after the enemy's last press. */
  get gaveUp(): boolean {
    return this.attempt.gaveUp;
  }

  /** Drops the last question, and begins this one: about the match as it is now, or at a snapshot of it. */
  ask(question: Question, at?: Snapshot): this {
    const { ring, attempt, timings } = this;
    const { player, others, goal = 'any', earliest = 0, latest = Number.POSITIVE_INFINITY } = question;
    ring.match.load(at ?? this.match.save(this.start));
    this.start = ring.match.save(this.start);
    const nearest = ring.pointOf(player).view.enemy;
    const enemy = question.enemy ?? (nearest && ring.world.setup.members[nearest.id]?.player);
    this.question = question;
    this.found = [];
    this.best.clear();
    this.errors.clear();
    this.ticksBefore = ring.ticks;
    this.isThreatened = attempt.gaveUp = false;
    this.done = enemy === undefined;
    if (enemy === undefined) return this;
    ring.seat(player, enemy, others);
    attempt.goal = goal;
    attempt.wantsHit = goal === 'hit' || goal === 'meaty';
    attempt.latest = latest;
    Object.assign(timings, { earliest, aim: 0 }).forget();
    this.work = this.search();
    return this;
  }

  /** Plays about this many ticks, at most a dozen more, and says whether the search is done. */
  run(ticks = Number.POSITIVE_INFINITY): boolean {
    this.attempt.pauseAt = this.ring.ticks + ticks;
    this.done ||= this.work?.next().done ?? true;
    return this.done;
  }

  private *search(): Work {
    const { goal, quick } = this.question;
    const { me } = this.ring;
    const primers = new Set(actionsOf(me.program).map(({ primer }) => primer));
    const isGuarding = inputFacing(me.fighter.heldInput, me.facing) & CROUCHING_GUARD;
    const rests = yield* this.rest(isGuarding ? [CROUCHING_GUARD, 0] : [0, CROUCHING_GUARD]);
    for (const line of rests) {
      // Nothing threatens a player who waits for a meaty, so a crouch can only matter for its charge.
      const isNeeded = line === rests[0] || goal !== 'meaty';
      yield* this.sweep(line, ({ primer, isCharge }) => primer === 0 && (isNeeded || isCharge));
    }
    for (const primer of primers) {
      const held = primer & DIRECTIONS ? primer : primer | rests[0].held;
      const line = primer === 0 ? undefined : yield* this.lineOf(this.openings[0], { presses: [], held, guards: true });
      if (line) yield* this.sweep(line, (action) => action.primer === primer);
    }
    // After an opening only a hit is news, unless nothing has worked so far.
    this.attempt.wantsHit ||= this.found.length > 0 || !this.isThreatened;
    const [line] = rests;
    const openings = this.openingsOf(line, WALKS);
    const isPromising = ({ heading }: Opening): boolean =>
      quick && this.found.some(lands) ? heading > 0 : heading >= 0 || (this.isThreatened && goal !== 'meaty');
    const tried = new Map<Opening, number>();
    for (const opening of openings.filter(isPromising)) tried.set(opening, yield* this.open(opening, line, 0, 0, true));
    if (quick && goal !== 'meaty' && this.found.some(lands)) return;
    for (const opening of openings) {
      const jumps = ((opening.way.presses.at(-1) ?? 0) & Input.Up) !== 0;
      if (goal !== 'meaty' || (jumps && opening.heading >= 0))
        yield* this.open(opening, line, 0, tried.get(opening) ?? 0, false);
    }
  }

  /** Plays the lines on which the player only waits and guards, and notes which of those is an answer in itself. */
  private *rest(words: readonly number[]): Work<Line[]> {
    const { timings, attempt, start } = this;
    const endings: Ending[] = [];
    const lines: Line[] = [];
    for (const [i, held] of words.entries()) {
      this.rests[i] ??= new Line();
      endings.push(yield* this.fill(this.rests[i], start, { presses: [], held, guards: true }, [], []));
      lines.push(this.rests[i]);
    }
    this.isThreatened = lines.some(({ lastTouch }) => lastTouch > 0) || endings.includes('loses');
    timings.guardHolds = endings.some((ending) => ending === 'guards' || ending === 'spared');
    if (attempt.goal === 'meaty') timings.aim = start.frame + lines[0].length;
    const note = (name: string, input: string, outcome: Outcome, presses: readonly number[]): void => {
      const plain = { state: undefined, after: [], tick: 0, window: 0, damage: 0, paid: false, breakable: false };
      this.found.push({ ...plain, outcome, name, input, presses: [...presses] });
    };
    if (attempt.goal === 'escape' && this.isThreatened) {
      const untouched = lines.find((_, i) => endings[i] === 'spared');
      if (untouched) note(untouched.held ? 'Crouch' : 'Stand', untouched.held ? '1' : '5', 'evades', untouched.presses);
    }
    if (attempt.goal !== 'any' || !this.isThreatened) return lines;
    for (const [name, numpad] of [
      ['Stand', 5],
      ['Crouch', 1],
      ['Walk back', 4],
    ] as const) {
      const ending = yield* this.guarded(
        attempt.play(start, { presses: [], held: stick(numpad), guards: false }, UNBOUNDED),
      );
      if (ending === 'spared') note(name, String(numpad), 'evades', attempt.presses);
      if (ending === 'guards' && numpad !== 5)
        note(numpad === 1 ? 'Crouching guard' : 'Standing guard', String(numpad), 'guards', attempt.presses);
    }
    const changing = lines[endings.indexOf('guards')];
    if (changing && !this.found.some(({ outcome }) => outcome === 'guards'))
      note('Changing guard', '1, 4', 'guards', changing.presses);
    return lines;
  }

  private *lineOf(line: Line, way: Way): Work<Line> {
    yield* this.fill(line, this.start, way, [], []);
    return line;
  }

  private *fill(line: Line, from: Snapshot, way: Way, lead: readonly number[], after: readonly string[]): Work<Ending> {
    Object.assign(line, { length: 0, firstTouch: 0, lastTouch: 0, lead, after, held: way.held });
    line.first = way.presses.length;
    const ending = yield* this.guarded(this.attempt.play(from, way, UNBOUNDED, line));
    line.presses = [...this.attempt.presses];
    // A tick that threw has no press.
    line.length = line.presses.length;
    return ending ?? 'stopped';
  }

  private actionsOn({ moments, length }: Line): Action[] {
    const all = moments.slice(0, length);
    const held = all.find(({ breaks }) => breaks !== 0);
    const throwBreak = held && breakOf(held.program, held.breaks);
    return [...[...new Set(all.map(({ program }) => program))].flatMap(actionsOf), ...(throwBreak ? [throwBreak] : [])];
  }

  private *sweep(line: Line, isWanted: (action: Action) => boolean): Work {
    const { best, found } = this;
    for (const action of this.actionsOn(line)) {
      const known = best.get(action);
      if (!isWanted(action) || (known && isSettled(known))) continue;
      const answers = (yield* this.guarded(this.timings.sweep(action, line))) ?? [];
      const rank = (answer: Answer | undefined): number => OUTCOMES.indexOf(answer?.outcome ?? 'guards');
      for (const answer of answers) {
        if (known && rank(answer) >= rank(known)) continue;
        // A burst that only throws the enemy off is a way out, and no punish.
        if (this.attempt.goal === 'hit' && action.hint?.use === 'escape' && answer.damage === 0) continue;
        if (!found.some((other) => isSame(other, answer))) found.push(answer);
      }
      const [top] = answers;
      if (top && (!known || rank(top) < rank(known))) best.set(action, top);
    }
  }

  private openingsOf(line: Line, walks: readonly Opening[]): Opening[] {
    const leadsOn = ({ strikes, outcomes, primer, breaks }: Action): boolean =>
      primer === 0 && breaks === undefined && (!strikes || [...outcomes].some(({ commands }) => commands.length > 0));
    const actions = this.actionsOn(line).filter(leadsOn);
    const openings = actions.map((action) => ({ heading: headingOf(action), way: wayOf(action, line) }));
    // A walk's first tick may be a parry too, which is better shown under its own name.
    const isTap = ({ way }: Opening): boolean => way.action?.commands.size === 0;
    return [...openings.filter(isTap), ...walks, ...openings.filter((opening) => !isTap(opening))];
  }

  /** Begins an opening at each moment from `from` on, or only at the first that works, and tries the moves after it. */
  private *open(opening: Opening, parent: Line, depth: number, from: number, once: boolean): Work<number> {
    const { timings, attempt } = this;
    const { action, presses } = opening.way;
    const line = this.openings[depth];
    const isMeaty = attempt.goal === 'meaty';
    const jumps = ((presses.at(-1) ?? 0) & Input.Up) !== 0;
    const isWanted = ({ primer, stances }: Action): boolean => primer === 0 && !(isMeaty && jumps && stances !== AIR);
    const isOpen = (each: Action): boolean => each.strikes && isWanted(each) && !this.isSettled(each);
    let patience = isMeaty ? MEATY_JUMPS : Number.POSITIVE_INFINITY;
    for (let index = Math.max(from, parent.first + presses.length - 1); index < parent.length; index++) {
      const moment = parent.moments[index];
      const isAllowed = action
        ? timings.allows(action, moment) && (action.commands.size > 0 || moment.tick <= parent.lastTouch)
        : moment.open && !moment.frozen && moment.tick >= timings.earliest && moment.tick <= attempt.latest;
      if (!isAllowed) continue;
      if (attempt.wantsHit && !actionsOf(moment.program).some(isOpen)) break;
      const at = index - presses.length + 1;
      const ending = yield* this.fill(line, parent.moments[at].snapshot, opening.way, parent.pressesBefore(at), []);
      if (ending === 'refused' || (action?.commands.size === 0 && line.lastTouch === 0)) continue;
      const guard = parent.firstTouch > 0 && parent.firstTouch < moment.tick ? [parent.defence] : [];
      line.after = [...parent.after, ...guard, action ? nameOf(action, attempt.state) : (opening.name ?? '')];
      // The touch that a mechanic answers is no guard.
      if (action?.hint?.use === 'defend' || guard.length > 0) line.firstTouch = 0;
      const known = this.found.length;
      const endsInAir = line.length > 0 && line.moments[line.length - 1].stances === AIR;
      yield* this.sweep(line, isWanted);
      if (isMeaty && this.found.length > known) patience = MEATY_JUMPS;
      else if (endsInAir && --patience === 0) break;
      attempt.wantsHit ||= this.found.length > 0;
      for (const next of depth === 0 && jumps ? this.openingsOf(line, []) : []) {
        if (next.way.action?.stances === AIR) yield* this.open(next, line, 1, 0, true);
      }
      if (once && ending !== 'loses') return index + 1;
    }
    return parent.length;
  }

  private isSettled(action: Action): boolean {
    const known = this.best.get(action);
    return known !== undefined && isSettled(known);
  }

  /** Undefined if a hook throws. */
  private *guarded<Result>(work: Work<Result>): Work<Result | undefined> {
    try {
      return yield* work;
    } catch (error) {
      if (!(error instanceof StateError)) throw error;
      this.errors.add(error.message);
      return undefined;
    }
  }
}

/** The buttons of `214P` are one answer where they come to the same. */
const isSame = (a: Answer, b: Answer): boolean =>
  a.name === b.name &&
  a.state === b.state &&
  a.outcome === b.outcome &&
  a.tick === b.tick &&
  a.window === b.window &&
  a.damage === b.damage &&
  String(a.after) === String(b.after);
