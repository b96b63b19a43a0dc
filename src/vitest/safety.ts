import { sentenceOf, titleOf } from '../analysis/search/wording.js';
import { TracedAttack, type Verdict } from '../analysis/traced.js';
import { flag, insist, shape, whole } from '../define/validate/schema.js';
import type { FighterTrace } from '../replay/index.js';
import { type Finding, matcher } from './matchers.js';

/** The options of `toLeaveAWayOut`. */
export interface WayOutOptions {
  /** Guarding does not count, so that it asks for a gap in a blockstring. Default false. */
  readonly besidesGuard?: boolean;
  /** The enemy plays as in the run up to this tick. Default: that of the contact before the last attack, or the start. */
  readonly from?: number;
}

const NAMED = 5;

const scriptLines = (scripts: readonly string[]): string =>
  scripts.map((script, player) => `\n  p${player + 1}: '${script}',`).join('');

function refutation({ answers: [best, ...others] }: Verdict): string {
  const rest = others.length > NAMED ? `; and ${others.length - NAMED} more` : '';
  const also = others.length > 0 ? `\n\nAlso: ${others.slice(0, NAMED).map(titleOf).join('; ')}${rest}` : '';
  return `${sentenceOf(best)}. To see it, play:\n${scriptLines(best.scripts)}${also}`;
}

function safety(fighter: FighterTrace): Finding {
  const verdict = new TracedAttack(fighter).punishes();
  const pass = verdict.answers.length === 0;
  const found = pass
    ? `nothing hits it before it can guard after:\n${scriptLines(verdict.scripts)}`
    : refutation(verdict);
  return { pass, expected: `be safe after ${verdict.attack}`, found, tick: verdict.from };
}

function wayOut(fighter: FighterTrace, options: WayOutOptions = {}): Finding {
  const { ticks } = fighter.trace;
  insist(shape({ besidesGuard: flag, from: whole(0, ticks[ticks.length - 1].tick) }), options, 'toLeaveAWayOut');
  const verdict = new TracedAttack(fighter).waysOut(options.besidesGuard ?? false, options.from);
  const { attack, from, answers, scripts } = verdict;
  if (!verdict.isThreatened)
    throw new Error(
      `after tick ${from}, ${attack} does not touch an enemy who waits, so there is nothing to get out of`,
    );
  const pass = answers.length > 0;
  const found = pass ? refutation(verdict) : `nothing works after tick ${from} of:\n${scriptLines(scripts)}`;
  return {
    pass,
    expected: `leave a way out of ${attack}${options.besidesGuard ? ' besides guarding' : ''}`,
    found,
    tick: from,
  };
}

export const safetyMatchers = { toBeSafe: matcher(safety), toLeaveAWayOut: matcher(wayOut) };
