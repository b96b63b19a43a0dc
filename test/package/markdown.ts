import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const PAGES = [
  'README.md',
  'characters/README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const REFERENCE_PAGES = readdirSync('docs/reference').map((name) => `docs/reference/${name}`);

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

const prose = (page) =>
  readFileSync(page, 'utf8')
    .replace(/^ *```.*?^ *```$/gms, '')
    .replace(/`[^`\n]*`/g, (code) => (code.includes('](') ? '' : code));
const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** A page's links to files and headings that are not there. */
export function brokenLinksOf(page) {
  const broken = [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor !== '' && !anchorsOf(target).includes(anchor));
  });
  return broken.map(([link]) => link);
}
