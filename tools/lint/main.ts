import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { importProblems } from './imports.js';

const files = ['src', 'characters', 'stages']
  .flatMap((root) => readdirSync(root, { recursive: true, encoding: 'utf8' }).map((file) => `${root}/${file}`))
  .map((path) => path.replaceAll(sep, '/'))
  .filter((path) => path.endsWith('.ts'));
const problems = files.flatMap((path) => importProblems(path, readFileSync(path, 'utf8')));

console.log([...problems, `Checked the imports of ${files.length} files.`].join('\n'));
process.exitCode = problems.length > 0 ? 1 : 0;
