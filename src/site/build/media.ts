import { existsSync, realpathSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { MediaFile } from '../../define/media-files.js';
import { fileAt, withoutLinks } from '../../files/plain-path.js';

/** The declared files that players would not get, and those that they may not get. */
export interface MediaProblems {
  readonly error?: string;
  readonly warning?: string;
}

const ADVICE = "Write each path in the call itself: new URL('./hit.wav', import.meta.url).href";

const real = (file: string): string => (existsSync(file) ? realpathSync(file) : file);

function listed(
  lead: string,
  files: readonly MediaFile[],
  show: (url: string) => string,
  advice = ADVICE,
): string | undefined {
  const lines = new Set(files.map(({ owner, what, url }) => `- ${owner}, ${what}: ${show(url)}`));
  return lines.size > 0 ? [lead, ...lines, advice].join('\n') : undefined;
}

/** Vite copies only the files whose URLs it can read in the source. `assets` are those that it has copied. */
export function mediaProblems(
  files: readonly MediaFile[],
  assets: ReadonlySet<string>,
  project: string,
): MediaProblems {
  const copied = new Set([...assets].map(real));
  const unseen = files.filter(({ url }) => url.startsWith('file:') && !copied.has(real(fileURLToPath(url))));
  // Outside a build, `import url from './hit.wav'` gives such an address too.
  const isImported = (url: string): boolean => copied.has(real(resolve(fileAt(url, project))));
  const rooted = files.filter(({ url }) => /^\/(?!\/)/.test(url) && !isImported(url));
  const oggs = files.filter(({ url }) => /\.(ogg|oga|opus)(\?|$)/i.test(url));
  const nameOf = (url: string): string =>
    url.startsWith('file:') ? relative(project, withoutLinks(fileURLToPath(url))) : url;
  const warnings = [
    listed('These files will be found only if the site is at the root of its host:', rooted, String),
    listed(
      'These files will not be heard on an iPhone or in Safari before 18.4:',
      oggs,
      nameOf,
      'Convert them to MP3 or WAV',
    ),
  ];
  return {
    error: listed('these files would be missing from the site:', unseen, nameOf),
    warning: warnings.filter(Boolean).join('\n') || undefined,
  };
}
