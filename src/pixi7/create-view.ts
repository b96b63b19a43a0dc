import { Container } from '@pixi/display';
import { Graphics } from '@pixi/graphics';
import type { Art } from '../define/sheet.js';
import { ActorHistory } from '../render/paint/actor-history.js';
import { paintActors, paintGround } from '../render/paint/actors.js';
import { paintBackdrop, paintLayers } from '../render/paint/stage.js';
import { checkSize, fit, SCREEN_HEIGHT, SCREEN_WIDTH, viewportOf } from '../render/paint/viewport.js';
import { ArtCache } from '../render/textures/art-cache.js';
import type { Scene } from '../scene/scene.js';
import { SpritePool } from './sprite-pool.js';
import { textureMaker } from './textures.js';

/** What is fixed for a view's life. */
export interface ViewOptions {
  /** Told of problems found while drawing, such as a missing sprite. Default `console.error`. */
  readonly onError?: (error: Error) => void;
}

/** Shows the stage and the actors of a scene, with their looks, shadows, reflections and after-images. */
export interface View {
  /** Add it to your Pixi 7 stage. It is 480 by 270 until resized. */
  readonly container: Container;
  /** Loads art (usually `match.art`), and frees that of earlier calls. Rejects naming every file that failed. */
  load(art: Iterable<Art>, onProgress?: (fraction: number) => void): Promise<void>;
  /** Updates the container to show a scene. */
  draw(scene: Scene): void;
  /** Centres the 16:9 picture in an area, as large as fits. */
  resize(width: number, height: number): void;
  /** Frees every texture and display object. */
  destroy(): void;
}

/** Makes a view for Pixi 7. */
export function createView({ onError = console.error }: ViewOptions = {}): View {
  const cache = new ArtCache(textureMaker, onError);
  const pool = new SpritePool((picture) => cache.frames(picture));
  const history = new ActorHistory();
  const container = new Container();
  const screen = container.addChild(new Container());
  screen.addChild(pool.container);
  screen.mask = screen.addChild(new Graphics().beginFill(0xffffff).drawRect(0, 0, SCREEN_WIDTH, SCREEN_HEIGHT));
  container.once('destroyed', () => cache.destroy());

  function checkAlive(method: string): void {
    if (container.destroyed) throw new Error(`view.${method} was called after the view was destroyed.`);
  }

  return {
    container,
    async load(art, onProgress) {
      checkAlive('load');
      await cache.load(art, onProgress);
    },
    draw(scene) {
      checkAlive('draw');
      const view = viewportOf(scene);
      pool.container.scale.set(SCREEN_WIDTH / view.width);
      history.observe(scene);
      paintBackdrop(pool, scene, view);
      paintGround(pool, scene, view);
      paintActors(pool, scene, view, (actor, x, y) => history.paint(pool, actor, x, y, view));
      paintLayers(pool, scene, view, true);
      pool.finish();
      cache.sweep();
    },
    resize(width, height) {
      checkAlive('resize');
      checkSize(width, height);
      const { scale, x, y } = fit({ width: SCREEN_WIDTH, height: SCREEN_HEIGHT }, width, height);
      screen.position.set(x, y);
      screen.scale.set(scale);
    },
    destroy() {
      if (!container.destroyed) container.destroy({ children: true });
    },
  };
}
