import type { Character } from '../../define/definitions.js';
import type { Game } from '../../define/game.js';
import type { Source } from '../../sheets/index.js';
import { findingsOf } from './check-art.js';
import { writeContactSheet, writeRows } from './previews.js';
import { wardrobeOf } from './wardrobe.js';

/** Draws a drafted character's pictures into `folder`, and says what looks wrong. `home` is where its author finds it. */
export function lookOver(character: Character, art: Source, folder: string, home: string, game: Game | undefined) {
  const wardrobe = wardrobeOf(character, art, folder);
  const pictures = [...writeContactSheet(character, wardrobe, folder), ...writeRows(art, folder)];
  return { findings: findingsOf(character, wardrobe, home, game), pictures };
}
