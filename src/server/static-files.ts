import { once } from 'node:events';
import { realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isAbsolute, join, relative, sep } from 'node:path';
import send from 'send';

export function answer(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

/** The parts of a file's real path below the root. `send` alone would follow a symbolic link out of the folder. */
async function locate(root: string, path: string): Promise<{ parts: string[]; isFolder: boolean } | undefined> {
  try {
    const name = decodeURIComponent(path);
    if (name.split(/[\\/]/).some((part) => part.startsWith('.'))) return undefined;
    const real = await realpath(join(root, name.endsWith('/') ? `${name}index.html` : name));
    const inside = relative(root, real);
    const parts = inside.split(sep);
    if (isAbsolute(inside) || parts.some((part) => part.startsWith('.'))) return undefined;
    const found = await stat(real);
    return found.isFile() || found.isDirectory() ? { parts, isFolder: found.isDirectory() } : undefined;
  } catch {
    return undefined;
  }
}

/** Serves the files inside `root`, which must be a real path. Hidden files and folder listings are not served. */
export async function serveFile(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  response.setHeader('X-Content-Type-Options', 'nosniff');
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.setHeader('Allow', 'GET, HEAD');
    return answer(response, 405, 'Only GET and HEAD are allowed.');
  }
  // A pipelined request waits for its turn. Until then it would not hear the client hang up, and its file would stay open.
  if (!response.socket) await once(response, 'socket');
  const { url = '/' } = request;
  const [path] = url.split('?');
  const file = await locate(root, path);
  if (!file || (file.isFolder && path.endsWith('/'))) return answer(response, 404, 'Not found.');
  if (file.isFolder) {
    // Relative, so that it holds behind a proxy and can never name another site.
    response.setHeader('Location', `./${path.slice(path.lastIndexOf('/') + 1)}/${url.slice(path.length)}`);
    return answer(response, 301, 'This is a folder.');
  }
  send(request, `/${file.parts.map(encodeURIComponent).join('/')}`, { root, index: false }).pipe(response);
}
