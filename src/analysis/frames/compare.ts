import type { MoveData } from './move-data.js';

const COMPARED = [
  'name',
  'input',
  'startup',
  'active',
  'recovery',
  'total',
  'onHit',
  'onBlock',
  'onTech',
  'knockdown',
  'hits',
  'comboHits',
  'damage',
  'chip',
  'reach',
  'guard',
  'meterCost',
  'costs',
] as const;

type Field = (typeof COMPARED)[number];

/** What happened to one move between two measurements. */
export interface MoveChange extends Pick<MoveData, 'state' | 'name' | 'input'> {
  readonly change: 'added' | 'removed' | 'changed';
  readonly fields: readonly { field: Field; before: MoveData[Field]; after: MoveData[Field] }[];
}

/** From the surest sign that two rows are one move to the weakest, so a new input or id is a change and no new move. */
const LIKENESSES: readonly (readonly (keyof MoveData)[])[] = [
  ['state', 'input', 'name'],
  ['state', 'input'],
  ['name', 'input'],
  ['state'],
];

function changedFields(old: MoveData, move: MoveData): MoveChange['fields'] {
  // A move that the opponent cannot tech leaves the same advantage whether it tries or not.
  const techs = 'onTech' in old || 'onTech' in move;
  const drops = 'comboHits' in old || 'comboHits' in move;
  const [before, after] = [old, move].map((one) => ({
    ...(techs && { onTech: one.onHit }),
    ...(drops && { comboHits: one.hits }),
    costs: [],
    ...one,
  }));
  const changed = COMPARED.filter((field) => field in before && String(before[field]) !== String(after[field]));
  return changed.map((field) => ({ field, before: before[field], after: after[field] }));
}

/** The moves that differ between two measurements of a character. */
export function compareFrameData(before: readonly MoveData[], after: readonly MoveData[]): MoveChange[] {
  const unmatched = new Set(before);
  const earlier = new Map<MoveData, MoveData>();
  for (const keys of LIKENESSES) {
    const keyOf = (move: MoveData): string => JSON.stringify(keys.map((key) => move[key]));
    const alike = new Map<string, MoveData[]>();
    for (const old of unmatched) alike.set(keyOf(old), [...(alike.get(keyOf(old)) ?? []), old]);
    for (const move of after.filter((candidate) => !earlier.has(candidate))) {
      const twin = alike.get(keyOf(move))?.shift();
      if (twin && unmatched.delete(twin)) earlier.set(move, twin);
    }
  }
  const row = ({ state, name, input }: MoveData, change: MoveChange['change'], fields: MoveChange['fields'] = []) => ({
    ...{ state, name, input, change, fields },
  });
  const present = after.flatMap((move) => {
    const old = earlier.get(move);
    if (!old) return row(move, 'added');
    const fields = changedFields(old, move);
    return fields.length > 0 ? row(move, 'changed', fields) : [];
  });
  return [...present, ...[...unmatched].map((move) => row(move, 'removed'))];
}
