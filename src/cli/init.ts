import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { discoverContent } from '../files/discover.js';
import { type SetUpOptions, setUp } from '../site/init/set-up.js';
import { makeCharacter, makeStage } from './make.js';
import { examples, JSON_HELP } from './options.js';
import { asTyped, print } from './report.js';
import { NO_ART_HELP } from './templates/starter.js';

interface Flags extends SetUpOptions {
  readonly art: boolean;
  readonly json?: boolean;
}

/** The npm script, the command that it runs, and what that is for. */
const NEXT = [
  ['start', 'npm start', 'npx statedef play', 'play it, and see each saved change'],
  ['test', 'npm test', 'npx vitest run', 'run the tests'],
  ['build', 'npm run build', 'npx statedef build', 'make a site in dist/'],
];

const parseNames = (text: string): string[] => text.trim().split(/\s*,\s*|\s+/);

/** Adds `statedef init`. */
export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('set up a game in this folder, with a fighter, a stage and tests; files that are there are kept')
    .option('--title <text>', "the game's title (default: the folder's name)")
    .option(
      '--buttons <names>',
      "the game's own buttons, such as A,B,C,D (default: LP, MP, HP, LK, MK, HK)",
      parseNames,
    )
    .option('--no-art', NO_ART_HELP)
    .option('--json', JSON_HELP)
    .addHelpText('after', examples('init', "init --title 'Forest Duel' --buttons A,B,C,D"))
    .action(run);
}

async function run({ json, art, ...options }: Flags): Promise<void> {
  const project = process.cwd();
  const ownFolder = dirname(createRequire(import.meta.url).resolve('statedef/package.json'));
  const { keptScripts, added, kept, warnings, ...files } = setUp(project, ownFolder, options);
  const kinds = discoverContent(project).map(({ kind }) => kind);
  const written = [...files.written];
  if (!kinds.includes('character')) written.push((await makeCharacter('hero', { art })).folder);
  if (!kinds.includes('stage')) written.push((await makeStage('yard', { art })).folder);

  const line = (label: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${label} ${names.join(', ')}`] : [];
  print(json, { written, added, kept, warnings }, () => [
    ...line('Made', written),
    ...line('Set in package.json:', added),
    ...line('Kept as they were:', kept),
    ...warnings.map((warning) => `warning: ${warning}`),
    '',
    'Next:',
    `  ${asTyped('npm install')}`,
    ...NEXT.map(
      ([name, script, command, use]) => `  ${asTyped(keptScripts.includes(name) ? command : script).padEnd(20)}${use}`,
    ),
  ]);
}
