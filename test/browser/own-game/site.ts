import { expect, onTestFinished } from 'vitest';
import { serveGame } from '../../../src/server/index.js';
import { once } from '../../harness/once.js';
import { sitAt } from '../game-site.js';
import { useSite } from '../use-site.js';
import { buildOwnGames } from './build.js';

/** Serves the games of `games.ts` to a suite. Their page has a strict Content-Security-Policy. */
export function useOwnGames() {
  const folder = () => once('own-games', buildOwnGames);
  const { open, url } = useSite(async () => serveGame({ folder: await folder(), port: 0 }));
  const urlOf = (game) => `${url()}?game=${game}`;

  return {
    folder,
    open,
    urlOf,
    /** A player at one of the games. The test fails if the page logs an error that the test has not taken. */
    async sit(game, options = {}) {
      const player = await sitAt(await open(options), urlOf(game));
      onTestFinished(() => expect(player.errors).toEqual([]));
      return player;
    },
  };
}
