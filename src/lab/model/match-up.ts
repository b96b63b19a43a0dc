import { programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import type { Stage } from '../../define/stage.js';
import { plainStage } from '../../kit/plain-stage.js';
import { fromFixed } from '../../math/fixed.js';
import type { Arrangement } from '../../replay/arrange.js';
import type { Content } from '../content/content.js';
import { labelled } from './forms.js';
import { gameAmong, type Recording } from './recording.js';

/** Where the fighters start: mid-screen, or with one of them in the corner. */
export type Spot = 'centre' | 'p1' | 'p2';

/** The names of who fights where. A fighter's is the label of the form that it starts in. */
export interface Cast {
  readonly p1: string;
  readonly p2: string;
  /** Their styles, in a game that has some. */
  readonly p1Style?: string;
  readonly p2Style?: string;
  readonly stage: string;
  /** The game, or one of its further systems. */
  readonly game?: string;
}

interface Member {
  readonly character: Character;
  readonly outfit?: string;
}

/** Who fights where. */
export type MatchUp = Pick<Arrangement, 'game'> & { readonly stage: Stage; readonly teams: Member[][] };

const CORNER_DISTANCE = 70;

/** The stages to choose from. */
export const stagesOf = ({ stages }: Content): readonly Stage[] => (stages.length > 0 ? stages : [plainStage()]);

/** The names in a recording. */
export function castIn({ games }: Content, { setup: { teams, stage }, game }: Recording): Cast {
  const [[first], [second]] = [teams[0], teams[1] ?? teams[0]];
  const [p1, p2] = [first, second].map(({ character, form }) =>
    form === undefined ? character : `${character} (${form})`,
  );
  const styles = first.style !== undefined && { p1Style: first.style, p2Style: second.style };
  return { p1, p2, ...styles, stage, game: gameAmong(games, game)?.name };
}

/** The project's first two fighters. */
export function firstCast({ entries, characters, games }: Content): Partial<Cast> {
  const [first, second = first] = characters;
  // A bundled fighter may not fit the project's game.
  const isGuest = games.length > 0 && entries.some(({ item, bundledAs }) => item === second && bundledAs);
  return { p1: first.name, p2: (isGuest ? first : second).name };
}

/** Finds a cast in the content. For a name that it lacks, the first of its kind stands in. */
export function matchUpOf(content: Content, { p1, p2, p1Style, p2Style, stage, game }: Partial<Cast>): MatchUp {
  const named = <Item extends { readonly name: string }>(items: readonly Item[], wanted?: string): Item =>
    items.find(({ name }) => name === wanted) ?? items[0];
  const system = gameAmong(content.games, game);
  const fighter = (label?: string, style?: string): Character => {
    const character = labelled(content.characters, label) ?? content.characters[0];
    return system && style && Object.hasOwn(system.styles ?? {}, style) ? system.inStyle(character, style) : character;
  };
  const [first, second] = [fighter(p1, p1Style), fighter(p2, p2Style)];
  // Twins are told apart by their outfits.
  const [[one], [other]] = [first, second].map((character) => programOf(character).forms);
  const outfit = one.name === other.name ? other.outfits.at(1)?.name : undefined;
  return {
    game: system,
    stage: named(stagesOf(content), stage),
    teams: [[{ character: first }], [{ character: second, outfit }]],
  };
}

/** The fighters at the distance from which a round would start. */
export function placed(matchUp: MatchUp, spot: Spot): Arrangement {
  const { cameraWidth } = matchUp.stage;
  if (spot !== 'centre') return { ...matchUp, corner: spot, distance: Math.min(CORNER_DISTANCE, cameraWidth / 2) };
  const half = Math.min(CORNER_DISTANCE, cameraWidth / 4);
  return { ...matchUp, positions: [-half, half] };
}

/** The fighters at a move's distance, as far as the screen allows. */
export function placedFor(matchUp: MatchUp, spot: Spot, distance: number): Arrangement {
  const bodies = matchUp.teams.reduce((sum, [one]) => sum + fromFixed(programOf(one.character).halfWidth), 0);
  const corner = spot === 'p2' ? 'p2' : undefined;
  return { ...matchUp, distance: Math.min(distance, matchUp.stage.cameraWidth - bodies), corner };
}
