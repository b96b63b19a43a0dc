import { Base, type Components, defineModule, defineState, onAnimationEnd } from 'statedef';
import { mobility } from './mobility.js';

const IN_AIR = { movement: false, ability: true };
/** Pixels. Any lower, and she could leave the corner faster than anyone can react. */
const LOWEST = 40;

/** It has no wall trigger of its own, so there is one wall jump in each jump. */
const leap = defineState({
  id: 1510,
  name: 'Wall leap',
  stance: 'air',
  components: {
    control: IN_AIR,
    animation: 'jumpForward',
    moveX: { speed: 5, until: 'landing' },
    moveZ: { speed: 7, until: 'landing' },
    gravity: {},
    contact: { ground: Base.land },
  },
  onEnter: (self) => {
    self.sound('jump');
    self.startEffect('afterImage');
  },
});

const cling = defineState({
  id: 1500,
  name: 'Wall cling',
  stance: 'air',
  components: { control: false, animation: 'wallCling', movement: { x: 'stop', z: 'stop' } },
  addons: [onAnimationEnd(leap)],
  onEnter: (self) => self.spark('dust', { x: -16, z: 24 }),
});

const ignoreWalls: Components = { contact: { ground: Base.land } };
const catchWalls: Components = { contact: { ground: Base.land, stageWall: cling, cameraWall: cling } };

/** Replaces the base module's jump with one whose wall triggers are armed while forward is held. */
const jumpBack = defineState({
  id: Base.jumpBack,
  name: 'Jump back',
  override: true,
  stance: 'air',
  components: {
    ...ignoreWalls,
    control: IN_AIR,
    animation: 'jumpBack',
    moveX: { speed: mobility.jumpX, direction: 'backward', until: 'landing' },
    moveZ: { speed: mobility.jump, until: 'landing' },
    gravity: {},
  },
  uses: [ignoreWalls, catchWalls],
  onEnter: (self) => self.sound('jump'),
  onTick: (self) => {
    const holdsForward = self.stick === 6 || self.stick === 9;
    self.apply(holdsForward && self.z >= LOWEST ? catchWalls : ignoreWalls);
  },
});

/** Jump back into a wall or the screen's edge while holding forward, to spring off it. */
export const wallJump = defineModule({ name: 'wallJump', states: [jumpBack, cling, leap] });
