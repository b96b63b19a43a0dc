import { html, nothing, type TemplateResult } from 'lit-html';
import type { Override } from '../../../edits/review.js';
import { describeOverride, nameOfPart, valueText } from '../../../edits/wording.js';
import { keepEdits, useSource } from '../../editor/source-commands.js';
import type { Bench } from './bench.js';

const choice = (bench: Bench, label: string, run: typeof useSource, overrides: readonly Override[]): TemplateResult =>
  html`<button type="button" @click=${() => bench.run((editor) => run(editor, overrides))}>${label}</button>`;

function row(bench: Bench, override: Override): TemplateResult {
  const { part, from, frame, edited, drawn } = override;
  const [source, edit] =
    part === 'dropped' ? ['changed', 'dropped'] : [drawn, edited].map((one) => valueText(part, one));
  const name = part === 'dropped' ? `The source's frame ${from}` : nameOfPart(part);
  const heading =
    frame === undefined
      ? name
      : html`<button type="button" class="link" @click=${() => bench.editor.goTo(frame)}>Frame ${frame}, ${name}</button>`;
  return html`<tr title=${describeOverride(override)}><th scope="row">${heading}</th>
    <td><span class="code was">${source}</span>${choice(bench, 'Use the source', useSource, [override])}</td>
    <td><span class="code">${edit}</span>${choice(bench, 'Keep the edit', keepEdits, [override])}</td></tr>`;
}

/** Both values of each edit that hides a change in the source, with the choice of either. */
export function hiddenTable(bench: Bench, hidden: readonly Override[]): TemplateResult {
  const forAll = [
    choice(bench, 'Use the source for all', useSource, hidden),
    choice(bench, 'Keep all edits', keepEdits, hidden),
  ];
  return html`<table class="hidden-values"><tbody>${hidden.map((one) => row(bench, one))}</tbody></table>
    ${hidden.length > 1 ? forAll : nothing}`;
}

/** What the source has for the values of this frame that are edited. */
export function sourceValues(bench: Bench): TemplateResult | typeof nothing {
  const { workshop, clip, index } = bench.editor;
  const overrides = workshop.reviewOf(clip)?.overrides.filter(({ frame }) => frame === index) ?? [];
  const line = (override: Override): TemplateResult => {
    const name = nameOfPart(override.part);
    return html`<div class="source-value"><small>${name}: <span class="was">${valueText(override.part, override.drawn)}</span></small>
      <button type="button" aria-label=${`Use the source's ${name}`} @click=${() => bench.run((editor) => useSource(editor, [override]))}>Use</button></div>`;
  };
  return overrides.length > 0 ? html`<h3>In the source</h3>${overrides.map(line)}` : nothing;
}
