import { chmodSync, lstatSync, mkdtempSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { FileError, readText, writeAtomically } from '../../src/files/disk.js';

let folder = '';
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'statedef-files-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

test('writing makes the folder, replaces the file and leaves nothing else', () => {
  const file = join(folder, 'new', 'a.txt');
  writeAtomically(file, 'one');
  writeAtomically(file, 'two');
  expect([readText(file), readdirSync(join(folder, 'new'))]).toEqual(['two', ['a.txt']]);
});

test('a write that fails keeps the old content', () => {
  const file = join(folder, 'a.txt');
  writeAtomically(file, 'one');
  expect(() => writeAtomically(file, undefined)).toThrow(FileError);
  expect([readText(file), readdirSync(folder)]).toEqual(['one', ['a.txt']]);
});

test.skipIf(process.platform === 'win32')('a link and permissions are kept', () => {
  const [file, link] = [join(folder, 'a.txt'), join(folder, 'link')];
  writeFileSync(file, 'one');
  chmodSync(file, 0o600);
  symlinkSync(file, link);
  writeAtomically(link, 'two');
  expect([readText(file), lstatSync(link).isSymbolicLink(), statSync(file).mode & 0o777]).toEqual(['two', true, 0o600]);
});

test('reading decodes UTF-16, and names what is wrong', () => {
  const file = join(folder, 'a.txt');
  writeFileSync(file, Buffer.from('\ufeffé', 'utf16le'));
  expect(readText(file)).toBe('é');
  expect(() => readText(file, 3)).toThrow(/larger than the limit/);
  expect(() => readText(join(folder, 'b'))).toThrow(/b: there is no such file/);
  expect(() => readText(folder)).toThrow(/it is a folder/);
  expect(() => writeAtomically(folder, '')).toThrow(/it is a folder/);
});
