import { posix } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { DevEnvironment, EnvironmentModuleNode } from 'vite';
import type { ListedModule, Listing } from '../content/listing.js';
import { CONTENT_FOLDERS, type ContentFile, contentFiles, PACKAGE } from './layout.js';

const IMAGE = /\.(png|webp|avif|gif|jpe?g)$/i;

interface CompileError extends Error {
  readonly frame?: string;
}

/** A new copy of the engine would not know the lab's definitions, so only a page load replaces it. */
function isContent({ file }: EnvironmentModuleNode): boolean {
  if (file === `${PACKAGE}/src/roster.ts`) return true;
  return (
    file !== null &&
    !file.includes('/node_modules/') &&
    !['src', 'dist'].some((folder) => file.startsWith(`${PACKAGE}/${folder}/`))
  );
}

/**
 * Compiles a project's content before the page imports it. A browser says no more of a broken module than that it
 * could not be fetched; here the error still has its file and line.
 */
export class Compiler {
  private readonly modules = new Set<EnvironmentModuleNode>();
  private artVersion = 0;

  constructor(
    private readonly environment: DevEnvironment,
    private readonly project: string,
  ) {}

  async list(): Promise<Listing> {
    const modules = await Promise.all(contentFiles(this.project).map((file) => this.compile(file)));
    return { modules, artVersion: this.artVersion };
  }

  /** Takes note of a changed file, and says whether it may matter to the content. */
  notice(file: string, changed: readonly EnvironmentModuleNode[]): boolean {
    if (IMAGE.test(file)) {
      this.artVersion++;
      return true;
    }
    const inFolders = Object.keys(CONTENT_FOLDERS).some((folder) => file.startsWith(`${this.project}/${folder}/`));
    return inFolders || changed.some((module) => this.modules.has(module));
  }

  /** Has modules read anew, and gives them and their importers addresses that no page has cached. */
  invalidate(changed: readonly EnvironmentModuleNode[]): void {
    const { moduleGraph } = this.environment;
    for (const module of changed) {
      // Only this first form also discards a compilation that is under way.
      moduleGraph.invalidateModule(module);
      moduleGraph.invalidateModule(module, new Set(), undefined, true);
    }
  }

  private async compile({ file, kind, path }: ContentFile): Promise<ListedModule> {
    const { root, base } = this.environment.config;
    const url = path.startsWith(`${root}/`) ? path.slice(root.length) : posix.join('/@fs', path);
    const entry = await this.environment.moduleGraph.ensureEntryFromUrl(url);
    const errors: string[] = [];
    const seen = new Set<EnvironmentModuleNode>();
    const visit = async (module: EnvironmentModuleNode): Promise<void> => {
      if (seen.has(module) || module.type !== 'js' || !isContent(module)) return;
      seen.add(module);
      this.modules.add(module);
      try {
        await this.environment.transformRequest(module.url);
      } catch (error) {
        errors.push(this.describe(module, error as CompileError));
        return;
      }
      await Promise.all([...module.importedModules].map(visit));
    };
    await visit(entry);
    const version = entry.lastHMRTimestamp > 0 ? `?t=${entry.lastHMRTimestamp}` : '';
    return {
      file,
      kind,
      url: encodeURI(posix.join(base, url)) + version,
      error: errors.sort().join('\n\n') || undefined,
    };
  }

  private describe(module: EnvironmentModuleNode, { message, frame = '' }: CompileError): string {
    const place = posix.relative(this.project, module.file ?? module.url);
    return stripVTControlCharacters(`${place}: ${message}\n${frame}`)
      .replace(/Transform failed with \d+ errors?:\s*/, '')
      .trim();
  }
}
