import { frameData, type MoveData } from '../../analysis/frame-data.js';
import { programOf } from '../../define/compile/program.js';
import type { Character } from '../../define/definitions.js';
import type { Game } from '../../define/game.js';
import { type Match, worldOf } from '../../sim/match.js';
import { messageOf } from '../content/content.js';
import { labelled } from '../model/forms.js';
import { type Clip, statesLeadingTo } from './clips.js';

interface Question {
  readonly character: Character;
  readonly opponent: Character;
  readonly game: Game | undefined;
  readonly clip: Clip;
}

/** The frame data of the moves that play a clip. */
export interface Measurement extends Question {
  readonly moves: readonly MoveData[];
  /** The same for the version before. */
  readonly earlier: readonly MoveData[];
  readonly error?: string;
}

const isSame = (a: Question | undefined, b: Question): boolean =>
  a?.character === b.character && a.opponent === b.opponent && a.clip.key === b.clip.key;

function movesOf({ character, opponent, game, clip }: Question): MoveData[] {
  const states = statesLeadingTo(programOf(character), clip);
  const isMove = [...states].some(({ module }) => module !== 'base');
  return isMove ? frameData(character, { opponent, game, only: (state) => states.has(state) }) : [];
}

/** Measures in the background, and only the latest of several quick changes. */
export class Figures {
  private latest: Measurement | undefined;
  private wanted: Question | undefined;

  constructor(private readonly later: (work: () => void) => void) {}

  /** The latest measurement of a clip. It may be of the version before, while the next is under way. */
  of(match: Match, fighter: string, clip: Clip): Measurement | undefined {
    const cast = worldOf(match).setup.members.map(({ character }) => character);
    const character = labelled(cast, fighter) ?? cast[0];
    const question = {
      character,
      opponent: cast.find((one) => programOf(one).forms !== programOf(character).forms) ?? character,
      game: match.game,
      clip,
    };
    if (!isSame(this.wanted, question)) {
      this.wanted = question;
      this.later(() => this.wanted === question && this.measure(question));
    }
    return this.latest?.clip.key === clip.key ? this.latest : undefined;
  }

  private measure(question: Question): void {
    const { latest } = this;
    // Figures against somebody else are not those from before a change.
    const isComparable = latest?.clip.key === question.clip.key && latest.opponent.name === question.opponent.name;
    const earlier = isComparable ? latest.moves : [];
    try {
      this.latest = { ...question, moves: movesOf(question), earlier };
    } catch (error) {
      this.latest = { ...question, moves: [], earlier, error: messageOf(error) };
    }
  }
}
