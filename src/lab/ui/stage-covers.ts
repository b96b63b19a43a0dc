import { html, nothing, type TemplateResult } from 'lit-html';
import { fighterOf } from '../../replay/script/seat.js';
import { inputHistoryOf } from '../model/input-history.js';
import { OVERLAYS } from '../stage/screen.js';
import { checkbox } from './controls.js';
import type { Desk } from './desk.js';

const HISTORY_ROWS = 13;

function inputHistory({ lab }: Desk, player: number): TemplateResult {
  const { take } = lab.session;
  const rows = inputHistoryOf(take, player, fighterOf(take.match, player).id, HISTORY_ROWS);
  return html`<ol class="inputs side-${player}" aria-label=${`Inputs of player ${player + 1}`}>
    ${rows.map(
      ({ ticks, arrow, buttons, commands }) => html`<li>
        <span class="ticks">${ticks}</span><span class="arrow">${arrow}</span>
        ${buttons.map((name) => html`<b>${name}</b>`)}
        ${commands.map(({ text, fired }) => html`<span class=${fired ? 'command fired' : 'command'}>${text}</span>`)}
      </li>`,
    )}
  </ol>`;
}

/** What keeps a file from running. */
export function errorList(errors: readonly string[], consequence: string): TemplateResult {
  return html`<div class="errors" role="alert" tabindex="0">
    <h2>${consequence}</h2>${errors.map((error) => html`<pre>${error}</pre>`)}
  </div>`;
}

export function faultCover({ lab }: Desk): TemplateResult | typeof nothing {
  const { fault, reach } = lab.session.take;
  return fault === undefined
    ? nothing
    : errorList([fault], `A hook threw, so the recording cannot go past tick ${reach}.`);
}

/** What lies over the picture: input histories and errors. */
export function stageCovers(desk: Desk): TemplateResult {
  const { errors, session } = desk.lab;
  const players = desk.overlays.inputs ? [0, 1].slice(0, session.take.match.playerCount) : [];
  return html`${players.map((player) => inputHistory(desk, player))}
  ${errors.length > 0 ? errorList(errors, 'This edit does not load. The last good version is still running.') : faultCover(desk)}`;
}

export function overlayChoices(desk: Desk): TemplateResult {
  const choice = (name: (typeof OVERLAYS)[number]): TemplateResult => {
    const change = (checked: boolean): void => {
      desk.overlays = { ...desk.overlays, [name]: checked };
    };
    return checkbox(name[0].toUpperCase() + name.slice(1), desk.overlays[name], change, `overlay-${name}`);
  };
  return html`<div class="row" role="group" aria-label="Overlays">${OVERLAYS.map(choice)}</div>`;
}
