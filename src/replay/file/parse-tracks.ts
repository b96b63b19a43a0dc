import type { Line } from './line.js';
import { type Change, FIELDS, inOrder, type Track, unitOf, type Value } from './tracks.js';

interface OpenTrack extends Track {
  readonly changes: Change[];
  readonly unit: number;
}

const isName = (line: Line): boolean => line.next[0] === '"';
const isNumber = ({ next }: Line): boolean => next[0] >= '-' && next[0] <= '9';
const readName = (line: Line): string => JSON.stringify(line.name());
const readAmount = (line: Line, unit: number): number => Math.round(line.number() * unit) + 0;

function readValue(line: Line, unit: number): Value {
  if (isNumber(line)) return readAmount(line, unit);
  if (isName(line)) return readName(line);
  return /^[a-z]+$/i.test(line.next) ? line.take().toLowerCase() : line.expected('a value');
}

/** The track that the next words name. */
function trackOf(line: Line, subject: string, fields: Map<string, OpenTrack>): OpenTrack {
  let field = line.next.toLowerCase();
  if (!Object.hasOwn(FIELDS, field)) line.expected('a field such as state, x or health');
  line.take();
  if (field === 'gauge' || field === 'wins') field += ` ${readName(line)}`;
  const track = fields.get(field.toLowerCase()) ?? { subject, field, changes: [], unit: unitOf(field) };
  fields.set(field.toLowerCase(), track);
  return track;
}

/** Collects the `at` lines of a file. */
export class TrackReader {
  /** By subject and then by field, both in lower case. */
  private readonly subjects: Map<string, Map<string, OpenTrack>>;
  private readonly makers: readonly string[];
  private tick = 1;

  constructor(fighters: number) {
    this.makers = ['round', 'stage', ...Array.from({ length: fighters }, (_, i) => `p${i + 1}`)];
    this.subjects = new Map(this.makers.map((subject) => [subject, new Map()]));
  }

  /** Reads a line from after its first word. The inputs before it reach up to tick `played`. */
  read(line: Line, played: number): void {
    const tick = line.whole(this.tick, played);
    this.tick = tick;
    let subject = line.next.toLowerCase();
    let fields = this.subjects.get(subject) ?? line.expected(this.makers.join(' or '));
    line.take();
    if (isName(line)) {
      subject += ` ${readName(line)}${isNumber(line) ? ` ${line.whole(2, 1e6)}` : ''}`;
      fields = this.subjects.get(subject.toLowerCase()) ?? new Map();
      this.subjects.set(subject.toLowerCase(), fields);
    }
    do {
      const known = fields.get(line.next);
      if (known) line.take();
      const { changes, unit, field } = known ?? trackOf(line, subject, fields);
      if (changes[changes.length - 1]?.tick === tick) line.fail(`${subject} ${field} is given twice for tick ${tick}`);
      const value = readValue(line, unit);
      const by = line.skip('by') ? readAmount(line, unit) : 0;
      const curve = isNumber(line) ? readAmount(line, unit) : 0;
      const every = line.skip('every') ? line.whole(2, 1e7) : 1;
      changes.push({ tick, value, by, curve, every, name: isName(line) ? line.name() : '' });
    } while (line.next !== '');
  }

  tracks(): Track[] {
    const all = [...this.subjects.values()].flatMap((fields) => [...fields.values()]);
    return inOrder(all.map(({ subject, field, changes }) => ({ subject, field, changes })));
  }
}
