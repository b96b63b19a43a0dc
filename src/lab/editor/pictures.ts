import type { AnimationFrame } from '../../define/animation.js';
import type { Art, SheetSprite } from '../../define/sheet.js';
import { stampOf } from '../../edits/stamps.js';
import { hashesOf, type Page, spriteOf } from './silhouette.js';

export type LoadedPage = Page & { readonly height: number };

/** The pixels of the art that is being edited. A page loads when it is first asked for. */
export class Pictures {
  /** Counts the changes to what this knows. */
  revision = 0;
  private version = 0;
  private pages = new Map<string, LoadedPage | undefined>();
  private hashes = new WeakMap<SheetSprite, string>();

  constructor(private readonly fetchPage: (url: string) => Promise<LoadedPage>) {}

  /** Forgets all pages if an image has changed. */
  follow(artVersion: number): void {
    if (artVersion === this.version) return;
    this.version = artVersion;
    this.pages = new Map();
    this.hashes = new WeakMap();
    this.revision++;
  }

  /** A browser shows the picture that it has for an address, so each version needs its own. */
  urlOf({ pages }: Art, page: number): string {
    const url = pages[page] ?? '';
    return /^(data|blob):/.test(url) ? url : `${url}${url.includes('?') ? '&' : '?'}art=${this.version}`;
  }

  /** The page that a frame's sprite is on, once it has loaded. */
  pageOf(art: Art | undefined, frame: AnimationFrame): LoadedPage | undefined {
    const sprite = spriteOf(art?.sheet, frame);
    if (!art || !sprite) return undefined;
    const { pages } = this;
    const url = this.urlOf(art, sprite.page);
    if (!pages.has(url)) {
      pages.set(url, undefined);
      const keep = (page: LoadedPage): void => {
        pages.set(url, page);
        this.revision++;
      };
      // The fight's picture names a page that does not load.
      this.fetchPage(url).then(keep, () => {});
    }
    return pages.get(url);
  }

  /** What a frame looks like, with its outline if the page has loaded. */
  stamp(art: Art | undefined, frame: AnimationFrame): string {
    if (frame.picture !== undefined) return frame.picture;
    const [sprite, page] = [spriteOf(art?.sheet, frame), this.pageOf(art, frame)];
    if (!sprite || !page) return stampOf(art?.sheet, frame);
    const hash = this.hashes.get(sprite) ?? hashesOf(page, sprite);
    this.hashes.set(sprite, hash);
    return `${stampOf(art?.sheet, frame)}#${hash}`;
  }
}
