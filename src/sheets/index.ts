export { type ImportReport, importSheet } from './import-sheet.js';
export { ImportError } from './notes.js';
export type { ImportOptions } from './source.js';
export { type CharacterSuggestion, suggestCharacter } from './suggest.js';
