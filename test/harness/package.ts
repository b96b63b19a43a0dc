import { cpSync, existsSync, linkSync, mkdirSync, readdirSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { once, scratchFolder } from './once.js';
import { run, write } from './shell.js';

const CHECKOUT = resolve(import.meta.dirname, '../..');
const GIT_SETTINGS = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];

const PIXI_7 = ['core', 'display', 'graphics', 'sprite', 'sprite-animated'].map((name) => `@pixi/${name}`);
const COMPANIONS = ['pixi.js', 'vitest', 'typescript', '@types/node', ...PIXI_7];

/** Packages as `npm install` takes them, at the versions that the checkout uses. */
export const pinned = (...names) =>
  names.map(
    (name) => `${name}@${JSON.parse(readFileSync(join(CHECKOUT, 'node_modules', name, 'package.json'))).version}`,
  );

/**
 * A git repository of the working tree as it is now, built, and the package that it packs to. Neither may be changed.
 * The checkout's own dist stays as it is.
 */
export const release = () =>
  once('release', async (root) => {
    const repository = join(root, 'repository');
    const files = await run(CHECKOUT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
    for (const file of files.split('\0').filter((path) => path && existsSync(join(CHECKOUT, path)))) {
      cpSync(join(CHECKOUT, file), join(repository, file));
    }
    const git = (...args) => run(repository, 'git', ...GIT_SETTINGS.flatMap((setting) => ['-c', setting]), ...args);
    await git('init', '--quiet');
    await git('add', '--all');
    await git('commit', '--quiet', '--no-verify', '--message', 'Release');
    symlinkSync(join(CHECKOUT, 'node_modules'), join(repository, 'node_modules'), 'junction');
    const packed = await run(repository, 'npm', 'pack', '--silent', '--pack-destination', root);
    return { repository, tarball: join(root, packed.trim().split('\n').at(-1)) };
  });

/** Hard links make this take a moment, where a copy takes seconds. npm rewrites its own record in place. */
function linkTree(from, to) {
  mkdirSync(to);
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) linkTree(source, target);
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target);
    else if (entry.name === '.package-lock.json') cpSync(source, target);
    else linkSync(source, target);
  }
}

/**
 * A new folder with these files, in which npm has installed the packed package, Pixi 8 and 7, Vitest and TypeScript.
 * All such folders share the files of node_modules, so a test must not edit those.
 */
export async function installedProject(files = {}) {
  const original = await once('installed', async (folder) => {
    const { tarball } = await release();
    write(join(folder, 'package.json'), '{ "type": "module" }');
    await run(folder, 'npm', 'install', tarball, ...pinned(...COMPANIONS));
    return folder;
  });
  const project = scratchFolder('project');
  linkTree(join(original, 'node_modules'), join(project, 'node_modules'));
  for (const file of ['package.json', 'package-lock.json']) cpSync(join(original, file), join(project, file));
  for (const [file, content] of Object.entries(files)) write(join(project, file), content);
  return project;
}
