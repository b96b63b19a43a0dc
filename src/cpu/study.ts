import { actionsOf } from '../analysis/search/actions.js';
import { Ring } from '../analysis/search/ring.js';
import { AnswerSearch } from '../analysis/search/search.js';
import { Input } from '../input/bits.js';
import { type Presses, stick } from '../replay/script/spelling.js';
import { lineUpOf } from '../replay/twin.js';
import type { FighterEntity } from '../sim/entity.js';
import { StateError } from '../sim/machine/state-error.js';
import { createMatch, type Match } from '../sim/match.js';
import type { Snapshot } from '../sim/snapshot.js';
import { Double, type Routine } from './double.js';
import { Stick } from './hands.js';
import { type Facts, factsOf, isInvulnerable } from './moves.js';

/** The ticks that it may play in its head on each tick of the match: to search, and to try what it has found. */
const BUDGET = { search: 40, rehearsal: 70 };
/** A search is dropped after this many ticks, by when it has tried the plain moves. */
const LONGEST_SEARCH = 5000;
/** It looks this far ahead for the habit's next showing. */
const FORESIGHT = 40;
const QUESTION_GAP = 13;
const SETTLED_GAP = 300;
const MOST_ANSWERS = 5;
/** A move whose hit boxes it does not know is given this long. */
const USUAL_LENGTH = 25;

const GUARD = stick(Stick.guardLow);

/** A move that has beaten the habit in some search. */
interface Counter {
  readonly input: string;
  readonly presses: Presses;
  /** After this many ticks it has missed. */
  readonly length: number;
  merit: number;
}

/**
 * Finds the answer to a habit. The search says which moves beat it, a little on each tick. A rehearsal then says whether
 * one of them would if it began now. Both start from the match as it was last noticed, so neither hurries its reactions.
 */
export class Study {
  private readonly search: AnswerSearch;
  private readonly ring: Ring;
  private readonly counters = new Map<Facts, Counter[]>();
  private noticed: Snapshot;
  /** Its own presses since then. */
  private readonly since: number[] = [];
  private belief: Snapshot;
  private subject: { readonly habit: Facts; readonly me: FighterEntity['program'] } | undefined;
  private turn = 0;
  private nextQuestionAt = 0;

  constructor(
    private readonly match: Match,
    private readonly player: number,
  ) {
    this.search = new AnswerSearch(match);
    this.ring = new Ring(createMatch({ ...match.setup, ...lineUpOf(match) }));
    this.noticed = match.save();
    this.belief = match.save();
  }

  /** Call on each tick, with what it pressed on the last. */
  observe(seesAll: boolean, pressed: number): void {
    if (seesAll || this.since.length >= FORESIGHT) {
      this.noticed = this.match.save(this.noticed);
      this.since.length = 0;
    } else this.since.push(pressed);
  }

  /** The presses of a move that beats the habit if it begins now. It thinks on either way. */
  answer(habit: Facts, routine: Routine, foe: FighterEntity, mayAct: boolean): Presses | undefined {
    const counters = this.counters.get(habit) ?? [];
    this.counters.set(habit, counters);
    try {
      if (!this.search.done) this.think();
      if (!mayAct) return undefined;
      const double = new Double(routine);
      const enemy = foe.world.setup.members[foe.id].player;
      this.imagine(double, enemy);
      // When an invulnerable move will come is a guess, and a wrong guess is hit by it.
      const onlyPunishes = isInvulnerable(habit);
      if (onlyPunishes && this.ring.enemy.canAct) return undefined;
      if (this.search.done && this.ask(habit, double, enemy)) return undefined;
      return this.rehearse(counters, double, onlyPunishes);
    } catch (error) {
      // A hook that throws only in what never happened is no concern of the match's.
      if (error instanceof StateError) return undefined;
      throw error;
    }
  }

  /** Works out the present from what it has noticed. */
  private imagine(double: Double, enemy: number): void {
    const { ring } = this;
    ring.match.load(this.noticed);
    ring.seat(this.player, enemy);
    // What the enemy has pressed ahead of time does not show.
    ring.enemy.buffered = 0;
    double.begin(ring.enemy);
    for (const press of this.since) ring.step(press, double.press(ring.enemy, ring.me));
    this.belief = ring.match.save(this.belief);
  }

  /** Begins a search, every so often, if the habit is about to show. */
  private ask(habit: Facts, double: Double, enemy: number): boolean {
    const { ring, player } = this;
    if (this.match.frame < this.nextQuestionAt) return false;
    this.nextQuestionAt = this.match.frame + QUESTION_GAP;
    const presses: number[] = [];
    double.begin(ring.enemy);
    while (!double.hasAttacked && presses.length < FORESIGHT) {
      presses.push(double.press(ring.enemy, ring.me));
      ring.step(GUARD, presses.at(-1));
    }
    if (!double.hasAttacked) return true;
    const others = Array.from({ length: this.match.playerCount }, (_, seat) => (seat === enemy ? [...presses, 0] : []));
    // It keeps asking, as distance and meter change the answers, but less often once it has some.
    if (this.counters.get(habit)?.length) this.nextQuestionAt += SETTLED_GAP;
    this.subject = { habit, me: ring.me.program };
    this.search.ask({ player, enemy, others, goal: 'hit', quick: true }, this.belief);
    return true;
  }

  private think(): void {
    const { search, subject } = this;
    if (!subject || (!search.run(BUDGET.search) && search.ticks < LONGEST_SEARCH)) return;
    search.done = true;
    const counters = this.counters.get(subject.habit) ?? [];
    for (const { input, outcome, state, damage, window } of search.answers) {
      const action = actionsOf(subject.me).find((one) => one.input === input && !one.only);
      const facts = state === undefined ? undefined : factsOf(subject.me, state);
      if (!action || !facts || outcome !== 'hits' || action.primer & ~Input.Down) continue;
      const length = action.presses.length + (facts.shoots ? USUAL_LENGTH : facts.lastActive || USUAL_LENGTH);
      const known = counters.find((counter) => counter.input === input);
      const merit = Math.sqrt(damage) * Math.min(window, 6);
      if (known) known.merit += merit;
      else counters.push({ input, presses: action.presses, length, merit });
    }
    counters.sort((a, b) => b.merit - a.merit);
  }

  /** Tries the best few in turn, and goes on with the others on the next tick. */
  private rehearse(counters: readonly Counter[], double: Double, onlyPunishes: boolean): Presses | undefined {
    const { ring } = this;
    const count = Math.min(counters.length, MOST_ANSWERS);
    const limit = ring.ticks + BUDGET.rehearsal;
    for (let tried = 0; tried < count && ring.ticks < limit; tried++) {
      const { presses, length } = counters[this.turn++ % count];
      ring.match.load(this.belief);
      double.begin(ring.enemy);
      for (let tick = 0; tick < length; tick++) {
        ring.step(presses[tick] ?? 0, onlyPunishes ? GUARD : double.press(ring.enemy, ring.me));
        if (ring.touched || ring.stopped || (tick === presses.length - 1 && !ring.entered)) break;
        if (ring.landed) return presses;
        // Nothing is quick enough for what cannot be hit, so it only strikes while that recovers.
        if (onlyPunishes && ring.enemyCouldGuard) break;
      }
    }
    return undefined;
  }
}
