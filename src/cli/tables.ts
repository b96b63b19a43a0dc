/** Numbers are written as they are, and strings so that they stay text. */
export type Cell = string | number | null;

export interface Table {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

/** Escapes whatever could become emphasis, a link, HTML, maths or the end of a cell. */
export function markdownText(text: string): string {
  return oneLine(text).replace(/[\\`*_~<|&$]|\](?=[([:])|:(?=\/\/)|(?<=www)\.|@/gi, '\\$&');
}

/** Padded, so that it reads as a table in a terminal too. */
export function toMarkdown({ headings, rows }: Table): string[] {
  const texts = [headings, ...rows].map((row) => row.map((cell) => markdownText(String(cell ?? '-'))));
  const widths = headings.map((_, column) => Math.max(3, ...texts.map((row) => row[column].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  return [line(texts[0]), line(widths.map((width) => '-'.repeat(width))), ...texts.slice(1).map(line)];
}

function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // A spreadsheet runs a cell that starts like a formula, even in quotes.
  const text = oneLine(cell).replace(/^\s*[=+\-@]/, "'$&");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toCsv({ headings, rows }: Table): string[] {
  return [headings, ...rows].map((row) => row.map(csvCell).join(','));
}
