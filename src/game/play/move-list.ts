import { Base, type Button, type Character, type Game, graphOf, Input, type Module } from 'statedef';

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

function systemMovesOf(game: Game, { options }: Character): ListedMove[] {
  const { modules: own = [], withoutModules = [] } = options;
  const isKept = ({ name }: Module): boolean => !withoutModules.includes(name) && !own.some((one) => one.name === name);
  const hints = [...game.modules.filter(isKept), ...own].flatMap((module) => module.hints ?? []);
  return hints
    .filter(({ name }, i) => hints.findIndex((other) => other.name === name) === i)
    .map(({ name, input }) => ({
      name,
      input: spell(hasUsualButtons(game) ? input : inNamesOf(game.buttons, input)),
      kind: 'system',
    }));
}

/** A character's specials, follow-ups, supers and chords, read from its graph of states. Plain normals are left out. */
export function moveListOf(game: Game, character: Character): ListedMove[] {
  const { states, transitions } = graphOf(game.equip(character));
  const listed = new Set<number>();

  function movesFrom(origins: readonly number[], isFollowUp: boolean): ListedMove[] {
    const commands = transitions.filter(({ from, kind }) => kind === 'command' && origins.includes(from));
    const ids = [...new Set(commands.map(({ to }) => to))].sort((a, b) => a - b);
    return ids.flatMap((id) => {
      const { name, tags, type, module } = states.find((state) => state.id === id) ?? states[0];
      const inputs = [...new Set(commands.filter(({ to }) => to === id).map(({ label }) => label))];
      const isSuper = tags.includes('super');
      const isNotable = isSuper || tags.includes('special') || (type === 'attack' && /^[[\d]|\+/.test(inputs[0]));
      const isShared = game.modules.some((shared) => shared.name === module && shared.hints?.length);
      if (listed.has(id) || isShared || !(isNotable || (isFollowUp && type === 'attack'))) return [];
      listed.add(id);
      const kind = isSuper ? 'super' : isFollowUp ? 'followUp' : 'move';
      return [{ name, input: spell(merge(inputs)), kind } as const, ...movesFrom([id], true)];
    });
  }

  const moves = [...movesFrom([Base.idle, Base.jump], false), ...systemMovesOf(game, character)];
  return moves.sort((a, b) => ORDER[a.kind] - ORDER[b.kind]);
}
