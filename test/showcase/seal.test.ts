import { attack, Base, defineAttachment, defineModule, defineState, deriveCharacter, onAnimationEnd } from 'statedef';
import { rook, vesper } from 'statedef/roster';
import { describe, expect, test } from 'vitest';
import { duel, entered, perform, stepsUntil } from '../support/fixtures.js';

const seal = defineAttachment({
  name: 'Seal',
  unique: true,
  lifetime: 300,
  states: [defineState({ id: 0 })],
  filterCommand: (_, state) => !state.hasTag('special'),
});

const palm = defineState({
  id: 4000,
  name: 'Sealing palm',
  type: 'attack',
  uses: [seal],
  components: { control: false, animation: 'standLP' },
  addons: [attack({ damage: 10 }), onAnimationEnd(Base.idle)],
  on: { hitLanded: (self) => self.struck?.attach(seal) },
});

const sealing = defineModule({ name: 'sealing', states: [palm], commands: [{ input: 'S1', to: palm }] });

describe.each([
  [rook, vesper],
  [vesper, rook],
])('a seal from $0.name on $1.name, who knows nothing of it,', (sealer, victim) => {
  test('turns its specials into normals for 300 ticks', () => {
    const { match, p2 } = duel(deriveCharacter(sealer, { modules: [sealing] }), victim);
    const isSpecial = (script) => {
      stepsUntil(match, () => p2.control.ability);
      expect(entered(perform(match, '5', script), 1).at(-1)).toBeGreaterThanOrEqual(1000);
      return p2.hasTag('special');
    };
    const motion = victim === rook ? '2 3 6LP' : '4*45 6LP';
    perform(match, 'S1');
    stepsUntil(match, () => p2.has(seal));
    const [sealedAt, { hitstop }] = [match.frame, p2];
    match.fighters[0].shift(-300);
    expect(isSpecial(motion)).toBe(false);
    stepsUntil(match, () => !p2.has(seal));
    expect(match.frame - sealedAt - hitstop).toBe(300);
    expect(isSpecial(motion)).toBe(true);
  });
});
