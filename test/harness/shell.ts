import { execFile, spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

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

/** Starts the installed command with arguments that make it serve, and waits for the address that it prints. */
export function startStatedef(project, ...args) {
  const server = spawn(process.execPath, ['node_modules/statedef/dist/cli.js', ...args], {
    cwd: project,
    env: USER_ENV,
  });
  const ended = new Promise((done) => server.on('close', done));
  let output = '';
  const close = async () => {
    server.kill();
    await ended;
  };
  return new Promise((found, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const [url] = /http:\S+(?=\s)/.exec(output) ?? [];
        if (url) found({ url, close, output: () => output });
      });
    }
    ended.then(() => reject(new Error(`statedef ${args.join(' ')} ended:\n${output}`)));
  });
}
