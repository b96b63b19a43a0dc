import { LINE_END } from '../../files/decode.js';
import { headLines, joinLines, trackLines } from '../file/format.js';
import { Line } from '../file/line.js';
import type { Replay } from '../file/replay.js';

/** A line of the old file, with what its author wrote above it and beside it. */
interface OldLine {
  readonly text: string;
  /** In lower case. */
  readonly words: readonly string[];
  readonly above: readonly string[];
  readonly beside: string;
}

type Remarks = Pick<OldLine, 'above' | 'beside'>;

const NO_REMARKS: Remarks = { above: [], beside: '' };

function readLines(source: string): { lines: OldLine[]; below: string[] } {
  const lines: OldLine[] = [];
  let above: string[] = [];
  for (const text of source.trimEnd().split(LINE_END)) {
    const line = new Line(text, '', 0);
    const words = line.list(() => line.take());
    const beside = line.comment;
    if (words.length === 0) above.push(text);
    else {
      lines.push({ text, words: words.map((word) => word.toLowerCase()), above, beside });
      above = [];
    }
  }
  return { lines, below: above };
}

const isInput = ({ words }: OldLine): boolean => /^\d/.test(words[0]);
const hasComment = ({ above, beside }: Remarks): boolean => beside !== '' || above.some((text) => text.trim() !== '');
const remarked = (text: string, { above, beside }: Remarks): string[] => [
  ...above,
  beside ? `${text} ${beside}` : text,
];
/** What was written about a line that is gone stays, on lines of its own. */
const orphaned = ({ above, beside }: Remarks): string[] => (beside ? [...above, beside] : [...above]);

/** What makes a line of the head the same one as before, whatever its values. */
const headKey = ([keyword, name, number]: readonly string[]): string =>
  keyword === 'fingerprint' ? `${keyword} ${name}` : keyword === 'start' ? `${keyword} ${number}` : keyword;

function rewriteHead(old: readonly OldLine[], fresh: Replay): string[] {
  const left = [...old];
  const lines = readLines(headLines(fresh).join('\n')).lines.flatMap(({ text, words }) => {
    const at = left.findIndex((line) => headKey(line.words) === headKey(words));
    return remarked(text, at < 0 ? NO_REMARKS : left.splice(at, 1)[0]);
  });
  return [...lines, ...left.flatMap(orphaned)];
}

/** Joins the lines of one input that a checkpoint had cut in two. */
function mendInputs(body: readonly OldLine[]): OldLine[] {
  const lines: OldLine[] = [];
  let open = -1;
  for (const [i, line] of body.entries()) {
    const before = lines[open];
    const isCut = isInput(line) && before && body[i - 1].words[0] === 'check' && !hasComment(line);
    if (isCut && before.words.slice(1).join() === line.words.slice(1).join()) {
      const ticks = `${Number(before.words[0]) + Number(line.words[0])}`;
      lines[open] = { ...before, text: before.text.replace(/\d+/, ticks), words: before.words.with(0, ticks) };
      continue;
    }
    if (isInput(line)) open = lines.length;
    lines.push(line);
  }
  return lines;
}

const tickOf = ({ words }: OldLine): number => Number(words[words[0] === 'unchecked' ? 2 : 1]);

/** The subject of an `at` line, or of a `check` line. */
function subjectOf({ words }: OldLine): string {
  if (words[0] === 'unchecked') return '';
  if (words[0] === 'check') return `p${Number(words[3])}`;
  const length = words[3][0] !== '"' ? 1 : /^\d/.test(words[4]) ? 3 : 2;
  return words.slice(2, 2 + length).join(' ');
}

function rewriteBody(body: readonly OldLine[], fresh: Replay): string[] {
  const remarks = new Map<string, OldLine>();
  const loose: OldLine[] = [];
  for (const line of body.filter((one) => !isInput(one) && (one.above.length > 0 || one.beside))) {
    const key = `${tickOf(line)} ${subjectOf(line)}`;
    if (remarks.has(key)) loose.push(line);
    else remarks.set(key, line);
  }
  const checks = trackLines(fresh.tracks ?? []).map(({ tick, subject, text }) => {
    const key = `${tick} ${subject.toLowerCase()}`;
    const lines = remarked(text, remarks.get(key) ?? NO_REMARKS);
    remarks.delete(key);
    return { tick, lines };
  });
  const orphans = [...remarks.values(), ...loose].map((line) => ({ tick: tickOf(line), lines: orphaned(line) }));
  const due = [...orphans, ...checks].sort((a, b) => a.tick - b.tick);
  const lines: string[] = [];
  let [tick, next] = [0, 0];
  for (const line of mendInputs(body).filter(isInput)) {
    for (const text of [...line.above, line.text]) lines.push(text);
    tick += Number(line.words[0]);
    while (due[next]?.tick <= tick) for (const text of due[next++].lines) lines.push(text);
  }
  return lines;
}

/**
 * The text of a replay file with the head and the checks of a fresh recording of its inputs. The lines of the inputs,
 * the comments, the blank lines and the line ends stay. The old text must be a valid replay.
 */
export function rewrite(source: string, fresh: Replay): string {
  const { lines, below } = readLines(source);
  const end = lines[lines.length - 1];
  const first = lines.findIndex((line) => isInput(line) || line === end);
  const all = [
    rewriteHead(lines.slice(0, first), fresh),
    rewriteBody(lines.slice(first, -1), fresh),
    end.above,
    end.text,
    below,
  ];
  return joinLines(all.flat(), source.includes('\r\n') ? '\r\n' : '\n');
}
