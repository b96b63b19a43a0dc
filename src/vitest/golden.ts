import { existsSync } from 'node:fs';
import { expect, type MatcherState } from 'vitest';
import { LINE_END } from '../files/decode.js';
import { readText } from '../files/disk.js';
import { Trace, tableAround } from '../replay/index.js';
import { besideTest } from './beside-test.js';

/** Without the padding, which a longer name anywhere in a column would change on every row. */
function rowsOf(table: string): string[] {
  return table
    .split(LINE_END)
    .map((row) => row.trim().replace(/\s+/g, ' '))
    .filter((row) => row !== '');
}

/** Where two rows part: at their first tick, or if only their lengths differ, after the shorter. */
function partingTick(golden = '', played = ''): number {
  const [a, b] = [golden, played].map((row) => /^(\d+)(?:-(\d+))?(.*)/.exec(row));
  if (a && b && a[3] === b[3]) return Math.min(Number(a[2] ?? a[1]), Number(b[2] ?? b[1])) + 1;
  return Number((b ?? a)?.[1] ?? 0);
}

/** Vitest's own file snapshots do the writing, so `--update` and the refusal to write in CI work as usual. */
export async function toMatchGolden(this: MatcherState, trace: unknown, file: string) {
  if (!(trace instanceof Trace)) throw new TypeError('toMatchGolden takes what play returns');
  if (this.isNot) throw new TypeError('toMatchGolden cannot be used with not');
  const path = besideTest(file);
  const table = `${trace.table({ exact: true })}\n`;
  const golden = existsSync(path) ? rowsOf(readText(path)) : undefined;
  const played = rowsOf(table);
  const passed = { pass: true, message: () => '' };
  if (golden?.join('\n') === played.join('\n')) return passed;
  try {
    await expect(table).toMatchFileSnapshot(path);
    return passed;
  } catch {
    if (!golden) return { pass: false, message: () => `${file} does not exist; write it with vitest --update` };
    const at = [...played, ''].findIndex((row, i) => row !== golden[i]);
    const tick = partingTick(golden[at], played[at]);
    const lines = [
      `the trace leaves ${file} on tick ${tick}; if that is meant, run vitest --update`,
      `  golden: ${golden[at] ?? '(ended)'}`,
      `  played: ${played[at] ?? '(ended)'}`,
      '',
      tableAround(trace, tick),
    ];
    return { pass: false, message: () => `${lines.join('\n')}\n` };
  }
}
