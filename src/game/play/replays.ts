import { formatReplay, type Replay } from 'statedef';
import { readStored, writeStored } from '../storage.js';

const KEY = 'statedef.game.replays';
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
export function recentReplays(): RecentReplay[] {
  const stored = readStored(KEY);
  const isWhole = (item?: RecentReplay): boolean =>
    typeof item?.title === 'string' && typeof item.text === 'string' && typeof item.time === 'number';
  return Array.isArray(stored) ? stored.filter(isWhole).slice(0, KEPT) : [];
}

export function rememberReplay(replay: Replay): void {
  const latest = { title: titleOf(replay), time: Date.now(), text: formatReplay(replay) };
  writeStored(KEY, [latest, ...recentReplays()].slice(0, KEPT));
}

/** Hands the replay to the browser as a download. Returns the file's name. */
export function saveReplay(replay: Replay): string {
  const download = `${titleOf(replay).toLowerCase().replace(/\W+/g, '-')}-${replay.setup.seed}.replay`;
  const href = URL.createObjectURL(new Blob([formatReplay(replay)], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return download;
}
