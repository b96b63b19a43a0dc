/** Left, top, right and bottom, with Y downward. */
export type Bounds = readonly number[];

/** A press that moves less than this many pixels is a click. */
const SLOP = 3;

/** Calls `drag` for each move of a pressed pointer, and `end` with whether there was one. Escape calls `cancel`. */
export function follow(
  press: PointerEvent,
  {
    drag,
    end,
    cancel,
  }: { drag(event: PointerEvent): void; end?(event: PointerEvent, moved: boolean): void; cancel?(): void },
): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let moved = false;
  const move = (event: PointerEvent): void => {
    moved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= SLOP;
    if (moved && event.pointerId === press.pointerId) drag(event);
  };
  const stop = (last: () => void): void => {
    listening.abort();
    last();
  };
  addEventListener('pointermove', move, options);
  addEventListener('pointerup', (event) => stop(() => end?.(event, moved)), options);
  addEventListener('pointercancel', () => stop(() => cancel?.()), options);
  // Any other key would change what is being dragged.
  addEventListener('keydown', ({ key }) => /^(Shift|Control|Alt|Meta)$/.test(key) || stop(() => cancel?.()), options);
}

/** The part of a drawing that an element shows. It fits the drawing until the user pans or zooms. */
export class PanZoom {
  /** Screen pixels for each of the drawing's. */
  zoom = 1;
  isFitted = true;
  width = 0;
  height = 0;
  /** The point of the drawing that is in the middle. */
  private x = 0;
  private y = 0;
  private element: Element | undefined;
  private readonly observer = new ResizeObserver(([{ contentRect }]) => {
    [this.width, this.height] = [contentRect.width, contentRect.height];
  });

  /** `limits` are the least and the most zoom. */
  constructor(private readonly limits: readonly [number, number]) {}

  /** For lit-html's `ref`. */
  readonly attach = (element: Element | undefined): void => {
    this.observer.disconnect();
    this.element = element;
    if (element) this.observer.observe(element);
  };

  readonly onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const lines = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / 100 : event.deltaY / 3;
    this.zoomBy(1.2 ** -lines, this.pointAt(event));
  };

  /** An SVG transform from the drawing to the element. */
  get transform(): string {
    return `translate(${this.toScreen(0, 0)}) scale(${this.zoom})`;
  }

  /** Has no effect once the user has chosen a view. */
  fit([left, top, right, bottom]: Bounds, most = this.limits[1]): void {
    if (!this.isFitted) return;
    [this.x, this.y] = [(left + right) / 2, (top + bottom) / 2];
    this.zoom = this.limited(Math.min(most, this.width / (right - left), this.height / (bottom - top)));
  }

  /** Pans just so far that something is in sight. */
  reveal([left, top, right, bottom]: Bounds): void {
    const [halfWidth, halfHeight] = [this.width / this.zoom / 2, this.height / this.zoom / 2];
    this.x = Math.min(Math.max(this.x, right - halfWidth), left + halfWidth);
    this.y = Math.min(Math.max(this.y, bottom - halfHeight), top + halfHeight);
  }

  toScreen(x: number, y: number): [number, number] {
    const { zoom, width, height } = this;
    return [Math.round(width / 2 - this.x * zoom) + x * zoom, Math.round(height / 2 - this.y * zoom) + y * zoom];
  }

  /** The point of the drawing under the pointer. */
  pointAt({ clientX, clientY }: MouseEvent): [number, number] {
    const { left = 0, top = 0 } = this.element?.getBoundingClientRect() ?? {};
    const [x, y] = this.toScreen(0, 0);
    return [(clientX - left - x) / this.zoom, (clientY - top - y) / this.zoom];
  }

  /** The point `about` stays where it is on the screen. */
  zoomBy(factor: number, [x, y] = [this.x, this.y]): void {
    const kept = this.zoom / this.limited(this.zoom * factor);
    this.zoom /= kept;
    [this.x, this.y] = [x + (this.x - x) * kept, y + (this.y - y) * kept];
    this.isFitted = false;
  }

  /** Moves the drawing by screen pixels. */
  panBy(right: number, down: number): void {
    this.x -= right / this.zoom;
    this.y -= down / this.zoom;
    this.isFitted = false;
  }

  /** Pans while a pressed pointer moves. If it does not, `click` is called. */
  panFrom(press: PointerEvent, click?: () => void): void {
    let last = press;
    follow(press, {
      drag: (event) => {
        this.panBy(event.clientX - last.clientX, event.clientY - last.clientY);
        last = event;
      },
      end: (_, moved) => moved || click?.(),
    });
  }

  private limited(zoom: number): number {
    return Math.max(this.limits[0], Math.min(zoom || 0, this.limits[1]));
  }
}
