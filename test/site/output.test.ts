import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { RECORD, writeSite } from '../../src/site/build/output.js';
import { refuseForeignZip, writeZip, zipWarnings } from '../../src/site/build/zip.js';
import { folder } from '../sheets/fixtures.js';

const site = (files) => new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));
const listing = (root) => readdirSync(root, { recursive: true }).toSorted();
const read = (...path) => readFileSync(join(...path), 'utf8');

/** Version 1 of the record, as builds leave it in users' folders. */
const RECORD_V1 = '{ "version": 1, "files": ["assets/old.js", "index.html", "lab/index.html"] }';

test("a build replaces the last one's files, and leaves all others", () => {
  const old = { 'index.html': 'old', 'assets/old.js': '', 'lab/index.html': '' };
  const root = folder({ [RECORD]: RECORD_V1, ...old, CNAME: 'mine', 'assets/mine.png': 'mine' });
  writeSite(root, site({ 'index.html': 'new', 'assets/new.js': '' }));
  expect(listing(root)).toEqual([RECORD, 'CNAME', 'assets', 'assets/mine.png', 'assets/new.js', 'index.html']);
  expect(read(root, 'index.html')).toBe('new');
  writeSite(root, site({ 'index.html': 'newer' }));
  expect(listing(root)).toEqual([RECORD, 'CNAME', 'assets', 'assets/mine.png', 'index.html']);
});

test.each([
  [{ 'index.html': 'mine' }, /index\.html is there already, and statedef build did not write it/],
  [{ 'index.html/notes.txt': 'mine' }, /index\.html is there already/],
  [{ assets: 'mine' }, /assets is in the way/],
  [{ [RECORD]: '{ "version": 1, "files": ["../game.ts"] }' }, /not a list of built files/],
  [{ [RECORD]: '{ "version": 2, "files": [] }' }, /not a list of built files/],
  [{ [RECORD]: '{ "vers' }, /not a list of built files/],
])('nothing is written if something is in the way: %j', (files, message) => {
  const root = folder(files);
  const before = listing(root);
  expect(() => writeSite(root, site({ 'assets/a.js': '', 'index.html': 'new' }))).toThrow(message);
  expect(listing(root)).toEqual(before);
});

test('a link in the site is followed neither to write nor to delete', () => {
  const root = folder({ 'art/old.js': 'mine', [`dist/${RECORD}`]: RECORD_V1 });
  const dist = join(root, 'dist');
  symlinkSync(join(root, 'art'), join(dist, 'assets'), 'junction');
  expect(() => writeSite(dist, site({ 'assets/a.js': '' }))).toThrow(/assets is in the way/);
  writeSite(dist, site({ 'index.html': '' }));
  expect(listing(join(root, 'art'))).toEqual(['old.js']);
});

test('the archive has index.html at its top, is the same each time, and replaces only its own kind', () => {
  const file = join(folder(), 'dist.zip');
  const files = site({ 'index.html': 'page', 'assets/忍者.png': 'pixels' });
  refuseForeignZip(file);
  writeZip(file, files);
  const first = readFileSync(file);
  const unpacked = unzipSync(first);
  expect([strFromU8(unpacked['index.html']), strFromU8(unpacked['assets/忍者.png'])]).toEqual(['page', 'pixels']);
  refuseForeignZip(file);
  writeZip(file, files);
  expect(readFileSync(file)).toEqual(first);
  writeFileSync(file, 'mine');
  expect(() => refuseForeignZip(file)).toThrow(/did not write it/);
});

test("it warns at each of itch.io's limits", () => {
  const many = (count) => new Map(Array.from({ length: count }, (_, i) => [`${i}.png`, { length: 1 }]));
  expect([zipWarnings(many(999)), zipWarnings(many(1000))]).toEqual([[], [expect.stringContaining('1001 files')]]);
  const sizes = { ['a'.repeat(241)]: 200e6, b: 200e6 + 1, c: 100e6 };
  expect(zipWarnings(new Map(Object.entries(sizes).map(([path, length]) => [path, { length }])))).toEqual(
    ['more than 500 MB', 'longer than 240', 'b is larger than 200 MB'].map((text) => expect.stringContaining(text)),
  );
});
