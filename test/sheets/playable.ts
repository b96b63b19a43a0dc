import {
  attack,
  Base,
  createMatch,
  defineCharacter,
  defineModule,
  defineStage,
  defineState,
  Input,
  onAnimationEnd,
  withBoxes,
} from 'statedef';
import { expect } from 'vitest';
import { draftFighter } from '../../src/sheets/index.js';

const stage = defineStage({ name: 'Plain', width: 2000, cameraWidth: 1000 });

/** Builds a character with the first move of an import's draft, and checks it against itself in a match. */
export function expectPlayable({ sheet, art }) {
  const draft = draftFighter({ sheet, art });
  const borrowed = draft.borrowedAttack ? { [draft.borrowedAttack]: sheet.animations[draft.standard.idle] } : {};
  const own = withBoxes({ ...sheet.animations, ...borrowed }, draft.edits);
  const standard = Object.entries(draft.standard).map(([name, source]) => [name, own[source]]);
  const components = { control: false, animation: draft.moves[0].animation };
  const addons = [attack({ damage: 30 }), onAnimationEnd(Base.idle)];
  const states = [defineState({ id: 1000, type: 'attack', components, addons })];
  const character = defineCharacter({
    name: 'Imported',
    art: { sheet, pages: sheet.pages },
    animations: { ...own, ...Object.fromEntries(standard) },
    pushbox: draft.pushbox,
    modules: [defineModule({ name: 'moves', states, commands: [{ input: 'LP', to: 1000 }] })],
  });
  const match = createMatch({ stage, teams: [[character], [character]], seed: 1, positions: [-300, 300] });
  const [first, second] = match.fighters;
  const hold = (ticks, ...inputs) => {
    const events = [];
    for (let i = 0; i < ticks; i++) {
      match.step(inputs);
      events.push(...match.events.map(({ type }) => type));
    }
    return events;
  };

  hold(30, Input.Up, 0);
  expect(first.z).toBeGreaterThan(0);
  hold(120, 0, 0);
  expect([first.z, first.stateId]).toEqual([0, Base.idle]);
  hold(200, Input.Right, Input.Left);
  expect(second.x - first.x).toBeCloseTo(draft.pushbox.width, 1);

  hold(1, Input.LP, 0);
  hold(240, 0, 0);
  expect([second.health, first.stateId, second.stateId]).toEqual([970, Base.idle, Base.idle]);
  // In the corner, holding back guards without walking out of reach.
  hold(1000, Input.Right, Input.Right);
  expect([...hold(1, Input.LP, Input.Right), ...hold(120, 0, Input.Right)]).toContain('block');
  expect(second.health).toBe(970);
}
