import { at, type Command, defineModule, grab, impact, onAnimationEnd, variable, when } from 'statedef';
import { accelerateDown, eachTick, hasFallenTo, holdsForward, statedef, width } from './body.js';
import { isReady } from './movement.js';
import { move, step } from './normals.js';
import { bodyDistance } from './pushing.js';

/** Where the victim is held from each frame on: forward of the thrower, and up. Both animations keep the same time. */
const HOLDS = [
  [0, 28, 0],
  [1, 58, 0],
  [4, 47, 0],
  [5, 41, 60],
  [6, 25, 75],
  [7, 15, 90],
  [8, -5, 96],
  [9, -14, 90],
  [10, -50, 50],
];

const throwsForward = variable('throwsForward');

const thrown = statedef({
  id: 821,
  name: 'Thrown',
  stance: 'air',
  type: 'hitReceive',
  velset: [2.8, 7],
  addons: [eachTick((self) => accelerateDown(self, 0.4)), when((self) => hasFallenTo(self, 0), 5100)],
});

// A state that a contact leads to begins on the tick after it, so both animations start on tick 1.

const held = statedef({
  id: 820,
  name: 'Held',
  stance: 'air',
  type: 'customHitReceive',
  velset: [0, 0],
  addons: [
    at(1, { animation: '820' }),
    ...HOLDS.map(([frame, x, z]) =>
      at({ frame }, (self) => {
        if (self.stateTime > 0) self.bind({ x, z });
      }),
    ),
  ],
});

const throwing = move({
  id: 810,
  name: 'Throwing',
  anim: undefined,
  addons: [
    at(1, { animation: '810' }),
    at(1, (self) => self.set(throwsForward, Number(holdsForward(self)))),
    width(1, 10, 0, 60),
    at({ frame: 5 }, (self) => {
      if (!self.get(throwsForward)) return;
      self.turn();
      self.shift(-37 * self.facing);
    }),
    impact(
      { frame: 10 },
      { damage: 78, hitstop: 0, meterGain: 0, victimMeter: 40, victim: thrown, data: { airFall: 1 } },
    ),
    at({ frame: 11 }, (self) => self.turn()),
    step(14, -10),
    onAnimationEnd(0),
  ],
});

const reach = move({
  id: 800,
  name: 'Throw',
  physics: 'friction',
  velset: [0, 0],
  tags: ['throw'],
  addons: [grab({ to: throwing, victim: held, break: false, priority: 1, tags: ['throw'] }), onAnimationEnd(0)],
});

const within = (input: string, pixels: number): Command => ({
  input,
  to: reach,
  when: (self) => {
    const isOpen = self.enemy?.type !== 'hitReceive' && self.enemy?.stance !== 'air' && self.enemy?.stance !== 'lying';
    return isReady(self) && isOpen && self.stateId !== 100 && bodyDistance(self) < pixels;
  },
});

export const throws = defineModule({
  name: 'throws',
  variables: [throwsForward],
  states: [reach, throwing, held, thrown],
  commands: [within('6y', 3), within('4y', 5)],
});
