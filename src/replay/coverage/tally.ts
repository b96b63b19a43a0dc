import { programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import { type Game, systemsOf } from '../../define/game.js';
import { type Item, itemsOf, keyOf } from './items.js';
import type { Reach } from './reach.js';

/** The environment variable that names the folder in which test processes leave what they have reached. */
export const COVERAGE_FOLDER = 'STATEDEF_COVERAGE';

/** How much of one character, or of what the game gives them all, was reached. */
export interface Tally {
  readonly kind: 'character' | 'game';
  readonly name: string;
  readonly reached: number;
  readonly total: number;
  /** Rounded down, so that 100 means all. */
  readonly percent: number;
  readonly missed: readonly Item[];
}

function tallyOf(
  kind: Tally['kind'],
  name: string,
  items: readonly Item[],
  isReached: (key: string) => boolean,
): Tally {
  const missed = items.filter((item) => !isReached(keyOf(item)));
  const [total, reached] = [items.length, items.length - missed.length];
  return { kind, name, reached, total, percent: total === 0 ? 100 : Math.floor((100 * reached) / total), missed };
}

/** What the game's modules add to a character, in any system and style. */
function addedBy(game: Game, character: Character): Item[] {
  const own = new Set(itemsOf(programOf(character)).map(keyOf));
  const equipped = systemsOf(game).flatMap((system) =>
    (system.styles ? Object.keys(system.styles) : [undefined]).map((style) => system.inStyle(character, style)),
  );
  return equipped.flatMap((one) => itemsOf(programOf(one))).filter((item) => !own.has(keyOf(item)));
}

/** One for each character. What the game adds has a tally of its own, as one character can show that it works. */
export function talliesOf(characters: readonly Character[], game: Game | undefined, { reached }: Reach): Tally[] {
  const tallies = characters.map((character) =>
    tallyOf(
      'character',
      character.name,
      itemsOf(programOf(character)),
      (key) => reached.get(character.name)?.has(key) === true,
    ),
  );
  const added = new Map(
    characters.flatMap((one) => (game ? addedBy(game, one) : [])).map((item) => [keyOf(item), item]),
  );
  if (!game || added.size === 0) return tallies;
  const isReached = (key: string): boolean => [...reached.values()].some((keys) => keys.has(key));
  return [...tallies, tallyOf('game', game.name, [...added.values()], isReached)];
}
