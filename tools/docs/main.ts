import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeReference } from './reference.js';

const FOLDER = 'docs/reference';
/** Inside the checkout, so that the declarations find the packages that they import. */
const TYPES = 'dist/reference-types';

try {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--outDir', TYPES];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });
  const { files, uncommented } = writeReference(TYPES);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(FOLDER, name), text);
  console.log(`Wrote ${Object.keys(files).length} pages to ${FOLDER}.`);
  if (process.argv.includes('--uncommented')) console.log(uncommented.join('\n'));
} finally {
  rmSync(TYPES, { recursive: true, force: true });
}
