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
import { suggestCharacter } from '../../src/sheets/index.js';

const stage = defineStage({ name: 'Plain', width: 2000, cameraWidth: 1000 });

/** Builds a character from a sheet as suggested, and checks it against itself in a match. */
export function expectPlayable(sheet) {
  const suggestion = suggestCharacter(sheet);
  const own = withBoxes(sheet.animations, suggestion.boxes);
  const standard = Object.entries(suggestion.animations).map(([name, source]) => [name, own[source]]);
  const modules = [suggestion.attack].filter(Boolean).map((animation) => {
    const addons = [attack({ damage: 30 }), onAnimationEnd(Base.idle)];
    const states = [defineState({ id: 1000, type: 'attack', components: { control: false, animation }, addons })];
    return defineModule({ name: 'moves', states, commands: [{ input: 'LP', to: 1000 }] });
  });
  const character = defineCharacter({
    name: 'Imported',
    art: { sheet, pages: sheet.pages },
    animations: { ...own, ...Object.fromEntries(standard) },
    pushbox: suggestion.pushbox,
    modules,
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
  expect(second.x - first.x).toBeCloseTo(suggestion.pushbox.width, 1);
  if (!suggestion.attack) return;

  hold(1, Input.LP, 0);
  hold(240, 0, 0);
  expect([second.health, first.stateId, second.stateId]).toEqual([970, Base.idle, Base.idle]);
  // In the corner, holding back guards without walking out of reach.
  hold(1000, Input.Right, Input.Right);
  expect([...hold(1, Input.LP, Input.Right), ...hold(120, 0, Input.Right)]).toContain('block');
  expect(second.health).toBe(970);
}
