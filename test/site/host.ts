import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const BASE = '/html/1234/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};
const FRAME = `<!doctype html><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
<iframe src="${BASE}index.html" style="position:fixed;inset:0;width:100%;height:100%;border:0"></iframe>`;

/**
 * Serves a site's files as a strict static host does: from a sub-path, under a Content-Security-Policy, and with no
 * answer for a folder. `url` is the site, and `framed` a page that shows it in an iframe.
 */
export async function hostSite(files) {
  const [served, refused] = [[], []];
  const server = createServer(({ url }, response) => {
    if (url === '/') return response.setHeader('content-type', 'text/html').end(FRAME);
    const path = url.startsWith(BASE) ? decodeURIComponent(url.slice(BASE.length)) : undefined;
    const isFile = Object.hasOwn(files, path);
    (isFile ? served : refused).push(path ?? url);
    if (!isFile) return response.writeHead(403).end();
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'content-security-policy': "default-src 'self'" }).end(files[path]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    url: `${origin}${BASE}index.html`,
    framed: `${origin}/`,
    served,
    refused,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
