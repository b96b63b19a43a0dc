import { AnimatedSprite, Container, Texture } from 'pixi.js';
import type { Painter, Picture } from '../../render/paint/painter.js';

const BLANK = [Texture.EMPTY];
const WHITE = [Texture.WHITE];

/**
 * A layer that is painted anew for each frame with the same sprites. They are handed out in child order, so the
 * order of painting is the order of drawing and nothing is ever sorted.
 */
export class SpritePool implements Painter {
  readonly container: Container<AnimatedSprite>;
  private used = 0;
  private shown = 0;

  constructor(
    label: string,
    private readonly framesOf: (picture: Picture) => Texture[] | undefined = () => undefined,
  ) {
    this.container = new Container({ label, eventMode: 'none' });
  }

  picture(picture: Picture): boolean {
    const frames = this.framesOf(picture);
    if (!frames) return false;
    if (frames[picture.frame] === Texture.EMPTY) return true;
    const sprite = this.sprite(frames, picture.frame, picture.x, picture.y, picture.tint, picture.alpha);
    sprite.scale.set(picture.scaleX, picture.scaleY);
    sprite.skew.set(picture.skewX, picture.skewY);
    sprite.blendMode = picture.additive ? 'add' : 'normal';
    return true;
  }

  rectangle(x: number, y: number, width: number, height: number, color: number, alpha = 1): void {
    if (width <= 0 || height <= 0) return;
    this.stamp(WHITE, 0, x, y, color, width, height).alpha = alpha;
  }

  /** Paints one of the view's own textures. */
  stamp(frames: Texture[], frame: number, x: number, y: number, tint: number, scaleX = 1, scaleY = 1): AnimatedSprite {
    const sprite = this.sprite(frames, frame, x, y, tint, 1);
    sprite.scale.set(scaleX, scaleY);
    sprite.skew.set(0, 0);
    sprite.blendMode = 'normal';
    return sprite;
  }

  /** Ends a frame: hides the sprites that were not needed, and lets go of their textures. */
  finish(): void {
    for (let i = this.used; i < this.shown; i++) {
      const sprite = this.container.children[i];
      sprite.visible = false;
      sprite.textures = BLANK;
    }
    this.shown = this.used;
    this.used = 0;
  }

  private sprite(frames: Texture[], frame: number, x: number, y: number, tint: number, alpha: number): AnimatedSprite {
    const sprite =
      this.container.children[this.used++] ??
      this.container.addChild(new AnimatedSprite({ textures: frames, autoUpdate: false }));
    if (sprite.textures !== frames) sprite.textures = frames;
    sprite.gotoAndStop(frame);
    const anchor = frames[frame].defaultAnchor;
    sprite.anchor.set(anchor?.x ?? 0, anchor?.y ?? 0);
    sprite.position.set(x, y);
    // Setting a tint parses it, even an unchanged one.
    if (sprite.tint !== tint) sprite.tint = tint;
    sprite.alpha = alpha;
    sprite.visible = true;
    return sprite;
  }
}
