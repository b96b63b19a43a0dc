import type { Choice, Room } from 'statedef/net';
import { apartFrom, bestOfChoices, type FighterPick, outfitsOf, type Plan, soloPlan } from './plan.js';
import type { System } from './systems.js';
import { VARIANTS, variantsOf } from './variants.js';

/** A choice holds strings of at most this length. */
const LONGEST = 100;

const sent = (name = ''): string => name.slice(0, LONGEST);

/** The side that this person fights on. A spectator has none. */
export const sideOf = ({ role }: Room): 0 | 1 | undefined =>
  (({ host: 0, guest: 1, spectator: undefined }) as const)[role];

/** What this side tells the other. Only the host's system, stage and rounds count. */
export function choiceOf({ game, teams: [[{ character, outfit, form, style }]], stage, bestOf }: Plan): Choice {
  return {
    system: sent(game.name),
    character: sent(character.name),
    outfit: sent(outfit),
    ...(form !== undefined && { form: sent(form) }),
    ...(style !== undefined && { style: sent(style) }),
    stage: sent(stage.name),
    bestOf: String(bestOf),
  };
}

function lookUp<Item>(what: string, items: readonly Item[], nameOf: (item: Item) => string, name?: string): Item {
  const index = items.findIndex((item) => sent(nameOf(item)) === name);
  if (index < 0) throw new Error(`this game has no ${what} "${name}"`);
  return items[index];
}

function pickIn(game: System, choice: Choice): FighterPick {
  const character = lookUp('character', game.characters, ({ name }) => name, choice.character);
  const outfit = lookUp('outfit', outfitsOf(character), (name) => name ?? '', choice.outfit);
  // Only what the select screen offers, so that nobody starts in a form that must be earned.
  const variants = VARIANTS.filter((variant) => choice[variant] !== undefined).map((variant) => [
    variant,
    lookUp(variant, variantsOf(game, character, variant), (name) => name ?? '', choice[variant]),
  ]);
  return { character, outfit, ...Object.fromEntries(variants) };
}

/** The plan of the host's choice and, once known, the guest's. A choice is a stranger's word, so all is looked up. */
export function planOfChoices(systems: readonly System[], host: Choice, guest?: Choice): Plan {
  const game = host.system === undefined ? systems[0] : lookUp('system', systems, ({ name }) => name, host.system);
  const first = pickIn(game, host);
  return {
    ...soloPlan(game, 'online'),
    teams: guest ? [[first], [apartFrom([first], pickIn(game, guest))]] : [[first]],
    stage: lookUp('stage', game.stages, ({ name }) => name, host.stage),
    bestOf: lookUp('best of', bestOfChoices(game.rules), String, host.bestOf),
  };
}

/** What the select screen starts with: the last choice, if this system has all of it. */
export function planToPick(game: System, last?: Choice): Plan {
  try {
    return last ? planOfChoices([game], last) : soloPlan(game, 'online');
  } catch {
    return soloPlan(game, 'online');
  }
}
