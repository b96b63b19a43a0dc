import { html, nothing, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { type Combo, combosOf } from '../../model/combos.js';
import { labelFor } from '../../model/forms.js';
import type { Lab } from '../../model/lab.js';
import { FIGURES, moveTable } from '../moves.js';
import type { Bench } from './bench.js';

/** The latest are shown. */
const MOST_COMBOS = 8;

function textOf({ hits, damage, isGuarded, victim }: Combo): string {
  const count = isGuarded ? `${hits} guarded` : `${hits} hit${hits > 1 ? 's' : ''}, ${damage}`;
  return victim === 0 ? `${count} on P1` : count;
}

function combos({ session: { take, ghost, isComparable }, transport }: Lab): TemplateResult {
  const [now, before] = [take, ghost ?? take].map((one) => combosOf(one).slice(-MOST_COMBOS));
  const [text, earlier] = [now, before].map((list) => list.map(textOf).join(' · ') || 'nothing');
  const chip = (combo: Combo): TemplateResult =>
    html`<button type="button" class="chip ${combo.isGuarded ? 'reversal' : 'hit'}" title=${`Go to tick ${combo.tick}`} @click=${() => transport.seek(combo.tick)}>${textOf(combo)}</button>`;
  const hasChanged = isComparable && text !== earlier;
  return html`<div class="row" data-fact="combos">${now.length > 0 ? now.map(chip) : html`<small>Nothing connects in this recording.</small>`}</div>
    ${take.first > 0 ? html`<small>Up to tick ${take.first}, an earlier version played. With On save set to Replay, a change plays it all again.</small>` : nothing}
    ${hasChanged ? html`<small class="was" data-fact="combos before">Before the change: ${earlier}</small>` : nothing}`;
}

function measured({ lab, editor, figures }: Bench): unknown {
  const measurement = figures.of(lab.session.take.match, editor.fighter, editor.clip);
  return guard([measurement], () => {
    if (!measurement) return html`<small>Measuring…</small>`;
    const { moves, earlier, error, character, opponent } = measurement;
    if (error !== undefined) return html`<p class="minus">The moves could not be measured. ${error}</p>`;
    if (moves.length === 0) return html`<small>No move names this animation in its components.</small>`;
    return moveTable(lab, [labelFor(character), labelFor(opponent)], moves, earlier, FIGURES);
  });
}

/** What the edits come to: the moves' frame data, and the recording's combos. */
export function outcome(bench: Bench): TemplateResult {
  const { take, ghost } = bench.lab.session;
  return html`<div class="outcome">
    <h3>Combos in the recording</h3>
    ${guard([take, take.eventCount, ghost], () => combos(bench.lab))}
    <h3>Moves that play this animation</h3>
    ${measured(bench)}
  </div>`;
}
