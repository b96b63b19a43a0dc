import { programOf, publish } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import type { Game } from '../../define/game.js';
import { Place } from '../../define/problems.js';
import { didYouMean } from '../../define/suggest.js';
import { buttonName, buttonsFrom, USUAL_BUTTONS } from '../../input/buttons.js';
import { compileFighter } from '../character.js';
import { checkOwnModules, checkThrowBreaks } from './clashes.js';

/** What each equipped character was made from. */
const originals = new WeakMap<Character, Character>();

function checkButtons({ options }: Character, game: Game, place: Place): void {
  for (const { name, bit } of options.buttons ? buttonsFrom(options.buttons) : []) {
    const inGame = game.buttons.find((button) => button.name.toUpperCase() === name.toUpperCase());
    if (!inGame || inGame.bit === bit) continue;
    const [here, there] = [bit, inGame.bit].map((slot) => buttonName(slot, USUAL_BUTTONS));
    place.at('buttons').error(`"${name}" is the slot ${here} here, but ${there} in the game`);
  }
}

/** A character may be in other games too, so only a near miss is suspect. */
function checkWithout({ options }: Character, game: Game, place: Place): void {
  const names = game.modules.map(({ name }) => name);
  for (const name of options.withoutModules ?? []) {
    const hint = names.includes(name) ? '' : didYouMean(name, names);
    if (hint) place.at('withoutModules').warn(`the game has no module "${name}".${hint}`);
  }
}

/** Compiles a character again, with the game's modules between the base module and its own. */
export function equip(game: Game, given: Character): Character {
  const character = originals.get(given) ?? given;
  // Refuses what this copy of the package has not made.
  programOf(character);
  const timings = Object.values(game.timings ?? {}).filter((ticks) => ticks !== undefined);
  if (game.modules.length + timings.length === 0 && game.buttons === USUAL_BUTTONS) return character;

  const { options, name } = character;
  const own = options.modules ?? [];
  const dropped = [...own.map((module) => module.name), ...(options.withoutModules ?? [])];
  const shared = game.modules.filter((module) => !dropped.includes(module.name));
  const place = new Place({ character: name });
  checkButtons(character, game, place);
  checkWithout(character, game, place);
  checkOwnModules(character, shared, game, place);
  place.throwIfInvalid();

  const { program, warnings } = compileFighter(options, [...shared, ...own], game);
  checkThrowBreaks(program, game, place);
  const all = Object.freeze([...warnings, ...place.problems]);
  const result = publish<Character>({ kind: 'fighter', name, warnings: all, options }, program);
  originals.set(result, character);
  return result;
}
