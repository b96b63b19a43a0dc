import type { Command } from 'commander';
import { REPLAY_LIMITS } from '../replay/index.js';
import { messageOf } from './entries.js';
import { examples, wholeNumber } from './options.js';
import { count, InputError, printable } from './report.js';

/** The flags of a command that serves a page. */
export interface PageFlags {
  readonly port?: number;
  readonly firstPort: number;
  readonly open?: boolean;
}

/** Adds the options of {@link PageFlags}. */
export function addPageOptions(command: Command, firstPort: number): Command {
  return command
    .option('--port <number>', 'exactly this port; 0 takes any free one', wholeNumber(0, 65_535))
    .option(
      '--first-port <number>',
      'without --port, take the first free one from here',
      wholeNumber(1, 65_535),
      firstPort,
    )
    .option('--open', 'open a browser (default: when run in a terminal)')
    .option('--no-open', 'only print the address');
}

/** Vite fails for the user's reasons, such as a port that is in use, so its errors are shown without a stack. */
export function asInputError(error: unknown): never {
  throw new InputError(messageOf(error), { cause: error });
}

/** Adds `statedef lab`. */
export function addLabCommand(program: Command): void {
  const command = program
    .command('lab')
    .description('play your characters in the browser, and see each saved change at the same moment')
    .argument('[replay]', "a replay file, or a link from a game's replay screen, to open")
    .option('--tick <number>', 'pause the replay on this tick', wholeNumber(0, REPLAY_LIMITS.ticks));
  addPageOptions(command, 5180)
    .addHelpText('after', examples('lab', 'lab --port 8000 --no-open', 'lab combo.replay --tick 212'))
    .action(run);
}

async function run(replay: string | undefined, flags: PageFlags & { readonly tick?: number }): Promise<void> {
  const { port, firstPort, open = process.stdout.isTTY === true, tick } = flags;
  if (replay === undefined && tick !== undefined)
    throw new InputError('--tick needs a replay, as in: statedef lab combo.replay --tick 212');
  const { fragment = '', plugins = [] } =
    replay === undefined ? {} : await (await import('./lab-replay.js')).labOpening(replay, tick);
  const { serveLab } = await import('../lab/server/serve-lab.js');
  const { url, files } = await serveLab({
    project: process.cwd(),
    port,
    firstPort,
    open: open && (fragment || true),
    plugins,
  }).catch(asInputError);
  console.log(`The lab is at ${url}${fragment}`);
  console.log(
    files.length > 0
      ? printable(`Watching ${count(files.length, 'definition')}: ${files.join(', ')}`)
      : 'This folder has no characters/*/index.ts yet, so the lab shows the bundled roster. Make one with: statedef new NAME',
  );
}
