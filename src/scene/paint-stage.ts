import type { Animation } from '../define/animation.js';
import type { Art, StageLayer } from '../define/sheet.js';
import { pictureOf } from './paint-actors.js';
import { colorOf, frameAt, type Painter, snap, viewportOf } from './painter.js';
import type { Scene } from './scene.js';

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

/** Paints the layers behind the actors, or those in front. Says whether any showed. */
export function paintLayers(painter: Painter, { stage, camera, frame }: Scene, front: boolean): boolean {
  const { art } = stage;
  if (!art) return false;
  let painted = false;
  for (const layer of stage.layers) {
    if ((layer.front ?? false) !== front) continue;
    const plane = viewportOf(camera, layer.parallax);
    const animation = animationOf(layer, art);
    const index = frameAt(animation, frame);
    const pose = { animation, frame: index < 0 ? animation.frames.length - 1 : index };
    const x = plane.x + snap(layer.x ?? 0);
    const y = plane.y - snap(layer.z ?? 0);
    if (painter.picture(pictureOf({ art, palette: undefined, facing: 1 }, pose, x, y))) painted = true;
  }
  return painted;
}

/** Paints all that lies behind the actors. A stage without art gets a ruled floor, so that movement shows. */
export function paintBackdrop(painter: Painter, scene: Scene): void {
  const { width, height, x, y } = viewportOf(scene.camera);
  const wide = width + 2 * OVERSCAN;
  painter.rectangle(-OVERSCAN, -OVERSCAN, wide, height + 2 * OVERSCAN, colorOf(scene.stage.background), 1);
  if (paintLayers(painter, scene, false)) return;
  const depth = height + OVERSCAN - y;
  if (depth <= 0) return;
  painter.rectangle(-OVERSCAN, y, wide, depth, 0x808080, 0.25);
  for (let line = x % GRID; line <= width; line += GRID) {
    painter.rectangle(line, y, 1, depth, 0x808080, line === x ? 0.8 : 0.3);
  }
}
