import type { FighterEntity } from '../../sim/entity.js';
import { type Match, worldOf } from '../../sim/match.js';
import { changeAfterBell, finalScore, type Score } from './bell.js';
import { brokenDeclared, declaredIn } from './declared.js';
import { SYMPTOMS } from './symptoms.js';
import { type Violation, violation } from './violation.js';

/** For how long one fighter has shown each symptom. */
class Chart {
  private readonly readings: (number | undefined)[] = SYMPTOMS.map(() => undefined);
  private readonly ticks = SYMPTOMS.map(() => 0);
  private visit = 0;
  private stateTime = 0;

  constructor(private readonly entity: FighterEntity) {}

  get showsSymptom(): boolean {
    return this.readings.some((reading) => reading !== undefined);
  }

  update(): Violation | undefined {
    const { entity, readings, ticks } = this;
    // Hitstop, freezes and slowed time stop the fighter's clock, and the count with it.
    const ticked = entity.visit !== this.visit || entity.stateTime !== this.stateTime;
    this.visit = entity.visit;
    this.stateTime = entity.stateTime;
    for (let i = 0; i < SYMPTOMS.length; i++) {
      const symptom = SYMPTOMS[i];
      const reading = entity.onStage ? symptom.read(entity) : undefined;
      ticks[i] = reading !== undefined && reading === readings[i] ? ticks[i] + Number(ticked) : 0;
      readings[i] = reading;
      if (ticks[i] < symptom.patience) continue;
      return violation(symptom.rule, entity.state, `p${entity.id + 1} ${symptom.describe(entity)}`);
    }
    return undefined;
  }
}

/** Watches a match for broken invariants. Make a new one after `load` or `reload`. */
export class InvariantWatch {
  private readonly charts: readonly Chart[];
  private readonly hasDeclared: boolean;
  private score: Score | undefined;

  constructor(private readonly match: Match) {
    this.charts = worldOf(match).fighters.map((entity) => new Chart(entity));
    this.hasDeclared = declaredIn(match).length > 0;
    this.score = finalScore(match);
  }

  /** Some fighter is in the air or shows a symptom, so that more ticks without input may yet show a violation. */
  get undecided(): boolean {
    const isAloft = ({ onStage, grounded }: FighterEntity): boolean => onStage && !grounded;
    return this.charts.some((chart) => chart.showsSymptom) || worldOf(this.match).fighters.some(isAloft);
  }

  /** Call it after each step. */
  check(): Violation | undefined {
    const before = this.score;
    this.score = finalScore(this.match);
    let found = before && this.score && changeAfterBell(this.match, before, this.score);
    for (const chart of this.charts) found ??= chart.update();
    return found ?? (this.hasDeclared ? brokenDeclared(this.match) : undefined);
  }
}
