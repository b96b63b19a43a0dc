import { html, nothing, type TemplateResult } from 'lit-html';
import { labelOf } from '../../define/compile/forms.js';
import { changesOf } from '../../edits/changes.js';
import { fighterOf } from '../../replay/script/seat.js';
import { worldOf } from '../../sim/match.js';
import { clipsOf } from '../editor/clips.js';
import { type InputRow, inputHistoryOf } from '../model/input-history.js';
import { OVERLAYS } from '../stage/screen.js';
import { checkbox } from './controls.js';
import type { Desk } from './desk.js';

const HISTORY_ROWS = 13;
/** More reasons would cover the fight. Going back to a press shows its own. */
const MOST_REASONS = 3;

const command = ({ text, fired, why }: InputRow['commands'][number]): TemplateResult =>
  html`${text ? html`<span class=${fired ? 'command fired' : 'command'}>${text}</span>` : nothing}${why ? html`<span class="why">${why}</span>` : nothing}`;

function inputHistory({ lab }: Desk, player: number): TemplateResult {
  const { take } = lab.session;
  const rows = inputHistoryOf(take, player, fighterOf(take.match, player).id, HISTORY_ROWS);
  const explained = rows.flatMap(({ commands }) => commands.filter(({ why }) => why)).slice(0, MOST_REASONS);
  return html`<ol class="inputs side-${player}" aria-label=${`Inputs of player ${player + 1}`}>
    ${rows.map(
      ({ ticks, arrow, buttons, commands }) => html`<li>
        <span class="ticks">${ticks}</span><span class="arrow">${arrow}</span>
        ${buttons.map((name) => html`<b>${name}</b>`)}
        ${commands.map((one) => command(explained.includes(one) ? one : { ...one, why: undefined }))}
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

/** Says over the fight what the editor has to say of its fighters: changes that an edit hides, and edits that are not saved. */
function editsCover(desk: Desk): TemplateResult | typeof nothing {
  const { keptBench, lab } = desk;
  if (!keptBench) return nothing;
  const unsaved = [...keptBench.editor.workshop.documents.values()].filter(({ error, conflict }) => error ?? conflict);
  const programs = new Set(worldOf(lab.session.take.match).fighters.flatMap(({ program }) => program.forms));
  const all = [...programs].flatMap((program) => changesOf(program).map((change) => ({ program, ...change })));
  // Forms may share their animations.
  const changes = all.filter(
    (one, i) =>
      all.findIndex(({ program, message }) => program.forms === one.program.forms && message === one.message) === i,
  );
  const first = changes.find(({ hides }) => hides) ?? changes.at(0);
  if (!first && unsaved.length === 0) return nothing;
  const open = ({ program, name }: (typeof changes)[number]): void => {
    const clip = clipsOf(program).find(({ target }) => target?.name === name);
    desk.edit({ fighter: labelOf(program), clip: clip?.key ?? '', frame: 0, shape: undefined });
  };
  const review = (): void => (first ? open(first) : desk.toggleEditor());
  const more = changes.length > 1 ? ` ${changes.length - 1} more to review.` : '';
  const text =
    unsaved.length > 0 ? `${unsaved[0].file} is not saved.` : `${first?.program.name}, ${first?.message}${more}`;
  return html`<div class="edits-cover" data-fact="edits"><p>${text}</p><button type="button" @click=${review}>Review</button></div>`;
}

/** What lies over the picture: input histories and errors. */
export function stageCovers(desk: Desk): TemplateResult {
  const { errors, session } = desk.lab;
  const players = desk.overlays.inputs ? [0, 1].slice(0, session.take.match.playerCount) : [];
  return html`${players.map((player) => inputHistory(desk, player))}${editsCover(desk)}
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
