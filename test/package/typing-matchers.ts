// Compiled against each major version of Vitest: each mistake below must be a type error, and the rest must not.
import type { Trace } from 'statedef/vitest';
import 'statedef/vitest';
import { expect } from 'vitest';

export async function matchersAreTyped(trace: Trace): Promise<void> {
  expect(trace).toVisit('Jab', 0);
  expect(trace.p2).not.toCombo({ hits: 2 });
  expect.soft(trace.p1).toBeAt({ x: 10 });
  await expect(trace).toMatchGolden('jab.golden.txt');
  // @ts-expect-error
  expect(3).toVisit('Jab');
  // @ts-expect-error
  expect(trace.ticks).not.toCombo();
  // @ts-expect-error
  expect(trace).toCombo({ hit: 2 });
  // @ts-expect-error
  await expect(trace.p1).toMatchGolden('jab.golden.txt');
}
