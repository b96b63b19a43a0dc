import type { Sheet } from '../../define/sheet.js';
import { keyOf, literal, memberOf } from '../../files/source-text.js';
import type { CharacterSuggestion } from '../../sheets/index.js';
import type { Scaffold } from './scaffold.js';

const MOVES = `import { attack, Base, defineModule, defineState, onAnimationEnd } from 'statedef';

// Any animation with a hit box makes a move in the same way.
const jab = defineState({
  id: 1100,
  name: 'Jab',
  type: 'attack',
  components: { control: false, animation: 'jab' },
  addons: [attack({ damage: 30, onHit: +2, onBlock: 0 }), onAnimationEnd(Base.idle)],
});

export const moves = defineModule({ name: 'moves', states: [jab], commands: [{ input: 'LP', to: jab }] });
`;

const TESTS = `test('the jab hits', () => {
  const trace = play({ teams, p1: 'LP' });
  expect(trace).toVisit('Jab');
  expect(trace).toCombo({ hits: 1, damage: 30 });
});

test('the jab can be guarded', () => {
  const trace = play({ teams, corner: 'p2', p1: 'LP', p2: { guard: 'all' } });
  expect(trace.events.map((event) => event.type)).toContain('block');
});
`;

/** For art with no attack that reaches an opponent: the idle pose, with a hit box in front. */
function standInJab({ animations, pushbox: { width, height } }: CharacterSuggestion): string[] {
  const pose = `...drawn${memberOf(animations.idle)}.frames[0]`;
  return [
    '  // The art has no attack that reaches a standing opponent, so this one borrows the idle pose.',
    '  jab: {',
    '    frames: [',
    `      { ${pose}, ticks: 3 },`,
    `      { ${pose}, ticks: 2, hit: ${literal([[0, 0, Math.ceil(width * 1.5) + 10, height]])} },`,
    `      { ${pose}, ticks: 7 },`,
    '    ],',
    '  },',
  ];
}

function animationsFile(suggestion: CharacterSuggestion): string {
  const { animations, boxes, attack } = suggestion;
  const boxLines = Object.entries(boxes).map(([name, own]) => `  ${keyOf(name)}: ${literal(own)},\n`);
  return [
    "import { type Animation, withBoxes } from 'statedef';",
    "import sheet from './sheet.json' with { type: 'json' };",
    '',
    '// Boxes that the art lacks, as [x0, z0, x1, z1] from the feet. Kept here, they survive a new import.',
    `const drawn = withBoxes(sheet.animations, {${boxLines.length > 0 ? '\n' : ''}${boxLines.join('')}});`,
    '',
    "// The art's own animations, and the standard names that the base module plays.",
    'export const animations: Record<string, Animation> = {',
    '  ...drawn,',
    ...Object.entries(animations).map(([standard, own]) => `  ${standard}: drawn${memberOf(own)},`),
    ...(attack === undefined ? standInJab(suggestion) : [`  jab: drawn${memberOf(attack)},`]),
    '};',
    '',
  ].join('\n');
}

function indexFile(name: string, { pages, palettes = {} }: Sheet, { pushbox }: CharacterSuggestion): string {
  const outfits = Object.keys(palettes).map((palette) => `    ${keyOf(palette)}: ${literal({ palette })},`);
  return [
    "import { defineCharacter } from 'statedef';",
    "import { animations } from './animations.js';",
    "import { moves } from './moves.js';",
    "import sheet from './sheet.json' with { type: 'json' };",
    '',
    'const pages = [',
    ...pages.map((page) => `  new URL(${literal(`./${page}`)}, import.meta.url).href,`),
    '];',
    '',
    '// Walking, jumping, guarding and taking hits come from the base module.',
    'export default defineCharacter({',
    `  name: ${literal(name)},`,
    '  art: { sheet, pages },',
    '  animations,',
    ...(outfits.length > 1 ? ['  outfits: {', ...outfits, '  },'] : []),
    `  pushbox: ${literal(pushbox)},`,
    '  modules: [moves],',
    '});',
    '',
  ].join('\n');
}

/** A character that wears an imported sheet, and has one attack. */
export function fromArt(name: string, sheet: Sheet, suggestion: CharacterSuggestion): Scaffold {
  return {
    sources: {
      'index.ts': indexFile(name, sheet, suggestion),
      'animations.ts': animationsFile(suggestion),
      'moves.ts': MOVES,
    },
    tests: TESTS,
    replay: { name: 'jab', script: 'LP' },
  };
}
