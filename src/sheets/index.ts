export { castOf } from './draft/cast.js';
export { Controls, type Existing } from './draft/controls.js';
export { type Draft, type DraftedMove, draftFighter } from './draft/draft.js';
export { type ImportReport, importAgain, importFitted, importRecast, importSheet } from './import-sheet.js';
export { rolesOf } from './names/standard.js';
export { ImportError } from './notes.js';
export type { ImportOptions } from './options.js';
export { sourcesOf } from './remember.js';
export type { Scenery } from './stage/scenery.js';
