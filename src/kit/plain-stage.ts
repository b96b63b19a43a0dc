import { defineStage, type Stage } from '../define/stage.js';

/** Where a game without stages is fought, and a test that names none. Stored replays name it, so its sizes must stay. */
export const plainStage = (): Stage => defineStage({ name: 'Plain', width: 900, cameraWidth: 480 });
