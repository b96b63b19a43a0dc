import { formatReplay, type Replay } from 'statedef';
import type { Store } from '../shell/storage.js';

const KEPT = 8;

/** One of the latest matches. `text` is a replay file's. */
export interface RecentReplay {
  readonly title: string;
  readonly time: number;
  readonly text: string;
}

export const titleOf = ({ setup }: Replay): string =>
  setup.teams.map((team) => team.map(({ character }) => character).join(' & ')).join(' vs ');

/** Newest first. */
export function recentReplays(store: Store): RecentReplay[] {
  const stored = store.read('replays');
  const isWhole = (item?: RecentReplay): boolean =>
    typeof item?.title === 'string' && typeof item.text === 'string' && typeof item.time === 'number';
  return Array.isArray(stored) ? stored.filter(isWhole).slice(0, KEPT) : [];
}

export function rememberReplay(store: Store, replay: Replay): void {
  const latest = { title: titleOf(replay), time: Date.now(), text: formatReplay(replay) };
  store.write('replays', [latest, ...recentReplays(store)].slice(0, KEPT));
}

/** Hands the replay to the browser as a download. Returns the file's name. */
export function saveReplay(replay: Replay): string {
  const words =
    titleOf(replay)
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const download = `${[...words.join('-')].slice(0, 60).join('')}-${replay.setup.seed}.replay`;
  const href = URL.createObjectURL(new Blob([formatReplay(replay)], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return download;
}
