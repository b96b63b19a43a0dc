import { basename, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { readText } from '../files/disk.js';
import { fileFragment } from '../lab/content/opening.js';
import { MAX_TICKS } from '../lab/model/recording.js';
import { openedReplayPlugin } from '../lab/server/opened-replay.js';
import { openReplayLink } from '../net/replay-links.js';
import { isReplayLink } from '../replay/file/link.js';
import { parseReplay, REPLAY_LIMITS } from '../replay/index.js';
import { InputError } from './report.js';

function checkTicks(name: string, ticks: number, tick = 0): void {
  if (ticks > MAX_TICKS)
    throw new InputError(`${name}: it lasts ${ticks} ticks, and the lab holds ${MAX_TICKS} (one hour)`);
  if (tick > ticks) throw new InputError(`${name}: there is no tick ${tick}, as its last is ${ticks}`);
}

/** What makes the lab open on a replay file or a link. One that cannot be read is refused before a server starts. */
export async function labOpening(
  source: string,
  tick: number | undefined,
): Promise<{ fragment: string; plugins: Plugin[] }> {
  if (isReplayLink(source) || /^https?:/i.test(source)) {
    const linked = await openReplayLink(source);
    checkTicks('the link', linked.replay.ticks, tick);
    const own = tick ?? linked.tick;
    const [data] = /replay=\d+\.\d+\.[\w-]*/.exec(source.slice(source.indexOf('#'))) ?? [];
    return { fragment: `#${own === undefined ? '' : `tick=${own}&`}${data}`, plugins: [] };
  }
  checkTicks(source, parseReplay(readText(source, REPLAY_LIMITS.bytes), source).ticks, tick);
  return { fragment: fileFragment(basename(source), tick), plugins: [openedReplayPlugin(resolve(source))] };
}
