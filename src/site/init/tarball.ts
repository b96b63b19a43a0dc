import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { FileError, readText } from '../../files/disk.js';

const BLOCK = 512;

/** What npm packs whatever `files` says. */
const ALWAYS = ['README.md', 'LICENSE'];

/** The files that a pattern names, in which `*` stands for a part of one name. A folder means all that is in it. */
function filesAt(folder: string, [part, ...rest]: readonly string[], path = ''): string[] {
  const here = join(folder, path);
  if (!statSync(here, { throwIfNoEntry: false })?.isDirectory())
    return part === undefined && existsSync(here) ? [path] : [];
  const pattern = new RegExp(`^${(part ?? '*').replaceAll('.', '\\.').replaceAll('*', '.*')}$`);
  const names = readdirSync(here).filter((name) => pattern.test(name));
  return names.flatMap((name) => filesAt(folder, rest, path ? `${path}/${name}` : name));
}

/** A file in the ustar format, with no date and no owner, so that the same files give the same archive. */
function entryOf(path: string, bytes: Buffer): Buffer[] {
  const slash = path.lastIndexOf('/');
  const [folder, name] = [path.slice(0, slash), path.slice(slash + 1)];
  if (Buffer.byteLength(name) > 100 || Buffer.byteLength(folder) > 155)
    throw new FileError(`${path}: it is too long to pack`);
  const header = Buffer.alloc(BLOCK);
  const octal = (value: number, digits: number): string => `${value.toString(8).padStart(digits, '0')}\0`;
  header.write(name, 0);
  // The mode, owner, group, size and date, then the checksum's place, and the kind.
  header.write(
    `${octal(0o644, 7)}${octal(0, 7)}${octal(0, 7)}${octal(bytes.length, 11)}${octal(0, 11)}${' '.repeat(8)}0`,
    100,
  );
  header.write('ustar\x0000', 257);
  header.write(folder, 345);
  header.write(
    octal(
      header.reduce((sum, byte) => sum + byte),
      6,
    ),
    148,
  );
  return [header, bytes, Buffer.alloc(-bytes.length & (BLOCK - 1))];
}

/**
 * Packs a built copy of statedef as a package manager takes it. Its scripts are left out: they build it from sources
 * that are not there, and npm and pnpm ask before they run any.
 */
export function tarballOf(folder: string): { name: string; bytes: Uint8Array } {
  const { scripts: _, ...manifest } = JSON.parse(readText(join(folder, 'package.json')));
  const patterns: string[] = [...manifest.files, ...ALWAYS].filter((pattern) => !pattern.startsWith('!'));
  const paths = patterns
    .flatMap((pattern) => filesAt(folder, pattern.split('/')))
    .filter((path) => !path.endsWith('.test.ts'));
  const archive = Buffer.concat([
    ...entryOf('package/package.json', Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`)),
    ...[...new Set(paths)].sort().flatMap((path) => entryOf(`package/${path}`, readFileSync(join(folder, path)))),
    Buffer.alloc(2 * BLOCK),
  ]);
  // A lockfile remembers a file's content by its name, and two builds may have one version.
  const stamp = createHash('sha256').update(archive).digest('hex').slice(0, 8);
  return { name: `statedef-${manifest.version}-${stamp}.tgz`, bytes: gzipSync(archive) };
}
