import type { Command } from 'commander';

type AddCommand = (program: Command) => void;

/** The help lists the subcommands in this order. */
const COMMANDS = new Map<string, () => Promise<AddCommand>>([
  ['init', async () => (await import('./init.js')).addInitCommand],
  ['new', async () => (await import('./new.js')).addNewCommand],
  ['import', async () => (await import('./import.js')).addImportCommand],
  ['play', async () => (await import('./play.js')).addPlayCommand],
  ['lab', async () => (await import('./lab.js')).addLabCommand],
  ['check', async () => (await import('./check.js')).addCheckCommand],
  ['run', async () => (await import('./run.js')).addRunCommand],
  ['verify', async () => (await import('./verify.js')).addVerifyCommand],
  ['coverage', async () => (await import('./coverage.js')).addCoverageCommand],
  ['frames', async () => (await import('./frames.js')).addFramesCommand],
  ['graph', async () => (await import('./graph.js')).addGraphCommand],
  ['combos', async () => (await import('./combos.js')).addCombosCommand],
  ['answers', async () => (await import('./answers.js')).addAnswersCommand],
  ['fuzz', async () => (await import('./fuzz.js')).addFuzzCommand],
  ['build', async () => (await import('./build.js')).addBuildCommand],
  ['serve', async () => (await import('./serve.js')).addServeCommand],
]);

/** Adds the subcommand that the arguments begin with, so that it loads no other's libraries, or else all of them. */
export async function addCommands(program: Command, [first]: readonly string[] = []): Promise<void> {
  const named = COMMANDS.get(first);
  const loaders = named ? [named] : [...COMMANDS.values()];
  for (const add of await Promise.all(loaders.map((load) => load()))) add(program);
}
