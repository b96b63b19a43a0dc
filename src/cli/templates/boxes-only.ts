import { EDITS_VERSION } from '../../edits/edits.js';
import { EDITS_FILE, formatEdits } from '../../edits/format.js';
import { literal } from '../../files/source-text.js';
import { Controls } from '../../sheets/index.js';
import { buttonsSource, type Scaffold, type Setting, type Trial } from './scaffold.js';

const ANIMATIONS = `import { type Animation, type Box, withBoxes } from 'statedef';
import edits from './edits.json' with { type: 'json' };

// A box is [x0, z0, x1, z1] in pixels from the feet, facing right. Without art, a character is drawn as its boxes.
const standing: Box[] = [[-15, 0, 15, 80]];
const crouching: Box[] = [[-15, 0, 15, 50]];

// Other standard animations, such as walkForward and hitStanding, fall back to these until you add them.
const typed: Record<string, Animation> = {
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

// What you change in the lab's editor is saved in edits.json, and laid over these.
export const animations = withBoxes(typed, edits);
`;

/** A move's state id and input. */
interface Wiring {
  readonly id: number;
  readonly input: string;
}

const movesFile = (
  jab: Wiring,
  lowKick: Wiring,
  cast: Wiring,
): string => `import { attack, Base, cancel, defineModule, defineProjectile, defineState, onAnimationEnd, spawn } from 'statedef';
import { animations } from './animations.js';

const jab = defineState({
  id: ${jab.id},
  name: 'Jab',
  type: 'attack',
  components: { control: false, animation: 'jab' },
  // Say what the advantage is, and the engine works out the stun.
  addons: [attack({ damage: 30, onHit: +3, onBlock: +1 }), cancel({ into: ['special'] }), onAnimationEnd(Base.idle)],
});

const lowKick = defineState({
  id: ${lowKick.id},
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
  id: ${cast.id},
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
    { input: ${literal(jab.input)}, to: jab },
    { input: ${literal(lowKick.input)}, to: lowKick, stance: 'crouching' },
    { input: ${literal(cast.input)}, to: cast },
  ],
});
`;

function trialsOf(jab: string, combo: string): Trial[] {
  return [
    {
      title: 'the low kick cancels into the fireball',
      move: 'Low kick',
      runs: [{ p1: combo, p2: { guard: 'afterFirstHit' } }],
      expectations: ({
        p1: {
          combos: [first],
        },
      }) =>
        first?.hits === 2
          ? [
              "expect(trace).toVisit('Low kick', 'Fireball');",
              `expect(trace).toCombo({ hits: 2, damage: ${first.damage} });`,
            ]
          : undefined,
    },
    {
      title: 'the jab is +1 on block',
      move: 'Jab',
      runs: [{ p1: jab, p2: { guard: 'all' } }],
      expectations: ({ p1 }) => (p1.advantage === 1 ? ['expect(trace).toHaveAdvantage(1);'] : undefined),
    },
  ];
}

/** A character without art that has a jab, a low kick and a fireball. */
export function boxesOnly(name: string, setting: Setting): Scaffold {
  const controls = new Controls(setting.game);
  const wire = (id: number, ...wanted: Parameters<Controls['takeInput']>): Wiring => ({
    id: controls.takeId(id),
    input: controls.takeInput(...wanted)?.input ?? 'LP',
  });
  const jab = wire(1100, { stance: 'standing', slots: ['LP'], special: false });
  const lowKick = wire(1200, { stance: 'crouching', slots: ['MK', 'MP', 'LK'], special: false });
  const cast = wire(2000, { stance: 'standing', slots: ['HP'], special: true });
  const anyPunch = !setting.game?.options.buttons && controls.isFree('236P', 'standing') && cast.input === '236HP';
  const buttons = buttonsSource(setting);
  const index = [
    "import { defineCharacter } from 'statedef';",
    ...buttons.imports,
    "import { animations } from './animations.js';",
    "import { moves } from './moves.js';",
    '',
    '// Walking, jumping, guarding and taking hits come from the base module.',
    'export default defineCharacter({',
    `  name: ${literal(name)},`,
    ...buttons.members,
    '  animations,',
    '  modules: [moves],',
    '});',
    '',
  ];
  return {
    sources: {
      'index.ts': index.join('\n'),
      'animations.ts': ANIMATIONS,
      'moves.ts': movesFile(jab, lowKick, anyPunch ? { ...cast, input: '236P' } : cast),
      [EDITS_FILE]: formatEdits({ version: EDITS_VERSION, animations: {} }),
    },
    trials: trialsOf(jab.input, `2${lowKick.input} until:contact ${cast.input}`),
    replay: 'combo',
  };
}
