import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

/** A user's shell: nothing of the npm script or the Vitest that runs this test. */
export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|command|config_(local_)?prefix)|VITEST|NODE_(ENV|PATH)$|TEST$|INIT_CWD$)/i.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules/.bin'))
    .join(':'),
  NO_COLOR: '1',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

/** Runs a command, and gives its output. A failure's message has the output too. */
export function run(cwd, command, ...args) {
  return new Promise((resolveOutput, reject) => {
    execFile(command, args, { cwd, env: USER_ENV, maxBuffer: 1 << 26 }, (error, stdout, stderr) => {
      if (error) reject(new Error(`${command} ${args.join(' ')} failed:\n${stdout}\n${stderr}`));
      else resolveOutput(stdout);
    });
  });
}

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** A git repository of the working tree as it is now, and the package that it packs to. The checkout's own dist stays as it is. */
export async function release() {
  const root = mkdtempSync(join(tmpdir(), 'statedef-release-'));
  const repository = join(root, 'repository');
  const files = await run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((path) => path && existsSync(path))) cpSync(file, join(repository, file));
  const git = (...args) =>
    run(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
      ...args,
    );
  await git('init', '--quiet');
  await git('add', '--all');
  await git('commit', '--quiet', '--no-verify', '--message', 'Release');
  symlinkSync(resolve('node_modules'), join(repository, 'node_modules'), 'junction');
  const packed = await run(repository, 'npm', 'pack', '--silent', '--pack-destination', root);
  return { root, repository, tarball: join(root, packed.trim().split('\n').at(-1)) };
}
