import { characterOf, labelOf } from '../../define/compile/forms.js';
import { programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';

// The lab knows a fighter by its label: `Kai`, or `Kai (wolf)` for one of its forms.

export const labelFor = (character: Character): string => labelOf(programOf(character));

/** Each character, followed by its other forms. */
export const withForms = (characters: readonly Character[]): Character[] =>
  [...new Set(characters.flatMap((character) => programOf(character).forms))].map(characterOf);

/** For a form that is gone, its character stands in. */
export function labelled(characters: readonly Character[], label: string | undefined): Character | undefined {
  const all = withForms(characters);
  return all.find((one) => labelFor(one) === label) ?? all.find((one) => label?.startsWith(`${labelFor(one)} (`));
}
