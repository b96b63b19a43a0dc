import type { Analysis, Plan, Request } from '../../analysis/index.js';

/** How many jobs a helper is given at once, so that they last while this thread is busy with a long one. */
const QUEUE_DEPTH = 8;

/** A word that threads share. Whoever takes it does the job, so one that still waits in a helper's queue can be had back. */
type Ticket = Int32Array;
const newTicket = (): Ticket => new Int32Array(new SharedArrayBuffer(4));
const isUnsent = (ticket: Ticket | undefined): boolean => ticket === undefined;
const isUntaken = (ticket: Ticket | undefined): boolean => !ticket || Atomics.load(ticket, 0) === 0;
const take = (ticket: Ticket): boolean => Atomics.exchange(ticket, 0, 1) === 0;

/** A job for the analysis at this position. */
export interface Order {
  readonly analysis: number;
  readonly job: object;
  readonly ticket: Ticket;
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
function attempt<Job extends object>(analysis: Analysis<Job, unknown, unknown>, job: Job): Outcome {
  try {
    return { result: analysis.work(job) };
  } catch {
    return undefined;
  }
}

/** A helper's answer to an order. */
export function serve(analyses: readonly Analysis<object, unknown, unknown>[], order: Order): Outcome {
  return take(order.ticket) ? attempt(analyses[order.analysis], order.job) : undefined;
}

/** One analysis under way. */
class Run<Job extends object, Result, Report> {
  step: IteratorResult<Request<Job>, Report>;
  /** Of the jobs that have been sent to a helper, or done here. */
  readonly tickets = new WeakMap<Job, Ticket>();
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

  /** The first job whose ticket passes, and how far ahead of the plan it is. */
  offer(farthest: number, passes: (ticket: Ticket | undefined) => boolean): { job: Job; ahead: number } | undefined {
    if (this.step.done) return undefined;
    const request = this.step.value;
    if (passes(this.tickets.get(request.job))) return { job: request.job, ahead: 0 };
    let ahead = 0;
    for (const job of request.upcoming()) {
      if (++ahead > farthest) break;
      if (passes(this.tickets.get(job))) return { job, ahead };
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

  const doneHere = new WeakSet<Job>();

  function nearest(passes: (ticket: Ticket | undefined) => boolean) {
    const offers = runs.flatMap((run, analysis) => {
      const offer = run.offer(farthest, passes);
      return offer ? { run, analysis, ...offer } : [];
    });
    const [first] = offers.sort((a, b) => a.ahead - b.ahead);
    if (!first) return undefined;
    const ticket = first.run.tickets.get(first.job) ?? newTicket();
    first.run.tickets.set(first.job, ticket);
    return { ...first, ticket };
  }

  /** The nearest job that no helper has, or else the nearest that still waits in a helper's queue. */
  function claim(): ReturnType<typeof nearest> {
    const found = nearest(isUnsent) ?? nearest(isUntaken);
    if (!found) return undefined;
    if (!take(found.ticket)) return claim();
    doneHere.add(found.job);
    return found;
  }

  function handOut(): void {
    for (let depth = 0; depth < QUEUE_DEPTH; depth++) {
      for (const helper of crew.helpers) {
        if (!helper.ready || helper.load !== depth) continue;
        const unsent = nearest(isUnsent);
        if (!unsent) return;
        const { run, analysis, job, ticket } = unsent;
        helper.send({ analysis, job, ticket }, (outcome) => {
          if (doneHere.has(job)) return;
          // A helper that has failed never took it.
          take(ticket);
          run.outcomes.set(job, outcome);
        });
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
