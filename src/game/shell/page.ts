import type { Game } from 'statedef';

/** On an upright phone the picture rises, and leaves the lower part to the thumbs. */
const ABOVE_CONTROLS = 'max(0px, (100cqh - 100cqw) * 0.9 + min(100cqh - 100cqw, 20cqw))';

/** The share of the picture's height, from its foot, in which the meters lie. */
const METERS = 22 / 270;

/** Styles are set through the CSSOM, which a strict Content-Security-Policy allows. */
export function addElement(parent: Element, style: string): HTMLElement {
  const element = parent.appendChild(document.createElement('div'));
  element.style.cssText = style;
  return element;
}

/** The game's part of the page. */
export class Page {
  readonly root: HTMLElement;
  /** The 16:9 picture. Inside it, one pixel of the screens is `100cqw / 480`. */
  readonly picture: HTMLElement;
  /** Taller than wide, so that there is room for touch controls under the picture. */
  isUpright = false;
  /** Inside another site's page, as on itch.io. */
  readonly isFramed = window.top !== window;
  private readonly observer = new ResizeObserver(([{ contentRect }]) => {
    const { width, height } = contentRect;
    const picture = Math.min(height, (width * 9) / 16);
    this.isUpright = height > width;
    const aboveMeters = this.isUpright ? 0 : (height - picture) / 2 + picture * METERS;
    this.root.style.setProperty('--touch-controls-bottom', `${aboveMeters}px`);
  });

  constructor(private readonly parent: HTMLElement) {
    if (!this.isWhole) {
      if (getComputedStyle(parent).position === 'static') parent.style.position = 'relative';
      if (parent.clientHeight === 0) parent.style.aspectRatio = '16 / 9';
    }
    this.root = addElement(
      parent,
      `position:${this.isWhole ? 'fixed' : 'absolute'};inset:0;container-type:size;overflow:hidden;background:#0b0810;` +
        'touch-action:manipulation;-webkit-tap-highlight-color:transparent',
    );
    this.picture = addElement(
      this.root,
      'position:absolute;inset:0;margin:auto;container-type:size;' +
        'width:min(100cqw, 100cqh * 16 / 9);height:min(100cqh, 100cqw * 9 / 16)',
    );
    this.observer.observe(this.root);
  }

  /** False on an iPhone, and in a frame without the permission. */
  get canFillScreen(): boolean {
    return document.fullscreenEnabled === true;
  }

  get fillsScreen(): boolean {
    return document.fullscreenElement === this.root;
  }

  /** A browser refuses without a recent key or tap, as for a pad's button. Nothing changes then. */
  toggleFullscreen(): void {
    const change = this.fillsScreen ? document.exitFullscreen() : this.root.requestFullscreen({ navigationUI: 'hide' });
    change.catch(console.warn);
  }

  dress({ title, theme }: Game): void {
    if (this.isWhole) document.title = title;
    if (theme?.background) this.root.style.background = theme.background;
  }

  makeRoomForTouch(isTouched: boolean): void {
    this.picture.style.bottom = isTouched ? ABOVE_CONTROLS : '0';
  }

  /** Shows over the game why it cannot go on. The detail is folded away, unless the reader is the game's maker. */
  report(sentence: string, error: unknown, forMaker = false): void {
    // `createApp` writes its own failures into the picture.
    for (const earlier of this.root.querySelectorAll('[role=alert]')) earlier.remove();
    // Not quite opaque, or Chromium without a GPU leaves a hole in the canvas opposite to it.
    const alert = addElement(
      this.root,
      'opacity:0.99;position:absolute;inset:0 0 auto;z-index:1;box-sizing:border-box;max-height:100%;overflow:auto;padding:1em;' +
        'font:16px/1.5 system-ui,sans-serif;white-space:pre-wrap;overflow-wrap:anywhere;color:#fff;background:#801020',
    );
    alert.setAttribute('role', 'alert');
    const reload = Object.assign(document.createElement('button'), {
      textContent: 'Reload',
      onclick: () => location.reload(),
    });
    reload.style.cssText = 'display:block;margin:0.5em 0;padding:0.5em 1.5em;font:inherit';
    const details = Object.assign(document.createElement('details'), { open: forMaker });
    const summary = Object.assign(document.createElement('summary'), { textContent: "For the game's maker" });
    details.append(summary, error instanceof Error ? error.message : String(error));
    alert.append(sentence, reload, details);
  }

  destroy(): void {
    this.observer.disconnect();
    this.root.remove();
  }

  private get isWhole(): boolean {
    return this.parent === document.body;
  }
}
