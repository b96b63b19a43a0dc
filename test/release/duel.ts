import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { HERO, hero } from '../cli/rig.js';
import { once, scratchFolder } from '../harness/once.js';
import { beep } from '../site/knight.js';

const ROOT = resolve(import.meta.dirname, '../..');

/** Node's arguments for the `statedef` command. */
export const STATEDEF = [
  join(ROOT, 'node_modules/tsx/dist/cli.mjs'),
  '--tsconfig',
  join(ROOT, 'tsconfig.json'),
  join(ROOT, 'src/cli/main.ts'),
];

/** A game of one fighter, whose jab decides a round. Each edition has another jab, and another file for its sound. */
const filesOf = (edition) => ({
  'game.ts': `import { defineGame } from 'statedef';
    export default defineGame({ title: 'Duel', online: true, sounds: { hit: new URL('./hit.wav', import.meta.url).href } });`,
  'hit.wav': beep(0.05 * edition),
  [HERO]: hero({ attack: `damage: ${5000 + edition}` }),
});

/** Builds an edition once in a run, with `statedef build`. Gives a copy that the test may change. */
export async function buildDuel(edition = 1) {
  const built = await once(`duel-${edition}`, async (project) => {
    for (const [name, content] of Object.entries(filesOf(edition))) {
      mkdirSync(dirname(join(project, name)), { recursive: true });
      writeFileSync(join(project, name), content);
    }
    await promisify(execFile)(process.execPath, [...STATEDEF, 'build', '--no-training'], { cwd: project });
    return join(project, 'dist');
  });
  const folder = scratchFolder('duel');
  cpSync(built, folder, { recursive: true });
  return folder;
}

/** The host walks up and jabs until the match is over. */
export async function winAsHost(host, guest) {
  await Promise.all([host.fighting(), guest.fighting()]);
  await host.page.keyboard.down('KeyD');
  while (
    await host.page.evaluate(
      () => game.flow.name === 'onlineFight' && game.services.display.match.round.phase === 'fight',
    )
  ) {
    await host.page.keyboard.press('KeyR');
    await host.wait(45);
  }
  await host.page.keyboard.up('KeyD');
}
