import * as statedef from 'statedef';
import { expect, test } from 'vitest';
import { blocksOf } from '../package/markdown.js';
import { kungFuMan, play, SAMPLES } from './exchange.js';

const { createMatch, defineCharacter, defineModule, Input } = statedef;

test.skipIf(SAMPLES === '').each([
  ['hit', '', 0],
  ['guard', '5*3 4', Input.Right],
])("the porting page's punch has the port's damage and advantage on %s", (_, p2, guard) => {
  const { code } = blocksOf('docs/porting.md').find(({ language }) => language === 'ts');
  const body = code
    .replace(/import (\{.*\}) from 'statedef'/, 'const $1 = statedef')
    .replace(/export const \w+ =/, 'return');
  const punch = new Function('statedef', body)(statedef);
  const { character, stage } = kungFuMan();
  const moves = defineModule({ name: 'moves', states: [punch], commands: [{ input: 'LP', to: punch }] });
  const plain = defineCharacter({ name: 'Plain', animations: character.options.animations, modules: [moves] });
  const match = createMatch({ stage, teams: [[plain], [plain]], positions: [-20, 20] });
  const run = Array.from({ length: 40 }, (_, tick) => {
    match.step([tick === 0 ? Input.LP : 0, tick === 3 ? guard : 0]);
    return match.fighters.map(({ health, control }) => ({ life: health, control: control.ability }));
  });
  const outcome = (ticks) => [0, 1].map((i) => [ticks.at(-1)[i].life, ticks.findLastIndex((pair) => !pair[i].control)]);
  expect(outcome(run)).toEqual(outcome(play({ distance: 40, ticks: 40, p1: 'x', p2 })));
});
