import type { RollbackSession } from './rollback-session.js';
import type { Fields } from './untrusted.js';

/** Ticks in one message. Fewer would cost messages, and more would cost the spectators delay. */
export const FEED_TICKS = 10;

/** Sends a session's confirmed inputs, and then how it ended. Call the result whenever the session has run. */
export function createFeed(session: RollbackSession, send: (body: Fields) => void): () => void {
  const { log } = session;
  let sent = 0;
  let done = false;
  return () => {
    if (done) return;
    if (log.frame - sent >= (session.ended ? 1 : FEED_TICKS)) {
      const inputs = log.inputs.map((words) => words.slice(sent));
      send({ type: 'ticks', from: sent, inputs, digest: log.digests[log.frame] });
      sent = log.frame;
    }
    done = session.ended;
    if (done) send({ type: 'end', reason: session.problem?.reason ?? 'finished' });
  };
}
