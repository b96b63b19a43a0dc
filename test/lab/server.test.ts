import {
  chmodSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { pixiAliases } from '../../src/lab/server/find-pixi.js';
import { serveLab } from '../../src/lab/server/serve-lab.js';
import { scratchFolder } from '../harness/once.js';
import { write } from '../harness/shell.js';

const FILE = 'characters/hero/edits.json';
const BEFORE = '{ "version": 1, "animations": {} }';
const EDITS = { version: 1, animations: { jab: { ticks: 2 } } };
const FOREIGN = 'http://other.example';

/** No page is opened here, so Pixi need not be bundled. */
const withoutBundling = {
  name: 'without-bundling',
  enforce: 'post',
  config(config) {
    config.optimizeDeps = { noDiscovery: true };
  },
};

const it = {};
const inProject = (file) => join(it.project, file);
const read = (file = FILE) => readFileSync(inProject(file), 'utf8');

/** `fetch` would not send another Host. A header that is undefined is left out. */
function ask(path, { method = 'GET', headers = {}, body } = {}) {
  const sent = Object.fromEntries(Object.entries(headers).filter(([, value]) => value !== undefined));
  return new Promise((resolve, reject) => {
    request(new URL(path, it.server.url), { method, headers: sent, agent: false }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, text: await text(response) }),
    )
      .on('error', reject)
      .end(body);
  });
}

function save(changes = {}, headers = {}) {
  const body =
    typeof changes === 'string' ? changes : JSON.stringify({ file: FILE, before: BEFORE, edits: EDITS, ...changes });
  const own = { origin: it.origin, 'statedef-token': it.token };
  return ask('/@statedef-edits', { method: 'POST', body, headers: { ...own, ...headers } });
}

beforeAll(async () => {
  it.around = scratchFolder('lab-server');
  it.project = join(it.around, 'project');
  write(inProject('package.json'), '{}');
  for (const folder of ['characters/linked', 'node_modules/x', '.git', '../outside'])
    mkdirSync(inProject(folder), { recursive: true });
  write(inProject('../outside/edits.json'), BEFORE);
  symlinkSync(inProject('../outside'), inProject('door'), 'junction');
  symlinkSync(inProject('../outside/edits.json'), inProject('characters/linked/edits.json'));
  it.server = await serveLab({ project: it.project, port: 0, plugins: [withoutBundling] });
  it.origin = new URL(it.server.url).origin;
  [, it.token] = /name="statedef-token" content="(.+?)"/.exec((await ask('/')).text);
});
afterAll(() => it.server.close());
beforeEach(() => write(inProject(FILE), BEFORE));

