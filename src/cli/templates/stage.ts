import { literal } from '../../files/source-text.js';
import type { Scenery } from '../../sheets/index.js';
import { PAGES } from './scaffold.js';

function layerSource({ copies, ...layer }: Scenery['layers'][number]): string {
  if (copies.length === 1) return `    ${literal(layer)},`;
  return `    ...${literal(copies)}.map((x) => (${literal(layer).replace(/ }$/, ', x }')})),`;
}

/** A stage whose layers and bounds stay in its sheet, where each import brings them up to date. */
export function importedStageFile(name: string): string {
  return [
    "import { defineStage } from 'statedef';",
    "import sheet from './sheet.json' with { type: 'json' };",
    '',
    PAGES,
    '',
    'export default defineStage({',
    `  name: ${literal(name)},`,
    '  art: { sheet, pages },',
    '  // The widths, the layers and the shadow, as the DEF file has them. What you add below counts instead.',
    '  ...sheet.stage,',
    '});',
    '',
  ].join('\n');
}

/** The source of a stage. Without scenery it is a ruled floor under a plain sky. */
export function stageFile(name: string, scenery: Scenery | undefined): string {
  const { width = 900, background = '#26304a', layers = [] } = scenery ?? {};
  return [
    "import { defineStage } from 'statedef';",
    ...(scenery
      ? ["import sheet from './sheet.json' with { type: 'json' };", '', PAGES, '']
      : [
          '',
          '// Without art, a stage is a ruled floor. For one with pictures: npx statedef new NAME --stage --from PICTURE',
        ]),
    'export default defineStage({',
    `  name: ${literal(name)},`,
    `  width: ${width},`,
    `  background: ${literal(background)},`,
    ...(scenery
      ? [
          '  art: { sheet, pages },',
          '  // From back to front. A parallax of 0 stays on the screen, and 1 moves with the ground.',
          '  layers: [',
          ...layers.map(layerSource),
          '  ],',
        ]
      : []),
    '});',
    '',
  ].join('\n');
}
