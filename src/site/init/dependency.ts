import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { slashed } from '../../files/plain-path.js';
import { tarballOf } from './tarball.js';

/** Where a project is to get statedef from. */
export interface Dependency {
  /** What its package.json says. */
  readonly location: string;
  /** The file that this names, by its path in the project. */
  readonly files?: Readonly<Record<string, Uint8Array>>;
  /** Why a clone will not install all the same. */
  readonly warning?: string;
}

const PATH = /^(?:file:|link:|portal:|(?=\.{0,2}[\\/]|~[\\/]|[a-z]:[\\/]))(.*)$/i;

/** Whether git knows of the project, and answers yes. */
const git = (project: string, ...args: string[]): boolean => spawnSync('git', args, { cwd: project }).status === 0;

/**
 * Whether a clone can install from here as it is. A git URL does not count: npm 12 and pnpm refuse it until each person
 * allows it, and then each has to build it.
 */
function travels(location: string, project: string): boolean {
  const [, path] = PATH.exec(location) ?? [];
  if (path === undefined) return /^(npm|jsr|workspace|catalog):/.test(location) || !/[/:]/.test(location);
  const file = resolve(project, path.replace(/^~(?=[\\/])/, homedir));
  const way = relative(project, file);
  const isInside = !isAbsolute(path) && !isAbsolute(way) && !['..', 'node_modules'].includes(way.split(sep)[0]);
  // In a larger repository, it may lie beside the project.
  return (
    existsSync(file) && (isInside || (!isAbsolute(path) && git(project, 'ls-files', '--error-unmatch', '--', file)))
  );
}

/** A checkout that runs from source may have an old build beside it. */
function isBuilt(folder: string): boolean {
  const isRunningFromSource = () => fileURLToPath(import.meta.url).startsWith(join(realpathSync(folder), 'src', sep));
  return existsSync(join(folder, 'dist/cli.js')) && !isRunningFromSource();
}

function choose(project: string, ownFolder: string, present: string | undefined): Dependency {
  if (present !== undefined && travels(present, project)) return { location: present };
  // The project keeps the version that it has installed, even if this command is another.
  const copy = [...(present ? [join(project, 'node_modules/statedef')] : []), ownFolder].find(isBuilt);
  if (!copy) {
    const location = present ?? `file:${slashed(relative(project, ownFolder))}`;
    return {
      location,
      warning: `a clone will need ${location}, as this statedef runs from source and cannot be packed`,
    };
  }
  const { name, bytes } = tarballOf(copy);
  return { location: `file:vendor/${name}`, files: { [`vendor/${name}`]: bytes } };
}

/** Keeps a project's dependency on statedef if a clone has that too, and otherwise packs a copy into the project. */
export function dependencyOf(project: string, ownFolder: string, present?: string): Dependency {
  const chosen = choose(project, ownFolder, present);
  const [, path] = PATH.exec(chosen.location) ?? [];
  if (chosen.warning || !path || !git(project, 'check-ignore', '--quiet', '--', path)) return chosen;
  return { ...chosen, warning: `git ignores ${path}, which a clone needs. Add it with: git add --force ${path}` };
}
