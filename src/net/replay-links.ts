import {
  inflateError,
  LINK_LIMITS,
  type LinkedReplay,
  pack,
  readLink,
  unpack,
  writeLink,
} from '../replay/file/link.js';
import type { Replay } from '../replay/file/replay.js';

/** Undefined once there are more bytes than a link may hold, so that a small one cannot fill the memory. */
async function through(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream | DecompressionStream,
): Promise<Uint8Array | undefined> {
  const reader = new Blob([bytes]).stream().pipeThrough(stream).getReader();
  const all = new Uint8Array(LINK_LIMITS.bytes);
  for (let length = 0; ; ) {
    const { done, value } = await reader.read();
    if (done) return all.subarray(0, length);
    if (length + value.length > all.length) return void reader.cancel().catch(() => {});
    all.set(value, length);
    length += value.length;
  }
}

/**
 * Packs a replay into links to a page, usually `location.href`. It resolves to a function that gives the link to a tick
 * at once, so that a click can copy it. A match that is too long is a `ReplayError`.
 */
export async function replayLinks(replay: Replay, page: string): Promise<(tick?: number) => string> {
  const bytes = pack(replay);
  const deflated = bytes.length <= LINK_LIMITS.bytes && (await through(bytes, new CompressionStream('deflate')));
  if (!deflated) throw inflateError(true);
  const link = writeLink(page, deflated);
  return (tick) => (tick ? link.replace('#', `#tick=${tick}&`) : link);
}

/** Reads the replay and the tick in a link. A damaged or oversized one is a `ReplayError`. */
export async function openReplayLink(link: string): Promise<LinkedReplay> {
  const { deflated, tick } = readLink(link);
  const bytes = await through(deflated, new DecompressionStream('deflate')).catch(() => {
    throw inflateError(false);
  });
  if (!bytes) throw inflateError(true);
  return unpack(bytes, tick);
}
