// Runs in the browser.
import { createMatch, Input, roundRules } from 'statedef';
import rook from '../../characters/rook/index.js';
import vesper from '../../characters/vesper/index.js';
import Dojo from '../../stages/dojo/index.js';
import Harbor from '../../stages/harbor/index.js';

export { sceneOf } from 'statedef';
export const stages = { Dojo, Harbor };

const { Up, Down, LP, HP, MK, HK } = Input;

/** A 2v2 whose fighters advance and attack in a fixed, busy pattern. */
export function brawl(stage) {
  const inOtherOutfit = (character) => ({ character, outfit: Object.keys(character.options.outfits)[1] });
  const teams = [[rook, vesper], [vesper, rook].map(inOtherOutfit)];
  const match = createMatch({ stage: stages[stage], teams, rules: roundRules({ bestOf: 99 }) });
  const inputOf = ({ id, facing }) => {
    const ahead = facing > 0 ? Input.Right : Input.Left;
    const fireball = [Down, Down | ahead, ahead, ahead | HP];
    const moves = [ahead, ahead, ahead, LP, ahead, Down | MK, ahead, Up | ahead, 0, HK, ahead, HP, ahead];
    const time = (match.frame + id * 53) % 220;
    return time < 8 ? fireball[time >> 1] : (moves[Math.floor(time / 13) - 3] ?? 0);
  };
  return { match, step: () => match.step(match.fighters.map(inputOf)) };
}
