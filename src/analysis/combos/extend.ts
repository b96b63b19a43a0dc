import { Base } from '../../define/base-ids.js';
import { hold, type Presses } from '../../replay/script/spelling.js';
import type { Entity } from '../../sim/entity.js';
import type { Snapshot } from '../../sim/snapshot.js';
import { holdingsOf, isFree, tookTurn } from '../control.js';
import { isSingleBlow, liveAttack } from '../threats.js';
import type { Action } from './actions.js';
import type { ComboBench } from './combo-bench.js';
import { type Line, LONGEST_LULL, LONGEST_WAIT, playOut, pressesOf, situationOf, stepsOf } from './line.js';
import { shortLoopsOf } from './loops.js';
import { type Lull, Lulls, mayBegin } from './lull.js';

/** Ticks between tries while someone is in the air, where timing decides what connects. */
const AIR_STRIDE = 2;
/** Snapshots of a few kilobytes each. */
const MOST_ENDS = 2000;
/** How often a move that gains something is repeated before the first hit. */
export const MOST_POWER_UPS = 8;

/** The ways in which a line goes on. */
export interface Extension {
  /** Each without its parent, and with the lengths of the loops that it may close. */
  readonly found: readonly { readonly line: Line; readonly loops: readonly number[] }[];
  /** How many it took to find them. */
  readonly ticks: number;
  /** The ids of the attacker's states that came out. */
  readonly entered: readonly number[];
}

const hasHitBoxesLeft = ({ state, clip, frameIndex }: Entity): boolean =>
  state.shapes.length > 0 ||
  clip.frames.some(({ hit }, index) => hit.length > 0 && (index >= frameIndex || clip.loopTo >= 0));

/** Finds the ways in which a line goes on, by trying each action at each moment that could matter. */
export class Extender {
  /** Where lines that it has extended end. A search keeps only one line for each situation, so that names it. */
  private readonly ends = new Map<string, Snapshot>();
  private readonly lulls: Lulls;
  // What the present extension has seen. A job's result must not depend on the jobs before it.
  private readonly situations = new Set<string>();
  /** For an action with one outcome: how many of the victim's ticks pass, at least, before it can hit. */
  private readonly startups = new Map<Action, number>();

  constructor(
    private readonly bench: ComboBench,
    private readonly actions: readonly Action[],
    /** What is held between moves. */
    private readonly waiting: number,
    /** Played before every line. */
    private readonly lead: Presses,
  ) {
    this.lulls = new Lulls(bench, waiting);
  }

  extend(line: Line): Extension {
    const { bench } = this;
    const end = this.reach(line);
    if (bench.victim.health === 0) return { found: [], ticks: 0, entered: [] };
    const start = bench.ticks;
    for (const seen of [this.situations, bench.visited, this.startups]) seen.clear();
    const found = this.following(line, end).map((next) => ({
      line: { ...next, parent: undefined },
      loops: shortLoopsOf(bench, next, end),
    }));
    return { found, ticks: bench.ticks - start, entered: [...bench.visited] };
  }

  /** Brings the bench to the end of a line, from the nearest point before it that this thread has been at. */
  private reach(line: Line): Snapshot {
    const { bench, ends } = this;
    const steps = stepsOf(line);
    const known = steps.findLastIndex(({ situation }) => ends.has(situation));
    const from = known < 0 ? undefined : ends.get(steps[known].situation);
    if (from) bench.match.load(from);
    else bench.restart(this.lead);
    bench.run(pressesOf(steps.slice(known + 1)));
    const end = bench.match.save();
    if (ends.size === MOST_ENDS) ends.clear();
    ends.set(line.situation, end);
    return end;
  }

  private following(line: Line, end: Snapshot): Line[] {
    const still = this.lulls.still(end, this.actions);
    const actions = this.actions.filter((action) => this.mayFollow(line, still, action));
    const found = actions.flatMap((action) => this.tryAll(line, still, action));
    const free = still.moments.findIndex((moment) => moment.free);
    if (free < 1 || line.hits === 0) return found;
    const attacks = actions.filter(({ prepares }) => !prepares);
    const walk = this.lulls.walking(still, free - 1, attacks);
    return [...found, ...attacks.flatMap((action) => this.tryAll(line, walk, action))];
  }

  /**
   * An attack follows each preparation. A jump may lead to an air dash or a second jump first, and before the first hit,
   * what has gained the attacker something may be followed by another preparation, or repeated.
   */
  private mayFollow(line: Line, lull: Lull, action: Action): boolean {
    if (!action.prepares || !line.prepares) return true;
    const state = this.bench.world.states[line.state];
    if (state.id === Base.jumpStart) return action.inAir;
    if (line.hits > 0 || state.isBase || line.means === lull.means) return false;
    const { length } = stepsOf(line);
    return length < MOST_POWER_UPS && (length === 1 || action.moves || action === this.actions[line.action]);
  }

