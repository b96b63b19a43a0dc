export { type Arrangement, arrangeMatch } from './arrange.js';
export type { GameContent, ReplayContent } from './file/content.js';
export { formatReplay } from './file/format.js';
export { parseReplay } from './file/parse.js';
export { type Divergence, playReplay, type ReplayPlayer } from './file/player.js';
export { type ReplayRecorder, recordReplay } from './file/recorder.js';
export { type Checkpoint, REPLAY_LIMITS, type Replay, ReplayError } from './file/replay.js';
export { PlayError, type PlayOptions, play, playParsed, type ResumeOptions } from './play.js';
export {
  describeFailure,
  describeFailures,
  describeUpdates,
  type Failure,
  labCommand,
  partlyChecked,
  type Updated,
} from './review/report.js';
export { reviewReplay, updateReplay } from './review/review.js';
export type { Controller } from './script/controller.js';
export type { Dummy } from './script/dummy.js';
export { parseScript, type Script, ScriptError } from './script/parse.js';
export { WaitError } from './script/perform.js';
export { controllerOf, type Side } from './script/side.js';
export { scriptOfTokens, tokenOf } from './script/write.js';
export { SyncError, SyncTest } from './sync-test.js';
export type { Combo, Visit } from './trace/measure.js';
export { type TableOptions, tableAround } from './trace/table.js';
export type { Refusal, Sample, Tick } from './trace/tick.js';
export { FighterTrace, Trace } from './trace/trace.js';
export { Tracer } from './trace/tracer.js';
export { type Verification, verifyReplay } from './verify.js';
