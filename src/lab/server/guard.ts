import { realpathSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

/** The folders and the name that lead from `root` to an existing file once links are followed, if it lies inside. */
export function stepsWithin(root: string, path: string): string[] | undefined {
  try {
    const way = relative(realpathSync(root), realpathSync(path));
    return isAbsolute(way) || way.split(sep)[0] === '..' ? undefined : way.split(sep);
  } catch {
    return undefined;
  }
}

export const isOwnOrigin = ({ headers: { origin = '', host } }: IncomingMessage): boolean =>
  URL.canParse(origin) && new URL(origin).host === host;

/** Browsers send no Origin for an image, a script or a link, but they do say whose page asked. */
function isFromAnotherPage(request: IncomingMessage): boolean {
  const { origin, 'sec-fetch-site': site } = request.headers;
  return origin === undefined ? site === 'cross-site' || site === 'same-site' : !isOwnOrigin(request);
}

/** The file that Vite would open in an editor, read the way that Vite reads it. */
function fileToOpen(url: string): string {
  try {
    const file = new URL(url, 'http://localhost').searchParams.get('file') ?? '';
    return resolve((file.startsWith('file://') ? fileURLToPath(file) : file).replace(/:\d+(:\d+)?$/, ''));
  } catch {
    return '';
  }
}

function objectionTo(request: IncomingMessage, project: string): string | undefined {
  const { url = '', method, headers } = request;
  const opensEditor = /__open-in-editor/i.test(url);
  // Any page may link to ours.
  const isLink = method === 'GET' && headers['sec-fetch-mode'] === 'navigate' && !opensEditor;
  if (isFromAnotherPage(request) && !isLink) return 'This server answers only its own pages.';
  if (!opensEditor) return undefined;
  if (!isLocal(request)) return 'An editor is opened only for a page on this machine.';
  const file = fileToOpen(url);
  return file && stepsWithin(project, file) ? undefined : 'Only files of the project are opened in an editor.';
}

/** From this machine, and under a name that no other site can be given. */
export function isLocal({ headers: { host = '' }, socket: { remoteAddress = '' } }: IncomingMessage): boolean {
  return /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(host) && /^(::1$|(::ffff:)?127\.)/.test(remoteAddress);
}

function refuse(response: ServerResponse, cause: string): void {
  response.writeHead(403, { 'content-type': 'text/plain' }).end(cause);
}

/** Keeps other sites' pages away from a development server. Vite itself checks the Host. */
export function guardPlugin(project: string): Plugin {
  return {
    name: 'statedef:guard',
    apply: 'serve',
    // By default, any page on localhost may read the answers.
    config: () => ({ server: { cors: false } }),
    configureServer: {
      order: 'pre',
      handler({ middlewares }) {
        middlewares.use((request, response, next) => {
          const objection = objectionTo(request, project);
          if (objection) refuse(response, objection);
          else next();
        });
      },
    },
  };
}
