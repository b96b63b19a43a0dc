import type { Character, Game } from 'statedef';
import type { FighterPick } from './plan.js';

/** What a player may choose after the character, in order. */
export const VARIANTS = ['form', 'style'] as const;
export type Variant = (typeof VARIANTS)[number];

/** What may be picked. `undefined` is a character's first form, and the only style of a game that has none. */
export function variantsOf({ styles = {} }: Game, { options }: Character, variant: Variant): (string | undefined)[] {
  if (variant === 'style') return Object.keys(styles).length > 0 ? Object.keys(styles) : [undefined];
  const pickable = Object.entries(options.forms ?? {}).filter(([, form]) => 'pickable' in form && form.pickable);
  return [undefined, ...pickable.map(([name]) => name)];
}

/** The character in the form that it starts in. */
export const shownAs = ({ character, form }: FighterPick): Character =>
  form === undefined ? character : character.forms[form];

/** The character as it starts the fight, and then in each of its other forms. */
export function formsOf(game: Game, pick: FighterPick): { readonly form?: string; readonly character: Character }[] {
  const first = game.inStyle(pick.character, pick.style);
  const others = Object.entries(first.forms).filter(([, character]) => character !== first);
  const all = [{ form: undefined, character: first }, ...others.map(([form, character]) => ({ form, character }))];
  return all.sort((a, b) => Number(b.form === pick.form) - Number(a.form === pick.form));
}
