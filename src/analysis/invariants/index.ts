export { HookWatch } from './hooks.js';
export type { Invariant, Violation } from './violation.js';
export { InvariantWatch } from './watch.js';
