import { html, nothing, type TemplateResult } from 'lit-html';
import { subjectOf } from '../../replay/review/evidence.js';
import type { Run } from '../../replay/review/run.js';
import type { Verdict } from '../model/comparison.js';
import type { Lab } from '../model/lab.js';
import type { Desk } from './desk.js';

/** The lanes show this many ticks, with the present one in the middle. */
const SPAN_TICKS = 61;
const SHOWN_FIGHTERS = 2;
const FIGURES = ['x', 'z', 'health', 'meter'];

const share = (ticks: number): string => `${(100 * ticks) / SPAN_TICKS}%`;

interface Lane {
  readonly title: string;
  readonly subject: string;
  readonly run: Run;
  readonly other: Run;
}

/** A stay that the other run lacks, or has at another time, stands out. */
function stays({ subject, run, other }: Lane, from: number, last: number): TemplateResult[] {
  const bars: TemplateResult[] = [];
  for (let tick = Math.max(1, from), end = tick; tick < from + SPAN_TICKS && tick <= last; tick = end) {
    const { id, label, since } = run.stay(subject, tick);
    const [until, theirs] = [run, other].map((one) => one.nextStay(subject, tick + 1)?.since ?? last + 1);
    const twin = other.stay(subject, tick);
    const differs = twin.id !== id || twin.since !== since || theirs !== until;
    end = Math.min(until, from + SPAN_TICKS);
    if (id === undefined) continue;
    bars.push(html`<span class=${differs ? 'stay differs' : 'stay'} title=${`${label}: ticks ${since} to ${until - 1}`}
      .style=${`left:${share(tick - from)};width:${share(end - tick)}`}>${label}</span>`);
  }
  return bars;
}

function lane(lab: Lab, one: Lane): TemplateResult {
  const { tick, reach } = lab.session.take;
  const last = Math.min(reach, lab.comparison?.ticks ?? 0);
  const from = tick - (SPAN_TICKS >> 1);
  const seek = (event: MouseEvent): void => {
    const { left, width } = (event.currentTarget as HTMLElement).getBoundingClientRect();
    lab.transport.seek(from + Math.floor(((event.clientX - left) / width) * SPAN_TICKS));
  };
  const figure = (field: string): TemplateResult => {
    const [own, theirs] = [one.run, one.other].map((run) => run.value(one.subject, field, tick));
    const isKnown = tick > 0 && tick <= last && (field.length > 1 || one.run.stay(one.subject, tick).id !== undefined);
    return html`<span>${field} <b class=${isKnown && own !== theirs ? 'minus' : ''}>${isKnown ? own : '–'}</b></span>`;
  };
  return html`<div class="compared" data-fact=${`${one.subject} ${one.title}`}>
    <b>${one.subject.toUpperCase()} ${one.title}</b>
    <div class="stays ${one.title}" @click=${seek}>${stays(one, from, last)}<i .style=${`left:${share(tick - from)};width:${share(1)}`}></i></div>
    ${FIGURES.map(figure)}
  </div>`;
}

/** Of many fighters, those who are in another state or have other health now come first. */
function lanes(lab: Lab, { recorded, played }: NonNullable<Verdict['runs']>): TemplateResult[] {
  const { tick, match } = lab.session.take;
  const weightOf = (subject: string): number =>
    Number(
      ['state', 'health', 'x'].some(
        (field) => recorded.value(subject, field, tick) !== played.value(subject, field, tick),
      ),
    ) + Number(played.stay(subject, tick).id !== undefined);
  const all = match.fighters.map(({ id }) => subjectOf(id));
  const chosen = all.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, SHOWN_FIGHTERS);
  return all
    .filter((subject) => chosen.includes(subject))
    .flatMap((subject) => [
      lane(lab, { title: 'recorded', subject, run: recorded, other: played }),
      lane(lab, { title: 'now', subject, run: played, other: recorded }),
    ]);
}

/** For a replay that differs: why, and the recorded run above the present one. */
export function comparison({ lab }: Desk): TemplateResult | typeof nothing {
  const { verdict, hasDiffered } = lab.comparison ?? {};
  if (!verdict || !hasDiffered || (!verdict.finding && lab.session.take.fault !== undefined)) return nothing;
  const { finding, runs } = verdict;
  return html`<section class="comparison" aria-label="Recorded and present run">
    <div class="row">
      <p data-fact="finding" class=${finding ? '' : 'plus'}>${finding?.sentence ?? 'The replay now plays as it was recorded.'}</p>
      ${finding ? html`<button type="button" @click=${() => lab.transport.seek(finding.tick)}>Go to tick ${finding.tick}</button>` : nothing}
    </div>
    ${runs ? lanes(lab, runs) : nothing}
  </section>`;
}
