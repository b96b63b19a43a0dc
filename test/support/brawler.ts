import {
  after,
  armor,
  at,
  attack,
  Base,
  bind,
  cancel,
  defineAttachment,
  defineGroup,
  defineObject,
  defineProjectile,
  defineSelector,
  defineStage,
  defineState,
  grab,
  Input,
  impact,
  invulnerable,
  onAnimationEnd,
  reversal,
  spawn,
  timeline,
  variable,
} from 'statedef';
import { createRandom } from '../../src/math/random.js';
import { BODY, character, still, strike, swing, words } from './fixtures.js';

const [speed, luck] = [variable('speed', 4), variable('luck')];

const ball = defineProjectile({
  name: 'Ball',
  animations: { idle: swing(0, 1, 0, [[-9, -9, 9, 9]]) },
  variables: [speed],
  limit: 2,
  states: [
    defineState({
      id: 0,
      type: 'attack',
      components: { moveX: { speed: (self) => self.get(speed) } },
      addons: [attack({ damage: 30, hits: 2, chip: 5 })],
    }),
  ],
});

const poison = defineAttachment({
  name: 'Poison',
  unique: true,
  every: 10,
  lifetime: 90,
  damageTaken: 1.25,
  states: [defineState({ id: 0, onTick: (self) => self.host.damage(3) })],
});

const cancels = { addons: [cancel({ into: ['special'] })] };
const special = { tags: ['special'] };
const busy = { control: false, animation: 'long' };

const cast = defineState({
  id: 1200,
  ...special,
  payload: { speed: 3 },
  components: busy,
  addons: [
    spawn(4, ball, { x: 20, z: 45, parameters: { speed: (self) => self.payload.speed + self.random() } }),
    onAnimationEnd(Base.idle),
  ],
});

const air = defineGroup({
  name: 'air',
  components: { contact: { ground: Base.land } },
  states: [
    defineState({
      id: 1300,
      stance: 'air',
      type: 'attack',
      components: { control: false, animation: 'wide', contact: { stageWall: 1310, cameraWall: 1310, xObject: 1310 } },
      addons: [attack({ damage: 60, guard: 'high', groundBounce: true })],
    }),
    defineState({
      id: 1310,
      stance: 'air',
      components: { moveX: { speed: 3.3, direction: 'backward' }, moveZ: { speed: 4 }, gravity: { strength: 1.1 } },
    }),
    defineState({
      id: 1320,
      ...special,
      stance: 'air',
      type: 'attack',
      components: { control: false, animation: 'wide', moveX: { speed: 1.7 }, moveZ: { speed: 8 }, gravity: {} },
      addons: [
        attack({ damage: 70, launch: { x: 1.3, z: 7 }, hits: 2, priority: 1 }),
        invulnerable({ window: [0, 3] }),
      ],
    }),
  ],
});

