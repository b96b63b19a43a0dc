import type { Line } from './line.js';
import { type Change, FIELDS, inOrder, keyOf, type Track, unitOf, type Value } from './tracks.js';

const KINDS = new Set(Object.keys(FIELDS));

const isName = (line: Line): boolean => line.next[0] === '"';
const isNumber = (line: Line): boolean => /^[\d.-]/.test(line.next);
const readName = (line: Line): string => JSON.stringify(line.name());

function readValue(line: Line, unit: number): Value {
  if (isNumber(line)) return Math.round(line.number() * unit) + 0;
  if (isName(line)) return readName(line);
  return /^[a-z]+$/i.test(line.next) ? line.take().toLowerCase() : line.expected('a value');
}

/** Collects the `at` lines of a file. */
export class TrackReader {
  private readonly byKey = new Map<string, Track & { readonly changes: Change[]; readonly unit: number }>();
  private readonly subjects: Set<string>;
  private tick = 1;

  constructor(fighters: number) {
    this.subjects = new Set(['round', 'stage', ...Array.from({ length: fighters }, (_, i) => `p${i + 1}`)]);
  }

  /** Reads a line from after its first word. The inputs before it reach up to tick `played`. */
  read(line: Line, played: number): void {
    const tick = line.whole(this.tick, played);
    this.tick = tick;
    if (!this.subjects.has(line.next.toLowerCase())) line.expected([...this.subjects].join(' or '));
    let subject = line.take().toLowerCase();
    if (isName(line)) subject += ` ${readName(line)}${isNumber(line) ? ` ${line.whole(2, 1e6)}` : ''}`;
    do {
      if (!KINDS.has(line.next.toLowerCase())) line.expected('a field such as state, x or health');
      const kind = line.take().toLowerCase();
      const field = kind === 'gauge' || kind === 'wins' ? `${kind} ${readName(line)}` : kind;
      const key = keyOf(subject, field);
      let track = this.byKey.get(key);
      if (!track) {
        track = { subject, field, changes: [], unit: unitOf(field) };
        this.byKey.set(key, track);
      }
      if (track.changes.at(-1)?.tick === tick) line.fail(`${subject} ${field} is given twice for tick ${tick}`);
      const value = readValue(line, track.unit);
      const by = line.skip('by') ? Math.round(line.number() * track.unit) : 0;
      const curve = isNumber(line) ? Math.round(line.number() * track.unit) : 0;
      track.changes.push({ tick, value, by, curve, name: isName(line) ? line.name() : '' });
    } while (line.next !== '');
  }

  tracks(): Track[] {
    return inOrder([...this.byKey.values()].map(({ subject, field, changes }) => ({ subject, field, changes })));
  }
}
