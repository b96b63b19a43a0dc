export type { Analysis, Plan, Request } from './analysis.js';
export { checkCharacter } from './check/check.js';
export type { Combo, InfiniteCombo } from './combos/describe.js';
export { type ComboOptions, type ComboReport, comboSearch, DEFAULT_BUDGET, findCombos } from './combos/find-combos.js';
export { type FrameDataOptions, frameData, type MoveData } from './frame-data.js';
export { compareFrameData, type MoveChange } from './frames/compare.js';
export type { FuzzFailure } from './fuzz/failure.js';
export { DEFAULT_FUZZ_TICKS, type FuzzOptions, type FuzzReport, fuzz, fuzzing } from './fuzz/fuzz.js';
export { type GraphView, type GraphViewOptions, toMermaid, viewOfGraph } from './mermaid.js';
