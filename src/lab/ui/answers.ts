import { html, nothing, type TemplateResult } from 'lit-html';
import type { Answer } from '../../analysis/search/question.js';
import { sentenceOf } from '../../analysis/search/wording.js';
import type { AnswerList } from '../model/answers.js';
import { checkbox } from './controls.js';
import type { Desk } from './desk.js';

/** The fight is paused, so the search may have more than a frame's time. Keys and the pointer still get their turn. */
const SLICE_MILLISECONDS = 25;
const SLICE_TICKS = 500;

const SHOWN_OF_A_KIND = 4;

/** Twenty punishes would otherwise push the guards and the evasions out of sight. */
function bestOfEachKind(answers: readonly Answer[]): Answer[] {
  const kindOf = ({ outcome, after }: Answer): string => `${outcome} ${after.length > 0}`;
  const rankOf = (answer: Answer): number =>
    answers.filter((other) => kindOf(other) === kindOf(answer)).indexOf(answer);
  return answers.filter((answer) => rankOf(answer) < SHOWN_OF_A_KIND);
}

const isSame = (a: Answer, b: Answer): boolean =>
  a.name === b.name && a.input === b.input && String(a.after) === String(b.after);

function row({ lab, answers }: Desk, player: number, answer: Answer): TemplateResult {
  const { name, input, after, outcome, tick, window, damage, paid, breakable } = answer;
  const { played } = answers;
  const isPlayed = played?.player === player && isSame(played.answer, answer);
  const notes = [paid ? 'at a cost' : '', breakable ? 'can be broken' : ''].filter(Boolean).join(', ');
  return html`<tr title=${sentenceOf(answer)} class=${isPlayed ? 'played' : ''} @click=${() => lab.attempt(() => answers.play(player, answer))}>
    <th scope="row"><button type="button" aria-pressed=${isPlayed}>${after.map((step) => html`<i>${step}, </i>`)}${name}${notes ? html`<i> (${notes})</i>` : nothing}</button></th>
    <td class="code">${input}</td>
    <td class=${outcome}>${outcome}</td>
    <td>${window === 0 ? 'hold' : window === 1 ? tick : `${tick}–${tick + window - 1}`}</td>
    <td>${damage || '–'}</td>
  </tr>`;
}

function list(desk: Desk, { player, name, answers, isThreatened, done, doubts }: AnswerList): TemplateResult {
  const none = isThreatened
    ? 'Nothing works: it is hit whatever it does.'
    : 'Nothing threatens it, and its enemy can guard before anything lands.';
  const shown = desk.answers.showsAll ? answers : bestOfEachKind(answers);
  const table = html`<table class="moves answers">
    <thead><tr><th>Answer</th><th>Input</th><th>Result</th><th title="The ticks on which it may begin">Ticks</th><th title="Damage">Dmg</th></tr></thead>
    <tbody>${shown.map((answer) => row(desk, player, answer))}</tbody>
  </table>`;
  return html`<div data-fact=${`answers ${player + 1}`} aria-busy=${!done}>
    <h3>P${player + 1} ${name}${done ? '' : ', searching…'}</h3>
    ${answers.length > 0 ? table : done ? html`<p class=${isThreatened ? 'minus' : ''}>${none}</p>` : nothing}
    ${doubts.map((doubt) => html`<p class="minus">${doubt}</p>`)}
  </div>`;
}

/** What either side can do about the paused tick. */
export function answersPanel(desk: Desk): TemplateResult {
  const { lab, answers } = desk;
  const until = performance.now() + SLICE_MILLISECONDS;
  lab.attempt(() => {
    while (!answers.refresh(SLICE_TICKS) && performance.now() < until);
  });
  const { tick, played, lists } = answers;
  if (tick === undefined) {
    return html`<h2>What beats this?</h2>
      <p>Pause on any tick, to see what each side can do about the other's present or next move.</p>`;
  }
  // The side that has something to choose from comes first.
  const sorted = lists.toSorted((a, b) => Number(b.answers.length > 0) - Number(a.answers.length > 0));
  return html`<div class="row">
      <h2>What beats this?</h2><span class="gap"></span>
      ${played ? html`<button type="button" @click=${() => lab.attempt(() => answers.back())}>Back to tick ${tick}</button>` : html`<span>after tick ${tick}</span>`}
    </div>
    ${checkbox(`Show all ${lists.flatMap((one) => one.answers).length}`, answers.showsAll, (showsAll) => Object.assign(answers, { showsAll }))}
    ${sorted.map((one) => list(desk, one))}
    <p class="limits">Click an answer to play it. Each is one move, after at most one walk, dash, jump or mechanic. The other side plays as recorded to the end of its move, and then guards.</p>`;
}