  /** Keeps the earliest and the latest timing that works, for each number of hits that the move before has dealt. */
  private tryAll(line: Line, lull: Lull, action: Action): Line[] {
    const { moments, walks } = lull;
    const { length } = action.presses;
    const lastOf = (start: number): number => Math.min(start + length - 1, moments.length - 1);
    // The tick on which a jump leaves the ground starts on it.
    const isAirborne = (start: number): boolean =>
      moments[lastOf(start)].airborne || moments[lastOf(start) + 1]?.airborne;
    const tryAt = (start: number): Line | 'known' | 'refused' | undefined => {
      const isLate = lull.isDeadline && start + length + (this.startups.get(action) ?? 0) > moments.length;
      return isLate || !mayBegin(lull, lastOf(start), action) ? 'refused' : this.attempt(line, lull, start, action);
    };
    const found: Line[] = [];
    for (let start = lull.first; start < moments.length; start++) {
      const earliest = tryAt(start);
      if (earliest === 'refused') continue;
      const isTimed = !action.prepares && (isAirborne(start) || walks);
      if (isTimed && !earliest) {
        if (isAirborne(start)) start += AIR_STRIDE - 1;
        continue;
      }
      const { hits } = moments[lastOf(start)];
      const end = moments.findLastIndex((_, later) => moments[lastOf(later)].hits === hits);
      const stride = isAirborne(start) ? AIR_STRIDE : 1;
      let latest: ReturnType<typeof tryAt>;
      for (let later = end - ((end - start) % stride); isTimed && later > start; later -= stride) {
        latest = tryAt(later);
        if (latest && latest !== 'refused') break;
      }
      for (const next of [earliest, latest]) if (typeof next === 'object') found.push(next);
      start = Math.max(start, end);
    }
    return found;
  }

  /** `refused` if the move does not come out, undefined if it fails to go on with the combo, and `known` if that is no news. */
  private attempt(parent: Line, lull: Lull, start: number, action: Action): Line | 'known' | 'refused' | undefined {
    const { bench, waiting } = this;
    bench.match.load(lull.moments[start].snapshot);
    const means = action.prepares ? holdingsOf(bench.attacker) : '';
    for (const press of action.presses) if (!bench.stepInCombo(press)) return 'refused';
    const state = bench.entered;
    if (!state || bench.command !== action.input) return 'refused';
    bench.visited.add(state.id);
    const ticks = action.prepares ? 0 : this.untilHit(action);
    if (ticks === undefined) return undefined;
    const [place, situation] = situationOf(bench, action.prepares ? action.presses : []);
    if (this.situations.has(situation)) return 'known';
    this.situations.add(situation);
    const [{ meter }, { juggle }] = [bench.attacker.fighter, bench.victim.fighter];
    return {
      parent,
      action: this.actions.indexOf(action),
      state: bench.world.keyOf(state),
      prepares: action.prepares,
      level: (parent.level | 1) + (action.prepares ? 0 : 1),
      presses: lull.presses.slice(0, start).concat(action.presses, hold(waiting, ticks)),
      actionAt: start,
      ...playOut(bench, waiting, isSingleBlow(state) && bench.attacker.state === state),
      meter,
      juggle,
      means,
      place,
      situation,
    };
  }

  /** How many more ticks the move that has just begun takes to hit. Undefined if it does not, or the combo ends first. */
  private untilHit(action: Action): number | undefined {
    const { bench, waiting, startups } = this;
    const { attacker, victim } = bench;
    const { state } = attacker;
    // A hit by an earlier move's projectile is not this move's.
    const earlier = bench.threatens
      ? bench.side.filter((one) => one !== attacker && one.age > 0).map(({ id }) => id)
      : [];
    let isStarting = action.hasOneOutcome && !startups.has(action) && !bench.threatens;
    let wasLive = false;
    for (let ticks = 0, turns = 0; ; ticks++) {
      bench.visited.add(attacker.state.id);
      isStarting &&= attacker.state === state && bench.hits === 0 && !liveAttack(attacker) && !bench.threatens;
      if (isStarting) startups.set(action, turns + 1);
      if (bench.hits > 0 && !earlier.includes(bench.hitter)) return ticks;
      wasLive ||= liveAttack(attacker) !== undefined;
      const hasMissed = wasLive && attacker.state === state && isSingleBlow(state) && !hasHitBoxesLeft(attacker);
      const isOver = (hasMissed || (isFree(attacker) && attacker.state.type !== 'attack')) && !bench.threatens;
      if (isOver || turns === LONGEST_LULL || ticks === LONGEST_WAIT || !bench.goesOn(waiting)) return undefined;
      if (tookTurn(victim)) turns++;
    }
  }
}
