import { defineStage } from 'statedef';
import { contentOf } from '../../src/lab/content/content.js';
import { Lab } from '../../src/lab/model/lab.js';
import { character, strike, swing, words } from '../support/fixtures.js';

/** So narrow that the lab starts the fighters 50 apart, within a jab's reach. */
export const ring = defineStage({ name: 'Ring', width: 600, cameraWidth: 100 });
export const bag = character([], { name: 'Bag' });

/** By default its jab has a startup of 4, 2 active ticks and 7 of recovery. */
export function boxer({ before = 3, after = 7, state, ...attack } = {}, options = {}) {
  return character([strike(1100, { onHit: 4, onBlock: -2, ...attack }, { name: 'Jab', ...state })], {
    name: 'Boxer',
    commands: [{ input: 'LP', to: 1100 }],
    animations: { jab: swing(before, 2, after) },
    ...options,
  });
}

export function update(first = boxer(), { stage = ring, second = bag, games, ...rest } = {}) {
  const files = ['characters/boxer/index.ts', 'characters/bag/index.ts', 'stages/ring/index.ts'];
  const content = contentOf(
    [first, second, stage].map((item, i) => ({ item, file: files[i] })),
    games,
  );
  return { content, errors: [], renamed: new Map(), artVersion: 0, ...rest };
}

export const openLab = (...version) => new Lab(update(...version));

/** Gives the first player's controls a script, one token for each tick of the clock. */
export function press(lab, script) {
  for (const word of words(script)) lab.tick([word, 0]);
}

export const fighters = (lab) => lab.session.take.match.fighters;
export const checksum = (lab) => lab.session.take.match.checksum();
