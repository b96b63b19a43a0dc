import type { MoveChange, MoveData } from '../analysis/index.js';
import type { Cell, Table } from './tables.js';

const signed = (ticks: number | null): Cell => (ticks !== null && ticks > 0 ? `+${ticks}` : ticks);

/** `2(3)2` is two active ticks, a gap of three, and two more. */
function activeOf({ activeTicks }: MoveData): Cell {
  const runs = activeTicks.map(
    ([first, last], i) => (i > 0 ? `(${first - activeTicks[i - 1][1] - 1})` : '') + (last - first + 1),
  );
  return runs.join('') || null;
}

function damageOf({ damage, hits, comboHits, missed }: MoveData): Cell {
  if (missed) return '?';
  if (hits <= 1) return hits > 0 ? damage : null;
  return `${damage} (${hits} hits${comboHits === undefined ? '' : `, ${comboHits} in a combo`})`;
}

/** For people: signs, gaps and knockdowns as frame data is usually written. */
const READABLE: Readonly<Record<string, (move: MoveData) => Cell>> = {
  State: (move) => move.state,
  Move: (move) => move.name,
  Input: (move) => (move.forced ? 'forced' : move.input),
  Startup: (move) => move.startup,
  Active: activeOf,
  Recovery: (move) => move.recovery,
  Total: (move) => move.total,
  'On hit': (move) => (move.knockdown ? `KD ${signed(move.onHit) ?? ''}`.trim() : signed(move.onHit)),
  'On tech': (move) => signed(move.onTech ?? null),
  'On block': (move) => signed(move.onBlock),
  Damage: damageOf,
  Reach: ({ reach }) => (typeof reach === 'number' ? Math.round(reach) : reach),
  Guard: (move) => move.guard.join(', ') || null,
  Cost: ({ meterCost, costs = [] }) => [...(meterCost > 0 ? [`${meterCost} meter`] : []), ...costs].join(', ') || null,
};

/** For spreadsheets: one plain value in each cell, under the names that the JSON has. */
const PLAIN = [
  ...(['state', 'name', 'input', 'startup', 'active', 'recovery', 'total', 'onHit', 'onBlock', 'knockdown'] as const),
  ...(['hits', 'damage', 'chip', 'reach', 'guard', 'meterCost', 'script', 'distance'] as const),
];

function plain(value: unknown): Cell {
  if (value === null || typeof value === 'number') return value;
  return Array.isArray(value) ? value.join(' ') : String(value);
}

/** Fields that get a column only if some move has them. */
const OPTIONAL = ['onTech', 'comboHits', 'costs', 'opponentScript', 'forced', 'missed'] as const;
const RARE: Readonly<Record<string, keyof MoveData>> = { 'On tech': 'onTech', Cost: 'costs' };
const anyHas = (moves: readonly MoveData[], field: keyof MoveData): boolean => moves.some((move) => field in move);

export function readableTable(moves: readonly MoveData[]): Table {
  const isShown = (heading: string): boolean => !RARE[heading] || anyHas(moves, RARE[heading]);
  const headings = Object.keys(READABLE).filter(isShown);
  return { headings, rows: moves.map((move) => headings.map((heading) => READABLE[heading](move))) };
}

export function plainTable(moves: readonly MoveData[]): Table {
  const headings = [...PLAIN, ...OPTIONAL.filter((field) => anyHas(moves, field))];
  return { headings, rows: moves.map((move) => headings.map((field) => plain(move[field] ?? null))) };
}

export function changeTable(changes: readonly MoveChange[]): Table {
  const rows = changes.flatMap(({ state, name, input, change, fields }): Cell[][] =>
    change === 'changed'
      ? fields.map(({ field, before, after }) => [state, name, input, field, plain(before), plain(after)])
      : [[state, name, input, change, null, null]],
  );
  return { headings: ['State', 'Move', 'Input', 'Change', 'Before', 'After'], rows };
}
