import { slashed, throughLinks } from '../files/plain-path.js';
import { literal } from '../files/source-text.js';

/** Vite would put a value of its own in place of `%MODE%`. */
const escaped = (text: string): string => text.replace(/[&<>"%]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A file's path as the source text of an import. */
export const specifier = (file: string): string => literal(throughLinks(slashed(file)));

/** A page with one module. It has no inline script or style, which a strict Content-Security-Policy would refuse. */
export function pageOf(title: string, script: string, icon: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover" />
    <meta name="color-scheme" content="dark" />
    <title>${escaped(title)}</title>
    <link rel="icon" href="${icon}" vite-ignore />
  </head>
  <body>
    <noscript>This game needs JavaScript.</noscript>
    <script type="module" src="${script}"></script>
  </body>
</html>
`;
}

/** The title's first letter, as an SVG image. */
export function iconOf(title: string, background = '#14101c', accent = '#ffd040'): string {
  const [{ segment: letter } = { segment: '' }] = new Intl.Segmenter().segment(title.trim());
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
  <rect width="32" height="32" rx="6" fill="${background}" />
  <text x="16" y="24" fill="${accent}" font-family="sans-serif" font-size="22" font-weight="bold" text-anchor="middle">${escaped(letter)}</text>
</svg>
`;
}
