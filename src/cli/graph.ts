import type { Command } from 'commander';
import { toMermaid, viewOfGraph } from '../analysis/index.js';
import { graphOf } from '../define/graph.js';
import { Content } from './content.js';
import { CHARACTER_HELP, examples, JSON_HELP } from './options.js';
import { InputError, print } from './report.js';
import { chosenGame, type SystemFlags, withSystemOptions } from './system.js';

interface Flags extends SystemFlags {
  readonly base?: boolean;
  readonly module?: string[];
  readonly json?: boolean;
}

/** Adds `statedef graph`. */
export function addGraphCommand(program: Command): void {
  withSystemOptions(program.command('graph'))
    .description("print a character's states and transitions as a Mermaid flowchart")
    .argument('<character>', CHARACTER_HELP)
    .option('--module <names...>', "show only these modules' states, and their neighbours")
    .option('--base', "show the base module's states, in place of one node for the ground and one for the air")
    .option('--json', JSON_HELP)
    .addHelpText('after', examples('graph rook > rook.mmd', 'graph rook --module siege'))
    .action(run);
}

async function run(name: string, flags: Flags): Promise<void> {
  const { base, module: modules, json } = flags;
  const content = await Content.loadFor([name]);
  const own = await content.character(name);
  const character = chosenGame(content, flags)?.equip(own) ?? own;
  const known = new Set(graphOf(character).states.map((state) => state.module));
  const unknown = modules?.find((module) => !known.has(module));
  if (unknown !== undefined) {
    throw new InputError(`${character.name} has no module "${unknown}". There are: ${[...known].join(', ')}.`);
  }
  const view = viewOfGraph(character, { base: base || json || modules?.includes('base'), modules });
  print(json, { character: character.name, ...view }, () => [toMermaid(view)]);
}
