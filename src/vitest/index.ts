import { expect } from 'vitest';
import type { FighterTrace, Trace } from '../replay/index.js';
import { toMatchGolden } from './golden.js';
import { keeping } from './keep.js';
import { type ExpectedCombo, type ExpectedPlace, type ExpectedSample, matchers } from './matchers.js';
import { safetyMatchers, type WayOutOptions } from './safety.js';

export {
  type Combo,
  type Dummy,
  type FighterTrace,
  PlayError,
  type PlayOptions,
  type Refusal,
  type Sample,
  ScriptError,
  SyncError,
  type Tick,
  type Trace,
  type Visit,
} from '../replay/index.js';
export { play, type ResumeOptions } from './play.js';
export { replayFiles } from './replay-files.js';
export { saveReplay, testReplays } from './replays.js';

type Expecting<Subject> = typeof expect.soft<Subject>;
/** What `expect` was given. Vitest 4 and 5 give `Matchers` different type parameters, so it is read from `this`. */
type SubjectOf<Assertion> = (() => Assertion) extends Expecting<infer Subject> ? Subject : never;
/** Makes a matcher a type error on any other subject. */
type On<Assertion, Allowed> = [SubjectOf<Assertion>] extends [Allowed] ? Assertion : never;
type Fighter = Trace | FighterTrace;

declare module 'vitest' {
  interface Matchers {
    /** The fighter was in these states, by id or name, in this order. Others may lie between. A trace stands for its `p1`. */
    toVisit<A>(this: On<A, Fighter>, state: number | string, ...later: (number | string)[]): void;
    /** All that the fighter landed is one combo, with no gap. Without `hits`, two or more will do. */
    toCombo<A>(this: On<A, Fighter>, expected?: ExpectedCombo): void;
    /** After its last contact the fighter could act this many ticks before its enemy. */
    toHaveAdvantage<A>(this: On<A, Fighter>, ticks: number): void;
    /**
     * After the fighter's last attack, nothing that its enemy has can hit before it can guard. Every command is tried
     * on every tick, also after a walk, a dash or a jump, and with the meter that the enemy has in the run.
     */
    toBeSafe<A>(this: On<A, Fighter>): void;
    /** The enemy has some input with which the fighter's last attack does not hit it. */
    toLeaveAWayOut<A>(this: On<A, Fighter>, options?: WayOutOptions): void;
    /** Where the fighter was at the end, or after `tick`. */
    toBeAt<A>(this: On<A, Fighter>, expected: ExpectedPlace): void;
    /** The fighter's health, meter, state and so on at the end. */
    toEndWith<A>(this: On<A, Fighter>, expected: ExpectedSample): void;
    /** The tick table equals a file beside the test. It is written and updated like any snapshot. Await it. */
    toMatchGolden<A>(this: On<A, Trace>, file: string): Promise<void>;
  }
}

expect.extend(keeping({ ...matchers, ...safetyMatchers, toMatchGolden }));
