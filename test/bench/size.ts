import { resolve } from 'node:path';
import * as core from '../../dist/index.js';
import { bundle, WITHOUT_SCREENS } from '../package/bundle.js';
import { row } from './measure.js';

const CHECKOUT = resolve(import.meta.dirname, '../..');
/** The core of the latest release, in KB. */
const RELEASED = 83.1;
const CORE = "export * from 'statedef';";
const FIGHT_ONLY = `export { ${Object.keys(core).filter((name) => !/Cpu|Replay/.test(name))} } from 'statedef';`;
/** What each line adds to a program that has the first. */
const ADDITIONS = [
  ['One mechanic, `parry`', CORE, "export { parry } from 'statedef/mechanics';"],
  ['All mechanics', CORE, "export * as mechanics from 'statedef/mechanics';"],
  ['The view, devices and netplay, without Pixi', CORE, WITHOUT_SCREENS],
  ['The screens', WITHOUT_SCREENS, "export { startGame } from 'statedef/game';"],
];

/** Sizes are of the built package, minified and gzipped in a user's production build. */
export async function benchSize() {
  const { kilobytes, foreign, sources } = await bundle(CHECKOUT, CORE);
  const fightOnly = await bundle(CHECKOUT, FIGHT_ONLY);
  const [searchInAll, searchInFight] = [sources, fightOnly.sources].map(
    (files) => files.filter((file) => file.startsWith('src/analysis/')).length,
  );
  const limit = 1.1 * RELEASED;
  const rows = [
    row(
      '`statedef`, minified and gzipped',
      `${kilobytes.toFixed(1)} KB`,
      `≤ ${limit.toFixed(1)} KB`,
      kilobytes <= limit,
    ),
    row('The same without the CPU and replays', `${fightOnly.kilobytes.toFixed(1)} KB`),
    row(
      "Files of the CPU's search in those two",
      `${searchInAll} and ${searchInFight}`,
      '0 in the second',
      searchInFight === 0,
    ),
    row('Modules of other packages in it', String(foreign.length), '0', foreign.length === 0),
  ];
  for (const [work, base, addition] of ADDITIONS) {
    const [without, both] = [await bundle(CHECKOUT, base), await bundle(CHECKOUT, `${base}\n${addition}`)];
    rows.push(row(`${work}, where imported`, `+${(both.kilobytes - without.kilobytes).toFixed(1)} KB`));
  }
  return rows;
}
