import { describeCosts } from '../../define/cost.js';
import { Input } from '../../input/bits.js';
import { escapeHints } from '../../replay/script/escape.js';
import { hold, scriptOf } from '../../replay/script/spelling.js';
import { labelOf, notationOf } from '../commands.js';
import { type Exchange, exchange, type Whiff, whiff } from './measure.js';
import type { MoveData } from './move-data.js';
import { chainOf, type Reset, type Route } from './routes.js';

const GAP_STEP = 10;
const WIDEST_GAP = 400;
const LONGEST_JUMP = 180;
/** Within this many ticks, a jump has passed through each of its heights. */
const JUMP_TICKS = 40;

/** What one way to perform a move does into the air, on an opponent, and on one who guards. */
export interface Survey {
  /** With the gap and the timing from which it hit. */
  readonly route: Route;
  readonly missed: Whiff;
  readonly hit: Exchange | undefined;
  readonly block: Exchange | undefined;
  /** How it differs from the plain move, such as `held 30`. */
  readonly version?: string;
}

/** A route, and for a jump attack the same with the press on each later tick of the jump. */
export function timingsOf(reset: Reset, route: Route): Route[] {
  const timings = [route];
  if (!route.jumps || route.parent) return timings;
  const bench = reset(route.gap);
  bench.run(route.lead);
  const primed = route.command?.pattern.trigger === 'release' ? (route.lead.at(-1) ?? 0) & ~Input.Up : 0;
  for (; timings.length < LONGEST_JUMP && !bench.attacker.state.neutral; bench.step(primed)) {
    timings.push({ ...route, lead: [...route.lead, ...hold(primed, timings.length)] });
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
  return fullest ?? { active: [], guards: new Set(), states: new Set(), hasSpots: false };
}

/** The widest gap from which a move is worth trying. */
export function widestGap({ gap }: Route, { reach }: Whiff): number {
  return reach === undefined ? gap : Math.max(gap, Math.min(WIDEST_GAP, reach === 'screen' ? WIDEST_GAP : reach));
}

/** The closest place, and the latest timing, from which a move lands the most hits. */
function bestHit(reset: Reset, timings: readonly Route[], missed: Whiff): { route: Route; hit?: Exchange } {
  const [route] = timings;
  for (const defence of ['stand', 'crouch'] as const) {
    for (let gap = route.gap; gap <= widestGap(route, missed); gap += GAP_STEP) {
      let best: { route: Route; hit: Exchange } | undefined;
      for (const timing of timings) {
        const tried = { ...timing, gap };
        const hit = exchange(reset(gap), tried, defence);
        if (hit && hit.hits >= (best?.hit.hits ?? 1)) best = { route: tried, hit };
      }
      if (best) return best;
    }
  }
  return (missed.reach !== undefined && hitInTheAir(reset, timings, missed)) || { route };
}

/** For an air throw, or an attack that is too high for anyone on the ground. The opponent jumps as the route begins. */
function hitInTheAir(
  reset: Reset,
  timings: readonly Route[],
  missed: Whiff,
): { route: Route; hit: Exchange } | undefined {
  const [first] = timings;
  const opponentJumps = first.jumps ? first.lead.lastIndexOf(Input.Up) + 1 : first.lead.length + 1;
  const waits = Array.from({ length: JUMP_TICKS }, (_, wait) => ({
    ...first,
    lead: [...first.lead, ...hold(0, wait)],
  }));
  for (let gap = first.gap; gap <= widestGap(first, missed); gap += 2 * GAP_STEP) {
    for (const timing of first.jumps ? timings : waits) {
      const route = { ...timing, gap, opponentJumps };
      const hit = exchange(reset(gap), route, 'stand');
      if (hit?.hits) return { route, hit };
    }
  }
  return undefined;
}

/** The move on an opponent who guards, if it can be guarded. */
export function blockOf(reset: Reset, route: Route): Exchange | undefined {
  const guarded = exchange(reset(route.gap), route, 'guard');
  return guarded?.blocks ? guarded : undefined;
}

/** Performs a move in all three ways. */
export function survey(reset: Reset, first: Route): Survey {
  const timings = timingsOf(reset, first);
  const missed = fullestWhiff(reset, timings);
  const { route, hit } = bestHit(reset, timings, missed);
  return { route, missed, hit, block: hit && blockOf(reset, route) };
}

function runsOf(ticks: readonly number[]): [number, number][] {
  const lasts = ticks.filter((tick, i) => ticks[i + 1] !== tick + 1);
  return ticks.filter((tick, i) => ticks[i - 1] !== tick - 1).map((first, i) => [first, lasts[i]]);
}

/** Such as `2MK`, `j.HP` or `214P > 214P`. */
export function inputOf(route: Route): string {
  const inputs = chainOf(route).map(({ command, state, presses }) => {
    const text = command ? notationOf(command.pattern, state.program.buttons) : '';
    return /^[a-z]/i.test(text) && presses[0] & Input.Down ? `2${text}` : text;
  });
  return (route.jumps ? 'j.' : '') + inputs.join(' > ');
}

/** The advantage against an opponent who techs, where that changes it. */
function onTechOf(reset: Reset, route: Route, hit: Exchange | undefined): Pick<MoveData, 'onTech'> {
  const bench = reset(route.gap);
  if (!hit || escapeHints(bench.match, 1).every(({ paid }) => paid)) return {};
  const onTech = exchange(bench, route, 'tech')?.advantage;
  return onTech === undefined || onTech === hit.advantage ? {} : { onTech };
}

/** A survey as a row of the table. */
export function rowOf(reset: Reset, { route, missed, hit, block, version }: Survey): MoveData {
  const { active, spawnedActive, total = null } = missed;
  const { distance, match } = reset(route.gap);
  const starts = [active.at(0), spawnedActive].filter((tick) => tick !== undefined);
  const lastActive = active.at(-1) ?? spawnedActive;
  const { opponentJumps } = route;
  const notes = [route.setUp, version, opponentJumps === undefined ? undefined : 'on a jump']
    .filter((note) => note !== undefined)
    .join(', ');
  return {
    state: route.state.id,
    name: notes ? `${labelOf(route.state)} (${notes})` : labelOf(route.state),
    input: route.command ? inputOf(route) : null,
    startup: starts.length > 0 ? Math.min(...starts) : null,
    active: active.length || null,
    activeTicks: runsOf(active),
    recovery: total === null || lastActive === undefined ? null : Math.max(0, total - lastActive),
    total,
    onHit: hit?.advantage ?? null,
    onBlock: block?.advantage ?? null,
    ...onTechOf(reset, route, hit),
    knockdown: hit?.knockdown ?? false,
    hits: hit?.hits ?? 0,
    ...(hit && hit.hits > 1 && hit.comboHits < hit.hits && { comboHits: Math.max(1, hit.comboHits) }),
    damage: hit?.damage ?? 0,
    chip: block?.damage ?? 0,
    reach: missed.reach ?? null,
    guard: [...missed.guards],
    meterCost: route.state.meterCost,
    ...(route.state.costs.length > 0 && { costs: route.state.costs.map((cost) => describeCosts(0, [cost])) }),
    script: route.command ? scriptOf([...route.lead, ...route.presses, ...(route.after ?? [])], match.buttons) : null,
    distance,
    ...(opponentJumps && { opponentScript: scriptOf([...hold(0, opponentJumps - 1), Input.Up]) }),
    ...(!route.command && { forced: true }),
    ...(!hit && starts.length > 0 && { missed: true }),
  };
}
