import { defineObject, defineState, when } from 'statedef';
import { art } from './look.js';

const { crate: whole, crateCracked: cracked, crateBroken: broken } = art.sheet.animations;

const intact = defineState({
  id: 0,
  name: 'Intact',
  components: { animation: 'whole' },
  addons: [when((self) => self.health <= self.maxHealth / 2, 1)],
});

const damaged = defineState({ id: 1, name: 'Damaged', components: { animation: 'cracked' } });

const bursting = defineState({
  id: 2,
  name: 'Bursting',
  components: { animation: { play: 'broken', shadow: false } },
  onEnter(self) {
    self.sound('heavyHit');
    self.spark('dust');
  },
  onTick(self) {
    if (self.animationLeft <= 1) self.remove();
  },
});

/** Blocks the way and can be stood on, until a few blows break it. */
export const crate = defineObject({
  name: 'Crate',
  art,
  animations: { whole, cracked, broken },
  pushbox: { width: 40, height: 40 },
  health: 120,
  destroyed: 2,
  states: [intact, damaged, bursting],
});
