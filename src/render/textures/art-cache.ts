import type { Art } from '../../define/sheet.js';
import type { Picture } from '../paint/painter.js';
import { fetchPage } from './recolor.js';
import { labelOf, SheetTextures, type TextureMaker } from './sheet-textures.js';

/** The largest texture that practically every WebGL device takes. */
const MAX_PAGE_SIDE = 8192;

interface Entry<Texture> {
  /** One for each page. They never reject: a page that fails gives the message. */
  readonly pages: readonly Promise<ImageBitmap | string>[];
  /** The problems, once every page has settled. */
  readonly problems: Promise<string[]>;
  textures?: SheetTextures<Texture>;
  failed?: boolean;
  /** In the drawing under way, and in the one before. */
  drawn?: boolean;
  shown?: boolean;
}

function misfits(art: Art, images: readonly ImageBitmap[]): string[] {
  for (const [name, { page, x, y, width, height }] of Object.entries(art.sheet.sprites)) {
    const image = images[page];
    if (!image) return [`Sprite "${name}" is on ${labelOf(art, page)}, but art.pages has no URL at index ${page}.`];
    if (x < 0 || y < 0 || x + width > image.width || y + height > image.height) {
      const size = `${image.width}x${image.height}`;
      return [`Sprite "${name}" lies outside ${labelOf(art, page)} (${size}). Is the page older than its sheet?`];
    }
  }
  return [];
}

/** Loads art, hands out its textures, and frees what is neither wanted nor drawn. Art is told apart by identity. */
export class ArtCache<Texture> {
  private readonly entries = new Map<Art, Entry<Texture>>();
  private wanted = new Set<Art>();

  constructor(
    private readonly maker: TextureMaker<Texture>,
    private readonly report: (error: Error) => void,
  ) {}

  /**
   * Makes `list` the art to keep. Rejects with every problem at once; what did load is usable all the same.
   * `others` are further downloads that the progress waits for.
   */
  async load(
    list: Iterable<Art>,
    onProgress?: (fraction: number) => void,
    others: Promise<unknown>[] = [],
  ): Promise<void> {
    const wanted = new Set(list);
    this.wanted = wanted;
    // Art that is still on screen has to wait for the next sweep.
    for (const [art, entry] of this.entries) if (!entry.drawn && !entry.shown && !wanted.has(art)) this.free(art);
    const entries = [...wanted].map((art) => {
      const known = this.entries.get(art);
      return known && !known.failed ? known : this.start(art);
    });
    const pages = [...entries.flatMap((entry) => entry.pages), ...others];
    let done = 0;
    onProgress?.(pages.length === 0 ? 1 : 0);
    await Promise.all(pages.map((page) => page.then(() => onProgress?.(++done / pages.length))));
    const problems = (await Promise.all(entries.map((entry) => entry.problems))).flat();
    if (problems.length > 0) throw new Error(problems.join('\n'));
  }

  /** The textures of a picture's animation. Art that was never loaded starts loading now. */
  frames({ art, animation, palette }: Picture): Texture[] | undefined {
    const entry = this.need(art);
    entry.drawn = true;
    return entry.textures?.frames(animation, palette);
  }

  /** Adds art to what is kept, and loads it in the background if that has not been tried. */
  need(art: Art): Entry<Texture> {
    const known = this.entries.get(art);
    if (known) return known;
    const entry = this.start(art);
    this.wanted.add(art);
    void entry.problems.then((problems) => {
      if (problems.length > 0 && this.entries.get(art) === entry) this.report(new Error(problems.join('\n')));
    });
    return entry;
  }

  /** Call after each drawing: only then is it certain that no sprite still shows unwanted art. */
  sweep(): void {
    for (const [art, entry] of this.entries) {
      if (!entry.drawn && !this.wanted.has(art)) this.free(art);
      entry.shown = entry.drawn;
      entry.drawn = false;
    }
  }

  destroy(): void {
    for (const entry of this.entries.values()) entry.textures?.destroy();
    this.entries.clear();
    this.wanted.clear();
  }

  private free(art: Art): void {
    this.entries.get(art)?.textures?.destroy();
    this.entries.delete(art);
  }

  private async fetch(art: Art, page: number): Promise<ImageBitmap | string> {
    try {
      const image = await fetchPage(art, page);
      const { width, height } = image;
      if (Math.max(width, height) <= MAX_PAGE_SIDE) return image;
      image.close();
      throw new Error(`it is ${width}x${height}, and the limit is ${MAX_PAGE_SIDE} a side`);
    } catch (error) {
      return `Cannot load the texture ${labelOf(art, page)}: ${error instanceof Error ? error.message : error}.`;
    }
  }

  private start(art: Art): Entry<Texture> {
    const pages = art.pages.map((_, page) => this.fetch(art, page));
    const problems = Promise.all(pages).then((results) => {
      const images = results.filter((result) => typeof result !== 'string');
      const failures = results.filter((result) => typeof result === 'string');
      const found = failures.length > 0 ? failures : misfits(art, images);
      entry.failed = found.length > 0;
      if (entry.failed || this.entries.get(art) !== entry) for (const image of images) image.close();
      else entry.textures = new SheetTextures(art, images, this.maker, (message) => this.report(new Error(message)));
      return found;
    });
    const entry: Entry<Texture> = { pages, problems };
    this.entries.set(art, entry);
    return entry;
  }
}
