import { NetError } from 'statedef/net';

/**
 * A failure has two audiences. The player gets one plain sentence of what happened and what to do, which this returns.
 * The game's maker gets the detail, in the console. Call it once for each failure, not on each frame.
 */
export function explain(sentence: string, detail: unknown): string {
  console.warn(sentence, detail);
  return sentence;
}

/** As `explain`, for whatever a room or a session has failed with. */
export function explainNet(error: unknown): string {
  return explain(error instanceof NetError ? error.advice : 'Something went wrong: reload the page.', error);
}
