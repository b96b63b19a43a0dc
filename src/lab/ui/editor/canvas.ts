import { html, nothing, svg, type TemplateResult } from 'lit-html';
import { ref } from 'lit-html/directives/ref.js';
import type { Point } from '../../../define/animation.js';
import { beginGesture, holdAt } from '../../editor/gestures.js';
import { around, type Shape, shapesOf, WHOLE } from '../../editor/shapes.js';
import { drawnFrames } from '../../editor/source-commands.js';
import { follow, type PanZoom } from '../pan-zoom.js';
import type { Bench } from './bench.js';
import { boundsOf, sprite } from './sprite.js';

/** How near to an edge the pointer takes hold of it, in screen pixels. */
const REACH = 6;
/** The share of an animation's size that is left free around it, to draw in. */
const MARGIN = 0.18;
/** Grid lines are at least this many screen pixels apart. */
const GRID_SPACING = 24;

function pointOf({ view }: Bench, event: MouseEvent): Point {
  const [x, y] = view.pointAt(event);
  return [x, -y];
}

function press(bench: Bench, event: PointerEvent): void {
  const { editor, view } = bench;
  const gesture = event.button === 0 ? beginGesture(editor, pointOf(bench, event), REACH / view.zoom) : undefined;
  const click = (): void => bench.run(() => gesture?.click());
  if (!gesture?.drag) view.panFrom(event, click);
  else
    follow(event, {
      drag: (to) => gesture.drag?.(pointOf(bench, to)),
      end: (at, moved) => (moved ? bench.run(() => gesture.drop?.(pointOf(bench, at))) : click()),
      cancel: () => editor.goTo(editor.index),
    });
}

function cursorOf({ editor, pointer, view }: Bench): string {
  if (!pointer || !editor.document) return 'grab';
  const { grip } = holdAt(editor, pointer, REACH / view.zoom) ?? {};
  if (grip === WHOLE || editor.tool === 'sprite') return 'move';
  if (!grip) return editor.tool === 'select' ? 'grab' : 'crosshair';
  return `${grip[3] ? 'n' : grip[1] ? 's' : ''}${grip[2] ? 'e' : grip[0] ? 'w' : ''}-resize`;
}

function fit(bench: Bench): void {
  const { editor, view } = bench;
  const hidden = hiddenShapes(bench).map(({ at }) => at);
  const key = `${editor.clip.key} ${editor.workshop.pictures.revision} ${hidden}`;
  if (bench.framed?.key !== key) {
    const [x0, z0, x1, z1] = around([boundsOf(editor.clip.art, editor.draft.frames), ...hidden]);
    const margin = Math.max(x1 - x0, z1 - z0) * MARGIN;
    bench.framed = { key, bounds: [x0 - margin, -z1 - margin, x1 + margin, -z0 + margin] };
  }
  view.fit(bench.framed.bounds);
  // At a whole zoom, all pixels of pixel art are equally wide.
  if (view.isFitted && view.zoom > 2) view.zoom = Math.floor(view.zoom);
}

function grid(view: PanZoom): TemplateResult {
  const { width, height, zoom } = view;
  const [x, y] = view.toScreen(0, 0);
  const step = zoom * 10 ** Math.max(0, Math.ceil(Math.log10(GRID_SPACING / zoom)));
  const lines = (from: number, length: number, line: (at: number) => string): string =>
    Array.from({ length: Math.ceil(length / step) + 2 }, (_, i) => line((from % step) + (i - 1) * step)).join('');
  return svg`<rect class="ground" y=${y} width=${width} height=${Math.max(0, height - y)} />
    <path class="grid" d=${lines(x, width, (at) => `M${at} 0V${height}`) + lines(y, height, (at) => `M0 ${at}H${width}`)} />
    <path class="axes" d="M${x} 0V${height}M0 ${y}H${width}" />`;
}

