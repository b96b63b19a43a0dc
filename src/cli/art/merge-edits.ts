import { isDeepStrictEqual as isSame } from 'node:util';
import { isRecord } from '../../define/validate/schema.js';
import type { AnimationEdits, EditsFile } from '../../edits/edits.js';

/** What an entry does, without its record of the pictures, which the lab rewrites. */
function effectOf(edits: AnimationEdits | undefined): object {
  const { source: _, art: __, ...effect } = edits ?? {};
  return JSON.parse(JSON.stringify(effect));
}

/** Of each value, the one that differs from the base's, and the author's if both do. */
function mergeValues(base: unknown, next: unknown, own: unknown, onClash: () => void): unknown {
  if (isSame(base, own)) return next;
  if (isSame(base, next) || isSame(next, own)) return own;
  const [before, after, mine] = [base, next, own].map((value) => value ?? {});
  if (!isRecord(before) || !isRecord(after) || !isRecord(mine)) {
    onClash();
    return own;
  }
  const keys = new Set([...Object.keys(mine), ...Object.keys(after)]);
  const entries = [...keys].map((key) => [key, mergeValues(before[key], after[key], mine[key], onClash)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/**
 * Carries what changed between two drafts over to the author's edits. `kept` names the animations in which a value of
 * the author's stays in place of the new draft's. Those in `staying` are not touched at all.
 */
export function mergeEdits(
  [base, next, own]: readonly EditsFile[],
  staying: ReadonlySet<string>,
): { edits: EditsFile; kept: string[] } {
  const kept = new Set<string>();
  const all = [base, next, own].map(({ animations }) => new Map(Object.entries(animations)));
  const entries = [...new Set([...all[2].keys(), ...all[1].keys()])].flatMap((name) => {
    const [before, after, mine] = all.map((animations) => animations.get(name));
    const [old, fresh, changed] = [before, after, mine].map(effectOf);
    const asItIs = mine ? [[name, mine] as const] : [];
    if (staying.has(name)) return asItIs;
    if (isSame(old, changed)) return after ? [[name, after] as const] : [];
    if (isSame(old, fresh)) return asItIs;
    // Edits of single frames can be joined only while they count the same frames.
    const counting = (edits: AnimationEdits | undefined) => [edits?.order, edits?.source?.length ?? edits?.art?.length];
    if (!mine || !after || !isSame(counting(mine), counting(after))) {
      kept.add(name);
      return asItIs;
    }
    const effect = mergeValues(old, fresh, changed, () => kept.add(name)) as AnimationEdits;
    return [[name, { ...effect, source: mine.source, art: mine.art }] as const];
  });
  const version = Math.max(own.version, next.version);
  return { edits: { ...own, version, animations: Object.fromEntries(entries) }, kept: [...kept] };
}
