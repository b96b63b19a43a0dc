import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { expect, test, vi } from 'vitest';
import { addImportCommand } from '../../src/cli/import.js';
import { aseprite, folder, key, tag } from '../sheets/fixtures.js';
import { mugen } from '../sheets/mugen-files.js';

function statedefImport(files, ...flags) {
  const root = folder(files);
  const out = join(root, 'out');
  const spies = ['log', 'error'].map((method) => vi.spyOn(console, method).mockImplementation(() => {}));
  const program = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  addImportCommand(program);
  try {
    program.parse(['import', join(root, Object.keys(files)[0]), '--out', out, ...flags], { from: 'user' });
    const [stdout, stderr] = spies.map((spy) => spy.mock.calls.join('\n'));
    return { stdout, stderr, out, code: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    vi.restoreAllMocks();
  }
}

test('the report says what was found, assumed and skipped', () => {
  const { stdout, code } = statedefImport(aseprite(3, { frameTags: [tag('Idle', 0, 1), tag('Run', 5, 6)] }));
  expect(stdout).toMatch(/Found\n {2}3 sprites, 1 animation, 2 frames\n.*No boxes.*idle=Idle/s);
  expect(stdout).toMatch(/Assumed\n.*bottom centre.*Skipped\n.*no tag.*Warnings\n.*"Run"/s);
  expect(code).toBe(0);
});

test('it says that CNS logic is not imported', () => {
  expect(statedefImport(mugen()).stdout).toMatch(/CNS.*not imported/);
});

test('--json prints only the report, and the flags reach the import', () => {
  const files = aseprite(2, { slices: [{ name: 'hit', keys: [key(0, [0, 0, 1, 8])] }] });
  const { stdout, out } = statedefImport(files, '--json', '--hold-hits', '--facing', 'left', '--fps', '30');
  expect(JSON.parse(stdout)).toMatchObject({
    format: 'aseprite',
    files: ['sheet.json', 'page-0.png'],
    found: { sprites: 2, framesWithHit: 2 },
    standardAnimations: { idle: 'hero' },
    skipped: [expect.stringContaining('--fps')],
  });
  expect(JSON.parse(readFileSync(join(out, 'sheet.json'), 'utf8')).animations.hero.frames[1].hit).toEqual([
    [3, 0, 4, 8],
  ]);
});

test('bad input gives one line, exit code 2 and no output', () => {
  const { stdout, stderr, code, out } = statedefImport({ 'a.json': '{"frames": ' });
  expect(stderr).toMatch(/^error: .*a\.json:1: the JSON is not valid: .*$/);
  expect([stdout, code, existsSync(out)]).toEqual(['', 2, false]);
  expect(JSON.parse(statedefImport({ 'a.json': '' }, '--json').stdout).error).toContain('a.json:1');
});

test.each([
  ['--fps', 'fast'],
  ['--facing', 'up'],
])('%s %s is refused', (...flags) => {
  expect(() => statedefImport(aseprite(1), ...flags)).toThrow(`argument '${flags[1]}' is invalid`);
});

test('control characters in a name are shown, not sent to the terminal', () => {
  expect(statedefImport(aseprite(1, { frameTags: [tag('\x1b[2J', 0, 0)] })).stdout).toContain('idle=\\x1b[2J');
});
