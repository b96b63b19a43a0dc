import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeReference } from './reference.js';

const FOLDER = 'docs/reference';
/** Where the package's `exports` point, so that the declarations which import `statedef` find these same ones. */
const TYPES = 'dist/types';

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
const { files, uncommented } = writeReference(TYPES);
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const [name, text] of Object.entries(files)) writeFileSync(join(FOLDER, name), text);
console.log(`Wrote ${Object.keys(files).length} pages to ${FOLDER}.`);
if (process.argv.includes('--uncommented')) console.log(uncommented.join('\n'));
