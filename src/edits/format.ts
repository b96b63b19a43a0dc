import type { AnimationEdits, EditsFile } from './edits.js';

/** The name of the file that the editor writes. */
export const EDITS_FILE = 'edits.json';

/** A fixed order, so that the same edits give the same text however they were made. */
const KEYS = `picture sprite order loop origin ticks offset hurt hurtTags hit hitTags reversal push sockets frames
  review lost source art`.split(/\s+/);

type Member = [key: string, value: unknown];

const membersOf = (value: object): Member[] => Object.entries(value).filter(([, member]) => member !== undefined);
const inOrder = (value: object): Member[] => membersOf(value).sort(([a], [b]) => KEYS.indexOf(a) - KEYS.indexOf(b));
const byName = (value: object): Member[] => membersOf(value).sort(([a], [b]) => (a < b ? -1 : 1));
const pair = (key: string, text: string): string => `${JSON.stringify(key)}: ${text}`;

function inline(value: unknown, sort = inOrder): string {
  if (Array.isArray(value)) return `[${value.map((item) => inline(item)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = sort(value).map(([key, member]) => pair(key, inline(member, key === 'lost' ? inOrder : byName)));
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

const block = (lines: readonly string[], [open, close] = '{}'): string =>
  lines.length > 0 ? `${open}\n  ${lines.join(',\n').replaceAll('\n', '\n  ')}\n${close}` : open + close;

function animationText(edits: AnimationEdits): string {
  const frames = block(membersOf(edits.frames ?? {}).map(([index, frame]) => pair(index, inline(frame))));
  const source = block(
    (edits.source ?? []).map((frame) => inline(frame)),
    '[]',
  );
  const blocks: Record<string, string | undefined> = { frames, source };
  return block(inOrder(edits).map(([key, value]) => pair(key, blocks[key] ?? inline(value, byName))));
}

/** The text of an edits file. It has one line for each frame, so that a change to a box is a diff of one line. */
export function formatEdits({ version, origin, animations }: EditsFile): string {
  const entries = byName(animations).map(([name, edits]) => pair(name, animationText(edits as AnimationEdits)));
  const head = membersOf({ version, origin }).map(([key, value]) => pair(key, inline(value)));
  return `${block([...head, pair('animations', block(entries))])}\n`;
}
