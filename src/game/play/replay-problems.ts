import { explain } from '../shell/audiences.js';

/** What was being done when a replay turned out to be of no use. */
export type Attempt = 'file' | 'link' | 'stored' | 'content';

const SENTENCES: Readonly<Record<Attempt, string>> = {
  file: 'That file is not a replay, or it is damaged: choose another.',
  link: 'That link is damaged or cut off: ask for it again, and copy all of it.',
  stored: 'That replay is damaged: choose another.',
  content: 'That replay needs a fighter, a stage or rules that this game does not have: choose another.',
};

/** One sentence for the player. The place and the cause go to the console. */
export function explainReplay(attempt: Attempt, error: unknown): string {
  const cause = error instanceof Error ? error.message : '';
  if (cause.endsWith('update statedef'))
    return explain('That replay needs a newer version of this game: reload the page.', error);
  return explain(/than the limit of/.test(cause) ? 'That replay is too large to open.' : SENTENCES[attempt], error);
}
