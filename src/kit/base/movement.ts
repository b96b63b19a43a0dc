import { defineAddon } from '../../define/addon.js';
import { Base } from '../../define/base-ids.js';
import type { Mobility } from '../../define/definitions.js';
import { DEFAULT_TIMINGS, type Timings } from '../../define/game.js';
import { type Command, defineState, type Member, type StateOptions } from '../../define/state.js';
import { timeline } from '../../define/timeline.js';
import { variable } from '../../define/variable.js';
import { at } from '../addons/at.js';
import { cancel } from '../addons/cancel.js';
import { neutral } from '../addons/neutral.js';
import { after, when } from '../addons/transitions.js';

export const DEFAULT_MOBILITY: Mobility = {
  walkForward: 2.5,
  walkBack: 2,
  jump: 11,
  jumpX: 3,
  dashForward: 72,
  dashBack: 56,
};

const IN_AIR = { movement: false, ability: true };

const holdsDown = (stick: number): boolean => stick <= 3;

/** The last upward direction held during the jump's start, so that a short tap still jumps its way. */
const jumpStick = variable('base.jumpStick', 8);

const takeOff = (ticks: number) =>
  defineAddon({
    name: 'takeOff',
    // The usual length is not part of a fingerprint.
    settings: ticks === DEFAULT_TIMINGS.jumpStart ? undefined : ticks,
    targets: [Base.jump, Base.jumpForward, Base.jumpBack],
    uses: [jumpStick],
    start: (self) => self.set(jumpStick, 8),
    tick: (self) => {
      if (self.stick >= 7) self.set(jumpStick, self.stick);
      if (self.stateTime < ticks) return;
      const stick = self.get(jumpStick);
      self.changeState(stick === 9 ? Base.jumpForward : stick === 7 ? Base.jumpBack : Base.jump);
    },
  });

function walk(id: number, animation: string, name: string, stick: number, speed: number): StateOptions {
  return {
    id,
    name,
    tags: ['walk'],
    components: { control: true, animation, moveX: { speed, direction: stick === 6 ? 'forward' : 'backward' } },
    addons: [neutral(), when((self) => self.stick !== stick, Base.idle)],
  };
}

function jump(id: number, animation: string, name: string, speed: number, across: number): StateOptions {
  const direction = across < 0 ? 'backward' : 'forward';
  return {
    id,
    name,
    stance: 'air',
    components: {
      control: IN_AIR,
      animation,
      moveX: { speed: Math.abs(across), direction, until: 'landing' },
      moveZ: { speed, until: 'landing' },
      gravity: {},
      contact: { ground: Base.land },
    },
    onEnter: (self) => self.sound('jump'),
  };
}

function dash(id: number, animation: string, name: string, pixels: number, ticks: number): StateOptions {
  const direction = id === Base.dashForward ? 'forward' : 'backward';
  return {
    id,
    name,
    tags: ['dash'],
    components: { control: false, animation, moveX: { speed: timeline.distance(pixels, ticks, 'easeOut'), direction } },
    addons: [at(0, (self) => self.spark('dust')), after(ticks, Base.idle)],
  };
}

export function movementStates(mobility: Mobility, timings: Timings): Member[] {
  const states: StateOptions[] = [
    {
      id: Base.idle,
      name: 'Idle',
      faceEnemy: true,
      components: { control: true, animation: 'idle' },
      addons: [neutral()],
    },
    {
      id: Base.turn,
      name: 'Turn',
      faceEnemy: true,
      components: { control: true, animation: 'turn' },
      addons: [neutral(), after(timings.turn, Base.idle)],
    },
    {
      id: Base.crouch,
      name: 'Crouch',
      stance: 'crouching',
      faceEnemy: true,
      components: { control: true, animation: 'crouch' },
      addons: [neutral(), when((self) => !holdsDown(self.stick), Base.idle)],
    },
    {
      id: Base.crouchTurn,
      name: 'Crouch turn',
      stance: 'crouching',
      faceEnemy: true,
      components: { control: true, animation: 'crouchTurn' },
      addons: [neutral(), after(timings.turn, Base.crouch)],
    },
    walk(Base.walkForward, 'walkForward', 'Walk forward', 6, mobility.walkForward),
    walk(Base.walkBack, 'walkBack', 'Walk back', 4, mobility.walkBack),
    {
      id: Base.jumpStart,
      name: 'Jump start',
      tags: ['jump'],
      components: { control: false, animation: 'jumpStart', movement: { x: 'stop' } },
      // A 360, or a charge that ends upward, passes through a jump's start.
      addons: [cancel({ into: ['special', 'super'], on: 'always' }), takeOff(timings.jumpStart)],
    },
    jump(Base.jump, 'jump', 'Jump', mobility.jump, 0),
    jump(Base.jumpForward, 'jumpForward', 'Jump forward', mobility.jump, mobility.jumpX),
    jump(Base.jumpBack, 'jumpBack', 'Jump back', mobility.jump, -mobility.jumpX),
    {
      id: Base.fall,
      name: 'Fall',
      stance: 'air',
      components: {
        control: IN_AIR,
        animation: 'fall',
        movement: { x: 'continue', z: 'continue' },
        gravity: {},
        contact: { ground: Base.land },
      },
    },
    {
      id: Base.land,
      name: 'Land',
      faceEnemy: true,
      canGuard: true,
      components: { control: false, animation: 'land', movement: { x: 'stop', z: 'stop' } },
      addons: [at(0, (self) => self.sound('land')), after(timings.land, Base.idle)],
    },
    dash(Base.dashForward, 'dashForward', 'Dash forward', mobility.dashForward, timings.dashForward),
    dash(Base.dashBack, 'dashBack', 'Dash back', mobility.dashBack, timings.dashBack),
  ];
  return states.map(defineState);
}

export const MOVEMENT_COMMANDS: readonly Command[] = [
  { input: '[6]', to: Base.walkForward, needs: 'movement' },
  { input: '[4]', to: Base.walkBack, needs: 'movement' },
  { input: '[2]', to: Base.crouch, needs: 'movement', when: (self) => self.stateId !== Base.crouchTurn },
  { input: '[8]', to: Base.jumpStart, needs: 'movement' },
  { input: '66', to: Base.dashForward, needs: 'movement' },
  { input: '44', to: Base.dashBack, needs: 'movement' },
];
