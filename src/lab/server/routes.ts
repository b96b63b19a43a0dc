import { randomUUID, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { posix } from 'node:path';
import { json } from 'node:stream/consumers';
import type { ViteDevServer } from 'vite';
import { EDITS_FILE } from '../../edits/format.js';
import { messageOf } from '../content/content.js';
import { SAVE_ROUTE, type SaveRequest, type SaveResult, TOKEN_NAME } from '../content/saving.js';
import type { EditsFiles } from './edits-files.js';
import { isLocal, isOwnOrigin } from './guard.js';

export const BOOT = '/@statedef-lab';
const LARGEST_REQUEST = 8 * 2 ** 20;

const pageWith = (token: string): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="${TOKEN_NAME}" content="${token}">
<title>statedef lab</title><link rel="icon" href="data:,">
</head>
<body style="background:#14161d"><script type="module" src="${BOOT}"></script></body>
</html>`;

/** In another site's frame, clicks could be steered onto the editor. */
const PAGE_HEADERS = {
  'content-type': 'text/html',
  'cache-control': 'no-store',
  'content-security-policy': "frame-ancestors 'self'",
};

type Answer = readonly [status: number, result: SaveResult];

function refusalOf(request: IncomingMessage, token: string): Answer | undefined {
  const sent = Buffer.from(String(request.headers[TOKEN_NAME]));
  if (request.method !== 'POST') return [405, { error: 'edits are saved with POST' }];
  if (!isLocal(request)) return [403, { error: 'the lab saves only for a page opened at localhost, on its machine' }];
  if (!isOwnOrigin(request)) return [403, { error: 'the lab saves only for its own page' }];
  if (sent.length !== token.length || !timingSafeEqual(sent, Buffer.from(token)))
    return [403, { error: 'this page is not from the lab that is running now; load it again' }];
  if (!(Number(request.headers['content-length']) <= LARGEST_REQUEST))
    return [413, { error: `a request must state its length, which is at most ${LARGEST_REQUEST / 2 ** 20} MB` }];
  return undefined;
}

/** Serves the lab's page at `path`, and beside it the route that saves edits. `onSave` gets each file written. */
export function addRoutes(
  server: ViteDevServer,
  path: string,
  files: EditsFiles,
  onSave: (file: string) => void,
): void {
  const page = posix.join(server.config.base, path);
  const token = randomUUID();

  async function save(request: IncomingMessage): Promise<Answer> {
    const refusal = refusalOf(request, token);
    if (refusal) return refusal;
    const wish = (await json(request)) as SaveRequest;
    const file = files.pathOf(wish?.file);
    if (!file) return [403, { error: `the lab writes only files named ${EDITS_FILE}, in the project's own folders` }];
    const result = files.save(file, wish);
    if (result.found !== undefined) return [409, result];
    onSave(file);
    return [200, result];
  }

  server.middlewares.use((request, response, next) => {
    const url = (request.originalUrl ?? '').split('?')[0];
    if (url === page || url === `${page}index.html`) {
      server
        .transformIndexHtml(`${path}index.html`, pageWith(token))
        .then((html) => response.writeHead(200, PAGE_HEADERS).end(html), next);
    } else if (url === page + SAVE_ROUTE) {
      save(request)
        .catch((error): Answer => [400, { error: messageOf(error) }])
        .then(([status, result]) =>
          response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(result)),
        );
    } else next();
  });
}
