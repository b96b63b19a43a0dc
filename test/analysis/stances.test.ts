import { after, Base, defineGroup, defineState } from 'statedef';
import { expect, test } from 'vitest';
import { findAnswers, frameData } from '../../src/analysis/index.js';
import { character, strike } from '../support/fixtures.js';

const pose = defineState({
  id: 4500,
  components: { control: { movement: false, ability: true } },
  addons: [after(40, Base.idle)],
});
const peck = strike(4510, {}, { name: 'Peck', addons: [after(11, pose)] });
const crane = defineGroup({ name: 'Crane', states: [pose, peck], commands: [{ input: 'LP', to: peck }] });
const monk = character([crane], { commands: [{ input: 'HK', to: crane }] });

test("a group's command has one row, however many of its states offer it", () => {
  expect(frameData(monk).map(({ input }) => input)).toEqual(['HK', 'HK > LP']);
});

test("the search for answers says why it never performed a stance's move", () => {
  const { states, limits } = findAnswers(monk, { corners: [false] }).unreached;
  expect(states.map(({ name }) => name)).toEqual(['Peck']);
  expect(limits).toContainEqual(expect.stringMatching(/not what follows a stance.*: HK > LP\.$/));
});
