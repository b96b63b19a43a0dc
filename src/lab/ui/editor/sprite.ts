import { html, nothing, svg, type TemplateResult } from 'lit-html';
import type { AnimationFrame, Box } from '../../../define/animation.js';
import type { Art } from '../../../define/sheet.js';
import type { Pictures } from '../../editor/pictures.js';
import { around, shapesOf } from '../../editor/shapes.js';
import { matrixOf, spriteBounds, spriteOf } from '../../editor/silhouette.js';

/** A frame's sprite, in stage pixels with Y downward. */
export function sprite(
  pictures: Pictures,
  art: Art | undefined,
  frame: AnimationFrame,
  kind = '',
): TemplateResult | typeof nothing {
  const [place, page] = [spriteOf(art?.sheet, frame), pictures.pageOf(art, frame)];
  if (!art || !place || !page) return nothing;
  const { x, y, width, height } = place;
  return svg`<g class="sprite ${kind} ${art.sheet.smooth ? 'smooth' : ''}" transform="matrix(${matrixOf(art.sheet, place, frame).join(' ')})">
    <svg width=${width} height=${height} viewBox="${x} ${y} ${width} ${height}">
      <image href=${pictures.urlOf(art, place.page)} width=${page.width} height=${page.height} opacity=${frame.alpha ?? 1} />
    </svg></g>`;
}

/** The box around the origin and the sprites and shapes of some frames. */
export function boundsOf(art: Art | undefined, frames: readonly AnimationFrame[]): Box {
  const parts = frames.map((frame) =>
    around([spriteBounds(art?.sheet, frame) ?? [0, 0], ...shapesOf(frame).map(({ at }) => at)]),
  );
  return around([[-4, 0, 4, 8], ...parts]);
}

/** A small picture of a frame. It shows hit boxes, and without a sprite, the others too. */
export function thumbnail(
  pictures: Pictures,
  art: Art | undefined,
  frame: AnimationFrame,
  bounds: Box,
): TemplateResult {
  const [x0, z0, x1, z1] = bounds;
  const isDrawn = spriteOf(art?.sheet, frame) !== undefined;
  const boxes = shapesOf(frame).filter(({ kind }) => kind === 'hit' || (!isDrawn && kind === 'hurt'));
  return html`<svg class="thumbnail" viewBox="${x0} ${-z1} ${x1 - x0} ${z1 - z0}" aria-hidden="true">
    ${sprite(pictures, art, frame)}
    ${boxes.map(({ kind, at }) => svg`<rect class="shape ${kind}" x=${at[0]} y=${-at[3]} width=${at[2] - at[0]} height=${at[3] - at[1]} />`)}
  </svg>`;
}
