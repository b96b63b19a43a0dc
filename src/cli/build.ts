import { relative, resolve } from 'node:path';
import type { Command } from 'commander';
import { type Game, systemsOf } from '../define/game.js';
import { type MediaFile, mediaFiles } from '../define/media-files.js';
import { discoverContent, gameFileOf } from '../files/discover.js';
import { mediaProblems } from '../site/build/media.js';
import { type SiteFiles, writeSite } from '../site/build/output.js';
import { refuseForeignZip, writeZip, zipWarnings } from '../site/build/zip.js';
import { checkContent, describeCheck } from './check.js';
import { Content } from './content.js';
import { asInputError } from './lab.js';
import { examples, JSON_HELP } from './options.js';
import { NO_GAME } from './play.js';
import { asTyped, CHECK_FAILED, count, InputError, print, shellWord } from './report.js';

interface Flags {
  readonly out: string;
  readonly zip?: boolean;
  readonly training: boolean;
  readonly json?: boolean;
}

const ONLINE_HIDDEN = `Online play is hidden, because a static site has no server for its rooms. To offer it, set
online: { server: 'https://…' } in game.ts, or online: true if statedef serve will serve the site.`;

const size = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;

/** Adds `statedef build`. */
export function addBuildCommand(program: Command): void {
  program
    .command('build')
    .description('check your game, and write it as a static site that works under any path')
    .option('--out <folder>', 'where the site goes; only the files of an earlier build are replaced', 'dist')
    .option('--zip', 'also write the site as one archive beside that folder, as itch.io takes it')
    .option('--no-training', 'leave out the training mode, which is the lab')
    .option('--json', JSON_HELP)
    .addHelpText('after', examples('build', 'build --zip'))
    .action(run);
}

function declaredFiles(game: Game): MediaFile[] {
  return systemsOf(game)
    .flatMap((system) => [system, ...system.cast.map((one) => (one.kind === 'fighter' ? system.equip(one) : one))])
    .flatMap(mediaFiles);
}

async function bundle(
  content: Content,
  game: Game,
  { out, training }: Flags,
): Promise<{ files: SiteFiles; warning?: string }> {
  if (!game.characters?.length) throw new InputError('the game has no fighter. Make one with: statedef new NAME');
  const project = process.cwd();
  const { file = '', found: kinds = [] } = content.gameEntry ?? {};
  const found = discoverContent(project).filter(({ kind }) => kinds.includes(kind));
  const { buildSite } = await import('../site/build/bundle.js');
  const options = {
    project,
    gameFile: resolve(file),
    found,
    roster: content.bundled.flatMap(({ folder, definition }) =>
      game.cast.some((one) => one === definition) ? folder : [],
    ),
    out: resolve(out),
    title: game.title,
    theme: game.theme,
    training,
  };
  const { files, assets } = await buildSite(options).catch(asInputError);
  const { error, warning } = mediaProblems(declaredFiles(game), assets, project);
  if (error) throw new InputError(error);
  return { files, warning };
}

async function run(flags: Flags): Promise<void> {
  const { out, zip, json } = flags;
  if (!gameFileOf(process.cwd())) throw new InputError(NO_GAME);
  if (resolve(out) === process.cwd()) throw new InputError("--out must not be the project's own folder");
  const archive = zip ? relative('', `${resolve(out)}.zip`) : undefined;
  if (archive) refuseForeignZip(archive);
  // Vite would set it to development while the content is checked, and the bundle would follow.
  process.env.NODE_ENV ??= 'production';

  const content = await Content.load();
  const check = checkContent(content, content.inGame);
  const problems = check.checked.filter((one) => one.problems.length > 0);
  const report = problems.length > 0 ? describeCheck({ ...check, checked: problems }) : [];
  if (!check.ok) {
    process.exitCode = CHECK_FAILED;
    return print(json, check, () => [...report, 'Nothing was built.']);
  }

  const game = content.game as Game;
  const { files, warning } = await bundle(content, game, flags);
  writeSite(out, files);
  const bytes = [...files.values()].reduce((sum, { length }) => sum + length, 0);
  const zipBytes = archive ? writeZip(archive, files) : 0;
  const notes = [game.online === undefined && ONLINE_HIDDEN, warning, ...(archive ? zipWarnings(files) : [])].filter(
    (note) => typeof note === 'string',
  );
  const cast = `${count(game.characters?.length ?? 0, 'fighter')} and ${count(game.stages?.length ?? 0, 'stage')}`;
  print(json, { ...check, folder: out, files: [...files.keys()], bytes, zip: archive, notes }, () => [
    ...report,
    `Built ${game.title}, with ${cast}, in ${out}: ${count(files.size, 'file')}, ${size(bytes)}`,
    ...(archive ? [`Packed it for itch.io as ${archive}: ${size(zipBytes)}`] : []),
    ...notes.flatMap((note) => ['', note]),
    '',
    `To try it: ${asTyped('npx statedef serve')} ${shellWord(out)}`,
  ]);
}
