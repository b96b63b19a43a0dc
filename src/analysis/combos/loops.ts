import type { Snapshot } from '../../sim/snapshot.js';
import type { ComboBench } from './combo-bench.js';
import { type Line, stepsOf } from './line.js';

/** A loop counts as infinite when it holds this many times over. */
const REPETITIONS = 100;
/** Most loops break within this many, and need no proof. */
const FIRST_REPETITIONS = 4;
const LONGEST_LOOP = 6;

/** Each number of last steps of a line that can be repeated a few times. */
export function shortLoopsOf(bench: ComboBench, line: Line, parentEnd: Snapshot): number[] {
  const steps = line.prepares ? [] : stepsOf(line);
  const lengths: number[] = [];
  for (let length = 1; length <= LONGEST_LOOP && length < steps.length; length++) {
    const before = steps[steps.length - 1 - length];
    // A round that counts toward the juggle limit will reach it.
    if (before.state !== line.state || before.hits === 0 || before.juggle < line.juggle) continue;
    bench.match.load(parentEnd);
    bench.run(line.presses);
    if (repeats(bench, steps.slice(-length), FIRST_REPETITIONS)) lengths.push(length);
  }
  return lengths;
}

/** Whether the combo goes on through many rounds of the same moves. An input may give another once an install ends. */
export function repeats(bench: ComboBench, loop: readonly Line[], times = REPETITIONS): boolean {
  const { victim } = bench;
  for (let round = 0; round < times; round++) {
    const { comboHits } = victim.fighter;
    for (const { presses, state } of loop) {
      let cameOut = false;
      for (const press of presses) {
        // A knockout would end any loop, and says nothing about it.
        victim.health = victim.program.health;
        if (!bench.stepInCombo(press)) return false;
        cameOut ||= bench.entered !== undefined && bench.world.keyOf(bench.entered) === state;
      }
      if (!cameOut) return false;
    }
    if (victim.fighter.comboHits === comboHits) return false;
  }
  return true;
}

/** The same for every rotation and every multiple of a loop. */
export function loopKey(loop: readonly Line[]): string {
  return [...new Set(loop.map(({ state }) => state))].sort((a, b) => a - b).join();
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
