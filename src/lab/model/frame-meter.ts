import { CAN_ACT, FROZEN, type Phase, phaseOf } from './phases.js';
import type { Take } from './take.js';

/** Ticks in a row that a fighter spent in one phase. Frozen ones take room, and do not count. */
export interface Run {
  readonly phase: Phase;
  readonly frozen: boolean;
  /** It may begin before the first column, or end after the last. */
  readonly column: number;
  columns: number;
}

export interface MeterSide {
  readonly runs: readonly Run[];
  /** Of its latest attack. Startup counts the first active tick, as frame data does. */
  readonly startup?: number;
  readonly active?: number;
  readonly recovery?: number;
  /** After the latest contact, how many ticks sooner it can act than the other side. */
  readonly advantage?: number;
}

/** The exchange around the present tick. */
export interface FrameMeter {
  /** The tick of each column. Ticks on which both sides are frozen have none. */
  readonly ticks: readonly number[];
  readonly sides: readonly MeterSide[];
}

export const METER_COLUMNS = 80;
/** An exchange is over once both sides have been free for this long. */
const REST_TICKS = 12;
/** How far from the present tick an exchange is looked for. */
const HORIZON = 600;

type Pair = readonly [number, number];

function exchangeAround(take: Take, pair: Pair): number[] {
  const isCalm = (tick: number): boolean => pair.every((id) => phaseOf(take.sampleAt(tick, id)) === 'free');
  const [earliest, latest] = [Math.max(1, take.tick - HORIZON), Math.min(take.reach, take.tick + HORIZON)];
  let start = take.tick;
  while (start >= earliest && isCalm(start)) start--;
  if (start < earliest) return [];
  let end = start;
  for (let tick = start; tick >= earliest && start - tick <= REST_TICKS; tick--) if (!isCalm(tick)) start = tick;
  for (let tick = end; tick <= latest && tick - end <= REST_TICKS; tick++) if (!isCalm(tick)) end = tick;
  const ticks = Array.from({ length: Math.min(end + 1, latest) - start + 1 }, (_, i) => start + i);
  return ticks.filter((tick) => pair.some((id) => (take.sampleAt(tick, id) & FROZEN) === 0));
}

function runsOf(take: Take, ticks: readonly number[], id: number): Run[] {
  const runs: Run[] = [];
  for (const [column, tick] of ticks.entries()) {
    const sample = take.sampleAt(tick, id);
    const [phase, frozen, last] = [phaseOf(sample), (sample & FROZEN) !== 0, runs.at(-1)];
    if (last?.phase === phase && last.frozen === frozen) last.columns++;
    else runs.push({ phase, frozen, column, columns: 1 });
  }
  return runs;
}

function latestAttack(take: Take, ticks: readonly number[], id: number): Omit<MeterSide, 'runs'> {
  const samples = ticks.map((tick) => take.sampleAt(tick, id)).filter((sample) => (sample & FROZEN) === 0);
  const phases = samples.map(phaseOf);
  const strikes = (phase: Phase): boolean => phase === 'active' || phase === 'projectile';
  const last = phases.findLastIndex(strikes);
  if (last < 0) return {};
  let start = last;
  while (strikes(phases[start - 1]) || phases[start - 1] === 'recovery') start--;
  const first = start + phases.slice(start).findIndex(strikes);
  let [before, after] = [0, 0];
  while (phases[first - before - 1] === 'startup') before++;
  while (phases[last + after + 1] === 'recovery') after++;
  const active = phases.slice(first, last + 1).filter((phase) => phase === 'active').length;
  return { startup: before + 1, active: active || undefined, recovery: after };
}

function advantageOf(take: Take, ticks: readonly number[], pair: Pair): number | undefined {
  const end = ticks.at(-1) ?? 0;
  const contact = take
    .eventsIn(ticks[0], end)
    .findLast(({ type, other }) => (type === 'hit' || type === 'block') && pair.includes(other));
  if (!contact) return undefined;
  const [first, second] = pair.map((id) => {
    let tick = contact.frame;
    // Whoever threw a projectile may have been free since before it landed.
    while (tick > ticks[0] && take.sampleAt(tick, id) & take.sampleAt(tick - 1, id) & CAN_ACT) tick--;
    while (tick <= end && (take.sampleAt(tick, id) & CAN_ACT) === 0) tick++;
    return tick;
  });
  return Math.max(first, second) > end ? undefined : second - first;
}

/** Reads the meter for two fighters. It shows as much of the exchange as has been recorded, also ahead of the present. */
export function frameMeterOf(take: Take, pair: Pair): FrameMeter {
  const exchange = exchangeAround(take, pair);
  const present = exchange.findLastIndex((tick) => tick <= take.tick);
  const hidden = Math.max(0, Math.min(present - (METER_COLUMNS - REST_TICKS), exchange.length - METER_COLUMNS));
  const ticks = exchange.slice(hidden, hidden + METER_COLUMNS);
  const advantage = exchange.length > 0 ? advantageOf(take, exchange, pair) : undefined;
  return {
    ticks,
    sides: pair.map((id, side) => ({
      runs: runsOf(take, exchange, id)
        .map((run) => ({ ...run, column: run.column - hidden }))
        .filter(({ column, columns }) => column + columns > 0 && column < METER_COLUMNS),
      ...latestAttack(take, exchange, id),
      advantage: side === 0 || advantage === undefined ? advantage : 0 - advantage,
    })),
  };
}
