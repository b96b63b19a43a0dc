import { BLEND_MODES, Texture } from '@pixi/core';
import { Container } from '@pixi/display';
import { AnimatedSprite } from '@pixi/sprite-animated';
import type { Painter, Picture } from '../render/paint/painter.js';

/** Paints each frame with the same sprites, in child order. */
export class SpritePool implements Painter {
  readonly container = new Container<AnimatedSprite>();
  private readonly white = [Texture.WHITE];
  private used = 0;

  constructor(private readonly framesOf: (picture: Picture) => Texture[] | undefined) {}

  picture(picture: Picture): boolean {
    const frames = this.framesOf(picture);
    if (frames && frames[picture.frame] !== Texture.EMPTY) {
      const { frame, x, y, scaleX, scaleY, skewX, skewY, tint, alpha, additive } = picture;
      const sprite = this.next(frames, frame, tint, alpha).setTransform(x, y, 1, 1, 0, skewX, skewY);
      // `setTransform` takes a scale of 0 for 1.
      sprite.scale.set(scaleX, scaleY);
      if (additive) sprite.blendMode = BLEND_MODES.ADD;
    }
    return frames !== undefined;
  }

  rectangle(x: number, y: number, width: number, height: number, color: number, alpha: number): void {
    if (width <= 0 || height <= 0) return;
    this.next(this.white, 0, color, alpha).setTransform(
      x,
      y,
      width / Texture.WHITE.width,
      height / Texture.WHITE.height,
    );
  }

  /** Ends a frame: hides the sprites that were not needed, and lets go of their textures. */
  finish(): void {
    for (const sprite of this.container.children.slice(this.used)) {
      if (sprite.visible) sprite.textures = this.white;
      sprite.visible = false;
    }
    this.used = 0;
  }

  private next(frames: Texture[], frame: number, tint: number, alpha: number): AnimatedSprite {
    // The constructor subscribes to its first texture for good, so that must be one that outlives all art.
    const sprite =
      this.container.children[this.used++] ?? this.container.addChild(new AnimatedSprite(this.white, false));
    if (sprite.textures !== frames) sprite.textures = frames;
    sprite.gotoAndStop(frame);
    sprite.anchor.copyFrom(frames[frame].defaultAnchor);
    return Object.assign(sprite, { tint, alpha, blendMode: BLEND_MODES.NORMAL, visible: true });
  }
}
