import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { writeAtomically, writeTogether } from '../../src/files/disk.js';
import { Scratch } from '../../src/files/scratch.js';
import { scratchFolder } from '../harness/once.js';

const tree = (folder) => readdirSync(folder, { recursive: true }).toSorted();

test('the folders that were made for a draft go with it, but not what has come into them', () => {
  const root = scratchFolder();
  new Scratch(join(root, 'a/b')).discard();
  expect(tree(root)).toEqual([]);
  const draft = new Scratch(join(root, 'a/b'));
  mkdirSync(draft.path);
  writeFileSync(join(root, 'a/theirs'), '');
  draft.discard();
  expect(tree(root)).toEqual(['a', join('a', 'theirs')]);
});

test('a read-only file is not replaced, and neither are those that belong with it', () => {
  const root = scratchFolder();
  const [open, locked, fresh] = ['open', 'locked', 'new/file'].map((name) => join(root, name));
  for (const file of [open, locked]) writeFileSync(file, 'old');
  chmodSync(locked, 0o444);
  expect(() => writeTogether([fresh, open, locked].map((file) => [file, 'new']))).toThrow(`${locked}: it is read-only`);
  expect(tree(root).map((name) => [name, readFileSync(join(root, name), 'utf8')])).toEqual([
    ['locked', 'old'],
    ['open', 'old'],
  ]);
});

describe.skipIf(process.platform === 'win32')('among processes', () => {
  let built = '';
  beforeAll(async () => {
    built = scratchFolder();
    const sources = ['files/scratch', 'files/signals', 'files/disk', 'lab/server/edits-files'];
    const input = sources.map((name) => resolve(import.meta.dirname, `../../src/${name}.ts`));
    const rolldownOptions = { input, output: { entryFileNames: '[name].mjs', chunkFileNames: '[hash].mjs' } };
    const alias = { vite: join(built, 'vite.js') };
    writeFileSync(alias.vite, 'export const normalizePath = (path) => path;');
    const options = { ssr: true, outDir: built, emptyOutDir: false, rolldownOptions };
    await build({ configFile: false, logLevel: 'silent', resolve: { alias }, build: options });
  });

  /** Runs a script in a folder, and waits until it prints. */
  async function start(cwd, script) {
    const code = `import { mkdirSync, readFileSync, writeSync } from 'node:fs';
      const from = (name) => import(${JSON.stringify(built)} + '/' + name + '.mjs');
      const { Scratch, takeSignals, interruptibly, writeAtomically, EditsFiles } =
        Object.assign({}, ...await Promise.all(['scratch', 'signals', 'disk', 'edits-files'].map(from)));
      const ready = () => writeSync(1, 'ready');
      takeSignals(); ${script}`;
    const child = spawn(process.execPath, ['--input-type=module', '-e', code], {
      cwd,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    onTestFinished(() => child.kill('SIGKILL'));
    const ended = once(child, 'exit');
    await once(child.stdout, 'data');
    return { child, ended };
  }

  const DRAFT = "mkdirSync(new Scratch('characters').path);";
  const WAIT = 'ready(); setInterval(() => {}, 1000);';

  test.each([
    ['SIGINT', 'waiting', WAIT],
    ['SIGTERM', 'waiting', WAIT],
    ['SIGINT', 'busy', 'interruptibly(() => { ready(); for (;;); });'],
  ])('%s ends a command that is %s, and leaves nothing', async (signal, _, work) => {
    const root = scratchFolder();
    const { child, ended } = await start(root, DRAFT + work);
    child.kill(signal);
    expect([await ended, tree(root)]).toEqual([[null, signal], []]);
  });

  test('Ctrl-C in the middle of a write lets it finish, and is not lost', async () => {
    const root = scratchFolder();
    const write = "writeAtomically('a', 'one'); process.kill(process.pid, 'SIGINT'); writeAtomically('b', 'two');";
    const { ended } = await start(root, `ready(); ${write}`);
    expect([await ended, tree(root)]).toEqual([
      [null, 'SIGINT'],
      ['a', 'b'],
    ]);
  });

  test("the next write removes a killed command's draft, and not a running one's", async () => {
    const root = scratchFolder();
    const { child, ended } = await start(root, DRAFT + WAIT);
    const write = () => writeAtomically(join(root, 'characters/notes'), '');
    write();
    expect(tree(root)).toHaveLength(3);
    child.kill('SIGKILL');
    await ended;
    write();
    expect(tree(root)).toEqual(['characters', 'characters/notes']);
  });

  test('of the saves that two labs report as done, none is lost', async () => {
    const root = scratchFolder();
    const file = join(root, 'edits.json');
    writeFileSync(file, '{ "version": 1, "animations": {} }');
    const saving = (lab) => `ready(); readFileSync(0);
      const files = new EditsFiles(process.cwd());
      for (let saved = 0; saved < 40; ) {
        const before = readFileSync('edits.json', 'utf8');
        const edits = JSON.parse(before);
        edits.animations['${lab}' + saved] = { loop: true };
        if (files.save(files.pathOf('edits.json'), { file: 'edits.json', before, edits }).found === undefined) saved++;
      }`;
    const labs = await Promise.all(['a', 'b'].map((lab) => start(root, saving(lab))));
    for (const { child } of labs) child.stdin.end();
    await Promise.all(labs.map(({ ended }) => ended));
    expect([Object.keys(JSON.parse(readFileSync(file)).animations).length, tree(root)]).toEqual([80, ['edits.json']]);
  });
});
