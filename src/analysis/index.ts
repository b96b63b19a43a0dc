export { checkCharacter } from './check/check.js';
export type { Combo, InfiniteCombo } from './combos/describe.js';
export { type ComboOptions, type ComboReport, DEFAULT_BUDGET, findCombos } from './combos/find-combos.js';
export { type FrameDataOptions, frameData, type MoveData } from './frame-data.js';
export { compareFrameData, type MoveChange } from './frames/compare.js';
export { DEFAULT_FUZZ_TICKS, type FuzzFailure, type FuzzOptions, type FuzzReport, fuzz } from './fuzz/fuzz.js';
export { type GraphView, type GraphViewOptions, toMermaid, viewOfGraph } from './mermaid.js';
