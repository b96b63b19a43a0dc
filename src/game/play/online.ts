import type { Choice } from 'statedef/net';
import { CHARACTERS, STAGES } from '../content.js';
import { apartFrom, BEST_OF, type FighterPick, outfitsOf, type Plan, soloPlan } from './plan.js';

/** What this side tells the other. Only the host's stage and rounds count. */
export function choiceOf({ teams: [[{ character, outfit = '' }]], stage, bestOf }: Plan): Choice {
  return { character: character.name, outfit, stage: stage.name, bestOf: String(bestOf) };
}

function lookUp<Item>(what: string, items: readonly Item[], nameOf: (item: Item) => string, name?: string): Item {
  const index = items.findIndex((item) => nameOf(item) === name);
  if (index < 0) throw new Error(`this game has no ${what} "${name}"`);
  return items[index];
}

function pickIn(choice: Choice): FighterPick {
  const character = lookUp('character', CHARACTERS, ({ name }) => name, choice.character);
  return { character, outfit: lookUp('outfit', outfitsOf(character), (name) => name ?? '', choice.outfit) };
}

/** The plan of the host's choice and, once known, the guest's. A choice is a stranger's word, so all is looked up. */
export function planOfChoices(host: Choice, guest?: Choice): Plan {
  const first = pickIn(host);
  return {
    ...soloPlan('online'),
    teams: guest ? [[first], [apartFrom([first], pickIn(guest))]] : [[first]],
    stage: lookUp('stage', STAGES, ({ name }) => name, host.stage),
    bestOf: lookUp('best of', BEST_OF, String, host.bestOf),
  };
}
