import { html, nothing, type TemplateResult } from 'lit-html';
import { labelFor, withForms } from '../model/forms.js';
import type { Cast } from '../model/match-up.js';
import { ACTIONS, openReplay, saveReplay } from './actions.js';
import { button, select } from './controls.js';
import type { Desk } from './desk.js';

const RELOADS = [
  ['replay', 'Replay'],
  ['live', 'Swap in live'],
] as const;

/** Who fights where, what saving a file does, and replays. */
export function header(desk: Desk): TemplateResult {
  const { lab, exit, isHot } = desk;
  const cast = (label: string, role: keyof Cast, items: readonly { readonly name: string }[]): TemplateResult =>
    select(
      label,
      items.map(({ name }) => [name, name]),
      lab.cast[role],
      (name) => lab.attempt(() => lab.reset({ [role]: name })),
    );
  const fighters = withForms(lab.content.characters).map((one) => ({ name: labelFor(one) }));
  const styles = Object.keys(lab.game?.styles ?? {}).map((name) => ({ name }));
  const open = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    void openReplay(desk, input.files?.[0]);
    input.value = '';
  };
  // With two more choices, one row would leave each a single letter.
  return html`<header .style=${styles.length > 1 ? 'flex-wrap: wrap' : ''}>
    ${exit === undefined ? nothing : html`<a href=${exit}>← Game</a>`}
    <h1>statedef lab</h1>
    ${isHot ? button(desk, ACTIONS.editor, 'Editor', { pressed: desk.bench !== undefined }) : nothing}
    ${cast('P1', 'p1', fighters)} ${styles.length > 1 ? cast('P1 style', 'p1Style', styles) : nothing}
    ${cast('P2', 'p2', fighters)} ${styles.length > 1 ? cast('P2 style', 'p2Style', styles) : nothing}
    ${cast('Stage', 'stage', lab.stages)}
    ${lab.content.games.length > 1 ? cast('System', 'game', lab.content.games) : nothing}
    ${isHot ? select('On save', RELOADS, lab.settings.reload, (reload) => Object.assign(lab.settings, { reload })) : nothing}
    <span class="gap"></span>
    <label class="file">Open replay<input type="file" @change=${open} /></label>
    <button type="button" @click=${() => lab.attempt(() => saveReplay(desk))}>Save replay</button>
    ${button(desk, ACTIONS.test, 'Copy as test')}
  </header>`;
}
