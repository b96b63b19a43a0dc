import { type CompiledState, programOf } from '../define/compile/program.js';
import type { Character } from '../define/definitions.js';
import { defineStage } from '../define/stage.js';
import { toFixed } from '../math/fixed.js';
import { Bench } from './bench.js';
import { isCurrent, labelOf } from './commands.js';
import { type Exchange, exchange, type Whiff, whiff } from './measure.js';
import { chainOf, findRoutes, type Reset, type Route } from './routes.js';
import { hold, scriptOf } from './spelling.js';
import { shoots } from './threats.js';

/** No wall or camera edge is near enough to matter. */
const OPEN_GROUND = defineStage({ name: 'Open ground', width: 2400, cameraWidth: 2400 });
const GAP_STEP = 10;
const WIDEST_GAP = 400;
const LONGEST_JUMP = 180;

/** One move's numbers. Ticks count from 1, the tick of the press, and leave out freezes. Null means "has none". */
export interface MoveData {
  /** The id of the state that it begins in. */
  readonly state: number;
  readonly name: string;
  /** Such as `236HP`, `j.MK` or `214P > 214P`. Null where no input was found, and the state was entered directly. */
  readonly input: string | null;
  /** The first tick on which it can connect. */
  readonly startup: number | null;
  /** How many ticks can, and the first and last of each run of them. A projectile's do not count. */
  readonly active: number | null;
  readonly activeTicks: readonly (readonly [first: number, last: number])[];
  /** Ticks after the last active one, or after a projectile's first, until the fighter can act. */
  readonly recovery: number | null;
  readonly total: number | null;
  readonly onHit: number | null;
  readonly onBlock: number | null;
  readonly knockdown: boolean;
  readonly hits: number;
  /** Of all its hits, before combo scaling. */
  readonly damage: number;
  readonly chip: number;
  /** Pixels from where the fighter stood to the farthest edge of a hit box. */
  readonly reach: number | 'screen' | null;
  /** `mid`, `high`, `low`, `unblockable` or `throw`, in the order of its hits. */
  readonly guard: readonly string[];
  readonly meterCost: number;
  /** Performs it from the start of a match with a full meter, `distance` pixels from the opponent. */
  readonly script: string | null;
  readonly distance: number;
}

export interface FrameDataOptions {
  /** Who takes the hits. Default: the character itself. */
  readonly opponent?: Character;
}

/** Resets one match for every trial, which is far quicker than making a new one. */
function openGround(character: Character, opponent: Character): Reset {
  const meter = [programOf(character).maxMeter, 0];
  const bench = new Bench({ stage: OPEN_GROUND, teams: [[character], [opponent]], meter, combat: { scaling: [1] } });
  const start = bench.match.save();
  return (gap) => {
    bench.match.load(start);
    bench.victim.x += toFixed(gap);
    return bench;
  };
}

/** A route, and for a jump attack the same with the press on each later tick of the jump. */
function timingsOf(reset: Reset, route: Route): Route[] {
  const timings = [route];
  if (!route.jumps || route.parent) return timings;
  const bench = reset(route.gap);
  bench.run(route.lead);
  for (; timings.length < LONGEST_JUMP && !bench.attacker.state.neutral; bench.step()) {
    timings.push({ ...route, lead: [...route.lead, ...hold(0, timings.length)] });
  }
  return timings;
}

/** The earliest timing that shows the most of a move. Low in a jump, a dive lands before it is active. */
function fullestWhiff(reset: Reset, timings: readonly Route[]): Whiff {
  const shown = ({ active, spawnedActive }: Whiff): number => active.length + Number(spawnedActive !== undefined);
  const [fullest] = timings
    .flatMap((route) => whiff(reset(route.gap), route) ?? [])
    .sort((a, b) => shown(b) - shown(a));
  // A hook that is not pure can refuse a move that came out a moment ago.
  return fullest ?? { active: [], guards: new Set(), states: new Set() };
}

