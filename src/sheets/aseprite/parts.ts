import { splitName } from '../atlas/sequence.js';
import type { Tag } from './tags.js';

/**
 * The frames that came from one source file. An atlas merged from several lists their frames one after the other,
 * but counts tags and slice keys from each file's own start, and does not say which file they belong to.
 */
export interface Part {
  readonly title: string;
  readonly start: number;
  readonly count: number;
}

export interface Layout {
  readonly parts: readonly Part[];
  /** The part in which each tag counts, in the order of the tags. It is absent where there is no telling. */
  readonly owners: readonly (Part | undefined)[];
}

/** Works out the source files from the names of the frames and the names and order of the tags. */
export function findLayout(frameNames: readonly string[], tags: readonly Tag[]): Layout {
  const runs = nameRuns(frameNames);
  const whole = { title: runs.length === 1 ? runs[0].title : '', start: 0, count: frameNames.length };
  const single = { parts: [whole], owners: tags.map(() => whole) };
  if (runs.length === 1) return single;

  const named = tags.map((tag) => runNamedAfter(tag, runs));
  if (tags.length > 0 && named.every((run) => run !== undefined)) return layoutByTagNames(runs, tags, named);
  // Numbers that count on through a change of name are those of one file.
  const firstNumber = splitName(frameNames[0]).number ?? 0;
  if (runs.every(({ start }) => splitName(frameNames[start]).number === firstNumber + start)) return single;

  const titled = tags.map((tag) => partNamedIn(tag.name, runs));
  if (titled.every((part) => part !== undefined)) return { parts: runs, owners: titled };
  const ordered = ownersByOrder(runs, tags, false) ?? ownersByOrder(runs, tags, true);
  if (ordered) return { parts: runs, owners: ordered };
  // Tags that never start over count through the whole atlas.
  const startsOver = tags.some((tag, i) => i > 0 && tag.from <= tags[i - 1].from);
  const framesNamedByTag = named.some((run, i) => run?.start === tags[i].from && run.start > 0);
  if (framesNamedByTag) return single;
  return { parts: runs, owners: startsOver ? titled : single.owners };
}

/** The part with the longest title that `text` holds as whole words. */
export function partNamedIn(text: string, parts: readonly Part[]): Part | undefined {
  const words = (name: string) =>
    ` ${name
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()} `;
  const haystack = words(text);
  const matches = parts.filter(({ title }) => title !== '' && haystack.includes(words(title)));
  return matches.sort((a, b) => b.title.length - a.title.length)[0];
}

/** Consecutive frames with one stem, whose numbers do not start over. */
function nameRuns(names: readonly string[]): Part[] {
  const runs: { title: string; start: number; count: number }[] = [];
  let previous: number | undefined;
  for (const [start, name] of names.entries()) {
    const { stem, number } = splitName(name);
    const run = runs.at(-1);
    if (run?.title === stem && (number ?? 0) >= (previous ?? 0)) run.count++;
    else runs.push({ title: stem, start, count: 1 });
    previous = number;
  }
  return runs;
}

/** The frames that carry a tag's name, as `{tag}` in the export's file name format gives it. */
function runNamedAfter({ name, from, to }: Tag, runs: readonly Part[]): Part | undefined {
  const matches = runs.filter(
    ({ title, start, count }) =>
      count === to - from + 1 && start >= from && (title === name || title.endsWith(`#${name}`)),
  );
  return matches.find(({ start }) => start === from && from > 0) ?? (matches.length === 1 ? matches[0] : undefined);
}

/** A tag's frames lie `from` frames into their file, which gives the file's start. */
function layoutByTagNames(runs: readonly Part[], tags: readonly Tag[], named: readonly Part[]): Layout {
  const starts = tags.map((tag, i) => named[i].start - tag.from);
  const inTaggedFile = ({ start }: Part) => starts.some((first, i) => first <= start && start <= named[i].start);
  const untagged = starts.some((start) => start > 0) ? runs.filter((run) => !inTaggedFile(run)) : [];
  const cuts = [...new Set([0, ...starts, ...untagged.map(({ start }) => start)])].sort((a, b) => a - b);
  const end = runs.reduce((sum, { count }) => sum + count, 0);
  const parts = cuts.map((start, i) => {
    const count = (cuts[i + 1] ?? end) - start;
    const titles = runs.filter((run) => run.start >= start && run.start < start + count).map(({ title }) => title);
    return { title: sharedTitle(titles), start, count };
  });
  // The tag's own frames are known here, even if they reach past the next cut.
  const owners = starts.map((start, i) => {
    const part = parts[cuts.indexOf(start)];
    return tags[i].to < part.count ? part : { ...part, count: tags[i].to + 1 };
  });
  return { parts, owners };
}

function sharedTitle([first = '', ...others]: readonly string[]): string {
  let title = first;
  while (title && !others.every((other) => other.startsWith(title))) title = title.replace(/[^\s_\-#]*[\s_\-#]?$/, '');
  return title.replace(/[\s_\-#]$/, '');
}

/**
 * Aseprite lists tags file by file, each file's by their first frame, and an outer tag before those `nested` in it.
 * A tag out of that order begins the next file's. The answer counts only if there is just one way to fit them.
 */
function ownersByOrder(parts: readonly Part[], tags: readonly Tag[], nested: boolean): Part[] | undefined {
  const groups: Tag[][] = [];
  for (const [i, tag] of tags.entries()) {
    const before = tags[i - 1];
    const follows = before && (tag.from > before.from || (nested && tag.from === before.from && tag.to < before.to));
    if (follows) groups[groups.length - 1].push(tag);
    else groups.push([tag]);
  }
  const earliest = fitInTurn(groups, parts);
  const latest = fitInTurn(groups.toReversed(), parts.toReversed())?.reverse();
  if (!earliest || earliest.some((part, i) => part !== latest?.[i])) return undefined;
  return groups.flatMap((group, i) => group.map(() => earliest[i]));
}

function fitInTurn(groups: readonly Tag[][], parts: readonly Part[]): Part[] | undefined {
  const fitted: Part[] = [];
  for (const part of parts) if (groups[fitted.length]?.every(({ to }) => to < part.count)) fitted.push(part);
  return fitted.length === groups.length ? fitted : undefined;
}
