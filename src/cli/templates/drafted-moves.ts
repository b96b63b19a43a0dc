import { STANDARD_ANIMATIONS } from '../../define/animation.js';
import { literal } from '../../files/source-text.js';
import type { Trace } from '../../replay/index.js';
import type { Draft, DraftedMove } from '../../sheets/index.js';
import type { Run, Trial } from './scaffold.js';

const ENDS = { standing: 'Base.idle', crouching: 'Base.crouch', air: 'Base.fall' };
/** Words that a constant in the file cannot be called. */
const TAKEN =
  `attack cancel moves super switch throw break case catch class const continue default delete do else enum export
  extends false finally for function if import in instanceof new null return this true try typeof var void while with yield
  await let static implements interface package private protected public debugger eval arguments undefined defineModule
  defineState onAnimationEnd`.split(/\s+/);

/** An attack's animation under a name that the base module does not play. */
export const playedAs = (animation: string): string =>
  Object.hasOwn(STANDARD_ANIMATIONS, animation) ? `${animation}Attack` : animation;

/** What each move's state is called in the source. */
export function constantsOf(moves: readonly DraftedMove[]): string[] {
  const taken = new Set(TAKEN);
  return moves.map(({ name, id }) => {
    const words = name.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
    const camel = words.map((word, i) => (i > 0 ? word[0].toUpperCase() + word.slice(1) : word)).join('');
    const constant = [camel, `${camel}Move`].find((one) => /^[a-z]/.test(one) && !taken.has(one)) ?? `move_${id}`;
    taken.add(constant);
    return constant;
  });
}

function stateSource(
  { id, name, stance, special, animation, attack }: DraftedMove,
  constant: string,
  cancels: boolean,
): string[] {
  const landing = stance === 'air' ? ', contact: { ground: Base.land }' : '';
  const addons = [
    `attack(${literal(attack).replace(/(?<=on(?:Hit|Block): )(?=[1-9])/g, '+')})`,
    ...(cancels && !special && stance !== 'air' ? ["cancel({ into: ['special'] })"] : []),
    `onAnimationEnd(${ENDS[stance]})`,
  ];
  return [
    `const ${constant} = defineState({`,
    `  id: ${id},`,
    `  name: ${literal(name)},`,
    ...(stance === 'standing' ? [] : [`  stance: '${stance}',`]),
    "  type: 'attack',",
    ...(special ? ["  tags: ['special'],"] : []),
    `  components: { control: false, animation: ${literal(playedAs(animation))}${landing} },`,
    ...(addons.length > 2
      ? ['  addons: [', ...addons.map((addon) => `    ${addon},`), '  ],']
      : [`  addons: [${addons.join(', ')}],`]),
    '});',
    '',
  ];
}

/** A state and a command for each move. */
export function movesFile({ moves }: Draft): string {
  const constants = constantsOf(moves);
  const cancels =
    moves.some(({ special }) => special) && moves.some(({ special, stance }) => !special && stance !== 'air');
  const commands = moves.map(({ input, stance, special, alsoCrouching }, i) => {
    const stances = alsoCrouching ? ['standing', 'crouching'] : stance;
    const isDefault = stances === 'standing' || (special && stance === 'crouching');
    return `    { input: ${literal(input)}, to: ${constants[i]}${isDefault ? '' : `, stance: ${literal(stances)}`} },`;
  });
  return [
    `import { attack, Base, ${cancels ? 'cancel, ' : ''}defineModule, defineState, onAnimationEnd } from 'statedef';`,
    '',
    '// A move hits while its animation has a hit box. Say what the advantage is, and the engine works out the stun.',
    ...moves.flatMap((move, i) => stateSource(move, constants[i], cancels)),
    'export const moves = defineModule({',
    "  name: 'moves',",
    ...(moves.length > 6
      ? ['  states: [', ...constants.map((one) => `    ${one},`), '  ],']
      : [`  states: [${constants.join(', ')}],`]),
    '  commands: [',
    ...commands,
    '  ],',
    '});',
    '',
  ].join('\n');
}

/** Up close, and then from where its hit boxes are. A jump is tried with ever later presses. */
function runsOf({ input, stance, reach }: DraftedMove, { pushbox }: Draft): Run[] {
  const press = stance === 'crouching' && /^\D/.test(input) ? `2*3 2${input}` : input;
  const scripts = stance === 'air' ? [28, 22, 34, 12, 2].map((wait) => `8*until:airborne 5*${wait} ${input}`) : [press];
  const distance = Math.round((reach[0] + reach[2]) / 2);
  const isApart = distance > pushbox.width && distance + pushbox.width < 400;
  return [...scripts.map((p1) => ({ p1 })), ...(isApart ? scripts.map((p1) => ({ distance, p1 })) : [])];
}

/** That each move lands, and that the first can be guarded. */
export function trialsOf(draft: Draft): Trial[] {
  const isPlayed = ({ p1 }: Trace, { id }: DraftedMove) => p1.states.some((visit) => visit.id === id);
  const landings = draft.moves.map(
    (move): Trial => ({
      title: `${move.name} hits`,
      move: move.name,
      runs: runsOf(move, draft),
      expectations(trace) {
        const [combo] = trace.p1.combos;
        if (!combo || !isPlayed(trace, move)) return undefined;
        return [
          `expect(trace).toVisit(${literal(move.name)});`,
          `expect(trace).toCombo({ hits: ${combo.hits}, damage: ${combo.damage} });`,
        ];
      },
    }),
  );
  const [first] = draft.moves;
  const guarded: Trial = {
    title: `${first.name} can be guarded`,
    move: first.name,
    runs: runsOf(first, draft).map((run) => ({ corner: 'p2', ...run, p2: { guard: 'all' } })),
    expectations: ({ events }) =>
      events.some(({ type }) => type === 'block')
        ? ["expect(trace.events.map((event) => event.type)).toContain('block');"]
        : undefined,
  };
  return [...landings, guarded];
}
