import { type Command, InvalidArgumentError } from 'commander';
import { lineUpFor, type SideStart, type Situation } from '../analysis/situation.js';
import type { Character } from '../define/definitions.js';
import { Content } from './content.js';
import { STAGE_HELP } from './options.js';
import { InputError, shellWord } from './report.js';
import { chosenGame, type SystemFlags, systemWords, withSystemOptions } from './system.js';

/** The flags that say how each side starts. A value is player 1's, unless it begins with `p2:`. */
export interface StartFlags {
  readonly set?: readonly string[];
  readonly form?: readonly string[];
  readonly style?: readonly string[];
  readonly partner?: readonly string[];
}

/** The flags that every analysis takes. */
export interface SituationFlags extends StartFlags, SystemFlags {
  readonly against?: string;
  readonly stage?: string;
}

const SIDE = /^p([12]):/i;
const ASSIGNMENT = /^(.+)=(-?\d+(?:\.\d+)?)$/;

const collect = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

function collectAssignment(text: string, earlier?: readonly string[]): string[] {
  if (ASSIGNMENT.test(text.replace(SIDE, ''))) return collect(text, earlier);
  throw new InvalidArgumentError("It must be a variable's name and a number, such as power=3 or p2:drive=0.");
}

/** Adds `--set`, `--form`, `--style` and `--partner`. */
export function withStartOptions(command: Command): Command {
  return command
    .option(
      '--set <variable=value>',
      "start with this value in player 1's variable, or with p2: first in player 2's",
      collectAssignment,
    )
    .option('--form <name>', 'the form that player 1 starts in, or with p2: first player 2', collect)
    .option('--style <name>', "the game's style that player 1 plays in, or with p2: first player 2", collect)
    .option('--partner <character>', 'a tag partner for player 1, or with p2: first for player 2', collect);
}

/** Adds the options of a starting situation. `opponent` says what player 2 is there for. */
export function withSituationOptions(command: Command, opponent: string, stage = STAGE_HELP): Command {
  command.option('--against <character>', `${opponent} (default: the same character)`).option('--stage <stage>', stage);
  return withSystemOptions(withStartOptions(command));
}

const valuesOf = (given: readonly string[] = [], player: number): string[] =>
  given.filter((text) => Number(SIDE.exec(text)?.[1] ?? 1) === player).map((text) => text.replace(SIDE, ''));

/** The names of both sides' partners. */
export const partnersOf = ({ partner }: StartFlags): string[] => [1, 2].flatMap((player) => valuesOf(partner, player));

async function sideOf(content: Content, flags: StartFlags, player: number): Promise<SideStart> {
  const assignments = valuesOf(flags.set, player).map((text) => ASSIGNMENT.exec(text) ?? []);
  const [form, style] = (['form', 'style'] as const).map((flag) => {
    const [value, second] = valuesOf(flags[flag], player);
    if (second !== undefined) throw new InputError(`--${flag} is given twice for player ${player}`);
    return value;
  });
  const partners: Character[] = [];
  for (const name of valuesOf(flags.partner, player)) partners.push(await content.character(name));
  const variables = Object.fromEntries(assignments.map(([, name, value]) => [name, Number(value)]));
  return { form, style, partners, ...(assignments.length > 0 && { variables }) };
}

/** Loads no more of the project than a situation needs. */
export const contentFor = (name: string, flags: SituationFlags): Promise<Content> =>
  Content.loadFor([name, flags.against, ...partnersOf(flags)], flags.stage);

/** A character and its situation. Without `--stage`, the stage is left to the analysis. */
export async function situationOf(content: Content, name: string, flags: SituationFlags) {
  const game = chosenGame(content, flags);
  const character = await content.character(name);
  const opponent = await content.character(flags.against ?? name);
  const stage = flags.stage === undefined ? undefined : await content.stage(flags.stage);
  const [p1, p2] = [await sideOf(content, flags, 1), await sideOf(content, flags, 2)];
  const situation = { game, stage, opponent, p1, p2 } satisfies Situation;
  try {
    return { character, situation, lineUp: lineUpFor(character, situation) };
  } catch (error) {
    throw error instanceof RangeError ? new InputError(error.message) : error;
  }
}

/** The `statedef run` that starts in the same situation, for a shell. */
export function runCommand(name: string, flags: SituationFlags, ...more: string[]): string {
  const { against = name, stage, set, form, style, partner } = flags;
  const given = { stage: stage === undefined ? [] : [stage], set, form, style, partner };
  const words = Object.entries(given).flatMap(([flag, values = []]) => values.flatMap((value) => [`--${flag}`, value]));
  return ['statedef', 'run', name, against, ...words, ...systemWords(flags), ...more].map(shellWord).join(' ');
}
