import { posix } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { DevEnvironment, EnvironmentModuleNode } from 'vite';
import { lostAnimations } from '../../files/lost-animations.js';
import { ODD_NAME, withoutLinks } from '../../files/plain-path.js';
import type { ListedModule, Listing } from '../content/listing.js';
import { CONTENT_FOLDERS, type ContentFile, contentFiles, PACKAGE } from './layout.js';

const MEDIA = /\.(png|webp|avif|gif|jpe?g|ogg|mp3|wav)$/i;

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

/** The addresses with a version's stamp that compiled code imports, spelt as Vite wrote them there. */
function changedImportsOf(codes: readonly string[], stamp: number): string[] {
  const address = new RegExp(`(?<=\\b(?:from|import) ")/[^"\\n]*[?&]t=${stamp}\\b[^"\\n]*(?=")`, 'g');
  return stamp > 0 ? [...new Set(codes.flatMap((code) => code.match(address) ?? []))] : [];
}

/**
 * Compiles a project's content before the page imports it. A browser says no more of a broken module than that it
 * could not be fetched; here the error still has its file and line.
 */
export class Compiler {
  private readonly modules = new Set<EnvironmentModuleNode>();
  /** The modules that the game's file reaches without passing through a character's or stage's. */
  private readonly gameModules = new Set<EnvironmentModuleNode>();
  /** By path. An entry whose address is unchanged has nothing new to compile. */
  private readonly compiled = new Map<string, { entry: EnvironmentModuleNode; listed: ListedModule }>();
  private artVersion = 0;
  private gameVersion = 0;

  /** `onSheet` gets the folder of each sheet that the content imports, and again when the sheet changes. */
  constructor(
    private readonly environment: DevEnvironment,
    private readonly project: string,
    private readonly onSheet: (folder: string) => void,
  ) {}

  async list(): Promise<Listing> {
    const files = contentFiles(this.project);
    const entries = new Set(files.map(({ path }) => path));
    this.admitLinked(files);
    const modules = await Promise.all(files.map((file) => this.known(file) ?? this.compile(file, entries)));
    return { modules, artVersion: this.artVersion, gameVersion: this.gameVersion };
  }

  /** Takes note of a changed file, and says whether it may matter to the content. */
  notice(file: string, changed: readonly EnvironmentModuleNode[]): boolean {
    if (MEDIA.test(file)) {
      this.artVersion++;
      return true;
    }
    const path = posix.relative(this.project, file);
    const isConventional = Object.hasOwn(CONTENT_FOLDERS, path.split('/')[0]) || /^game\.[jt]s$/.test(path);
    return isConventional || changed.some((module) => this.modules.has(module));
  }

  /** Has modules read anew, and gives them and their importers addresses that no page has cached. */
  invalidate(changed: readonly EnvironmentModuleNode[]): void {
    const { moduleGraph } = this.environment;
    if (changed.some((module) => this.gameModules.has(module))) this.gameVersion++;
    for (const module of changed) {
      this.meet(module);
      // Only this first form also discards a compilation that is under way.
      moduleGraph.invalidateModule(module);
      moduleGraph.invalidateModule(module, new Set(), undefined, true);
    }
  }

  /** The folder of a fighter or a stage may be a link to one outside the project. */
  private admitLinked(files: readonly ContentFile[]): void {
    const { allow } = this.environment.config.server.fs;
    for (const { kind, path } of files) {
      const isAllowed = allow.some((folder) => path.startsWith(`${folder}/`));
      if (!isAllowed && kind !== 'game') allow.push(posix.dirname(path));
    }
  }

  private meet({ file }: EnvironmentModuleNode): void {
    if (file?.endsWith('/sheet.json')) this.onSheet(posix.dirname(file));
  }

  private known({ path }: ContentFile): ListedModule | undefined {
    const { entry, listed } = this.compiled.get(path) ?? {};
    return entry && !listed?.error && listed?.url === this.addressOf(path, entry) ? listed : undefined;
  }

  private urlOf(path: string): string {
    const { root } = this.environment.config;
    return path.startsWith(`${root}/`) ? path.slice(root.length) : posix.join('/@fs', path);
  }

  private addressOf(path: string, { lastHMRTimestamp }: EnvironmentModuleNode): string {
    const version = lastHMRTimestamp > 0 ? `?t=${lastHMRTimestamp}` : '';
    return encodeURI(posix.join(this.environment.config.base, this.urlOf(path))) + version;
  }

  private async compile({ file, kind, path }: ContentFile, entries: ReadonlySet<string>): Promise<ListedModule> {
    if (/[#?]/.test(path)) return { file, kind, url: '', error: `${file}: ${ODD_NAME}` };
    const entry = await this.environment.moduleGraph.ensureEntryFromUrl(this.urlOf(path));
    const errors: string[] = [];
    const codes: string[] = [];
    const seen = new Set<EnvironmentModuleNode>();
    const visit = async (module: EnvironmentModuleNode): Promise<void> => {
      if (seen.has(module) || module.type !== 'js' || !isContent(module)) return;
      // The characters and stages that a game lists are compiled for their own entries.
      if (kind === 'game' && module !== entry && entries.has(module.file ?? '')) return;
      seen.add(module);
      if (kind === 'game') this.gameModules.add(module);
      if (!this.modules.has(module)) this.meet(module);
      this.modules.add(module);
      try {
        codes.push((module.transformResult ?? (await this.environment.transformRequest(module.url)))?.code ?? '');
      } catch (error) {
        errors.push(this.describe(module, error as CompileError));
        return;
      }
      await Promise.all([...module.importedModules].map(visit));
    };
    await visit(entry);
    const changed = changedImportsOf(codes, entry.lastHMRTimestamp);
    const listed = {
      file,
      kind,
      url: this.addressOf(path, entry),
      changed,
      lost: kind === 'fighter' ? lostAnimations(path, this.project) : undefined,
      error: errors.sort().join('\n\n') || undefined,
    };
    this.compiled.set(path, { entry, listed });
    return listed;
  }

  private describe(module: EnvironmentModuleNode, { message, frame = '' }: CompileError): string {
    const place = posix.relative(this.project, module.file ?? module.url);
    const cause = message.startsWith(`${place}:`) ? message : `${place}: ${message}`;
    return withoutLinks(stripVTControlCharacters(`${cause}\n${frame}`))
      .replace(/Transform failed with \d+ errors?:\s*/, '')
      .trim();
  }
}