describe('saving edits', () => {
  test('replaces the file in one step, and leaves nothing beside it', async () => {
    const earlier = inProject('earlier.json');
    // A second name for the old content would show a write in place.
    linkSync(inProject(FILE), earlier);
    expect((await save()).status).toBe(200);
    expect([JSON.parse(read()), read('earlier.json')]).toEqual([EDITS, BEFORE]);
    expect(readdirSync(inProject('characters/hero'))).toEqual(['edits.json']);
  });

  test.each([
    ['no token', () => ({ 'statedef-token': undefined })],
    ['another token', () => ({ 'statedef-token': 'x'.repeat(it.token.length) })],
    ['no Origin', () => ({ origin: undefined })],
    ['the Origin of another site', () => ({ origin: FOREIGN })],
    ['the Origin of another port', () => ({ origin: 'http://127.0.0.1:1' })],
    ['the Origin of a sandbox', () => ({ origin: 'null' })],
    ['the Host and Origin of another site', () => ({ host: 'other.example', origin: FOREIGN })],
    ['a Host that Vite admits', () => ({ host: 'other.localhost', origin: 'http://other.localhost' })],
  ])('is refused with %s', async (_, headers) => {
    expect([(await save({}, headers())).status, read()]).toEqual([403, BEFORE]);
  });

  test.each([
    'package.json',
    'characters/hero/index.ts',
    '../outside/edits.json',
    'characters/../../outside/edits.json',
    'door/edits.json',
    'characters/linked/edits.json',
    'node_modules/x/edits.json',
    '.git/edits.json',
    'absent/edits.json',
  ])('is refused for %s', async (file) => {
    const look = () => (existsSync(inProject(file)) ? read(file) : null);
    const before = look();
    expect([(await save({ file, before })).status, look()]).toEqual([403, before]);
  });

  test.each([
    ['{ "file": ', /JSON/],
    [{ edits: { version: 3, animations: {} } }, /newer statedef/],
    [{ edits: { version: 1, animations: { jab: { hit: [[1, 2, 3]] } } } }, /jab.*hit.*x0, z0, x1, z1/],
  ])('names what is wrong with %j', async (changes, cause) => {
    const answer = await save(changes);
    expect([answer.status, read()]).toEqual([400, BEFORE]);
    expect(JSON.parse(answer.text).error).toMatch(cause);
  });

  test('leaves a file that has changed, or has come, since the page read it', async () => {
    const theirs = '{ "version": 1, "origin": [1, 0], "animations": {} }';
    write(inProject(FILE), theirs);
    for (const before of [BEFORE, null]) {
      const answer = await save({ before });
      expect([answer.status, JSON.parse(answer.text), read()]).toEqual([409, { found: theirs }, theirs]);
    }
  });

  test("keeps the page and its token from other sites' scripts and frames", async () => {
    const [script, link] = await Promise.all([
      ask('/', { headers: { origin: 'http://localhost:1' } }),
      ask('/', { headers: { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'navigate' } }),
    ]);
    expect([script.status, link.status]).toEqual([403, 200]);
    expect(link.headers['content-security-policy']).toBe("frame-ancestors 'self'");
  });
});

test.skipIf(process.platform === 'win32')("an editor opens only the project's files, for its own pages", async () => {
  const [editor, log] = [join(it.around, 'editor.sh'), join(it.around, 'opened.txt')];
  writeFileSync(editor, `#!/bin/sh\necho "$1" >> '${log}'\n`);
  chmodSync(editor, 0o755);
  vi.stubEnv('LAUNCH_EDITOR', editor);
  const open = async (file, headers) =>
    (await ask(`/__open-in-editor?file=${encodeURIComponent(file)}`, { headers })).status;
  const own = inProject('package.json');
  const refused = await Promise.all([
    open(own, { origin: FOREIGN }),
    open(own, { 'sec-fetch-site': 'cross-site' }),
    open(own, { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'navigate' }),
    open(inProject('../outside/edits.json')),
    open(`file://${inProject('door/edits.json')}:1:1`),
  ]);
  expect(refused).toEqual([403, 403, 403, 403, 403]);
  expect(await open(inProject(FILE), { origin: it.origin })).toBe(200);
  await expect
    .poll(() => existsSync(log) && readFileSync(log, 'utf8'), { timeout: 30_000 })
    .toBe(`${inProject(FILE)}\n`);
  vi.unstubAllEnvs();
});

describe('finding Pixi', () => {
  function folderWith(version) {
    const folder = scratchFolder('pixi');
    const entry = (file) => ({ import: { default: file }, require: file });
    const exports = { '.': entry('./lib/index.js'), './unsafe-eval': entry('./lib/eval.js') };
    write(join(folder, 'node_modules/pixi.js/package.json'), JSON.stringify({ name: 'pixi.js', version, exports }));
    write(join(folder, 'node_modules/pixi.js/lib/index.js'), '');
    return folder;
  }

  test("the project's own needs no alias, and otherwise the one beside statedef is taken", () => {
    const beside = folderWith('8.30.0');
    expect(pixiAliases(folderWith('8.23.0'), beside)).toEqual([]);
    expect(pixiAliases(folderWith('7.4.3'), beside).map(({ replacement }) => replacement)).toEqual(
      ['index', 'eval'].map((name) => `${beside}/node_modules/pixi.js/lib/${name}.js`),
    );
  });

  test('another version is named, with the command that mends it', () => {
    const old = folderWith('7.4.3');
    expect(() => pixiAliases(old, old)).toThrow(/version 7\.4\.3 is installed.*npm install --save-dev pixi\.js@8/);
  });
});
