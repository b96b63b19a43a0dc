import type { Plugin } from 'vite';
import { readText } from '../../files/disk.js';
import { REPLAY_LIMITS } from '../../replay/file/replay.js';
import { messageOf } from '../content/content.js';
import { OPENED_ROUTE } from '../content/opening.js';

/** Serves one replay file to the lab's page. It is read for each request, so a page load shows an update of it. */
export function openedReplayPlugin(file: string): Plugin {
  return {
    name: 'statedef:opened-replay',
    configureServer({ middlewares, config }) {
      middlewares.use((request, response, next) => {
        if (request.originalUrl !== config.base + OPENED_ROUTE) return next();
        const headers = { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' };
        try {
          const text = readText(file, REPLAY_LIMITS.bytes);
          response.writeHead(200, headers).end(text);
        } catch (error) {
          response.writeHead(410, headers).end(messageOf(error));
        }
      });
    },
  };
}
