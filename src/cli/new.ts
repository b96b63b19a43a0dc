import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { gameFileOf } from '../files/discover.js';
import { PREVIEWS } from '../sheets/index.js';
import { describeDraft, summarizeDraft } from './art/draft-report.js';
import { ART_HELP, addArtOptions, describeImport, sections, summarize } from './import.js';
import { type ArtRequest, type Made, makeCharacter, makeStage } from './make.js';
import { examples, JSON_HELP } from './options.js';
import { manifest } from './program.js';
import { asTyped, count, InputError, print } from './report.js';
import { NO_ART_HELP } from './templates/starter.js';

interface Flags extends ArtRequest {
  readonly json?: boolean;
}

/** Adds `statedef new`. */
export function addNewCommand(program: Command): void {
  const command = program
    .command('new')
    .description('make a working character in characters/<name>, with tests and a replay, or a stage')
    .argument('<name>', 'letters, digits, spaces, - and _')
    .option('--from <file>', `take the art from ${ART_HELP}`)
    .option(
      '--stage',
      'make a stage in stages/<name>; --from then takes a picture, a folder of layers or a M.U.G.E.N .def file',
    );
  addArtOptions(command)
    .option('--no-art', NO_ART_HELP)
    .option('--json', JSON_HELP)
    .addHelpText(
      'after',
      examples(
        'new hero',
        'new hero --from art/hero.aseprite',
        'new knight --from art/knight.png --frame 64x64 --rows idle,run,attack',
        'new forest --stage --from art/forest',
      ),
    )
    .action(run);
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

function describe(
  { name, folder, art, draft, findings = [], notes }: Made,
  files: readonly string[],
  next: readonly string[],
): string[] {
  const sounds = Object.values(art?.sheet.sounds ?? {});
  const pictures = files.filter((file) => dirname(file) === 'art');
  const listed = [
    ...files.filter((file) => !sounds.includes(file) && !pictures.includes(file)),
    ...(pictures.length > 0 ? [`and ${count(pictures.length, 'picture')} to repaint in art/`] : []),
    ...(sounds.length > 0 ? [count(sounds.length, 'sound')] : []),
  ];
  const report = [
    ...(art ? [describeImport(art, folder)] : []),
    ...sections({ ...(draft && describeDraft(draft)), Notes: notes, 'Looks wrong': findings }),
  ];
  return [
    ...(art ? report : report.slice(1)),
    ...(report.length > 0 ? [''] : []),
    `Made ${name} in ${folder}: ${listed.join(', ')}`,
    '',
    ...(draft ? [`Look at ${join(folder, PREVIEWS.contact)}, which shows each animation's role and boxes.`, ''] : []),
    'Next:',
    ...next.map((command) => `  ${asTyped(command)}`),
  ];
}

async function run(given: string, { json, stage, ...request }: Flags): Promise<void> {
  if (request.from !== undefined && !request.art) throw new InputError('give either --from or --no-art');
  if (request.from === undefined && Object.keys(request).some((key) => key !== 'art'))
    throw new InputError('the options for art need --from');
  const made = await (stage ? makeStage : makeCharacter)(given, request);
  const { name, folder, art, draft, findings, notes } = made;
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.includes('.'))
    .sort();
  const install = missingPackages();
  const next = [
    ...(install.length > 0 ? [`npm install --save-dev ${install.join(' ')}`] : []),
    ...(stage ? [] : ['npx vitest run', `npx statedef frames ${basename(folder)}`]),
    'npx statedef lab',
    ...(gameFileOf(process.cwd()) ? ['npx statedef play'] : []),
  ];
  const result = {
    name,
    folder,
    files,
    install,
    art: art && summarize(art),
    ...(draft && summarizeDraft(draft)),
    findings,
    notes,
  };
  print(json, result, () => describe(made, files, next));
}
