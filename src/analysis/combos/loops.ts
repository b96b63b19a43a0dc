import type { Bench } from '../bench.js';
import type { Presses } from '../spelling.js';
import { type Line, pressesOf, stepInCombo, stepsOf } from './line.js';

/** A loop counts as infinite when it holds this many times over. */
export const REPETITIONS = 100;
const LONGEST_LOOP = 6;

/**
 * The last steps of a line, if repeating them never lets the victim recover. The bench must be at the line's end.
 * A loop that is `known` is spared the proof.
 */
export function endlessPart(bench: Bench, line: Line, known: (loop: Line[]) => boolean): Line[] | undefined {
  const steps = stepsOf(line);
  const end = bench.match.save();
  for (let length = 1; length <= LONGEST_LOOP && length < steps.length; length++) {
    const before = steps[steps.length - 1 - length];
    if (before.state !== line.state || before.hits === 0) continue;
    const loop = steps.slice(-length);
    const holds = repeats(bench, pressesOf(loop), known(loop) ? 2 : REPETITIONS);
    bench.match.load(end);
    if (holds) return loop;
  }
  return undefined;
}

function repeats(bench: Bench, presses: Presses, times: number): boolean {
  const { victim } = bench;
  for (let round = 0; round < times; round++) {
    const { comboHits } = victim.fighter;
    for (const press of presses) {
      // A knockout would end any loop, and says nothing about it.
      victim.health = victim.program.health;
      if (!stepInCombo(bench, press)) return false;
    }
    if (victim.fighter.comboHits === comboHits) return false;
  }
  return true;
}

/** The same for every rotation and every multiple of a loop. */
export function loopKey(loop: readonly Line[]): string {
  return [...new Set(loop.map(({ state }) => state?.id ?? 0))].sort((a, b) => a - b).join();
}
