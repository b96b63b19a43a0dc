import { html, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { frameData, type MoveData } from '../../analysis/frame-data.js';
import { programOf } from '../../define/compile/program.js';
import { describeCosts } from '../../define/cost.js';
import type { Character } from '../../define/definitions.js';
import { worldOf } from '../../sim/match.js';
import { messageOf } from '../content/content.js';
import { labelFor, labelled } from '../model/forms.js';
import type { Lab } from '../model/lab.js';
import type { Take } from '../model/take.js';
import { signed } from './controls.js';
import type { Desk } from './desk.js';

type Column = readonly [heading: string, meaning: string, read: (move: MoveData) => string | number | null];

export const FIGURES: readonly Column[] = [
  ['St', 'Startup', (move) => move.startup],
  ['Act', 'Active', (move) => move.active],
  ['Rec', 'Recovery', (move) => move.recovery],
  ['Hit', 'Advantage on hit; KD is a knockdown', (move) => (move.knockdown ? 'KD' : signed(move.onHit))],
  ['Blk', 'Advantage on block', (move) => signed(move.onBlock)],
  ['Dmg', 'Damage', (move) => move.damage || null],
];

function costOf(character: Character, { state, meterCost }: MoveData): string {
  return describeCosts(meterCost, programOf(character).states.find(({ id }) => id === state)?.costs ?? []);
}

const wideColumns = (character: Character): Column[] => [
  ...FIGURES,
  ['Hits', 'Hits', (move) => move.hits || null],
  ['Reach', 'Reach in pixels', (move) => move.reach],
  ['Guard', 'How it is guarded', (move) => move.guard.join(', ') || null],
  ['Cost', 'What it takes', (move) => costOf(character, move) || null],
];

/** The moves of the first fighter against the second, or why they could not be measured. */
type Measured = { readonly opponent: Character; readonly moves: readonly MoveData[]; readonly error?: string };

const measured = new WeakMap<Character, Measured>();

function measure({ match }: Take): Measured {
  const [{ character }, second] = worldOf(match).setup.members;
  const opponent = second?.character ?? character;
  let result = measured.get(character);
  try {
    if (result?.opponent !== opponent)
      result = { opponent, moves: frameData(character, { opponent, game: match.game }) };
  } catch (error) {
    result = { opponent, moves: [], error: messageOf(error) };
  }
  measured.set(character, result);
  return result;
}

function row(lab: Lab, fighter: string, move: MoveData, before: MoveData | undefined, columns: readonly Column[]) {
  const cell = ([, meaning, read]: Column): TemplateResult => {
    const changed = before !== undefined && read(before) !== read(move);
    return html`<td class=${changed ? 'changed' : ''} title=${changed ? `${meaning}: was ${read(before) ?? 'none'}` : meaning}>${read(move) ?? '–'}</td>`;
  };
  const perform = (way: 'performMove' | 'followUp') => (event: Event) => {
    event.stopPropagation();
    lab.attempt(() => {
      const { p1, p1Style, p2Style } = lab.cast;
      const [wanted, present] = [fighter, p1].map((label) => labelled(lab.content.characters, label)?.forms);
      const swapped = wanted !== present && { p2: p1, p1Style: p2Style, p2Style: p1Style };
      if (fighter !== p1) lab.reset({ p1: fighter, ...swapped });
      lab[way](move);
    });
  };
  return html`<tr @click=${perform('performMove')}>
    <th scope="row"><button type="button">${move.name}</button></th>
    <td class="code">${move.input ?? '–'}</td>${columns.map(cell)}
    <td><button type="button" class="more" aria-label=${`Follow with ${move.name}`} title="Add it to what was performed" @click=${perform('followUp')}>+</button></td>
  </tr>`;
}

/** A fighter's moves, with the figures marked that differ from the earlier ones. */
export function moveTable(
  lab: Lab,
  [fighter, opponent]: readonly [string, string],
  moves: readonly MoveData[],
  earlier: readonly MoveData[],
  columns: readonly Column[],
): TemplateResult {
  const keyOf = ({ state, input, name }: MoveData): string => `${state} ${input} ${name}`;
  const before = new Map(earlier.map((move) => [keyOf(move), move]));
  return html`<table class="moves">
    <caption><span data-fact="measured">Measured against ${opponent}, who stands.</span> Click a move to perform it, and + to follow with another. Figures that the last change altered are marked.</caption>
    <thead><tr><th>${fighter}</th><th>Input</th>${columns.map(([heading, meaning]) => html`<th title=${meaning}>${heading}</th>`)}<td></td></tr></thead>
    <tbody>${moves.map((move) => row(lab, fighter, move, before.get(keyOf(move)), columns))}</tbody>
  </table>`;
}

function table({ lab, wide }: Desk): TemplateResult {
  const { take, ghost } = lab.session;
  const { moves, error, opponent } = measure(take);
  if (error !== undefined) return html`<p class="minus">The moves could not be measured. ${error}</p>`;
  if (moves.length === 0) return html`<p>${lab.cast.p1} has no moves yet.</p>`;
  return moveTable(
    lab,
    [lab.cast.p1, labelFor(opponent)],
    moves,
    ghost ? measure(ghost).moves : [],
    wide ? wideColumns(worldOf(take.match).setup.members[0].character) : FIGURES,
  );
}

/** The first player's moves, with frame data measured by simulation. */
export function moves(desk: Desk): TemplateResult {
  const { lab } = desk;
  const { take, ghost, recording } = lab.session;
  // Enter plays it whether or not it has changed, as the dummy may have. A script with a flaw stays, to be mended.
  const perform = (event: SubmitEvent): void => {
    event.preventDefault();
    const script = String(new FormData(event.target as HTMLFormElement).get('script')).trim();
    if (script) lab.attempt(() => lab.performScript(script));
  };
  const [{ name }] = take.match.buttons;
  return html`<form class="select" @submit=${perform}>
      <span>Perform</span>
      <input type="text" name="script" aria-label="Perform" spellcheck="false" autocomplete="off"
        placeholder=${`a script, such as 5${name} until:control 2${name}`} .value=${recording.script ?? ''} />
      <button title="Perform the script (Enter)">Go</button>
    </form>
    ${guard([take, ghost, desk.wide], () => table(desk))}`;
}
