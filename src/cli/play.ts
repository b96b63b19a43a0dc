import type { Command } from 'commander';
import { gameFileOf } from '../files/discover.js';
import { Content } from './content.js';
import { inFile } from './entries.js';
import { addPageOptions, asInputError, type PageFlags } from './lab.js';
import { examples } from './options.js';
import { InputError, printable } from './report.js';

interface Flags extends PageFlags {
  readonly host?: string;
}

const FIRST_PORT = 5170;

/** For the commands that need a game. */
export const NO_GAME = 'there is no game.ts that exports defineGame() here. Make one with: statedef init';

/** Adds `statedef play`. */
export function addPlayCommand(program: Command): void {
  const command = program
    .command('play')
    .description('run your game in the browser, with the lab and online rooms, and reload it on each saved change');
  addPageOptions(command, FIRST_PORT)
    .option(
      '--host <address>',
      'the address to listen on; 0.0.0.0 lets in a phone on your network (default: 127.0.0.1)',
    )
    .addHelpText('after', examples('play', 'play --host 0.0.0.0 --port 8000'))
    .action(run);
}

/** A browser knows neither the file nor the line of an error, so the files are run here too. */
async function problemsHere(): Promise<string[]> {
  if (!gameFileOf(process.cwd())) return [NO_GAME];
  const { gameEntry, inGame } = await Content.load();
  const { error, place, file } = gameEntry ?? {};
  const own = inGame.flatMap((entry) => (entry.error ? inFile(entry.file, entry.error) : []));
  return error ? [...new Set([inFile(place ?? file, error), ...own])] : own;
}

async function diagnose(): Promise<string> {
  const text = (await problemsHere().catch((error: Error) => [error.message])).join('\n\n');
  if (text) console.error(printable(`error: ${text}`));
  return text;
}

async function run({ port, firstPort, host, open = process.stdout.isTTY === true }: Flags): Promise<void> {
  const project = process.cwd();
  if (!gameFileOf(project)) throw new InputError(NO_GAME);
  // Node takes an empty host to mean every address, and an unset shell variable should not publish a server.
  if (host?.trim() === '') throw new InputError('--host is empty');
  const { serveSite } = await import('../site/play/serve.js');
  const options = { project, port, firstPort, host, open, diagnose };
  const { url, networkUrls } = await serveSite(options).catch(asInputError);
  const home = url || networkUrls[0];
  console.log(`The game is at ${home}\nThe lab is at ${home}lab/`);
  if (networkUrls.length > 0)
    console.log(`Other machines can play, and read the project's files, at ${networkUrls.join(' or ')}`);
}
