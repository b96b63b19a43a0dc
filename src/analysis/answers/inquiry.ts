import type { CompiledState } from '../../define/compile/program.js';
import { type Presses, scriptOf } from '../../replay/script/spelling.js';
import { labelOf } from '../commands.js';
import type { Answer, Question } from '../search/question.js';
import { AnswerSearch } from '../search/search.js';
import type { Drill, Spot } from './drill.js';
import type { Place, Reply, Scene } from './report.js';

/** A question that takes longer is left with the answers that it has by then. */
const MOST_TICKS = 400_000;
/** How often a search is asked whether it has found enough. */
const SLICE = 200;

/** A scene as it is played. */
export interface Staged {
  readonly states: readonly CompiledState[];
  readonly input: string;
  readonly place: Place;
  readonly p1: Presses;
  readonly p2: Presses;
}

/** Puts questions about scenes to one search, and keeps what the report must say of them all. */
export class Inquiry {
  /** The ids of player 2's states that have come out. */
  readonly answered = new Set<number>();
  readonly errors = new Set<string>();
  /** The input of the scene of each question that was left unfinished. */
  unfinished: string[] = [];
  private asked = 0;
  private readonly search: AnswerSearch;

  constructor(readonly drill: Drill) {
    this.search = new AnswerSearch(drill.ring.match);
  }

  get ticks(): number {
    return this.asked + this.drill.ring.ticks;
  }

  /** Forgets what earlier questions came to, so that a job's result does not depend on them. Gives the ticks so far. */
  begin(): number {
    for (const set of [this.answered, this.errors, this.drill.visited]) set.clear();
    this.unfinished = [];
    return this.ticks;
  }

  /** The scene after a tick. */
  at(scene: Staged, tick: number): Spot {
    return this.drill.reach(this.drill.start(scene.place.corner, scene.place.distance), scene, tick);
  }

  /**
   * Asks after a tick of a scene, in which the other player goes on as staged, and stops at an answer that is `enough`.
   * The presses of the answers begin with the match.
   */
  ask(scene: Staged, tick: number, question: Question, enough?: (answer: Answer) => boolean): Answer[] {
    const { search } = this;
    const spot = this.at(scene, tick);
    const others = question.others ?? [[...scene.p1.slice(tick), 0]];
    const hasEnough = (): boolean => enough !== undefined && search.answers.some(enough);
    search.ask({ quick: true, ...question, others }, spot.snapshot);
    while (!search.run(enough ? SLICE : MOST_TICKS) && !hasEnough() && search.ticks < MOST_TICKS);
    if (!hasEnough() && (!search.done || search.gaveUp)) this.unfinished.push(scene.input);
    this.asked += search.ticks;
    for (const error of search.errors) this.errors.add(error);
    for (const { id } of search.entered) (question.player === 1 ? this.answered : this.drill.visited).add(id);
    const lead = question.player === 1 ? spot.p2 : spot.p1;
    return search.answers.map((answer) => ({ ...answer, presses: [...lead, ...answer.presses] }));
  }

  script(presses: Presses): string {
    return scriptOf(presses, this.drill.ring.match.buttons);
  }

  replies(found: readonly Answer[]): Reply[] {
    return found.map(({ presses, ...answer }) => ({
      ...answer,
      state: answer.state ?? null,
      script: this.script(presses),
    }));
  }

  written({ states, input, place, p1, p2 }: Staged): Scene {
    const [moves, ids] = [states.map(labelOf), states.map(({ id }) => id)];
    return { moves, states: ids, input, place, p1: this.script(p1), p2: this.script(p2) };
  }
}
