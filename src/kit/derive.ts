import type { Character, CharacterChanges } from '../define/definitions.js';
import { changedOptions } from './changes.js';
import { defineCharacter } from './character.js';

export type { CharacterChanges };

/** Makes a new character from another, which stays as it is. With the same name, it can be given to `match.reload`. */
export function deriveCharacter(original: Character, changes: CharacterChanges): Character {
  return defineCharacter(changedOptions(original.options, changes));
}
