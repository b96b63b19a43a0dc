import type { Actor } from '../define/actor.js';
import { programOf } from '../define/compile/program.js';
import type { Character } from '../define/definitions.js';
import type { Game } from '../define/game.js';
import type { MatchView } from '../define/self.js';
import { createRandom } from '../math/random.js';
import { ActorView } from '../sim/api/actor-view.js';
import { Brain } from './brain.js';
import { Hands, Stick } from './hands.js';
import { SKILLS } from './skills.js';

/** More than a match has players, so that no two of them share a stream of random numbers. */
const STREAMS_PER_SEED = 16;

/** How quickly a CPU reacts, and how many of its chances it takes. */
export type CpuLevel = 'easy' | 'normal' | 'hard';

/** What a CPU needs of a match. Every `Match` has it. */
interface WatchedMatch extends MatchView {
  readonly actors: readonly Actor[];
  readonly playerCount: number;
  readonly game?: Game;
  readonly setup: { readonly seed: number; readonly teamMode: string; readonly input: { readonly charge: number } };
}

/** The options of `createCpu`. */
export interface CpuOptions {
  /** Whose input it gives: an index into the words that `step` takes. */
  readonly player: number;
  /** @deprecated It learns the characters from the match. If given, they must include every one of the match. */
  readonly characters?: readonly Character[];
  /** Default `normal`. */
  readonly level?: CpuLevel;
  /** Default: the match's seed. */
  readonly seed?: number;
}

/** A computer player. */
export interface Cpu {
  /** Its `Input` word for the next step. Call it once before each step. */
  input(): number;
}

/** Makes a player for any character. It only looks at the match, and the same seed and sights give the same inputs. */
export function createCpu(match: WatchedMatch, options: CpuOptions): Cpu {
  const { setup, fighters } = match;
  const { player, characters, level = 'normal', seed = setup.seed } = options;
  if (!Object.hasOwn(SKILLS, level)) throw new RangeError(`a CPU's level is easy, normal or hard, not "${level}"`);
  const team = fighters.filter((fighter, i) => (setup.teamMode === 'simultaneous' ? i : fighter.team - 1) === player);
  if (team.length === 0) throw new RangeError(`a CPU's player is 0 to ${match.playerCount - 1} here, not ${player}`);
  const names = fighters.map((fighter) => ActorView.entityOf(fighter).program.forms[0].name);
  const missing = names.find((name) => characters?.every((one) => programOf(one).forms[0].name !== name));
  if (missing) throw new RangeError(`a CPU's characters must include "${missing}", who is in the match`);

  const hands = new Hands(setup.input.charge);
  const brain = new Brain(team, SKILLS[level], createRandom(seed * STREAMS_PER_SEED + player), hands);
  return {
    input() {
      const me = team.find(({ role }) => role === 'point');
      const foe = me?.enemy;
      if (!me || !foe || match.round.phase !== 'fight') {
        hands.drop();
        return hands.play(Stick.neutral, 1);
      }
      const partner = team.find(({ role, health }) => role === 'bench' && health > 0);
      const stick = brain.think({ me, foe, partner, actors: match.actors });
      return hands.play(stick, Math.sign(foe.x - me.x) || me.facing);
    },
  };
}
