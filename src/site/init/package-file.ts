import { existsSync, readdirSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { FileError, readText } from '../../files/disk.js';
import { type Dependency, dependencyOf } from './dependency.js';

type Table = Record<string, string | undefined>;

interface Manifest {
  name?: string;
  private?: boolean;
  type?: string;
  scripts?: Table;
  dependencies?: Table;
  devDependencies?: Table;
  peerDependencies?: Table;
}

/** A project's package.json, with what a game needs. */
export interface PackageFile {
  readonly text: string;
  readonly isModule: boolean;
  readonly statedef: Dependency;
  /** The keys that were set, such as `scripts.start`. */
  readonly added: readonly string[];
  /** The scripts that the project has already, and that run something else. */
  readonly keptScripts: readonly string[];
}

const SCRIPTS = { start: 'statedef play', test: 'vitest run', build: 'statedef build' };

/** What `npm init` writes where there are no tests. */
const NO_TESTS = 'echo "Error: no test specified" && exit 1';

const isTable = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

function readManifest(file: string): { manifest: Manifest; text: string } {
  const text = readText(file);
  try {
    const manifest = JSON.parse(text) as Manifest;
    if (!isTable(manifest)) throw new Error('it is not an object');
    const keys = ['scripts', 'dependencies', 'devDependencies'] as const;
    const bad = keys.find((key) => manifest[key] !== undefined && !isTable(manifest[key]));
    if (bad) throw new Error(`"${bad}" is not an object`);
    return { manifest, text };
  } catch (cause) {
    throw new FileError(`${file}: ${(cause as Error).message}`, { cause });
  }
}

function packageName(project: string): string {
  const words =
    basename(project)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const name = words.join('-');
  // npm cannot install a package under another of the same name.
  return name === '' || name === 'statedef' ? 'game' : name;
}

/**
 * Adds to a project's package.json, or starts one. Of what is there, only the placeholders of `npm init` change, and a
 * source of statedef that a clone would lack.
 */
export function packageFile(project: string, ownFolder: string): PackageFile {
  const file = join(project, 'package.json');
  const start: Manifest = { name: packageName(project), private: true };
  const { manifest, text } = existsSync(file) ? readManifest(relative('', file)) : { manifest: start, text: '' };
  const own = readManifest(join(ownFolder, 'package.json')).manifest;
  const added: string[] = [];
  const set = (table: 'scripts' | 'dependencies' | 'devDependencies', key: string, value?: string): void => {
    manifest[table] = { ...manifest[table], [key]: value };
    added.push(`${table}.${key}`);
  };

  // The type decides how JavaScript files run, so it is set only while the package has none.
  const isBlank = Object.values(manifest.scripts ?? {}).every((script) => script === NO_TESTS);
  const hasCode = readdirSync(project).some((name) => /\.js$|^(src|lib|bin)$/.test(name));
  if (manifest.type !== 'module' && isBlank && !hasCode) {
    manifest.type = 'module';
    added.push('type');
  }
  for (const [name, script] of Object.entries(SCRIPTS)) {
    if ((manifest.scripts?.[name] ?? NO_TESTS) === NO_TESTS) set('scripts', name, script);
  }
  const has = (name: string): boolean => name in { ...manifest.dependencies, ...manifest.devDependencies };
  const table = manifest.devDependencies?.statedef === undefined ? 'dependencies' : 'devDependencies';
  const statedef = dependencyOf(project, ownFolder, manifest[table]?.statedef);
  if (statedef.location !== manifest[table]?.statedef) set(table, 'statedef', statedef.location);
  for (const name of ['pixi.js', 'typescript', 'vitest']) {
    if (!has(name)) set('devDependencies', name, own.devDependencies?.[name]);
  }

  const written = `${JSON.stringify(manifest, null, /^[ \t]+(?=")/m.exec(text)?.[0] ?? 2)}\n`;
  return {
    text: text.includes('\r\n') ? written.replaceAll('\n', '\r\n') : written,
    isModule: manifest.type === 'module',
    statedef,
    added,
    keptScripts: Object.entries(SCRIPTS).flatMap(([name, script]) => (manifest.scripts?.[name] === script ? [] : name)),
  };
}