/** The closest place, and the latest timing, from which a move lands the most hits. */
function bestHit(reset: Reset, timings: readonly Route[], { reach }: Whiff): { route: Route; hit?: Exchange } {
  const [route] = timings;
  const widest = reach === undefined ? route.gap : Math.min(WIDEST_GAP, reach === 'screen' ? WIDEST_GAP : reach);
  for (const defence of ['stand', 'crouch'] as const) {
    for (let gap = route.gap; gap <= Math.max(route.gap, widest); gap += GAP_STEP) {
      let best: { route: Route; hit: Exchange } | undefined;
      for (const timing of timings) {
        const tried = { ...timing, gap };
        const hit = exchange(reset(gap), tried, defence);
        if (hit && hit.hits >= (best?.hit.hits ?? 1)) best = { route: tried, hit };
      }
      if (best) return best;
    }
  }
  return { route };
}

function runsOf(ticks: readonly number[]): [number, number][] {
  const lasts = ticks.filter((tick, i) => ticks[i + 1] !== tick + 1);
  return ticks.filter((tick, i) => ticks[i - 1] !== tick - 1).map((first, i) => [first, lasts[i]]);
}

function inputOf(route: Route): string {
  const inputs = chainOf(route).map(({ command, presses }) => {
    const text = command?.pattern.text.replace('TAUNT', 'Taunt') ?? '';
    return /^[A-Z]/.test(text) && scriptOf(presses).startsWith('2') ? `2${text}` : text;
  });
  return (route.jumps ? 'j.' : '') + inputs.join(' > ');
}

function measure(reset: Reset, first: Route, covered: Set<CompiledState>): MoveData {
  const timings = timingsOf(reset, first);
  const missed = fullestWhiff(reset, timings);
  const { route, hit } = bestHit(reset, timings, missed);
  const guarded = hit && exchange(reset(route.gap), route, 'guard');
  const block = guarded?.blocks ? guarded : undefined;
  for (const state of [...missed.states, ...(hit?.states ?? [])]) covered.add(state);

  const { active, spawnedActive, total = null } = missed;
  const starts = [active.at(0), spawnedActive].filter((tick) => tick !== undefined);
  const lastActive = active.at(-1) ?? spawnedActive;
  return {
    state: route.state.id,
    name: labelOf(route.state),
    input: route.command ? inputOf(route) : null,
    startup: starts.length > 0 ? Math.min(...starts) : null,
    active: active.length || null,
    activeTicks: runsOf(active),
    recovery: total === null || lastActive === undefined ? null : Math.max(0, total - lastActive),
    total,
    onHit: hit?.advantage ?? null,
    onBlock: block?.advantage ?? null,
    knockdown: hit?.knockdown ?? false,
    hits: hit?.hits ?? 0,
    damage: hit?.damage ?? 0,
    chip: block?.damage ?? 0,
    reach: missed.reach ?? null,
    guard: [...missed.guards],
    meterCost: route.state.meterCost,
    script: route.command ? scriptOf([...route.lead, ...route.presses]) : null,
    distance: reset(route.gap).distance,
  };
}

/** Measures every move of a character by performing it: into the air, on an opponent, and on one who guards. */
export function frameData(character: Character, { opponent = character }: FrameDataOptions = {}): MoveData[] {
  const program = programOf(character);
  const reset = openGround(character, opponent);
  const covered = new Set<CompiledState>();
  const moves = findRoutes(program, reset)
    .filter(({ command }) => command?.module !== 'base')
    .map((route) => measure(reset, route, covered));
  for (const state of program.states) {
    const strikes = state.attacks.some(({ type }) => type !== 'impact');
    if (covered.has(state) || !isCurrent(state) || !(strikes || shoots(state))) continue;
    const direct = { state, command: undefined, parent: undefined, jumps: false, gap: 0, lead: [], presses: [] };
    moves.push(measure(reset, direct, covered));
  }
  return moves.sort((a, b) => a.state - b.state);
}
