import type { Control } from './bindings.js';
import { type Circle, rowsOf } from './touch-shapes.js';

const IDLE = '#14101c70';
const PRESSED = '#ffffff90';
/** A button's diameter. Three of them and the stick fit across a phone that is held upright. */
const SIZE = 'min(15.5cqmin, 76px)';
const sizes = (count: number): string => `calc(${SIZE} * ${count})`;
const margin = (side: string): string => `max(${sizes(0.2)}, env(safe-area-inset-${side}))`;
/** Thumbs rest higher on an upright phone. A host sets the property to keep the controls off its meters. */
const BOTTOM = `max(${margin('bottom')}, (100cqh - 100cqw) * 0.22, var(--touch-controls-bottom, 0px))`;

const ROUND = `box-sizing:border-box;border:2px solid #ffffffa0;border-radius:50%;background:${IDLE}`;
const FACE = `${ROUND};display:grid;place-content:center;overflow:hidden;white-space:nowrap`;

/** One size for all these names, at which the longest fits its button. */
const fontFor = (names: readonly string[]): string =>
  `font-size:${sizes(Math.min(0.34, ...names.map((name) => 1.35 / [...name].length)))}`;

/** Styles are set through the CSSOM, which a strict Content-Security-Policy allows. */
function add(parent: Element, style: string, control?: string): HTMLElement {
  const element = parent.appendChild(document.createElement('div'));
  element.style.cssText = style;
  if (control) element.dataset.control = control;
  return element;
}

export function circleOf(element: Element): Circle {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2, radius: width / 2 };
}

/** The elements of the touch controls. Only the controls take touches: the rest of the panel lets them through. */
export class TouchPanel {
  readonly root: HTMLElement;
  readonly stick: HTMLElement;
  readonly buttons = new Map<Control, HTMLElement>();
  private readonly knob: HTMLElement;
  private readonly cluster: HTMLElement;

  constructor(parent: HTMLElement) {
    this.root = add(
      parent,
      `position:${parent === document.body ? 'fixed' : 'absolute'};inset:0;container-type:size;pointer-events:none;` +
        'color:#fff;font:bold 16px system-ui,sans-serif;user-select:none;-webkit-user-select:none;' +
        '-webkit-touch-callout:none;-webkit-tap-highlight-color:transparent;display:none',
    );
    const grabs = 'position:absolute;pointer-events:auto;touch-action:none';
    const size = `width:${sizes(2.4)};height:${sizes(2.4)}`;
    this.stick = add(this.root, `${grabs};${ROUND};${size};left:${margin('left')};bottom:${BOTTOM}`, 'stick');
    // A thumb that lands just outside the ring still takes the stick.
    add(this.stick, 'position:absolute;inset:-15%');
    this.knob = add(this.stick, `position:absolute;inset:28%;${ROUND};background:#ffffff50`);
    this.cluster = add(this.root, `${grabs};right:${margin('right')};bottom:${BOTTOM};display:grid;gap:${sizes(0.1)}`);
  }

  setButtons(buttons: readonly (readonly [name: string, control: Control])[]): void {
    this.buttons.get('Start')?.remove();
    this.buttons.clear();
    this.cluster.replaceChildren();
    const clustered = buttons.filter(([, control]) => control !== 'Start');
    const face = `width:${SIZE};height:${SIZE};${fontFor(clustered.map(([name]) => name))}`;
    for (const row of rowsOf(clustered)) {
      const line = add(this.cluster, `display:flex;justify-content:end;gap:${sizes(0.1)}`);
      for (const [name, control] of row) this.addButton(line, name, control, face);
    }
    const start = buttons.find(([, control]) => control === 'Start');
    const place = `left:calc(50% - 22px);bottom:${margin('bottom')};width:44px;height:44px`;
    const apart = `position:absolute;pointer-events:auto;touch-action:none;${place}`;
    if (start) this.addButton(this.root, ...start, `${apart};${fontFor([start[0]])}`);
  }

  /** Lights the buttons that are held, and leans the stick. */
  light(held: ReadonlySet<Control>): void {
    for (const [control, button] of this.buttons) button.style.background = held.has(control) ? PRESSED : IDLE;
    const lean = (less: Control, more: Control): number => Number(held.has(more)) - Number(held.has(less));
    const [x, y] = [lean('Left', 'Right'), lean('Up', 'Down')];
    const reach = x && y ? 45 : 64;
    this.knob.style.transform = `translate(${x * reach}%, ${y * reach}%)`;
  }

  private addButton(parent: Element, name: string, control: Control, style: string): void {
    const button = add(parent, `${FACE};${style}`, control);
    button.textContent = name;
    button.setAttribute('role', 'button');
    this.buttons.set(control, button);
  }
}