function shapeIn(view: PanZoom, { kind, id, at, tag }: Shape, state: string): TemplateResult {
  const [left, bottom] = view.toScreen(at[0], -at[1]);
  if (kind === 'socket')
    return svg`<g class="shape socket ${state}"><circle data-shape=${id} cx=${left} cy=${bottom} r="4" />
      <text x=${left + 7} y=${bottom - 6}>${tag}</text></g>`;
  const [right, top] = view.toScreen(at[2], -at[3]);
  const corners = [left, right].flatMap((x) => [top, bottom].map((y) => `M${x - 3} ${y - 3}h6v6h-6z`));
  return svg`<g class="shape ${kind} ${state}">
    <rect data-shape=${state === 'faint' || state === 'source' ? nothing : id} x=${left} y=${top} width=${right - left} height=${bottom - top} />
    <text x=${left + 4} y=${state === 'source' ? top - 4 : top + 13}>${tag}</text>
    ${state === 'chosen' ? svg`<path class="handles" d=${corners.join('')} />` : nothing}</g>`;
}

/** The source's boxes and sockets that an edit of this frame hides a change of. */
function hiddenShapes({ editor }: Bench): Shape[] {
  const { workshop, clip, index } = editor;
  return (workshop.reviewOf(clip)?.hidden ?? []).flatMap(({ frame, from, part }) =>
    frame === index ? shapesOf(drawnFrames(editor)[from]).filter(({ kind, id }) => kind === part || id === part) : [],
  );
}

function drawing(bench: Bench): TemplateResult {
  const { editor, view, onion, pointer } = bench;
  const { clip, frame, index, draft, workshop, shape: chosen } = editor;
  const isLast = index === draft.frames.length - 1;
  const neighbours = onion
    ? { before: draft.frames[index - 1], after: draft.frames[isLast ? (draft.loop ?? -1) : index + 1] }
    : {};
  const skins = Object.entries(neighbours).filter(([, one]) => one && one !== frame);
  const others = shapesOf(frame).filter(({ id }) => id !== chosen?.id);
  const [aimX, aimY] = pointer ? view.toScreen(Math.round(pointer[0]), -Math.round(pointer[1])) : [];
  const aims = pointer && (editor.tool === 'origin' || editor.tool === 'socket');
  return svg`${grid(view)}
    <g transform=${view.transform}>
      ${skins.map(([side, one]) => sprite(workshop.pictures, clip.art, one, side))}${sprite(workshop.pictures, clip.art, frame)}
    </g>
    ${skins.flatMap(([, one]) => shapesOf(one)).map((shape) => (shape.kind === 'hit' ? shapeIn(view, shape, 'faint') : nothing))}
    ${hiddenShapes(bench).map((shape) => shapeIn(view, { ...shape, tag: 'source' }, 'source'))}
    ${others.map((shape) => shapeIn(view, shape, ''))}${chosen ? shapeIn(view, chosen, 'chosen') : nothing}
    ${aims ? svg`<path class="aim" d="M${aimX} 0V${view.height}M0 ${aimY}H${view.width}" />` : nothing}`;
}

/** The frame with its boxes. The axes cross at the origin, and the actor faces right. */
export function canvas(bench: Bench): TemplateResult {
  const { editor, view, pointer } = bench;
  fit(bench);
  const aim = (event?: PointerEvent): void => {
    bench.pointer = event && pointOf(bench, event);
  };
  return html`<div class="canvas" tabindex="0" role="application" aria-label=${`Frame ${editor.index} of ${editor.clip.name}`}
    ${ref(view.attach)} .style=${`cursor:${cursorOf(bench)}`} @wheel=${view.onWheel}
    @pointerdown=${(event: PointerEvent) => press(bench, event)} @pointermove=${aim} @pointerleave=${() => aim()}
    @contextmenu=${(event: Event) => event.preventDefault()}>
    <svg>${view.width > 0 ? drawing(bench) : nothing}</svg>
    <span class="readout code" data-fact="cursor">${pointer ? `x ${Math.round(pointer[0])}, z ${Math.round(pointer[1])}` : ''}</span>
  </div>`;
}
