import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  'characters/README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** A page's fenced blocks. One whose first line is a comment with a path is that file; `no-run` ones are only compiled. */
export function blocksOf(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```(\w+)( no-run)?\n(.*?)^```$/gms)].map(({ 1: language, 2: noRun, 3: code, index }) => ({
    language,
    code,
    runs: !noRun,
    line: text.slice(0, index).split('\n').length,
    file: /^\/\/ (\S+\.ts)\n/.exec(code)?.[1],
  }));
}
