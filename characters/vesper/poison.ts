import { defineAttachment, defineState } from 'statedef';

const burning = defineState({
  id: 0,
  name: 'Burning',
  onTick: (self) => {
    self.host.damage(6, { lethal: false });
    self.spark('poison', { z: 60 });
  },
  on: { roundEnd: (self) => self.remove() },
});

/** Takes 6 health three times a second for five seconds, but never the last point. It works on any character. */
export const poison = defineAttachment({ name: 'Poison', states: [burning], every: 20, lifetime: 300, unique: true });
