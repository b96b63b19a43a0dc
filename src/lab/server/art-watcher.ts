import { posix } from 'node:path';
import { normalizePath, type ViteDevServer } from 'vite';
import { throughLinks, withoutLinks } from '../../files/plain-path.js';
import { changedSourceOf } from '../../sheets/digest.js';
import { importAgain, sourcesOf } from '../../sheets/index.js';
import { messageOf } from '../content/content.js';
import type { Listing } from '../content/listing.js';

/** Art tools save in several writes, or export a folder of files one by one. */
const SETTLE_MILLISECONDS = 150;

/** Imports a sheet again when one of its sources is saved. The files that this writes then reload as any others do. */
export class ArtWatcher {
  /** By the folder of each sheet. */
  private readonly sources = new Map<string, readonly string[]>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly errors = new Map<string, string>();
  private readonly notes: string[] = [];

  constructor(
    private readonly watcher: ViteDevServer['watcher'],
    private readonly project: string,
    private readonly onImport: () => void,
  ) {
    watcher.on('all', (_, file) => this.notice(normalizePath(file)));
  }

  /** Watches the sources of a sheet that is new, or may have changed. */
  follow(folder: string): void {
    const sources = sourcesOf(withoutLinks(folder)).map((path) => throughLinks(normalizePath(path)));
    const known = this.sources.get(folder) ?? [];
    // The artist may have saved while nothing was watching.
    if (!this.sources.has(folder) && changedSourceOf(folder)) this.importSoon(folder);
    this.sources.set(folder, sources);
    this.watcher.add(sources.filter((path) => !known.includes(path) && !path.startsWith(`${this.project}/`)));
  }

  /** What there is to tell the page. Notes are told once. */
  report(): Pick<Listing, 'importErrors' | 'importNotes'> {
    return { importErrors: [...this.errors.values()], importNotes: this.notes.splice(0) };
  }

  close(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
  }

  private notice(file: string): void {
    for (const [folder, sources] of this.sources) {
      if (sources.some((source) => file === source || file.startsWith(`${source}/`))) this.importSoon(folder);
    }
  }

  private importSoon(folder: string): void {
    clearTimeout(this.timers.get(folder));
    this.timers.set(
      folder,
      setTimeout(() => this.import(folder), SETTLE_MILLISECONDS),
    );
  }

  private import(folder: string): void {
    const name = posix.relative(this.project, folder);
    try {
      const { changed, warnings } = importAgain(withoutLinks(folder));
      this.errors.delete(folder);
      if (changed.length > 0) this.notes.push(`Imported the art of ${name} again.`, ...warnings);
      this.follow(folder);
    } catch (error) {
      this.errors.set(folder, `${name} keeps its last import: ${messageOf(error)}`);
    }
    this.onImport();
  }
}
