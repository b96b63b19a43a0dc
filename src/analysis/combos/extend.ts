import { Base } from '../../define/base-ids.js';
import type { CompiledState } from '../../define/compile/program.js';
import { Input } from '../../input/bits.js';
import { hold, type Presses } from '../../replay/script/spelling.js';
import type { Snapshot } from '../../sim/snapshot.js';
import type { Action } from './actions.js';
import type { ComboBench } from './combo-bench.js';
import { type Line, LONGEST_LULL, playOut, pressesOf, situationOf, stepsOf } from './line.js';
import { shortLoopsOf } from './loops.js';

/** Ticks between tries while someone is in the air, where timing decides what connects. */
const AIR_STRIDE = 2;
/** Snapshots of a few kilobytes each. */
const MOST_ENDS = 2000;

/** The start of one tick of a lull between moves. */
interface Moment {
  readonly snapshot: Snapshot;
  readonly state: CompiledState;
  readonly frozen: boolean;
  readonly free: boolean;
  /** Some command could fire, by control or as a cancel. */
  readonly open: boolean;
  readonly airborne: boolean;
  readonly hits: number;
}

/** What happens after a line when the attacker only waits, or walks as soon as it can. */
interface Lull {
  readonly moments: readonly Moment[];
  readonly presses: readonly number[];
  /** The first moment at which a move may begin. */
  readonly first: number;
  readonly walks: boolean;
}

/** The ways in which a line goes on. */
export interface Extension {
  /** Each without its parent, and with the lengths of the loops that it may close. */
  readonly found: readonly { readonly line: Line; readonly loops: readonly number[] }[];
  /** How many it took to find them. */
  readonly ticks: number;
}

/** Finds the ways in which a line goes on, by trying each action at each moment that could matter. */
export class Extender {
  private readonly snapshots: Snapshot[] = [];
  /** Where lines that it has extended end. A search keeps only one line for each situation, so that names it. */
  private readonly ends = new Map<string, Snapshot>();
  private readonly hitsLying: boolean;

  constructor(
    private readonly bench: ComboBench,
    private readonly actions: readonly Action[],
    /** What is held between moves. */
    private readonly waiting: number,
    /** Played before every line. */
    private readonly lead: Presses,
  ) {
    this.hitsLying = bench.world.states.some(({ attacks }) => attacks.some((attack) => attack.hitsLying));
  }

  extend(line: Line): Extension {
    const { bench } = this;
    const end = this.reach(line);
    if (bench.victim.health === 0) return { found: [], ticks: 0 };
    const start = bench.ticks;
    const distinct = new Map<string, Line>();
    for (const next of this.following(line, end)) if (!distinct.has(next.situation)) distinct.set(next.situation, next);
    const found = [...distinct.values()].map((next) => ({
      line: { ...next, parent: undefined },
      loops: shortLoopsOf(bench, next, end),
    }));
    return { found, ticks: bench.ticks - start };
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
    // An attack follows each preparation, except that a jump may lead to an air dash or a second jump first.
    const jumped = this.bench.attacker.program.states[line.state]?.id === Base.jumpStart;
    const actions = this.actions.filter(({ prepares, inAir }) => !prepares || !line.prepares || (jumped && inAir));
    const still = this.lull(end, Number.POSITIVE_INFINITY);
    const found = actions.flatMap((action) => this.tryAll(line, still, action));
    const free = still.moments.findIndex((moment) => moment.free);
    if (free < 1 || line.hits === 0) return found;
    const walk = this.lull(end, free - 1);
    return [...found, ...actions.flatMap((action) => (action.prepares ? [] : this.tryAll(line, walk, action)))];
  }

  /** Steps once, and says whether a further hit could still belong to the combo. */
  private goesOn(press: number): boolean {
    const { bench } = this;
    if (bench.victim.health === 0 || !bench.stepInCombo(press)) return false;
    return this.hitsLying || bench.hits > 0 || bench.victim.state.stance !== 'lying';
  }

