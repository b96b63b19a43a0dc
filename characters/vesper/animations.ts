import { withBoxes } from 'statedef';
import edits from './edits.json' with { type: 'json' };
import sheet from './sheet.json' with { type: 'json' };

/** The sheet's animations, with whatever has been changed in the lab's editor. */
export const animations = withBoxes(sheet.animations, edits);
