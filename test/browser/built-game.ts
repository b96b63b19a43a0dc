import { expect, onTestFinished } from 'vitest';
import { serveSite, sitAt, VIEWPORT } from './game-site.js';
import { useSite } from './use-site.js';

/** From the title: versus, with player 2 on the right, for one round with no time limit for a slow machine to run into. */
export const TWO_PLAYERS = 'KeyD Enter KeyS KeyS KeyS KeyA KeyA KeyS KeyA KeyS KeyD KeyS Enter';

/** Serves the bundled game to a suite. A test fails if its page logs an error. */
export function useBuiltGame() {
  const { open, url } = useSite(serveSite);

  async function sit(prepare?, viewport = VIEWPORT) {
    const context = await open({ viewport });
    if (prepare) await context.addInitScript(prepare);
    const player = await sitAt(context, url());
    onTestFinished(async () => {
      await context.close();
      expect(player.errors).toEqual([]);
    });
    return player;
  }

  return { sit, url };
}

export async function startDuel(player) {
  await player.tap(`${TWO_PLAYERS} KeyR KeyI`);
  await player.reach('stage');
  await player.tap('Enter');
  await player.fighting();
}
