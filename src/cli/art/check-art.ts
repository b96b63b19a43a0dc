import { dirname, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { frameData } from '../../analysis/index.js';
import { type CompiledState, programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import type { Game } from '../../define/game.js';
import type { Art } from '../../define/sheet.js';
import { artOfSheet, type Finding, review, type Source, type Wardrobe } from '../../sheets/index.js';
import { shellWord } from '../report.js';
import { ANY_REACH, wardrobeOf } from './wardrobe.js';

/** Attacks that the simulation cannot land on the fighter's double, standing at any distance. */
function misses(character: Character, game: Game | undefined): Finding[] {
  const { animations, animationByName, states } = programOf(character);
  const isStrike = ({ attacks, tags, stance, componentSets: [components] }: CompiledState) =>
    attacks.length > 0 &&
    stance !== 'air' &&
    !tags.has(ANY_REACH) &&
    animations[animationByName.get(components?.animation ?? '') ?? -1]?.frames.some(({ hit }) => hit.length > 0);
  const rows = frameData(character, { game, only: isStrike });
  const landed = new Set(
    rows.filter(({ hits, opponentScript }) => hits > 0 && !opponentScript).map(({ state }) => state),
  );
  const tried = new Set(rows.flatMap(({ state, input }) => (input === null ? [] : state)));
  const missed = states.filter(({ source: { id } }) => tried.has(id) && !landed.has(id));
  return missed.map(({ name }) => ({
    message: `${name} reaches no standing opponent; move its hit boxes in the lab, or tag the state '${ANY_REACH}' if that is meant`,
  }));
}

/** What a person would see to be wrong with a fighter's art, each with the way to mend it. `folder` has the sheet. */
export function findingsOf(character: Character, wardrobe: Wardrobe, folder: string, game?: Game): string[] {
  const command = `npx statedef import ${shellWord(folder.replaceAll('\\', '/'))}`;
  return [...review(wardrobe), ...misses(character, game)].map(({ message, flag }) =>
    flag ? `${message}; run ${command} ${flag}` : message,
  );
}

/** M.U.G.E.N's files state sizes and boxes, and their pages can take seconds to decode. */
function sourceOf({ sheet }: Art, pages: readonly string[]): Source {
  if (!/\.def$/i.test(sheet.source?.path ?? '')) return artOfSheet(sheet, pages);
  return { format: 'mugen', pictures: new Map(), animations: new Map(Object.entries(sheet.animations)), scale: 1 };
}

/**
 * Looks at the art of a character whose sheet was imported. Where `new` made the sheet without looking, as earlier
 * releases did, the findings are notes, so that a project that passed a strict check still does.
 */
export function checkArt(character: Character, file: string, game?: Game): { warnings: string[]; notes: string[] } {
  const { art } = programOf(character);
  if (!art?.sheet.source || !art.pages.every((url) => url.startsWith('file:'))) return { warnings: [], notes: [] };
  const pages = art.pages.map((url) => fileURLToPath(url));
  try {
    const wardrobe = wardrobeOf(character, sourceOf(art, pages), dirname(file));
    const findings = findingsOf(character, wardrobe, relative('', dirname(pages[0])), game);
    return art.sheet.source.guessed ? { warnings: findings, notes: [] } : { warnings: [], notes: findings };
  } catch (error) {
    // A page that is missing, or a hook that throws, is for the other checks to report.
    const cause = (error as Error).message;
    return { warnings: [], notes: [`the art was not looked at: ${cause.split('\n')[0]}`] };
  }
}
