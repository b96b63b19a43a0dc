import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type ImportOptions, type ImportReport, importFitted, type Scenery } from '../../sheets/index.js';

/** The width of the stage. Its pictures are a little wider, for when the screen shakes. */
const STAGE_WIDTH = 900;

/** For `init` and `new`. */
export const NO_ART_HELP =
  'start with a fighter made of boxes and a ruled floor, in place of the mannequin and the yard';

/** How the pictures in the package's `starter` folder are laid out. tools/art/starter draws them to fit. */
export const STARTER_LAYOUT = {
  fighter: { facing: 'right', scale: 1, origin: [80, 132], frame: [176, 144] },
  stage: { stage: true, scale: 1, origin: [458, 282], smooth: false },
} as const satisfies Record<string, ImportOptions>;

/** Copies the package's fighter or stage to a folder, and imports the copy's pictures, which are then the user's. */
export function copyStarter(kind: keyof typeof STARTER_LAYOUT, folder: string): ImportReport {
  const ownFolder = dirname(createRequire(import.meta.url).resolve('statedef/package.json'));
  copyFolder(join(ownFolder, 'starter', kind), folder);
  return importFitted(join(folder, 'art'), folder, STARTER_LAYOUT[kind]);
}

/** Copies the package's stage to a folder, and says how its layers stand. */
export function starterScenery(folder: string): Scenery | undefined {
  const { scenery } = copyStarter('stage', folder).art;
  return scenery && { ...scenery, width: STAGE_WIDTH };
}

/** The files are written anew, as a copy would keep the read-only mode that some package stores give them. */
function copyFolder(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from)) {
    if (statSync(join(from, name)).isDirectory()) copyFolder(join(from, name), join(to, name));
    else writeFileSync(join(to, name), readFileSync(join(from, name)));
  }
}
