import type { Command } from 'commander';
import { type Game, systemsOf } from '../define/game.js';
import { didYouMean } from '../define/suggest.js';
import type { Content } from './content.js';
import { InputError } from './report.js';

/** The flags that choose which rules a command measures by. */
export interface SystemFlags {
  readonly system?: string;
  readonly without?: readonly string[];
}

/** Adds `--system` and `--without` to a command. */
export function withSystemOptions(command: Command): Command {
  return command
    .option('--system <name>', "one of the game's further systems (default: the game itself)")
    .option('--without <modules>', "leave out these modules of the game's, such as burst,airTech", (text) =>
      text.split(',').map((name) => name.trim()),
    );
}

function pick<Item extends { readonly name: string }>(items: readonly Item[], what: string, name: string): Item {
  const found = items.find((item) => item.name.toLowerCase() === name.toLowerCase());
  if (found) return found;
  const known = items.map((item) => item.name);
  const choices = known.length > 0 ? `There are: ${known.join(', ')}.` : 'It has none.';
  throw new InputError(`the game has no ${what} "${name}".${didYouMean(name, known)} ${choices}`);
}

/** The project's game as the flags choose it. Undefined without a game.ts. */
export function chosenGame({ game }: Content, { system, without }: SystemFlags): Game | undefined {
  if (system === undefined && !without) return game;
  if (!game) throw new InputError(`--${without ? 'without' : 'system'} needs a game.ts in this folder`);
  const chosen = system === undefined ? game : pick(systemsOf(game), 'system', system);
  const dropped = without?.map((name) => pick(chosen.modules, 'module', name));
  return dropped ? chosen.with({ modules: chosen.modules.filter((module) => !dropped.includes(module)) }) : chosen;
}

/** The same flags again, for a command that is printed to be pasted. */
export function systemWords({ system, without }: SystemFlags): string[] {
  return [...(system === undefined ? [] : ['--system', system]), ...(without ? ['--without', without.join()] : [])];
}
