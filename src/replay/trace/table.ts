import type { MatchEvent } from '../../define/events.js';
import { freeAfter } from './measure.js';
import { labelOf, type Refusal, type Tick } from './tick.js';

/** What a table is made from. */
export interface Tabled {
  readonly ticks: readonly Tick[];
  readonly refusals: readonly Refusal[];
  /** The player of each fighter. */
  readonly players: readonly number[];
}

/** What a table shows. */
export interface TableOptions {
  /** The first and the last tick. Default: all. */
  readonly from?: number;
  readonly to?: number;
  /** Starts a new row whenever a fighter has moved, too. Default false. */
  readonly exact?: boolean;
}

const NOTED: readonly string[] = ['throw', 'throwBreak', 'reversal', 'reflect', 'ko'];

/** Names are users' text, and must not break a row or steer a terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

function noteOf(event: MatchEvent, fighters: number): string | undefined {
  const { type, actor, other, name, value } = event;
  const who = (id: number): string => (id >= 0 && id < fighters ? `p${id + 1}` : 'object');
  if (type === 'hit') return `${who(other)} ${event.counter ? 'counter-hit' : 'hit'} for ${value}`;
  if (type === 'block' || type === 'armor')
    return `${who(other)} ${type === 'block' ? 'guards' : 'armors'}${value ? ` for ${value}` : ''}`;
  if (type === 'spawn') return `${name} appears`;
  if (type === 'round') return `round ${value}: ${name}`;
  if (type === 'clash') return actor < other ? 'clash' : undefined;
  if (type === 'superFreeze') return `${who(actor)} super freeze ${value}`;
  if (type === 'error' || type === 'spawnFailed') return `${type}: ${name}`;
  return NOTED.includes(type) ? `${who(actor)} ${type}` : undefined;
}

function describeRefusal({ tick, fighter, input, reason, message }: Refusal, ticks: readonly Tick[]): string {
  const free = reason === 'control' ? freeAfter(ticks, fighter, tick) : undefined;
  return `p${fighter + 1} ${input}: ${message}${free === undefined ? '' : ` (free on tick ${free})`}`;
}

/** Whether a tick can join the row of the one before. */
function continues(before: Tick, { inputs, fighters, events }: Tick, exact: boolean): boolean {
  return (
    !events.some(({ type, actor }) => type === 'state' && actor < fighters.length) &&
    inputs.every((input, i) => input === before.inputs[i]) &&
    fighters.every(({ health, control, x, z }, i) => {
      const was = before.fighters[i];
      return health === was.health && control === was.control && (!exact || (x === was.x && z === was.z));
    })
  );
}

/** A run of ticks on which nothing but positions changed. */
interface Row {
  readonly first: number;
  last: Tick;
  readonly notes: readonly string[];
}

function rowsOf({ ticks, refusals, players }: Tabled, options: TableOptions, mark?: number): Row[] {
  const { from = 0, to = Infinity, exact = false } = options;
  const refused = new Map<number, string[]>();
  for (const one of refusals) refused.set(one.tick, [...(refused.get(one.tick) ?? []), describeRefusal(one, ticks)]);
  const rows: Row[] = [];
  for (const tick of ticks) {
    if (tick.tick < from || tick.tick > to) continue;
    const notes = [
      ...tick.events.flatMap((event) => noteOf(event, players.length) ?? []),
      ...(refused.get(tick.tick) ?? []),
    ];
    const row = rows.at(-1);
    const apart =
      !row || row.first === 0 || row.first === mark || tick.tick === mark || row.notes.length + notes.length > 0;
    if (!apart && continues(row.last, tick, exact)) row.last = tick;
    else rows.push({ first: tick.tick, last: tick, notes });
  }
  return rows;
}

function cellsOf({ first, last, notes }: Row, players: readonly number[]): string[] {
  const fighters = last.fighters.flatMap(({ stateId, stateName, x, z, health }, i) => [
    `| ${last.inputs[players[i]]}`,
    labelOf(stateId, stateName),
    z === 0 ? `${x}` : `${x},${z}`,
    `${health}`,
  ]);
  return [first === last.tick ? `${first}` : `${first}-${last.tick}`, ...fighters, `| ${notes.join('; ')}`].map(
    printable,
  );
}

function render(rows: readonly Row[], players: readonly number[], mark?: number): string {
  const heading = ['tick', ...players.flatMap((_, i) => [`| p${i + 1}`, 'state', 'x,z', 'health']), '|'];
  const cells = [heading, ...rows.map((row) => cellsOf(row, players))];
  const widths = heading.map((_, column) => cells.reduce((most, row) => Math.max(most, row[column].length), 0));
  const isNumber = (column: number): boolean => column % 4 === 0 || column % 4 === 3;
  return cells
    .map((row, i) => {
      const padded = row.map((cell, column) =>
        isNumber(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]),
      );
      const margin = mark === undefined ? '' : rows[i - 1]?.first === mark ? '> ' : '  ';
      return (margin + padded.join(' ')).trimEnd();
    })
    .join('\n');
}

/** Ticks on which only positions change share a row, which shows the positions after the last of them. */
export function tableOf(source: Tabled, options: TableOptions = {}): string {
  return render(rowsOf(source, options), source.players);
}

const ROWS = { before: 10, after: 5 };
const LISTED_REFUSALS = 5;

/** The rows around a tick, which is marked, and the latest refusals that lie outside them. */
export function tableAround(source: Tabled, tick: number): string {
  const rows = rowsOf(source, {}, tick);
  const at = rows.findLastIndex(({ first }) => first <= tick);
  const shown = rows.slice(Math.max(0, at - ROWS.before), at + ROWS.after + 1);
  const outside = source.refusals.filter(
    (one) => one.tick < shown[0].first || one.tick > shown[shown.length - 1].last.tick,
  );
  const listed = outside
    .slice(-LISTED_REFUSALS)
    .map((one) => printable(`  tick ${one.tick}, ${describeRefusal(one, source.ticks)}`));
  return [render(shown, source.players, tick), ...listed].join('\n');
}
