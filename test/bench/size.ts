import { resolve } from 'node:path';
import * as core from '../../dist/index.js';
import { bundle, WITHOUT_SCREENS } from '../package/bundle.js';
import { row } from './measure.js';

const CHECKOUT = resolve(import.meta.dirname, '../..');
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
  const { kilobytes, foreign } = await bundle(CHECKOUT, CORE);
  const rows = [
    row('`statedef`, minified and gzipped', `${kilobytes.toFixed(1)} KB`, '≤ 75 KB', kilobytes <= 75),
    row('The same without the CPU and replays', `${(await bundle(CHECKOUT, FIGHT_ONLY)).kilobytes.toFixed(1)} KB`),
    row('Modules of other packages in it', String(foreign.length), '0', foreign.length === 0),
  ];
  for (const [work, base, addition] of ADDITIONS) {
    const [without, both] = [await bundle(CHECKOUT, base), await bundle(CHECKOUT, `${base}\n${addition}`)];
    rows.push(row(`${work}, where imported`, `+${(both.kilobytes - without.kilobytes).toFixed(1)} KB`));
  }
  return rows;
}
