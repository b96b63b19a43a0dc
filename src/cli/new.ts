import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import type { Character } from '../define/definitions.js';
import { writeAtomically } from '../files/disk.js';
import { formatReplay, play, type Trace } from '../replay/index.js';
import { type ImportOptions, type ImportReport, importSheet, suggestCharacter } from '../sheets/index.js';
import { loadEntries } from './entries.js';
import { addArtOptions, describeImport } from './import.js';
import { examples, JSON_HELP } from './options.js';
import { manifest } from './program.js';
import { InputError, print } from './report.js';
import { boxesOnly } from './templates/boxes-only.js';
import { fromArt } from './templates/from-art.js';
import { type Scaffold, testFile } from './templates/scaffold.js';

const PARENT = 'characters';
const NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} _-]{0,39}$/u;

interface Flags extends ImportOptions {
  readonly from?: string;
  readonly json?: boolean;
}

/** Adds `statedef new`. */
export function addNewCommand(program: Command): void {
  const command = program
    .command('new')
    .description('make a working character in characters/<name>, with tests and a replay')
    .argument('<name>', 'letters, digits, spaces, - and _')
    .option('--from <file>', 'take the art from an Aseprite or TexturePacker .json file, or a M.U.G.E.N .def file');
  addArtOptions(command)
    .option('--json', JSON_HELP)
    .addHelpText('after', examples('new hero', 'new hero --from art/hero.json --facing left'))
    .action(run);
}

/** Writes the sources and plays the replay's script with them, which also proves that they load. */
async function tryOut(draft: string, { sources, replay }: Scaffold): Promise<Trace> {
  for (const [file, text] of Object.entries(sources)) writeAtomically(join(draft, file), text);
  const [{ definition, error }] = await loadEntries([{ folder: '', file: resolve(draft, 'index.ts') }]);
  if (error) throw new InputError(`the new character is not valid: ${error.message}`);
  return play({ teams: [[definition as Character], [definition as Character]], p1: replay.script });
}

/** The first scaffold whose attack lands. Boxes from real art may pass over an opponent, or stop short of one. */
async function build(draft: string, folder: string, scaffolds: readonly Scaffold[]): Promise<void> {
  for (const scaffold of scaffolds) {
    const trace = await tryOut(draft, scaffold);
    if (trace.p1.combos.length === 0) continue;
    writeAtomically(join(draft, `${folder}.test.ts`), testFile(folder, scaffold));
    writeAtomically(join(draft, 'replays', `${scaffold.replay.name}.replay`), formatReplay(trace.replay()));
    return;
  }
  throw new InputError("the idle animation's hurt boxes are out of every attack's reach; see --ignore-pivots");
}

function scaffoldsOf(name: string, art: ImportReport | undefined): Scaffold[] {
  if (!art) return [boxesOnly(name)];
  const suggestion = suggestCharacter(art.sheet);
  return [suggestion, { ...suggestion, attack: undefined }].map((one) => fromArt(name, art.sheet, one));
}

/** The character is made in a hidden folder, which takes its place only once it is complete. */
async function create(
  folder: string,
  name: string,
  { from, json, ...options }: Flags,
): Promise<ImportReport | undefined> {
  const draft = join(PARENT, `.${randomUUID()}`);
  let created: string | undefined;
  try {
    created = mkdirSync(draft, { recursive: true });
    const taken = readdirSync(PARENT).find((other) => other.toLowerCase() === folder.toLowerCase());
    if (taken) throw new InputError(`${join(PARENT, taken)} is there already; choose another name, or move it`);
    const art = from === undefined ? undefined : importSheet(from, draft, options);
    await build(draft, folder, scaffoldsOf(name, art));
    renameSync(draft, join(PARENT, folder));
    return art;
  } catch (error) {
    if (created) rmSync(created, { recursive: true, force: true });
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? new InputError(`cannot make ${join(PARENT, folder)}: ${message}`) : error;
  }
}

/** What the tests and the lab need and the project lacks, at versions that this release and this Node can run. */
function missingPackages(): string[] {
  const { peerDependencies } = manifest();
  const folders = createRequire(resolve('package.json')).resolve.paths('vitest') ?? [];
  const wanted = { vitest: '4', 'pixi.js': /\d+/.exec(peerDependencies['pixi.js'])?.[0] };
  return Object.entries(wanted)
    .filter(([name]) => !folders.some((folder) => existsSync(join(folder, name))))
    .map(([name, range]) => `${name}@${range}`);
}

async function run(given: string, flags: Flags): Promise<void> {
  if (!NAME.test(given.trim())) {
    throw new InputError(
      `"${given}" cannot be a name: use up to 40 letters, digits, spaces, - and _, and start with a letter or digit`,
    );
  }
  const { from, json, ...artOptions } = flags;
  if (from === undefined && Object.keys(artOptions).length > 0) throw new InputError('the options for art need --from');
  const folder = given.trim().replace(/ +/g, '-');
  const name = folder
    .replace(/[-_]+/g, ' ')
    .trim()
    .replace(/(?<=^| )./gu, (letter) => letter.toUpperCase());
  const art = await create(folder, name, flags);

  const path = join(PARENT, folder);
  const files = readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.includes('.'))
    .sort();
  const install = missingPackages();
  const notes = art && { format: art.format, assumed: art.assumed, skipped: art.skipped, warnings: art.warnings };
  print(json, { name, folder: path, files, install, art: notes }, () => [
    ...(art ? [describeImport(art, path), ''] : []),
    `Made ${name} in ${path}: ${files.join(', ')}`,
    '',
    'Next:',
    ...(install.length > 0 ? [`  npm install --save-dev ${install.join(' ')}`] : []),
    '  npx vitest run',
    `  npx statedef frames ${folder}`,
    '  npx statedef lab',
  ]);
}
