import { Application, isWebGLSupported } from 'pixi.js';
import { SCREEN_HEIGHT, SCREEN_WIDTH } from '../../render/paint/viewport.js';
import { useSmallBatches } from './small-batches.js';

/** How {@link createApp} sets Pixi up. */
export interface AppOptions {
  /**
   * Draws several times faster on a machine without a GPU. Pixi shares the shader that this changes among the
   * applications on a page, so set it on all of them or on none. Off by default.
   */
  readonly smallBatches?: boolean;
}

const NO_WEBGL =
  'This game needs WebGL, and the browser does not offer it. Switch on hardware acceleration in its settings, or try another browser.';
/** 3840 by 2160. */
const LARGEST_ZOOM = 8;

function refuse(parent: HTMLElement, text: string, cause?: unknown): never {
  const message = document.createElement('p');
  message.setAttribute('role', 'alert');
  message.style.cssText = 'margin:2em;padding:1em;font:16px/1.5 system-ui,sans-serif;color:#fff;background:#801020';
  message.textContent = text;
  parent.append(message);
  throw new Error(text, { cause });
}

/**
 * Scaling pixel art by a fraction makes some pixels wider than others. So the canvas is drawn at the next whole
 * zoom and the browser shrinks it smoothly: every pixel is equally wide, and only its very edge is blended.
 */
function fitCanvas(app: Application, width: number, height: number): void {
  const scale = Math.min(width / SCREEN_WIDTH, height / SCREEN_HEIGHT);
  const zoom = Math.max(1, Math.min(LARGEST_ZOOM, Math.ceil(scale * devicePixelRatio - 0.001)));
  if (zoom !== app.renderer.resolution) {
    app.renderer.resize(SCREEN_WIDTH, SCREEN_HEIGHT, zoom);
    // Resizing clears the canvas. An empty stage is left alone, as Pixi chooses its shaders on the first render.
    if (app.stage.children.length > 0) app.render();
  }
  app.canvas.style.width = `${SCREEN_WIDTH * scale}px`;
  app.canvas.style.height = `${SCREEN_HEIGHT * scale}px`;
}

/**
 * Makes a Pixi application with a 480 by 270 screen that stays centred, crisp and as large as fits in `parent`
 * (by default, the window). If it cannot start, it writes the cause into `parent` and rejects with the same.
 */
export async function createApp(parent: HTMLElement = document.body, options: AppOptions = {}): Promise<Application> {
  if (!isWebGLSupported()) refuse(parent, NO_WEBGL);
  // Pixi makes functions from strings, which a strict Content-Security-Policy forbids, unless it is given this module.
  // A page that cannot load it may well allow them, and otherwise Pixi says so itself.
  // @ts-expect-error Pixi ships no types for it.
  await import('pixi.js/unsafe-eval').catch(() => {});
  const app = new Application();
  await app
    .init({ width: SCREEN_WIDTH, height: SCREEN_HEIGHT, preference: 'webgl', antialias: false, background: 0 })
    .catch((cause) => refuse(parent, `The picture cannot start: ${cause?.message ?? cause}`, cause));
  if (options.smallBatches) useSmallBatches(app.renderer);

  const isPage = parent === document.body;
  if (!isPage) {
    if (getComputedStyle(parent).position === 'static') parent.style.position = 'relative';
    if (parent.clientHeight === 0 && parent.clientWidth > 0) parent.style.aspectRatio = '16 / 9';
  }
  Object.assign(app.canvas.style, { position: isPage ? 'fixed' : 'absolute', inset: '0', margin: 'auto' });
  parent.append(app.canvas);

  const refit = (): void =>
    isPage ? fitCanvas(app, innerWidth, innerHeight) : fitCanvas(app, parent.clientWidth, parent.clientHeight);
  const observer = new ResizeObserver(refit);
  observer.observe(parent);
  addEventListener('resize', refit);
  app.stage.once('destroyed', () => {
    observer.disconnect();
    removeEventListener('resize', refit);
  });
  refit();
  return app;
}
