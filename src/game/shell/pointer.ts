import { type Area, HEIGHT, type Press, WIDTH } from '../ui/ui.js';

/** The mouse, or a finger. */
export class Pointer {
  private x = -1;
  private y = -1;
  private hasMoved = false;
  private hasClicked = false;
  private pressed: Pick<Area, 'press' | 'hover'> | undefined;

  constructor(private readonly canvas: HTMLCanvasElement) {
    canvas.addEventListener('pointermove', (event) => this.moveTo(event));
    canvas.addEventListener('click', (event) => {
      this.moveTo(event);
      this.hasClicked = true;
    });
  }

  /** Takes a tap on something outside the picture. */
  press(area: Pick<Area, 'press' | 'hover'>): void {
    this.pressed = area;
  }

  /** Call once for each tick. Returns what was clicked since the last, if anything was. */
  read(areas: readonly Area[], byTouch: boolean): Press | 'nothing' | undefined {
    const { x, y, hasMoved, hasClicked, pressed } = this;
    this.pressed = undefined;
    pressed?.hover?.();
    if (pressed) return pressed.press;
    const area = areas.findLast((one) => x >= one.x && x < one.x + one.width && y >= one.y && y < one.y + one.height);
    this.hasMoved = this.hasClicked = false;
    this.canvas.style.cursor = area ? 'pointer' : '';
    // A mouse at rest must not pull the cursor back from where the keys put it.
    const hasPointed = (byTouch ? hasClicked : hasMoved) && area?.hover?.() === true;
    // A finger cannot hover, so its first tap only points.
    if (hasPointed && byTouch) return undefined;
    return hasClicked ? (area?.press ?? 'nothing') : undefined;
  }

  private moveTo({ offsetX, offsetY }: MouseEvent): void {
    this.x = (offsetX * WIDTH) / this.canvas.clientWidth;
    this.y = (offsetY * HEIGHT) / this.canvas.clientHeight;
    this.hasMoved = true;
  }
}
