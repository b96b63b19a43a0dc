import { Container, Graphics, type Texture } from 'pixi.js';
import type { Picture } from '../../render/paint/painter.js';
import { fit, SCREEN_HEIGHT, SCREEN_WIDTH, type Viewport } from '../../render/paint/viewport.js';
import { SpritePool } from './sprite-pool.js';

/** A view's display tree. */
export class Layers {
  readonly root = new Container({ label: 'statedef' });
  readonly overlay = new Container({ label: 'overlay' });
  /** In stage pixels. */
  readonly world: SpritePool;
  /** On a 480 by 270 screen, whatever the camera's width. */
  readonly hud = new SpritePool('hud');
  readonly status = new SpritePool('status');
  private readonly screen = new Container({ label: 'screen' });
  private readonly camera = new Container({ label: 'camera' });
  private readonly mask = new Graphics().rect(0, 0, SCREEN_WIDTH, SCREEN_HEIGHT).fill(0xffffff);

  constructor(framesOf: (picture: Picture) => Texture[] | undefined) {
    this.world = new SpritePool('world', framesOf);
    this.camera.addChild(this.world.container, this.overlay);
    this.screen.addChild(this.camera, this.hud.container, this.status.container, this.mask);
    this.root.addChild(this.screen);
    this.screen.mask = this.mask;
  }

  /** Puts a host's own HUD where the built-in one lies. */
  addHud(container: Container): void {
    this.screen.addChildAt(container, this.screen.getChildIndex(this.hud.container));
  }

  resize(width: number, height: number): void {
    const { scale, x, y } = fit({ width: SCREEN_WIDTH, height: SCREEN_HEIGHT }, width, height);
    this.screen.scale.set(scale);
    this.screen.position.set(x, y);
  }

  aim(view: Viewport, shake: { x: number; y: number }): void {
    const scale = SCREEN_WIDTH / view.width;
    this.camera.scale.set(scale);
    this.camera.position.set(shake.x * scale, shake.y * scale);
    this.overlay.position.set(view.x, view.y);
  }

  /** Destroys all below the root. */
  destroy(): void {
    this.screen.mask = null;
    destroyTree(this.screen);
  }
}

/** Given any options, a Graphics keeps its own geometry alive, so each object is destroyed without. */
function destroyTree(container: Container): void {
  const children = [...container.children];
  container.destroy();
  for (const child of children) if (!child.destroyed) destroyTree(child);
}
