import type { Presses } from '../../replay/script/spelling.js';
import type { Snapshot } from '../../sim/snapshot.js';
import type { Bench } from '../bench.js';
import type { Action } from './actions.js';
import { Extender } from './extend.js';
import type { Line } from './line.js';
import { endlessPart, loopKey } from './loops.js';

/** Attacks in one combo. */
const LONGEST_COMBO = 16;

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
  /** By level, and then by last move. */
  private readonly open: Map<unknown, Line[]>[] = Array.from({ length: 2 * LONGEST_COMBO }, () => new Map());
  private readonly seen = new Set<string>();
  private readonly extender: Extender;
  private readonly start: Snapshot;

  constructor(
    readonly bench: Bench,
    actions: readonly Action[],
    readonly waiting: number,
    /** Played before every line. */
    readonly lead: Presses,
  ) {
    this.extender = new Extender(bench, actions, waiting);
    this.start = bench.match.save();
    bench.run(lead);
    const root = { parent: undefined, action: undefined, state: undefined, level: 0, presses: [], situation: '' };
    this.open[0].set(undefined, [{ ...root, actionAt: 0, damage: 0, hits: 0, tail: 0, end: bench.match.save() }]);
  }

  /** Nothing is left to try. */
  get exhausted(): boolean {
    return this.open.every((byMove) => byMove.size === 0);
  }

  restart(): void {
    this.bench.match.load(this.start);
  }

  /** Goes on until the bench has done this many ticks. */
  run(budget: number, onProgress?: () => void): void {
    // A first sweep that is narrow reaches the long combos even on a small budget.
    for (let width = 2; !this.exhausted; width *= 2) {
      for (const [level, byMove] of this.open.entries()) {
        let fruitful = 0;
        for (const [move, lines] of rank(byMove)) {
          if (this.bench.ticks >= budget) return;
          if (lines.length === 1) byMove.delete(move);
          const wentOn = this.extend(lines.pop() as Line);
          onProgress?.();
          if (wentOn && level > OPENERS && ++fruitful === width) break;
        }
      }
    }
  }

  private add(line: Line): void {
    const byMove = this.open.at(line.level);
    const move = line.action?.prepares ? line.action : line.state;
    const rivals = byMove?.get(move);
    if (rivals) rivals.push(line);
    else byMove?.set(move, [line]);
  }

  private goToEnd({ end, parent, presses }: Line): void {
    this.bench.match.load(end ?? parent?.end ?? this.start);
    if (!end) this.bench.run(presses);
  }

  /** Whether any attack can follow. */
  private extend(line: Line): boolean {
    const { bench } = this;
    this.goToEnd(line);
    if (bench.victim.health === 0) return false;
    line.end = bench.match.save();
    const found = this.extender.extend(line, line.end);
    for (const next of found) {
      if (this.seen.has(next.situation)) continue;
      this.seen.add(next.situation);
      if (!next.action?.prepares) this.lines.push(next);
      if (!this.closesLoop(next)) this.add(next);
    }
    return found.some(({ action }) => !action?.prepares);
  }

  private closesLoop(line: Line): boolean {
    let earlier = line.parent;
    while (earlier && earlier.state !== line.state) earlier = earlier.parent;
    if (!earlier || line.action?.prepares) return false;
    this.goToEnd(line);
    const steps = endlessPart(this.bench, line, (loop) => this.loops.has(loopKey(loop)));
    if (steps && !this.loops.has(loopKey(steps))) this.loops.set(loopKey(steps), { line, steps });
    return steps !== undefined;
  }
}

/** The moves by the damage of their best lines, each of which is last in its list. */
function rank(byMove: Map<unknown, Line[]>): [unknown, Line[]][] {
  for (const lines of byMove.values()) lines.sort((a, b) => a.damage - b.damage);
  const damageOf = (lines: Line[]): number => lines.at(-1)?.damage ?? 0;
  return [...byMove].sort(([, a], [, b]) => damageOf(b) - damageOf(a));
}
