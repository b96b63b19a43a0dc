import { html, type TemplateResult } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { frameData, type MoveData } from '../../analysis/frame-data.js';
import type { Character } from '../../define/definitions.js';
import { worldOf } from '../../sim/match.js';
import { messageOf } from '../content/content.js';
import type { Lab } from '../model/lab.js';
import type { Take } from '../model/take.js';
import { signed } from './controls.js';
import type { Desk } from './desk.js';

type Column = readonly [heading: string, meaning: string, read: (move: MoveData) => string | number | null];

const COLUMNS: readonly Column[] = [
  ['St', 'Startup', (move) => move.startup],
  ['Act', 'Active', (move) => move.active],
  ['Rec', 'Recovery', (move) => move.recovery],
  ['Hit', 'Advantage on hit; KD is a knockdown', (move) => (move.knockdown ? 'KD' : signed(move.onHit))],
  ['Blk', 'Advantage on block', (move) => signed(move.onBlock)],
  ['Dmg', 'Damage', (move) => move.damage || null],
];
const WIDE_COLUMNS: readonly Column[] = [
  ...COLUMNS,
  ['Hits', 'Hits', (move) => move.hits || null],
  ['Reach', 'Reach in pixels', (move) => move.reach],
  ['Guard', 'How it is guarded', (move) => move.guard.join(', ') || null],
  ['Cost', 'Meter cost', (move) => move.meterCost || null],
];

/** The moves of the first fighter against the second, or why they could not be measured. */
type Measured = { readonly opponent: Character; readonly moves: readonly MoveData[]; readonly error?: string };

const measured = new WeakMap<Character, Measured>();

function measure({ match }: Take): Measured {
  const [{ character }, second] = worldOf(match).setup.members;
  const opponent = second?.character ?? character;
  let result = measured.get(character);
  try {
    if (result?.opponent !== opponent) result = { opponent, moves: frameData(character, { opponent }) };
  } catch (error) {
    result = { opponent, moves: [], error: messageOf(error) };
  }
  measured.set(character, result);
  return result;
}

function row(lab: Lab, move: MoveData, before: MoveData | undefined, columns: readonly Column[]): TemplateResult {
  const cell = ([, , read]: Column): TemplateResult => {
    const changed = before !== undefined && read(before) !== read(move);
    return html`<td class=${changed ? 'changed' : ''} title=${changed ? `was ${read(before) ?? 'none'}` : ''}>${read(move) ?? '–'}</td>`;
  };
  return html`<tr @click=${() => lab.attempt(() => lab.performMove(move))}>
    <th scope="row"><button type="button">${move.name}</button></th>
    <td class="code">${move.input ?? '–'}</td>${columns.map(cell)}
  </tr>`;
}

function table({ lab, wide }: Desk): TemplateResult {
  const { take, ghost } = lab.session;
  const { moves, error } = measure(take);
  if (error !== undefined) return html`<p class="minus">The moves could not be measured. ${error}</p>`;
  if (moves.length === 0) return html`<p>${lab.cast.p1} has no moves yet.</p>`;
  const earlier = ghost ? measure(ghost).moves : [];
  const columns = wide ? WIDE_COLUMNS : COLUMNS;
  const sameAs = (move: MoveData) => earlier.find(({ state, input }) => state === move.state && input === move.input);
  return html`<table class="moves">
    <caption>Click a move to perform it. Figures that the last save changed are marked.</caption>
    <thead><tr><th>${lab.cast.p1}</th><th>Input</th>${columns.map(([heading, meaning]) => html`<th title=${meaning}>${heading}</th>`)}</tr></thead>
    <tbody>${moves.map((move) => row(lab, move, sameAs(move), columns))}</tbody>
  </table>`;
}

/** The first player's moves, with frame data measured by simulation. */
export function moves(desk: Desk): TemplateResult {
  const { take, ghost } = desk.lab.session;
  return html`${guard([take, ghost, desk.wide], () => table(desk))}`;
}
