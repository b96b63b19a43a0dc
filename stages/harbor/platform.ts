import { defineObject, defineState, variable, when } from 'statedef';
import { art } from './look.js';

const { deck, deckShadow } = art.sheet.animations;

/** Pixels forward and up to the far end, and the ticks that the way takes. */
const across = variable('across', 0);
const rise = variable('rise', 0);
const ticks = variable('ticks', 180);

const leg = (id: number, direction: 'forward' | 'backward', next: number) =>
  defineState({
    id,
    name: direction === 'forward' ? 'Out' : 'Back',
    components: {
      animation: { play: 'deck', shadow: 'deckShadow' },
      moveX: { direction, speed: (self) => self.get(across) / self.get(ticks) },
      moveZ: { speed: (self) => ((direction === 'forward' ? 1 : -1) * self.get(rise)) / self.get(ticks) },
    },
    addons: [when((self) => self.stateTime >= self.get(ticks), next)],
  });

/** A crane's deck that goes to and fro. Fighters jump up through it and ride on top. */
export const platform = defineObject({
  name: 'Platform',
  art,
  animations: { deck, deckShadow },
  pushbox: { width: 72, height: 8 },
  solid: 'top',
  variables: [across, rise, ticks],
  states: [leg(0, 'forward', 1), leg(1, 'backward', 0)],
});
