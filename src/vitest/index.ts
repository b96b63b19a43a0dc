import { expect } from 'vitest';
import type { FighterTrace, Trace } from '../replay/index.js';
import { toMatchGolden } from './golden.js';
import { type ExpectedCombo, type ExpectedPlace, type ExpectedSample, matchers } from './matchers.js';

export {
  type Combo,
  type Dummy,
  type FighterTrace,
  PlayError,
  type PlayOptions,
  play,
  type Refusal,
  type Sample,
  ScriptError,
  SyncError,
  type Tick,
  type Trace,
  type Visit,
} from '../replay/index.js';
export { replayFiles } from './replay-files.js';
export { saveReplay, testReplays } from './replays.js';

/** Makes a matcher a type error on any other subject. */
type On<Subject, Allowed, Matcher> = [Subject] extends [Allowed] ? Matcher : never;
type Fighter = Trace | FighterTrace;

declare module 'vitest' {
  interface Matchers<T> {
    /** The fighter was in these states, by id or name, in this order. Others may lie between. A trace stands for its `p1`. */
    toVisit: On<T, Fighter, (state: number | string, ...later: (number | string)[]) => void>;
    /** All that the fighter landed is one combo, with no gap. Without `hits`, two or more will do. */
    toCombo: On<T, Fighter, (expected?: ExpectedCombo) => void>;
    /** After its last contact the fighter could act this many ticks before its enemy. */
    toHaveAdvantage: On<T, Fighter, (ticks: number) => void>;
    /** Where the fighter was at the end, or after `tick`. */
    toBeAt: On<T, Fighter, (expected: ExpectedPlace) => void>;
    /** The fighter's health, meter, state and so on at the end. */
    toEndWith: On<T, Fighter, (expected: ExpectedSample) => void>;
    /** The tick table equals a file beside the test. It is written and updated like any snapshot. Await it. */
    toMatchGolden: On<T, Trace, (file: string) => Promise<void>>;
  }
}

expect.extend({ ...matchers, toMatchGolden });
