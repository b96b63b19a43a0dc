import type { AttackOptions } from '../../define/combat.js';
import { literal } from '../../files/source-text.js';
import { Controls } from '../../sheets/index.js';
import { InputError } from '../report.js';
import type { Setting, Trial } from './scaffold.js';

type Wish = Parameters<Controls['takeInput']>[0];

/** An attack of a fighter that comes with statedef. Its key in {@link NORMALS} is its animation and its constant. */
interface Normal extends Pick<Wish, 'stance' | 'slots'> {
  readonly id: number;
  readonly name: string;
  readonly attack: AttackOptions;
}

/** The first ones choose their buttons first. */
const NORMALS = {
  jab: { id: 1100, name: 'Jab', stance: 'standing', slots: ['LP'], attack: { damage: 30, onHit: 3, onBlock: 1 } },
  lowKick: {
    id: 1200,
    name: 'Low kick',
    stance: 'crouching',
    slots: ['MK', 'MP', 'LK'],
    attack: { damage: 50, guard: 'low', onHit: 1, onBlock: -3 },
  },
  kick: { id: 1130, name: 'Kick', stance: 'standing', slots: ['MK'], attack: { damage: 70, onHit: 2, onBlock: -4 } },
  hook: { id: 1120, name: 'Hook', stance: 'standing', slots: ['HP'], attack: { damage: 100, onHit: 1, onBlock: -7 } },
  straight: {
    id: 1110,
    name: 'Straight',
    stance: 'standing',
    slots: ['MP'],
    attack: { damage: 60, onHit: 3, onBlock: -2 },
  },
  jumpKick: {
    id: 1300,
    name: 'Jump kick',
    stance: 'air',
    slots: ['MK'],
    attack: { damage: 70, guard: 'high', hitstun: 18, blockstun: 13 },
  },
} as const satisfies Record<string, Normal>;

/** The animation of one of the normal attacks. */
export type NormalName = keyof typeof NORMALS;

/** A move's state id, the input that a script gives for it, and that of its command, which may take more buttons. */
interface Wiring {
  readonly id: number;
  readonly input: string;
  readonly command: string;
}

const ENDS = { standing: 'Base.idle', crouching: 'Base.crouch', air: 'Base.fall' };

function normalSource(key: string, { name, stance, attack }: Normal, { id }: Wiring): string[] {
  const landing = stance === 'air' ? ', contact: { ground: Base.land }' : '';
  return [
    `const ${key} = defineState({`,
    `  id: ${id},`,
    `  name: ${literal(name)},`,
    ...(stance === 'standing' ? [] : [`  stance: '${stance}',`]),
    "  type: 'attack',",
    `  components: { control: false, animation: '${key}'${landing} },`,
    '  addons: [',
    `    attack(${literal(attack).replace(/(?<=on(?:Hit|Block): )(?=[1-9])/g, '+')}),`,
    ...(stance === 'air' ? [] : ["    cancel({ into: ['special'] }),"]),
    `    onAnimationEnd(${ENDS[stance]}),`,
    '  ],',
    '});',
    '',
  ];
}

const fireballSource = ({ id }: Wiring): string => `const fireball = defineProjectile({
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
  id: ${id},
  name: 'Fireball',
  type: 'attack',
  tags: ['special'],
  components: { control: false, animation: 'cast' },
  addons: [spawn(11, fireball, { x: 40, z: 48 }), onAnimationEnd(Base.idle)],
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

/** The moves.ts of a fighter with a fireball, a jab, a low kick and `more`, on the inputs that the game leaves free. */
export function firstMoves({ game }: Setting, more: readonly NormalName[] = []): { source: string; trials: Trial[] } {
  const controls = new Controls(game);
  function wire(id: number, wish: Wish, group?: 'P' | 'K'): Wiring | undefined {
    const motion = wish.special ? '236' : '';
    const members = group && !game?.options.buttons ? ['L', 'M', 'H'].map((weight) => motion + weight + group) : [];
    const takesAll =
      members.length > 0 && [...members, motion + group].every((one) => controls.isFree(one, wish.stance));
    const input = controls.takeInput(wish)?.input;
    return input === undefined
      ? undefined
      : { id: controls.takeId(id), input, command: takesAll ? motion + group : input };
  }
  const wireNormal = (key: NormalName): Wiring | undefined => {
    const { id, stance, slots } = NORMALS[key];
    return wire(id, { stance, slots, special: false }, slots[0] === 'MK' ? 'K' : undefined);
  };
  const [jab, lowKick] = [wireNormal('jab'), wireNormal('lowKick')];
  const cast = wire(2000, { stance: 'standing', slots: ['HP'], special: true }, 'P');
  if (!jab || !lowKick || !cast) throw new InputError("the game's modules leave no input for a new fighter's moves");
  const others = more.flatMap((key) => {
    const wiring = wireNormal(key);
    // With few buttons, a normal attack is left out before it would take a special move's motion.
    return wiring && !/^\d\d/.test(wiring.input) ? [[key, wiring] as const] : [];
  });
  const normals = [['jab', jab] as const, ['lowKick', lowKick] as const, ...others].sort(([, a], [, b]) => a.id - b.id);
  const commandOf = ([key, { command }]: (typeof normals)[number]): string => {
    const { stance } = NORMALS[key];
    return `    { input: ${literal(command)}, to: ${key}${stance === 'standing' ? '' : `, stance: '${stance}'`} },`;
  };
  const source = [
    "import { attack, Base, cancel, defineModule, defineProjectile, defineState, onAnimationEnd, spawn } from 'statedef';",
    "import { animations } from './animations.js';",
    '',
    '// A move hits while its animation has a hit box. Say what the advantage is, and the engine works out the stun.',
    ...normals.flatMap(([key, wiring]) => normalSource(key, NORMALS[key], wiring)),
    fireballSource(cast),
    'export const moves = defineModule({',
    "  name: 'moves',",
    `  states: [${normals.map(([key]) => key).join(', ')}, cast],`,
    '  commands: [',
    ...normals.map(commandOf),
    `    { input: ${literal(cast.command)}, to: cast },`,
    '  ],',
    '});',
    '',
  ].join('\n');
  return { source, trials: trialsOf(jab.input, `2${lowKick.input} until:contact ${cast.input}`) };
}
