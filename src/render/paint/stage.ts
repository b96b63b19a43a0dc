import type { Animation } from '../../define/animation.js';
import type { Art, StageLayer } from '../../define/sheet.js';
import type { Scene } from '../../scene/scene.js';
import { statureOf } from '../owners.js';
import { colorOf, frameAt, type Painter, type Picture } from './painter.js';
import { pictureOf } from './picture.js';
import type { Viewport } from './viewport.js';

/** How far a shaken screen may look past its edges. */
export const OVERSCAN = 8;
const GRID = 50;

const stills = new WeakMap<StageLayer, Animation>();

function animationOf(layer: StageLayer, art: Art): Animation {
  if (Object.hasOwn(art.sheet.animations, layer.sprite)) return art.sheet.animations[layer.sprite];
  let still = stills.get(layer);
  if (!still) {
    still = { frames: [{ ticks: 1, sprite: layer.sprite }] };
    stills.set(layer, still);
  }
  return still;
}

/** Moves a picture's bottom edge sideways, and leaves its top edge where it is. */
function slant(picture: Picture, shift: number): void {
  const { art, animation, frame } = picture;
  const sprite = art.sheet.sprites[animation.frames[frame].sprite ?? ''];
  if (!sprite) return;
  const lean = shift / sprite.height;
  picture.x += lean * sprite.anchorY;
  picture.skewX = Math.atan2(lean, picture.scaleY);
  picture.scaleY = Math.hypot(lean, picture.scaleY);
}

/** Paints the layers behind the actors, or those in front. Says whether any showed. */
export function paintLayers(painter: Painter, { stage, frame }: Scene, view: Viewport, front: boolean): boolean {
  const { art } = stage;
  if (!art) return false;
  let painted = false;
  for (const layer of stage.layers) {
    if ((layer.front ?? false) !== front) continue;
    const { x, y, scale } = view.plane(layer.parallax ?? 1, layer.parallaxZ);
    const animation = animationOf(layer, art);
    const index = frameAt(animation, frame);
    const pose = { animation, frame: index < 0 ? animation.frames.length - 1 : index };
    const look = scale === 1 ? undefined : { scaleX: scale, scaleY: scale };
    const [right, up] = [view.place(layer.x ?? 0) * scale, view.place(layer.z ?? 0) * scale];
    const picture = pictureOf({ art, palette: undefined, facing: 1, look }, pose, x + right, y - up);
    if (layer.bottomParallax !== undefined) slant(picture, view.plane(layer.bottomParallax).x - x);
    if (painter.picture(picture)) painted = true;
  }
  return painted;
}

/** Paints all that lies behind the actors. A stage without art gets a ruled floor, so that movement shows. */
export function paintBackdrop(painter: Painter, scene: Scene, view: Viewport): void {
  const { width, height, x, y, pixel } = view;
  const wide = width + 2 * OVERSCAN;
  painter.rectangle(-OVERSCAN, -OVERSCAN, wide, height + 2 * OVERSCAN, colorOf(scene.stage.background), 1);
  if (paintLayers(painter, scene, view, false)) return;
  const depth = height + OVERSCAN - y;
  if (depth <= 0) return;
  painter.rectangle(-OVERSCAN, y, wide, depth, 0x808080, 0.25);
  const grid = GRID * statureOf(scene, 0);
  for (let line = Math.ceil(-x / grid); x + line * grid <= width; line++) {
    painter.rectangle(x + line * grid, y, pixel, depth, 0x808080, line === 0 ? 0.8 : 0.3);
  }
}
