import type { Analysis, Plan, Request } from '../../analysis/index.js';

/** How many jobs a helper is given at once, so that it has the next at hand while this thread is busy. */
const QUEUE_DEPTH = 3;

/** A job for the analysis at this position. */
export interface Order {
  readonly analysis: number;
  readonly job: object;
}

/** Without a result, the job threw. It is then done again on the main thread, where the error keeps its class. */
export type Outcome = { readonly result: unknown } | undefined;

/** Another thread with the same analyses. */
export interface Helper {
  /** False while it starts, and after it has failed. */
  readonly ready: boolean;
  /** How many of its jobs are unanswered. */
  readonly load: number;
  send(order: Order, onOutcome: (outcome: Outcome) => void): void;
}

/** The threads beside this one. */
export interface Crew {
  readonly helpers: readonly Helper[];
  /** Takes in what the helpers have answered so far. */
  poll(): Promise<void>;
  /** Waits until one of them answers or fails. */
  wait(): Promise<void>;
}

/** Never throws, since the plan may not come to need this job. */
export function attempt<Job extends object>(analysis: Analysis<Job, unknown, unknown>, job: Job): Outcome {
  try {
    return { result: analysis.work(job) };
  } catch {
    return undefined;
  }
}

/** One analysis under way. */
class Run<Job extends object, Result, Report> {
  step: IteratorResult<Request<Job>, Report>;
  readonly begun = new WeakSet<Job>();
  readonly outcomes = new WeakMap<Job, Outcome>();
  private readonly plan: Plan<Job, Result, Report>;

  constructor(readonly analysis: Analysis<Job, Result, Report>) {
    this.plan = analysis.plan();
    this.step = this.plan.next();
  }

  advance(): void {
    while (!this.step.done && this.outcomes.has(this.step.value.job)) {
      const { job } = this.step.value;
      const outcome = this.outcomes.get(job);
      this.outcomes.delete(job);
      this.step = this.plan.next(outcome ? (outcome.result as Result) : this.analysis.work(job));
    }
  }

  /** The first job that nobody has begun, and how far ahead of the plan it is. */
  offer(farthest: number): { job: Job; ahead: number } | undefined {
    if (this.step.done) return undefined;
    const request = this.step.value;
    if (!this.begun.has(request.job)) return { job: request.job, ahead: 0 };
    let ahead = 0;
    for (const job of request.upcoming()) {
      if (++ahead > farthest) break;
      if (!this.begun.has(job)) return { job, ahead };
    }
    return undefined;
  }
}

/** Runs analyses on this thread and a crew. It reports just what this thread would have found alone. */
export async function share<Job extends object, Result, Report>(
  analyses: readonly Analysis<Job, Result, Report>[],
  crew: Crew,
): Promise<Report[]> {
  const runs = analyses.map((analysis) => new Run(analysis));
  const farthest = 2 * QUEUE_DEPTH * crew.helpers.length;

  function claim(): { run: Run<Job, Result, Report>; analysis: number; job: Job } | undefined {
    const offers = runs.flatMap((run, analysis) => {
      const offer = run.offer(farthest);
      return offer ? { run, analysis, ...offer } : [];
    });
    const [nearest] = offers.sort((a, b) => a.ahead - b.ahead);
    nearest?.run.begun.add(nearest.job);
    return nearest;
  }

  function handOut(): void {
    for (let depth = 0; depth < QUEUE_DEPTH; depth++) {
      for (const helper of crew.helpers) {
        const claimed = helper.ready && helper.load === depth ? claim() : undefined;
        if (!claimed) continue;
        const { run, analysis, job } = claimed;
        helper.send({ analysis, job }, (outcome) => run.outcomes.set(job, outcome));
      }
    }
  }

  while (true) {
    for (const run of runs) run.advance();
    const reports = runs.flatMap(({ step }) => (step.done ? [step.value] : []));
    if (reports.length === runs.length) return reports;
    const own = claim();
    handOut();
    if (own) own.run.outcomes.set(own.job, attempt(own.run.analysis, own.job));
    await (own ? crew.poll() : crew.wait());
  }
}
