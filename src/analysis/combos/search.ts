import type { Presses } from '../../replay/script/spelling.js';
import type { Plan } from '../analysis.js';
import type { ComboBench } from './combo-bench.js';
import type { Extension } from './extend.js';
import { byWorth, type Line, pressesOf, stepsOf } from './line.js';
import { loopKey, repeats } from './loops.js';

/** Attacks in one combo. */
export const LONGEST_COMBO = 16;

/** Up to this level every move is extended on each sweep, as an opener's damage says little about its worth. */
const OPENERS = 2;

/** A line whose last steps can be repeated for ever. */
export interface Loop {
  readonly line: Line;
  readonly steps: readonly Line[];
}

/**
 * Sweeps from short lines to long ones, again and again. Each sweep extends the most damaging line that ends in each
 * move, so that finishers, which do the most damage and lead nowhere, cannot crowd out the moves that lead on.
 */
export class Search {
  readonly lines: Line[] = [];
  readonly loops = new Map<string, Loop>();
  /** Those of the extensions that it has used, and of the proofs of loops. */
  ticks = 0;
  /** The ids of the attacker's states that have come out. */
  readonly entered = new Set<number>();
  /** Some combo was too long to be followed further. */
  hasCutShort = false;
  /** By level, and then by last move. */
  private readonly open: Map<string, Line[]>[] = Array.from({ length: 2 * LONGEST_COMBO }, () => new Map());
  private readonly seen = new Set<string>();
  /** The lines that have been extended, by their place. */
  private readonly extended = new Map<string, Line[]>();
  /** Preparations that follow others before the first hit. */
  private readonly poweringUp: Line[] = [];

  constructor(
    private readonly bench: ComboBench,
    /** Played before every line. */
    private readonly lead: Presses,
  ) {
    const root = { parent: undefined, action: -1, state: -1, prepares: false, level: 0, presses: [], situation: '' };
    this.add({ ...root, actionAt: 0, damage: 0, hits: 0, tail: 0, meter: 0, juggle: 0, means: '', place: '' });
  }

  /** Nothing is left to try. */
  get exhausted(): boolean {
    return this.poweringUp.length === 0 && this.open.every((byMove) => byMove.size === 0);
  }

  /** Goes on until it has used this many ticks. */
  *run(budget: number, onProgress?: (ticks: number) => void): Plan<Line, Extension, void> {
    // A first sweep that is narrow reaches the long combos even on a small budget.
    for (let width = 2; !this.exhausted; width *= 2) {
      for (const [level, byMove] of this.open.entries()) {
        const ranked = rank(byMove);
        let fruitful = 0;
        for (const [index, [move, lines]] of ranked.entries()) {
          if (this.ticks >= budget) return;
          const line = this.nextOf(lines);
          if (lines.length === 0) byMove.delete(move);
          if (!line) continue;
          const upcoming = () => ranked.slice(index + 1).flatMap(([, others]) => others.slice(-1));
          const wentOn = this.take(line, yield { job: line, upcoming });
          // They are all on one level, where each would otherwise wait for a sweep of its own.
          for (let job = this.poweringUp.shift(); job; job = this.poweringUp.shift()) {
            if (this.ticks >= budget) return;
            this.take(job, yield { job, upcoming: () => this.poweringUp });
          }
          onProgress?.(this.ticks);
          if (wentOn && level > OPENERS && ++fruitful === width) break;
        }
      }
    }
  }

  /** Takes the best line from a list, but for those whose place another has reached with as much damage and meter. */
  private nextOf(lines: Line[]): Line | undefined {
    for (let line = lines.pop(); line; line = lines.pop()) {
      const { place, damage, meter } = line;
      const rivals = this.extended.get(place) ?? [];
      if (rivals.some((rival) => rival.damage >= damage && rival.meter >= meter)) continue;
      this.extended.set(place, [...rivals, line]);
      return line;
    }
    return undefined;
  }

  private add(line: Line): void {
    const isPowerUp = line.prepares && line.hits === 0 && line.parent?.prepares && line.means !== line.parent.means;
    if (isPowerUp && !this.bench.world.states[line.parent.state].isBase) {
      this.poweringUp.push(line);
      return;
    }
    const byMove = this.open.at(line.level);
    this.hasCutShort ||= !byMove;
    const move = line.prepares ? `action ${line.action}` : `state ${line.state}`;
    const rivals = byMove?.get(move);
    if (rivals) rivals.push(line);
    else byMove?.set(move, [line]);
  }

  /** Whether any attack can follow. */
  private take(parent: Line, { found, ticks, entered }: Extension): boolean {
    this.ticks += ticks;
    for (const id of entered) this.entered.add(id);
    for (const { line: own, loops } of found) {
      if (this.seen.has(own.situation)) continue;
      this.seen.add(own.situation);
      const line = { ...own, parent };
      if (!line.prepares) this.lines.push(line);
      if (!loops.some((length) => this.isEndless(line, length))) this.add(line);
    }
    return found.some(({ line }) => !line.prepares);
  }

  /** A loop that is known is spared the proof. */
  private isEndless(line: Line, length: number): boolean {
    const { bench, loops } = this;
    const all = stepsOf(line);
    const steps = all.slice(-length);
    if (loops.has(loopKey(steps))) return true;
    bench.restart([...this.lead, ...pressesOf(all)]);
    const start = bench.ticks;
    const holds = repeats(bench, steps);
    this.ticks += bench.ticks - start;
    if (holds) loops.set(loopKey(steps), { line, steps });
    return holds;
  }
}

/** The moves by the worth of their best lines, each of which is last in its list. */
function rank(byMove: Map<string, Line[]>): [string, Line[]][] {
  for (const lines of byMove.values()) lines.sort((a, b) => byWorth(b, a));
  return [...byMove].sort(([, a], [, b]) => byWorth(a[a.length - 1], b[b.length - 1]));
}
