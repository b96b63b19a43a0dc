/** What a plan waits for. */
export interface Request<Job> {
  readonly job: Job;
  /** The jobs that it will probably ask for next, as the same objects. Spare cores may do them beforehand. */
  upcoming(): Iterable<Job>;
}

/** Asks for one job's result after another, and then reports. */
export type Plan<Job, Result, Report> = Generator<Request<Job>, Report, Result>;

/**
 * A long search, split so that threads can share it. Jobs and results are plain data, and a result depends on its job
 * alone. The plan takes them in an order of its own, so the report is the same however many threads there are.
 */
export interface Analysis<Job extends object, Result, Report> {
  plan(): Plan<Job, Result, Report>;
  work(job: Job): Result;
}

/** Does every job on this thread, as it is asked for. */
export function runAlone<Job extends object, Result, Report>(analysis: Analysis<Job, Result, Report>): Report {
  const plan = analysis.plan();
  let step = plan.next();
  while (!step.done) step = plan.next(analysis.work(step.value.job));
  return step.value;
}
