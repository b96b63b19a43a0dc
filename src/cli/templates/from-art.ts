import { STANDARD_ANIMATIONS, type StandardAnimation } from '../../define/animation.js';
import type { Sheet } from '../../define/sheet.js';
import { EDITS_FILE, formatEdits } from '../../edits/format.js';
import { keyOf, literal, memberOf } from '../../files/source-text.js';
import type { Draft } from '../../sheets/index.js';
import { movesFile, playedAs, trialsOf } from './drafted-moves.js';
import { buttonsSource, PAGES, type Scaffold, type Setting } from './scaffold.js';

const POSE = `/** One frame of an animation, shown in each of some poses. */
const pose = ({ frames }: Animation, index: number, ...poses: AnimationFrame[]): Animation => ({
  frames: poses.map((changes) => ({ ...frames[index], ...changes })),
});
`;

/** The edited animation for each name that the base module or a move plays. */
function namesOf({ standard, standIns, missing, moves }: Draft, { animations }: Sheet): Record<string, string> {
  const names: Record<string, string> = {
    ...standard,
    ...Object.fromEntries(standIns.map(({ name }) => [name, name])),
  };
  const nearest = (name: StandardAnimation): string => names[name] ?? nearest(STANDARD_ANIMATIONS[name]);
  // A `fall` that is a knockdown must not play as the way down from a jump just because of its name.
  const misnamed = missing.filter((name) => Object.hasOwn(animations, name)).map((name) => [name, nearest(name)]);
  const attacks = moves.map(({ animation }) => [playedAs(animation), animation]);
  return { ...names, ...Object.fromEntries([...misnamed, ...attacks]) };
}

function animationsFile(draft: Draft, sheet: Sheet): string {
  const { standard, standIns, borrowedAttack } = draft;
  const drawn = (name: string) => `sheet.animations${memberOf(name)}`;
  const poses = standIns.some(({ posed }) => posed);
  const made = standIns.map(({ name, from, posed }) => {
    if (!posed) return `  ${name}: ${drawn(from)},`;
    const parts = [drawn(from), posed.frame, ...posed.poses.map(literal)];
    return parts.length > 3
      ? `  ${name}: pose(\n${parts.map((part) => `    ${part},\n`).join('')}  ),`
      : `  ${name}: pose(${parts.join(', ')}),`;
  });
  if (borrowedAttack)
    made.push(
      '  // The art has no attack that reaches a standing opponent, so this one borrows the idle pose.',
      `  ${keyOf(borrowedAttack)}: ${drawn(standard.idle)},`,
    );
  const renamed = Object.entries(namesOf(draft, sheet)).filter(([name, own]) => name !== own);
  return [
    `import { type Animation, ${poses ? 'type AnimationFrame, ' : ''}withBoxes } from 'statedef';`,
    "import edits from './edits.json' with { type: 'json' };",
    "import sheet from './sheet.json' with { type: 'json' };",
    '',
    ...(poses ? [POSE] : []),
    ...(made.length > 0
      ? [
          '// The art lacks these. When you draw one, delete it here and in edits.json.',
          'const standIns = {',
          ...made,
          '};',
          '',
        ]
      : []),
    "// The lab's editor keeps boxes and timing in edits.json, where they survive a new import.",
    `const edited = withBoxes(${made.length > 0 ? '{ ...sheet.animations, ...standIns }' : 'sheet.animations'}, edits);`,
    '',
    "// The art's own animations, and the standard names that the base module plays.",
    'export const animations: Record<string, Animation> = {',
    '  ...edited,',
    ...renamed.map(([name, own]) => `  ${name}: edited${memberOf(own)},`),
    '};',
    '',
  ].join('\n');
}

function soundsFile(sounds: Readonly<Record<string, string>>): string {
  return [
    `// An attack plays one with its \`sound\` option, and a hook with self.sound(${literal(Object.keys(sounds)[0])}).`,
    'export const sounds = {',
    ...Object.entries(sounds).map(
      ([name, file]) => `  ${keyOf(name)}: new URL(${literal(`./${file}`)}, import.meta.url).href,`,
    ),
    '};',
    '',
  ].join('\n');
}

function indexFile(name: string, { palettes = {}, sounds }: Sheet, { pushbox }: Draft, setting: Setting): string {
  const outfits = Object.keys(palettes).map((palette) => `    ${keyOf(palette)}: ${literal({ palette })},`);
  const buttons = buttonsSource(setting);
  return [
    "import { defineCharacter } from 'statedef';",
    ...buttons.imports,
    "import { animations } from './animations.js';",
    "import { moves } from './moves.js';",
    "import sheet from './sheet.json' with { type: 'json' };",
    ...(sounds ? ["import { sounds } from './sounds.js';"] : []),
    '',
    PAGES,
    '',
    '// Walking, jumping, guarding and taking hits come from the base module.',
    'export default defineCharacter({',
    `  name: ${literal(name)},`,
    ...buttons.members,
    '  art: { sheet, pages },',
    '  animations,',
    ...(sounds ? ['  sounds,'] : []),
    ...(outfits.length > 1 ? ['  outfits: {', ...outfits, '  },'] : []),
    `  pushbox: ${literal(pushbox)},`,
    '  modules: [moves],',
    '});',
    '',
  ].join('\n');
}

/** A character that wears an imported sheet, and has a move for each of its attacks. */
export function fromArt(name: string, sheet: Sheet, draft: Draft, setting: Setting): Scaffold {
  return {
    sources: {
      'index.ts': indexFile(name, sheet, draft, setting),
      'animations.ts': animationsFile(draft, sheet),
      'moves.ts': movesFile(draft),
      [EDITS_FILE]: formatEdits(draft.edits),
      ...(sheet.sounds && { 'sounds.ts': soundsFile(sheet.sounds) }),
    },
    trials: trialsOf(draft),
    replay: 'attack',
  };
}
