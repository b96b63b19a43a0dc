import type { Command } from 'commander';
import { examples, wholeNumber } from './options.js';
import { count, InputError, printable } from './report.js';

interface Flags {
  readonly port?: number;
  readonly open?: boolean;
}

/** Adds `statedef lab`. */
export function addLabCommand(program: Command): void {
  program
    .command('lab')
    .description('play your characters in the browser, and see each saved change at the same moment')
    .option(
      '--port <number>',
      'the port; 0 takes any free one (default: the first free from 5180)',
      wholeNumber(0, 65_535),
    )
    .option('--open', 'open a browser (default: when run in a terminal)')
    .option('--no-open', 'only print the address')
    .addHelpText('after', examples('lab', 'lab --port 8000 --no-open'))
    .action(run);
}

async function run({ port, open = process.stdout.isTTY === true }: Flags): Promise<void> {
  const { serveLab } = await import('../lab/server/serve-lab.js');
  const { url, files } = await serveLab({ project: process.cwd(), port, open }).catch((error: Error) => {
    throw new InputError(error.message, { cause: error });
  });
  console.log(`The lab is at ${url}`);
  console.log(
    files.length > 0
      ? printable(`Watching ${count(files.length, 'definition')}: ${files.join(', ')}`)
      : 'This folder has no characters/*/index.ts yet, so the lab shows the bundled roster. Make one with: statedef new NAME',
  );
}