  private lull(end: Snapshot, walkFrom: number): Lull {
    const { bench, snapshots } = this;
    const { attacker, victim, match, world } = bench;
    const moments: Moment[] = [];
    const presses: number[] = [];
    match.load(end);
    for (let tick = 0; tick < LONGEST_LULL; tick++) {
      snapshots[tick] = match.save(snapshots[tick]);
      moments.push({
        snapshot: snapshots[tick],
        state: attacker.state,
        frozen: attacker.hitstop > 0 || world.head.superFreeze > 0,
        free: attacker.canMove,
        open: attacker.canAct || attacker.canMove || attacker.state.allowing.length > 0,
        airborne: !attacker.grounded || !victim.grounded,
        hits: victim.fighter.comboHits,
      });
      // Before the first hit there is nothing to wait for, once the attacker stands free.
      if (victim.fighter.comboHits === 0 && attacker.state.neutral) break;
      presses.push(tick >= walkFrom ? Input.Right : this.waiting);
      if (!this.goesOn(presses[tick])) break;
    }
    const walks = Number.isFinite(walkFrom);
    return { moments, presses, first: walks ? walkFrom + 1 : 0, walks };
  }

  /** Keeps the earliest and the latest timing that works, for each number of hits that the move before has dealt. */
  private tryAll(line: Line, lull: Lull, action: Action): Line[] {
    const { moments, walks } = lull;
    const kept = new Map<number, Line[]>();
    let settled = -1;
    for (let start = lull.first; start < moments.length; start++) {
      const last = Math.min(start + action.presses.length - 1, moments.length - 1);
      const at = moments[last];
      if (action.needsControl && !at.open && !moments[last + 1]?.open) continue;
      if (at.frozen || at.hits === settled || (action.only && !action.only.has(at.state))) continue;
      const next = this.attempt(line, lull, start, action);
      if (next === 'refused') continue;
      if (next) kept.set(at.hits, [...(kept.get(at.hits) ?? []).slice(0, 1), next]);
      // The tick on which a jump leaves the ground starts on it.
      const airborne = at.airborne || moments[last + 1]?.airborne;
      if (action.prepares || !(airborne || walks)) settled = at.hits;
      else if (airborne) start += AIR_STRIDE - 1;
    }
    return [...kept.values()].flat();
  }

  /** `refused` if the move does not come out, and undefined if it does but fails to go on with the combo. */
  private attempt(parent: Line, lull: Lull, start: number, action: Action): Line | 'refused' | undefined {
    const { bench, waiting } = this;
    const { attacker } = bench;
    bench.match.load(lull.moments[start].snapshot);
    for (const press of action.presses) if (!bench.stepInCombo(press)) return 'refused';
    const state = bench.entered;
    if (!state || bench.command !== action.input) return 'refused';

    // A hit by an earlier move's projectile is not this move's.
    const earlier = bench.side.filter((entity) => entity !== attacker && entity.age > 0).map((entity) => entity.id);
    let ticks = 0;
    for (; !action.prepares && (bench.hits === 0 || earlier.includes(bench.hitter)); ticks++) {
      const over = attacker.canAct && attacker.state.type !== 'attack' && !bench.threatens;
      if (over || ticks === LONGEST_LULL || !this.goesOn(waiting)) return undefined;
    }
    const presses = lull.presses.slice(0, start).concat(action.presses, hold(waiting, ticks));
    const level = (parent.level | 1) + (action.prepares ? 0 : 1);
    const situation = `${situationOf(bench)} ${action.prepares ? action.presses : ''}`;
    const { damage, hits, tail } = playOut(bench, waiting);
    return {
      parent,
      action: this.actions.indexOf(action),
      state: state.index,
      prepares: action.prepares,
      level,
      presses,
      actionAt: start,
      damage,
      hits,
      tail,
      situation,
    };
  }
}
