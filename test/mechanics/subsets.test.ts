import { defineGame, roundRules } from 'statedef';
import * as mechanics from 'statedef/mechanics';
import { rook, vesper } from 'statedef/roster';
import { expect, test } from 'vitest';
import { createRandom } from '../../src/math/random.js';
import { comesToRest, mirrors, recordInputs, rollsBack, seeds } from '../random/properties.js';
import { brawler, yard } from '../support/brawler.js';
import { golem } from './bout.js';

const PHRASES = `6*12, 6 5*4, 2 5*4, 4*10, 1*14, 1*6 1LP+MP, 6 5 6*14, 2 9*4 5*8 9, 9*4 5*6 6 5 6, S1, S2,
  LP 5*3, LP, MP, 2LK, 2HK, 2HP, HP 5*9 MP+MK, LP 5*4 MP+MK, HP+HK, LP+LK, 2 3 6LP, 6 2 3HP`.split(/,\s+/);

test(
  'random subsets of them mirror, roll back, keep the invariants and come to rest',
  () => {
    const formats = [
      { teams: [[rook], [vesper]], rules: roundRules({ seconds: 15 }) },
      { teams: [[brawler], [brawler]] },
      { teams: [Array.of(rook, brawler), Array.of(vesper, golem)] },
      { teams: [Array.of(brawler, vesper), Array.of(rook, brawler)], teamMode: 'tag' },
    ];
    // So that short matches get to the end of each gauge.
    const tunings = {
      dizzy: { size: 150 },
      guardGauge: { size: 80 },
      romanCancel: { cost: 50 },
      burst: { refill: 300 },
      percentDamage: { limit: 30 },
    };
    const reached = new Set();
    for (const seed of seeds(16)) {
      const random = createRandom(seed);
      const chosen = Object.entries(mechanics).flatMap(([name, make]) =>
        random() < 0.6 ? [[random(), make(tunings[name])]] : [],
      );
      const modules = chosen.sort(([a], [b]) => a - b).map(([, module]) => module);
      const options = {
        game: defineGame({ title: 'Some', modules }),
        stage: yard,
        seed,
        ...formats[seed % formats.length],
      };
      const inputs = recordInputs(options, PHRASES, 1000, ({ type, to }) => type === 'state' && reached.add(to));
      for (const property of [comesToRest, mirrors, rollsBack])
        expect(() => property(options, inputs), `PROPERTY_SEED=${seed}`).not.toThrow();
    }
    expect([...reached]).toEqual(
      expect.arrayContaining([8000, 8011, 8020, 8030, 8040, 8050, 8060, 8070, 8080, 8090, 8100]),
    );
  },
  process.env.PROPERTY_RUNS ? 0 : undefined,
);
