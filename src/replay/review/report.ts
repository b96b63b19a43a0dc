import { shellWord } from '../../files/shell.js';
import { lastCheckedOf, type Replay } from '../file/replay.js';
import type { Finding } from './finding.js';
import type { Update } from './review.js';

/** A file, by the path that is shown, and why it fails. */
export interface Failure {
  readonly file: string;
  readonly finding: Finding;
  readonly table?: string;
}

/** A file that an update has looked at. */
export interface Updated extends Omit<Update, 'text'> {
  readonly file: string;
  readonly isRewritten: boolean;
}

const LISTED_FILES = 5;

const replays = (count: number): string => `${count} replay${count === 1 ? '' : 's'}`;

/** The command that shows a tick of a replay. */
export const labCommand = (file: string, tick: number): string =>
  `statedef lab ${shellWord(file.startsWith('-') ? `./${file}` : file)} --tick ${tick}`;

/** By their cause, the largest group first. */
export function byCause<Item extends { readonly finding: Finding }>(items: readonly Item[]): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(item.finding.cause);
    if (group) group.push(item);
    else groups.set(item.finding.cause, [item]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/** The first files of a group. Each different way of going wrong gets its line before any gets a second. */
function listed<Item extends Pick<Failure, 'file' | 'finding'>>(
  group: readonly Item[],
  describe: (item: Item) => string[],
) {
  const kinds = group.map(({ finding }) => finding.sentence.replace(/-?[\d.]+/g, ''));
  const isNew = (i: number): number => Number(kinds.indexOf(kinds[i]) === i);
  const shown = [...group.keys()].sort((a, b) => isNew(b) - isNew(a)).slice(0, LISTED_FILES);
  const more = group.length > LISTED_FILES ? [`and ${group.length - LISTED_FILES} more`] : [];
  return [...shown.flatMap((i) => describe(group[i])), ...more].map((line) => `      ${line}`);
}

/** What a replay that has passed leaves unlooked at, if anything. */
export function partlyChecked(replay: Replay): string | undefined {
  const last = lastCheckedOf(replay);
  if (last === 0 && replay.ticks > 0) return 'it has no checks';
  if (!replay.tracks) return 'it has only checkpoints, so a change between them passes';
  return last < replay.ticks ? `it has no checks after tick ${last}` : undefined;
}

/** One failure in full: its sentence, what has changed, the ticks around it, and how to see it. */
export function describeFailure({ file, finding, table }: Failure): string[] {
  return [
    finding.sentence,
    ...finding.notes,
    ...(table ? ['', table] : []),
    '',
    `See it: ${labCommand(file, finding.tick)}`,
  ];
}

/** The failures of a suite, with one table for each cause. */
export function describeFailures(failures: readonly Failure[]): string[] {
  return byCause(failures).flatMap((group) => {
    const [{ file, finding, table }] = group;
    return [
      `FAIL  ${finding.cause}, in ${replays(group.length)}`,
      ...listed(group, (one) => [`${one.file}: ${one.finding.sentence}`]),
      ...finding.notes.map((note) => `      ${note}`),
      ...(table ? ['', table] : []),
      '',
      `      See it: ${labCommand(file, finding.tick)}`,
      '',
    ];
  });
}

/** What an update has accepted, by cause. No alert is ever left out. */
export function describeUpdates(updates: readonly Updated[]): string[] {
  const changed = updates.flatMap(({ finding, ...rest }) => (finding ? { ...rest, finding } : []));
  const refreshed = updates.filter(({ finding, isRewritten }) => isRewritten && !finding).length;
  const untouched = updates.length - changed.length - refreshed;
  const totals = [
    changed.length > 0 && `${changed.length} played differently`,
    refreshed > 0 && `${refreshed} passed, and got a new head or format`,
    untouched > 0 && `${untouched} needed nothing`,
  ];
  return [
    ...byCause(changed).flatMap((group) => [
      `Accepted ${group[0].finding.cause}, in ${replays(group.length)}`,
      ...listed(group, ({ file, finding, endings }) => [`${file}: ${[finding.sentence, ...endings].join('; ')}`]),
    ]),
    ...updates.flatMap(({ file, alerts }) => alerts.map((alert) => `LOOK  ${file}: ${alert}`)),
    `Updated ${changed.length + refreshed} of ${replays(updates.length)}: ${totals.filter(Boolean).join('; ')}.`,
  ];
}
