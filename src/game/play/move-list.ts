import { Base, type Button, type Character, type Game, graphOf, Input, type Module } from 'statedef';
import type { Plan } from './plan.js';
import { formsOf } from './variants.js';

/** One line of a move list. */
export interface ListedMove {
  readonly name: string;
  /** In arrows and the game's buttons, for a fighter who faces right. */
  readonly input: string;
  /** A `system` move is one that a module gives a hint about, such as a burst. */
  readonly kind: 'move' | 'followUp' | 'super' | 'system';
}

const ARROWS = ' ↙↓↘←·→↖↑↗';
const ORDER = { move: 0, followUp: 0, super: 1, system: 2 };
const PARTS = /^(?:\[(\d)\])?(\d*)\+?(.*)$/;
const ANY: Readonly<Record<string, number>> = {
  P: Input.LP | Input.MP | Input.HP,
  K: Input.LK | Input.MK | Input.HK,
};

/** `[4]6P` becomes `hold ←, → + P`. */
export function spell(notation: string): string {
  const [, charge, steps, pressed] = PARTS.exec(notation) ?? [];
  const motion = /^(360|720)$/.test(steps) ? steps : [...steps].map((step) => ARROWS[Number(step)]).join(' ');
  const stick = [charge && `hold ${ARROWS[Number(charge)]},`, motion].filter(Boolean).join(' ');
  const buttons = pressed
    .replace(/^\[(\d)\]$/, (_, held) => `hold ${ARROWS[Number(held)]}`)
    .replace(/^\](.+)\[$/, 'release $1')
    .replace(/^\[(.+)\]$/, 'hold $1');
  return [stick, buttons].filter(Boolean).join(' + ');
}

/** Whether the game leaves its buttons their usual names. */
export const hasUsualButtons = ({ options }: Game): boolean => options.buttons === undefined;

/** A move that is on several buttons with one motion is one line. */
function merge(inputs: readonly string[]): string {
  const pressedOf = (input: string): string => PARTS.exec(input)?.[3] ?? '';
  const stick = inputs[0].slice(0, inputs[0].length - pressedOf(inputs[0]).length);
  const alike = inputs.filter((input) => input === stick + pressedOf(input) && /^[^[\]+]+$/.test(pressedOf(input)));
  if (!alike.includes(inputs[0])) return inputs[0];
  const buttons = alike.map(pressedOf);
  const strengths = /^H([PK]),L\1,M\1$/.exec(String(buttons.toSorted()));
  return stick + (strengths?.[1] ?? buttons.join('/'));
}

/** A hint may be written with the usual names. */
function inNamesOf(buttons: readonly Button[], notation: string): string {
  return notation.replace(/[A-Za-z]+\d?/g, (word) => {
    if (buttons.some(({ name }) => name === word)) return word;
    const mask = ANY[word] ?? Input[word as keyof typeof Input] ?? 0;
    const names = buttons.filter(({ bit }) => bit & mask).map(({ name }) => name);
    return names.join('/') || word;
  });
}

/** The game's modules, with those of a style in place of their namesakes. */
function sharedModulesOf({ modules, styles = {} }: Game, style: string | undefined): Module[] {
  const added = styles[style ?? Object.keys(styles)[0]]?.modules ?? [];
  return [...modules.filter(({ name }) => !added.some((one) => one.name === name)), ...added];
}

function systemMovesOf(game: Game, shared: readonly Module[], { options }: Character): ListedMove[] {
  const { modules: own = [], withoutModules = [] } = options;
  const isKept = ({ name }: Module): boolean => !withoutModules.includes(name) && !own.some((one) => one.name === name);
  const hints = [...shared.filter(isKept), ...own].flatMap((module) => module.hints ?? []);
  return hints
    .filter(({ name }, i) => hints.findIndex((other) => other.name === name) === i)
    .map(({ name, input }) => ({
      name,
      input: spell(hasUsualButtons(game) ? input : inNamesOf(game.buttons, input)),
      kind: 'system',
    }));
}

/** A character's specials, follow-ups, supers and chords, read from its graph of states. Plain normals are left out. */
export function moveListOf(game: Game, character: Character, style?: string): ListedMove[] {
  const { states, transitions } = graphOf(game.inStyle(character, style));
  const shared = sharedModulesOf(game, style);
  const listed = new Set<number>();

  function movesFrom(origins: readonly number[], isFollowUp: boolean): ListedMove[] {
    const commands = transitions.filter(({ from, kind }) => kind === 'command' && origins.includes(from));
    const ids = [...new Set(commands.map(({ to }) => to))].sort((a, b) => a - b);
    return ids.flatMap((id) => {
      const { name, tags, type, module } = states.find((state) => state.id === id) ?? states[0];
      const inputs = [...new Set(commands.filter(({ to }) => to === id).map(({ label }) => label))];
      const isSuper = tags.includes('super');
      const isNotable = isSuper || tags.includes('special') || (type === 'attack' && /^[[\d]|\+/.test(inputs[0]));
      const isShared = shared.some((one) => one.name === module && one.hints?.length);
      if (listed.has(id) || isShared || !(isNotable || (isFollowUp && type === 'attack'))) return [];
      listed.add(id);
      const kind = isSuper ? 'super' : isFollowUp ? 'followUp' : 'move';
      return [{ name, input: spell(merge(inputs)), kind } as const, ...movesFrom([id], true)];
    });
  }

  const own = movesFrom([Base.idle, Base.jump], false);
  const moves = [
    ...own,
    ...systemMovesOf(game, shared, character).filter(({ name }) => !own.some((move) => move.name === name)),
  ];
  return moves.sort((a, b) => ORDER[a.kind] - ORDER[b.kind]);
}

/** The moves of one fighter, or of one of its forms. */
export interface MoveSheet {
  readonly title: string;
  readonly character: Character;
  readonly moves: readonly ListedMove[];
}

/** A sheet for each fighter of a match, in its style, and one more for each of its forms that has other moves. */
export function moveSheetsOf({ game, teams }: Plan): MoveSheet[] {
  const sheets = teams.flat().flatMap((pick) => {
    const own = formsOf(game, pick).map(({ form, character }) => {
      const details = [character.name === pick.character.name ? form : undefined, pick.style].filter(Boolean);
      const title = details.length > 0 ? `${character.name} (${details.join(', ')})` : character.name;
      return { title, character, moves: moveListOf(game, character, pick.style) };
    });
    const textOf = ({ moves }: MoveSheet): string => JSON.stringify(moves);
    return own.filter((sheet, i) => own.findIndex((other) => textOf(other) === textOf(sheet)) === i);
  });
  return sheets.filter(({ title }, i) => sheets.findIndex((other) => other.title === title) === i);
}
