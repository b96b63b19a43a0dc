import { formatReplay } from '../replay/file/format.js';
import type { Replay } from '../replay/file/replay.js';

/** Hands a replay to the browser as a download. Outside a page it does nothing. */
export function downloadReplay(replay: Replay, name: string): void {
  if (typeof document === 'undefined') return;
  const href = URL.createObjectURL(new Blob([formatReplay(replay)], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: `${name}.replay` }).click();
  // The browser may be asking where to save it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
