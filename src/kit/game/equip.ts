import type { Compiled } from '../../define/compile/compile.js';
import { characterOf, inForm } from '../../define/compile/forms.js';
import { programOf } from '../../define/compile/program.js';
import type { Character, CharacterOptions } from '../../define/definitions.js';
import { type Game, type Style, unknownStyle } from '../../define/game.js';
import { Place } from '../../define/problems.js';
import { didYouMean } from '../../define/suggest.js';
import { buttonName, buttonsFrom, USUAL_BUTTONS } from '../../input/buttons.js';
import { compileFighter } from '../character.js';
import { buildCharacter } from '../forms.js';
import { checkOwnModules, checkThrowBreaks } from './clashes.js';

/** What each equipped character was made from. */
const originals = new WeakMap<Character, Character>();

function checkButtons(options: CharacterOptions, game: Game, place: Place): void {
  for (const { name, bit } of options.buttons ? buttonsFrom(options.buttons) : []) {
    const inGame = game.buttons.find((button) => button.name.toUpperCase() === name.toUpperCase());
    if (!inGame || inGame.bit === bit) continue;
    const [here, there] = [bit, inGame.bit].map((slot) => buttonName(slot, USUAL_BUTTONS));
    place.at('buttons').error(`"${name}" is the slot ${here} here, but ${there} in the game`);
  }
}

/** A character may be in other games too, so only a near miss is suspect. */
function checkWithout(options: CharacterOptions, game: Game, place: Place): void {
  const names = game.modules.map(({ name }) => name);
  for (const name of options.withoutModules ?? []) {
    const hint = names.includes(name) ? '' : didYouMean(name, names);
    if (hint) place.at('withoutModules').warn(`the game has no module "${name}".${hint}`);
  }
}

/** The game as those play it who have picked one of its styles. */
export function styled(game: Game, { modules = [], timings = {} }: Style = {}): Game {
  const kept = game.modules.filter(({ name }) => !modules.some((module) => module.name === name));
  const given = Object.entries(timings).filter(([, ticks]) => ticks !== undefined);
  return { ...game, modules: [...kept, ...modules], timings: { ...game.timings, ...Object.fromEntries(given) } };
}

function withStyle(options: CharacterOptions, { maxMeter, withoutBaseCommands }: Style = {}): CharacterOptions {
  return {
    ...options,
    ...(maxMeter !== undefined && { maxMeter }),
    ...(withoutBaseCommands && {
      withoutBaseCommands: [...(options.withoutBaseCommands ?? []), ...withoutBaseCommands],
    }),
  };
}

/** Compiles one form, with the game's modules between the base module and its own. */
function compileIn(game: Game, options: CharacterOptions, style: string | undefined): Compiled {
  const own = options.modules ?? [];
  const dropped = [...own.map((module) => module.name), ...(options.withoutModules ?? [])];
  const shared = game.modules.filter((module) => !dropped.includes(module.name));
  const place = new Place({ character: options.name });
  checkButtons(options, game, place);
  checkWithout(options, game, place);
  checkOwnModules(options, shared, game, place);
  place.throwIfInvalid();

  const { program, warnings } = compileFighter(options, [...shared, ...own], game, style);
  checkThrowBreaks(program, game, place);
  return { program, warnings: [...warnings, ...place.problems] };
}

function compileAgain(main: Game, character: Character, name: string | undefined): Character {
  const style = name === undefined ? undefined : main.styles?.[name];
  const game = styled(main, style);
  const isPlain =
    game.modules.length + Object.values(game.timings ?? {}).filter((ticks) => ticks !== undefined).length === 0;
  if (isPlain && !style && game.buttons === USUAL_BUTTONS) return character;
  const result = buildCharacter(character.options, (options) => compileIn(game, withStyle(options, style), name));
  originals.set(result, character);
  return result;
}

/** What each game has equipped, by the original and by the style. */
const equipped = new WeakMap<Game, WeakMap<Character, Map<string | undefined, Character>>>();

/** A character as it plays in a game and one of its styles, in the form that it is given in. */
export function equip(game: Game, given: Character, wanted: string | undefined): Character {
  // Refuses what this copy of the package has not made.
  const { forms, form, style: own } = programOf(given);
  const names = Object.keys(game.styles ?? {});
  if (wanted !== undefined && !names.includes(wanted)) throw new RangeError(unknownStyle(game, wanted));
  const style = wanted ?? names.find((name) => name === own) ?? names.at(0);

  const first = characterOf(forms[0]);
  const character = originals.get(first) ?? first;
  const byCharacter = equipped.get(game) ?? new WeakMap<Character, Map<string | undefined, Character>>();
  const byStyle = byCharacter.get(character) ?? new Map<string | undefined, Character>();
  const result = byStyle.get(style) ?? compileAgain(game, character, style);
  equipped.set(game, byCharacter.set(character, byStyle.set(style, result)));
  return inForm(result, form.name);
}
