import { literal } from '../../files/source-text.js';
import type { Scaffold } from './scaffold.js';

const ANIMATIONS = `import type { Animation, Box } from 'statedef';

// A box is [x0, z0, x1, z1] in pixels from the feet, facing right. Without art, a character is drawn as its boxes.
const standing: Box[] = [[-15, 0, 15, 80]];
const crouching: Box[] = [[-15, 0, 15, 50]];

// Other standard animations, such as walkForward and hitStanding, fall back to these until you add them.
export const animations: Record<string, Animation> = {
  idle: { frames: [{ ticks: 1, hurt: standing }], loop: true },
  crouch: { frames: [{ ticks: 1, hurt: crouching }], loop: true },
  jab: {
    frames: [
      { ticks: 3, hurt: standing },
      { ticks: 2, hurt: standing, hit: [[15, 40, 55, 68]] },
      { ticks: 7, hurt: standing },
    ],
  },
  lowKick: {
    frames: [
      { ticks: 6, hurt: crouching },
      { ticks: 3, hurt: crouching, hit: [[15, 0, 70, 18]] },
      { ticks: 14, hurt: crouching },
    ],
  },
  cast: { frames: [{ ticks: 42, hurt: standing }] },
  fireball: { frames: [{ ticks: 1, hit: [[-10, -10, 10, 10]] }], loop: true },
};
`;

const MOVES = `import { attack, Base, cancel, defineModule, defineProjectile, defineState, onAnimationEnd, spawn } from 'statedef';
import { animations } from './animations.js';

const jab = defineState({
  id: 1100,
  name: 'Jab',
  type: 'attack',
  components: { control: false, animation: 'jab' },
  // Say what the advantage is, and the engine works out the stun.
  addons: [attack({ damage: 30, onHit: +3, onBlock: +1 }), cancel({ into: ['special'] }), onAnimationEnd(Base.idle)],
});

const lowKick = defineState({
  id: 1200,
  name: 'Low kick',
  stance: 'crouching',
  type: 'attack',
  components: { control: false, animation: 'lowKick' },
  addons: [
    attack({ damage: 50, guard: 'low', onHit: +1, onBlock: -3 }),
    cancel({ into: ['special'] }),
    onAnimationEnd(Base.crouch),
  ],
});

const fireball = defineProjectile({
  name: 'Fireball',
  animations,
  limit: 1,
  states: [
    defineState({
      id: 0,
      type: 'attack',
      components: { animation: 'fireball', moveX: { speed: 5 } },
      addons: [attack({ damage: 70, chip: 10, hitstun: 22, blockstun: 20 })],
    }),
  ],
});

const cast = defineState({
  id: 2000,
  name: 'Fireball',
  type: 'attack',
  tags: ['special'],
  components: { control: false, animation: 'cast' },
  addons: [spawn(11, fireball, { x: 35, z: 45 }), onAnimationEnd(Base.idle)],
});

export const moves = defineModule({
  name: 'moves',
  states: [jab, lowKick, cast],
  commands: [
    { input: 'LP', to: jab },
    { input: 'MK', to: lowKick, stance: 'crouching' },
    { input: '236P', to: cast },
  ],
});
`;

const COMBO = '2MK until:contact 236HP';

const TESTS = `test('the jab is +1 on block', () => {
  expect(play({ teams, p1: 'LP', p2: { guard: 'all' } })).toHaveAdvantage(1);
});

test('the low kick cancels into the fireball', () => {
  const trace = play({ teams, p1: '${COMBO}', p2: { guard: 'afterFirstHit' } });
  expect(trace).toVisit('Low kick', 'Fireball');
  expect(trace).toCombo({ hits: 2, damage: 120 });
});
`;

/** A character without art that has a jab, a low kick and a fireball. */
export function boxesOnly(name: string): Scaffold {
  const index = `import { defineCharacter } from 'statedef';
import { animations } from './animations.js';
import { moves } from './moves.js';

// Walking, jumping, guarding and taking hits come from the base module.
export default defineCharacter({ name: ${literal(name)}, animations, modules: [moves] });
`;
  return {
    sources: { 'index.ts': index, 'animations.ts': ANIMATIONS, 'moves.ts': MOVES },
    tests: TESTS,
    replay: { name: 'combo', script: COMBO },
  };
}