/** A character that uses every feature of the engine, for property tests. */
export const brawler = character(
  [
    strike(1100, { onHit: 3, onBlock: -1, id: 'jab' }, cancels),
    strike(1101, { damage: 50, guard: 'low', knockdown: true, tie: 'miss' }, { stance: 'crouching', ...cancels }),
    strike(
      1102,
      { damage: 90, wallBounce: true, firstTargetOnly: true },
      { components: { moveX: { speed: timeline.distance(41.7, 9, 'easeOut'), friction: false } }, addons: [armor()] },
    ),
    strike(1103, { damage: 20 }, { uses: [poison], on: { hitLanded: (self) => self.enemy?.attach(poison) } }),
    defineSelector({ id: 1104, branches: [{ when: (self) => self.distance < 50, to: 1103 }], otherwise: 1102 }),
    strike(
      1105,
      { damage: 150, hits: 2, delay: 1 },
      {
        ...special,
        meterCost: 200,
        addons: [at(0, (self) => self.superFreeze(9))],
        onEnter: (self) => self.startEffect('afterImage'),
      },
    ),
    cast,
    air,
    {
      id: 1400,
      components: busy,
      addons: [reversal({ window: [0, 10], to: 1100, reflect: true }), onAnimationEnd(Base.idle)],
    },
    { id: 1500, components: busy, addons: [at(3, (self) => self.pushState(1510)), onAnimationEnd(Base.idle)] },
    {
      id: 1510,
      onEnter: (self) => {
        self.set(luck, self.random());
        self.delay(3, 'resume');
      },
      on: { resume: (self) => self.popState() },
    },
    {
      id: 800,
      type: 'attack',
      components: { control: false, animation: 'jab' },
      addons: [grab({ to: 810, victim: 820 }), onAnimationEnd(Base.idle)],
    },
    {
      id: 810,
      type: 'attack',
      components: busy,
      addons: [
        at(11, (self) => self.turn()),
        impact(14, { damage: 100, launch: { x: 3, z: 5 } }),
        after(20, Base.idle),
      ],
    },
    {
      id: 820,
      stance: 'air',
      type: 'customHitReceive',
      components: { control: false, animationEvent: { event: 'held' } },
      addons: [bind({ x: 30.5, z: 12 })],
    },
  ],
  {
    name: 'Brawler',
    health: 350,
    variables: [luck],
    animations: {
      long: still(18),
      wide: {
        frames: [
          { ticks: 2, hurt: BODY },
          { ticks: 9, hurt: BODY, hit: [[-25, -5, 40, 70]] },
        ],
      },
    },
    commands: [
      { input: 'LP', to: 1100 },
      { input: '2LK', to: 1101 },
      { input: 'MP', to: 1104 },
      { input: '236P', to: cast },
      { input: '[4]6P', to: cast.with({ speed: 7 }) },
      { input: '623P', to: 1320 },
      { input: '214K', to: 1105 },
      { input: 'K', to: 1300, stance: 'air' },
      { input: 'HK', to: 1400 },
      { input: 'Taunt', to: 1500 },
      { input: 'LP+LK', to: 800 },
    ],
  },
);

const crate = defineObject({
  name: 'Crate',
  health: 120,
  pushbox: { width: 30, height: 30 },
  animations: { idle: { frames: [{ ticks: 1, hurt: [[-15, 0, 15, 30]] }] } },
  states: [defineState({ id: 0 })],
});
const lift = defineObject({
  name: 'Lift',
  solid: 'top',
  pushbox: { width: 60, height: 6 },
  states: [0, 1].map((id) =>
    defineState({ id, components: { moveZ: { speed: id === 0 ? 0.4 : -0.4 } }, addons: [after(80, 1 - id)] }),
  ),
});

/** A symmetric stage, so that a mirrored match is on the same one. */
export const yard = defineStage({
  name: 'Yard',
  width: 560,
  cameraWidth: 420,
  objects: [
    { object: lift, x: 0, z: 60 },
    { object: crate, x: -235 },
    { object: crate, x: 235, facing: -1 },
  ],
});

const PHRASES = [
  '6*12',
  '6*20',
  '4*9',
  '1*14',
  '9*4 5*14 LK',
  '7*4',
  '6 5 6',
  'LP 5*3',
  '2LK',
  'MP',
  'HK',
  'LP+LK',
  'LP+LK',
  '2 3 6LP',
  '2 3 6HP',
  '6 2 3HP',
  '2 1 4LK',
  '4*42 6MP',
  'S1',
  'S2',
  'Taunt',
  '5*6',
];

/** Seeded input words: moves toward either side, and some noise. */
export function randomInputs(seed, ticks) {
  const random = createRandom(seed);
  const inputs = [];
  while (inputs.length < ticks) {
    const phrase = PHRASES[Math.floor(random() * PHRASES.length)];
    if (random() < 0.1) inputs.push(Math.floor(random() * 2 * Input.Taunt));
    else inputs.push(...words(phrase, random() < 0.5 ? 1 : -1), 0);
  }
  return inputs.slice(0, ticks);
}
