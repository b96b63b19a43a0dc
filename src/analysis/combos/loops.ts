import type { Bench } from '../bench.js';
import { type Line, stepInCombo, stepsOf } from './line.js';

/** A loop counts as infinite when it holds this many times over. */
const REPETITIONS = 100;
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
    const holds = repeats(bench, loop, known(loop) ? 2 : REPETITIONS);
    bench.match.load(end);
    if (holds) return loop;
  }
  return undefined;
}

/** Whether the combo goes on through many rounds of the same moves. An input may give another once an install ends. */
export function repeats(bench: Bench, loop: readonly Line[], times = REPETITIONS): boolean {
  const { victim } = bench;
  for (let round = 0; round < times; round++) {
    const { comboHits } = victim.fighter;
    for (const { presses, state } of loop) {
      let cameOut = false;
      for (const press of presses) {
        // A knockout would end any loop, and says nothing about it.
        victim.health = victim.program.health;
        if (!stepInCombo(bench, press)) return false;
        cameOut ||= bench.entered === state;
      }
      if (!cameOut) return false;
    }
    if (victim.fighter.comboHits === comboHits) return false;
  }
  return true;
}

/** The same for every rotation and every multiple of a loop. */
export function loopKey(loop: readonly Line[]): string {
  return [...new Set(loop.map(({ state }) => state?.id ?? 0))].sort((a, b) => a - b).join();
}

/** Leaves out each loop that has all the moves of another, as one fault would otherwise be listed dozens of times. */
export function simplestLoops<Loop extends { readonly steps: readonly Line[] }>(loops: readonly Loop[]): Loop[] {
  const movesOf = ({ steps }: Loop) => new Set(steps.map(({ state }) => state));
  const contains = (outer: Loop, inner: Loop): boolean => {
    const [all, some] = [movesOf(outer), movesOf(inner)];
    return all.size > some.size && [...some].every((state) => all.has(state));
  };
  return loops
    .filter((loop) => !loops.some((other) => contains(loop, other)))
    .sort((a, b) => a.steps.length - b.steps.length);
}
