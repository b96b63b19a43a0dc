import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { DefinitionError } from '../define/problems.js';
import { FileError } from '../files/disk.js';
import { ReplayError, ScriptError } from '../replay/index.js';
import { ImportError } from '../sheets/notes.js';
import { StateError } from '../sim/machine/state-error.js';
import { BAD_INPUT, CHECK_FAILED, InputError, printable } from './report.js';

const CLOSING_HELP = `
Start a game in an empty folder with: statedef init

The game is defined in game.ts. Characters and stages are found in characters/*/index.ts and stages/*/index.ts.
The bundled rook, vesper, dojo and harbor are always there too.

Exit codes: 0 fine, 1 a check failed, 2 bad usage or unreadable input.`;

const INPUT_ERRORS = [InputError, FileError, ScriptError, ReplayError, ImportError, DefinitionError];

/** The package's own manifest. */
export function manifest(): { readonly version: string; readonly peerDependencies: Record<string, string> } {
  return createRequire(import.meta.url)('statedef/package.json');
}

/** The `statedef` command, without its subcommands. They inherit its settings. */
export function createProgram(): Command {
  return new Command('statedef')
    .description('Make, test, measure and publish a fighting game.')
    .version(manifest().version)
    .addHelpText('after', CLOSING_HELP)
    .showHelpAfterError('(add --help for usage)')
    .exitOverride();
}

/** Undefined for a fault of the command itself, which deserves its stack trace. */
function exitCodeOf(error: unknown): number | undefined {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof StateError) return CHECK_FAILED;
  return INPUT_ERRORS.some((kind) => error instanceof kind) ? BAD_INPUT : undefined;
}

/** Runs the command line, and sets the exit code. */
export async function runProgram(program: Command, args: readonly string[]): Promise<void> {
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    const code = exitCodeOf(error);
    if (code === undefined) throw error;
    process.exitCode = code;
    if (code === 0) return;
    const message = (error as Error).message.replace(/^error: /, '');
    if (args.includes('--json')) console.log(JSON.stringify({ error: message }, null, 2));
    if (!(error instanceof CommanderError)) console.error(printable(`error: ${message}`));
  }
}
