import { decodeText, LINE_END } from '../../files/decode.js';
import { Input } from '../../input/bits.js';
import { checkpointsOf } from './checkpoints.js';
import { Line } from './line.js';
import { parseHead } from './parse-head.js';
import { TrackReader } from './parse-tracks.js';
import { CHECKED_FIELDS, type Checkpoint, REPLAY_LIMITS, REPLAY_VERSION, type Replay, ReplayError } from './replay.js';

const BITS = new Map(Object.entries(Input).map(([name, bit]) => [name.toLowerCase(), bit]));

function readWord(line: Line): number {
  if (line.next === '-' && line.take()) return 0;
  let word = 0;
  do {
    word |= BITS.get(line.next.toLowerCase()) ?? line.expected('an input such as Down+LP, or - for none');
    line.take();
  } while (line.next === '+' && line.take());
  return word;
}

function readCheckpoint(line: Line, tick: number, fighters: number): Checkpoint {
  if (tick === 0) line.fail('a checkpoint must follow some inputs');
  line.whole(tick, tick);
  const fighter = line.after('fighter').whole(1, fighters) - 1;
  const fields = CHECKED_FIELDS.map((field) => [field, line.after(field).number()]);
  return { tick, fighter, ...Object.fromEntries(fields) };
}

/** The last line states the length, so a cut or overlong file is refused before its inputs are read. */
function readLength(line: Line): number {
  const truncated = (): never => line.fail('the replay is truncated: its last line is not "end after … ticks"');
  if (line.take().toLowerCase() !== 'end') truncated();
  const [, ticks] = /^after (\d+) ticks$/i.exec(line.list(() => line.take()).join(' ')) ?? truncated();
  if (+ticks > REPLAY_LIMITS.ticks)
    line.fail(`the replay is longer than the limit of ${REPLAY_LIMITS.ticks} ticks (ten hours)`);
  return +ticks;
}

/**
 * Reads a replay from its text, or from a file's bytes in UTF-8 or UTF-16. Throws a `ReplayError`, whose message starts
 * with `file`, the line and the column.
 */
export function parseReplay(source: string | Uint8Array, file = 'replay'): Replay {
  if (source.length > REPLAY_LIMITS.bytes) throw new ReplayError(`${file}: it is larger than the limit of 48 MB`);
  const texts = (typeof source === 'string' ? source : decodeText(source)).split(LINE_END);
  const hasWords = (text: string): boolean => /^\s*[^\s#]/.test(text);
  let index = 0;
  const nextLine = (): Line => {
    while (index < texts.length - 1 && !hasWords(texts[index])) index++;
    return new Line(texts[index++], file, index);
  };

  const first = nextLine();
  if (!/^statedef replay$/i.test(`${first.take()} ${first.take()}`)) {
    first.fail('this is not a replay: it does not start with "statedef replay"');
  }
  if (+first.next > REPLAY_VERSION) {
    first.fail(
      `the replay is of version ${+first.next}, and this statedef reads up to ${REPLAY_VERSION}: update statedef`,
    );
  }
  const last = texts.findLastIndex(hasWords);
  const ticks = readLength(new Line(texts[last], file, last + 1));
  first.whole(1, REPLAY_VERSION);
  first.end();

  let [head, line] = parseHead(nextLine);
  const { teams, teamMode } = head.setup;
  const fighters = teams.flat().length;
  const inputs = Array.from(
    { length: teamMode === 'simultaneous' ? fighters : teams.length },
    () => new Uint16Array(ticks),
  );
  const checkpoints: Checkpoint[] = [];
  const reader = new TrackReader(fighters);
  let [tick, checked] = [0, ticks];
  for (; index <= last; line = nextLine()) {
    if (/^\d/.test(line.next)) {
      const from = tick;
      tick += line.whole(1, REPLAY_LIMITS.ticks);
      for (const words of inputs) words.fill(readWord(line), from, tick);
    } else if (line.skip('at')) reader.read(line, tick);
    else if (line.skip('unchecked')) checked = line.after('after').whole(0, ticks);
    else {
      line.oneOf(['check'], 'a number of ticks, "at" or "check"');
      checkpoints.push(readCheckpoint(line, tick, fighters));
    }
    line.end();
  }
  if (tick !== ticks) line.fail(`the inputs add up to ${tick} ticks, not ${ticks}: lines are missing or were changed`);
  const tracks = reader.tracks();
  if (tracks.length > 0 && checkpoints.length > 0) line.fail('the replay has both "at" and "check" lines');
  // A recording of no ticks has seen nothing, and still misses nothing.
  if (tracks.length === 0 && (ticks > 0 || head.recordedBy === undefined))
    return { ...head, ticks, inputs, checkpoints };
  return { ...head, ticks, inputs, checkpoints: checkpointsOf(tracks, fighters, checked), tracks };
}
